//! Playing one round, and recording a frame for each of its steps.

use super::pace::{AlreadyShown, Mode, Novelty};
use crate::proof::protocol::{Finding, Notebook, Proof};
use crate::proof::table::{
    Brian, Caption, Chance, Checklist, Choice, Picture, Rejection, Table, TableState, TableStep,
    View,
};
use crate::puzzle::{Puzzle, Size};

/// One step, and the table after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    pub step: TableStep,
    pub caption: Caption,
    pub picture: Picture,
    pub novelty: Novelty,
    /// What it adds to Brian's notebook.
    pub finding: Option<Finding>,
    /// What the protocol's rule finds wrong with the cards that this step reveals.
    pub fault: Option<Rejection>,
}

impl Frame {
    fn new(step: &TableStep, view: &View, novelty: Novelty) -> Self {
        let picture = view.picture();
        Self {
            step: step.clone(),
            caption: view.caption(),
            picture,
            novelty,
            finding: None,
            fault: None,
        }
    }

    /// The frame as Brian sees it.
    pub fn without_xray(mut self) -> Self {
        self.picture.xray = None;
        self
    }

    /// Records a few steps on an empty table, with the x-ray on.
    pub fn all_of(size: Size, chance: Box<dyn Chance>, play: impl FnOnce(&mut Table)) -> Vec<Self> {
        struct Viewer(Vec<Frame>);
        impl Brian for Viewer {
            fn follows_every_card(&self) -> bool {
                true
            }

            fn watch(&mut self, step: &TableStep, view: &View) {
                self.0.push(Frame::new(step, view, Novelty::ALL_NEW));
            }
        }
        let mut state = TableState::new(size, chance);
        state.hand_over_xray(true);
        let mut viewer = Viewer(Vec::new());
        play(&mut Table::new(&mut state, &mut viewer));
        viewer.0
    }
}

/// What Brian has chosen in one round.
#[derive(Clone, Debug, Default)]
pub(super) struct Choices {
    pub first: Choice,
    /// His cut for each shuffle, in order. He does not cut any later shuffles.
    pub cuts: Vec<usize>,
}

/// A proof between two rounds, with all that its viewer knows by then.
#[derive(Clone)]
pub(super) struct Snapshot {
    pub proof: Proof,
    pub notebook: Option<Notebook>,
    already_shown: AlreadyShown,
    pub mode: Mode,
}

/// The result of playing a round.
#[derive(Default)]
pub(super) struct RoundOutcome {
    /// It is empty if recording was off.
    pub frames: Vec<Frame>,
    pub has_stop: bool,
    pub has_fault: bool,
    pub is_last: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Recording {
    Off,
    On,
    WithXRay,
}

impl Snapshot {
    pub fn start(proof: Proof, mode: Mode) -> Self {
        let omission = proof.departures().without.and_then(|id| proof.protocol().omission(id));
        let notebook = omission.map(|omission| Notebook::new(proof.puzzle(), omission));
        Self { proof, notebook, already_shown: AlreadyShown::default(), mode }
    }

    /// Plays the next round.
    pub fn play(&mut self, choices: &Choices, recording: Recording) -> RoundOutcome {
        self.already_shown.begin_round();
        self.proof.hand_over_xray(recording == Recording::WithXRay);
        let puzzle = self.proof.shared_puzzle();
        let mut recorder = Recorder {
            puzzle: &puzzle,
            choice: choices.first,
            cuts: choices.cuts.iter(),
            already_shown: &mut self.already_shown,
            notebook: self.notebook.as_mut(),
            recording,
            mode: self.mode,
            outcome: RoundOutcome::default(),
        };
        let is_last = self.proof.play_round(&mut recorder).is_some();
        RoundOutcome { is_last, ..recorder.outcome }
    }
}

struct Recorder<'a> {
    puzzle: &'a Puzzle,
    choice: Choice,
    cuts: std::slice::Iter<'a, usize>,
    already_shown: &'a mut AlreadyShown,
    notebook: Option<&'a mut Notebook>,
    recording: Recording,
    mode: Mode,
    outcome: RoundOutcome,
}

impl Brian for Recorder<'_> {
    fn follows_every_card(&self) -> bool {
        self.recording != Recording::Off
    }

    fn watch(&mut self, step: &TableStep, view: &View) {
        let novelty = self.already_shown.see(step, view.topic());
        let finding = self.notebook.as_mut().and_then(|notebook| notebook.see(self.puzzle, step));
        self.outcome.has_stop =
            self.outcome.has_stop || self.mode.stops_at(step, &view.caption(), novelty);
        if self.recording != Recording::Off {
            self.outcome.frames.push(Frame { finding, ..Frame::new(step, view, novelty) });
        }
    }

    fn cut(&mut self, _: usize) -> usize {
        self.cuts.next().copied().unwrap_or(0)
    }

    fn choose(&mut self, _: &Checklist) -> Choice {
        self.choice
    }

    /// The whole round is recorded. The playback ends it where Brian or the rule rejects.
    fn overlooks(&mut self, fault: &Rejection) -> bool {
        self.outcome.has_fault = true;
        if let Some(frame) = self.outcome.frames.last_mut() {
            frame.fault.get_or_insert_with(|| fault.clone());
        }
        true
    }
}
