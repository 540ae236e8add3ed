//! The timer. It runs from the first key on, and only while the board is in view.

use std::time::Duration;

use super::Play;
use crate::tui::screen::Context;

impl Play {
    pub(super) fn time(&self, context: &Context) -> Duration {
        self.save.time.saturating_add(
            self.running_since.map_or(Duration::ZERO, |since| context.now.saturating_sub(since)),
        )
    }

    /// Updates the saved time. The clock keeps running only if `runs` is true.
    pub(super) fn update_clock(&mut self, runs: bool, context: &Context) {
        self.save.time = self.time(context);
        self.running_since =
            (runs && !self.save.is_finished && !self.is_paused).then_some(context.now);
    }

    /// How long until the timer shows another second.
    pub(super) fn next_second(&self, context: &Context) -> Option<Duration> {
        let is_ticking = self.running_since.is_some() && self.shows_timer(context);
        is_ticking.then(|| {
            Duration::from_secs(1) - Duration::from_nanos(self.time(context).subsec_nanos().into())
        })
    }

    pub(super) fn shows_timer(&self, context: &Context) -> bool {
        context.settings.show_timer && self.tutorial.is_none()
    }
}
