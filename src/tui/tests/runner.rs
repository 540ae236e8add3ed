//! Jobs that run only when a test says so, on the test's own thread. So every run takes the same
//! path, and a job that panics fails its test.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::tui::host::{Runner, Work};

#[derive(Default)]
pub(super) struct Queue(RefCell<VecDeque<Work>>);

impl Runner for Queue {
    fn run(&self, work: Work) {
        self.0.borrow_mut().push_back(work);
    }
}

impl Queue {
    /// Runs the jobs that are waiting. Each is stopped once it has asked `patience` times whether
    /// to give up.
    pub fn run_waiting(&self, patience: usize) {
        for work in self.0.take() {
            let asked = AtomicUsize::new(0);
            work(&|| asked.fetch_add(1, Ordering::Relaxed) >= patience);
        }
    }

    /// Ends the waiting jobs without a result, as a panic on another thread does.
    pub fn fail_waiting(&self) {
        self.0.take();
    }
}
