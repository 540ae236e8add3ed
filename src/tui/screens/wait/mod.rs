//! The screen shown while a job prepares the next one.

use std::time::Duration;

use crate::solve::GiveUp;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::spinner;

type Then<T> = Box<dyn FnOnce(T, &mut Context) -> Go>;

pub(crate) struct Wait<T> {
    message: String,
    since: Duration,
    job: Job<T>,
    then: Option<Then<T>>,
    can_be_cancelled: bool,
}

impl<T: Send + 'static> Wait<T> {
    pub fn new(
        context: &Context,
        message: impl Into<String>,
        work: impl FnOnce(GiveUp) -> T + Send + 'static,
        then: impl FnOnce(T, &mut Context) -> Go + 'static,
    ) -> Self {
        Self {
            message: message.into(),
            since: context.now,
            job: context.jobs.start(work),
            then: Some(Box::new(then)),
            can_be_cancelled: true,
        }
    }

    /// For short work that must not be left half done.
    pub fn without_cancelling(self) -> Self {
        Self { can_be_cancelled: false, ..self }
    }
}

impl<T: Send + 'static> Screen for Wait<T> {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        vec![match self.can_be_cancelled {
            true => Command::new((), &[Key::Escape], "Stop, and go back").footer("cancel"),
            false => Command::new((), &[Key::Escape], ""),
        }]
    }

    fn act(&mut self, (): (), _: Key, _: &mut Context) -> Go {
        if self.can_be_cancelled { Go::Back } else { Go::Stay }
    }
}

impl<T: Send + 'static> View for Wait<T> {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Zeiger", "", "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let area = context.area.centred(context.area.width, 3);
        let waited = context.now - self.since;
        canvas.centred(
            area,
            &format!("{}  {}", spinner(context), self.message),
            bold(canvas.theme.text),
        );
        if waited >= Duration::from_secs(1) {
            let way_out = if self.can_be_cancelled { " Esc cancels." } else { "" };
            let note = format!("{} s so far.{way_out}", waited.as_secs());
            canvas.centred(area.row(2), &note, canvas.theme.muted);
        }
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if let Some(result) = self.job.take_result()
            && let Some(then) = self.then.take()
        {
            return then(result, context);
        }
        if self.job.is_running() { Go::Stay } else { Go::Back }
    }

    fn keeps_keys_for_next_screen(&self) -> bool {
        true
    }
}
