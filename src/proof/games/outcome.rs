//! How a proof went for the player who judged it.

use crate::proof::playback::{Playback, Position};
use crate::proof::protocol::{Hand, Trick, TrickKind};
use crate::proof::table::Event;
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Puzzle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// He rejected a liar, for something that he could see.
    Caught,
    /// He accepted an honest Agnes.
    Trusted,
    /// He accepted a liar.
    Fooled,
    /// He rejected an honest Agnes.
    Wronged,
    /// He rejected a liar, but at cards that were right.
    Guessed,
    /// The rule made the last call.
    LeftToTheRule,
}

impl Outcome {
    /// Whether the player was right. `None` if the player did not decide.
    pub fn is_right(self) -> Option<bool> {
        (self != Self::LeftToTheRule).then_some(matches!(self, Self::Caught | Self::Trusted))
    }
}

/// What the last screen tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Review {
    pub outcome: Outcome,
    /// The step that mattered most: where her lie showed, or else the last one that was judged.
    pub moment: Position,
    /// The first wrong cards that he accepted.
    pub missed: Option<Position>,
}

impl Review {
    /// `playback` must be at its verdict. `is_handed_over` says that the player let the rule finish.
    /// `None` if there is no moment to show: nothing was called, and no reveal was rejected.
    pub fn of(
        playback: &Playback,
        misdeal: Option<Position>,
        is_handed_over: bool,
    ) -> Option<Self> {
        let is_accepted = playback.frame().step.verdict()?.is_accepted();
        let is_a_liar = playback.proof().hand()?.cheat(playback.puzzle()).is_some();
        let last_call = playback.calls().next_back();
        let missed = playback.calls().find(|(_, call)| call.accepts && call.had_fault);
        let missed = missed.map(|(position, _)| position);
        let by_rule = playback.rejected_reveal();

        let (outcome, moment) = match last_call {
            Some((at, call)) if !call.accepts => {
                let seen_misdeal = misdeal.filter(|&misdeal| misdeal <= at);
                match (seen_misdeal, fault_being_shown(playback, at), is_a_liar) {
                    (Some(moment), ..) | (_, Some(moment), _) => (Outcome::Caught, moment),
                    (_, _, true) => (Outcome::Guessed, missed.unwrap_or(at)),
                    (_, _, false) => (Outcome::Wronged, at),
                }
            }
            _ => {
                let moment = by_rule.or(missed).or(misdeal).or(last_call.map(|(at, _)| at))?;
                match (is_handed_over || !is_accepted, is_a_liar) {
                    (true, _) => (Outcome::LeftToTheRule, moment),
                    (false, true) => (Outcome::Fooled, moment),
                    (false, false) => (Outcome::Trusted, moment),
                }
            }
        };
        Some(Self { outcome, moment, missed })
    }
}

/// The faulty reveal at this step. Envelopes are opened one by one, so a player can also see the
/// fault while that is still going on.
fn fault_being_shown(playback: &Playback, mut at: Position) -> Option<Position> {
    loop {
        let (_, frame) = playback.look_back(at, false);
        if !matches!(frame.step.event, Event::Play(_)) {
            return frame.fault.map(|_| at);
        }
        at = at.next_in_round();
    }
}

/// What was true, in a sentence or two. It names the lie at `arrow`, if there is one there.
pub(crate) fn confession(puzzle: &Puzzle, hand: &Hand, arrow: Option<Cell>) -> String {
    let numbers = hand.numbers();
    let broken: Vec<Cell> = puzzle.broken_arrows(&numbers).collect();
    let named = arrow.filter(|arrow| broken.contains(arrow)).or(broken.first().copied());
    let lie = match (hand.changed_clue(puzzle), named) {
        (Some(cell), _) => {
            format!("She had no solution: she laid {} on the clue in {cell}.", numbers[cell])
        }
        (None, Some(cell)) => {
            let seen = count(puzzle.count(cell, &numbers), "different number");
            format!("She had no solution: her {cell} holds {}, but sees {seen}.", numbers[cell])
        }
        (None, None) if hand.tricks().next().is_none() => {
            return "She had a solution, and played fair.".into();
        }
        (None, None) => "Her numbers were right.".into(),
    };
    let story_of = |(cell, trick): (Cell, Trick)| match trick.kind {
        TrickKind::Forgery => {
            format!("Her trick was to forge the row on {cell}, with {}.", trick.name)
        }
        TrickKind::Sleight if arrow != Some(cell) => {
            format!("She also had a trick ready for {cell}: {}.", trick.name)
        }
        TrickKind::Sleight | TrickKind::Misdeal => {
            format!("At {cell} her trick was {}.", trick.name)
        }
    };
    Vec::from_iter([lie].into_iter().chain(hand.tricks().take(2).map(story_of))).join(" ")
}
