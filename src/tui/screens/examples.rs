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
