//! Where a press of a key ends, and the stretches between such stops.

use super::pace::Novelty;
use super::{Frame, Playback};
use crate::proof::table::{Choice, Place};

impl Playback {
    /// How new the step on show is. All of a round that has been asked for in full counts as new.
    pub fn novelty(&self) -> Novelty {
        self.novelty_at(self.at)
    }

    fn novelty_at(&self, at: usize) -> Novelty {
        let is_in_full = self.history.rounds[self.round].is_in_full;
        if is_in_full { Novelty::ALL_NEW } else { self.frames[at].novelty }
    }

    /// Whether the cards on show are about to be rejected.
    pub fn shows_a_fault(&self) -> bool {
        self.is_fault_at(self.at)
    }

    fn is_fault_at(&self, at: usize) -> bool {
        let verdict = self.frames.get(at + 1).and_then(|next| next.step.verdict());
        let is_rejected = verdict.is_some_and(|verdict| !verdict.is_accepted());
        is_rejected && self.frames[at].step.reveal().is_some()
    }

    /// Whether a press of a key ends at the step on show.
    pub fn is_at_a_stop(&self) -> bool {
        self.stops_at(self.at)
    }

    fn stops_at(&self, at: usize) -> bool {
        self.novelty_at(at).stops_at(self.frames[at].caption.weight) || self.is_fault_at(at)
    }

    /// The frames of this round that one press plays: from after a stop, up to the next.
    pub fn stretch(&self) -> &[Frame] {
        let last = (self.at..self.frames.len()).find(|&at| self.stops_at(at));
        &self.frames[self.stretch_start()..=last.unwrap_or(self.frames.len() - 1)]
    }

    /// Whether this round has a stop at the step on show, or after it.
    pub fn has_stop_ahead(&self) -> bool {
        (self.at..self.frames.len()).any(|at| self.stops_at(at))
    }

    /// The rows that the next step turns over, if it does that.
    pub fn rows_turned_next(&self) -> Option<&[Place]> {
        Some(&self.frames.get(self.at + 1)?.step.reveal()?.places)
    }

    fn stretch_start(&self) -> usize {
        (0..self.at).rfind(|&at| self.stops_at(at)).map_or(0, |stop| stop + 1)
    }

    /// The frames of the stretch, ending with the one on show.
    pub fn stretch_so_far(&self) -> &[Frame] {
        &self.frames[self.stretch_start()..=self.at]
    }

    /// Goes on to the next stop, unless the step on show is one.
    pub fn reach_a_stop(&mut self, choice: Choice) {
        while !self.is_at_a_stop() {
            if self.is_at_end_of_round() && !self.history.rounds[self.round].has_stop {
                self.skip_rounds(usize::MAX, choice, |has_stop| has_stop);
            } else {
                self.forward(choice);
            }
        }
    }

    /// Goes back to the stop before. False at the start.
    pub fn back(&mut self) -> bool {
        let mut earlier_frames = self.at;
        loop {
            if let Some(stop) = (0..earlier_frames).rfind(|&at| self.stops_at(at)) {
                self.at = stop;
                return true;
            }
            let rounds = &self.history.rounds[..self.round];
            let Some(round) = rounds.iter().rposition(|round| round.has_stop || round.is_in_full)
            else {
                return false;
            };
            self.seek(round);
            earlier_frames = self.frames.len();
        }
    }

    /// Has every step of this round be a stop, and goes back to where the latest press began. If
    /// that was in the middle of a lap, it goes back to the lap's start.
    pub fn show_again_in_full(&mut self) {
        self.at = self.stretch_start();
        let phase = self.frame().step.phase;
        while self.at > 0 && self.frames[self.at - 1].step.phase.is_same_repeat(phase) {
            self.at -= 1;
        }
        self.history.rounds[self.round].is_in_full = true;
    }
}
