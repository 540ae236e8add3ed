//! Reading the Windows console.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

use super::burst::with_pastes;
use super::message::{Exit, Message};
use crate::tui::geometry::at;
use crate::tui::host::Input;
use crate::tui::keyboards::latin;
use crate::tui::keys::{DOWN, Key, LEFT, RIGHT, UP};

/// Keys that follow each other this closely come in one burst.
const BURST_GAP: Duration = Duration::from_millis(3);

/// Sends on all that the player does, until the console or the game has gone.
pub(super) fn forward(sender: Sender<Message>) -> io::Result<()> {
    thread::spawn(move || {
        while let Ok(burst) = read_burst() {
            with_pastes(burst).into_iter().for_each(|input| _ = sender.send(Message::of(input)));
        }
        sender.send(Message::End(Exit::TerminalClosed)).ok();
    });
    Ok(())
}

fn read_burst() -> io::Result<Vec<Input>> {
    let mut burst = Vec::from_iter(input_of(event::read()?));
    while !burst.is_empty() && event::poll(BURST_GAP)? {
        burst.extend(input_of(event::read()?));
    }
    Ok(burst)
}

fn input_of(event: Event) -> Option<Input> {
    match event {
        Event::Key(key) => key_of(key).map(Input::Key),
        Event::Resize(width, height) => Some(Input::Resize(width, height)),
        Event::Mouse(mouse) => {
            let point = at(mouse.column.into(), mouse.row.into());
            match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => Some(Input::Click(point)),
                MouseEventKind::Down(MouseButton::Right) => Some(Input::RightClick(point)),
                MouseEventKind::ScrollUp => Some(Input::Key(UP)),
                MouseEventKind::ScrollDown => Some(Input::Key(DOWN)),
                _ => None,
            }
        }
        _ => None,
    }
}

/// Shift is ignored: on AZERTY the digits need it. So are releases, which Windows reports.
fn key_of(event: KeyEvent) -> Option<Key> {
    // Windows reports AltGr as Control and Alt together.
    let held = event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT);
    let control = held == KeyModifiers::CONTROL;
    Some(match event.code {
        _ if event.kind == KeyEventKind::Release || held == KeyModifiers::ALT => return None,
        KeyCode::Char('h') if control => Key::Erase,
        KeyCode::Char('j') if control => Key::Enter,
        KeyCode::Char(letter) if control => Key::Control(latin(letter)),
        KeyCode::Char(symbol) => Key::Char(symbol),
        KeyCode::Up => UP,
        KeyCode::Down => DOWN,
        KeyCode::Left => LEFT,
        KeyCode::Right => RIGHT,
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Escape,
        KeyCode::Tab => Key::Tab,
        KeyCode::Backspace | KeyCode::Delete => Key::Erase,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Direction;
    use crate::tui::keys::Command;

    #[test]
    fn releases_are_ignored_and_shift_and_case_change_nothing() {
        let event = |symbol, kind| {
            KeyEvent::new_with_kind(KeyCode::Char(symbol), KeyModifiers::SHIFT, kind)
        };
        assert_eq!(key_of(event('3', KeyEventKind::Release)), None);
        assert_eq!(key_of(event('3', KeyEventKind::Press)).and_then(Key::digit), Some(3));
        assert!(
            Command::letter((), 'u', "").answers(key_of(event('U', KeyEventKind::Press)).unwrap())
        );
        assert_eq!(key_of(KeyEvent::new(KeyCode::Char('x'), KeyModifiers::ALT)), None);
        assert_eq!(Key::Char('J').direction(), Some(Direction::Down));
    }
}
