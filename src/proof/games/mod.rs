//! Games in which the player is the verifier, and Agnes may be cheating.

mod one_arrow;
mod outcome;
mod spot_check;

pub(crate) use one_arrow::{ArrowCheck, DealtCheck};
pub(crate) use outcome::{Outcome, Review, confession};
pub(crate) use spot_check::{Filling, SpotChecks, Tactic};
