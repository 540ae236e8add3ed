//! Games in which the player checks single arrows, and Agnes may be cheating.

mod challenge;
mod spot_check;

pub(crate) use challenge::{ArrowCheck, Challenge, CheatPlan};
pub(crate) use spot_check::{Filling, SpotChecks, Tactic};
