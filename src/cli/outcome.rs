//! How a command ends.

use std::io;
use std::process::ExitCode;

use super::Style;

/// In the order of their exit codes: with several puzzles, the highest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Answer {
    Yes = 0,
    No = 1,
    BadInput = 2,
    GaveUp = 3,
}

impl From<bool> for Answer {
    fn from(is_yes: bool) -> Self {
        if is_yes { Self::Yes } else { Self::No }
    }
}

#[derive(Debug)]
pub(super) enum Failure {
    BadInput(String),
    Io(io::Error),
    Signal(i32),
}

pub(super) type Outcome = Result<Answer, Failure>;

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::BadInput(message)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

pub(super) fn exit_code(outcome: Outcome, style: Style) -> ExitCode {
    ExitCode::from(match outcome {
        Ok(answer) => answer as u8,
        // The reader, such as `head`, has closed the pipe because it needs no more.
        Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => 0,
        Err(Failure::Io(error)) => {
            style.complain(error);
            Answer::BadInput as u8
        }
        Err(Failure::BadInput(message)) => {
            style.complain(message);
            Answer::BadInput as u8
        }
        Err(Failure::Signal(signal)) => 128 + signal as u8,
    })
}
