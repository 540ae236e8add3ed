//! Dealing a round, timing it, and marking the player's call.

use std::time::Duration;

use crate::proof::table::{Event, Place, Shuffle};
use crate::proof::{ArrowCheck, Challenge, Dice, Frame, Protocol};
use crate::puzzle::Cell;
use crate::tui::screens::examples::small_puzzle;
use crate::tui::widgets::animation::Timing;

/// With the call and the debrief, a round is then about a minute.
pub(super) const LONGEST: Duration = Duration::from_secs(45);

/// The time to check cards that have come to rest face up.
const A_LOOK: Duration = Duration::from_millis(2200);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Caught,
    Trusted,
    Missed,
    /// She was honest.
    Wronged,
    /// She was going to cheat, but nothing had shown it yet.
    Hasty,
}

impl Outcome {
    /// Of a call that is made with frame `at` on show.
    pub fn of(challenge: &Challenge, at: usize, accuses: bool) -> Self {
        match (challenge.secret.first_sign, accuses) {
            (None, false) => Self::Trusted,
            (None, true) => Self::Wronged,
            (Some(_), false) => Self::Missed,
            (Some(sign), true) if at < sign => Self::Hasty,
            (Some(_), true) => Self::Caught,
        }
    }

    pub fn is_right(self) -> bool {
        matches!(self, Self::Caught | Self::Trusted)
    }
}

/// A larger grid makes a longer check. Unless the round `is_hard`, it is used only if the check
/// then fits the time without being sped up.
pub(super) fn deal(protocol: Protocol, is_hard: bool, dice: &mut Dice) -> Challenge {
    let large = deal_on_grid(protocol, 4, dice);
    let length: Duration = large.frames.iter().map(|frame| timing(frame).length()).sum();
    if is_hard || length <= LONGEST { large } else { deal_on_grid(protocol, 3, dice) }
}

/// The arrow is picked before the plot, so that it tells nothing. She is honest two times in five.
fn deal_on_grid(protocol: Protocol, side: usize, dice: &mut Dice) -> Challenge {
    loop {
        let (puzzle, solution) = small_puzzle(side, dice);
        let suits =
            |&cell: &Cell| puzzle.clue(cell).is_none() && puzzle.ray(cell).len() == side - 1;
        let arrows: Vec<Cell> = puzzle.cells().filter(suits).collect();
        let Some(arrow) = dice.pick(&arrows) else { continue };
        let setting = ArrowCheck { protocol, puzzle: &puzzle, solution: &solution, arrow };
        let plots = setting.plots();
        let kinds: Vec<_> = plots.values().collect();
        let cheats = dice.pick(&[true, true, true, false, false]) == Some(true);
        let plot = dice.pick(&kinds).filter(|_| cheats).and_then(|kind| dice.pick(kind));
        return setting.play(plot, dice);
    }
}

/// Time goes to what could be wrong. It depends only on the kind of step, so it is no hint.
pub(super) fn timing(frame: &Frame) -> Timing {
    let Timing { motion, .. } = Timing::in_full(frame);
    let is_from_stock = frame.step.moves.iter().any(|moved| moved.from.place == Place::Stock);
    match frame.step.event {
        Event::Reveal(_) | Event::Play(_) => Timing { motion, rest: A_LOOK },
        Event::Move if is_from_stock => Timing { motion, rest: A_LOOK },
        Event::Shuffle { kind: Shuffle::Shift, .. } => {
            Timing { motion: motion * 3 / 2, rest: Duration::ZERO }
        }
        Event::Deal { .. } => Timing { motion: motion / 2, rest: Duration::ZERO },
        _ => Timing::in_full(frame),
    }
}
