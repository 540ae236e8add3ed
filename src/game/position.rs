//! What is written on the board, and the moves that change it.

use serde::{Deserialize, Serialize};

use super::Letters;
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
    /// The new letters of some cells.
    Letters(Vec<(Cell, Letters)>),
    Restart,
    BeginTrial,
    KeepTrial,
    DropTrial,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub marks: Grid<Mark>,
    /// The notes that each number was written over.
    pub(super) covered: Grid<NumberSet>,
    pub letters: Grid<Letters>,
    /// The open trials, outermost first.
    trials: Vec<Trial>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Trial {
    /// Oldest first.
    written: Vec<Overwrite>,
    /// What each change of letters replaced, oldest first.
    letters_before: Vec<(Cell, Letters)>,
}

impl Trial {
    fn first_cell(&self) -> Option<Cell> {
        Some(self.written.iter().find(|written| written.after.number().is_some())?.cell)
    }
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
            letters: puzzle.clues().map(|_| Letters::NONE),
            trials: Vec::new(),
        }
    }

    pub fn open_trials(&self) -> usize {
        self.trials.len()
    }

    /// The first cell in which the innermost trial wrote a number, with the number that it has now.
    pub fn supposed(&self) -> Option<(Cell, Number)> {
        let cell = self.trials.last()?.first_cell()?;
        Some((cell, self.marks[cell].number()?))
    }

    /// For each open trial, the first cell in which it wrote a number.
    pub fn first_cells_of_trials(&self) -> impl Iterator<Item = Cell> {
        let cells = self.trials.iter().filter_map(Trial::first_cell);
        cells.filter(|&cell| self.marks[cell].number().is_some())
    }

    /// The cells in which the two positions show something else.
    pub fn differences(&self, other: &Self) -> impl Iterator<Item = Cell> {
        self.marks.size().cells().filter(|&cell| {
            self.marks[cell] != other.marks[cell] || self.letters[cell] != other.letters[cell]
        })
    }

    /// For each cell, the depth of the trial that last wrote in it: 1 for the outermost trial, and
    /// 0 if no open trial did.
    pub fn depths(&self) -> Grid<usize> {
        let mut depths = self.marks.map(|_| 0);
        for (depth, trial) in (1..).zip(&self.trials) {
            trial.written.iter().for_each(|written| depths[written.cell] = depth);
        }
        depths
    }

    pub(super) fn apply(&mut self, next: &Move, puzzle: &Puzzle) {
        match next {
            Move::Mark(marks) => {
                for &(cell, mark) in marks {
                    let before = std::mem::replace(&mut self.marks[cell], mark);
                    if let Some(trial) = self.trials.last_mut() {
                        trial.written.push(Overwrite {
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
            Move::Letters(letters) => {
                for &(cell, new) in letters {
                    let before = std::mem::replace(&mut self.letters[cell], new);
                    if let Some(trial) = self.trials.last_mut() {
                        trial.letters_before.push((cell, before));
                    }
                }
            }
            Move::Restart => *self = Self::start(puzzle),
            Move::BeginTrial => self.trials.push(Trial::default()),
            Move::KeepTrial => {
                if let (Some(kept), Some(outer)) = (self.trials.pop(), self.trials.last_mut()) {
                    outer.written.extend(kept.written);
                    outer.letters_before.extend(kept.letters_before);
                }
            }
            Move::DropTrial => {
                let Some(trial) = self.trials.pop() else { return };
                for (cell, before) in trial.letters_before.into_iter().rev() {
                    self.letters[cell] = before;
                }
                for written in trial.written.into_iter().rev() {
                    self.marks[written.cell] = written.before;
                    self.covered[written.cell] = written.covered_before;
                }
            }
        }
    }
}
