//! Reading a Unix terminal, and asking it for its background.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::blocking::Blocking;
use super::decoder::{Decoder, Event};
use super::life_cycle::stdout;
use super::message::{Exit, Message};

/// A terminal that takes longer than this is not going to answer.
const LONGEST_REPLY: Duration = Duration::from_millis(500);

static HAS_ANSWERED: AtomicBool = AtomicBool::new(false);

/// Forwards the player's input, until the terminal closes or the game ends.
pub(super) fn forward(
    sender: Sender<Message>,
    asks_background: bool,
) -> io::Result<Option<BackgroundQuestion>> {
    // A puzzle may have been piped in.
    let terminal = match io::stdin() {
        stdin if stdin.is_terminal() => File::from(stdin.as_fd().try_clone_to_owned()?),
        _ => File::open("/dev/tty")?,
    };
    // A plain read and a channel, since macOS cannot poll a terminal.
    let (chunk_sender, chunks) = mpsc::channel();
    thread::spawn(move || read_chunks(Blocking(terminal), &chunk_sender));
    thread::spawn(move || {
        decode_chunks(&chunks, &sender);
        // Only a session's leader is sure to get SIGHUP when the terminal closes.
        sender.send(Message::End(Exit::TerminalClosed)).ok();
    });
    asks_background.then(BackgroundQuestion::ask).transpose()
}

fn read_chunks(mut terminal: Blocking<File>, chunks: &Sender<Vec<u8>>) {
    let mut bytes = [0; 4096];
    loop {
        match terminal.read(&mut bytes) {
            Ok(length @ 1..) if chunks.send(bytes[..length].to_vec()).is_ok() => {}
            // Reading fails while the game is in the background, so try again. Once the terminal
            // has closed, `is_terminal` is false.
            Err(_) if terminal.0.is_terminal() => thread::sleep(Duration::from_millis(20)),
            _ => return,
        }
    }
}

fn decode_chunks(chunks: &Receiver<Vec<u8>>, sender: &Sender<Message>) {
    let mut decoder = Decoder::default();
    loop {
        let events = match chunks.recv_timeout(decoder.timeout().unwrap_or(Duration::MAX)) {
            Ok(bytes) => decoder.feed(&bytes),
            Err(RecvTimeoutError::Timeout) => decoder.give_up(),
            Err(RecvTimeoutError::Disconnected) => return,
        };
        for event in events {
            match event {
                Event::Input(input) => _ = sender.send(Message::of(input)),
                Event::LastReply => HAS_ANSWERED.store(true, Ordering::SeqCst),
            }
        }
    }
}

/// The question about the background colour. The answer arrives among the keys, so the game does
/// not wait for it. Only dropping this waits, briefly: an answer that came after the game had ended
/// would be typed into the shell.
pub(super) struct BackgroundQuestion {
    asked: Instant,
}

impl BackgroundQuestion {
    fn ask() -> io::Result<Self> {
        // Not all terminals report their background, but nearly all answer the second question,
        // which asks for their type. That answer shows that no more will come.
        stdout().write_all(b"\x1b]11;?\x1b\\\x1b[c")?;
        stdout().flush()?;
        Ok(Self { asked: Instant::now() })
    }
}

impl Drop for BackgroundQuestion {
    fn drop(&mut self) {
        while !HAS_ANSWERED.load(Ordering::SeqCst) && self.asked.elapsed() < LONGEST_REPLY {
            thread::sleep(Duration::from_millis(2));
        }
    }
}
