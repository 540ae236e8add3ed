//! The timer. It runs whenever the board is in view, and only then.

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
        let is_in_view = !self.is_paused && context.has_focus && !context.is_too_small;
        self.running_since = (runs && is_in_view && !self.save.is_finished).then_some(context.now);
    }

    /// The words that stand in the board's place. A window without the focus may still be in sight,
    /// so its board is hidden too, unless the player has turned the timer off.
    pub(super) fn pause_notice(&self, context: &Context) -> Option<&'static str> {
        if self.is_paused {
            return Some("Paused. Press Space to play on.");
        }
        let is_timed = self.shows_timer(context) && !self.save.is_finished;
        (is_timed && !context.has_focus).then_some("Paused until you come back.")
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
