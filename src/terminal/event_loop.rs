//! Drawing a frame, waiting for what comes next, and handing it to the app.

use std::io::{self, Stdout};
use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;

use super::clock::SystemClock;
use super::disk::Disk;
use super::life_cycle::{self, capture_mouse, window_size};
use super::message::{Exit, Message};
use super::painter::Painter;
use crate::tui::App;
use crate::tui::host::Input;

pub(super) struct EventLoop<'a> {
    pub app: App,
    pub messages: &'a Receiver<Message>,
    pub disk: Arc<Disk>,
    pub clock: Arc<SystemClock>,
    pub allows_mouse: bool,
}

impl EventLoop<'_> {
    /// However it ends, everything is saved first.
    pub fn run(mut self) -> io::Result<Exit> {
        let exit = self.run_until_exit();
        self.save();
        exit
    }

    fn save(&mut self) {
        self.app.leave();
        self.disk.finish_writing();
    }

    /// A blank screen of the window's present size.
    fn fresh_screen(&mut self) -> io::Result<Painter<Stdout>> {
        let (width, height) = window_size();
        self.app.handle(Input::Resize(width, height));
        self.app.tick();
        Painter::new(io::stdout(), width, height)
    }

    fn run_until_exit(&mut self) -> io::Result<Exit> {
        let mut screen = self.fresh_screen()?;
        loop {
            if let Some(ending) = self.app.ending {
                return Ok(Exit::App(ending));
            }
            capture_mouse(self.allows_mouse && self.app.wants_mouse())?;
            if let Some(text) = self.app.for_clipboard.take() {
                // No terminal says whether it took the text, so the screen shows it too.
                execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text)).ok();
            }
            screen.paint(|buffer| self.app.draw(buffer))?;

            let longest_sleep = self.app.next_change().unwrap_or(Duration::MAX);
            let Ok(first) = self.messages.recv_timeout(longest_sleep) else {
                self.app.tick();
                continue;
            };
            // Everything that is waiting is handled before the next frame.
            let mut needs_repaint = false;
            for message in [first].into_iter().chain(self.messages.try_iter()) {
                needs_repaint |= !matches!(message, Message::Input(_) | Message::JobEnded);
                match message {
                    Message::Input(input) => self.app.handle(input),
                    Message::End(exit) => return Ok(exit),
                    Message::JobEnded | Message::Resized => {}
                    Message::Repaint => life_cycle::retake()?,
                    Message::SuspendJob | Message::Suspend => {
                        self.save();
                        let whole_job = matches!(message, Message::SuspendJob);
                        self.clock.stopped_during(|| life_cycle::suspend(whole_job))?;
                    }
                }
                self.app.tick();
                if self.app.ending.is_some() {
                    break;
                }
            }
            if needs_repaint {
                screen = self.fresh_screen()?;
            }
        }
    }
}
