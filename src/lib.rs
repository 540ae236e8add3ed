//! Zeiger.
mod puzzle;
pub use puzzle::{Cell, Direction, Grid, Number, Puzzle, ReadError, Size};
mod solve;
pub use solve::{Solutions, solve, solve_until};
mod proof;
pub use proof::{Verdict, prove};
