//! A whole proof, played round by round until its verdict.

use std::sync::Arc;

use super::card_protocol::{Progress, Protocol, Rounds};
use super::hand::{Hand, lowest_numbers};
use super::notebook::{Finding, Notebook, Omission};
use crate::proof::table::{
    AlwaysChoosing, Brian, Chance, Checklist, Choice, Departures, Picture, Rejection, Status,
    Table, TableState, TableStep, Verdict,
};
use crate::puzzle::{Cell, Puzzle};

#[derive(Clone)]
pub(crate) struct Proof {
    protocol: Protocol,
    puzzle: Arc<Puzzle>,
    hand: Arc<Hand>,
    departures: Departures,
    rounds: Box<dyn Rounds>,
    state: TableState,
    verdict: Option<Verdict>,
    rejection: Option<Rejection>,
}

impl Proof {
    pub fn new(protocol: Protocol, puzzle: &Puzzle, hand: Hand, chance: Box<dyn Chance>) -> Self {
        Self {
            protocol,
            puzzle: Arc::new(puzzle.clone()),
            hand: Arc::new(hand),
            departures: Departures::default(),
            rounds: protocol.0.rounds(),
            state: TableState::new(puzzle.size(), chance),
            verdict: None,
            rejection: None,
        }
    }

    /// The simulator's proof, made from the puzzle alone. It lays the true clues, as anyone could.
    /// Its other cards only fill the slots, and their suits are never used.
    pub fn simulated(protocol: Protocol, puzzle: &Puzzle, chance: Box<dyn Chance>) -> Self {
        let hand = Hand::of(&lowest_numbers(puzzle));
        let proof = Self::new(protocol, puzzle, hand, chance);
        Self { state: proof.state.simulated(), ..proof }
    }

    pub fn departing(self, departures: Departures) -> Self {
        Self { departures, state: self.state.departing(departures), ..self }
    }

    pub fn protocol(&self) -> Protocol {
        self.protocol
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn shared_puzzle(&self) -> Arc<Puzzle> {
        Arc::clone(&self.puzzle)
    }

    pub fn departures(&self) -> Departures {
        self.departures
    }

    /// Agnes's secret. The simulator has none.
    pub fn hand(&self) -> Option<&Hand> {
        (!self.state.is_simulated()).then_some(&self.hand)
    }

    /// Turns the x-ray on or off for whoever watches the next rounds.
    pub fn hand_over_xray(&mut self, is_on: bool) {
        self.state.hand_over_xray(is_on);
    }

    /// The table as it lies between two rounds.
    pub fn picture(&self) -> Picture {
        self.state.picture()
    }

    pub fn checklist(&self) -> &Checklist {
        self.state.checklist()
    }

    pub fn rejection(&self) -> Option<&Rejection> {
        self.rejection.as_ref()
    }

    /// Plays the next round, and returns the verdict once there is one.
    pub fn play_round(&mut self, brian: &mut dyn Brian) -> Option<Verdict> {
        if self.verdict.is_none() {
            let choice = brian.choose(self.state.checklist());
            let mut table = Table::new(&mut self.state, brian);
            let outcome = self.rounds.play_round(&mut table, &self.puzzle, &self.hand, choice);
            if outcome != Ok(Progress::GoesOn) {
                self.rejection = outcome.err();
                self.verdict = Some(table.conclude(self.rejection.as_ref()));
            }
        }
        self.verdict
    }

    pub fn run(&mut self, brian: &mut dyn Brian) -> Verdict {
        loop {
            if let Some(verdict) = self.play_round(brian) {
                return verdict;
            }
        }
    }

    /// Plays until `arrow` has been checked, with nobody watching. Returns whether it passed.
    pub fn passes_at(&mut self, arrow: Cell) -> bool {
        let mut brian = AlwaysChoosing(Choice::Cell(arrow), |_: &TableStep| {});
        while self.checklist().status(arrow) == Status::Waiting && self.verdict.is_none() {
            self.play_round(&mut brian);
        }
        self.rejection.is_none()
    }

    /// Plays to the end without a precaution, and returns all that this gives away.
    pub fn findings_without(self, omission: &'static Omission) -> Vec<Finding> {
        let puzzle = self.shared_puzzle();
        let mut notebook = Notebook::new(&puzzle, omission);
        let mut findings = Vec::new();
        let note = |step: &TableStep| findings.extend(notebook.see(&puzzle, step));
        let departures = Departures { without: Some(omission.id), ..self.departures };
        self.departing(departures).run(&mut AlwaysChoosing(Choice::Suggested, note));
        findings
    }

    /// Plays to the end in reading order, with nobody watching.
    #[cfg(test)]
    pub fn run_unwatched(&mut self) -> Verdict {
        self.run(&mut |_: &TableStep| {})
    }

    #[cfg(test)]
    pub fn has_every_card(&self) -> bool {
        self.state.has_every_card()
    }
}
