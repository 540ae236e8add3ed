//! The command line: arguments, then a file for each command.

mod audit;
mod explain;
mod generate;
mod input;
mod lesson;
mod levels;
mod man;
mod outcome;
mod output;
mod print;
mod protocol;
mod prove;
mod reduce;
mod solve;
mod stats;
mod transfer;

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use clap::{Args, CommandFactory, Parser, Subcommand};
use clap_complete::Shell;
use indicatif::{ProgressBar, ProgressStyle};

use crate::proof::Dice;
use crate::store::{Store, is_a_link};
use crate::terminal::{self, Blocking, Disk, Exit};
use crate::tui::host::Ending;
use crate::tui::{self, App, Start};
use input::open_puzzle;
use outcome::{Answer, Failure, Outcome};

const EXAMPLES: &str = "\
Examples:
  zeiger                            Open the game
  zeiger play paper                 Play the paper's Figure 1
  zeiger prove paper                Verify its card proof, step by step
  zeiger lesson zero-knowledge      Learn what a zero-knowledge proof is
  zeiger solve puzzle.txt           Solve a puzzle of your own
  zeiger generate --size 6x6 --grade hard
  zeiger print paper --out sheet.pdf --solutions

PUZZLE is a file, a level's id, a shared code, or - for standard input.
So are daily, daily-easy and daily-hard, and any day's, as daily:2027-02-28.
Exit codes: 0 yes, 1 no, 2 bad input or usage, 3 gave up at --timeout.";

/// Play the Zeiger puzzle, and verify its zero-knowledge proof card by card
#[derive(Parser)]
#[command(name = "zeiger", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    style: Style,
}

#[derive(Args, Clone, Copy)]
struct Style {
    /// Write and draw with ASCII characters only
    #[arg(long, global = true)]
    ascii: bool,
    /// Use arrows, suits and lines even if the terminal seems to lack them
    #[arg(long, global = true, conflicts_with = "ascii")]
    unicode: bool,
    /// Leave the mouse to the terminal, so that text can be copied
    #[arg(long, global = true)]
    no_mouse: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Play a puzzle, from where you left it
    #[command(
        after_help = "Examples:\n  zeiger play paper\n  zeiger play daily\n  zeiger play daily-hard:2027-02-28\n  zeiger play puzzle.txt"
    )]
    Play {
        /// A file, a level's id, or - for standard input
        puzzle: PathBuf,
    },
    Prove(prove::Arguments),
    Lesson(lesson::Arguments),
    Solve(solve::Arguments),
    Explain(explain::Arguments),
    Generate(generate::Arguments),
    Audit(audit::Arguments),
    Reduce(reduce::Arguments),
    Print(print::Arguments),
    Levels(levels::Arguments),
    Stats(stats::Arguments),
    Export(transfer::ExportArguments),
    Import(transfer::ImportArguments),
    /// Set a puzzle, or copy one in
    #[command(after_help = "Examples:\n  zeiger edit\n  zeiger edit mine.toml")]
    Edit {
        /// A puzzle to start from, or the name of a new file
        file: Option<PathBuf>,
    },
    /// Print a completion script for your shell
    #[command(
        after_help = "Example:\n  zeiger completions bash > ~/.local/share/bash-completion/completions/zeiger"
    )]
    Completions {
        /// The shell that will read it
        shell: Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  zeiger man | man -l -")]
    Man,
    /// Print a puzzle as a one-line code, which works wherever PUZZLE does
    #[command(after_help = "Example:\n  zeiger share paper")]
    Share {
        /// A file, a level's id, or - for standard input
        puzzle: PathBuf,
    },
}

/// Runs the `zeiger` command with this process's arguments.
pub fn run() -> ExitCode {
    // The shells of Windows leave it to each program to expand *.toml.
    let Arguments { command, style } = Arguments::parse_from(wild::args_os());
    let mut out = BufWriter::with_capacity(1 << 16, Blocking(io::stdout()));
    let outcome = match command {
        None => style.interact(Start::Home, None, "zeiger --help"),
        Some(Command::Play { puzzle }) => open_puzzle(&puzzle)
            .map_err(Failure::from)
            .and_then(|level| style.interact(Start::Play(level), None, "zeiger solve PUZZLE")),
        Some(Command::Prove(arguments)) => prove::run(arguments, style, &mut out),
        Some(Command::Lesson(arguments)) => lesson::run(arguments, style, &mut out),
        Some(Command::Explain(arguments)) => explain::run(arguments, style, &mut out),
        Some(Command::Generate(arguments)) => generate::run(arguments, style, &mut out),
        Some(Command::Audit(arguments)) => audit::run(arguments, style, &mut out),
        Some(Command::Levels(arguments)) => levels::run(arguments, style, &mut out),
        Some(Command::Stats(arguments)) => stats::run(arguments, style, &mut out),
        Some(Command::Export(arguments)) => transfer::export(arguments, style, &mut out),
        Some(Command::Import(arguments)) => transfer::import(arguments, style, &mut out),
        Some(Command::Man) => man::run(Arguments::command(), &mut out),
        Some(Command::Edit { file }) => edit(file, style),
        Some(Command::Share { puzzle }) => share(&puzzle, &mut out),
        Some(Command::Reduce(arguments)) => reduce::run(arguments, style, &mut out),
        Some(Command::Print(arguments)) => print::run(arguments, style, &mut out),
        Some(Command::Completions { shell }) => completions(shell, &mut out),
        Some(Command::Solve(arguments)) => solve::run(arguments, style, &mut out),
    };
    let flushed = out.flush();
    outcome::exit_code(outcome.and_then(|answer| Ok(flushed.map(|()| answer)?)), style)
}

fn edit(file: Option<PathBuf>, style: Style) -> Outcome {
    let can_be_made = |path: &Path| path != Path::new("-") && !is_a_link(&path.to_string_lossy());
    let start = match file.map(|path| (path.exists(), open_puzzle(&path), path)) {
        None => Start::Edit(None, None),
        Some((exists, Ok(level), path)) => Start::Edit(Some(level), exists.then_some(path)),
        Some((false, Err(_), path)) if can_be_made(&path) => Start::Edit(None, Some(path)),
        Some((_, Err(message), _)) => return Err(message.into()),
    };
    style.interact(start, None, "zeiger solve FILE")
}

fn completions(shell: Shell, out: &mut dyn Write) -> Outcome {
    // Written to memory first: the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "zeiger", &mut script);
    out.write_all(&script)?;
    Ok(Answer::Yes)
}

fn share(puzzle: &Path, out: &mut dyn Write) -> Outcome {
    writeln!(out, "{}", open_puzzle(puzzle)?.puzzle.code())?;
    Ok(Answer::Yes)
}

impl Style {
    /// Opens the game. `instead` is the command to suggest when there is no terminal.
    fn interact(self, start: Start, seed: Option<u64>, instead: &str) -> Outcome {
        if !terminal::is_available() {
            return Err(
                format!("this needs a terminal to draw on. Without one, try `{instead}`").into()
            );
        }
        let ascii = (self.ascii || self.unicode).then_some(self.ascii);
        let options = terminal::Options { ascii, no_mouse: self.no_mouse, seed };
        match terminal::run(options, |host| App::new(host, start))? {
            Exit::App(Ending::Quit) | Exit::TerminalClosed => Ok(Answer::Yes),
            Exit::App(Ending::TimedOut) => Ok(prove::gave_up(self)),
            Exit::Signal(signal) => Err(Failure::Signal(signal)),
        }
    }

    /// Text for standard output, in ASCII where that is wanted.
    fn text(self, text: impl ToString) -> String {
        self.text_for(&io::stdout(), text.to_string())
    }

    fn text_for(self, stream: &impl IsTerminal, text: String) -> String {
        static NEEDS_ASCII: LazyLock<bool> = LazyLock::new(|| {
            terminal::lacks_unicode(|name| std::env::var(name).ok())
                && !store().peek_at_settings().is_some_and(|settings| settings.unicode)
        });
        let by_default = !self.unicode && *NEEDS_ASCII && stream.is_terminal();
        if self.ascii || by_default { tui::in_ascii(&text) } else { text }
    }

    /// Writes to standard error. Unlike `eprintln!`, it does not panic when that is closed.
    fn complain(self, message: impl ToString) {
        writeln!(
            Blocking(io::stderr()),
            "zeiger: {}",
            self.text_for(&io::stderr(), message.to_string())
        )
        .ok();
    }
}

#[derive(Args, Clone, Copy)]
struct TimeLimit {
    /// Give up on a puzzle after this long, and exit with 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

/// A [`GiveUp`] that returns true once `timeout` has passed. Without a timeout it never does.
fn deadline(timeout: Option<Duration>) -> impl Fn() -> bool + Sync + Send {
    let end = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    move || end.is_some_and(|end| Instant::now() >= end)
}

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| "write a number of seconds, such as 10 or 0.5".into())
}

fn store() -> Store {
    Store::new(Arc::new(Disk::find()))
}

fn json_line(out: &mut dyn Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// On standard error, and only if that is a terminal.
fn progress_bar(length: u64, things: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!(
        "[{{bar:40}}] {{pos}}/{{len}} {things}, {{eta}} to go"
    ));
    ProgressBar::new(length)
        .with_style(style.expect("the template is well formed").progress_chars("=> "))
}

fn spinner(message: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!("{{spinner}} {message} ({{elapsed}})"));
    let spinner = ProgressBar::new_spinner()
        .with_style(style.expect("the template is well formed").tick_chars("|/-\\ "));
    spinner.enable_steady_tick(Duration::from_millis(200));
    spinner
}

/// The seed that was asked for, or else a new one that can be shown to the user.
fn seed_or_fresh(seed: Option<u64>) -> io::Result<u64> {
    seed.map_or_else(|| Ok(Dice::new(None)?.seed()), Ok)
}
