//! Puzzles for the screens that show a solution.

use crate::generate::{Recipe, candidates};
use crate::proof::{Dice, Finding, Hand, Omission, Proof, Protocol};
use crate::puzzle::{Cell, Grid, Number, Puzzle, Size};
use crate::solve::{Grade, solve};

/// A fresh square puzzle with its solution, so that showing it spoils nothing. Nobody will solve it,
/// so the first that is found will do. That takes a fraction of a frame.
pub(super) fn small_puzzle(side: usize, dice: &mut Dice) -> (Puzzle, Grid<Number>) {
    let recipe = Recipe::new(Size::clamped(side, side), Grade::Easy);
    let first = candidates(recipe, dice.seed(), &|| false).next();
    let puzzle = first.expect("every size has easy puzzles").puzzle;
    let solution = solve(&puzzle, 1).grids()[0].clone();
    (puzzle, solution)
}

/// A fresh 3×3 puzzle in which the arrows alone give few numbers away, so that a lie has room.
pub(super) fn puzzle_to_judge(dice: &mut Dice) -> (Puzzle, Grid<Number>) {
    const LEAST_HIDDEN: usize = 3;
    loop {
        let (puzzle, solution) = small_puzzle(3, dice);
        let is_hidden = |&cell: &Cell| puzzle.clue(cell).is_none() && puzzle.reach(cell).len() > 1;
        if puzzle.cells().filter(is_hidden).count() >= LEAST_HIDDEN {
            return (puzzle, solution);
        }
    }
}

/// After so many leaks, the point is made.
pub(super) const LEAKS_SHOWN: usize = 3;

/// A fresh 4×4 puzzle on which leaving out this precaution gives clear examples, from the first on.
pub(super) fn leaky_puzzle(
    protocol: Protocol,
    omission: &'static Omission,
    dice: &mut Dice,
) -> Puzzle {
    loop {
        let (puzzle, solution) = small_puzzle(4, dice);
        let proof = Proof::new(protocol, &puzzle, Hand::of(&solution), dice.split());
        let findings = proof.findings_without(omission);
        let is_clear = |finding: &&Finding| finding.is_a_clear_example(&puzzle);
        if findings.iter().filter(is_clear).count() >= LEAKS_SHOWN && findings[0].shows_every_step {
            return puzzle;
        }
    }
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
