//! A folder for each screen.

mod audit;
mod be_agnes;
mod cheat;
mod daily;
pub(super) mod editor;
mod examples;
mod guide;
pub(super) mod home;
mod lesson;
mod levels;
mod list;
mod new_puzzle;
pub(super) mod play;
mod proofs;
pub(super) mod prove;
pub(super) mod reduction;
mod rules;
mod settings;
mod simulator;
mod spot_checks;
mod statistics;
mod wait;
