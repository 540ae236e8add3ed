//! Zero knowledge, by sample: whole proofs on the real table against as many by the simulator.
//!
//! Each test compares how often one thing is seen on the two sides. If both follow one
//! distribution, Hoeffding's inequality bounds the chance that two frequencies out of n trials
//! differ by more than ε by 2·exp(−n·ε²). With ε set to make that the false-alarm rate over the
//! number of tests (Bonferroni), the rate holds for all of them together, with no approximation.

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::Serialize;

use super::{Audit, fair};
use crate::old_proof::cards::{Matrix, Suit};
use crate::old_proof::protocol::Proof;
use crate::old_proof::prover::Hand;
use crate::old_proof::sheet::position_shown;
use crate::old_proof::view::{Event, Stage, Step};

const FALSE_ALARM_RATE: f64 = 1e-4;

/// Reveals past this many are only tested in the pools, which keeps a vast proof's tally small.
const TESTED_SINGLY: usize = 5000;

#[derive(Clone, Debug, Serialize)]
pub(super) struct Sampled {
    pub passed: bool,
    pub tests: usize,
    pub differences: usize,
    /// The ε of a test on one reveal. Pooled tests have more trials, and so a smaller one.
    pub threshold: f64,
    pub false_alarm_rate: f64,
    pub leaks: Vec<Stage>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Question {
    /// What does the proof's nth reveal show?
    Single(usize),
    /// How far is that from the reveal before? This catches a shuffle that repeats another.
    Distance(usize),
    /// What do all the reveals of one stage and width show? This catches a slight bias.
    Pooled(usize),
}

#[derive(Default)]
struct Tally {
    /// For each question, how often each answer came.
    answers: BTreeMap<(Stage, Question), Vec<usize>>,
    accepted: usize,
}

/// A reveal as one of a few answers, and how many there can be. For a wash it is the last cards.
fn answer(stage: Stage, rows: &Matrix) -> (usize, usize) {
    if stage == Stage::Recycle {
        let last_cards = rows[0].iter().rev().take(3);
        return (
            last_cards.fold(0, |bits, pile| 2 * bits + usize::from(pile.top == Suit::Heart)),
            8,
        );
    }
    (position_shown(stage, rows).unwrap_or(0), rows[0].len())
}

impl Tally {
    fn with(mut self, mut proof: Proof) -> Self {
        let (mut nth, mut previous) = (0, 0);
        let verdict = proof.run(&mut |Step { stage, event, .. }: Step| {
            let Event::Reveal { rows, .. } = event else { return };
            let (answer, width) = answer(stage, &rows);
            let singly = [
                (Question::Single(nth), answer),
                (Question::Distance(nth), (answer + width - previous % width) % width),
            ];
            let pooled = (Question::Pooled(rows[0].len()), answer);
            for (question, answer) in
                singly.into_iter().filter(|_| nth < TESTED_SINGLY).chain([pooled])
            {
                self.answers.entry((stage, question)).or_insert_with(|| vec![0; width])[answer] +=
                    1;
            }
            (nth, previous) = (nth + 1, answer);
        });
        self.accepted += usize::from(verdict.is_accepted());
        self
    }

    fn joined(mut self, other: Self) -> Self {
        for (question, counts) in other.answers {
            let ours = self.answers.entry(question).or_insert_with(|| vec![0; counts.len()]);
            ours.iter_mut().zip(counts).for_each(|(ours, theirs)| *ours += theirs);
        }
        Self { accepted: self.accepted + other.accepted, ..self }
    }
}

/// Also gives how many of the real proofs were accepted.
pub(super) fn compare(audit: &Audit) -> (usize, Sampled) {
    let tally = |proof: &(dyn Fn(usize) -> Proof + Sync)| {
        let runs =
            (0..audit.runs).into_par_iter().with_min_len(16).take_any_while(|_| (audit.proceed)());
        runs.map(proof).fold(Tally::default, Tally::with).reduce(Tally::default, Tally::joined)
    };
    let real = tally(&|run| audit.proof(Hand::of(audit.solution), run));
    let simulated = tally(&|run| Proof::simulated(audit.puzzle, fair(!audit.seed_of(run))));

    let tests: usize = simulated.answers.values().map(Vec::len).sum();
    let threshold =
        |trials: usize| ((2.0 * tests as f64 / FALSE_ALARM_RATE).ln() / trials as f64).sqrt();
    let mut leaks = Vec::new();
    for (key @ (stage, _), expected) in &simulated.answers {
        let trials: usize = expected.iter().sum();
        for (answer, &expected) in expected.iter().enumerate() {
            let seen = real.answers.get(key).map_or(0, |counts| counts[answer]);
            if seen.abs_diff(expected) as f64 / trials as f64 > threshold(trials) {
                leaks.push(*stage);
            }
        }
    }
    let differences = leaks.len();
    leaks.dedup();
    let (threshold, false_alarm_rate) = (threshold(audit.runs).min(1.0), FALSE_ALARM_RATE);
    (
        real.accepted,
        Sampled {
            passed: differences == 0,
            tests,
            differences,
            threshold,
            false_alarm_rate,
            leaks,
        },
    )
}
