//! One round of the game: a real proof, played through before the player sees its first sheet.

use crate::proof::table::{Departures, Rejection};
use crate::proof::{Cheat, Dice, Hand, Proof, Protocol, Sheet};
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::tui::screens::examples::small_puzzle;

pub(super) const PROTOCOL: Protocol = Protocol::PAPER;

pub(super) struct Challenge {
    pub puzzle: Puzzle,
    /// Up to the one that fails, if any does.
    pub sheets: Vec<Sheet>,
    pub rejection: Option<Rejection>,
    /// For the debrief alone.
    pub secret: Secret,
}

pub(super) struct Secret {
    pub solution: Grid<Number>,
    pub hand: Hand,
    pub lie: Option<(Cheat, Cell)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Caught,
    Trusted,
    Missed,
    /// She was honest.
    Wronged,
    /// She was cheating, but not on this sheet.
    Hasty,
}

impl Outcome {
    pub fn is_right(self) -> bool {
        matches!(self, Self::Caught | Self::Trusted)
    }
}

impl Challenge {
    pub fn deal(side: usize, dice: &mut Dice) -> Self {
        use Cheat::*;
        let (puzzle, solution) = small_puzzle(side, dice);
        let odds = [
            None,
            None,
            None,
            Some(WrongNumber),
            Some(WrongNumber),
            Some(ForgedCards),
            Some(ForgedCards),
            Some(ChangedClue),
        ];
        let cheat = dice.pick(&odds).flatten();
        let told = cheat
            .and_then(|cheat| Some((cheat, cheat.tell(PROTOCOL, &puzzle, &solution, dice).ok()?)));
        let (hand, lie) = match told {
            Some((cheat, told)) => (told.hand, Some((cheat, told.cell))),
            None => (Hand::of(&solution), None),
        };
        // A sheet that broke off at its fault would give the fault away.
        let departures = Departures { judges_late: true, ..Departures::default() };
        let mut proof =
            Proof::new(PROTOCOL, &puzzle, hand.clone(), dice.split()).departing(departures);
        let (sheets, _) = proof.sheets();
        let rejection = proof.rejection().cloned();
        Self { puzzle, sheets, rejection, secret: Secret { solution, hand, lie } }
    }

    /// How the round ends if the player calls this on sheet `at`; `None` if it goes on.
    pub fn outcome(&self, at: usize, accepts: bool) -> Option<Outcome> {
        match (at + 1 == self.sheets.len(), self.rejection.is_none(), accepts) {
            (false, _, true) => None,
            (true, true, true) => Some(Outcome::Trusted),
            (true, false, true) => Some(Outcome::Missed),
            (true, false, false) => Some(Outcome::Caught),
            (_, true, false) => Some(Outcome::Wronged),
            (false, false, false) => Some(Outcome::Hasty),
        }
    }
}
