//! Boxes in front of a screen: the help, a question, a notice.

mod prompt;
mod view;

pub(super) use prompt::TextField;

use super::keys::{Command, Key, SPACE};
use super::screen::{AnyScreen, Context, CopiedText, Go, OnReply};
use crate::puzzle::Direction;

pub(super) enum Popup {
    Help { commands: Vec<Command<()>>, scroll: usize },
    Ask { question: String, on_yes: OnReply },
    Prompt { question: String, field: TextField, on_reply: OnReply },
    Notice(String),
    Copied(CopiedText),
}

pub(super) enum Outcome {
    Stay,
    Close,
    /// Close, and let the screen behind have the key.
    Pass,
    /// The player has said yes, or finished typing.
    Reply,
    Quit,
}

impl Popup {
    pub fn press(&mut self, pressed: Key) -> Outcome {
        match (self, pressed.normalised(), pressed.direction()) {
            (Self::Prompt { field, .. }, ..) => match pressed {
                Key::Enter if !field.text().trim().is_empty() => Outcome::Reply,
                Key::Escape => Outcome::Close,
                _ => {
                    field.press(pressed);
                    Outcome::Stay
                }
            },
            (_, Key::Char('q'), _) => Outcome::Quit,
            (Self::Ask { .. }, Key::Char('y') | Key::Enter, _) => Outcome::Reply,
            (Self::Ask { .. }, Key::Char('n') | Key::Escape, _) => Outcome::Close,
            // A presenter's clicker has only these keys, and they must not be stuck.
            (Self::Ask { .. }, Key::Arrow(_) | Key::PageUp | Key::PageDown, _) => Outcome::Close,
            (Self::Ask { .. }, ..) => Outcome::Stay,
            (Self::Help { scroll, commands }, _, Some(way @ (Direction::Up | Direction::Down))) => {
                *scroll = scroll.saturating_add_signed(way.step().0 as isize).min(commands.len());
                Outcome::Stay
            }
            (Self::Copied(_), ..) | (_, Key::Escape | Key::Enter | Key::Char('?') | SPACE, _) => {
                Outcome::Close
            }
            _ => Outcome::Pass,
        }
    }

    /// Gives true if the popup has handled the paste. A prompt inserts it, and a question ignores
    /// it.
    pub fn take_pasted(&mut self, pasted: &str) -> bool {
        if let Self::Prompt { field, .. } = self {
            field.insert(&pasted.trim_matches(['\r', '\n']).replace(['\r', '\n', '\t'], " "));
        }
        matches!(self, Self::Prompt { .. } | Self::Ask { .. })
    }

    /// Hands the player's reply to the screen that asked for it.
    pub fn reply_to(self, screen: &mut dyn AnyScreen, context: &mut Context) -> Go {
        match self {
            Self::Ask { on_yes, .. } => on_yes(screen, String::new(), context),
            Self::Prompt { field, on_reply, .. } => on_reply(screen, field.text().into(), context),
            _ => Go::Stay,
        }
    }
}
