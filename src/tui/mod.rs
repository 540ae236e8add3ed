//! The game on screen. This is the only part that knows ratatui and crossterm.

mod app;
mod ascii;
pub(crate) mod bench;
mod canvas;
mod event_loop;
mod geometry;
mod keys;
mod layouts;
mod popup;
mod screen;
mod screens;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod worker;

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::Duration;

use crate::proof::Dice;
use crate::puzzle::Level;
use crate::reduce::Formula;
use crate::store::Store;
use app::App;
pub(crate) use ascii::in_ascii;
use screen::{Context, Go};
pub(crate) use screens::prove::ProofPlan;
use screens::{editor, home, play, reduction};
use terminal::Display;
pub(crate) use terminal::{Ending, lacks_unicode};

/// The screen to open on. Going back from it leads home.
pub(crate) enum Start {
    Home,
    Play(Level),
    Prove(ProofPlan),
    Reduce(Formula),
    /// A level to edit, unless its file is still to be made.
    Edit(Option<Level>, Option<PathBuf>),
}

pub(crate) struct Options {
    /// `None` leaves it to the settings and the terminal.
    pub ascii: Option<bool>,
    pub no_mouse: bool,
    pub seed: Option<u64>,
}

pub(crate) fn has_terminal() -> bool {
    io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// Runs the game until the player quits.
pub(crate) fn run(start: Start, options: Options) -> io::Result<Ending> {
    let display = Display::detect(|name| std::env::var(name).ok(), options.ascii);
    let mut app = open(start, display, Store::find(), Dice::new(options.seed)?, options.seed);
    event_loop::run(&mut app, !options.no_mouse)
}

fn open(start: Start, display: Display, mut store: Store, dice: Dice, seed: Option<u64>) -> App {
    let settings = store.settings();
    let is_first_start = matches!(start, Start::Home) && !settings.tutorial_offered;
    let context = Context {
        now: Duration::ZERO,
        area: Default::default(),
        display,
        settings,
        store,
        today: crate::store::today,
        dice,
        seed,
        popup_time: Default::default(),
        has_peeked: false,
        last_played: None,
    };
    let mut app = App::new(context, Box::new(home::Home::new(is_first_start)));
    let first = match start {
        Start::Home => Go::Stay,
        Start::Play(level) => Go::open(play::Play::new(level, None, &mut app.context)),
        Start::Prove(plan) => plan.open(&mut app.context),
        Start::Reduce(formula) => Go::open(reduction::Reduction::new(formula)),
        Start::Edit(Some(level), file) => Go::open(editor::Editor::new(level, file)),
        Start::Edit(None, file) => Go::open(editor::Editor::blank(file)),
    };
    app.go(first);
    app
}
