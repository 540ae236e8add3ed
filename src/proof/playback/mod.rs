//! A proof that a viewer can step through, forwards and back. A *stop* is a step at which the
//! playback waits for a key.
//!
//! The past cannot be changed: Brian's choices count only at the newest step. If he could go back
//! and choose again under the same shuffles, he could learn a shift from a clue, and then subtract
//! it from a hidden cell.

mod calls;
mod excerpt;
mod history;
mod pace;
mod recorder;
mod stops;

use std::collections::BTreeMap;

use calls::MadeCall;
pub(crate) use calls::Position;
pub(crate) use excerpt::Excerpt;
use history::History;
pub(super) use pace::AlreadyShown;
pub(crate) use pace::Mode;
pub(crate) use recorder::Frame;
use recorder::{Recording, Snapshot};

use crate::proof::protocol::{Hand, Notebook, Proof};
use crate::proof::table::{Choice, Event, Picture};
use crate::puzzle::Puzzle;

pub(crate) struct Playback {
    history: History,
    /// The number of the current round. `start` and `end` are the proof before and after it.
    round: usize,
    start: Snapshot,
    end: Snapshot,
    frames: Vec<Frame>,
    /// The table before the first of those frames.
    opening: Picture,
    at: usize,
    /// The newest frame that Brian has seen, in the last round of the history.
    newest: usize,
    recording: Recording,
    calls: BTreeMap<Position, MadeCall>,
}

impl Playback {
    pub fn new(proof: Proof) -> Self {
        Self::in_mode(proof, Mode::Guided)
    }

    pub fn in_mode(proof: Proof, mode: Mode) -> Self {
        let start = Snapshot::start(proof, mode);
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
            recording: Recording::On,
            calls: BTreeMap::new(),
        };
        playback.record_round();
        playback
    }

    /// Records the current round, with the choices made so far.
    fn record_round(&mut self) {
        self.start.proof.hand_over_xray(self.recording == Recording::WithXRay);
        self.opening = self.start.proof.picture();
        self.end = self.start.clone();
        let played = &mut self.history.rounds[self.round];
        let outcome = self.end.play(&played.choices, self.recording);
        played.has_stop = outcome.has_stop || outcome.has_fault;
        self.frames = outcome.frames;
        self.apply_calls();
    }

    /// Shows the first frame of a round.
    fn enter(&mut self, round: usize, start: Snapshot) {
        self.round = round;
        self.start = start;
        self.at = 0;
        self.record_round();
    }

    fn seek(&mut self, round: usize) {
        self.enter(round, self.history.snapshot_before(round));
    }

    /// The proof at the start of this round. Use it only for facts that do not change during a
    /// proof.
    pub fn proof(&self) -> &Proof {
        &self.start.proof
    }

    pub fn mode(&self) -> Mode {
        self.start.mode
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.proof().puzzle()
    }

    pub fn frame(&self) -> &Frame {
        &self.frames[self.at]
    }

    /// The table just before the current step.
    pub fn before(&self) -> &Picture {
        self.at.checked_sub(1).map_or(&self.opening, |at| &self.frames[at].picture)
    }

    /// The step at a position that has been reached, and the table just before it.
    pub fn look_back(&self, position: Position, has_xray: bool) -> (Picture, Frame) {
        let mut snapshot = self.history.snapshot_before(position.round);
        snapshot.proof.hand_over_xray(has_xray);
        let opening = snapshot.proof.picture();
        let recording = if has_xray { Recording::WithXRay } else { Recording::On };
        let frames = snapshot.play(&self.history.rounds[position.round].choices, recording).frames;
        let before = position.frame.checked_sub(1).map_or(opening, |at| frames[at].picture.clone());
        (before, frames[position.frame].clone())
    }

    /// The frames of this round, ending with the current one.
    pub fn round_so_far(&self) -> &[Frame] {
        &self.frames[..=self.at]
    }

    /// Brian's notebook up to the current step. He has one only if a precaution is left out.
    pub fn notebook(&self) -> Option<Notebook> {
        let mut notebook = self.start.notebook.clone()?;
        for finding in self.round_so_far().iter().filter_map(|frame| frame.finding.as_ref()) {
            notebook.write(finding);
        }
        Some(notebook)
    }

    /// Agnes's hand, while the x-ray is on.
    pub fn xray(&self) -> Option<&Hand> {
        self.proof().hand().filter(|_| self.recording == Recording::WithXRay)
    }

    pub fn set_xray(&mut self, is_on: bool) {
        self.recording = if is_on { Recording::WithXRay } else { Recording::On };
        self.record_round();
    }

    /// Whether the viewer has already seen a later step than the current one.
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

    /// Goes forward one step. `choice` is used if that begins a new round. Returns false if the
    /// proof is over.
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
        // A rejection can be taken back, and then the step after the call is still to be seen.
        if is_new && self.frame().step.verdict().is_none_or(|verdict| verdict.is_accepted()) {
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

    /// Lets Brian make this cut in the next step. Returns false if he cannot.
    pub fn cut(&mut self, cut: usize) -> bool {
        if self.envelopes_to_cut().is_none_or(|envelopes| cut >= envelopes) {
            return false;
        }
        let is_dealt = |frame: &&Frame| matches!(frame.step.event, Event::Deal { .. });
        let earlier_shuffles = self.round_so_far().iter().filter(is_dealt).count();
        let cuts = &mut self.history.rounds[self.round].choices.cuts;
        cuts.resize(earlier_shuffles, 0);
        cuts.push(cut);
        self.record_round();
        true
    }

    pub fn finish_round(&mut self) {
        while !self.is_at_end_of_round() {
            self.forward(Choice::default());
        }
    }

    /// Goes to the end of this round and through more, much faster than step by step. It stops once
    /// `is_far_enough` accepts the number of rounds that it has gone through.
    pub fn hurry(&mut self, choice: Choice, is_far_enough: impl Fn(usize) -> bool) {
        self.finish_round();
        if !self.is_over() {
            self.skip_rounds(choice, is_far_enough, |_| false);
            self.finish_round();
        }
    }

    /// Goes from the end of this round to the start of a later one, without recording those
    /// between. It stops where it has gone far enough, where the proof may end, or at a round that
    /// `is_wanted` accepts. That function is told whether the round has a stop.
    fn skip_rounds(
        &mut self,
        choice: Choice,
        is_far_enough: impl Fn(usize) -> bool,
        is_wanted: fn(bool) -> bool,
    ) {
        let played_before = self.history.rounds.len();
        let mut snapshot = self.end.clone();
        let mut round = self.round + 1;
        loop {
            self.history.reach(round, &snapshot, choice);
            if is_far_enough(round - self.round) {
                self.enter(round, snapshot);
                break;
            }
            let played = &mut self.history.rounds[round];
            let outcome = snapshot.play(&played.choices, Recording::Off);
            played.has_stop = outcome.has_stop;
            let is_in_full = played.is_in_full;
            let may_end = outcome.is_last || outcome.has_fault || self.has_a_rejection_in(round);
            if may_end || is_wanted(outcome.has_stop || is_in_full) {
                self.seek(round);
                break;
            }
            round += 1;
        }
        if self.history.rounds.len() > played_before {
            self.newest = 0;
        }
    }

    pub fn rewind(&mut self) {
        self.seek(0);
    }
}
