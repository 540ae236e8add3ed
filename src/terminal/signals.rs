//! Unix signals, and stopping as a shell's job.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use super::message::{Exit, Message};

/// Turns signals into messages, so that they are handled between frames like any key.
pub(super) fn forward(sender: Sender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH])?;
    thread::spawn(move || {
        signals.forever().try_for_each(|signal| {
            sender.send(match signal {
                SIGTSTP => Message::Suspend,
                SIGCONT => Message::Repaint,
                SIGWINCH => Message::Resized,
                _ => Message::End(Exit::Signal(signal)),
            })
        })
    });
    Ok(())
}

/// A shell gives each job a process group of its own. In the session's first group, as under
/// `ssh -t host zeiger`, there is no shell that could continue us.
pub(super) fn can_be_continued() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Returns when the program is continued. A shell takes over only once the whole job has stopped,
/// with any script that started us.
pub(super) fn stop(whole_job: bool) -> io::Result<()> {
    if whole_job {
        Ok(kill_current_process_group(Signal::STOP)?)
    } else {
        signal_hook::low_level::raise(SIGSTOP)
    }
}
