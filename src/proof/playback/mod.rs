//! A proof that can be stepped through, forwards and back, from one stop to the next.
//!
//! The past is read-only. Brian's choices count only at the newest step: if he could go back and
//! choose again under the same shuffles, he could learn a shift on a clue and subtract it from a
//! hidden cell.

mod film;
mod history;

pub(crate) use film::Frame;
use film::{Filming, Position};
use history::History;

use super::hand::Hand;
use super::notebook::Notebook;
use super::pace::Novelty;
use super::run::Proof;
use super::table::{Choice, Event, Picture, Place};
use crate::puzzle::Puzzle;

pub(crate) struct Playback {
    history: History,
    /// The round on show, the positions on either side of it, and its frames.
    round: usize,
    start: Position,
    end: Position,
    frames: Vec<Frame>,
    /// The table before the first of those frames.
    opening: Picture,
    at: usize,
    /// The newest frame that Brian has seen, in the last round of the history.
    newest: usize,
    filming: Filming,
}

impl Playback {
    pub fn new(proof: Proof) -> Self {
        let start = Position::start(proof);
        let mut history = History::new(&start);
        history.reach(0, &start, Choice::default());
        let mut playback = Self {
            history,
            round: 0,
            end: start.clone(),
            opening: start.proof.picture(),
            start,
            frames: Vec::new(),
            at: 0,
            newest: 0,
            filming: Filming::On,
        };
        playback.film();
        playback
    }

    /// Plays the round on show, with the choices made so far.
    fn film(&mut self) {
        self.start.proof.hand_over_xray(self.filming == Filming::WithXRay);
        self.opening = self.start.proof.picture();
        self.end = self.start.clone();
        let played = &mut self.history.rounds[self.round];
        let take = self.end.play(&played.choices, self.filming);
        played.has_stop = take.has_stop;
        self.frames = take.frames;
    }

    /// Shows the first frame of a round.
    fn enter(&mut self, round: usize, start: Position) {
        (self.round, self.start, self.at) = (round, start, 0);
        self.film();
    }

    fn seek(&mut self, round: usize) {
        self.enter(round, self.history.position_before(round));
    }

    /// The proof itself, for what does not change as it is played.
    pub fn proof(&self) -> &Proof {
        &self.start.proof
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.proof().puzzle()
    }

    pub fn frame(&self) -> &Frame {
        &self.frames[self.at]
    }

    /// The table just before the step on show.
    pub fn before(&self) -> &Picture {
        self.at.checked_sub(1).map_or(&self.opening, |at| &self.frames[at].picture)
    }

    /// The frames of this round, ending with the one on show.
    pub fn round_so_far(&self) -> &[Frame] {
        &self.frames[..=self.at]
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

    /// Brian's notebook as far as the step on show, if a precaution is left out.
    pub fn notebook(&self) -> Option<Notebook> {
        let mut notebook = self.start.notebook.clone()?;
        for finding in self.round_so_far().iter().filter_map(|frame| frame.finding.as_ref()) {
            notebook.write(finding);
        }
        Some(notebook)
    }

    /// Agnes's hand, while the x-ray is on.
    pub fn xray(&self) -> Option<&Hand> {
        self.proof().hand().filter(|_| self.filming == Filming::WithXRay)
    }

    pub fn set_xray(&mut self, is_on: bool) {
        self.filming = if is_on { Filming::WithXRay } else { Filming::On };
        self.film();
    }

    /// Whether the step on show has been seen before, with more after it.
    pub fn is_in_the_past(&self) -> bool {
        self.round + 1 < self.history.rounds.len() || self.at < self.newest
    }

    pub fn is_over(&self) -> bool {
        self.frame().step.verdict().is_some()
    }

    pub fn is_at_end_of_round(&self) -> bool {
        self.at + 1 == self.frames.len()
    }

    /// Whether the next step belongs to another entry of the topic's map, or to another round.
    pub fn is_at_end_of_part(&self) -> bool {
        let entry = |frame: &Frame| frame.step.phase.part.on_map;
        self.frames.get(self.at + 1).is_none_or(|next| entry(next) != entry(self.frame()))
    }

    /// What Brian chose after this round, if he has been there before.
    pub fn recorded_choice(&self) -> Option<Choice> {
        self.history.rounds.get(self.round + 1).map(|played| played.choices.first)
    }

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

    /// Goes on one step. `choice` counts if that begins a new round. False at the verdict.
    pub fn forward(&mut self, choice: Choice) -> bool {
        if self.is_over() {
            return false;
        }
        let is_new = !self.is_in_the_past();
        if self.is_at_end_of_round() {
            self.history.reach(self.round + 1, &self.end, choice);
            self.enter(self.round + 1, self.end.clone());
        } else {
            self.at += 1;
        }
        if is_new {
            self.newest = self.at;
        }
        true
    }

    /// How many envelopes wait for Brian's cut, if any do.
    pub fn envelopes_to_cut(&self) -> Option<usize> {
        match self.frame().step.event {
            Event::Shuffle { envelopes, .. } if !self.is_in_the_past() => Some(envelopes),
            _ => None,
        }
    }

    /// Has Brian make this cut in the next step. False if he cannot.
    pub fn cut(&mut self, cut: usize) -> bool {
        if self.envelopes_to_cut().is_none_or(|envelopes| cut >= envelopes) {
            return false;
        }
        let is_dealt = |frame: &&Frame| matches!(frame.step.event, Event::Deal { .. });
        let earlier_shuffles = self.round_so_far().iter().filter(is_dealt).count();
        let cuts = &mut self.history.rounds[self.round].choices.cuts;
        cuts.resize(earlier_shuffles, 0);
        cuts.push(cut);
        self.film();
        true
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

    pub fn finish_round(&mut self) {
        while !self.is_at_end_of_round() {
            self.forward(Choice::default());
        }
    }

    /// Goes to the end of this round and through up to `rounds` more, much faster than step by step.
    pub fn hurry(&mut self, rounds: usize, choice: Choice) {
        self.finish_round();
        if !self.is_over() {
            self.skip_rounds(rounds, choice, |_| false);
            self.finish_round();
        }
    }

    /// From the end of a round, goes without filming to the start of a later one: the last, or the
    /// one `rounds` on, or the first that `is_wanted` picks by whether it has a stop.
    fn skip_rounds(&mut self, rounds: usize, choice: Choice, is_wanted: fn(bool) -> bool) {
        let played_before = self.history.rounds.len();
        let mut position = self.end.clone();
        let mut round = self.round + 1;
        loop {
            self.history.reach(round, &position, choice);
            if round - self.round == rounds {
                self.enter(round, position);
                break;
            }
            let played = &mut self.history.rounds[round];
            let take = position.play(&played.choices, Filming::Off);
            played.has_stop = take.has_stop;
            if take.is_last || is_wanted(take.has_stop || played.is_in_full) {
                self.seek(round);
                break;
            }
            round += 1;
        }
        if self.history.rounds.len() > played_before {
            self.newest = 0;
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

    pub fn rewind(&mut self) {
        self.seek(0);
    }

    /// Has every step of this round be a stop, and goes back to where the latest press began. If
    /// that was in the middle of a lap, it goes back to the lap's start.
    pub fn show_again_in_full(&mut self) {
        self.at = self.stretch_start();
        let phase = self.frame().step.phase;
        while self.at > 0 && self.frames[self.at - 1].step.phase.is_same_lap(phase) {
            self.at -= 1;
        }
        self.history.rounds[self.round].is_in_full = true;
    }
}
