//! A proof that can be stepped through, forwards and back.
//!
//! The past is read-only. Brian's choices count only at the newest step: if he could go back and
//! choose again under the same shuffles, he could learn a shift on a clue and subtract it from a
//! hidden cell. History is kept as those choices and each round's dice, and a round is played
//! again when it is looked at, so even a 64×64 proof needs little memory.

use super::cards::{Matrix, Suit};
use super::chance::Chance;
use super::exercise::Exercise;
use super::protocol::{Progress, Proof, Rules};
use super::prover::Hand;
use super::view::{Brian, Event, Scene, Step};
use crate::puzzle::{Cell, Puzzle};

/// One step, and the table after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    pub step: Step,
    pub scene: Scene,
    /// Filled only while the x-ray is on.
    pub xray: Option<Matrix>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    Default,
    Cell(Cell),
    Cut(usize),
}

struct Camera<'a> {
    frames: Vec<Frame>,
    cuts: std::slice::Iter<'a, usize>,
    with_xray: bool,
    xray: Option<Matrix>,
}

/// What Brian cuts when the player leaves it to him.
const DEFAULT_CUT: usize = 1;

impl<'a> Camera<'a> {
    fn new(cuts: &'a [usize], with_xray: bool) -> Self {
        Self { frames: Vec::new(), cuts: cuts.iter(), with_xray, xray: None }
    }
}

impl Brian for Camera<'_> {
    fn watch(&mut self, step: Step, look: &dyn Fn() -> Scene) {
        self.frames.push(Frame { step, scene: look(), xray: self.xray.take() });
    }

    fn cut(&mut self) -> usize {
        self.cuts.next().copied().unwrap_or(DEFAULT_CUT)
    }

    fn xray(&mut self) -> Option<&mut Option<Matrix>> {
        self.with_xray.then_some(&mut self.xray)
    }
}

/// Cuts as a `Camera` does, without keeping pictures.
struct Hurry<W>(W);

impl<W: FnMut(&Step)> Brian for Hurry<W> {
    fn watch(&mut self, step: Step, _: &dyn Fn() -> Scene) {
        self.0(&step);
    }

    fn cut(&mut self) -> usize {
        DEFAULT_CUT
    }
}

impl Exercise {
    /// Every step of it, with the x-ray: the class chose these numbers, so they are no secret.
    pub fn frames(&self, q: usize, chance: &mut dyn Chance) -> Vec<Frame> {
        let mut camera = Camera::new(&[], true);
        // A comparison of unequal numbers simply ends at its reveal.
        self.play::<Suit>(q, chance, &mut camera, Rules::default()).ok();
        camera.frames
    }
}

struct Round {
    start: Progress,
    cell: Option<Cell>,
    cuts: Vec<usize>,
}

pub(crate) struct Playback {
    /// Before the setup, and after it.
    bare: Proof,
    laid: Proof,
    rounds: Vec<Round>,
    /// The round on show, its frames, and where it leads.
    round: usize,
    frames: Vec<Frame>,
    end: Progress,
    at: usize,
    /// The newest step that Brian has seen, in the last of `rounds`.
    newest: usize,
    with_xray: bool,
}

impl Playback {
    pub fn new(proof: Proof) -> Self {
        let mut laid = proof.clone();
        laid.play_round(None, &mut |_: Step| {});
        let setup = Round { start: proof.progress.clone(), cell: None, cuts: Vec::new() };
        let (end, rounds, frames) = (laid.progress.clone(), vec![setup], Vec::new());
        let mut playback = Self {
            bare: proof,
            laid,
            rounds,
            round: 0,
            frames,
            end,
            at: 0,
            newest: 0,
            with_xray: false,
        };
        playback.film();
        playback
    }

    /// Plays the round on show again, with the cuts chosen so far.
    fn film(&mut self) {
        let round = &self.rounds[self.round];
        let mut proof = if round.cell.is_some() { self.laid.clone() } else { self.bare.clone() };
        proof.progress = round.start.clone();
        let mut camera = Camera::new(&round.cuts, self.with_xray);
        proof.play_round(round.cell, &mut camera);
        (self.frames, self.end) = (camera.frames, proof.progress);
    }

    pub fn puzzle(&self) -> &Puzzle {
        self.bare.puzzle()
    }

    pub fn rules(&self) -> Rules {
        self.bare.rules()
    }

    pub fn frame(&self) -> &Frame {
        &self.frames[self.at]
    }

    /// The steps of this round so far, ending with the one on show.
    pub fn round_so_far(&self) -> &[Frame] {
        &self.frames[..=self.at]
    }

    fn progress(&self) -> &Progress {
        if self.at + 1 == self.frames.len() { &self.end } else { &self.rounds[self.round].start }
    }

    pub fn has_passed(&self, cell: Cell) -> bool {
        self.progress().has_passed(cell)
    }

    /// Whether the step on show has been seen before, with more after it.
    pub fn is_in_the_past(&self) -> bool {
        self.round + 1 < self.rounds.len() || self.at < self.newest
    }

    /// The cell that going on from a `Ready` step would check.
    pub fn next_cell(&self, wanted: Option<Cell>) -> Option<Cell> {
        match self.rounds.get(self.round + 1) {
            Some(played) => played.cell,
            None => self.end.next_cell(self.puzzle().size(), wanted),
        }
    }

    pub fn can_xray(&self) -> bool {
        self.bare.xray().is_some()
    }

    /// Agnes's hand, while the x-ray is on.
    pub fn xray(&self) -> Option<&Hand> {
        self.bare.xray().filter(|_| self.with_xray)
    }

    pub fn set_xray(&mut self, on: bool) {
        self.with_xray = on;
        self.film();
    }

    fn is_over(&self) -> bool {
        matches!(self.frame().step.event, Event::Verdict(_))
    }

    /// Goes on one step. False at the verdict.
    pub fn forward(&mut self, choice: Choice) -> bool {
        if self.is_over() {
            return false;
        }
        let is_new = !self.is_in_the_past();
        if self.at + 1 == self.frames.len() {
            if is_new {
                let wanted = if let Choice::Cell(cell) = choice { Some(cell) } else { None };
                let (start, cell) = (self.end.clone(), self.next_cell(wanted));
                self.rounds.push(Round { start, cell, cuts: Vec::new() });
            }
            (self.round, self.at) = (self.round + 1, 0);
            self.film();
        } else {
            if is_new && matches!(self.frame().step.event, Event::Seal(_)) {
                let cut = if let Choice::Cut(cut) = choice { cut } else { DEFAULT_CUT };
                self.rounds[self.round].cuts.push(cut);
                if cut != DEFAULT_CUT {
                    self.film();
                }
            }
            self.at += 1;
        }
        if is_new {
            self.newest = self.at;
        }
        true
    }

    /// Goes back one step. False at the start.
    pub fn back(&mut self) -> bool {
        if self.at == 0 && self.round == 0 {
            return false;
        } else if self.at == 0 {
            self.round -= 1;
            self.film();
            self.at = self.frames.len();
        }
        self.at -= 1;
        true
    }

    pub fn rewind(&mut self) {
        (self.round, self.at) = (0, 0);
        self.film();
    }

    /// Goes to the end of this round and then through up to `cells` more, much faster than step by
    /// step. `see` is shown each step that Brian had not seen before.
    pub fn hurry(&mut self, cells: usize, mut see: impl FnMut(&Step)) {
        if self.round + 1 < self.rounds.len() {
            (self.round, self.at) = (self.rounds.len() - 1, self.newest);
            self.film();
        }
        while self.at + 1 < self.frames.len() {
            let is_new = !self.is_in_the_past();
            self.forward(Choice::Default);
            if is_new {
                see(&self.frame().step);
            }
        }
        if self.is_over() || cells == 0 {
            return;
        }
        let mut proof = self.laid.clone();
        proof.progress = self.end.clone();
        for _ in 0..cells {
            let start = proof.progress.clone();
            let cell = start.next_cell(self.puzzle().size(), None);
            self.rounds.push(Round { start, cell, cuts: Vec::new() });
            if proof.play_round(cell, &mut Hurry(&mut see)).is_some() {
                break;
            }
        }
        self.round = self.rounds.len() - 1;
        self.film();
        self.at = self.frames.len() - 1;
        self.newest = self.at;
    }
}
