//! The real app without a terminal, for the benchmarks.

use std::io::{Sink, sink};
use std::path::Path;
use std::time::Duration;

use super::app::App;
use super::keys::Key;
use super::terminal::Input;
use super::terminal::{Display, Painter};
use super::{Start, open};
use crate::proof::Dice;
use crate::puzzle::{Level, Puzzle};
use crate::store::Store;

/// The play screen at 200×60, saving in a folder and writing its escape codes to nowhere.
pub struct Offscreen {
    app: App,
    painter: Painter<Sink>,
}

impl Offscreen {
    /// Opens the puzzle, with its saves in `home`.
    pub fn playing(puzzle: Puzzle, home: &Path) -> Self {
        let start = Start::Play(Level::titled(puzzle, "Benchmark"));
        let mut app =
            open(start, Display::BEST, Store::at(Some(home.into())), Dice::seeded(1), None);
        app.handle(Input::Resize(200, 60));
        Self { app, painter: Painter::new(sink(), 200, 60).expect("a sink takes all") }
    }

    /// Presses a key, and draws the frame that follows once any worker is done.
    pub fn press(&mut self, key: char) {
        self.handle(key);
        while self.app.is_busy() {
            self.app.tick(self.app.context.now);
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
        self.app.tick(self.app.context.now + passed);
        self.painter.paint(|buffer| self.app.draw(buffer)).expect("a sink takes all");
        self.app.next_change().is_some()
    }
}
