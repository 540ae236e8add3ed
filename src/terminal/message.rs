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
    /// A job has ended, or time has passed.
    Tick,
    /// Ctrl-Z stops the whole shell job (the process group). A signal from another program stops
    /// only this process.
    Suspend {
        whole_job: bool,
    },
    /// The screen may have been written over, or the terminal's modes changed.
    Repaint,
    End(Exit),
}

impl Message {
    pub(super) fn of(input: Input) -> Self {
        match input {
            Input::Key(Key::Control('z')) => Self::Suspend { whole_job: true },
            Input::Key(Key::Control('l')) => Self::Repaint,
            Input::Resize(..) => Self::Resized,
            _ => Self::Input(input),
        }
    }
}
