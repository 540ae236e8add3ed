//! The timing of a proof's steps: the progress of the current step, and when the next is due.

use std::time::Duration;

use crate::tui::screen::{Context, FRAME};

const SPEEDS: [f32; 6] = [0.5, 1.0, 2.0, 5.0, 20.0, 100.0];

/// Autoplay shows a caption for this long per word: 240 words a minute.
pub(crate) const READING_TIME: Duration = Duration::from_millis(250);

/// A step that is shortened to less than this is drawn with less motion, or it would flicker.
pub(crate) const SHORTEST_CALM_STEP: Duration = Duration::from_millis(300);

/// Autoplay leaves the cards at rest for at least this long.
const LEAST_REST: Duration = Duration::from_millis(700);

/// What follows the animation of the current step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Then {
    /// The next step, after this much time for a look at the cards.
    GoOn { after: Duration },
    /// A wait for a key. Autoplay waits only as long as it takes to read `words` words.
    Rest { words: usize },
}

/// Its clock stops while a popup is open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pace {
    speed: usize,
    pub is_playing: bool,
    /// When the current step began, and how long its animation is.
    began: Duration,
    length: Duration,
    then: Then,
}

impl Default for Pace {
    fn default() -> Self {
        let then = Then::Rest { words: 0 };
        Self { speed: 1, is_playing: false, began: Duration::ZERO, length: Duration::ZERO, then }
    }
}

impl Pace {
    pub fn speed(&self) -> f32 {
        SPEEDS[self.speed]
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    /// Starts a step whose animation takes `length` at normal speed.
    pub fn animate(&mut self, began: Duration, length: Duration, then: Then, context: &Context) {
        self.began = began;
        self.length =
            if context.is_motion_reduced() { Duration::ZERO } else { length.div_f32(self.speed()) };
        self.then = then;
    }

    /// Ends the running animation at once.
    pub fn rest(&mut self, words: usize, context: &Context) {
        self.animate(context.time_in_view(), Duration::ZERO, Then::Rest { words }, context);
    }

    pub fn goes_on(&self) -> bool {
        matches!(self.then, Then::GoOn { .. })
    }

    pub fn progress(&self, context: &Context) -> f32 {
        let running = context.time_in_view().saturating_sub(self.began);
        if running >= self.length { 1.0 } else { running.div_duration_f32(self.length) }
    }

    fn next_step(&self) -> Option<Duration> {
        match self.then {
            Then::GoOn { after } => Some(self.began + self.length + after.div_f32(self.speed())),
            Then::Rest { .. } if !self.is_playing => None,
            Then::Rest { words } => {
                let read = (READING_TIME * words as u32).div_f32(self.speed());
                Some(self.began + read.max(self.length + LEAST_REST.div_f32(self.speed())))
            }
        }
    }

    /// If the next step is due, the time at which it begins. After a long delay, that time is moved
    /// to about now, so that the missed steps do not play too fast.
    pub fn due(&self, context: &Context) -> Option<Duration> {
        let now = context.time_in_view();
        let due = self.next_step().filter(|&next| next <= now && !context.is_covered());
        due.map(|next| next.max(now.saturating_sub(FRAME * 4)))
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        if context.is_covered() {
            None
        } else if self.progress(context) < 1.0 {
            Some(FRAME)
        } else {
            self.next_step().map(|next| next.saturating_sub(context.time_in_view()).max(FRAME))
        }
    }
}
