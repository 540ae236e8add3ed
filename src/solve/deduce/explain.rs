//! A whole solution, as one hint after another.

use super::plan::Plan;
use super::rating::{Rating, rate};
use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::technique::Grade;
use super::wording::SolvingStep;
use crate::puzzle::{Grid, Number, Puzzle};
use crate::solve::GiveUp;

pub(crate) struct Explanation {
    pub steps: Vec<SolvingStep>,
    /// None if the techniques do not finish the puzzle.
    pub grade: Option<Grade>,
    /// The score of the puzzle's [`Rating`].
    pub score: usize,
}

/// Solves the puzzle step by step. `solution` is any one of its solutions. It only saves time, and
/// no step uses it as a reason. For the grade alone, [`rate`] is quicker.
pub(crate) fn explain(puzzle: &Puzzle, solution: &Grid<Number>, give_up: GiveUp) -> Explanation {
    let mut reasoner = Reasoner::new(puzzle);
    let mut state = SolvingState::start(puzzle, solution);
    let mut steps = Vec::new();
    while !state.is_solved() && !give_up() {
        let Some(plan) = Plan::find(&mut reasoner, &mut state, usize::MAX, give_up) else { break };
        steps.extend(plan.steps.into_iter().map(|planned| planned.step));
    }
    let Rating { grade, score, .. } = rate(puzzle, solution, give_up);
    Explanation { steps, grade, score }
}
