//! Checking the three properties of a zero-knowledge proof on the running engine.
//!
//! Nothing here is told where a leak might be. A shuffle that is left out or biased is found by
//! measuring what Brian sees.

mod exact;
mod sampled;
#[cfg(test)]
mod tests;

use rayon::prelude::*;
use serde::Serialize;

use super::chance::{Chance, Dice};
use super::protocol::{Proof, Rules};
use super::prover::{Forgery, Hand, Lay};
use super::view::{Stage, Step};
use crate::puzzle::words::{all_of, count, thousands};
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use exact::Exact;
use sampled::Sampled;

pub(crate) struct Audit<'a> {
    pub puzzle: &'a Puzzle,
    pub solution: &'a Grid<Number>,
    pub runs: usize,
    pub without: Option<Stage>,
    /// Each proof's dice are seeded from this and the proof's number.
    pub seed: u64,
    /// The real table's dice, given a seed. Tests put loaded ones here.
    pub dice: fn(u64) -> Box<dyn Chance>,
    /// Called before each proof. False cuts the audit short, and its report is then worthless.
    pub proceed: &'a (dyn Fn() -> bool + Sync),
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Report {
    pub passed: bool,
    completeness: Completeness,
    soundness: Soundness,
    zero_knowledge_exact: Exact,
    zero_knowledge_sampled: Sampled,
}

#[derive(Clone, Debug, Serialize)]
struct Completeness {
    passed: bool,
    runs: usize,
    accepted: usize,
}

#[derive(Clone, Debug, Serialize)]
struct Soundness {
    passed: bool,
    changed_numbers: usize,
    forgeries: usize,
    rejected: usize,
}

fn fair(seed: u64) -> Box<dyn Chance> {
    Box::new(Dice::seeded(seed))
}

impl<'a> Audit<'a> {
    /// With as many runs as take a second or two, within reason.
    pub fn new(puzzle: &'a Puzzle, solution: &'a Grid<Number>, seed: u64) -> Self {
        let b = puzzle.size().longer_side();
        let runs = (10_000_000 / (puzzle.size().area() * b * b)).clamp(100, 3000);
        Self { puzzle, solution, runs, without: None, seed, dice: fair, proceed: &|| true }
    }

    fn seed_of(&self, proof: usize) -> u64 {
        self.seed.rotate_left(32).wrapping_add(proof as u64)
    }

    /// How often `proceed` will be called.
    pub fn proofs(&self) -> usize {
        2 * self.runs + self.lies().len()
    }

    fn proof(&self, hand: Hand, number: usize) -> Proof {
        let rules = Rules { without: self.without, ..Rules::default() };
        Proof::new(self.puzzle, hand, (self.dice)(self.seed_of(number)), rules)
    }

    /// Every other number on every cell, and every forgery of every cell. All are wrong: no arrow
    /// sees its own cell, so changing just one number always breaks that cell's arrow.
    fn lies(&self) -> Vec<(Cell, Lay)> {
        let b = self.puzzle.size().longer_side();
        let lies_on = |cell: Cell| {
            let truth = self.solution[cell];
            let changes = (0..b as Number)
                .filter(move |&number| number != truth)
                .map(|number| Lay { number, forgery: None });
            let forgeries = Forgery::all(b)
                .into_iter()
                .map(move |forgery| Lay { number: truth, forgery: Some(forgery) });
            changes.chain(forgeries).map(move |lay| (cell, lay))
        };
        self.puzzle.cells().flat_map(lies_on).collect()
    }

    fn soundness(&self) -> Soundness {
        let lies = self.lies();
        let is_rejected = |&(index, &(cell, lay)): &(usize, &(Cell, Lay))| {
            (self.proceed)() && {
                let mut hand = Hand::of(self.solution);
                hand.0[cell] = lay;
                // The stage counts too, or the comparison would cover for a missing check of clues.
                let expected = match (self.puzzle.clue(cell), lay.forgery) {
                    (Some(_), _) => Stage::Setup,
                    (None, Some(_)) => Stage::Copy,
                    (None, None) => Stage::Compare,
                };
                let verdict = self.proof(hand, self.runs + index).run(&mut |_: Step| {});
                verdict.rejection.is_some_and(|rejection| rejection.stage == expected)
            }
        };
        let rejected = lies.par_iter().enumerate().filter(is_rejected).count();
        let forgeries = lies.iter().filter(|lie| lie.1.forgery.is_some()).count();
        Soundness {
            passed: rejected == lies.len(),
            changed_numbers: lies.len() - forgeries,
            forgeries,
            rejected,
        }
    }

    pub fn run(&self) -> Report {
        let (accepted, zero_knowledge_sampled) = sampled::compare(self);
        let completeness =
            Completeness { passed: accepted == self.runs, runs: self.runs, accepted };
        let (soundness, zero_knowledge_exact) = (self.soundness(), exact::compare(self.without));
        let passed = completeness.passed
            && soundness.passed
            && zero_knowledge_exact.passed
            && zero_knowledge_sampled.passed;
        Report { passed, completeness, soundness, zero_knowledge_exact, zero_knowledge_sampled }
    }
}

impl Report {
    /// Each check's name, whether it passed, and what it found.
    pub fn findings(&self) -> [(&'static str, bool, String); 4] {
        let Self {
            completeness,
            soundness,
            zero_knowledge_exact: exact,
            zero_knowledge_sampled: sampled,
            ..
        } = self;
        let leaks = |stages: &[Stage]| match stages {
            [] => String::new(),
            _ => format!(" Leak in: {}.", all_of(stages.iter().map(|stage| stage.name()))),
        };
        let complete = format!(
            "{} of {} were accepted.",
            thousands(completeness.accepted),
            count(completeness.runs, "honest proof")
        );
        let sound = format!(
            "{} of {} were rejected at the right stage: every change of one number ({}), and every forgery of one cell ({}).",
            thousands(soundness.rejected),
            count(soundness.changed_numbers + soundness.forgeries, "lie"),
            thousands(soundness.changed_numbers),
            thousands(soundness.forgeries)
        );
        let exactly = format!(
            "For {} of {} small inputs, over {} shuffle outcomes, the reveals fall exactly as the simulator's do.{}",
            exact.inputs - exact.leaking_inputs,
            exact.inputs,
            thousands(exact.outcomes),
            leaks(&exact.leaks)
        );
        let by_sample = format!(
            "{} of {} frequencies differ from the simulator's in {} each. A gap of {:.1} points in one reveal counts as a \
             difference. The chance of any false alarm among them all is below {}%.{}",
            thousands(sampled.differences),
            thousands(sampled.tests),
            count(completeness.runs, "proof"),
            100.0 * sampled.threshold,
            100.0 * sampled.false_alarm_rate,
            if sampled.passed && sampled.threshold > 0.5 {
                " So few runs can show next to nothing.".into()
            } else {
                leaks(&sampled.leaks)
            }
        );
        [
            ("Completeness", completeness.passed, complete),
            ("Soundness", soundness.passed, sound),
            ("Zero knowledge, exact", exact.passed, exactly),
            ("Zero knowledge, sampled", sampled.passed, by_sample),
        ]
    }
}
