//! How fast a proof is shown.

use std::time::Duration;

use crate::old_proof::Event;
use crate::tui::screen::{Context, FRAME};
use crate::tui::widgets::felt;

const SPEEDS: [f32; 6] = [0.5, 1.0, 2.0, 5.0, 20.0, 100.0];

/// How long autoplay leaves a step on show at normal speed.
const DWELL: Duration = Duration::from_millis(2200);

#[derive(Clone, Copy, Debug)]
pub(in crate::tui) struct Pace {
    speed: usize,
    pub is_playing: bool,
    /// When the step on show began, and how long its animation is.
    began: Duration,
    length: Duration,
}

impl Default for Pace {
    fn default() -> Self {
        Self { speed: 1, is_playing: false, began: Duration::ZERO, length: Duration::ZERO }
    }
}

impl Pace {
    pub fn speed(&self) -> f32 {
        SPEEDS[self.speed]
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    pub fn animate(&mut self, event: &Event, began: Duration, context: &Context) {
        let length =
            if context.settings.reduced_motion { Duration::ZERO } else { felt::duration(event) };
        (self.began, self.length) = (began, length.div_f32(self.speed()));
    }

    /// Ends the running animation at once.
    pub fn settle(&mut self, now: Duration) {
        (self.began, self.length) = (now, Duration::ZERO);
    }

    pub fn progress(&self, now: Duration) -> f32 {
        let running = now.saturating_sub(self.began);
        if running >= self.length { 1.0 } else { running.div_duration_f32(self.length) }
    }

    /// When autoplay takes the next step.
    fn next_step(&self) -> Option<Duration> {
        self.is_playing.then(|| self.began + self.length + DWELL.div_f32(self.speed()))
    }

    /// If autoplay's next step is due, the time at which it begins. After a stall it picks up from
    /// now, instead of racing to catch up.
    pub fn due(&self, now: Duration) -> Option<Duration> {
        self.next_step()
            .filter(|&next| next <= now)
            .map(|next| next.max(now.saturating_sub(FRAME * 4)))
    }

    pub fn next_change(&self, now: Duration) -> Option<Duration> {
        if self.progress(now) < 1.0 {
            return Some(FRAME);
        }
        self.next_step().map(|next| next.saturating_sub(now).max(FRAME))
    }
}
