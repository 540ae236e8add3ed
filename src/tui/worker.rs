//! Work that may take longer than a frame.

use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::shared::start_thread;
use crate::solve::GiveUp;

/// Runs on a thread of its own. Dropping it cancels the work.
pub(crate) struct Job<T> {
    /// It brings one `T`. A channel of its own for each type is slow to compile.
    result: Receiver<Box<dyn Any + Send>>,
    result_type: PhantomData<T>,
    cancelled: Arc<AtomicBool>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(GiveUp) -> T + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel::<Box<dyn Any + Send>>();
        let cancelled = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&cancelled);
        // If the job has been dropped, nobody wants the result.
        start_thread(move || _ = sender.send(Box::new(work(&|| flag.load(Ordering::Relaxed)))));
        Self { result, result_type: PhantomData, cancelled }
    }

    pub fn finished(&self) -> Option<T> {
        // Most jobs end within this, which spares the player a flash of "working".
        let result = self.result.recv_timeout(Duration::from_millis(1)).ok()?;
        result.downcast().ok().map(|result| *result)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
