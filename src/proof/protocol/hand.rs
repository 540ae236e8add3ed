//! Agnes's secret: what she means to put on every cell, honestly or not.

use crate::puzzle::{Grid, Number};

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
    pub fn trick_of(self, kind: TrickKind) -> Option<Trick> {
        self.trick.filter(|trick| trick.kind == kind)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hand(pub Grid<CellPlan>);

impl Hand {
    pub fn of(numbers: &Grid<Number>) -> Self {
        Self(numbers.map(|&number| CellPlan { number, trick: None }))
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
