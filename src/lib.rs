//! Zeiger, also known as Japanese Arrows: a grid of arrows, in which each cell's number is how many
//! different numbers its arrow points at. This library reads and solves such puzzles, and runs the
//! card-based zero-knowledge proof of Ruangwises (arXiv 2409.14308) on them.
//!
//! ```
//! let puzzle: zeiger::Puzzle = "
//!     ↓. ↓. ↓. ←2 ↓.
//!     →. →. ↑. ↓. ←3
//!     ↑. ↓. →. ←1 ↑.
//!     ↑. →. ↓. ↑. ↑.
//!     →. ↑. ↑2 ←. ←.".parse()?;
//!
//! let solutions = zeiger::solve(&puzzle, 2);
//! let [solution] = solutions.grids() else { panic!("it has exactly one") };
//!
//! let verdict = zeiger::prove(&puzzle, solution, None)?;
//! assert!(verdict.is_accepted());
//! assert_eq!((verdict.shuffles(), verdict.cards()), (304, 310));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cli;
mod game;
mod generate;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod proof;
mod puzzle;
mod solve;
mod store;
mod tui;

pub use cli::run;
pub use generate::{GenerateError, Recipe, generate};
pub use proof::{Verdict, prove};
pub use puzzle::{Cell, Direction, Grid, Number, Puzzle, ReadError, Size};
pub use solve::{Grade, Solutions, solve, solve_until};
