//! Work that may take longer than a frame.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use crate::solve::GiveUp;

/// Runs on a thread of its own. Dropping it cancels the work.
pub(crate) struct Job<T> {
    result: Receiver<T>,
    cancelled: Arc<AtomicBool>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(GiveUp) -> T + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let cancelled = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&cancelled);
        // If the job has been dropped, nobody wants the result.
        thread::spawn(move || sender.send(work(&|| flag.load(Ordering::Relaxed))).ok());
        Self { result, cancelled }
    }

    pub fn finished(&self) -> Option<T> {
        // Most jobs end within this, which spares the player a flash of "working".
        self.result.recv_timeout(std::time::Duration::from_millis(1)).ok()
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
