//! Brian's judgement. It is given cards that lie face up, and nothing else.

use super::cards::{Matrix, Pile, Suit, in_piles};
use super::view::{Counts, Stage};
use crate::puzzle::{Cell, Number};

/// What Brian saw that he cannot accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// Agnes has a number that this many piles cannot encode.
    TooLarge {
        piles: usize,
    },
    WrongClue {
        clue: Number,
    },
    /// A row that should have exactly one odd pile or card.
    NotANumber,
    Unequal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rejection {
    /// The cell being laid or checked.
    pub cell: Cell,
    pub stage: Stage,
    pub fault: Fault,
}

/// How a proof ended, and what it cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub(crate) rejection: Option<Rejection>,
    pub(crate) counts: Counts,
}

impl Verdict {
    /// Whether every cell passed.
    pub fn is_accepted(&self) -> bool {
        self.rejection.is_none()
    }

    /// The cell that was being laid or checked when the verifier rejected.
    pub fn rejected_at(&self) -> Option<Cell> {
        self.rejection.map(|rejection| rejection.cell)
    }

    /// Pile-shifting and pile-scramble shuffles.
    pub fn shuffles(&self) -> usize {
        self.counts.shuffles
    }

    /// Washes of leftover cards: one for each cell that passed.
    pub fn washes(&self) -> usize {
        self.counts.washes
    }

    /// The fewest cards that the proof can be done with.
    pub fn cards(&self) -> usize {
        self.counts.cards
    }
}

/// The column of the one `odd` pile in a row whose other piles are all its opposite.
fn odd_one_out(row: &[Pile<Suit>], odd: Pile<Suit>) -> Result<usize, Fault> {
    let mut unusual = (0..row.len()).filter(|&column| row[column] != odd.map(Suit::other));
    match (unusual.next(), unusual.next()) {
        (Some(column), None) if row[column] == odd => Ok(column),
        _ => Err(Fault::NotANumber),
    }
}

pub(super) fn marked_pile(row: &[Pile<Suit>]) -> Result<usize, Fault> {
    odd_one_out(row, Pile::MARKED)
}

pub(super) fn lone(suit: Suit, row: &[Pile<Suit>]) -> Result<usize, Fault> {
    odd_one_out(row, Pile::single(suit))
}

pub(super) fn shows_clue(row: &[Pile<Suit>], clue: Number) -> Result<(), Fault> {
    let is_right =
        marked_pile(row).is_ok() && row.iter().copied().eq(in_piles(row.len(), clue.into()));
    if is_right { Ok(()) } else { Err(Fault::WrongClue { clue }) }
}

/// The column that holds both ♣s.
pub(super) fn clubs_together(rows: &Matrix) -> Result<usize, Fault> {
    let column = lone(Suit::Club, &rows[0])?;
    if column == lone(Suit::Club, &rows[1])? { Ok(column) } else { Err(Fault::Unequal) }
}
