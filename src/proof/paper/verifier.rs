//! Brian's judgement. It is given cards that lie face up, and nothing else.

use super::encoding::{MARKED, in_piles};
use crate::proof::table::{Fault, Pile};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Objection {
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

impl Fault for Objection {
    fn explain(&self, cell: Cell) -> String {
        match *self {
            Self::TooLarge { piles } => format!(
                "Agnes cannot lay {cell}: a row of {} only writes numbers up to {}.",
                count(piles, "pile"),
                piles - 1
            ),
            Self::WrongClue { clue } => {
                format!("The row that Agnes laid face up for {cell} is not its clue, {clue}.")
            }
            Self::NotANumber => format!(
                "A row turned over while checking {cell} was forged: a number has one ♥♣ pile, and \
                 ♣♥ everywhere else."
            ),
            Self::Unequal => format!(
                "The two ♣s were in different columns: the number on {cell} is not the count that \
                 its arrow sees."
            ),
        }
    }
}

/// The column of the one `odd` pile in a row whose other piles are all its opposite.
pub(super) fn lone(odd: Pile, row: &[Pile]) -> Result<usize, Objection> {
    odd.lone_in(row).ok_or(Objection::NotANumber)
}

pub(super) fn marked_pile(row: &[Pile]) -> Result<usize, Objection> {
    lone(MARKED, row)
}

pub(super) fn shows_clue(row: &[Pile], clue: Number) -> Result<(), Objection> {
    let is_right =
        marked_pile(row).is_ok() && row.iter().copied().eq(in_piles(row.len(), clue.into()));
    if is_right { Ok(()) } else { Err(Objection::WrongClue { clue }) }
}

pub(super) fn clubs_together(first: &[Pile], second: &[Pile]) -> Result<(), Objection> {
    let is_equal = lone(Pile::CLUB, first)? == lone(Pile::CLUB, second)?;
    if is_equal { Ok(()) } else { Err(Objection::Unequal) }
}
