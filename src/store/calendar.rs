//! Which daily puzzles are solved, and the streaks that they make.
//!
//! A solve counts for its puzzle's day, whenever it was made. So a change of clock or time zone
//! never loses a day, and a missed day can be solved later.

use std::collections::{BTreeMap, BTreeSet};

use jiff::ToSpan;
use jiff::civil::Date;

use super::{Daily, History, Solve};

#[derive(Clone, Debug, Default)]
pub(crate) struct Calendar {
    best: BTreeMap<Daily, Solve>,
    /// The player has seen these puzzles' answers in a way that does not count.
    shown: BTreeSet<Daily>,
    begun: BTreeSet<Daily>,
    /// The days on which at least one of the three puzzles is solved.
    days: BTreeSet<Date>,
}

impl Calendar {
    pub fn of(history: &History) -> Self {
        let (mut counted, others): (Vec<_>, Vec<_>) =
            history.daily_solves().partition(|(_, solve)| solve.counts());
        // The best comes last, and so stays in the map.
        counted.sort_by_key(|(_, solve)| std::cmp::Reverse((solve.helped, solve.milliseconds)));
        let best: BTreeMap<Daily, Solve> =
            counted.into_iter().map(|(daily, solve)| (daily, solve.clone())).collect();
        let shown = others.into_iter().map(|(daily, _)| daily).collect();
        let days = best.keys().map(|daily| daily.date).collect();
        Self { best, shown, begun: history.begun.clone(), days }
    }

    /// The fastest solve without help, or else the fastest with help.
    pub fn best(&self, daily: Daily) -> Option<&Solve> {
        self.best.get(&daily)
    }

    /// Whether the player has seen its answer, by solving it or otherwise.
    pub fn is_over(&self, daily: Daily) -> bool {
        self.best.contains_key(&daily) || self.shown.contains(&daily)
    }

    pub fn is_begun(&self, daily: Daily) -> bool {
        self.begun.contains(&daily)
    }

    pub fn solved_days(&self) -> &BTreeSet<Date> {
        &self.days
    }

    pub fn solved_on(&self, date: Date) -> usize {
        Daily::all_on(date).into_iter().filter(|daily| self.best.contains_key(daily)).count()
    }

    /// The solved days in a row up to today, or up to yesterday if today is not solved yet. Days
    /// after today count too: the player solved them before flying west, or before the clock was
    /// set back.
    pub fn streak(&self, today: Date) -> usize {
        let is_solved = |date: &Date| self.days.contains(date);
        let earlier = today.series((-1).days()).skip(1).take_while(is_solved).count();
        earlier + self.run_from(today)
    }

    pub fn longest_streak(&self) -> usize {
        let is_first = |date: &&Date| !date.yesterday().is_ok_and(|it| self.days.contains(&it));
        self.days.iter().filter(is_first).map(|&first| self.run_from(first)).max().unwrap_or(0)
    }

    fn run_from(&self, first: Date) -> usize {
        first.series(1.day()).take_while(|date| self.days.contains(date)).count()
    }
}
