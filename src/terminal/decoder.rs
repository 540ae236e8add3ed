//! From a Unix terminal's bytes to keys, clicks, pastes and replies.
//!
//! crossterm's reader is not enough: it cannot wait for the rest of a key that arrives in pieces,
//! it drops the keypad's digits, and it mistakes a reply about the background for typing.

use std::time::Duration;

use crate::tui::geometry::at;
use crate::tui::host::Input;
use crate::tui::keys::{DOWN, Key, LEFT, RIGHT, UP};

const BELL: u8 = 0x07;
const ESCAPE: u8 = 0x1b;
const PASTE_END: &[u8] = b"\x1b[201~";

/// How the reply about the background begins, after `ESC ]`. We expect no other such reply.
const REPLY_START: &[u8] = b"11;";

/// One byte more than the puzzle parser accepts, so that it refuses a longer paste as too large.
const LONGEST_PASTE: usize = (1 << 20) + 1;
const LONGEST_SEQUENCE: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Input(Input),
    /// The terminal has answered all that it was asked.
    LastReply,
}

/// What the bytes received so far mean.
enum Parsed {
    Incomplete,
    Ignored,
    Event(Event),
    PasteBegins,
    /// The first byte was Esc by itself, and the others begin something new.
    EscapeAndMore,
    /// The first two bytes were Alt with a key, and the others begin something new.
    AltAndMore,
    /// The last byte has cut a sequence short, and begins something new.
    Interrupted,
}

#[derive(Default)]
pub(super) struct Decoder {
    pending: Vec<u8>,
    is_pasting: bool,
}

impl Decoder {
    /// How long to wait for the rest of an unfinished key or paste. `None` if there is none.
    pub fn timeout(&self) -> Option<Duration> {
        let milliseconds = match self.pending[..] {
            _ if self.is_pasting => 5000,
            [] => return None,
            // These may also be whole keys: Esc, or Alt with `[`, `]` or `O`. The wait is longer
            // than a short network delay, and shorter than the time between a person's keys.
            [.., ESCAPE] | [.., ESCAPE, b'[' | b'O' | b']'] => 50,
            [ESCAPE, b']', ref rest @ ..] if rest.len() < REPLY_START.len() => 50,
            _ => 500,
        };
        Some(Duration::from_millis(milliseconds))
    }

    /// Ends the unfinished input, because the rest has not arrived in time.
    pub fn give_up(&mut self) -> Vec<Event> {
        if self.is_pasting {
            return vec![self.end_paste()];
        }
        let pending = std::mem::take(&mut self.pending);
        if let [ESCAPE, b']', rest @ ..] = &pending[..]
            && rest.len() < REPLY_START.len()
        {
            return self.feed(rest);
        }
        let is_only_escapes = pending.iter().all(|&byte| byte == ESCAPE);
        vec![Event::Input(Input::Key(Key::Escape)); if is_only_escapes { pending.len() } else { 0 }]
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        let mut events = Vec::new();
        for &byte in bytes {
            self.pending.push(byte);
            if self.is_pasting {
                events.extend(self.go_on_pasting());
                continue;
            }
            let reading = read(&self.pending);
            if let Parsed::Incomplete = reading {
                continue;
            }
            let whole = std::mem::take(&mut self.pending);
            match reading {
                Parsed::Event(event) => events.push(event),
                Parsed::PasteBegins => self.is_pasting = true,
                Parsed::EscapeAndMore => {
                    events.push(Event::Input(Input::Key(Key::Escape)));
                    events.extend(self.feed(&whole[1..]));
                }
                Parsed::AltAndMore => events.extend(self.feed(&whole[2..])),
                Parsed::Interrupted => events.extend(self.feed(&[byte])),
                Parsed::Incomplete | Parsed::Ignored => {}
            }
        }
        events
    }

    fn go_on_pasting(&mut self) -> Option<Event> {
        if self.pending.ends_with(PASTE_END) {
            self.pending.truncate(self.pending.len() - PASTE_END.len());
            return Some(self.end_paste());
        }
        if self.pending.len() > LONGEST_PASTE + PASTE_END.len() {
            self.pending.remove(LONGEST_PASTE);
        }
        None
    }

    fn end_paste(&mut self) -> Event {
        let Self { mut pending, .. } = std::mem::take(self);
        pending.truncate(LONGEST_PASTE);
        Event::Input(Input::Paste(String::from_utf8_lossy(&pending).into()))
    }
}

fn input(input: Option<Input>) -> Parsed {
    input.map_or(Parsed::Ignored, |input| Parsed::Event(Event::Input(input)))
}

fn key(key: Option<Key>) -> Parsed {
    input(key.map(Input::Key))
}

fn read(bytes: &[u8]) -> Parsed {
    match bytes {
        _ if bytes.len() > LONGEST_SEQUENCE => Parsed::Ignored,
        [ESCAPE] | [ESCAPE, ESCAPE | b'[' | b'O' | b']'] => Parsed::Incomplete,
        [ESCAPE, b'[', rest @ ..] => control_sequence(rest),
        [ESCAPE, b']', rest @ ..] => reply(rest),
        [ESCAPE, b'O', .., last] if last.is_ascii_control() => Parsed::Interrupted,
        [ESCAPE, b'O', .., b'0'..=b'9' | b';'] => Parsed::Incomplete,
        [ESCAPE, b'O', last] => key(keypad(*last).or(cursor_key(*last))),
        [ESCAPE, b'O', ..] => Parsed::Ignored,
        // Esc before a key is Alt with that key, which is no command.
        [ESCAPE, rest @ ..] => match (read(rest), rest) {
            (Parsed::Incomplete, [ESCAPE, b'[' | b'O' | b']', ..]) => Parsed::Incomplete,
            (Parsed::Event(Event::Input(Input::Key(_))), [ESCAPE, b'[' | b'O', ..]) => {
                Parsed::Ignored
            }
            (_, [ESCAPE, ..]) => Parsed::EscapeAndMore,
            (Parsed::Incomplete, _) => Parsed::Incomplete,
            _ => Parsed::Ignored,
        },
        [b'\r' | b'\n'] => key(Some(Key::Enter)),
        [b'\t'] => key(Some(Key::Tab)),
        [0x08 | 0x7f] => key(Some(Key::Erase)),
        [control @ 1..=26] => key(Some(Key::Control(char::from(b'a' + control - 1)))),
        _ => match str::from_utf8(bytes) {
            Ok(text) => key(text.chars().find(|symbol| !symbol.is_control()).map(Key::Char)),
            Err(error) if error.error_len().is_none() => Parsed::Incomplete,
            Err(_) if bytes.len() > 1 => Parsed::Interrupted,
            Err(_) => Parsed::Ignored,
        },
    }
}

/// In the keypad's application mode, a key sends its ASCII code plus 64.
fn keypad(last: u8) -> Option<Key> {
    match last {
        b'j'..=b'y' => Some(Key::Char(char::from(last - 64))),
        b'M' => Some(Key::Enter),
        _ => None,
    }
}

fn cursor_key(last: u8) -> Option<Key> {
    Some(match last {
        b'A' => UP,
        b'B' => DOWN,
        b'C' => RIGHT,
        b'D' => LEFT,
        b'H' => Key::Home,
        b'F' => Key::End,
        _ => return None,
    })
}

fn numbered_key(number: i32) -> Option<Key> {
    Some(match number {
        1 | 7 => Key::Home,
        3 => Key::Delete,
        4 | 8 => Key::End,
        5 => Key::PageUp,
        6 => Key::PageDown,
        _ => return None,
    })
}

/// What follows `ESC [`.
fn control_sequence(bytes: &[u8]) -> Parsed {
    // The number is 1 plus a bit for each modifier. Shift is 1, Alt is 2, and Meta is 8.
    let has_shift = |modifiers: i32| (modifiers - 1) & 1 != 0;
    let has_alt = |modifiers: i32| (modifiers - 1) & (2 | 8) != 0;
    match *bytes {
        [.., last] if last < b' ' => Parsed::Interrupted,
        // The oldest mouse report has three bytes after its M, each 32 more than its value.
        [b'M', button, x, y] => {
            let [button, x, y] = [button, x, y].map(|byte| i32::from(byte) - 32);
            input(mouse(button, x, y))
        }
        // The Linux console's function keys have a second bracket.
        [b'M', ..] | [b'['] | [] | [.., 0x20..=0x23 | 0x25..=0x3f] => Parsed::Incomplete,
        [b'[', _] => Parsed::Ignored,
        [b'I'] => input(Some(Input::Focus(true))),
        [b'O'] => input(Some(Input::Focus(false))),
        [b'?', .., b'c'] => Parsed::Event(Event::LastReply),
        [b'<', ref rest @ .., b'M'] => match numbers(rest)[..] {
            [button, x, y] => input(mouse(button, x, y)),
            _ => Parsed::Ignored,
        },
        [ref rest @ .., last] => match (&numbers(rest)[..], last) {
            ([200], b'~') => Parsed::PasteBegins,
            (&[_, modifiers], _) if has_alt(modifiers) => Parsed::Ignored,
            (&[number, ..], b'~') => key(numbered_key(number)),
            (&[_, modifiers], _) if has_shift(modifiers) => {
                key(cursor_key(last).map(Key::with_shift))
            }
            // rxvt sends Shift with an arrow as the arrow's letter in lower case.
            ([], b'a'..=b'd') => key(cursor_key(last.to_ascii_uppercase()).map(Key::with_shift)),
            _ => key(cursor_key(last)),
        },
    }
}

fn numbers(bytes: &[u8]) -> Vec<i32> {
    let number = |digits| str::from_utf8(digits).ok()?.parse::<u16>().ok().map(i32::from);
    bytes.split(|&byte| byte == b';').map_while(number).collect()
}

/// The terminal counts columns and rows from 1.
fn mouse(button: i32, x: i32, y: i32) -> Option<Input> {
    const MODIFIERS: i32 = 4 | 8 | 16;
    match button & !MODIFIERS {
        0 => Some(Input::Click(at(x - 1, y - 1))),
        2 => Some(Input::RightClick(at(x - 1, y - 1))),
        32 => Some(Input::Drag(at(x - 1, y - 1))),
        64 => Some(Input::Key(UP)),
        65 => Some(Input::Key(DOWN)),
        _ => None,
    }
}

/// What follows `ESC ]`.
fn reply(bytes: &[u8]) -> Parsed {
    match bytes {
        _ if REPLY_START.starts_with(bytes) => Parsed::Incomplete,
        _ if !bytes.starts_with(REPLY_START) => Parsed::AltAndMore,
        [.., BELL] | [.., ESCAPE, b'\\'] => {
            input(is_light(bytes).map(|is_light| Input::Background { is_light }))
        }
        [.., last] if last.is_ascii_control() && *last != ESCAPE => Parsed::Interrupted,
        _ => Parsed::Incomplete,
    }
}

/// From a reply such as `11;rgb:ffff/ffff/dddd`.
fn is_light(reply: &[u8]) -> Option<bool> {
    let text = str::from_utf8(reply).ok()?.strip_prefix("11;rgb")?.split_once(':')?.1;
    // A channel has one to four digits, and the first digit is exact enough.
    let mut channels = text.split('/').map(|channel| channel.chars().next()?.to_digit(16));
    let brightness = 3 * channels.next()?? + 6 * channels.next()?? + channels.next()??;
    Some(brightness >= 80)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::puzzle::samples::seeded;

    fn decoded(bytes: &[u8]) -> Vec<Event> {
        let mut decoder = Decoder::default();
        [decoder.feed(bytes), decoder.give_up()].concat()
    }

    fn keys(keys: &[Key]) -> Vec<Event> {
        keys.iter().map(|&key| Event::Input(Input::Key(key))).collect()
    }

    #[test]
    fn each_terminals_way_of_sending_a_key_is_that_key() {
        for (bytes, key) in [
            ("\x1b[C", RIGHT),
            ("\x1bOC", RIGHT),
            ("\x1b[1;5C", RIGHT),
            ("\x1b[1;2C", RIGHT.with_shift()),
            ("\x1b[c", RIGHT.with_shift()),
            ("\x1bOr", Key::Char('2')),
            ("\x1bOM", Key::Enter),
            ("\x1b[4~", Key::End),
            ("\x1b[3~", Key::Delete),
            ("\x1b", Key::Escape),
            ("\x1a", Key::Control('z')),
            ("г", Key::Char('г')),
            ("\x1b[<65;3;3M", DOWN),
        ] {
            assert_eq!(decoded(bytes.as_bytes()), keys(&[key]), "{bytes:?}");
        }
        assert_eq!(decoded(b"\x1b\x1b\x1b"), keys(&[Key::Escape; 3]));
        assert_eq!(decoded(b"\x1b[M #$"), [Event::Input(Input::Click(at(2, 3)))]);
        assert_eq!(
            decoded(b"\x1b[O\x1b[I"),
            [false, true].map(|it| Event::Input(Input::Focus(it)))
        );
        assert_eq!(decoded(b"\x1b[<32;3;4M"), [Event::Input(Input::Drag(at(2, 3)))]);
    }

    #[test]
    fn alt_function_keys_and_stray_bytes_are_no_key_and_swallow_none() {
        for bytes in [
            &b"\x1bx"[..],
            b"\x1b\x1b[A",
            b"\x1b\x1bOA",
            b"\x1b[1;3A",
            "\x1bг".as_bytes(),
            b"\x1b]",
            b"\x1b[[A",
            b"\x1b[15~",
            b"\x1bOP",
            b"\x1b[<35;9;9M",
            b"\x1b[<0;9;9m",
            b"\xe4",
            b"\xff",
        ] {
            assert_eq!(decoded(&[bytes, b"u"].concat()), keys(&[Key::Char('u')]), "{bytes:?}");
        }
    }

    #[test]
    fn alt_with_a_key_that_begins_a_sequence_swallows_nothing() {
        for (typed, meant) in [("\x1b]1", "1"), ("\x1b]12u", "12u"), ("\x1b]11", "11")] {
            let meant: Vec<Key> = meant.chars().map(Key::Char).collect();
            assert_eq!(decoded(typed.as_bytes()), keys(&meant), "{typed:?}");
        }
        for start in ["\x1b]", "\x1b[", "\x1bO", "\x1b\x1bO"] {
            let mut decoder = Decoder::default();
            decoder.feed(start.as_bytes());
            assert_eq!(decoder.timeout(), Some(Duration::from_millis(50)));
            decoder.give_up();
            assert_eq!(decoder.feed(b"r"), keys(&[Key::Char('r')]), "{start:?}");
        }
    }

    #[test]
    fn ctrl_c_gets_through_any_unfinished_sequence() {
        for start in ["\x1b]", "\x1b]11;rgb", "\x1b[", "\x1b[1;", "\x1b[<0;", "\x1bO", "\x1bO1"] {
            let events = Decoder::default().feed(format!("{start}\x03").as_bytes());
            assert_eq!(events, keys(&[Key::Control('c')]), "{start:?}");
        }
    }

    #[test]
    fn a_paste_is_one_piece_of_text_whatever_it_holds() {
        let paste = |text: &str| Event::Input(Input::Paste(text.into()));
        let escape = Event::Input(Input::Key(Key::Escape));
        assert_eq!(
            decoded(b"\x1b\x1b[200~s\r\x1b[A\x03\x1b[201~"),
            [escape, paste("s\r\x1b[A\x03")]
        );
        let endless = [b"\x1b[200~", &vec![b'q'; 2 * LONGEST_PASTE][..], PASTE_END].concat();
        assert!(decoded(&endless) == [paste(&"q".repeat(LONGEST_PASTE))]);
    }

    #[test]
    fn the_background_is_read_from_between_keys() {
        let background = |is_light| Event::Input(Input::Background { is_light });
        let three = Event::Input(Input::Key(Key::Char('3')));
        let bytes = b"\x1b]11;rgb:fdfd/f6f6/e3e3\x1b\\3\x1b]11;rgb:00/2b/36\x07\x1b[?62;4c";
        assert_eq!(decoded(bytes), [background(true), three, background(false), Event::LastReply]);
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn after_any_bytes_and_a_pause_keys_work_again(
            bytes in prop::collection::vec(prop::sample::select(&b"\x1b\x1b[[O]<M;?0123~c\\\xe2\x86"[..]), 0..40),
        ) {
            let mut decoder = Decoder::default();
            decoder.feed(&bytes);
            decoder.give_up();
            prop_assert_eq!(decoder.feed(b"\x1b[A"), keys(&[UP]));
        }
    }
}
