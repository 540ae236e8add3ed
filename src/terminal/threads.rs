//! Running the app's jobs, each on a thread of its own.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Duration;

use super::message::Message;
use crate::tui::host::{Input, Runner, Work};

const THREAD_NAME: &str = "job";

/// Most jobs end within this time. Waiting for them avoids a flash of "working" on screen, and
/// makes their results ready for the next key.
const QUICK_JOB: Duration = Duration::from_millis(1);

/// The default one tells nobody when a job ends.
#[derive(Default)]
pub(crate) struct Threads {
    messages: Option<Sender<Message>>,
}

impl Threads {
    pub(super) fn reporting_to(messages: Sender<Message>) -> Self {
        Self { messages: Some(messages) }
    }
}

impl Runner for Threads {
    fn run(&self, work: Work) {
        let messages = self.messages.clone();
        let report = move |message| _ = messages.as_ref().map(|messages| messages.send(message));
        let report_from_thread = report.clone();
        let (has_ended, end) = mpsc::channel();
        let started = thread::Builder::new().name(THREAD_NAME.into()).spawn(move || {
            report_from_thread(match catch_unwind(AssertUnwindSafe(|| work(&|| false))) {
                Ok(()) => Message::Tick,
                Err(panic) => Message::Input(Input::JobFailed(message_of(&*panic))),
            });
            has_ended.send(()).ok();
        });
        match started {
            Ok(_) => _ = end.recv_timeout(QUICK_JOB),
            Err(error) => report(Message::Input(Input::JobFailed(error.to_string()))),
        }
    }
}

fn message_of(panic: &dyn Any) -> String {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("unknown").into()
}

/// Whether a panic on this thread will be caught. rayon passes a panic on to the job that gave it
/// the work.
pub(super) fn is_doing_a_job() -> bool {
    thread::current().name() == Some(THREAD_NAME) || rayon::current_thread_index().is_some()
}
