//! Drawing a frame, waiting for what comes next, and handing it to the app.

use std::io::{self, Stdout};
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;

use super::blocking::Blocking;
use super::clock::SystemClock;
use super::disk::Disk;
use super::life_cycle::{capture_mouse, give_back, stdout, take_over, window_size};
use super::message::{Exit, Message};
use super::output::Output;
use super::signals;
use crate::tui::App;
use crate::tui::host::{Input, Request};

pub(super) struct EventLoop<'a> {
    pub app: App,
    pub messages: &'a Receiver<Message>,
    pub disk: Arc<Disk>,
    pub clock: Arc<SystemClock>,
    pub allows_mouse: bool,
}

impl EventLoop<'_> {
    /// Everything is saved before this returns, even after an error.
    pub fn run(mut self) -> io::Result<Exit> {
        let exit = self.run_until_exit();
        self.save();
        exit
    }

    fn save(&mut self) {
        self.app.leave();
        self.disk.finish_writing();
    }

    fn run_until_exit(&mut self) -> io::Result<Exit> {
        let size = window_size();
        // Dropping ratatui's `Terminal` would panic if the real one had closed.
        let mut output = ManuallyDrop::new(Output::new(stdout(), size)?);
        self.app.handle(Input::Resize(size.width, size.height));
        self.app.tick();
        loop {
            if let Some(ending) = self.app.ending {
                return Ok(Exit::App(ending));
            }
            self.show_frame(&mut output)?;

            let longest_sleep = self.app.next_change().unwrap_or(Duration::MAX);
            let first = self.messages.recv_timeout(longest_sleep).unwrap_or(Message::Tick);
            // Everything that is waiting is handled before the next frame.
            let mut needs_repaint = false;
            for message in [first].into_iter().chain(self.messages.try_iter()) {
                needs_repaint |= !matches!(message, Message::Input(_) | Message::Tick);
                if let Some(exit) = self.handle(message)? {
                    return Ok(exit);
                }
            }
            if needs_repaint {
                let size = window_size();
                output.reset(size)?;
                self.app.handle(Input::Resize(size.width, size.height));
                self.app.tick();
            }
        }
    }

    fn show_frame(&mut self, output: &mut Output<Blocking<Stdout>>) -> io::Result<()> {
        capture_mouse(self.allows_mouse && self.app.wants_mouse())?;
        for request in self.app.take_requests() {
            if let Request::Copy(text) = request {
                // No terminal says whether it took the text, so a popup shows the text too.
                execute!(stdout(), CopyToClipboard::to_clipboard_from(text)).ok();
            }
        }
        output.draw(&self.app)
    }

    /// Gives the reason to end, if this message is one.
    fn handle(&mut self, message: Message) -> io::Result<Option<Exit>> {
        match message {
            Message::Input(input) => self.app.handle(input),
            Message::End(exit) => return Ok(Some(exit)),
            Message::Tick | Message::Resized => {}
            Message::Repaint | Message::Suspend { .. } => {
                self.save();
                let exit = self.clock.stopped_during(|| {
                    if let Message::Suspend { whole_job } = message {
                        signals::suspend(whole_job)?;
                    }
                    signals::wait_for_the_foreground(self.messages)
                })?;
                if exit.is_some() {
                    return Ok(exit);
                }
                // Another program may have changed the terminal's modes, so all are set again.
                give_back();
                take_over()?;
            }
        }
        self.app.tick();
        Ok(self.app.ending.map(Exit::App))
    }
}
