//! Drawing a frame, waiting for what comes next, and handing it to the app.

use std::io::{self, BufWriter, Stdout};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;
use crossterm::terminal::{Clear, ClearType};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;
use ratatui::{Terminal, TerminalOptions, Viewport};

use super::app::App;
use super::terminal::{self, Ending, Input, Message, capture_mouse, window_size};

/// Runs the app until it ends.
pub(super) fn run(app: &mut App, allows_mouse: bool) -> io::Result<Ending> {
    terminal::take_over_for(|messages| {
        let ending = event_loop(app, messages, allows_mouse);
        app.leave();
        ending
    })
}

type Screen = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

fn open_screen(app: &mut App) -> io::Result<std::mem::ManuallyDrop<Screen>> {
    let (width, height) = window_size();
    app.handle(Input::Resize(width, height));
    execute!(io::stdout(), Clear(ClearType::All))?;
    let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout()));
    let viewport = Viewport::Fixed(Rect::new(0, 0, width, height));
    // Its `Drop` prints to a terminal that may have closed, and panics if it has.
    Terminal::with_options(backend, TerminalOptions { viewport }).map(std::mem::ManuallyDrop::new)
}

fn event_loop(
    app: &mut App,
    messages: &Receiver<Message>,
    allows_mouse: bool,
) -> io::Result<Ending> {
    let mut start = Instant::now();
    let mut screen = open_screen(app)?;
    while app.ending.is_none() {
        app.tick(start.elapsed());
        if app.ending.is_some() {
            break;
        }
        capture_mouse(allows_mouse && app.wants_mouse())?;
        if let Some(text) = app.for_clipboard.take() {
            // No terminal says whether it took the text, so the screen shows it too.
            execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text)).ok();
        }
        screen.draw(|frame| app.draw(frame.buffer_mut()))?;

        let first = match messages.recv_timeout(app.next_change().unwrap_or(Duration::MAX)) {
            Err(RecvTimeoutError::Disconnected) => break,
            first => first.ok(),
        };
        // Everything that is waiting is handled before the next frame.
        let mut needs_repaint = false;
        for message in first.into_iter().chain(messages.try_iter()) {
            app.context.now = start.elapsed();
            match message {
                _ if app.ending.is_some() => break,
                Message::Input(Input::Resize(..)) => needs_repaint = true,
                Message::Input(input) => {
                    app.handle(input);
                    // A quick worker's answer should be in before the next key acts on the game.
                    if app.is_busy() {
                        app.tick(start.elapsed());
                    }
                }
                Message::End(ending) => app.ending = Some(ending),
                Message::Suspend | Message::Repaint => {
                    let stopped = Instant::now();
                    app.leave();
                    match message {
                        Message::Suspend => terminal::suspend()?,
                        _ => terminal::retake()?,
                    }
                    start += stopped.elapsed();
                    needs_repaint = true;
                }
            }
        }
        if needs_repaint {
            let (width, height) = window_size();
            app.handle(Input::Resize(width, height));
            screen.resize(Rect::new(0, 0, width, height))?;
        }
    }
    Ok(app.ending.unwrap_or(Ending::Quit))
}
