//! Puzzles for the screens that show a solution.

use crate::generate::{Recipe, generate};
use crate::proof::Dice;
use crate::puzzle::{Grid, Number, Puzzle, Size};
use crate::solve::{Grade, solve};

/// A fresh square puzzle with its solution, so that showing it spoils nothing. It is so small that
/// making it takes a fraction of a frame.
pub(super) fn small_puzzle(side: usize, dice: &mut Dice) -> (Puzzle, Grid<Number>) {
    let puzzle = generate(Recipe::new(Size::clamped(side, side), Grade::Easy), dice.seed());
    let puzzle = puzzle.expect("every size has easy puzzles");
    let solution = solve(&puzzle, 1).grids()[0].clone();
    (puzzle, solution)
}

/// A2 sees two 1s, so it is 1, but A3 needs it to differ from A1. Each of these two arrows can be
/// satisfied, but not both.
pub(super) fn unsolvable() -> Puzzle {
    "→1 →. ↓.\n→. ↓. ↑.\n↑2 ↑1 ↑.".parse().expect("a test reads it")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::proof::{SpotChecks, Tactic};

    #[test]
    fn the_unsolvable_puzzle_fails_at_no_one_arrow() {
        assert!(solve(&unsolvable(), 1).grids().is_empty());
        let checks = SpotChecks::new(unsolvable());
        let can_pass = |&arrow: &_| !checks.best_fillings(Tactic::Forewarned, arrow).is_empty();
        assert!(checks.arrows.iter().all(can_pass));
    }
}
