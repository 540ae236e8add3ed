//! The shuffles and cards that a protocol needs for a puzzle, as the table counts them.

use super::card_protocol::Protocol;
use super::run::Proof;
use crate::proof::table::{AlwaysChoosing, Choice, Counts, Dice, TableStep};
use crate::puzzle::Puzzle;
use crate::puzzle::words::{count, thousands};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cost {
    pub one_by_one: Counts,
    /// The cost when many cells' envelopes are shuffled together, if the protocol can do that.
    pub together: Option<Counts>,
}

impl Cost {
    /// Runs the simulator, which uses as many cards as Agnes and needs no solution. Returns `None`
    /// if the puzzle's clues cannot be laid, or once `give_up` returns true.
    pub fn of(protocol: Protocol, puzzle: &Puzzle, give_up: &dyn Fn() -> bool) -> Option<Self> {
        let counts = |choice| {
            let mut proof = Proof::simulated(protocol, puzzle, Box::new(Dice::seeded(0)));
            while !give_up() {
                if let Some(verdict) =
                    proof.play_round(&mut AlwaysChoosing(choice, |_: &TableStep| {}))
                {
                    return verdict.is_accepted().then_some(verdict.counts);
                }
            }
            None
        };
        let together = protocol.about().can_batch.then(|| counts(Choice::Together)).flatten();
        Some(Self { one_by_one: counts(Choice::ReadingOrder)?, together })
    }

    /// For example "304 shuffles, 310 cards". It adds any extra assumption that the protocol needs.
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
