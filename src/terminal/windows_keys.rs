//! From the Windows console's events to keys and clicks.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

use crate::tui::geometry::at;
use crate::tui::host::Input;
use crate::tui::keyboards::latin;
use crate::tui::keys::{DOWN, Key, LEFT, RIGHT, UP};

/// Windows also reports the release of a key, which must not count as a second press.
///
/// But the console pastes a character that the keyboard lacks, such as `→`, as an Alt code. The
/// character then comes only with the release of Alt. So a release counts if nothing was pressed.
#[derive(Default)]
pub(super) struct Keyboard {
    /// The characters whose keys are down.
    held: Vec<char>,
}

impl Keyboard {
    fn key_of(&mut self, event: KeyEvent) -> Option<Key> {
        let is_release = event.kind == KeyEventKind::Release;
        match event.code {
            KeyCode::Char(symbol) if is_release => self.release(symbol),
            _ if is_release => None,
            // Each half of an emoji goes down and up, but crossterm reports only the presses.
            KeyCode::Char(symbol) if symbol.len_utf16() == 1 && !self.held.contains(&symbol) => {
                self.held.push(symbol);
                pressed_key(event)
            }
            _ => pressed_key(event),
        }
    }

    fn release(&mut self, symbol: char) -> Option<Key> {
        if self.held.is_empty() {
            // An ASCII key may have gone down before the game started, or in another window.
            return (!symbol.is_ascii()).then_some(Key::Char(symbol));
        }
        // If Shift changed while the key was down, its release reports another character.
        self.held.remove(self.held.iter().position(|&held| held == symbol).unwrap_or(0));
        None
    }

    pub fn input_of(&mut self, event: Event) -> Option<Input> {
        match event {
            Event::Key(key) => self.key_of(key).map(Input::Key),
            Event::FocusGained => Some(Input::Focus(true)),
            Event::FocusLost => Some(Input::Focus(false)),
            Event::Resize(width, height) => Some(Input::Resize(width, height)),
            Event::Mouse(mouse) => {
                let point = at(mouse.column.into(), mouse.row.into());
                match mouse.kind {
                    MouseEventKind::Down(MouseButton::Left) => Some(Input::Click(point)),
                    MouseEventKind::Down(MouseButton::Right) => Some(Input::RightClick(point)),
                    MouseEventKind::Drag(MouseButton::Left) => Some(Input::Drag(point)),
                    MouseEventKind::ScrollUp => Some(Input::Key(UP)),
                    MouseEventKind::ScrollDown => Some(Input::Key(DOWN)),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}

/// Shift counts only with an arrow: on AZERTY the digits need it.
fn pressed_key(event: KeyEvent) -> Option<Key> {
    // Windows reports AltGr as Control and Alt together.
    let held = event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT);
    let control = held == KeyModifiers::CONTROL;
    let key = match event.code {
        _ if held == KeyModifiers::ALT => return None,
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
        KeyCode::Backspace => Key::Erase,
        KeyCode::Delete => Key::Delete,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        _ => return None,
    };
    Some(if event.modifiers.contains(KeyModifiers::SHIFT) { key.with_shift() } else { key })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `+a` presses a key, and `-a` releases it.
    fn typed(events: &str, modifiers: KeyModifiers) -> String {
        let mut keyboard = Keyboard::default();
        let input = |event: &str| {
            let kind =
                if event.starts_with('+') { KeyEventKind::Press } else { KeyEventKind::Release };
            let code = KeyCode::Char(event[1..].parse().unwrap());
            match keyboard.input_of(Event::Key(KeyEvent::new_with_kind(code, modifiers, kind)))? {
                Input::Key(Key::Char(symbol)) => Some(symbol),
                _ => None,
            }
        };
        events.split(' ').filter_map(input).collect()
    }

    #[test]
    fn a_key_acts_once_however_it_goes_up() {
        assert_eq!(typed("-x +3 -3 +г +г -г +2 -é +a +б -a -б", KeyModifiers::SHIFT), "3гг2aб");
        assert_eq!(typed("+x -x", KeyModifiers::ALT), "");
    }

    #[test]
    fn a_pasted_arrow_comes_with_the_release_of_alt() {
        assert_eq!(typed("-→ +2 -2 +. -. -↘ +😀 -←", KeyModifiers::NONE), "→2.↘😀←");
    }
}
