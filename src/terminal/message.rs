//! What the terminal and the system tell the event loop.

use crate::tui::host::{Ending, Input};
use crate::tui::keys::Key;

/// Why the game ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exit {
    App(Ending),
    TerminalClosed,
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(i32),
}

pub(super) enum Message {
    Input(Input),
    Resized,
    JobEnded,
    /// Ctrl-Z.
    SuspendJob,
    /// Another program has told just this one to stop.
    #[cfg_attr(not(unix), allow(dead_code))]
    Suspend,
    /// The screen may have been written over, or the terminal's modes changed.
    Repaint,
    End(Exit),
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
