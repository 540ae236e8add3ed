//! Games in which the player checks single arrows, and Agnes may be cheating.

mod challenge;
mod spot_check;

pub(crate) use challenge::{Challenge, Plot, Setting};
pub(crate) use spot_check::{Filling, SpotChecks, Tactic};
