//! Numbers that a class picks, and the cards that stand for them.

use std::ops::RangeInclusive;

use crate::proof::table::Pile;
use crate::proof::{Exercise, Notation};

pub(crate) struct Picks {
    pub numbers: Vec<usize>,
    /// Whether each is 0 or 1, as a single pile. Otherwise it is a row of piles.
    pub are_bits: bool,
    pub(super) notation: Notation,
    pub(super) exercise: Option<&'static Exercise>,
    /// Every number is below this.
    pub(super) bound: usize,
}

impl Picks {
    pub fn range(&self) -> RangeInclusive<usize> {
        if self.are_bits { 0..=1 } else { self.notation.lowest..=self.bound - 1 }
    }

    /// What their rows show together, if there is anything to notice.
    pub fn remark(&self) -> Option<String> {
        (self.notation.remark)(&self.numbers).filter(|_| !self.are_bits)
    }

    pub fn piles(&self, index: usize) -> Vec<Pile> {
        let number = self.numbers[index];
        match self.are_bits {
            true => vec![self.notation.pile(number == 1)],
            false => self.notation.row(self.bound, number).collect(),
        }
    }

    pub fn label(&self, index: usize) -> String {
        let number = self.numbers[index];
        let name = self.exercise.and_then(|exercise| (exercise.name_of)(index));
        name.map_or_else(|| number.to_string(), |name| format!("{name}={number}"))
    }
}
