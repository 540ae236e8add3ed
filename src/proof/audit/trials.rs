//! What is to be audited, and the proofs that are run for it.

use crate::proof::protocol::{Hand, Proof, Protocol};
use crate::proof::table::{Chance, Departures, Dice};
use crate::puzzle::{Grid, Number, Puzzle};

pub(crate) struct Audit<'a> {
    pub protocol: Protocol,
    pub puzzle: &'a Puzzle,
    pub solution: &'a Grid<Number>,
    pub runs: usize,
    /// The id of a precaution to leave out.
    pub without: Option<&'static str>,
    /// Each proof's dice are seeded from this and the proof's number.
    pub seed: u64,
    /// The real table's dice, given a seed. Tests put loaded ones here.
    pub dice: fn(u64) -> Box<dyn Chance>,
    /// Called before each proof and each small case. If it returns false, the audit stops early,
    /// and its report must not be used.
    pub proceed: &'a (dyn Fn() -> bool + Sync),
}

pub(super) fn fair(seed: u64) -> Box<dyn Chance> {
    Box::new(Dice::seeded(seed))
}

impl<'a> Audit<'a> {
    /// The number of runs is chosen to take a second or two, but is always from 100 to 3,000.
    pub fn new(
        protocol: Protocol,
        puzzle: &'a Puzzle,
        solution: &'a Grid<Number>,
        seed: u64,
    ) -> Self {
        let side = puzzle.size().longer_side();
        let runs = (10_000_000 / (puzzle.size().area() * side * side)).clamp(100, 3000);
        Self {
            protocol,
            puzzle,
            solution,
            runs,
            without: None,
            seed,
            dice: fair,
            proceed: &|| true,
        }
    }

    fn seed_of(&self, number: usize) -> u64 {
        self.seed.rotate_left(32).wrapping_add(number as u64)
    }

    pub(super) fn real_proof(&self, hand: Hand, number: usize) -> Proof {
        let proof = Proof::new(self.protocol, self.puzzle, hand, (self.dice)(self.seed_of(number)));
        proof.departing(Departures { without: self.without, ..Departures::default() })
    }

    pub(super) fn simulated_proof(&self, number: usize) -> Proof {
        Proof::simulated(self.protocol, self.puzzle, fair(!self.seed_of(number)))
    }

    /// The dice for Brian's choices. They are the same for a real proof and its simulated twin.
    pub(super) fn brians_dice(&self, number: usize) -> Dice {
        Dice::seeded(self.seed_of(number) ^ 1 << 63)
    }
}
