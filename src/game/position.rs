//! What is written on the board, and the moves that change it.

use serde::{Deserialize, Serialize};

use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};

/// What one cell shows. In a save it is a number, or a list of notes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Mark {
    Number(Number),
    Notes(NumberSet),
}

impl Mark {
    pub const EMPTY: Self = Self::Notes(NumberSet::EMPTY);

    pub fn number(self) -> Option<Number> {
        match self {
            Self::Number(number) => Some(number),
            Self::Notes(_) => None,
        }
    }
}

/// Moves say what was written, not which tool wrote it, so a save replays the same in any version.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Move {
    Mark(Vec<(Cell, Mark)>),
    Restart,
    BeginTrial,
    KeepTrial,
    DropTrial,
}

impl Move {
    pub(super) fn marks(&self) -> &[(Cell, Mark)] {
        if let Self::Mark(marks) = self { marks } else { &[] }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub marks: Grid<Mark>,
    /// The notes that each number was written over.
    pub(super) covered: Grid<NumberSet>,
    /// For each open trial, outermost first: what it has written, oldest first.
    trials: Vec<Vec<Overwrite>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Overwrite {
    cell: Cell,
    before: Mark,
    covered_before: NumberSet,
    after: Mark,
}

impl Position {
    pub(super) fn start(puzzle: &Puzzle) -> Self {
        Self {
            marks: puzzle.clues().map(|clue| clue.map_or(Mark::EMPTY, Mark::Number)),
            covered: puzzle.clues().map(|_| NumberSet::EMPTY),
            trials: Vec::new(),
        }
    }

    pub fn open_trials(&self) -> usize {
        self.trials.len()
    }

    /// The first cell in which the innermost trial wrote a number, with the number that it has now.
    pub fn supposed(&self) -> Option<(Cell, Number)> {
        let first = self.trials.last()?.iter().find(|written| written.after.number().is_some())?;
        Some((first.cell, self.marks[first.cell].number()?))
    }

    /// For each cell, the depth of the trial that last wrote in it: 1 for the outermost trial, and
    /// 0 if no open trial did.
    pub fn depths(&self) -> Grid<usize> {
        let mut depths = self.marks.map(|_| 0);
        for (depth, trial) in (1..).zip(&self.trials) {
            trial.iter().for_each(|written| depths[written.cell] = depth);
        }
        depths
    }

    pub(super) fn apply(&mut self, next: &Move, puzzle: &Puzzle) {
        match next {
            Move::Mark(marks) => {
                for &(cell, mark) in marks {
                    let before = std::mem::replace(&mut self.marks[cell], mark);
                    if let Some(trial) = self.trials.last_mut() {
                        trial.push(Overwrite {
                            cell,
                            before,
                            covered_before: self.covered[cell],
                            after: mark,
                        });
                    }
                    self.covered[cell] = match (before, mark) {
                        (Mark::Notes(notes), Mark::Number(_)) => notes,
                        (Mark::Number(_), Mark::Number(_)) => self.covered[cell],
                        (_, Mark::Notes(_)) => NumberSet::EMPTY,
                    };
                }
            }
            Move::Restart => *self = Self::start(puzzle),
            Move::BeginTrial => self.trials.push(Vec::new()),
            Move::KeepTrial => {
                if let (Some(kept), Some(outer)) = (self.trials.pop(), self.trials.last_mut()) {
                    outer.extend(kept);
                }
            }
            Move::DropTrial => {
                for written in self.trials.pop().into_iter().flatten().rev() {
                    self.marks[written.cell] = written.before;
                    self.covered[written.cell] = written.covered_before;
                }
            }
        }
    }
}
