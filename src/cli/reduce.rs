//! `zeiger reduce`.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use serde::Serialize;

use super::input::read_input;
use super::outcome::{Answer, Outcome};
use super::{Style, TimeLimit, deadline, json_line};
use crate::reduce::Formula;
use crate::solve::solve_until;
use crate::store::{cause_of, shown};
use crate::tui::Start;

/// Turn a not-all-equal formula into a puzzle, as the paper's NP-completeness proof does
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  printf '1 2 3\\n2 3 4\\n' | zeiger reduce - --solve
  zeiger reduce formula.cnf > puzzle.txt
  zeiger reduce formula.cnf --show")]
pub(super) struct Arguments {
    /// A file in DIMACS CNF or with one clause a line, or - for standard input
    formula: PathBuf,
    /// Solve the grid, and read the assignment back from it
    #[arg(long)]
    solve: bool,
    /// Set the formula beside its grid on screen
    #[arg(long, conflicts_with_all = ["solve", "json"])]
    show: bool,
    #[command(flatten)]
    time_limit: TimeLimit,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report<'a> {
    grid: String,
    /// The variable of each column, from the left.
    variables: &'a [u32],
    #[serde(skip_serializing_if = "Option::is_none")]
    assignment: Option<Option<BTreeMap<u32, bool>>>,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let name = shown(&arguments.formula);
    let bytes = read_input(&arguments.formula)
        .map_err(|error| format!("{name}: cannot be read: {}", cause_of(&error)))?;
    let formula = Formula::from_bytes(&bytes).map_err(|error| format!("{name}: {error}"))?;
    if arguments.show {
        return style.interact(Start::Reduce(formula), None, "zeiger reduce FORMULA --solve");
    }
    formula.note_on_unused().into_iter().for_each(|note| style.complain(note));

    let puzzle = formula.grid();
    let found =
        arguments.solve.then(|| solve_until(&puzzle, 1, deadline(arguments.time_limit.timeout)));
    let gave_up = found.as_ref().is_some_and(|found| found.gave_up());
    let assignment =
        found.filter(|_| !gave_up).map(|found| formula.assignment_of(found.grids().first()?));
    let answer = if gave_up { Answer::GaveUp } else { (assignment != Some(None)).into() };
    if gave_up {
        style.complain("gave up solving at the timeout");
    }
    if arguments.json {
        json_line(
            out,
            &Report { grid: puzzle.to_string(), variables: formula.variables(), assignment },
        )?;
        return Ok(answer);
    }

    // The rest is written as comments, so that the output is always a valid puzzle file.
    write!(out, "{}", style.text(&puzzle))?;
    match assignment {
        None => {}
        Some(None) => {
            writeln!(out, "\n# The grid has no solution, so no assignment meets every clause.")?
        }
        Some(Some(assignment)) => {
            writeln!(out, "\n# A solution:")?;
            let solved = style
                .text(puzzle.filled_with(&formula.numbers_for(|variable| assignment[&variable])));
            solved.lines().try_for_each(|line| writeln!(out, "# {line}"))?;
            writeln!(out, "#\n# Its bottom row gives the assignment (2 is true, 3 is false):")?;
            assignment
                .iter()
                .try_for_each(|(variable, value)| writeln!(out, "# x{variable} = {value}"))?;
        }
    }
    Ok(answer)
}
