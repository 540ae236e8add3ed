//! The steps at which playback waits for a key. A *stretch* is the steps from one stop to the next.

use super::pace::Novelty;
use super::{Frame, Playback};
use crate::proof::table::{Choice, Place};

impl Playback {
    /// How new the current step is. If the viewer asked for this round in full, every step is new.
    pub fn novelty(&self) -> Novelty {
        self.novelty_at(self.at)
    }

    fn novelty_at(&self, at: usize) -> Novelty {
        let is_in_full = self.history.rounds[self.round].is_in_full;
        if is_in_full { Novelty::ALL_NEW } else { self.frames[at].novelty }
    }

    /// Whether the cards just revealed are rejected in the next step.
    pub fn shows_a_fault(&self) -> bool {
        self.is_fault_at(self.at)
    }

    fn is_fault_at(&self, at: usize) -> bool {
        let verdict = self.frames.get(at + 1).and_then(|next| next.step.verdict());
        let is_rejected = verdict.is_some_and(|verdict| !verdict.is_accepted());
        is_rejected && self.frames[at].step.reveal().is_some()
    }

    /// Whether playback waits for a key at the current step.
    pub fn is_at_a_stop(&self) -> bool {
        self.stops_at(self.at)
    }

    fn stops_at(&self, at: usize) -> bool {
        self.novelty_at(at).stops_at(self.frames[at].caption.weight) || self.is_fault_at(at)
    }

    /// The frames of this round that one key press plays: those after the previous stop, up to and
    /// including the next.
    pub fn stretch(&self) -> &[Frame] {
        let last = (self.at..self.frames.len()).find(|&at| self.stops_at(at));
        &self.frames[self.stretch_start()..=last.unwrap_or(self.frames.len() - 1)]
    }

    /// Whether this round has a stop at the current step, or after it.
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

    /// The frames of the stretch, ending with the current one.
    pub fn stretch_so_far(&self) -> &[Frame] {
        &self.frames[self.stretch_start()..=self.at]
    }

    /// Goes forward to the next stop, unless the current step is one.
    pub fn reach_a_stop(&mut self, choice: Choice) {
        while !self.is_at_a_stop() {
            if self.is_at_end_of_round() && !self.history.rounds[self.round].has_stop {
                self.skip_rounds(usize::MAX, choice, |has_stop| has_stop);
            } else {
                self.forward(choice);
            }
        }
    }

    /// Goes back to the previous stop. Returns false if there is none.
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

    /// Makes every step of this round a stop, and goes back to where the latest key press began. If
    /// that was in the middle of a repeat of a part, it goes back to the start of that repeat.
    pub fn show_again_in_full(&mut self) {
        self.at = self.stretch_start();
        let phase = self.frame().step.phase;
        while self.at > 0 && self.frames[self.at - 1].step.phase.is_same_repeat(phase) {
            self.at -= 1;
        }
        self.history.rounds[self.round].is_in_full = true;
    }
}
