//! Taking the terminal over, and giving it back however the program ends.

use std::io::{self, Stdout};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::style::{Print, ResetColor};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::layout::Size;

use super::blocking::Blocking;
use super::threads::is_doing_a_job;

/// With these on, a Unix terminal marks where a paste begins and ends, and tells of its focus.
const REPORTS_ON: &str = if cfg!(unix) { "\x1b[?2004h\x1b[?1004h" } else { "" };
const REPORTS_OFF: &str = if cfg!(unix) { "\x1b[?1004l\x1b[?2004l" } else { "" };

static IS_TAKEN_OVER: AtomicBool = AtomicBool::new(false);
static HAS_MOUSE: AtomicBool = AtomicBool::new(false);

pub(super) fn stdout() -> Blocking<Stdout> {
    Blocking(io::stdout())
}

pub(super) fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_TAKEN_OVER.store(true, Ordering::SeqCst);
    execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All), cursor::Hide)?;
    execute!(stdout(), Print(REPORTS_ON))
}

/// All clean-up happens here. Each part is tried even if another fails, because the terminal may be
/// closing.
pub(super) fn give_back() {
    if IS_TAKEN_OVER.swap(false, Ordering::SeqCst) {
        capture_mouse(false).ok();
        // A terminal without an alternate screen would put the prompt on top of the last frame.
        execute!(stdout(), ResetColor, Clear(ClearType::All), cursor::MoveTo(0, 0)).ok();
        execute!(stdout(), Print(REPORTS_OFF), LeaveAlternateScreen, cursor::Show).ok();
        terminal::disable_raw_mode().ok();
    }
}

pub(super) fn give_back_on_a_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // The app will show the message. Printing it here would wreck the screen.
        if is_doing_a_job() {
            return;
        }
        // The lock is held until the exit, or another thread could draw a frame over the shell's
        // screen.
        let _output = io::stdout().lock();
        give_back();
        report(panic);
        // After a panic on another thread, the game must not keep running without its terminal.
        std::process::exit(101);
    }));
}

pub(super) fn capture_mouse(wanted: bool) -> io::Result<()> {
    if HAS_MOUSE.swap(wanted, Ordering::SeqCst) == wanted { Ok(()) } else { switch_mouse(wanted) }
}

/// Clicks, drags and the wheel, but not other movements. A terminal without mode 1002, for drags,
/// stays in mode 1000.
#[cfg(unix)]
fn switch_mouse(on: bool) -> io::Result<()> {
    let codes =
        if on { "\x1b[?1000h\x1b[?1002h\x1b[?1006h" } else { "\x1b[?1006l\x1b[?1002l\x1b[?1000l" };
    execute!(stdout(), Print(codes))
}

#[cfg(windows)]
fn switch_mouse(on: bool) -> io::Result<()> {
    use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
    match on {
        true => execute!(stdout(), EnableMouseCapture),
        false => execute!(stdout(), DisableMouseCapture),
    }
}

/// A serial line, or a terminal that a script has opened, may report no size.
pub(super) fn window_size() -> Size {
    terminal::size().ok().filter(|&size| size != (0, 0)).unwrap_or((80, 24)).into()
}
