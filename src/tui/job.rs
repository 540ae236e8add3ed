//! Work that may take longer than a frame.
//!
//! A screen starts a [`Job`] with `context.jobs.start(…)`, keeps it in a field, and asks for its
//! result in `View::tick`. The host's [`Runner`] does the work meanwhile. The app ticks the front
//! screen while any job runs, so the screen needs no `View::next_change` for this. `screens/wait`
//! is a ready-made screen that waits for one job.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};

use super::host::Runner;
use crate::solve::GiveUp;

pub(crate) struct Jobs {
    runner: Rc<dyn Runner>,
    /// Each piece of work holds a clone of this until it ends, even if it ends by a panic.
    unfinished: Arc<()>,
}

impl Jobs {
    pub fn new(runner: Rc<dyn Runner>) -> Self {
        Self { runner, unfinished: Arc::new(()) }
    }

    /// `work` gets a function that says whether to give up, as in `start(move |give_up| …)`. It
    /// must call that function often, and return soon after it gives true.
    pub fn start<T: Send + 'static>(
        &self,
        work: impl FnOnce(GiveUp) -> T + Send + 'static,
    ) -> Job<T> {
        let (sender, result) = mpsc::channel();
        let cancelled = Arc::new(AtomicBool::new(false));
        let job = Job { result: Some(result), cancelled: Arc::clone(&cancelled) };
        let unfinished = Arc::clone(&self.unfinished);
        self.runner.run(Box::new(move |is_stopped_by_host| {
            let give_up = || cancelled.load(Ordering::Relaxed) || is_stopped_by_host();
            let result = work(&give_up);
            // Work that gave up has only part of a result.
            if !give_up() {
                sender.send(result).ok();
            }
            drop(unfinished);
        }));
        job
    }

    pub fn are_running(&self) -> bool {
        Arc::strong_count(&self.unfinished) > 1
    }
}

/// Work that will give a `T`. Dropping it cancels the work. The default job has no work, and is not
/// running.
pub(crate) struct Job<T> {
    result: Option<Receiver<T>>,
    cancelled: Arc<AtomicBool>,
}

impl<T> Job<T> {
    /// True until [`Self::take_result`] has found that the work is over.
    pub fn is_running(&self) -> bool {
        self.result.is_some()
    }

    /// Gives the result once. Work that has failed gives none, and the job then stops running. The
    /// app tells the player of the failure, so a screen only has to stop waiting.
    pub fn take_result(&mut self) -> Option<T> {
        match self.result.as_ref()?.try_recv() {
            Err(TryRecvError::Empty) => None,
            ended => {
                self.result = None;
                ended.ok()
            }
        }
    }
}

impl<T> Default for Job<T> {
    fn default() -> Self {
        Self { result: None, cancelled: Arc::default() }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
