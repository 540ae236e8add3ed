//! `zeiger print`.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::input::open_puzzle;
use super::outcome::{Answer, Outcome};
use super::output::{failure_to_write, write_file};
use super::protocol::ProtocolFlag;
use super::{Style, TimeLimit, deadline};
use crate::print::{self, GRADING, MOST_GROUPS, PaperSize, PdfFile, PrintJob, PrintedPuzzle};
use crate::proof::Dice;
use crate::puzzle::words::count;
use crate::solve::solve_until;
use crate::store::shown;
use crate::terminal::locale_for_paper;

/// Write worksheets, a kit of cards, slides, a handout or sheets for groups as a PDF
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  zeiger print first-07 first-08 first-09 first-10 --out sheet.pdf --solutions
  zeiger print first-01 --out kit.pdf --cards --protocol quick --paper letter
  zeiger print first-01 --out slides.pdf --slides
  zeiger print --groups 9 --out groups.pdf --key-out key.pdf")]
pub(super) struct Arguments {
    /// Files, levels' ids, or - for standard input
    #[arg(required_unless_present = "groups", value_name = "PUZZLE")]
    puzzles: Vec<PathBuf>,
    /// The PDF to write
    #[arg(long, value_name = "FILE.pdf")]
    out: PathBuf,
    /// Add an answer key, on pages of its own
    #[arg(long)]
    solutions: bool,
    /// Write all answers to this file, and none to the other
    #[arg(long, value_name = "FILE.pdf")]
    key_out: Option<PathBuf>,
    /// Add a kit to act out the proof of the first puzzle: script, checklist, mat and cards
    #[arg(long, requires = "puzzles")]
    cards: bool,
    /// Write the proof of the first puzzle as landscape pages, a step to a page
    #[arg(long, requires = "puzzles")]
    slides: bool,
    /// Write a summary, exercises with their answers, and a dice sheet for the simulator
    #[arg(long)]
    handout: bool,
    /// For each of N groups of three with an ordinary deck: a puzzle, a sheet, and a slip for Agnes
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=MOST_GROUPS as i64))]
    groups: Option<u8>,
    /// Makes the same groups, slides and sheets of cards each time
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    protocol: ProtocolFlag,
    /// The size of the pages [default: the usual one in your locale]
    #[arg(long, ignore_case = true)]
    paper: Option<PaperName>,
    /// Puzzles on a page [default: as many as leave room to write]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=6))]
    per_page: Option<u8>,
    /// Replace the files if they exist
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

impl Arguments {
    /// Finds what would go wrong with the files, before either is written.
    fn check_the_files(&self, order: &PrintJob) -> Result<(), String> {
        let files = || [&self.out].into_iter().chain(&self.key_out);
        if let Some(path) = files().find(|path| path.exists() && !self.force) {
            return Err(failure_to_write(path, &ErrorKind::AlreadyExists.into()));
        }
        let Some(key) = &self.key_out else { return Ok(()) };
        let [main, key] = [&self.out, key].map(|path| real_path(path));
        if main? == key? {
            return Err(
                "--out and --key-out name the same file. The key needs one of its own".into()
            );
        }
        let has_answers = self.handout || self.groups.is_some() || order.has_worksheets();
        if has_answers {
            Ok(())
        } else {
            Err("slides have no answers for --key-out. Add --solutions or --handout".into())
        }
    }

    /// Its puzzles are still to be added.
    fn order(&self) -> PrintJob {
        let paper = match self.paper {
            Some(PaperName::A4) => PaperSize::A4,
            Some(PaperName::Letter) => PaperSize::LETTER,
            None => PaperSize::usual_in(locale_for_paper().as_deref()),
        };
        PrintJob {
            items: Vec::new(),
            paper,
            per_page: self.per_page.map(usize::from),
            with_key: self.solutions,
            has_key_apart: self.key_out.is_some(),
            groups: self.groups.map_or(0, usize::from),
            protocol: self.protocol.protocol,
            with_cards: self.cards,
            with_slides: self.slides,
            with_handout: self.handout,
        }
    }

    fn write(&self, path: &Path, file: &PdfFile, out: &mut dyn Write) -> Outcome {
        write_file(path, &file.bytes, self.force)?;
        writeln!(out, "Wrote {}: {}.", shown(path), count(file.pages, "page"))?;
        Ok(Answer::Yes)
    }
}

/// The file that writing to `path` would reach, which may not exist yet.
fn real_path(path: &Path) -> Result<PathBuf, String> {
    let in_its_folder = |_| {
        let whole = std::path::absolute(path)?;
        let folder = whole.parent().unwrap_or(&whole).canonicalize()?;
        Ok(folder.join(whole.file_name().unwrap_or_default()))
    };
    path.canonicalize().or_else(in_its_folder).map_err(|error| failure_to_write(path, &error))
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let mut order = arguments.order();
    arguments.check_the_files(&order)?;
    let (needs_solutions, paper) = (order.needs_solutions(), order.paper);
    let levels =
        arguments.puzzles.iter().map(|path| open_puzzle(path)).collect::<Result<Vec<_>, _>>()?;

    let mut answer = Answer::Yes;
    for level in levels {
        let found = solve_until(
            &level.puzzle,
            2,
            deadline(if needs_solutions { arguments.time_limit.timeout } else { Some(GRADING) }),
        );
        if found.grids().is_empty() && found.gave_up() && needs_solutions {
            style.complain(format!(
                "{}: gave up solving at the timeout, and wrote nothing",
                level.name()
            ));
            return Ok(Answer::GaveUp);
        } else if found.grids().is_empty() && !found.gave_up() {
            style.complain(format!("{} has no solution", level.name()));
            answer = if needs_solutions { Answer::No } else { answer };
        }
        order.items.push(PrintedPuzzle::new(level, &found, &deadline(Some(GRADING))));
    }

    let printed = print::render(&order, &mut Dice::new(arguments.seed)?, &|| false)?;
    // Slips without their key would be of no use, so the key is written first.
    let key = arguments.key_out.as_ref().zip(printed.key.as_ref());
    for (path, file) in key.into_iter().chain([(&arguments.out, &printed.file)]) {
        arguments.write(path, file, out)?;
    }
    if let Some(warning) = printed.warning() {
        style.complain(format!("warning: {warning}"));
    }
    for advice in &printed.advice {
        writeln!(out, "{advice}")?;
    }
    let other = if paper == PaperSize::A4 { "letter" } else { "a4" };
    match arguments.paper {
        Some(_) => writeln!(out, "The paper is {}.", paper.name)?,
        None => writeln!(
            out,
            "The paper is {}, from your locale. For the other size, add --paper {other}.",
            paper.name
        )?,
    }
    Ok(answer)
}
