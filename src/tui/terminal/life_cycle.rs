//! Taking the terminal over, and giving it back on every way out.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use crossterm::event::{self, DisableMouseCapture, EnableMouseCapture};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};

use super::input;
use super::message::Message;

static IS_TAKEN_OVER: AtomicBool = AtomicBool::new(false);
static HAS_MOUSE: AtomicBool = AtomicBool::new(false);

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_TAKEN_OVER.store(true, Ordering::SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, cursor::Hide)
}

pub(crate) fn capture_mouse(wanted: bool) -> io::Result<()> {
    match (HAS_MOUSE.swap(wanted, Ordering::SeqCst), wanted) {
        (false, true) => execute!(io::stdout(), EnableMouseCapture),
        (true, false) => execute!(io::stdout(), DisableMouseCapture),
        _ => Ok(()),
    }
}

/// The one clean-up. Each part is tried even if another fails: the terminal may be half gone.
fn give_back() {
    if IS_TAKEN_OVER.swap(false, Ordering::SeqCst) {
        capture_mouse(false).ok();
        execute!(io::stdout(), LeaveAlternateScreen, cursor::Show).ok();
        terminal::disable_raw_mode().ok();
    }
}

/// Takes the terminal over for as long as `run` runs, and gives that all of its messages.
pub(crate) fn take_over_for<T>(
    run: impl FnOnce(&Receiver<Message>) -> io::Result<T>,
) -> io::Result<T> {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // Held to the end, or another thread could draw a frame over the shell's screen.
        let _output = io::stdout().lock();
        give_back();
        report(panic);
        // A worker's panic must not leave the screen running on a terminal that was given back.
        std::process::exit(101);
    }));
    let (sender, messages) = mpsc::channel();
    #[cfg(unix)]
    super::signals::forward(&sender)?;
    // crossterm watches for resizes from its first poll on. Left to the input thread, that could
    // come after the window's size was read, and a resize in between would be lost.
    event::poll(Duration::ZERO)?;

    let ending = take_over().and_then(|()| {
        // When the terminal closes, crossterm's reader spins. On its own thread it holds up nothing.
        thread::spawn(move || input::forward(&sender));
        run(&messages)
    });
    give_back();
    ending
}

/// A serial line, or a terminal that a script has opened, has no size to tell.
pub(crate) fn window_size() -> (u16, u16) {
    terminal::size().ok().filter(|&size| size != (0, 0)).unwrap_or((80, 24))
}

/// Gives the terminal back to the shell, and returns when the game is continued.
pub(crate) fn suspend() -> io::Result<()> {
    give_back();
    #[cfg(unix)]
    super::signals::stop()?;
    take_over()
}

/// Sets the terminal's modes again, in case another program has changed them.
pub(crate) fn retake() -> io::Result<()> {
    give_back();
    take_over()
}
