//! The game on screen.

mod app;
mod ascii;
mod canvas;
pub(crate) mod geometry;
pub(crate) mod host;
mod job;
pub(crate) mod keyboards;
pub(crate) mod keys;
mod popup;
mod screen;
mod screens;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;

pub(crate) use app::App;
pub(crate) use ascii::in_ascii;
pub(crate) use screens::Start;
pub(crate) use screens::prove::ProofPlan;
