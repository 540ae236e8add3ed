//! How a proof ends, and what it has cost.

use super::phase::Stage;
use crate::puzzle::Cell;

/// What the table has done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub shuffles: usize,
    pub washes: usize,
    pub clubs: usize,
    pub hearts: usize,
    /// The most envelopes that were in use at one time.
    pub envelopes: usize,
    /// How many envelopes Agnes has looked into.
    pub peeks: usize,
    /// How many envelopes' cards she has held in her hand.
    pub hands: usize,
}

impl Counts {
    pub const fn cards(self) -> usize {
        self.clubs + self.hearts
    }
}

/// Something that Brian has seen and cannot accept. Each protocol has its own kinds.
///
/// The explanation is shown to Brian, so it must not contain a secret.
pub(crate) trait Fault {
    /// A sentence on what is wrong. `cell` is the one that is being laid or checked.
    fn explain(&self, cell: Cell) -> String;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rejection {
    /// The cell being laid or checked.
    pub cell: Cell,
    pub stage: &'static Stage,
    pub reason: String,
}

/// How a proof ended, and what it cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    rejected_at: Option<Cell>,
    rejected_in: Option<&'static Stage>,
    pub(crate) counts: Counts,
}

impl Verdict {
    pub(in crate::proof) fn new(rejection: Option<&Rejection>, counts: Counts) -> Self {
        let rejected_at = rejection.map(|rejection| rejection.cell);
        Self { rejected_at, rejected_in: rejection.map(|rejection| rejection.stage), counts }
    }

    /// Whether every cell passed.
    pub fn is_accepted(&self) -> bool {
        self.rejected_at.is_none()
    }

    /// The cell that was being laid or checked when the verifier rejected.
    pub fn rejected_at(&self) -> Option<Cell> {
        self.rejected_at
    }

    pub(crate) fn rejected_in(&self) -> Option<&'static Stage> {
        self.rejected_in
    }

    /// Pile-shifting and pile-scramble shuffles.
    pub fn shuffles(&self) -> usize {
        self.counts.shuffles
    }

    /// Washes of leftover cards. In the paper's protocol, there is one for each cell that passed.
    pub fn washes(&self) -> usize {
        self.counts.washes
    }

    /// The fewest cards that the proof can be done with.
    pub fn cards(&self) -> usize {
        self.counts.cards()
    }
}
