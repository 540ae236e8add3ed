//! The proof as the library offers it.

use std::io;

use super::hand::Hand;
use super::protocol::Protocol;
use super::run::Proof;
use super::table::{Dice, Verdict};
use crate::puzzle::{Grid, Number, Puzzle};

/// Runs the paper's card protocol with Agnes laying `answer` as it stands, right or wrong.
///
/// Shuffles draw on the operating system's randomness unless there is a `seed`. It fails if the
/// system has none to give, or if the answer is not the puzzle's size.
///
/// ```
/// let puzzle: zeiger::Puzzle = "→. ↓. ←.\n→. ↑. ←2".parse()?;
/// let solutions = zeiger::solve(&puzzle, 1);
/// let verdict = zeiger::prove(&puzzle, &solutions.grids()[0], None)?;
/// assert!(verdict.is_accepted());
/// assert_eq!(verdict.shuffles(), 44);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove(puzzle: &Puzzle, answer: &Grid<Number>, seed: Option<u64>) -> io::Result<Verdict> {
    if answer.size() != puzzle.size() {
        let cause = format!("the answer is {}, but the puzzle is {}", answer.size(), puzzle.size());
        return Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
    }
    let chance = Dice::new(seed)?.split();
    Ok(Proof::new(Protocol::PAPER, puzzle, Hand::of(answer), chance).run_unwatched())
}
