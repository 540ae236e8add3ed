//! Reading keys, clicks and resizes.

use std::sync::mpsc::Sender;

use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

use super::message::{Ending, Input, Message};
use crate::tui::geometry::at;
use crate::tui::keys::{DOWN, Key, LEFT, RIGHT, UP};

/// Sends on all that the player does, until the terminal or the game has gone.
pub(super) fn forward(sender: &Sender<Message>) {
    while let Ok(event) = event::read() {
        let input = match event {
            Event::Key(key) => key_of(key).map(Input::Key),
            Event::Resize(width, height) => Some(Input::Resize(width, height)),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => {
                    Some(Input::Click(at(mouse.column.into(), mouse.row.into())))
                }
                MouseEventKind::Down(MouseButton::Right) => {
                    Some(Input::RightClick(at(mouse.column.into(), mouse.row.into())))
                }
                MouseEventKind::ScrollUp => Some(Input::Key(UP)),
                MouseEventKind::ScrollDown => Some(Input::Key(DOWN)),
                _ => None,
            },
            _ => None,
        };
        let message = match input {
            None => continue,
            Some(Input::Key(Key::Control('z'))) => Message::Suspend,
            Some(Input::Key(Key::Control('l'))) => Message::Repaint,
            Some(input) => Message::Input(input),
        };
        if sender.send(message).is_err() {
            return;
        }
    }
    sender.send(Message::End(Ending::Quit)).ok();
}

/// Shift is ignored: on AZERTY the digits need it. So are releases, which Windows reports.
fn key_of(event: KeyEvent) -> Option<Key> {
    // Windows reports AltGr as Control and Alt together.
    let control =
        event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT) == KeyModifiers::CONTROL;
    Some(match event.code {
        _ if event.kind == KeyEventKind::Release => return None,
        KeyCode::Char('h') if control => Key::Erase,
        KeyCode::Char('j') if control => Key::Enter,
        KeyCode::Char(letter) if control => Key::Control(letter.to_ascii_lowercase()),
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
        assert_eq!(Key::Char('J').direction(), Some(Direction::Down));
    }
}
