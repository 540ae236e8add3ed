//! A step in motion.

use std::time::Duration;

use crate::proof::Frame;
use crate::proof::table::{Event, Picture, RevealKind, Scene, TableStep};
use crate::puzzle::Cell;

#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    pub before: &'a Picture,
    /// The running count of the previous step. It is shown until this step's cards can be seen.
    pub earlier_tally: Option<&'a str>,
    pub frame: &'a Frame,
    /// From 0 to 1.
    pub progress: f32,
    /// The step is one of many that go by quickly. They are drawn more calmly, or they would flicker.
    pub is_brisk: bool,
    /// The cell to keep in view, on a grid too large for the felt.
    pub focus: Cell,
    pub lights: Lights,
}

/// How much the felt helps the viewer to read the cards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lights {
    /// The piles that matter are lit, and counts are written below them.
    Explaining,
    /// The viewer must judge the cards, so nothing is lit or counted. A click on a revealed column
    /// is `Key::Item` with its index, and `pointer` is the column that the viewer points at.
    Off { pointer: Option<usize> },
}

impl<'a> Moment<'a> {
    pub(super) fn scene(self) -> &'a Scene {
        &self.frame.picture.scene
    }

    pub(super) fn is_opening_envelopes(self) -> bool {
        match &self.frame.step.event {
            Event::Play(_) => true,
            Event::Reveal(reveal) => reveal.kind == RevealKind::Played,
            _ => false,
        }
    }

    pub(super) fn is_at_rest(self) -> bool {
        self.progress >= 1.0
    }

    /// How far along the part of the animation from `start` to `end` is, easing in and out.
    pub(super) fn during(self, start: f32, end: f32) -> f32 {
        eased(self.progress, start, end)
    }

    /// The progress of the cards that a hand moves. They wait until the hand has reached them, and
    /// they arrive early enough for the hand to go back.
    pub(super) fn progress_in_hand(self) -> f32 {
        if self.is_brisk { self.progress } else { share(self.progress, REACH, 1.0 - REACH) }
    }
}

/// The part of a step that a hand needs to reach the cards, and again to go back.
pub(super) const REACH: f32 = 0.18;

/// How far `time` has come from `start` to `end`, from 0 to 1.
pub(super) fn share(time: f32, start: f32, end: f32) -> f32 {
    ((time - start) / (end - start)).clamp(0.0, 1.0)
}

/// Like [`share`], but it starts and stops gently.
pub(super) fn eased(time: f32, start: f32, end: f32) -> f32 {
    let part = share(time, start, end);
    part * part * (3.0 - 2.0 * part)
}

/// How long a step's animation takes when it is shown in full.
pub(crate) fn duration(step: &TableStep) -> Duration {
    Duration::from_millis(match step.event {
        Event::Begin | Event::Verdict(_) | Event::SkipShuffle => 0,
        Event::AskForCell if step.moves.is_empty() => 0,
        Event::Shuffle { .. } => 2800,
        Event::Shake(_) | Event::WashDiscards { .. } => 2200,
        Event::WashMat | Event::LayInPrivate { .. } | Event::Peek(_) | Event::Sort(_) => 1500,
        Event::Play(_) => 1600,
        Event::Deal { .. } => 1300,
        Event::Cut { .. } | Event::Move | Event::Reveal(_) | Event::AskForCell => 1000,
    })
}
