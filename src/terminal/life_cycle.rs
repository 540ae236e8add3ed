//! Taking the terminal over, and giving it back on every way out.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;

use crossterm::style::Print;
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};

use super::message::Message;
use super::threads::is_doing_a_job;
#[cfg(windows)]
use super::windows_input as input;
#[cfg(unix)]
use super::{signals, unix_input as input};

/// With these on, a Unix terminal marks where a paste begins and ends.
const PASTE_MARKS_ON: &str = if cfg!(unix) { "\x1b[?2004h" } else { "" };
const PASTE_MARKS_OFF: &str = if cfg!(unix) { "\x1b[?2004l" } else { "" };

static IS_TAKEN_OVER: AtomicBool = AtomicBool::new(false);
static HAS_MOUSE: AtomicBool = AtomicBool::new(false);

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_TAKEN_OVER.store(true, Ordering::SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, cursor::Hide, Print(PASTE_MARKS_ON))
}

pub(super) fn capture_mouse(wanted: bool) -> io::Result<()> {
    if HAS_MOUSE.swap(wanted, Ordering::SeqCst) == wanted { Ok(()) } else { switch_mouse(wanted) }
}

/// Clicks and the wheel, but not every move.
#[cfg(unix)]
fn switch_mouse(on: bool) -> io::Result<()> {
    let codes = if on { "\x1b[?1000h\x1b[?1006h" } else { "\x1b[?1006l\x1b[?1000l" };
    execute!(io::stdout(), Print(codes))
}

#[cfg(windows)]
fn switch_mouse(on: bool) -> io::Result<()> {
    use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
    match on {
        true => execute!(io::stdout(), EnableMouseCapture),
        false => execute!(io::stdout(), DisableMouseCapture),
    }
}

/// The one clean-up. Each part is tried even if another fails: the terminal may be half gone.
fn give_back() {
    if IS_TAKEN_OVER.swap(false, Ordering::SeqCst) {
        capture_mouse(false).ok();
        execute!(io::stdout(), Print(PASTE_MARKS_OFF), LeaveAlternateScreen, cursor::Show).ok();
        terminal::disable_raw_mode().ok();
    }
}

/// Takes the terminal over for as long as `run` runs, and sends on its input and signals.
pub(super) fn take_over_for<T>(
    sender: Sender<Message>,
    #[cfg_attr(windows, allow(unused_variables))] asks_background: bool,
    run: impl FnOnce() -> io::Result<T>,
) -> io::Result<T> {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // The app will show the message. Printing it here would wreck the screen.
        if is_doing_a_job() {
            return;
        }
        // Held to the end, or another thread could draw a frame over the shell's screen.
        let _output = io::stdout().lock();
        give_back();
        report(panic);
        // After a panic on another thread, the game must not run on without its terminal.
        std::process::exit(101);
    }));
    #[cfg(unix)]
    signals::forward(sender.clone())?;

    let ending = take_over().and_then(|()| {
        input::forward(sender)?;
        #[cfg(unix)]
        let _question = asks_background.then(input::BackgroundQuestion::ask).transpose()?;
        run()
    });
    give_back();
    ending
}

/// A serial line, or a terminal that a script has opened, has no size to tell.
pub(super) fn window_size() -> (u16, u16) {
    terminal::size().ok().filter(|&size| size != (0, 0)).unwrap_or((80, 24))
}

/// Gives the terminal back to the shell, and returns when the game is continued. Where nothing
/// could continue it, it carries on.
pub(super) fn suspend(
    #[cfg_attr(windows, allow(unused_variables))] whole_job: bool,
) -> io::Result<()> {
    #[cfg(unix)]
    if signals::can_be_continued() {
        give_back();
        signals::stop(whole_job)?;
        take_over()?;
    }
    Ok(())
}

/// Sets the terminal's modes again, in case another program has changed them.
pub(super) fn retake() -> io::Result<()> {
    give_back();
    take_over()
}
