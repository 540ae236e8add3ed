//! What a protocol gives a lesson, so that a class can try it on numbers of its own.

use crate::proof::table::{Pile, Table};

/// A way to write a number in cards: as the place of the one marked pile in a row.
#[derive(Clone, Copy)]
pub(crate) struct Notation {
    /// The number that the first place stands for.
    pub lowest: usize,
    /// The marked pile. Every other pile is its opposite.
    pub mark: Pile,
    /// A sentence on what the rows of these numbers show together, if there is anything to notice.
    pub remark: fn(numbers: &[usize]) -> Option<String>,
}

impl Notation {
    /// Single cards, with places counted from 0.
    pub const HEART_AMONG_CLUBS: Self = Self { lowest: 0, mark: Pile::HEART, remark: |_| None };

    pub const fn pile(self, is_marked: bool) -> Pile {
        if is_marked { self.mark } else { self.mark.opposite() }
    }

    /// The row for `number`, with a place for each number below `bound`.
    pub fn row(self, bound: usize, number: usize) -> impl Iterator<Item = Pile> {
        (self.lowest..bound).map(move |place| self.pile(place == number))
    }
}

/// One part of a protocol that a lesson plays alone.
pub(crate) struct Exercise {
    /// Its name in a lesson's file.
    pub id: &'static str,
    /// Whether each of its numbers is a bit, written as a single pile.
    pub takes_bits: bool,
    /// What the number at this index is called, if it has a name.
    pub name_of: fn(index: usize) -> Option<String>,
    /// Plays it on an empty table. Every number is below `bound`.
    pub play: fn(table: &mut Table, bound: usize, numbers: &[usize]),
}
