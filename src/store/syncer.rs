//! The thread that brings recent changes into their files, and waits for the disk.

use std::io;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::atomic::write_over_dated;
use super::recent::Recent;
use crate::shared::start_thread;

/// Changes gather for this long, so a power cut loses about that much.
const DELAY: Duration = Duration::from_millis(500);

/// Dropping it waits until everything is on the disk.
pub(super) struct Syncer {
    changes: Option<Sender<(PathBuf, Recent)>>,
    /// The latest that the player has not been told of.
    failure: Arc<Mutex<Option<io::Error>>>,
    thread: Option<JoinHandle<()>>,
}

impl Syncer {
    pub fn start() -> Self {
        let (changes, inbox) = mpsc::channel();
        let failure = Arc::new(Mutex::new(None));
        let complaints = Arc::clone(&failure);
        let thread = start_thread(move || run(&inbox, &complaints));
        Self { changes: Some(changes), failure, thread: Some(thread) }
    }

    pub fn send(&self, path: PathBuf, recent: Recent) {
        self.changes.as_ref().map(|changes| changes.send((path, recent)));
    }

    pub fn failure(&self) -> Option<io::Error> {
        self.failure.lock().ok()?.take()
    }
}

impl Drop for Syncer {
    fn drop(&mut self) {
        self.changes = None;
        self.thread.take().map(JoinHandle::join);
    }
}

fn run(inbox: &Receiver<(PathBuf, Recent)>, failure: &Mutex<Option<io::Error>>) {
    let mut up_to_date = Vec::new();
    while let Ok(first) = inbox.recv() {
        let due = Instant::now() + DELAY;
        let later = || inbox.recv_timeout(due.checked_duration_since(Instant::now())?).ok();
        let mut newest = vec![first];
        for change in std::iter::from_fn(later).chain(inbox.try_iter()) {
            newest.retain(|(path, _)| *path != change.0);
            newest.push(change);
        }
        for (path, recent) in newest {
            // Another copy of the game may have changed the settings since.
            let recent = Recent::read(&path).unwrap_or(recent);
            up_to_date.retain(|other| *other != path);
            match write_over_dated(&path, &recent.bytes, recent.written) {
                Ok(()) => up_to_date.push(path),
                Err(error) => _ = failure.lock().map(|mut failure| *failure = Some(error)),
            }
        }
    }
    up_to_date.iter().for_each(|path| Recent::remove(path));
}
