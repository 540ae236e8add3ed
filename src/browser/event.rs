//! What the page's script tells the game.

use serde::Deserialize;

use crate::puzzle::Direction;
use crate::tui::App;
use crate::tui::geometry::at;
use crate::tui::host::{Display, Input};
use crate::tui::keys::{DOWN, Key, LEFT, RIGHT, UP};

#[derive(Deserialize)]
pub(super) struct Opening {
    /// From the browser's secure generator.
    pub key: [u8; 32],
    /// `None` for a page that was opened from a disk.
    pub address: Option<String>,
    pub locale: Option<String>,
    pub screen: Screen,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Screen {
    columns: u16,
    rows: u16,
    is_light: bool,
    is_touch: bool,
    wants_less_motion: bool,
}

impl Screen {
    pub fn display(self) -> Display {
        let Self { is_light, is_touch, wants_less_motion, .. } = self;
        Display { has_light_background: is_light, is_touch, wants_less_motion, ..Display::BEST }
    }
}

/// Places are a column and a row.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Event {
    /// The key's name, as in the DOM's `KeyboardEvent.key`.
    Key(String),
    /// An arrow key's name.
    Shift(String),
    Control(char),
    Click(i32, i32),
    RightClick(i32, i32),
    Grab(i32, i32),
    Drag(i32, i32),
    /// Where it began, and the name of the arrow key for what should come into view.
    Swipe(i32, i32, String),
    Paste(String),
    File {
        name: String,
        bytes: Vec<u8>,
    },
    /// A large file, which would be slow to send as a list of bytes.
    Text {
        name: String,
        text: String,
    },
    Typed(String),
    Link(String),
    Screen(Screen),
    Focus(bool),
    /// The page is hidden, and may be closed without another word.
    Hidden,
    Trouble(String),
    /// The game before this one has stopped with this message.
    Crashed(String),
}

fn key_named(name: &str) -> Option<Key> {
    Some(match name {
        "ArrowLeft" => LEFT,
        "ArrowRight" => RIGHT,
        "ArrowUp" => UP,
        "ArrowDown" => DOWN,
        "Enter" => Key::Enter,
        "Escape" => Key::Escape,
        "Tab" => Key::Tab,
        "Backspace" => Key::Erase,
        "Delete" => Key::Delete,
        "Home" => Key::Home,
        "End" => Key::End,
        "PageUp" => Key::PageUp,
        "PageDown" => Key::PageDown,
        _ => Key::Char(name.parse().ok()?),
    })
}

fn direction_named(name: &str) -> Option<Direction> {
    key_named(name)?.direction()
}

impl Event {
    pub fn send_to(self, app: &mut App) {
        let input = match self {
            Self::Key(name) => key_named(&name).map(Input::Key),
            Self::Shift(name) => key_named(&name).map(|key| Input::Key(key.with_shift())),
            Self::Grab(x, y) => Some(Input::Grab(at(x, y))),
            Self::Drag(x, y) => Some(Input::Drag(at(x, y))),
            Self::Control(letter) => Some(Input::Key(Key::Control(letter))),
            Self::Click(x, y) => Some(Input::Click(at(x, y))),
            Self::RightClick(x, y) => Some(Input::RightClick(at(x, y))),
            Self::Swipe(x, y, way) => direction_named(&way).map(|way| Input::Swipe(at(x, y), way)),
            Self::Focus(has_focus) => Some(Input::Focus(has_focus)),
            Self::Paste(text) => Some(Input::Paste(text)),
            Self::File { name, bytes } => Some(Input::File { name, bytes }),
            Self::Text { name, text } => Some(Input::File { name, bytes: text.into() }),
            Self::Typed(text) => Some(Input::Typed(text)),
            Self::Link(fragment) => Some(Input::Link(fragment)),
            Self::Trouble(notice) => Some(Input::Trouble(notice)),
            Self::Crashed(cause) => Some(Input::JobFailed(cause)),
            Self::Screen(screen) => {
                app.handle(Input::Display(screen.display()));
                Some(Input::Resize(screen.columns, screen.rows))
            }
            Self::Hidden => return app.leave(),
        };
        input.into_iter().for_each(|input| app.handle(input));
        app.tick();
    }
}
