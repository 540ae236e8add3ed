//! `zeiger explain`.

use std::io::Write;
use std::path::PathBuf;

use serde::Serialize;

use super::input::open_puzzle;
use super::outcome::{Answer, Outcome};
use super::{Style, TimeLimit, deadline, json_line};
use crate::puzzle::{Cell, NumberSet};
use crate::solve::{Explanation, Grade, explain, first_two_in_stable_order};

/// Solve a puzzle as a person would, step by step, and grade it
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  zeiger explain paper\n  zeiger explain puzzle.txt --json")]
pub(super) struct Arguments {
    /// A file, a level's id, or - for standard input
    puzzle: PathBuf,
    #[command(flatten)]
    time_limit: TimeLimit,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report {
    grade: Option<Grade>,
    score: usize,
    steps: Vec<StepReport>,
    /// Counted up to 2.
    solutions: usize,
    /// Why there is no grade.
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
}

#[derive(Serialize)]
struct StepReport {
    technique: &'static str,
    text: String,
    changes: Vec<Change>,
}

#[derive(Serialize)]
struct Change {
    cell: Cell,
    candidates: NumberSet,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let (level, give_up) =
        (open_puzzle(&arguments.puzzle)?, deadline(arguments.time_limit.timeout));
    let puzzle = &level.puzzle;
    let found = first_two_in_stable_order(puzzle, &give_up);
    let nothing = Explanation { steps: Vec::new(), grade: None, score: 0 };
    let Explanation { steps, grade, score } =
        found.grids().first().map_or(nothing, |grid| explain(puzzle, grid, &give_up));

    let (answer, reason) = match found.grids() {
        _ if grade.is_some() => (Answer::Yes, None),
        _ if give_up() => (Answer::GaveUp, Some("Gave up at the timeout.".into())),
        [] => {
            let cause =
                puzzle.impossible_clue().map(|cause| format!(": {cause}")).unwrap_or_default();
            (Answer::No, Some(format!("This puzzle has no solution{cause}.")))
        }
        [_] => (
            Answer::Yes,
            Some(
                "This puzzle has one solution, but the rest of it is beyond these techniques."
                    .into(),
            ),
        ),
        [first, second, ..] => {
            let cell = puzzle.cells().find(|&cell| first[cell] != second[cell]).unwrap_or_default();
            let choice = format!("{cell} can be {} or {}", first[cell], second[cell]);
            (
                Answer::Yes,
                Some(format!(
                    "This puzzle has several solutions, so no reasoning finishes it: {choice}."
                )),
            )
        }
    };

    if arguments.json {
        let change = |&(cell, candidates): &(Cell, NumberSet)| Change { cell, candidates };
        let steps = steps.iter().map(|step| StepReport {
            technique: step.technique.name(),
            text: step.text(),
            changes: step.page.changes.iter().map(change).collect(),
        });
        json_line(
            out,
            &Report {
                grade,
                score,
                steps: steps.collect(),
                solutions: found.grids().len(),
                reason,
            },
        )?;
        return Ok(answer);
    }
    writeln!(out, "{}", style.text(format!("{}\n\n{puzzle}", level.name())))?;
    let indented = textwrap::Options::new(80).initial_indent("     ").subsequent_indent("     ");
    for (number, step) in (1..).zip(&steps) {
        writeln!(out, "{number:>3}. {}", step.technique.name())?;
        for paragraph in step.paragraphs() {
            writeln!(out, "{}", textwrap::fill(&paragraph, &indented))?;
        }
    }
    let ending = grade.map(|grade| format!("Grade: {grade}. Score: {score}."));
    writeln!(out, "\n{}", ending.or(reason).unwrap_or_default())?;
    Ok(answer)
}
