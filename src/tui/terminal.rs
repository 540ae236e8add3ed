//! The terminal's life cycle: taking it over, the event loop, and giving it back on every way out.

use std::io::{self, BufWriter, Stdout};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use crossterm::event::{
    self, DisableMouseCapture, EnableMouseCapture, Event, MouseButton, MouseEventKind,
};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;
use ratatui::{Terminal, TerminalOptions, Viewport};

use super::Ending;
use super::app::{App, Input};
use super::geometry::at;
use super::keys::{DOWN, Key, UP};

pub(super) enum Message {
    Input(Input),
    Suspend,
    /// The screen may have been written over, or the terminal's modes changed.
    Repaint,
    /// The terminal has gone, or the program was told to end.
    End(Ending),
}

static IS_TAKEN_OVER: AtomicBool = AtomicBool::new(false);
static HAS_MOUSE: AtomicBool = AtomicBool::new(false);

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_TAKEN_OVER.store(true, Ordering::SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, cursor::Hide)
}

fn capture_mouse(wanted: bool) -> io::Result<()> {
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

/// Runs the app until it ends.
pub(super) fn run(app: &mut App, allows_mouse: bool) -> io::Result<Ending> {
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
        thread::spawn(move || read_input(&sender));
        event_loop(app, &messages, allows_mouse)
    });
    app.leave();
    give_back();
    ending
}

fn read_input(sender: &Sender<Message>) {
    while let Ok(event) = event::read() {
        let input = match event {
            Event::Key(key) => Key::of(key).map(Input::Key),
            Event::Resize(width, height) => Some(Input::Resize(width, height)),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => {
                    Some(Input::Click(at(mouse.column.into(), mouse.row.into())))
                }
                MouseEventKind::ScrollUp => Some(Input::Key(UP)),
                MouseEventKind::ScrollDown => Some(Input::Key(DOWN)),
                _ => None,
            },
            _ => None,
        };
        let message = match input {
            None => continue,
            Some(Input::Key(Key::Control('z'))) => Message::Suspend,
            Some(Input::Key(Key::Control('l'))) => Message::Repaint,
            Some(input) => Message::Input(input),
        };
        if sender.send(message).is_err() {
            return;
        }
    }
    sender.send(Message::End(Ending::Quit)).ok();
}

/// A serial line, or a terminal that a script has opened, has no size to tell.
fn window_size() -> (u16, u16) {
    terminal::size().ok().filter(|&size| size != (0, 0)).unwrap_or((80, 24))
}

type Screen = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

fn open_screen(app: &mut App) -> io::Result<std::mem::ManuallyDrop<Screen>> {
    let (width, height) = window_size();
    app.handle(Input::Resize(width, height));
    execute!(io::stdout(), terminal::Clear(terminal::ClearType::All))?;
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
                    give_back();
                    #[cfg(unix)]
                    if matches!(message, Message::Suspend) {
                        super::signals::stop()?;
                    }
                    take_over()?;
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
