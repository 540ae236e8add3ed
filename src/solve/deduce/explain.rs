//! A whole solution, as one hint after another.

use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::technique::Grade;
use super::telling::{Step, tell};
use super::trail::Replayable;
use crate::puzzle::{Grid, Number, Puzzle};
use crate::solve::{GiveUp, candidates};

pub(crate) struct Explanation {
    pub steps: Vec<Step>,
    /// None if the techniques do not finish the puzzle.
    pub grade: Option<Grade>,
    /// The effort of all the steps.
    pub score: usize,
}

/// `solution` is any solution of the puzzle. No step relies on it.
pub(crate) fn explain(puzzle: &Puzzle, solution: &Grid<Number>, give_up: GiveUp) -> Explanation {
    let mut reasoner = Reasoner::new(puzzle);
    let is_filled = puzzle.clues().values().iter().map(Option::is_some).collect();
    let mut from = SolvingState {
        candidates: candidates::initial(puzzle),
        is_filled,
        solution: solution.values(),
    };
    let mut steps = Vec::new();
    while from.is_filled.contains(&false) && !give_up() {
        let Some(route) = reasoner.route(&mut from, usize::MAX, give_up) else { break };
        steps.extend(tell(&mut reasoner, &route, &mut from.candidates));
        // On the way to one number a route may settle others.
        route.deductions.iter().map(Replayable::target).chain([route.cell]).for_each(|cell| {
            from.is_filled[cell] |= from.candidates[cell].is_single();
        });
    }
    let hardest = steps.iter().map(|step| step.technique.grade()).max().unwrap_or(Grade::Easy);
    let score = steps.iter().map(|step| step.effort).sum();
    Explanation { steps, grade: (!from.is_filled.contains(&false)).then_some(hardest), score }
}
