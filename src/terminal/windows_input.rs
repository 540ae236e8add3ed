//! Reading the Windows console.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

use crossterm::event;

use super::burst::with_pastes;
use super::message::{Exit, Message};
use super::windows_keys::Keyboard;
use crate::tui::host::Input;

/// Keys that follow each other this closely come in one burst.
const BURST_GAP: Duration = Duration::from_millis(3);

/// Forwards the player's input, until the console closes or the game ends.
pub(super) fn forward(sender: Sender<Message>) {
    thread::spawn(move || {
        let mut keyboard = Keyboard::default();
        while let Ok(burst) = read_burst(&mut keyboard) {
            with_pastes(burst).into_iter().for_each(|input| _ = sender.send(Message::of(input)));
        }
        sender.send(Message::End(Exit::TerminalClosed)).ok();
    });
}

fn read_burst(keyboard: &mut Keyboard) -> io::Result<Vec<Input>> {
    let mut burst = Vec::from_iter(keyboard.input_of(event::read()?));
    while !burst.is_empty() && event::poll(BURST_GAP)? {
        burst.extend(keyboard.input_of(event::read()?));
    }
    Ok(burst)
}
