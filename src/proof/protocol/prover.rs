//! The kinds of prover.

use super::card_protocol::Protocol;
use super::hand::{Cheat, Hand, lowest_numbers};
use super::liar::best_lie;
use super::run::Proof;
use crate::proof::table::{Chance, Dice};
use crate::puzzle::{Grid, Number, Puzzle};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Prover {
    #[default]
    Honest,
    Cheating(Cheat),
    /// Honest half the time, and otherwise the best liar that she can be.
    Unknown,
    Simulator,
}

impl Prover {
    pub const ALL: [Self; 6] = [
        Self::Honest,
        Self::Cheating(Cheat::WrongNumber),
        Self::Cheating(Cheat::ForgedCards),
        Self::Cheating(Cheat::ChangedClue),
        Self::Unknown,
        Self::Simulator,
    ];

    /// Her name in a link and on the command line.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Honest => "honest",
            Self::Cheating(cheat) => cheat.id(),
            Self::Unknown => "unknown",
            Self::Simulator => "simulator",
        }
    }

    /// Why this prover cannot take part in a protocol, if she cannot.
    pub fn refusal(self, protocol: Protocol) -> Option<String> {
        let Self::Cheating(cheat) = self else { return None };
        let reason = protocol.0.rules_out(cheat)?;
        let id = protocol.about().id;
        Some(format!("Agnes cannot cheat that way in the {id} protocol: {reason}"))
    }

    /// Her proof, based on `numbers`. If there are none, she has to bluff. The error says why she
    /// cannot cheat in the way that was asked for.
    pub fn proof(
        self,
        protocol: Protocol,
        puzzle: &Puzzle,
        numbers: Option<Grid<Number>>,
        dice: &mut Dice,
    ) -> Result<Proof, String> {
        self.refusal(protocol).map_or(Ok(()), Err)?;
        let numbers = || numbers.unwrap_or_else(|| bluff(puzzle));
        let chance = dice.split();
        let hand = match self {
            Self::Simulator => return Ok(Proof::simulated(protocol, puzzle, chance)),
            Self::Honest => Hand::of(&numbers()),
            Self::Unknown => {
                let numbers = numbers();
                let lies = dice.below(2) == 1 && puzzle.is_solved_by(&numbers);
                let lie = lies.then(|| best_lie(protocol, puzzle, &numbers, dice)).flatten();
                lie.unwrap_or_else(|| Hand::of(&numbers))
            }
            Self::Cheating(cheat) => {
                let lie = cheat.make_hand(protocol, puzzle, &numbers(), dice);
                lie.map_err(|reason| format!("Agnes cannot cheat that way here: {reason}"))?
            }
        };
        Ok(Proof::new(protocol, puzzle, hand, chance))
    }
}

/// What Agnes lays when there is no solution: the clues, and numbers that break few arrows.
pub(crate) fn bluff(puzzle: &Puzzle) -> Grid<Number> {
    const SWEEPS: usize = 12;

    let mut numbers = lowest_numbers(puzzle);
    let sweep = |_| {
        for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
            numbers[cell] = puzzle.count(cell, &numbers) as Number;
        }
        numbers.clone()
    };
    let best = (0..SWEEPS).map(sweep).min_by_key(|tried| puzzle.broken_arrows(tried).count());
    best.unwrap_or(numbers)
}
