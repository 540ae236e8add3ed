//! Solving: exactly, by search, and as a person would, by named deductions.

mod arrow;
mod candidates;
mod deduce;
mod exact;
mod subsets;

use crate::puzzle::Puzzle;
pub use deduce::Grade;
pub(crate) use deduce::{
    Claim, Drill, Explanation, Goal, Hint, HintPage, Judgement, RatedStep, Rating, Reasoner,
    Technique, explain, faulty_notes, hint, mistakes, rate, with_entries,
};
pub use exact::{Solutions, solve, solve_until};
pub(crate) use exact::{clauses, first_two_in_stable_order};

/// Long work calls this now and then, and stops early if it returns true.
pub(crate) type GiveUp<'a> = &'a (dyn Fn() -> bool + Sync);

/// On a large grid one change can affect thousands of arrows. After this many, a solver asks
/// whether to give up.
const ARROWS_BETWEEN_ASKING: usize = 256;

/// The puzzle's grade. `None` if it has no solution, if the techniques cannot finish it, or if the
/// caller gives up.
pub(crate) fn grade_of(puzzle: &Puzzle, give_up: GiveUp) -> Option<Grade> {
    rate(puzzle, solve_until(puzzle, 1, give_up).grids().first()?, give_up).grade
}
