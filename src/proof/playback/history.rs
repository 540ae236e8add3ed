//! The rounds that have been played. Only Brian's choices and a few copies of the table are kept,
//! so that even a 64×64 proof needs little memory.

use super::recorder::{Choices, Recording, Snapshot};
use crate::proof::table::Choice;

/// About how many copies of the table are kept for each pass over the grid.
const CHECKPOINTS: usize = 8;

#[derive(Clone, Debug, Default)]
pub(super) struct PlayedRound {
    pub choices: Choices,
    pub has_stop: bool,
    /// The viewer has asked to stop at every step of it.
    pub is_in_full: bool,
}

pub(super) struct History {
    pub rounds: Vec<PlayedRound>,
    /// The snapshot before every round whose number is a multiple of `stride`.
    checkpoints: Vec<Snapshot>,
    stride: usize,
}

impl History {
    pub fn new(start: &Snapshot) -> Self {
        let stride = start.proof.puzzle().size().area().div_ceil(CHECKPOINTS);
        Self { rounds: Vec::new(), checkpoints: Vec::new(), stride }
    }

    /// Adds a round that starts from `snapshot`, unless it has been played already.
    pub fn reach(&mut self, round: usize, snapshot: &Snapshot, choice: Choice) {
        if round == self.rounds.len() {
            let choices = Choices { first: choice, cuts: Vec::new() };
            self.rounds.push(PlayedRound { choices, ..PlayedRound::default() });
            if round.is_multiple_of(self.stride) {
                self.checkpoints.push(snapshot.clone());
            }
        }
    }

    pub fn snapshot_before(&self, round: usize) -> Snapshot {
        let checkpoint = round / self.stride;
        let mut snapshot = self.checkpoints[checkpoint].clone();
        for played in &self.rounds[checkpoint * self.stride..round] {
            snapshot.play(&played.choices, Recording::Off);
        }
        snapshot
    }
}
