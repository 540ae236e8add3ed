//! The steps at which playback waits for a key. A *stretch* is the steps from one stop to the next.

use super::pace::{Mode, Novelty};
use super::{Frame, Playback};
use crate::proof::table::{Call, Choice, Event, Place};

impl Playback {
    /// How new the current step is. If the viewer asked for this round in full, every step is new.
    pub fn novelty(&self) -> Novelty {
        self.novelty_at(self.at)
    }

    fn novelty_at(&self, at: usize) -> Novelty {
        let is_in_full = self.history.rounds[self.round].is_in_full;
        if is_in_full { Novelty::ALL_NEW } else { self.frames[at].novelty }
    }

    /// Whether the rule rejects the cards just revealed.
    pub fn shows_a_fault(&self) -> bool {
        self.frame().fault.is_some()
    }

    /// The call that the next reveal of this round asks for, if it is the deciding one and no other
    /// shuffle comes before it.
    pub fn deciding_call_ahead(&self) -> Option<&Call> {
        self.deciding_call_after(self.at)
    }

    fn deciding_call_after(&self, at: usize) -> Option<&Call> {
        let is_a_turning_point =
            |frame: &&Frame| matches!(frame.step.event, Event::Shuffle { .. } | Event::Reveal(_));
        let next = self.frames[at + 1..].iter().find(is_a_turning_point)?;
        next.caption.call().filter(|call| call.is_deciding)
    }

    /// Whether playback waits for a key at the current step.
    pub fn is_at_a_stop(&self) -> bool {
        self.stops_at(self.at)
    }

    fn stops_at(&self, at: usize) -> bool {
        let Frame { step, caption, fault, .. } = &self.frames[at];
        self.mode().stops_at(step, caption, self.novelty_at(at))
            || match self.mode() {
                Mode::Guided => fault.is_some(),
                // Brian cuts the deciding cards, and then turns them over.
                Mode::Judging | Mode::OneArrow => {
                    matches!(step.event, Event::Shuffle { .. } | Event::Deal { .. })
                        && self.deciding_call_after(at).is_some()
                }
            }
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
                self.skip_rounds(choice, |_| false, |has_stop| has_stop);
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
