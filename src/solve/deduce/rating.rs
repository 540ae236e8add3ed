//! How hard a puzzle is, measured by a solve in which every argument is a step of its own.
//!
//! The generator chooses among its puzzles by these steps. So they do not depend on how hints join
//! or word their steps: a better hint must not change the puzzle that a seed gives.

use super::inference::{Aim, Inference, reach, unrevised};
use super::reasoner::Reasoner;
use super::route::{Route, SolvingState};
use super::suppose::Deduction;
use super::technique::{Grade, Technique};
use super::trail::Replayable;
use crate::puzzle::{Grid, Number, NumberSet, Puzzle};
use crate::solve::GiveUp;

pub(crate) struct Rating {
    pub steps: Vec<RatedStep>,
    /// None if the techniques do not finish the puzzle.
    pub grade: Option<Grade>,
    /// The effort of all the steps.
    pub score: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct RatedStep {
    pub technique: Technique,
    /// For a supposition, how many deductions lead to its contradiction.
    pub links: usize,
}

/// `solution` is any one of the puzzle's solutions. It only saves time, and no step uses it as a
/// reason.
pub(crate) fn rate(puzzle: &Puzzle, solution: &Grid<Number>, give_up: GiveUp) -> Rating {
    let mut state = SolvingState::start(puzzle, solution);
    let inferences = single_inferences(puzzle, &mut state, give_up);
    let rated = |it: &Inference| RatedStep { technique: it.technique, links: it.links().len() };
    let hardest = inferences.iter().map(|it| it.technique.grade()).max().unwrap_or(Grade::Easy);
    Rating {
        steps: inferences.iter().map(rated).collect(),
        grade: state.is_solved().then_some(hardest),
        score: inferences.iter().map(Inference::effort).sum(),
    }
}

/// Solves from `state` as far as the techniques go.
pub(super) fn single_inferences(
    puzzle: &Puzzle,
    state: &mut SolvingState,
    give_up: GiveUp,
) -> Vec<Inference> {
    let mut reasoner = Reasoner::new(puzzle);
    let mut all = Vec::new();
    while !state.is_solved() && !give_up() {
        let Some(route) = reasoner.route(state, usize::MAX, give_up) else { break };
        let inferences = follow(&mut reasoner, &route, &mut state.candidates);
        if inferences.is_empty() {
            break;
        }
        // On the way to one number a route may settle others.
        for &(cell, left) in inferences.iter().flat_map(|inference| &inference.changes) {
            state.is_filled[cell] |= left.is_single();
        }
        all.extend(inferences);
    }
    all
}

/// The inferences of a route, which are applied to `candidates`. Each includes everything that its
/// argument proves.
fn follow(reasoner: &mut Reasoner, route: &Route, candidates: &mut [NumberSet]) -> Vec<Inference> {
    if route.deductions.is_empty() {
        return vec![Inference::short_ray(route.cell, candidates)];
    }
    let mut needed = candidates.to_vec();
    let mut inferences = Vec::new();
    for deduction in &route.deductions {
        let before = needed.clone();
        deduction.replay(reasoner, &mut needed).ok();
        let cell = deduction.target();
        match deduction {
            _ if candidates[cell].is_within(needed[cell]) => {}
            Deduction::Link(link) => {
                let (ray_map, aim) = (&reasoner.ray_map, Aim::Narrow(cell, needed[cell]));
                inferences.extend(reach(ray_map, link.rule, aim, candidates, |_| true, &unrevised));
            }
            Deduction::Supposition(supposition) => {
                let found =
                    Inference::supposed(reasoner, supposition, &before, candidates, &unrevised);
                inferences.extend(found.inspect(|inference| inference.apply(candidates)));
            }
        }
        // An earlier step may have removed more than the route planned, so that this argument no
        // longer applies. The next route continues from here.
        if !candidates[cell].is_within(needed[cell]) {
            break;
        }
    }
    inferences
}
