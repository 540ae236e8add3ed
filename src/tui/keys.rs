//! Keys, and the tables of commands that key handling, the footer and the help all use.

use std::borrow::Cow;

use super::keyboards::latin;
use crate::puzzle::{Cell, Direction};

/// A key, or a click on something that stands for one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Char(char),
    Control(char),
    Arrow(Direction),
    /// A screen that has no use for Shift gets the plain arrow.
    ShiftArrow(Direction),
    Enter,
    Escape,
    Tab,
    /// Backspace. Outside a prompt, Delete means the same.
    Erase,
    Delete,
    Home,
    End,
    PageUp,
    PageDown,
    /// A click on a cell of a board.
    Cell(Cell),
    /// A click on one of a screen's numbered things, such as the lines of a menu.
    Item(usize),
    /// As `Cell` and `Item`, but with the right mouse button.
    RightCell(Cell),
    RightItem(usize),
    /// A drag has begun on this cell, in a host where that is no click.
    Grab(Cell),
    /// A drag that began on a cell has reached this one.
    Drag(Cell),
    /// A step of a swipe, to see more of what lies in this direction.
    Pan(Direction),
}

pub(crate) const SPACE: Key = Key::Char(' ');
pub(crate) const LEFT: Key = Key::Arrow(Direction::Left);
pub(crate) const RIGHT: Key = Key::Arrow(Direction::Right);
pub(crate) const UP: Key = Key::Arrow(Direction::Up);
pub(crate) const DOWN: Key = Key::Arrow(Direction::Down);
pub(crate) const PRINT: Key = Key::Control('p');

/// The keys that go on, and back. A presenter's clicker sends → and ←, PgDn and PgUp, or ↓ and ↑.
pub(crate) const ONWARD: [Key; 5] = [SPACE, Key::Enter, RIGHT, Key::PageDown, DOWN];
pub(crate) const BACKWARD: [Key; 3] = [LEFT, Key::PageUp, UP];

impl Key {
    /// The key in lower case, as an English keyboard would send it, so that neither the layout nor
    /// Caps Lock matters. So a command cannot use a capital letter.
    pub fn normalised(self) -> Self {
        match self {
            Self::Char(letter) => Self::Char(latin(letter)),
            Self::Delete => Self::Erase,
            _ => self,
        }
    }

    pub fn without_shift(self) -> Self {
        if let Self::ShiftArrow(direction) = self { Self::Arrow(direction) } else { self }
    }

    pub fn with_shift(self) -> Self {
        if let Self::Arrow(direction) = self { Self::ShiftArrow(direction) } else { self }
    }

    pub fn cell(self) -> Option<Cell> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }

    /// The key for a right click on a button whose left click is this key.
    pub fn by_right_click(self) -> Option<Self> {
        match self {
            Self::Cell(cell) => Some(Self::RightCell(cell)),
            Self::Item(index) => Some(Self::RightItem(index)),
            _ => None,
        }
    }

    pub fn digit(self) -> Option<u8> {
        if let Self::Char(symbol) = self {
            symbol.to_digit(10).map(|digit| digit as u8)
        } else {
            None
        }
    }

    pub fn pan(self) -> Option<Direction> {
        if let Self::Pan(direction) = self { Some(direction) } else { None }
    }

    pub fn item(self) -> Option<usize> {
        if let Self::Item(index) | Self::RightItem(index) = self { Some(index) } else { None }
    }

    /// An arrow key, or one of `hjkl`.
    pub fn direction(self) -> Option<Direction> {
        match self.normalised() {
            Self::Arrow(direction) => Some(direction),
            Self::Char('h') => Some(Direction::Left),
            Self::Char('j') => Some(Direction::Down),
            Self::Char('k') => Some(Direction::Up),
            Self::Char('l') => Some(Direction::Right),
            _ => None,
        }
    }

    pub fn name(self) -> String {
        match self {
            SPACE => "Space".into(),
            Self::Char(symbol) => symbol.into(),
            Self::Control(letter) => format!("Ctrl-{}", letter.to_ascii_uppercase()),
            Self::Arrow(direction) => direction.glyph().into(),
            Self::ShiftArrow(direction) => format!("Shift-{}", direction.glyph()),
            Self::Grab(_) | Self::Drag(_) => "drag".into(),
            Self::Escape => "Esc".into(),
            Self::Erase | Self::Delete => "Del".into(),
            Self::PageUp => "PgUp".into(),
            Self::PageDown => "PgDn".into(),
            Self::Cell(_) | Self::Item(_) => "click".into(),
            Self::RightCell(_) | Self::RightItem(_) => "right click".into(),
            Self::Pan(_) => "swipe".into(),
            Self::Enter | Self::Tab | Self::Home | Self::End => format!("{self:?}"),
        }
    }
}

#[derive(Clone, Debug)]
enum Trigger {
    Keys(Vec<Key>),
    Group(Cow<'static, str>, fn(Key) -> bool),
}

/// Something that a screen can do.
#[derive(Clone, Debug)]
pub(crate) struct Command<Action> {
    pub action: Action,
    trigger: Trigger,
    pub help: &'static str,
    /// Its word in the footer. With `None`, the footer leaves it out.
    pub footer: Option<&'static str>,
    /// Its word on a big button. A command in the footer has one too.
    pub button: Option<&'static str>,
}

impl<Action> Command<Action> {
    pub fn new(action: Action, keys: &[Key], help: &'static str) -> Self {
        Self { action, trigger: Trigger::Keys(keys.to_vec()), help, footer: None, button: None }
    }

    pub fn letter(action: Action, letter: char, help: &'static str) -> Self {
        Self::new(action, &[Key::Char(letter)], help)
    }

    /// For a family of keys, such as the digits. With an empty `help` it is left out of the help.
    pub fn group(
        action: Action,
        name: impl Into<Cow<'static, str>>,
        matches: fn(Key) -> bool,
        help: &'static str,
    ) -> Self {
        Self {
            action,
            trigger: Trigger::Group(name.into(), matches),
            help,
            footer: None,
            button: None,
        }
    }

    /// Arrow keys, `hjkl`, and clicks on cells.
    pub fn cursor(action: Action, help: &'static str) -> Self {
        let moves = |key: Key| key.direction().is_some() || matches!(key, Key::Cell(_));
        Self::group(action, "arrows, hjkl, click", moves, help)
    }

    pub fn digits(action: Action, name: impl Into<Cow<'static, str>>, help: &'static str) -> Self {
        Self::group(action, name, |key| key.digit().is_some(), help)
    }

    /// Answers `Key::Item`: a click on a numbered thing, such as a line of a menu.
    pub fn items(action: Action) -> Self {
        Self::group(action, "click", |key| matches!(key, Key::Item(_)), "")
    }

    /// A big button for one key of a group, which has none of its own.
    pub fn only_a_button(action: Action, key: Key, word: &'static str) -> Self {
        Self::new(action, &[key], "").button(word)
    }

    /// For an action that returns `Go::Explain`.
    pub fn explain(action: Action) -> Self {
        Self::letter(action, 'g', "Explain the words on this screen").footer("words")
    }

    /// Answers `Key::Pan`: a swipe over a board that is larger than its room.
    pub fn pan(action: Action) -> Self {
        Self::group(action, "swipe", |key| key.pan().is_some(), "")
    }

    pub fn footer(self, word: &'static str) -> Self {
        self.footer_if(true, word)
    }

    pub fn footer_if(self, applies: bool, word: &'static str) -> Self {
        Self { footer: applies.then_some(word), ..self }.button_if(applies, word)
    }

    /// For a command whose big button differs from its place in the footer. Call it after `footer`.
    pub fn button(self, word: &'static str) -> Self {
        self.button_if(true, word)
    }

    pub fn button_if(self, applies: bool, word: &'static str) -> Self {
        Self { button: applies.then_some(word), ..self }
    }

    pub fn matches(&self, key: Key) -> bool {
        match &self.trigger {
            Trigger::Keys(keys) => keys.contains(&key.normalised()),
            Trigger::Group(_, matches) => matches(key),
        }
    }

    /// The key that a click on its word in the footer presses.
    pub fn main_key(&self) -> Option<Key> {
        if let Trigger::Keys(keys) = &self.trigger { keys.first().copied() } else { None }
    }

    pub fn key_names(&self) -> String {
        match &self.trigger {
            Trigger::Keys(keys) => keys.iter().map(|key| key.name()).collect::<Vec<_>>().join(", "),
            Trigger::Group(name, _) => name.to_string(),
        }
    }

    pub fn with_action<Other>(self, action: Other) -> Command<Other> {
        let Self { trigger, help, footer, button, .. } = self;
        Command { action, trigger, help, footer, button }
    }
}
