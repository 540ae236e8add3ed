//! Agnes's secret: what she means to put on every cell, honestly or not.

use crate::puzzle::{Grid, Number, Puzzle};

/// A way to cheat with the cards themselves, and not with a number. Each protocol lists its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trick {
    /// Its place in that list.
    pub index: usize,
    pub kind: TrickKind,
    pub name: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrickKind {
    /// The cards that she lays on the cell are no number.
    Forgery,
    /// She plays falsely while the cell is checked.
    Sleight,
    /// She handles the cell's cards against the rules, in plain sight. No reveal shows it: only a
    /// Brian who watches her hands can stop her.
    Misdeal,
}

/// What Agnes does about one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CellPlan {
    pub number: Number,
    pub trick: Option<Trick>,
}

impl CellPlan {
    /// She lays this number, and tries no trick.
    pub const fn plain(number: Number) -> Self {
        Self { number, trick: None }
    }

    pub fn trick_of(self, kind: TrickKind) -> Option<Trick> {
        self.trick.filter(|trick| trick.kind == kind)
    }
}

/// Agnes's plan for every cell. Only she and the x-ray can see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hand(pub Grid<CellPlan>);

impl Hand {
    pub fn of(numbers: &Grid<Number>) -> Self {
        Self(numbers.map(|&number| CellPlan::plain(number)))
    }

    pub fn numbers(&self) -> Grid<Number> {
        self.0.map(|plan| plan.number)
    }
}

/// The lies that the computer's Agnes can be asked to tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cheat {
    WrongNumber,
    ForgedCards,
    ChangedClue,
}

/// A grid with the clues, and in every other cell the lowest number that its ray could give.
pub(crate) fn lowest_numbers(puzzle: &Puzzle) -> Grid<Number> {
    let lowest = |cell| puzzle.clue(cell).or(puzzle.reach(cell).lowest()).unwrap_or(0);
    Grid::from_fn(puzzle.size(), lowest)
}
