//! The game on screen: one ratatui app, for any host.
//!
//! [`App`] holds a stack of screens, and draws the header, the footer and the popups. A host runs
//! it, and gives it all that it needs from the machine: see [`host`].
//!
//! ```text
//! Input ──▶ Key ──▶ Screen::commands ──▶ Screen::act ──▶ Go: stay, open, back, ask …
//!                   (which action?)      (changes state)
//!                                                         View::draw only reads that state
//! ```
//!
//! # Adding a screen
//!
//! `screens/cheat/catch.rs` is a small one to copy. `screens/menu` shows a list that can be clicked,
//! and `screens/wait` shows a job.
//!
//! 1. Make a folder in `screens`, and add its `mod` line to `screens/mod.rs`.
//! 2. Write a struct for its state, and an enum of its actions.
//! 3. Implement [`screen::Screen`]. `commands` says which key means which action. Each command is
//!    listed in the help, and `.footer(word)` puts it in the footer too, or on a phone's buttons.
//!    `act` carries an action out. The app handles Esc, `q` and `?`.
//! 4. Implement [`screen::View`]. `heading` fills the header. `draw` gets `context.area`, which is
//!    like a `Rect` with signed numbers: `area.layout` splits it with a `Layout`. On the
//!    [`canvas::Canvas`], `render` draws a ratatui widget, `paragraph` writes text, and `button`
//!    makes a click on an area act as a key. Take colours from `canvas.theme`. For a list, use
//!    [`widgets::menu::Menu`], which handles keys and clicks. Where `area.is_narrow()`, as on a
//!    phone, put panels above one another.
//! 5. Open it from another screen's `act`, by returning `Go::open(screen)`. For the home menu, add
//!    a line to `ENTRIES` in `screens/home/mod.rs`.
//! 6. Add a line to `tests/tour.rs`. `INSTA_UPDATE=always cargo test snapshots` then writes its
//!    snapshots into `tests/snapshots`, and `cargo test monkey` sends it random keys.
//!
//! Time, dice, settings and saves come from the [`screen::Context`]. Work that may take longer than
//! a frame is a [`job`]. For an animation, draw from `context.now`, and ask for the next frame in
//! `View::next_change`.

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
mod window;

pub(crate) use app::App;
pub(crate) use ascii::in_ascii;
pub(crate) use canvas::Reading;
pub(crate) use screens::Start;
pub(crate) use screens::prove::ProofPlan;
