//! Unix signals, and stopping as a shell's job.

use std::io;
use std::sync::mpsc::{Receiver, Sender};
use std::thread;
use std::time::Duration;

use nix::sys::signal::{SigSet, Signal, killpg, raise};
use nix::unistd::{getpgrp, getsid, tcgetpgrp};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use super::life_cycle::give_back;
use super::message::{Exit, Message};

/// Long enough for a signal that has been sent to arrive as a message.
const SIGNAL_DELAY: Duration = Duration::from_millis(300);

/// Turns signals into messages, so that they are handled between frames like any key. Call this
/// before starting the threads that use the terminal.
pub(super) fn forward(sender: Sender<Message>) -> io::Result<()> {
    // These two would stop the game whenever it touched the terminal from the background, before it
    // could obey a `kill`. It stops itself instead, in `wait_for_the_foreground`.
    (SigSet::from(Signal::SIGTTIN) | Signal::SIGTTOU).thread_block()?;
    let mut signals = Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH])?;
    thread::spawn(move || {
        signals.forever().try_for_each(|signal| {
            sender.send(match signal {
                SIGTSTP => Message::Suspend { whole_job: false },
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
fn can_be_continued() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Whether the terminal now belongs to another shell job, or to the shell itself.
pub(super) fn is_in_the_background() -> bool {
    tcgetpgrp(io::stdout()).is_ok_and(|foreground| foreground != getpgrp())
}

/// Gives the terminal back and stops, if there is a shell that could continue us. A shell takes the
/// terminal only after the whole job has stopped, including any script that started us.
pub(super) fn suspend(whole_job: bool) -> io::Result<()> {
    if can_be_continued() {
        give_back();
        if whole_job { killpg(getpgrp(), Signal::SIGSTOP)? } else { raise(Signal::SIGSTOP)? }
    }
    Ok(())
}

/// Stays stopped while the terminal is not ours. `kill %1` continues a stopped job in the
/// background, so that it can end. Then this gives the reason to end.
pub(super) fn wait_for_the_foreground(messages: &Receiver<Message>) -> io::Result<Option<Exit>> {
    while is_in_the_background() && can_be_continued() {
        match messages.recv_timeout(SIGNAL_DELAY) {
            Ok(Message::End(exit)) => return Ok(Some(exit)),
            Err(_) if is_in_the_background() => suspend(true)?,
            _ => {}
        }
    }
    Ok(None)
}
