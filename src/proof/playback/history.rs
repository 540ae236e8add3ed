//! The rounds that have been played. They are kept as Brian's choices, with a copy of the table
//! now and then, so that even a 64×64 proof needs little memory.

use super::film::{Choices, Filming, Position};
use crate::proof::table::Choice;

/// About how many copies of the table are kept for each pass over the grid.
const CHECKPOINTS: usize = 8;

#[derive(Clone, Debug, Default)]
pub(super) struct PlayedRound {
    pub choices: Choices,
    pub has_stop: bool,
    /// The viewer has asked for every step of it.
    pub is_in_full: bool,
}

pub(super) struct History {
    pub rounds: Vec<PlayedRound>,
    /// The position before every round whose number is a multiple of `stride`.
    checkpoints: Vec<Position>,
    stride: usize,
}

impl History {
    pub fn new(start: &Position) -> Self {
        let stride = start.proof.puzzle().size().area().div_ceil(CHECKPOINTS);
        Self { rounds: Vec::new(), checkpoints: Vec::new(), stride }
    }

    /// Adds a round that starts from `position`, unless it has been played already.
    pub fn reach(&mut self, round: usize, position: &Position, choice: Choice) {
        if round == self.rounds.len() {
            let choices = Choices { first: choice, cuts: Vec::new() };
            self.rounds.push(PlayedRound { choices, ..PlayedRound::default() });
            if round.is_multiple_of(self.stride) {
                self.checkpoints.push(position.clone());
            }
        }
    }

    pub fn position_before(&self, round: usize) -> Position {
        let checkpoint = round / self.stride;
        let mut position = self.checkpoints[checkpoint].clone();
        for played in &self.rounds[checkpoint * self.stride..round] {
            position.play(&played.choices, Filming::Off);
        }
        position
    }
}
