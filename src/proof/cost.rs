//! What a protocol takes on a puzzle, as the table counts it.

use super::protocol::Protocol;
use super::run::Proof;
use super::table::{Brian, Checklist, Choice, Counts, Dice, Step, View};
use crate::puzzle::Puzzle;
use crate::puzzle::words::{count, thousands};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cost {
    pub one_by_one: Counts,
    /// For a protocol that can shuffle many cells' envelopes together.
    pub together: Option<Counts>,
}

struct Always(Choice);

impl Brian for Always {
    fn watch(&mut self, _: &Step, _: &View) {}

    fn choose(&mut self, _: &Checklist) -> Choice {
        self.0
    }
}

impl Cost {
    /// The simulator handles as many cards as Agnes does, and needs no solution. There is no cost
    /// for a puzzle whose clues cannot be laid, or once `give_up` is true.
    pub fn of(protocol: Protocol, puzzle: &Puzzle, give_up: &dyn Fn() -> bool) -> Option<Self> {
        let counts = |choice| {
            let mut proof = Proof::simulated(protocol, puzzle, Box::new(Dice::seeded(0)));
            while !give_up() {
                if let Some(verdict) = proof.play_round(&mut Always(choice)) {
                    return verdict.is_accepted().then_some(verdict.counts);
                }
            }
            None
        };
        let together = protocol.about().can_batch.then(|| counts(Choice::Together)).flatten();
        Some(Self { one_by_one: counts(Choice::ReadingOrder)?, together })
    }

    /// "304 shuffles, 310 cards".
    pub fn in_words(&self) -> String {
        let counts = self.one_by_one;
        let mut words = count(counts.shuffles, "shuffle");
        if let Some(together) = self.together.filter(|together| together.shuffles < counts.shuffles)
        {
            words += &format!(" (or {} all together)", thousands(together.shuffles));
        }
        words += &format!(", {}", count(counts.cards(), "card"));
        if counts.peeks > 0 {
            words += ", and Agnes may look at cards";
        }
        words
    }
}
