//! Unix signals, and a terminal that closes without sending one.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use rustix::event::{PollFd, PollFlags, poll};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;

use super::message::{Ending, Message};

/// Turns signals into messages, so that they are handled between frames like any key.
pub(super) fn forward(sender: &Sender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    let on_signal = sender.clone();
    let on_hang_up = sender.clone();
    thread::spawn(move || {
        signals.forever().try_for_each(|signal| {
            on_signal.send(match signal {
                SIGTSTP => Message::Suspend,
                SIGCONT => Message::Repaint,
                _ => Message::End(Ending::Signal(signal)),
            })
        })
    });
    // Only a session's leader is sure to get SIGHUP. Asked for no events, `poll` sleeps until the
    // terminal hangs up.
    thread::spawn(move || {
        let stdout = io::stdout();
        let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            on_hang_up.send(Message::End(Ending::Quit)).ok();
        }
    });
    Ok(())
}

/// Stops the program, as Ctrl-Z does in a shell, and returns when it is continued.
pub(super) fn stop() -> io::Result<()> {
    signal_hook::low_level::emulate_default_handler(SIGTSTP)
}
