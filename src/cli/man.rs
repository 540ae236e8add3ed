//! `zeiger man`: every command on one manual page.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;

use super::outcome::{Answer, Outcome};

const ENVIRONMENT: &str = "\
.SH ENVIRONMENT
.TP
.B ZEIGER_HOME
The folder for saves, settings and your own levels. Without it, that is zeiger in the platform's data folder.
.TP
.B NO_COLOR
Draw without colours.
";

pub(super) fn run(zeiger: Command, out: &mut dyn Write) -> Outcome {
    let page = Man::new(zeiger.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    writeln!(out, ".SH COMMANDS")?;
    for command in zeiger.get_subcommands() {
        write_command(command, out)?;
    }
    writeln!(out, ".SH EXAMPLES")?;
    write_examples(&zeiger, out)?;
    out.write_all(ENVIRONMENT.as_bytes())?;
    Ok(Answer::Yes)
}

fn write_command(command: &Command, out: &mut dyn Write) -> io::Result<()> {
    let name = format!("zeiger {}", command.get_name());
    let page = Man::new(command.clone().bin_name(&name).disable_help_flag(true));
    let mut sections = Vec::new();
    page.render_synopsis_section(&mut sections)?;
    page.render_description_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    writeln!(out, ".SS {name}")?;
    // These sections are meant for a page about one command. Here each becomes a paragraph.
    for line in String::from_utf8_lossy(&sections).lines() {
        writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
    }
    writeln!(out, ".PP")?;
    write_examples(command, out)
}

fn write_examples(command: &Command, out: &mut dyn Write) -> io::Result<()> {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    writeln!(out, ".nf")?;
    for line in text.lines() {
        writeln!(
            out,
            "\\&{}",
            line.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq")
        )?;
    }
    writeln!(out, ".fi")
}
