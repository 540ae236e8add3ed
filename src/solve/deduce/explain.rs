//! A whole solution, as one hint after another.

use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::technique::Grade;
use super::wording::{SolvingStep, describe_route};
use crate::puzzle::{Grid, Number, Puzzle};
use crate::solve::GiveUp;

pub(crate) struct Explanation {
    pub steps: Vec<SolvingStep>,
    /// None if the techniques do not finish the puzzle.
    pub grade: Option<Grade>,
    /// The effort of all the steps.
    pub score: usize,
}

/// Solves the puzzle step by step. `solution` is any one of its solutions. It only saves time, and
/// no step uses it as a reason.
pub(crate) fn explain(puzzle: &Puzzle, solution: &Grid<Number>, give_up: GiveUp) -> Explanation {
    let mut reasoner = Reasoner::new(puzzle);
    let mut from = SolvingState::start(puzzle, solution);
    let mut steps = Vec::new();
    while from.is_filled.contains(&false) && !give_up() {
        let Some(route) = reasoner.route(&mut from, usize::MAX, give_up) else { break };
        let route_steps = describe_route(&mut reasoner, &route, &mut from.candidates);
        if route_steps.is_empty() {
            break;
        }
        // On the way to one number a route may settle others.
        for &(cell, left) in route_steps.iter().flat_map(|step| &step.page.changes) {
            from.is_filled[puzzle.size().index_of(cell)] |= left.is_single();
        }
        steps.extend(route_steps);
    }
    let hardest = steps.iter().map(|step| step.technique.grade()).max().unwrap_or(Grade::Easy);
    let score = steps.iter().map(|step| step.effort()).sum();
    Explanation { steps, grade: (!from.is_filled.contains(&false)).then_some(hardest), score }
}
