//! Zeiger, also known as Japanese Arrows: a grid of arrows, in which each cell's number is how many
//! different numbers its arrow points at. This library reads ([`Puzzle`]), solves ([`solve()`]) and
//! makes ([`generate()`]) such puzzles. From the paper of Ruangwises (arXiv 2409.14308), it has the
//! card-based zero-knowledge proof ([`prove`]) and the NP-completeness reduction ([`Formula`]).
//! [`prove_with`] also offers a much shorter protocol of our own.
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

// A browser's build leaves out the commands, and with them the only users of some helpers.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

#[doc(hidden)]
pub mod browser;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod game;
mod generate;
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub mod internals;
mod lesson;
mod print;
mod proof;
mod puzzle;
mod reduce;
mod solve;
mod store;
#[cfg(not(target_family = "wasm"))]
mod terminal;
mod tui;

#[cfg(not(target_family = "wasm"))]
pub use cli::run;
pub use generate::{GenerateError, Recipe, generate};
pub use proof::{ProofOptions, Protocol, Verdict, prove, prove_with};
pub use puzzle::{Cell, Direction, Grid, Number, Puzzle, ReadError, Size};
pub use reduce::Formula;
pub use solve::{Grade, Solutions, solve, solve_until};
