//! Adding the clues that a player's own grid of arrows needs.

use crate::puzzle::Puzzle;
use crate::solve::{GiveUp, solve_until};

/// The puzzle with clues added until it has exactly one solution. Every added clue is necessary.
/// `None` if it has no solution, or if the caller gives up.
pub(crate) fn with_one_solution(puzzle: &Puzzle, give_up: GiveUp) -> Option<Puzzle> {
    let solutions =
        |puzzle: &Puzzle| Some(solve_until(puzzle, 2, give_up)).filter(|found| !found.gave_up());
    let (mut puzzle, mut added) = (puzzle.clone(), Vec::new());
    loop {
        match solutions(&puzzle)?.grids() {
            [] => return None,
            [_] => break,
            [first, second, ..] => {
                let cell = puzzle.cells().find(|&cell| first[cell] != second[cell])?;
                // Take the larger number: the search tries small numbers first, and a grid of ones
                // is dull.
                let number = first[cell].max(second[cell]);
                puzzle.set_clue(cell, Some(number));
                added.push((cell, number));
            }
        }
    }
    for (cell, number) in added {
        puzzle.set_clue(cell, None);
        if solutions(&puzzle)?.grids().len() > 1 {
            puzzle.set_clue(cell, Some(number));
        }
    }
    Some(puzzle)
}
