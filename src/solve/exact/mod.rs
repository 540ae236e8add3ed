//! Exact solving: propagation and a short search, then a SAT solver for what is left.

mod encode;
mod sat;
mod search;
#[cfg(test)]
mod tests;

use super::candidates::RayMap;
use super::{GiveUp, Reasoner};
use crate::puzzle::{Grid, Number, Puzzle};
use sat::Guessing;
use search::Search;

/// After this many dead ends in a row, the SAT solver takes over from the search.
const PATIENCE: usize = 300;

/// The solutions that a search found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solutions {
    grids: Vec<Grid<Number>>,
    ending: Ending,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    Exhausted,
    ReachedLimit,
    GaveUp,
}

impl Solutions {
    /// The solutions found, each a full grid.
    pub fn grids(&self) -> &[Grid<Number>] {
        &self.grids
    }

    /// True when there are certainly no others.
    pub fn is_complete(&self) -> bool {
        self.ending == Ending::Exhausted
    }

    /// True when the search was stopped before it had its answer.
    pub fn gave_up(&self) -> bool {
        self.ending == Ending::GaveUp
    }
}

/// Finds up to `limit` solutions. A limit of 2 tells whether a puzzle has exactly one.
///
/// ```
/// let puzzle: zeiger::Puzzle = "→. →. ←.".parse()?;
/// let solutions = zeiger::solve(&puzzle, 2);
/// assert_eq!(solutions.grids().len(), 2);
/// assert!(solutions.grids().iter().all(|grid| puzzle.is_solved_by(grid)));
/// # Ok::<(), zeiger::ReadError>(())
/// ```
pub fn solve(puzzle: &Puzzle, limit: usize) -> Solutions {
    solve_until(puzzle, limit, || false)
}

/// As [`solve`], but stops soon after `give_up` first returns true. Zeiger is NP-complete, so a
/// large puzzle can take any length of time.
pub fn solve_until(puzzle: &Puzzle, limit: usize, give_up: impl Fn() -> bool + Sync) -> Solutions {
    solve_with(puzzle, limit, PATIENCE, Guessing::CellsOnly, &give_up)
}

/// The first two solutions, in an order that stays the same from one release to the next.
/// `zeiger explain` quotes them where a puzzle has several. On hard puzzles this is slower than
/// [`solve_until`].
pub(crate) fn first_two_in_stable_order(puzzle: &Puzzle, give_up: GiveUp) -> Solutions {
    solve_with(puzzle, 2, PATIENCE, Guessing::AnyVariable, give_up)
}

/// The puzzle's clauses, with no candidates removed first, and the literals that stand for the
/// numbers of its cells.
pub(crate) fn clauses(puzzle: &Puzzle) -> (Vec<Vec<i32>>, Vec<i32>) {
    let mut clauses = Vec::new();
    let add = |clause: &[i32]| clauses.push(clause.to_vec());
    let ray_map = RayMap::of(puzzle);
    let choices = encode::encode(&ray_map, &ray_map.initial_candidates(puzzle), &|| false, add);
    (clauses, choices.into_iter().flatten().flatten().map(|choice| choice.1).collect())
}

fn solve_with(
    puzzle: &Puzzle,
    limit: usize,
    patience: usize,
    guessing: Guessing,
    give_up: GiveUp,
) -> Solutions {
    let ray_map = RayMap::of(puzzle);
    let mut start = ray_map.initial_candidates(puzzle);
    let mut search = Search::new(&ray_map, limit, give_up);
    if search.propagate_all(&mut start).is_err() {
        return Solutions { grids: Vec::new(), ending: Ending::Exhausted };
    }
    if let Some(ending) = search.run(&start, patience) {
        return Solutions { grids: search.found, ending };
    }
    if Reasoner::new(puzzle).narrow_before_sat(&mut start, give_up).is_err() {
        return Solutions { grids: Vec::new(), ending: Ending::Exhausted };
    }
    let ending = if encode::fits_in_memory(&ray_map, &start) {
        sat::finish(&ray_map, &start, &mut search.found, limit, guessing, give_up)
    } else {
        search.found.clear();
        search.run(&start, usize::MAX).unwrap_or(Ending::GaveUp)
    };
    Solutions { grids: search.found, ending }
}
