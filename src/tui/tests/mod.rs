//! The tests as a host: a [`Player`] presses keys on the real app, and reads its screen.

mod cheat;
mod coach;
mod console;
mod course;
mod habit;
mod jobs;
mod judging;
mod lessons;
mod marks;
mod monkey;
mod notes;
mod play;
mod practice;
mod printing;
mod prove;
mod quick;
mod records;
mod runner;
mod small_windows;
mod snapshots;
mod teaching;
mod tour;

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::geometry::at;
use super::host::{Colours, Display, Host, Input, Platform, Request};
use super::keys::{DOWN, Key, LEFT, RIGHT, SPACE, UP};
use super::{App, Start};
use crate::proof::Dice;
use crate::puzzle::{Grid, Level, Number, Puzzle};
use crate::store::tests::Memory;
use crate::store::{ManualClock, Store};
use runner::Queue;

const COLOUR: Display = Display::BEST;

struct Player {
    app: App,
    window: Rect,
    storage: Arc<Memory>,
    clock: Arc<ManualClock>,
    jobs: Rc<Queue>,
}

fn level(text: &str) -> Level {
    Level::titled(text.parse().unwrap(), "Test")
}

fn paper() -> Player {
    Player::start(Start::Play(crate::store::paper()))
}

impl Player {
    /// Past the first start's offer of a tutorial.
    fn start(start: Start) -> Self {
        Self::start_on(start, COLOUR)
    }

    fn start_on(start: Start, display: Display) -> Self {
        let storage = Arc::new(Memory::default());
        Store::new(storage.clone()).change_settings(|settings| settings.tutorial_offered = true);
        Self::start_in(storage, start, display)
    }

    fn start_in(storage: Arc<Memory>, start: Start, display: Display) -> Self {
        let clock = Arc::new(ManualClock::default());
        let jobs = Rc::new(Queue::default());
        let host = Host {
            storage: storage.clone(),
            runner: jobs.clone(),
            clock: clock.clone(),
            dice: Dice::seeded(7),
            seed: None,
            display,
            platform: Platform::Terminal,
            page: None,
            locale: None,
        };
        let app = App::new(host, start);
        let mut player = Self { app, window: Rect::default(), storage, clock, jobs };
        player.resize(80, 24).settle();
        player
    }

    /// As after `kill -9`: the new app finds only what was stored while the old one still ran.
    fn killed_and_restarted(self, start: Start) -> Self {
        Self::start_in(Arc::new(self.storage.after_a_kill()), start, COLOUR)
    }

    /// The files, as another copy of the game would see them.
    fn store(&self) -> Store {
        Store::new(self.storage.clone())
    }

    fn type_text(&mut self, text: &str) -> &mut Self {
        text.chars().for_each(|symbol| self.app.handle(Input::Key(Key::Char(symbol))));
        self.settle()
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.window = Rect::new(0, 0, width, height);
        self.app.handle(Input::Resize(width, height));
        self
    }

    fn pass(&mut self, milliseconds: u64) -> &mut Self {
        self.clock.advance(Duration::from_millis(milliseconds));
        self.app.tick();
        self
    }

    /// Lets jobs finish, with the clock standing still.
    fn settle(&mut self) -> &mut Self {
        while self.pass(0).app.is_busy() {
            self.jobs.run_waiting(usize::MAX);
        }
        self
    }

    /// Keys by name or by character, with spaces between.
    fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split_whitespace() {
            self.app.handle(Input::Key(match name {
                "Space" => SPACE,
                "Up" => UP,
                "Down" => DOWN,
                "Left" => LEFT,
                "Right" => RIGHT,
                "Shift-Down" => DOWN.with_shift(),
                "Shift-Right" => RIGHT.with_shift(),
                "Enter" => Key::Enter,
                "Esc" => Key::Escape,
                "Tab" => Key::Tab,
                "Del" => Key::Erase,
                "Home" => Key::Home,
                "End" => Key::End,
                _ => Key::Char(name.parse().unwrap()),
            }));
            self.settle();
        }
        self
    }

    /// Presses a key until some text is on screen.
    fn press_until(&mut self, key: &str, text: &str) -> &mut Self {
        for _ in 0..3000 {
            if self.sees(text) {
                return self;
            }
            self.press(key);
        }
        self.shows(text)
    }

    /// Types a whole grid, starting and ending on A1.
    fn fill(&mut self, puzzle: &Puzzle, numbers: &Grid<Number>) -> &mut Self {
        for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
            self.app.handle(Input::Key(Key::Cell(cell)));
            numbers[cell]
                .to_string()
                .chars()
                .for_each(|digit| self.app.handle(Input::Key(Key::Char(digit))));
        }
        self.app.handle(Input::Key(Key::Cell(Default::default())));
        self.settle()
    }

    fn frame(&self) -> Buffer {
        let mut buffer = Buffer::empty(self.window);
        (&self.app).render(self.window, &mut buffer);
        buffer
    }

    fn lines(&self) -> Vec<String> {
        let frame = self.frame();
        let rows = frame.content.chunks(usize::from(self.window.width).max(1));
        rows.map(|row| row.iter().map(|cell| cell.symbol()).collect()).collect()
    }

    fn sees(&self, text: &str) -> bool {
        self.lines().iter().any(|line| line.contains(text))
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.sees(text), "no {text:?} in\n{}", self.lines().join("\n"));
        self
    }

    #[track_caller]
    fn hides(&mut self, text: &str) -> &mut Self {
        assert!(!self.sees(text), "{text:?} in\n{}", self.lines().join("\n"));
        self
    }

    /// Clicks on the first place where this text stands.
    #[track_caller]
    fn click(&mut self, text: &str) -> &mut Self {
        let lines = self.shows(text).lines();
        let place = |(y, line): (i32, &String)| {
            Some(at(line[..line.find(text)?].chars().count() as i32, y))
        };
        self.app.handle(Input::Click((0..).zip(&lines).find_map(place).unwrap()));
        self.settle()
    }
}

#[test]
fn home_leads_to_playing_proving_and_the_rules() {
    let mut player = Player::start(Start::Home);
    player.click("Play").click("The paper").shows("4/25 filled").press("Esc Esc");
    player.click("Prove it").press("Down Enter").shows("You are Brian").press("Esc Esc");
    player
        .click("Learn")
        .click("Rules")
        .shows("A1 points at 2, 1 and 2.")
        .press("Down")
        .shows("so A2 holds 3");
    player
        .press("?")
        .shows("Look along another arrow")
        .press("Esc")
        .hides("Look along")
        .shows("A2");
    assert!(player.press("Q").app.ending.is_some());
}
