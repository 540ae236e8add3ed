//! What the terminal and the system tell the game.

use crate::tui::geometry::Point;
use crate::tui::keys::Key;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Input {
    Key(Key),
    Click(Point),
    RightClick(Point),
    Resize(u16, u16),
    Paste(String),
    /// The terminal's answer to being asked.
    #[cfg_attr(not(unix), allow(dead_code))]
    Background {
        is_light: bool,
    },
}

/// Why the game ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Quit,
    /// Agnes's search ran out of the time given on the command line.
    TimedOut,
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(i32),
}

pub(crate) enum Message {
    Input(Input),
    Resized,
    /// Ctrl-Z.
    SuspendJob,
    /// Another program has told just this one to stop.
    #[cfg_attr(not(unix), allow(dead_code))]
    Suspend,
    /// The screen may have been written over, or the terminal's modes changed.
    Repaint,
    /// The terminal has gone, or the program was told to end.
    End(Ending),
}

impl Message {
    pub(super) fn of(input: Input) -> Self {
        match input {
            Input::Key(Key::Control('z')) => Self::SuspendJob,
            Input::Key(Key::Control('l')) => Self::Repaint,
            Input::Resize(..) => Self::Resized,
            _ => Self::Input(input),
        }
    }
}
