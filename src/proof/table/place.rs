//! Where cards can lie.

use super::pile::Seen;
use crate::puzzle::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Place {
    /// The spare cards.
    Stock,
    /// Used cards, face down until they are washed.
    Discards,
    /// The cards that hold a cell's number.
    Cell(Cell),
    /// Envelopes that bear a cell's label, and wait beside it.
    Beside(Cell),
    /// A row on the mat, or waiting next to it. It keeps its number as it moves between the two.
    Row(usize),
}

impl Place {
    pub const fn slot(self, column: usize) -> Slot {
        Slot { place: self, column }
    }

    pub const fn cell(self) -> Option<Cell> {
        match self {
            Self::Cell(cell) | Self::Beside(cell) => Some(cell),
            _ => None,
        }
    }
}

/// The space for one pile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot {
    pub place: Place,
    pub column: usize,
}

/// Cards carried from one slot to another, in plain sight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Move {
    pub from: Slot,
    pub to: Slot,
    pub cards: Seen,
}
