//! Which daily puzzles are solved, and the streaks that they make.
//!
//! A solve counts for its puzzle's day, whenever it was made. So no change of clock or time zone
//! takes a day away, and a missed day can be made up for.

use jiff::ToSpan;
use jiff::civil::Date;

use super::{Daily, History, Solve};
use crate::shared::{Arrange, distinct};

/// Each list is in order, and names nothing twice.
#[derive(Clone, Debug, Default)]
pub(crate) struct Calendar {
    best: Vec<Solve>,
    begun: Vec<Daily>,
    /// Those with any of their three puzzles solved.
    days: Vec<Date>,
}

impl Calendar {
    pub fn of(history: &History) -> Self {
        let mut best: Vec<Solve> =
            history.solves().filter(|solve| solve.daily.is_some()).cloned().collect();
        best.arrange_by_key(|solve| (solve.daily, solve.helped, solve.milliseconds));
        best.dedup_by_key(|solve| solve.daily);
        let days = distinct(best.iter().filter_map(|solve| Some(solve.daily?.date)));
        Self { best, begun: distinct(history.begun.iter().copied()), days }
    }

    /// One without help, if there is one.
    pub fn best(&self, daily: Daily) -> Option<&Solve> {
        let found = self.best.binary_search_by_key(&Some(daily), |solve| solve.daily);
        found.ok().map(|index| &self.best[index])
    }

    pub fn is_begun(&self, daily: Daily) -> bool {
        self.begun.binary_search(&daily).is_ok()
    }

    pub fn solved_days(&self) -> &[Date] {
        &self.days
    }

    fn is_solved(&self, date: Date) -> bool {
        self.days.binary_search(&date).is_ok()
    }

    pub fn solved_on(&self, date: Date) -> usize {
        Daily::all_on(date).into_iter().filter_map(|daily| self.best(daily)).count()
    }

    /// The solved days in a row up to today, or up to yesterday while today is still open. Days
    /// after today count too: they were solved before a flight west, or a clock was put back.
    pub fn streak(&self, today: Date) -> usize {
        let is_solved = |&date: &Date| self.is_solved(date);
        let earlier = today.series((-1).days()).skip(1).take_while(is_solved).count();
        earlier + self.run_from(today)
    }

    pub fn longest_streak(&self) -> usize {
        let is_first = |date: &&Date| !date.yesterday().is_ok_and(|it| self.is_solved(it));
        self.days.iter().filter(is_first).map(|&first| self.run_from(first)).max().unwrap_or(0)
    }

    fn run_from(&self, first: Date) -> usize {
        first.series(1.day()).take_while(|&date| self.is_solved(date)).count()
    }
}
