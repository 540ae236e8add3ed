//! The game on screen. This is the only part that knows ratatui and crossterm.

mod app;
mod ascii;
mod audit;
mod be_agnes;
mod canvas;
mod cheat;
mod geometry;
mod home;
mod keys;
mod lesson;
mod list;
mod new_puzzle;
mod play;
mod popup;
mod proofs;
mod prove;
mod rules;
mod screen;
#[cfg(unix)]
mod signals;
mod simulator;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod wait;
mod widgets;
mod worker;

use std::io::{self, IsTerminal};
use std::time::Duration;

use crate::proof::Dice;
use crate::puzzle::Level;
use crate::store::Settings;
use app::App;
pub(crate) use ascii::in_ascii;
use keys::Key;
pub(crate) use prove::ProofPlan;
use screen::{Context, Go};
use theme::Display;

/// The screen to open on. Going back from it leads home.
pub(crate) enum Start {
    Home,
    Play(Level),
    Prove(ProofPlan),
}

pub(crate) struct Options {
    pub ascii: bool,
    pub no_mouse: bool,
    pub seed: Option<u64>,
}

pub(crate) fn has_terminal() -> bool {
    io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// Runs the game until the player quits. Gives the signal that ended it, if one did.
pub(crate) fn run(start: Start, options: Options) -> io::Result<Option<i32>> {
    let display = Display::detect(|name| std::env::var(name).ok(), options.ascii);
    let mut app = open(start, display, Dice::new(options.seed)?, options.seed);
    terminal::run(&mut app, |_| !options.no_mouse)
}

fn open(start: Start, display: Display, dice: Dice, seed: Option<u64>) -> App {
    let (now, area, settings) = (Duration::ZERO, Default::default(), Settings::default());
    let context = Context { now, area, display, settings, dice, seed, confirmed: false };
    let mut app = App::new(context, Box::new(home::Home::default()));
    let first = match start {
        Start::Home => Go::Stay,
        Start::Play(level) => Go::open(play::Play::new(level)),
        Start::Prove(plan) => plan.open(&mut app.context),
    };
    app.go(first, Key::Escape);
    app
}
