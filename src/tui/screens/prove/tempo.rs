//! How long each step of a proof takes on screen.
//!
//! Where the player must judge, this depends only on the kinds of the steps, never on the cards.

use std::time::Duration;

use crate::proof::table::{Event, Risk};
use crate::proof::{Frame, Mode, Playback};
use crate::tui::widgets::felt::duration;

/// How steps that need no explaining are squeezed together.
struct Squeeze {
    /// A stretch takes this long, plus its full length divided by `speed_up`.
    base: Duration,
    speed_up: u32,
    /// The time for a round, or the end of one, that has no stop in it.
    without_a_stop: Duration,
}

const GUIDED: Squeeze = Squeeze {
    base: Duration::from_millis(700),
    speed_up: 24,
    without_a_stop: Duration::from_millis(220),
};
const JUDGING: Squeeze = Squeeze {
    base: Duration::from_millis(600),
    speed_up: 30,
    without_a_stop: Duration::from_millis(500),
};
const LONGEST_STRETCH: Duration = Duration::from_millis(4500);

/// The time to check cards that Agnes has laid face up.
const A_LOOK: Duration = Duration::from_millis(2200);

/// The time for one step, at normal speed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tempo {
    pub motion: Duration,
    /// The pause after it, if the next step follows without a key.
    pub look: Duration,
}

impl Tempo {
    fn of(motion: Duration) -> Self {
        Self { motion, look: Duration::ZERO }
    }

    pub fn in_full(frame: &Frame) -> Self {
        Self::of(duration(&frame.step))
    }

    /// For a step that the player has seen before. `leads_to_a_stop` is false if it is on the way
    /// to a later round.
    pub fn brisk(playback: &Playback, leads_to_a_stop: bool) -> Self {
        Self::squeezed(playback, &GUIDED, leads_to_a_stop)
    }

    /// For a step in which the player watches for a misdeal. Cards that she lays can be checked at
    /// rest, but a shuffle only while it moves.
    pub fn watchful(frame: &Frame, has_motion: bool) -> Self {
        let in_full = duration(&frame.step);
        match frame.step.event {
            Event::Shuffle { .. } if has_motion => Self::of(in_full * 5 / 4),
            _ => Self { motion: in_full, look: A_LOOK },
        }
    }

    /// For a player who makes every call. Time goes to what could be wrong.
    pub fn for_a_judge(playback: &Playback) -> Self {
        let frame = playback.frame();
        let in_full = duration(&frame.step);
        let is_one_arrow = playback.mode() == Mode::OneArrow;
        match (&frame.caption.risk, &frame.step.event) {
            (_, Event::Play(_)) | (Some(Risk::Call(_)), _) => Self::of(in_full * 3 / 5),
            _ if is_one_arrow || playback.is_at_a_stop() => Self::of(in_full / 3),
            _ => Self::squeezed(playback, &JUDGING, playback.has_stop_ahead()),
        }
    }

    fn squeezed(playback: &Playback, squeeze: &Squeeze, leads_to_a_stop: bool) -> Self {
        let in_full = duration(&playback.frame().step);
        let whole: Duration = playback.stretch().iter().map(|frame| duration(&frame.step)).sum();
        let time = match leads_to_a_stop {
            true => (squeeze.base + whole / squeeze.speed_up).min(LONGEST_STRETCH),
            false => squeeze.without_a_stop,
        };
        Self::of(if whole > time { in_full.mul_f32(time.div_duration_f32(whole)) } else { in_full })
    }
}
