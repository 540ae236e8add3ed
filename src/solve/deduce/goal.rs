//! What hints remember from one to the next, so that they keep to one cell until it has its number.

use super::plan::{HINT_ROUNDS, Plan};
use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::wording::SolvingStep;
use crate::puzzle::{Cell, Size};
use crate::solve::GiveUp;
use crate::solve::candidates::Candidates;

/// The cell that hints are working towards, and the steps to it. At first there is none. It belongs
/// to one puzzle.
#[derive(Clone, Debug, Default)]
pub(crate) struct Goal(Option<PlanFrom>);

/// A plan, and the position on the board that it starts from.
#[derive(Clone, Debug)]
struct PlanFrom {
    plan: Plan,
    candidates: Candidates,
    is_filled: Vec<bool>,
}

/// How far it is to the next number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Distance {
    pub cell: Cell,
    /// The steps up to the one that settles the cell, including the next step and that one.
    pub steps: usize,
}

impl Goal {
    /// The next step from `position`. There is no distance if no number is in sight yet.
    pub(super) fn next_step(
        &mut self,
        reasoner: &mut Reasoner,
        position: &SolvingState,
        give_up: GiveUp,
    ) -> Option<(SolvingStep, Option<Distance>)> {
        let size = reasoner.ray_map.size;
        let taken = self.0.as_ref().and_then(|kept| kept.steps_taken(size, position));
        if taken.is_none() {
            let plan = self.new_plan(reasoner, position, give_up)?;
            let SolvingState { candidates, is_filled, .. } = position.clone();
            self.0 = Some(PlanFrom { plan, candidates, is_filled });
        }
        let plan = &self.0.as_ref()?.plan;
        let ahead = &plan.steps[taken.unwrap_or(0)..];
        let cell = size.cell_at(plan.route.cell);
        let settles = |step: &SolvingStep| {
            step.page.changes.iter().any(|change| change.0 == cell && change.1.is_single())
        };
        let last = ahead.iter().position(|planned| settles(&planned.step));
        Some((ahead[0].step.clone(), last.map(|last| Distance { cell, steps: last + 1 })))
    }

    /// For a position that the player reached by moves of their own. The goal stays, unless those
    /// moves have opened a way to a number by techniques of an easier grade.
    fn new_plan(
        &self,
        reasoner: &mut Reasoner,
        position: &SolvingState,
        give_up: GiveUp,
    ) -> Option<Plan> {
        let fresh = Plan::find(reasoner, &mut position.clone(), HINT_ROUNDS, give_up)?;
        let grade = |plan: &Plan| plan.steps.iter().map(|it| it.step.technique.grade()).max();
        let is_better = |kept: &Plan| match kept.route.cell == fresh.route.cell {
            true => (grade(kept), kept.steps.len()) < (grade(&fresh), fresh.steps.len()),
            false => grade(kept) <= grade(&fresh),
        };
        let route = self.0.as_ref().map(|kept| &kept.plan.route);
        let kept = route.and_then(|route| Plan::along(reasoner, route, &mut position.clone()));
        Some(kept.filter(is_better).unwrap_or(fresh))
    }
}

impl PlanFrom {
    /// How many of the plan's steps lead to `position`, if it is the position before one of them.
    fn steps_taken(&self, size: Size, position: &SolvingState) -> Option<usize> {
        let mut expected = SolvingState {
            candidates: self.candidates.clone(),
            is_filled: self.is_filled.clone(),
            solution: position.solution,
        };
        self.plan.steps.iter().position(|planned| {
            let is_here = expected == *position;
            expected.apply(size, &planned.step);
            is_here
        })
    }
}
