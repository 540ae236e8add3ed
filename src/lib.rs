//! Zeiger.
mod puzzle;
pub use puzzle::{Cell, Direction, Grid, Number, Puzzle, ReadError, Size};
