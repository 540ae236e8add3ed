//! The thread that brings recent changes into their files, and waits for the disk.

use std::collections::BTreeSet;
use std::io;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::recent;

/// Changes are collected for this long, so a power cut loses about this much play.
const DELAY: Duration = Duration::from_millis(500);

/// Dropping it waits until everything is on the disk.
pub(super) struct Syncer {
    changes: Option<Sender<PathBuf>>,
    failures: Receiver<io::Error>,
    thread: Option<JoinHandle<()>>,
}

impl Syncer {
    pub fn start() -> Self {
        let (changes, inbox) = mpsc::channel();
        let (complaints, failures) = mpsc::channel();
        let thread = thread::spawn(move || run(&inbox, &complaints));
        Self { changes: Some(changes), failures, thread: Some(thread) }
    }

    pub fn send(&self, path: PathBuf) {
        self.changes.as_ref().map(|changes| changes.send(path));
    }

    pub fn failure(&self) -> Option<io::Error> {
        self.failures.try_recv().ok()
    }
}

impl Drop for Syncer {
    fn drop(&mut self) {
        self.changes = None;
        self.thread.take().map(JoinHandle::join);
    }
}

fn run(inbox: &Receiver<PathBuf>, complaints: &Sender<io::Error>) {
    while let Ok(first) = inbox.recv() {
        let due = Instant::now() + DELAY;
        let later = || inbox.recv_timeout(due.checked_duration_since(Instant::now())?).ok();
        let mut changed = BTreeSet::from([first]);
        changed.extend(std::iter::from_fn(later).chain(inbox.try_iter()));
        for error in changed.iter().filter_map(|path| recent::settle(path).err()) {
            complaints.send(error).ok();
        }
    }
}
