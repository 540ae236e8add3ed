//! `zeiger print`.

use std::io::{ErrorKind, Write};
use std::path::PathBuf;

use super::input::open_puzzle;
use super::outcome::{Answer, Outcome};
use super::protocol::ProtocolFlag;
use super::{Style, TimeLimit, deadline};
use crate::print::{self, GRADING, PaperSize, PrintJob, PrintedPuzzle};
use crate::proof::Dice;
use crate::puzzle::words::count;
use crate::solve::solve_until;
use crate::store::{cause_of, shown};
use crate::terminal::{write_new, write_over};

/// Write worksheets, a kit of cards, slides or a handout as a PDF
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  zeiger print first-07 first-08 first-09 first-10 --out sheet.pdf --solutions
  zeiger print first-01 --out kit.pdf --cards --protocol quick --paper letter
  zeiger print first-01 --out slides.pdf --slides")]
pub(super) struct Arguments {
    /// Files, levels' ids, or - for standard input
    #[arg(required = true, value_name = "PUZZLE")]
    puzzles: Vec<PathBuf>,
    /// The PDF to write
    #[arg(long, value_name = "FILE.pdf")]
    out: PathBuf,
    /// Add an answer key, on pages of its own
    #[arg(long)]
    solutions: bool,
    /// Add a kit to act out the proof of the first puzzle: script, checklist, mat and cards
    #[arg(long)]
    cards: bool,
    /// Write the proof of the first puzzle as landscape pages, a step to a page
    #[arg(long)]
    slides: bool,
    /// Write a summary, exercises with their answers, and a dice sheet for the simulator
    #[arg(long)]
    handout: bool,
    #[command(flatten)]
    protocol: ProtocolFlag,
    /// The size of the pages
    #[arg(long, default_value = "a4", ignore_case = true)]
    paper: PaperName,
    /// Puzzles on a page [default: as many as leave room to write]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=6))]
    per_page: Option<u8>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    time_limit: TimeLimit,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum PaperName {
    A4,
    Letter,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let name = shown(&arguments.out);
    let exists =
        || format!("{name} exists already. Choose another name, or add --force to replace it");
    if arguments.out.exists() && !arguments.force {
        return Err(exists().into());
    }
    let levels =
        arguments.puzzles.iter().map(|path| open_puzzle(path)).collect::<Result<Vec<_>, _>>()?;

    let (mut items, mut answer) = (Vec::new(), Answer::Yes);
    for level in levels {
        let found = solve_until(
            &level.puzzle,
            2,
            deadline(if arguments.solutions {
                arguments.time_limit.timeout
            } else {
                Some(GRADING)
            }),
        );
        if found.grids().is_empty() && found.gave_up() && arguments.solutions {
            style.complain(format!(
                "{}: gave up solving at the timeout, and wrote nothing",
                level.name()
            ));
            return Ok(Answer::GaveUp);
        } else if found.grids().is_empty() && !found.gave_up() {
            style.complain(format!("{} has no solution", level.name()));
            answer = if arguments.solutions { Answer::No } else { answer };
        }
        items.push(PrintedPuzzle::new(level, &found, &deadline(Some(GRADING))));
    }

    let paper = match arguments.paper {
        PaperName::A4 => PaperSize::A4,
        PaperName::Letter => PaperSize::LETTER,
    };
    let order = PrintJob {
        items,
        paper,
        per_page: arguments.per_page.map(usize::from),
        with_key: arguments.solutions,
        protocol: arguments.protocol.protocol,
        with_cards: arguments.cards,
        with_slides: arguments.slides,
        with_handout: arguments.handout,
    };
    let printed = print::render(&order, &mut Dice::new(None)?, &|| false)?;
    let write = if arguments.force { write_over } else { write_new };
    write(&arguments.out, &printed.bytes).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => exists(),
        ErrorKind::NotFound => format!("cannot write {name}: its folder does not exist"),
        _ => format!("cannot write {name}: {}", cause_of(&error)),
    })?;
    if let Some(warning) = printed.warning() {
        style.complain(format!("warning: {warning}"));
    }
    writeln!(out, "Wrote {name}: {}.", count(printed.pages, "page"))?;
    if let Some(advice) = printed.advice_on_cards() {
        writeln!(out, "{advice}")?;
    }
    Ok(answer)
}
