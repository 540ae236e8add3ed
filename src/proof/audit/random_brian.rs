//! A Brian who makes every choice by chance. The three properties must hold whatever he chooses.

use crate::proof::table::{Brian, Chance, Checklist, Choice, Dice, Status, TableStep, View};
use crate::puzzle::Cell;

pub(super) struct RandomBrian<W> {
    pub dice: Dice,
    /// A cell that he checks before all others.
    pub first: Option<Cell>,
    pub watch: W,
}

impl<W: FnMut(&TableStep)> Brian for RandomBrian<W> {
    fn watch(&mut self, step: &TableStep, _: &View) {
        (self.watch)(step);
    }

    fn cut(&mut self, envelopes: usize) -> usize {
        self.dice.below(envelopes)
    }

    fn choose(&mut self, checklist: &Checklist) -> Choice {
        if let Some(first) = self.first.filter(|&cell| checklist.status(cell) == Status::Waiting) {
            return Choice::Cell(first);
        }
        // In about half of all proofs, he asks at some point to have the rest done together.
        if self.dice.below(3 * checklist.total() + 1) == 0 {
            return Choice::Together;
        }
        let waiting: Vec<Cell> = checklist.waiting().collect();
        self.dice.pick(&waiting).map_or(Choice::ReadingOrder, Choice::Cell)
    }
}
