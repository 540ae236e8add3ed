//! Drawing a frame, waiting for what comes next, and handing it to the app.

use std::io::{self, Stdout};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crossterm::clipboard::CopyToClipboard;
use crossterm::execute;

use super::app::App;
use super::terminal::{self, Ending, Input, Message, Painter, capture_mouse, window_size};

/// Runs the app until it ends.
pub(super) fn run(app: &mut App, allows_mouse: bool) -> io::Result<Ending> {
    let asks_background = app.context.display.asks_background;
    terminal::take_over_for(asks_background, |messages| {
        let ending = event_loop(app, messages, allows_mouse);
        app.leave();
        ending
    })
}

/// A blank screen of the window's present size.
fn fresh_screen(app: &mut App) -> io::Result<Painter<Stdout>> {
    let (width, height) = window_size();
    app.handle(Input::Resize(width, height));
    Painter::new(io::stdout(), width, height)
}

fn event_loop(
    app: &mut App,
    messages: &Receiver<Message>,
    allows_mouse: bool,
) -> io::Result<Ending> {
    let mut start = Instant::now();
    let mut screen = fresh_screen(app)?;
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
        screen.paint(|buffer| app.draw(buffer))?;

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
                Message::Resized => needs_repaint = true,
                Message::Input(input) => {
                    app.handle(input);
                    // A quick worker's answer should be in before the next key acts on the game.
                    if app.is_busy() {
                        app.tick(start.elapsed());
                    }
                }
                Message::End(ending) => app.ending = Some(ending),
                Message::SuspendJob | Message::Suspend | Message::Repaint => {
                    let stopped = Instant::now();
                    app.leave();
                    app.context.store.finish_writing();
                    match message {
                        Message::SuspendJob => terminal::suspend(true)?,
                        Message::Suspend => terminal::suspend(false)?,
                        _ => terminal::retake()?,
                    }
                    start += stopped.elapsed();
                    needs_repaint = true;
                }
            }
        }
        if needs_repaint {
            screen = fresh_screen(app)?;
        }
    }
    Ok(app.ending.unwrap_or(Ending::Quit))
}
