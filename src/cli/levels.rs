//! `zeiger levels`.

use std::io::Write;
use std::time::Duration;

use serde::Serialize;

use super::input::open_puzzle;
use super::outcome::{Answer, Outcome};
use super::{Style, deadline, json_line};
use crate::puzzle::{Level, Puzzle};
use crate::solve::{Grade, grade_of};
use crate::store::{BuiltIn, shown};

/// List the built-in levels, and your own
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  zeiger levels\n  zeiger play first-01")]
pub(super) struct Arguments {
    /// Write one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report<'a> {
    id: &'a str,
    title: &'a str,
    grade: Option<Grade>,
    grid: String,
    code: String,
}

/// Gives up quickly, so that one very hard puzzle cannot block the listing.
fn grade_in_a_moment(puzzle: &Puzzle) -> Option<Grade> {
    grade_of(puzzle, &deadline(Some(Duration::from_millis(300))))
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let mut list = |id: &str, level: &Level, grade: Option<Grade>| {
        let (title, puzzle) = (level.name(), &level.puzzle);
        if arguments.json {
            return json_line(
                out,
                &Report { id, title, grade, grid: puzzle.to_string(), code: puzzle.code() },
            );
        }
        let grade = grade.map_or("-".into(), |grade| grade.to_string());
        writeln!(out, "{}", style.text(format!("{id:12}  {:6} {grade:7} {title}", puzzle.size())))
    };
    BuiltIn::all()
        .try_for_each(|BuiltIn { id, level, grade, .. }| list(id, &level, Some(grade)))?;
    for path in super::store().own_levels() {
        match open_puzzle(&path) {
            Ok(level) => list(&shown(&path), &level, grade_in_a_moment(&level.puzzle))?,
            Err(message) => style.complain(message),
        }
    }
    Ok(Answer::Yes)
}
