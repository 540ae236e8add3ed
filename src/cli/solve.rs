//! `zeiger solve`.

use std::io::{self, Write};
use std::path::PathBuf;

use serde::Serialize;

use super::input::open_puzzle;
use super::outcome::{Answer, Outcome};
use super::{Style, TimeLimit, deadline};
use crate::puzzle::words::{count, printable};
use crate::puzzle::{Number, Puzzle};
use crate::solve::{Solutions, solve_until};

/// Solve puzzles, and count their solutions
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  zeiger solve paper\n  zeiger solve *.txt --limit 100 --timeout 5 --json"
)]
pub(super) struct Arguments {
    /// Files, levels' ids, or - for standard input
    #[arg(required = true, value_name = "PUZZLE")]
    puzzles: Vec<PathBuf>,
    /// Stop at this many solutions
    #[arg(long, value_name = "N", default_value = "2", value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..))]
    limit: usize,
    #[command(flatten)]
    time_limit: TimeLimit,
    /// Write one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report<'a> {
    puzzle: &'a str,
    solutions: usize,
    complete: bool,
    grids: Vec<Vec<&'a [Number]>>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    timed_out: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let mut worst = Answer::Yes;
    for path in &arguments.puzzles {
        let puzzle = match open_puzzle(path) {
            Ok(level) => level.puzzle,
            Err(message) => {
                out.flush()?;
                style.complain(message);
                worst = worst.max(Answer::BadInput);
                continue;
            }
        };
        // A large puzzle may take long, so first show the answers so far. A small one is solved
        // in less time than that would take.
        if puzzle.size().area() > 49 {
            out.flush()?;
        }
        let found = solve_until(&puzzle, arguments.limit, deadline(arguments.time_limit.timeout));
        let name = path.to_string_lossy();
        if arguments.json {
            // Writing to `out` number by number would be several times slower.
            let line = serde_json::to_string(&report(&name, &puzzle, &found));
            writeln!(out, "{}", line.map_err(io::Error::from)?)?;
        } else {
            describe(out, style, &printable(&name), &puzzle, &found)?;
        }
        worst = worst.max(if found.gave_up() {
            Answer::GaveUp
        } else {
            (!found.grids().is_empty()).into()
        });
    }
    Ok(worst)
}

/// A puzzle with a solution has no such clue, so it is not searched for one.
fn impossible_clue(puzzle: &Puzzle, found: &Solutions) -> Option<String> {
    found.grids().is_empty().then(|| puzzle.impossible_clue()).flatten()
}

fn report<'a>(name: &'a str, puzzle: &Puzzle, found: &'a Solutions) -> Report<'a> {
    Report {
        puzzle: name,
        solutions: found.grids().len(),
        complete: found.is_complete(),
        grids: found.grids().iter().map(|grid| grid.rows().collect()).collect(),
        timed_out: found.gave_up(),
        reason: impossible_clue(puzzle, found),
    }
}

fn describe(
    out: &mut dyn Write,
    style: Style,
    name: &str,
    puzzle: &Puzzle,
    found: &Solutions,
) -> io::Result<()> {
    let solutions = count(found.grids().len(), "solution");
    let summary = match (found.grids().len(), impossible_clue(puzzle, found)) {
        _ if found.gave_up() => format!("gave up at the timeout, with {solutions} found so far"),
        (0, Some(reason)) => format!("no solution: {reason}"),
        (0, None) => "no solution".into(),
        _ if found.is_complete() => solutions,
        _ => format!("at least {solutions} (--limit finds more)"),
    };
    writeln!(out, "{}: {summary}", style.text(name))?;
    found
        .grids()
        .iter()
        .try_for_each(|grid| writeln!(out, "{}", style.text(puzzle.filled_with(grid))))
}
