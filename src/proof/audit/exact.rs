//! The exact test of zero knowledge. For each of a protocol's small cases, it goes through every
//! outcome of the shuffles. Brian must see each sequence of reveals with the same probability as
//! from the simulator.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use rayon::prelude::*;
use serde::Serialize;

use super::trials::Audit;
use crate::proof::protocol::{Protocol, SmallCase};
use crate::proof::table::{
    AllOutcomes, Brian, Departures, Event, Pile, Stage, Table, TableState, TableStep, View,
};
use crate::puzzle::Size;

/// Each small case is run once for each of these cuts by Brian.
const CUTS: [usize; 2] = [0, 1];

/// The grid of a small case: a few cells in a row.
const CELLS: usize = 8;

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Exact {
    pub passed: bool,
    pub inputs: usize,
    pub outcomes: usize,
    pub leaking_inputs: usize,
    pub leaks: BTreeSet<&'static Stage>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sighting {
    Pile(Pile),
    EndOfRow,
    EndOfReveal,
    Cut(usize),
}

struct Witness {
    cut: usize,
    sightings: Vec<Sighting>,
}

impl Brian for Witness {
    fn watch(&mut self, step: &TableStep, _: &View) {
        match &step.event {
            Event::Reveal(reveal) => {
                for row in &reveal.rows {
                    self.sightings.extend(row.iter().copied().map(Sighting::Pile));
                    self.sightings.push(Sighting::EndOfRow);
                }
                self.sightings.push(Sighting::EndOfReveal);
            }
            &Event::Cut { by, .. } => self.sightings.push(Sighting::Cut(by)),
            _ => {}
        }
    }

    fn cut(&mut self, envelopes: usize) -> usize {
        self.cut.min(envelopes - 1)
    }
}

/// How many outcomes give each sequence of sightings.
struct Distribution(BTreeMap<Vec<Sighting>, usize>);

impl Distribution {
    fn of(case: &SmallCase, cut: usize, prepare: impl Fn(TableState) -> TableState) -> Self {
        let mut counts = BTreeMap::new();
        AllOutcomes::for_each(|chance| {
            let mut state = prepare(TableState::new(Size::clamped(1, CELLS), chance));
            let mut witness = Witness { cut, sightings: Vec::new() };
            // The result can be ignored. A rejection shows as reveals that the simulator never
            // gives.
            case(&mut Table::new(&mut state, &mut witness)).ok();
            *counts.entry(witness.sightings).or_default() += 1;
        });
        Self(counts)
    }

    fn outcomes(&self) -> usize {
        self.0.values().sum()
    }

    fn is_like(&self, other: &Self) -> bool {
        let ours = self.outcomes();
        let theirs = other.outcomes();
        self.0.iter().all(|(sightings, count)| {
            other.0.get(sightings).is_some_and(|other_count| other_count * ours == count * theirs)
        })
    }
}

/// What one small case has shown.
struct CaseResult {
    outcomes: usize,
    leaks: bool,
}

/// How often [`compare`] asks whether to proceed.
pub(super) fn cases(protocol: Protocol) -> usize {
    protocol.0.small_cases().iter().map(|family| family.cases.len()).sum()
}

pub(super) fn compare(audit: &Audit) -> Exact {
    let unshuffled = Departures { skips_every_shuffle: true, ..Departures::default() };
    let departures = Departures { without: audit.without, ..Departures::default() };
    let mut exact = Exact::default();
    for family in audit.protocol.0.small_cases() {
        let simulated = OnceLock::new();
        let simulate = || {
            Distribution::of(&family.cases[0], 0, |state| state.simulated().departing(unshuffled))
        };
        let try_case = |case: &SmallCase| {
            let real =
                CUTS.map(|cut| Distribution::of(case, cut, |state| state.departing(departures)));
            CaseResult {
                outcomes: real.iter().map(Distribution::outcomes).sum(),
                leaks: !real.iter().all(|real| real.is_like(simulated.get_or_init(simulate))),
            }
        };
        let cases = family.cases.par_iter().take_any_while(|_| (audit.proceed)());
        for result in cases.map(try_case).collect::<Vec<CaseResult>>() {
            exact.inputs += 1;
            exact.outcomes += result.outcomes;
            if result.leaks {
                exact.leaking_inputs += 1;
                exact.leaks.insert(family.stage);
            }
        }
    }
    Exact { passed: exact.leaks.is_empty(), ..exact }
}
