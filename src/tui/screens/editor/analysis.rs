//! What the editor knows about the puzzle, worked out by a job after every change.

use crate::puzzle::words::count;
use crate::puzzle::{Cell, Puzzle};
use crate::solve::{Grade, rate, solve_until};
use crate::tui::job::Job;
use crate::tui::screen::Context;

/// Enough solutions to show most of the cells that can have more than one number.
const LIMIT: usize = 20;

pub(super) enum Solvability {
    None(Option<String>),
    /// The grade is `None` if the techniques cannot solve the puzzle.
    One(Option<Grade>),
    Several {
        found: usize,
        is_all: bool,
        differing: Vec<Cell>,
    },
}

pub(super) fn start(puzzle: &Puzzle, context: &Context) -> Job<Solvability> {
    let puzzle = puzzle.clone();
    context.jobs.start(move |give_up| {
        let solutions = solve_until(&puzzle, LIMIT, give_up);
        match solutions.grids() {
            [] => Solvability::None(puzzle.impossible_clue()),
            [only] => Solvability::One(rate(&puzzle, only, give_up).grade),
            grids @ [first, ..] => {
                let differing = puzzle
                    .cells()
                    .filter(|&cell| grids.iter().any(|grid| grid[cell] != first[cell]))
                    .collect();
                Solvability::Several {
                    found: grids.len(),
                    is_all: solutions.is_complete(),
                    differing,
                }
            }
        }
    })
}

impl Solvability {
    /// A short title, and a sentence that explains it.
    pub fn describe(&self) -> (String, String) {
        match self {
            Self::None(Some(reason)) => ("No solution".into(), format!("{reason}.")),
            Self::None(None) => {
                ("No solution".into(), "Turn an arrow, or take a clue away.".into())
            }
            Self::One(Some(grade)) => ("One solution".into(), format!("Its grade is {grade}.")),
            Self::One(None) => (
                "One solution".into(),
                "It is beyond the hints' techniques, so it has no grade.".into(),
            ),
            Self::Several { found, is_all, differing } => (
                format!("{found}{} solutions", if *is_all { "" } else { "+" }),
                format!(
                    "{} differ in the {} lit. Press m to add the clues that leave just one.",
                    if *is_all { "They".into() } else { format!("The first {found}") },
                    count(differing.len(), "cell")
                ),
            ),
        }
    }
}
