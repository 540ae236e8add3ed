//! What a lesson plays with cards: a proof of its grid, or one exercise on chosen numbers.

use std::ops::RangeInclusive;

use serde::Deserialize;

use crate::proof::table::{Choice, Departures, Event};
use crate::proof::{Dice, Excerpt, Exercise, Frame, Hand, Proof, Protocol};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// An exercise tries this many seeds, to find one with which every shuffle moves something.
const MOST_SEEDS: u64 = 500;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Demo {
    /// The id of one of the protocol's exercises. Without one, a proof is played.
    pub exercise: Option<String>,
    /// An exercise's numbers, until the class picks others.
    pub numbers: Vec<usize>,
    /// The arrows that a proof checks first.
    arrows: Vec<Cell>,
    /// Whether it then checks all the others.
    checks_all: bool,
    /// The number that a cheat lays on the last of those arrows.
    lie: Option<Number>,
    without: Option<String>,
    is_simulated: bool,
    /// So that a whole class sees the same cards, and the words can describe them.
    seed: u64,
}

/// Picks one frame of a recording, among those about `cell` in the `part` with this id. `step` says
/// which of those frames, counted from 1. Without a `step`, it picks the last that shows cards
/// being handled.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FrameSelector {
    cell: Option<Cell>,
    part: Option<String>,
    step: Option<usize>,
}

impl FrameSelector {
    pub fn find(&self, frames: &[Frame]) -> Option<usize> {
        let fits = |&index: &usize| {
            let step = &frames[index].step;
            !matches!(step.event, Event::AskForCell | Event::Verdict(_))
                && self.cell.is_none_or(|cell| step.phase.cell == Some(cell))
                && self.part.as_ref().is_none_or(|part| step.phase.part.id == part)
        };
        let mut fitting = (0..frames.len()).filter(fits);
        match self.step {
            Some(step) => fitting.nth(step - 1),
            None => fitting.next_back(),
        }
    }

    /// The frames to play, up to the selected one. They begin after the frame that `earlier`
    /// selects, or else at the start of the round.
    pub fn frames_up_to(&self, frames: &[Frame], earlier: Option<&Self>) -> RangeInclusive<usize> {
        let last = self.find(frames).unwrap_or(0);
        let topic = &frames[last].picture.scene.topic;
        let in_round =
            frames[..last].iter().rev().take_while(|frame| frame.picture.scene.topic == *topic);
        let after =
            earlier.and_then(|selector| selector.find(frames)).map(|stop| (stop + 1).min(last));
        after.unwrap_or(last - in_round.count())..=last
    }
}

/// A shuffle that happens to leave the marks where they were would teach the wrong thing.
fn every_shuffle_shows(frames: &[Frame]) -> bool {
    let top_row = |frame: &Frame| {
        let row = frame.picture.scene.mat.first()?;
        Some(frame.picture.xray.as_ref()?.rows[&row.place].piles.clone())
    };
    let is_a_shuffle = |pair: &&[Frame]| matches!(pair[1].step.event, Event::Deal { .. });
    frames.windows(2).filter(is_a_shuffle).all(|pair| top_row(&pair[0]) != top_row(&pair[1]))
}

impl Demo {
    pub fn exercise_in(&self, protocol: Protocol) -> Option<&'static Exercise> {
        let id = self.exercise.as_ref()?;
        let exercise = protocol.0.exercises().iter().find(|exercise| exercise.id == id);
        Some(exercise.expect("a test plays each lesson"))
    }

    pub fn leaves_something_out(&self) -> bool {
        self.without.is_some()
    }

    pub fn hand(&self, solution: &Grid<Number>) -> Hand {
        let mut hand = Hand::of(solution);
        if let (Some(lie), Some(&arrow)) = (self.lie, self.arrows.last()) {
            hand.0[arrow].number = lie;
        }
        hand
    }

    /// Records every frame, with the x-ray on, because the class has seen the solution.
    pub fn record(
        &self,
        protocol: Protocol,
        puzzle: &Puzzle,
        solution: &Grid<Number>,
    ) -> Vec<Frame> {
        if let Some(exercise) = self.exercise_in(protocol) {
            let size = puzzle.size();
            let recording = |seed| {
                Frame::all_of(size, Dice::seeded(seed).split(), |table| {
                    (exercise.play)(table, size.longer_side(), &self.numbers)
                })
            };
            let mut recordings = (self.seed..self.seed + MOST_SEEDS).map(recording);
            return recordings
                .find(|frames| every_shuffle_shows(frames))
                .unwrap_or_else(|| recording(0));
        }
        let mut dice = Dice::seeded(self.seed);
        let proof = match self.is_simulated {
            true => Proof::simulated(protocol, puzzle, dice.split()),
            false => Proof::new(protocol, puzzle, self.hand(solution), dice.split()),
        };
        let omission = self.without.as_ref().and_then(|name| protocol.omission(name));
        let without = omission.map(|omission| omission.id);
        let then = self.checks_all.then_some(Choice::ReadingOrder);
        let excerpt = Excerpt { arrows: &self.arrows, then, has_xray: true };
        excerpt.record(proof.departing(Departures { without, ..Departures::default() }))
    }
}
