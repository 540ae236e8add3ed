//! The system's clock and time zone.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;

use crate::store::Clock;

pub(crate) struct SystemClock {
    start: Mutex<Instant>,
}

impl SystemClock {
    pub fn start() -> Self {
        Self { start: Mutex::new(Instant::now()) }
    }

    /// Runs `wait` with the stopwatch stopped.
    pub fn stopped_during<T>(&self, wait: impl FnOnce() -> T) -> T {
        // The lock is held throughout, or a job could read the time and then see it go backwards.
        let mut start = self.start.lock().expect("no holder of this lock panics");
        let stopped = Instant::now();
        let result = wait();
        *start += stopped.elapsed();
        result
    }
}

impl Clock for SystemClock {
    fn now(&self) -> Duration {
        self.start.lock().expect("no holder of this lock panics").elapsed()
    }

    fn today(&self) -> Date {
        let from_variable = || zone_without_rules(&std::env::var("TZ").ok()?);
        let zone = TimeZone::try_system().ok().or_else(from_variable);
        zone.unwrap_or(TimeZone::UTC).to_datetime(Timestamp::now()).date()
    }
}

/// POSIX lets `TZ` name a summer time and not say when it applies, as in `NZST-12NZDT`. The C
/// libraries then take the dates of the United States. We do the same, to agree with `date`.
fn zone_without_rules(variable: &str) -> Option<TimeZone> {
    TimeZone::posix(&format!("{},M3.2.0,M11.1.0", variable.trim_start_matches(':'))).ok()
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn a_summer_time_without_dates_keeps_its_offsets() {
        let zone = zone_without_rules("NZST-12NZDT").unwrap();
        let day_at = |time: &str| zone.to_datetime(time.parse().unwrap()).date();
        assert_eq!(day_at("2026-12-21T11:59:00Z"), date(2026, 12, 21));
        assert_eq!(day_at("2026-12-21T12:00:00Z"), date(2026, 12, 22));
        assert_eq!(day_at("2026-06-21T11:00:00Z"), date(2026, 6, 22));
    }
}
