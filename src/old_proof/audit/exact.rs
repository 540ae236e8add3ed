//! Zero knowledge, exactly: at small sizes, every input to each subprotocol with every outcome of
//! its shuffles must show Brian each sequence of reveals as often as the simulator does.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::old_proof::cards::{Matrix, Suit, Unknown};
use crate::old_proof::exercise::{Exercise, lists};
use crate::old_proof::odometer::Odometer;
use crate::old_proof::protocol::Rules;
use crate::old_proof::simulator::Backing;
use crate::old_proof::view::{Event, Stage, Step};

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Exact {
    pub passed: bool,
    pub inputs: usize,
    pub outcomes: usize,
    pub leaking_inputs: usize,
    pub leaks: Vec<Stage>,
}

/// All the inputs of one size, which Brian must not be able to tell apart.
fn families() -> Vec<(Stage, usize, Vec<Exercise>)> {
    let copies = (2..=6).map(|q| (Stage::Copy, q, (0..q).map(Exercise::Copy).collect()));
    let sets = [(2, 4), (3, 2), (3, 3), (4, 2)]
        .map(|(q, p)| (Stage::SetSize, q, lists(q, p).map(Exercise::SetSize).collect()));
    let bits = |list: Vec<usize>| Exercise::Sum(list.into_iter().map(|bit| bit == 1).collect());
    let sums = (2..=5).map(|q| (Stage::Sum, q, lists(2, q as u32).map(bits).collect()));
    // Zero knowledge is claimed for accepted proofs, so only equal numbers are compared.
    let comparisons =
        (2..=5).map(|q| (Stage::Compare, q, (0..q).map(|x| Exercise::Compare(x, x)).collect()));
    let washes = [(2, 1), (2, 2), (4, 1)]
        .map(|(q, t)| (Stage::Recycle, q, lists(q, t).map(Exercise::Wash).collect()));
    copies.chain(sets).chain(sums).chain(comparisons).chain(washes).collect()
}

/// How many outcomes give each sequence of reveals.
fn distribution<H: Backing>(
    exercise: &Exercise,
    q: usize,
    without: Option<Stage>,
) -> BTreeMap<Vec<Matrix>, usize> {
    let mut counts = BTreeMap::new();
    Odometer::every_outcome(|chance| {
        let mut reveals = Vec::new();
        let mut note = |step: Step| {
            if let Event::Reveal { rows, .. } = step.event {
                reveals.push(rows);
            }
        };
        // A rejection would show in the reveals, as a sequence that the simulator never gives.
        exercise.play::<H>(q, chance, &mut note, Rules { without, ..Rules::default() }).ok();
        *counts.entry(reveals).or_default() += 1;
    });
    counts
}

pub(super) fn compare(without: Option<Stage>) -> Exact {
    let mut exact = Exact::default();
    for (stage, q, inputs) in families() {
        // The simulator has nothing to shuffle, so only its draws need going through.
        let simulated = distribution::<Unknown>(&inputs[0], q, Some(stage));
        let draws: usize = simulated.values().sum();
        for input in &inputs {
            let real = distribution::<Suit>(input, q, without);
            let outcomes: usize = real.values().sum();
            let is_as_often = |(reveals, count): (&Vec<Matrix>, &usize)| {
                simulated.get(reveals).is_some_and(|drawn| drawn * outcomes == count * draws)
            };
            (exact.inputs, exact.outcomes) = (exact.inputs + 1, exact.outcomes + outcomes);
            if !real.iter().all(is_as_often) {
                exact.leaking_inputs += 1;
                exact.leaks.push(stage);
            }
        }
    }
    exact.leaks.dedup();
    Exact { passed: exact.leaks.is_empty(), ..exact }
}
