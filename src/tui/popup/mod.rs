//! Boxes in front of a screen: the help, a question, a notice.

mod frame;
mod help;
mod prompt;
mod terms;
mod view;

pub(super) use prompt::TextField;

use super::keys::{Command, Key, SPACE};
use super::screen::{AnyScreen, Context, CopiedText, Go, OnReply};
use crate::lesson::glossary::Term;

pub(super) enum Popup {
    Help(Vec<Command<()>>),
    Ask { question: String, on_yes: OnReply },
    Prompt { question: String, field: TextField, on_reply: OnReply },
    Notice(String),
    Terms(Vec<&'static Term>),
    Copied(CopiedText),
}

pub(super) enum Outcome {
    Stay,
    Close,
    /// Close, and let the screen behind have this key.
    Pass(Key),
    /// The player has said yes, or finished typing.
    Reply,
}

impl Popup {
    pub fn press(&mut self, pressed: Key) -> Outcome {
        match (self, pressed.normalised()) {
            (Self::Prompt { field, .. }, _) => match pressed {
                Key::Enter if !field.text().trim().is_empty() => Outcome::Reply,
                Key::Escape => Outcome::Close,
                _ => {
                    field.press(pressed);
                    Outcome::Stay
                }
            },
            (Self::Ask { .. }, Key::Char('y') | Key::Enter) => Outcome::Reply,
            (Self::Ask { .. }, Key::Char('n') | Key::Escape) => Outcome::Close,
            // A presenter's clicker has only these keys, and they must not be stuck.
            (Self::Ask { .. }, Key::Arrow(_) | Key::PageUp | Key::PageDown) => Outcome::Close,
            (Self::Ask { .. }, _) => Outcome::Stay,
            (Self::Help(commands), Key::Item(index)) => {
                commands.get(index).and_then(Command::main_key).map_or(Outcome::Stay, Outcome::Pass)
            }
            (Self::Terms(_), Key::Char('g')) => Outcome::Close,
            (Self::Copied(_), _) | (_, Key::Escape | Key::Enter | Key::Char('?') | SPACE) => {
                Outcome::Close
            }
            _ => Outcome::Pass(pressed),
        }
    }

    /// Replaces what a prompt holds.
    pub fn set_text(&mut self, text: &str) {
        if let Self::Prompt { field, .. } = self {
            *field = TextField::new(String::new());
            field.insert(text);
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
