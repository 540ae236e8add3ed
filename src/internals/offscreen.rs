//! The real app without a terminal, for the benchmarks.

use std::io::{Sink, sink};
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Size;

use crate::proof::Dice;
use crate::puzzle::{Level, Puzzle};
use crate::store::ManualClock;
use crate::terminal::{Disk, Output, Threads};
use crate::tui::host::{Display, Host, Input, Platform};
use crate::tui::keys::Key;
use crate::tui::{App, Start};

/// The play screen at 200×60, saving in a folder and writing its escape codes to nowhere.
pub struct Offscreen {
    app: App,
    clock: Arc<ManualClock>,
    output: Output<Sink>,
}

impl Offscreen {
    /// Opens the puzzle, with its saves in `home`.
    pub fn playing(puzzle: Puzzle, home: &Path) -> Self {
        let clock = Arc::new(ManualClock::default());
        let host = Host {
            storage: Arc::new(Disk::at(Some(home.into()))),
            runner: Rc::new(Threads::default()),
            clock: clock.clone(),
            dice: Dice::seeded(1),
            seed: None,
            display: Display::BEST,
            platform: Platform::Terminal,
            page: None,
            locale: None,
        };
        let mut app = App::new(host, Start::Play(Level::titled(puzzle, "Benchmark")));
        app.handle(Input::Resize(200, 60));
        Self {
            app,
            clock,
            output: Output::new(sink(), Size::new(200, 60)).expect("a sink takes all"),
        }
    }

    /// Presses a key, and draws the frame that follows once every job is done.
    pub fn press(&mut self, key: char) {
        self.handle(key);
        while self.app.is_busy() {
            self.app.tick();
        }
        self.frame(Duration::ZERO);
    }

    /// Presses a key, and draws the very next frame.
    pub fn press_once(&mut self, key: char) {
        self.handle(key);
        self.frame(Duration::ZERO);
    }

    fn handle(&mut self, key: char) {
        self.app.handle(Input::Key(if key == '\t' { Key::Tab } else { Key::Char(key) }));
    }

    /// Lets time pass, and draws a frame. Gives whether an animation is still running.
    pub fn frame(&mut self, passed: Duration) -> bool {
        self.clock.advance(passed);
        self.app.tick();
        self.output.draw(&self.app).expect("a sink takes all");
        self.app.next_change().is_some()
    }
}
