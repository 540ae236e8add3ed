//! Agnes's secret: what she means to put on every cell, honestly or not.

use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// A way to cheat by handling cards, not by choosing a wrong number. Each protocol has its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trick {
    /// Tells the protocol which of its tricks this is.
    pub index: usize,
    pub kind: TrickKind,
    pub name: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrickKind {
    /// The cards that she lays on the cell do not stand for any number.
    Forgery,
    /// She shows the wrong cards from her hand while the cell is checked.
    Sleight,
    /// She moves the cell's cards against the rules, in plain sight. No reveal shows this, so Brian
    /// can catch it only by watching her hands.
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

    pub fn tricks(&self) -> impl Iterator<Item = (Cell, Trick)> {
        self.0.iter().filter_map(|(cell, plan)| Some((cell, plan.trick?)))
    }

    pub fn changed_clue(&self, puzzle: &Puzzle) -> Option<Cell> {
        puzzle
            .cells()
            .find(|&cell| puzzle.clue(cell).is_some_and(|clue| clue != self.0[cell].number))
    }

    /// The kind of cheat that she is, or `None` if she is honest. A sleight or a misdeal serves a
    /// wrong number, and counts as one.
    pub fn cheat(&self, puzzle: &Puzzle) -> Option<Cheat> {
        if self.tricks().any(|(_, trick)| trick.kind == TrickKind::Forgery) {
            Some(Cheat::ForgedCards)
        } else if self.changed_clue(puzzle).is_some() {
            Some(Cheat::ChangedClue)
        } else {
            let is_honest = puzzle.is_solved_by(&self.numbers()) && self.tricks().next().is_none();
            (!is_honest).then_some(Cheat::WrongNumber)
        }
    }
}

/// The lies that the computer's Agnes can be asked to tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cheat {
    WrongNumber,
    ForgedCards,
    ChangedClue,
}

impl Cheat {
    /// Its name on the command line.
    pub const fn id(self) -> &'static str {
        match self {
            Self::WrongNumber => "wrong-number",
            Self::ForgedCards => "forged-cards",
            Self::ChangedClue => "changed-clue",
        }
    }
}

/// A grid with the clues, and in every other cell the lowest number that its ray could give.
pub(crate) fn lowest_numbers(puzzle: &Puzzle) -> Grid<Number> {
    let lowest = |cell| puzzle.clue(cell).or(puzzle.reach(cell).lowest()).unwrap_or(0);
    Grid::from_fn(puzzle.size(), lowest)
}
