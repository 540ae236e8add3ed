//! The statistical test of zero knowledge. It compares whole proofs on the real table with the same
//! number of proofs by the simulator.
//!
//! Each test compares how often one thing is seen on the two sides. Suppose that both sides follow
//! one distribution. By Hoeffding's inequality, two frequencies out of n trials then differ by more
//! than ε with a probability of at most 2·exp(−n·ε²). We choose ε so that this equals the
//! false-alarm rate divided by the number of tests (Bonferroni's correction). The rate then holds
//! for all the tests together, with no approximation.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use serde::Serialize;

use super::random_brian::RandomBrian;
use super::trials::Audit;
use crate::proof::protocol::{Hand, Proof};
use crate::proof::table::{Event, OddColumns, Reveal, Stage, TableStep};
use crate::puzzle::Cell;

const FALSE_ALARM_RATE: f64 = 1e-4;

/// Only about this many reveals, the first in reading order, get tests of their own. Later ones
/// count only in the pooled tests. This keeps the tally of a very large proof small.
const TESTED_SINGLY: usize = 5000;

/// Leaving out a shuffle of two envelopes changes a frequency by this much. Leaving out a larger
/// shuffle changes it by more. So a test with a higher threshold could miss a leak.
const LEAST_GAP: f64 = 0.5;

#[derive(Clone, Debug, Serialize)]
pub(super) struct Completeness {
    pub passed: bool,
    pub runs: usize,
    pub accepted: usize,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Sampled {
    pub passed: bool,
    /// It found no difference, but had too few runs to be sure of finding one.
    pub inconclusive: bool,
    pub tests: usize,
    pub differences: usize,
    /// The ε of a test on one reveal. Pooled tests have more trials, and so a smaller one.
    pub threshold: f64,
    pub false_alarm_rate: f64,
    pub leaks: BTreeSet<&'static Stage>,
}

/// Identifies a reveal, in whatever order the cells are checked.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct RevealId {
    cell: Cell,
    repeat: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Question {
    /// What does this reveal show?
    Single(RevealId),
    /// How far is that from the reveal before? This catches a shuffle that repeats another.
    Distance(RevealId),
    /// What do all the reveals of this width show? This catches a slight bias.
    Pooled(usize),
}

/// What a step shows, as one of a few answers.
#[derive(Clone, Copy)]
struct Observation {
    answer: usize,
    /// How many answers are possible. An `answer` equal to this means something that the simulator
    /// never shows.
    answers: usize,
    width: usize,
}

impl Observation {
    /// Undoes Brian's cut, as he could himself. Otherwise his random cut would hide a bad shuffle.
    fn of(step: &TableStep, cut: usize) -> Option<Self> {
        match &step.event {
            &Event::Cut { by, envelopes } => {
                Some(Self { answer: (by + cut) % envelopes, answers: envelopes, width: envelopes })
            }
            Event::Reveal(reveal) => Self::of_reveal(reveal, cut),
            _ => None,
        }
    }

    fn of_reveal(reveal: &Reveal, cut: usize) -> Option<Self> {
        let width = reveal.width();
        let mut odd_columns = reveal.odd_columns(0).map(|column| (column + cut) % width);
        let (answer, answers) = match reveal.expected.columns {
            OddColumns::At(_) => return None,
            OddColumns::AnyOne => (odd_columns.next().unwrap_or(0), width),
            // With many odd columns, the answer says which of the last three columns are odd.
            OddColumns::Any(_) => {
                let from_the_end = odd_columns.map(|column| width - 1 - column);
                (from_the_end.filter(|&place| place < 3).map(|place| 1 << place).sum(), 8)
            }
        };
        let answer = if reveal.is_as_expected() { answer } else { answers };
        Some(Self { answer, answers, width })
    }
}

#[derive(Default)]
struct Tally {
    /// For each question, how often each answer came.
    answers: BTreeMap<(Question, &'static Stage), Vec<usize>>,
    accepted: usize,
}

impl Tally {
    /// Counts over all the audit's runs. `proof` makes the proof for a run.
    fn of(audit: &Audit, singly: &BTreeSet<Cell>, proof: impl Fn(usize) -> Proof + Sync) -> Self {
        let add = |mut tally: Self, run| {
            tally.add_proof(audit, run, proof(run), singly);
            tally
        };
        let runs = (0..audit.runs).into_par_iter().with_min_len(16);
        let runs = runs.take_any_while(|_| (audit.proceed)());
        runs.fold(Self::default, add).reduce(Self::default, Self::joined)
    }

    fn count(&mut self, stage: &'static Stage, question: Question, answer: usize, answers: usize) {
        let counts = self.answers.entry((question, stage)).or_default();
        counts.resize(counts.len().max(answers + 1), 0);
        counts[answer] += 1;
    }

    fn add_proof(&mut self, audit: &Audit, run: usize, mut proof: Proof, singly: &BTreeSet<Cell>) {
        let mut cut = 0;
        let mut previous = 0;
        let watch = |step: &TableStep| {
            if let Event::Deal { cut: made, .. } = step.event {
                cut = made;
            } else if let Event::WashMat | Event::Sort(_) | Event::SkipShuffle = step.event {
                cut = 0;
            }
            let Some(Observation { answer, answers, width }) = Observation::of(step, cut) else {
                return;
            };
            let stage = step.phase.stage();
            self.count(stage, Question::Pooled(width), answer, answers);
            if let Some(cell) = step.phase.cell.filter(|cell| singly.contains(cell)) {
                let id = RevealId { cell, repeat: step.phase.repeat.number };
                let distance = (answer + answers - previous % answers) % answers;
                self.count(stage, Question::Single(id), answer, answers);
                self.count(stage, Question::Distance(id), distance, answers);
            }
            previous = answer;
        };
        let verdict =
            proof.run(&mut RandomBrian { dice: audit.brians_dice(run), first: None, watch });
        self.accepted += usize::from(verdict.is_accepted());
    }

    fn joined(mut self, other: Self) -> Self {
        for (question, counts) in other.answers {
            let ours = self.answers.entry(question).or_default();
            ours.resize(ours.len().max(counts.len()), 0);
            ours.iter_mut().zip(counts).for_each(|(ours, theirs)| *ours += theirs);
        }
        Self { accepted: self.accepted + other.accepted, ..self }
    }
}

/// The cells whose reveals each get tests of their own.
fn cells_tested_singly(audit: &Audit) -> BTreeSet<Cell> {
    let mut cells = BTreeSet::new();
    let mut reveals = 0;
    let mut proof = audit.simulated_proof(0);
    while reveals < TESTED_SINGLY {
        let mut note = |step: &TableStep| {
            if Observation::of(step, 0).is_some() {
                cells.extend(step.phase.cell);
                reveals += 1;
            }
        };
        if proof.play_round(&mut note).is_some() {
            break;
        }
    }
    cells
}

/// The real proofs are honest ones, so they measure completeness too.
pub(super) fn compare(audit: &Audit) -> (Completeness, Sampled) {
    let singly = cells_tested_singly(audit);
    let real = Tally::of(audit, &singly, |run| audit.real_proof(Hand::of(audit.solution), run));
    let simulated = Tally::of(audit, &singly, |run| audit.simulated_proof(run));

    let tests: usize = simulated.answers.values().map(Vec::len).sum();
    let threshold = |trials: usize| {
        ((2.0 * tests.max(1) as f64 / FALSE_ALARM_RATE).ln() / trials as f64).sqrt()
    };
    let mut leaks = BTreeSet::new();
    let mut differences = 0;
    for (key @ (_, stage), expected) in &simulated.answers {
        let trials: usize = expected.iter().sum();
        for (answer, &expected) in expected.iter().enumerate() {
            let seen = real.answers.get(key).and_then(|counts| counts.get(answer)).unwrap_or(&0);
            if seen.abs_diff(expected) as f64 / trials as f64 > threshold(trials) {
                leaks.insert(*stage);
                differences += 1;
            }
        }
    }

    let threshold = threshold(audit.runs).min(1.0);
    let sampled = Sampled {
        passed: differences == 0,
        inconclusive: differences == 0 && tests > 0 && threshold >= LEAST_GAP,
        tests,
        differences,
        threshold,
        false_alarm_rate: FALSE_ALARM_RATE,
        leaks,
    };
    let accepted = real.accepted;
    (Completeness { passed: accepted == audit.runs, runs: audit.runs, accepted }, sampled)
}
