//! Recording a small proof in advance, for screens and pages that show only parts of it.

use super::{Frame, Playback};
use crate::proof::protocol::Proof;
use crate::proof::table::{Choice, Status};
use crate::puzzle::Cell;
use crate::solve::GiveUp;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Excerpt<'a> {
    /// Brian checks these first, in this order.
    pub arrows: &'a [Cell],
    /// His choice for the other arrows. If it is `None`, the recording ends after `arrows`.
    pub then: Option<Choice>,
    pub has_xray: bool,
}

impl Excerpt<'_> {
    /// Plays the proof and returns every frame, starting with the empty table.
    pub fn record(self, proof: Proof) -> Vec<Frame> {
        self.record_until(proof, &|| false)
    }

    /// As [`Self::record`], but the recording ends where the caller gives up.
    pub fn record_until(self, proof: Proof, give_up: GiveUp) -> Vec<Frame> {
        let mut playback = Playback::new(proof);
        playback.set_xray(self.has_xray);
        let mut frames = Vec::new();
        loop {
            playback.finish_round();
            frames.extend_from_slice(playback.round_so_far());
            let checklist = &playback.frame().picture.scene.checklist;
            let waits = |arrow: &&Cell| checklist.status(**arrow) == Status::Waiting;
            let choice = self.arrows.iter().find(waits).map(|&arrow| Choice::Cell(arrow));
            if give_up() || !choice.or(self.then).is_some_and(|choice| playback.forward(choice)) {
                return frames;
            }
        }
    }
}
