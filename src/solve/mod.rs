//! Solving: exactly, by search, and as a person would, by named deductions.

mod arrow;
mod candidates;
mod exact;
mod subsets;

pub use exact::{Solutions, solve, solve_until};

/// Asked now and then during long work: true ends it early.
pub(crate) type GiveUp<'a> = &'a (dyn Fn() -> bool + Sync);
