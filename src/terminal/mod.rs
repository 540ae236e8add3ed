//! The terminal as the game's host: its input and signals, the disk, the clock and threads.

mod blocking;
#[cfg(any(windows, test))]
mod burst;
mod clock;
#[cfg(unix)]
mod decoder;
mod disk;
mod display;
mod event_loop;
mod life_cycle;
mod locale;
mod message;
mod output;
#[cfg_attr(windows, path = "windows_signals.rs")]
mod signals;
mod threads;
#[cfg(unix)]
mod unix_input;
#[cfg(windows)]
mod windows_input;
#[cfg(any(windows, test))]
mod windows_keys;

use std::io::{self, IsTerminal};
use std::rc::Rc;
use std::sync::{Arc, mpsc};

pub(crate) use blocking::Blocking;
pub(crate) use clock::SystemClock;
pub(crate) use disk::{Disk, read_autosaved, write_new, write_over};
pub(crate) use display::lacks_unicode;
use event_loop::EventLoop;
pub(crate) use locale::locale_for_paper;
pub(crate) use message::Exit;
pub(crate) use output::Output;
pub(crate) use threads::Threads;

use crate::proof::Dice;
use crate::tui::App;
use crate::tui::host::{Host, PUBLISHED_PAGE, Platform};

#[derive(Clone, Copy, Default)]
pub(crate) struct Options {
    /// With `None`, the settings and the terminal decide.
    pub ascii: Option<bool>,
    pub no_mouse: bool,
    pub seed: Option<u64>,
}

pub(crate) fn is_available() -> bool {
    io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// Runs the app that `open` makes, until it ends.
pub(crate) fn run(options: Options, open: impl FnOnce(Host) -> App) -> io::Result<Exit> {
    let variable = |name: &str| std::env::var(name).ok();
    let (sender, messages) = mpsc::channel();
    let disk = Arc::new(Disk::find());
    let clock = Arc::new(SystemClock::start());
    let host = Host {
        storage: disk.clone(),
        runner: Rc::new(Threads::reporting_to(sender.clone())),
        clock: clock.clone(),
        dice: Dice::new(options.seed)?,
        seed: options.seed,
        display: display::detect(variable, options.ascii),
        platform: Platform::Terminal,
        locale: locale_for_paper(),
        page: PUBLISHED_PAGE.map(String::from),
    };
    life_cycle::give_back_on_a_panic();
    signals::forward(sender.clone())?;
    if let Some(exit) = signals::wait_for_the_foreground(&messages)? {
        return Ok(exit);
    }
    let exit = life_cycle::take_over().and_then(|()| {
        #[cfg(windows)]
        windows_input::forward(sender);
        #[cfg(unix)]
        let _question = unix_input::forward(sender, display::should_ask_background(variable))?;
        let allows_mouse = !options.no_mouse;
        EventLoop { app: open(host), messages: &messages, disk, clock, allows_mouse }.run()
    });
    life_cycle::give_back();
    exit
}
