//! The time and the date, which the host provides.

use std::sync::Mutex;
use std::time::Duration;

use jiff::civil::Date;

/// A stopwatch and a calendar. The stopwatch starts with the game, and never runs backwards.
pub(crate) trait Clock: Send + Sync {
    fn now(&self) -> Duration;

    /// In the player's own time zone.
    fn today(&self) -> Date;
}

impl dyn Clock + '_ {
    /// A test of whether `limit` has passed since this call.
    pub fn deadline(&self, limit: Duration) -> impl Fn() -> bool + Sync {
        let end = self.now().saturating_add(limit);
        move || self.now() >= end
    }
}

/// For tests and benchmarks. It moves only when it is told to.
pub(crate) struct ManualClock {
    now: Mutex<Duration>,
    today: Mutex<Date>,
}

const NEVER_POISONED: &str = "no holder of this lock panics";

impl Default for ManualClock {
    fn default() -> Self {
        Self { now: Mutex::default(), today: Mutex::new(Date::constant(2027, 1, 1)) }
    }
}

impl ManualClock {
    pub fn advance(&self, by: Duration) {
        *self.now.lock().expect(NEVER_POISONED) += by;
    }

    #[cfg(test)]
    pub fn set_date(&self, date: Date) {
        *self.today.lock().expect(NEVER_POISONED) = date;
    }
}

impl Clock for ManualClock {
    fn now(&self) -> Duration {
        *self.now.lock().expect(NEVER_POISONED)
    }

    fn today(&self) -> Date {
        *self.today.lock().expect(NEVER_POISONED)
    }
}
