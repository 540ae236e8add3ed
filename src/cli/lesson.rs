//! `zeiger lesson`.

use std::io::Write;

use clap::builder::PossibleValuesParser;

use super::Style;
use super::outcome::{Answer, Outcome};
use crate::lesson::{self, NAMES, Script};
use crate::tui::Start;

/// Open a lesson where you left it, or print it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  zeiger lesson zero-knowledge
  zeiger lesson paper --text > lesson.txt")]
pub(super) struct Arguments {
    /// The first is for anyone. The second explains the paper's protocol
    #[arg(value_parser = PossibleValuesParser::new(NAMES), ignore_case = true)]
    name: String,
    /// Print all of it, with its cards as tables and the answers at the end
    #[arg(long)]
    text: bool,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let script = Script::named(&arguments.name.to_lowercase())?;
    if !arguments.text {
        let instead = format!("zeiger lesson {} --text", script.name);
        return style.interact(Start::Lesson(script), None, &instead);
    }
    write!(out, "{}", style.text(lesson::in_text(script)))?;
    Ok(Answer::Yes)
}
