//! The daily puzzles. They are chosen in advance and shipped as data, so that no change to the
//! generator can change a day's puzzles.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use jiff::ToSpan;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::puzzle::{Level, Puzzle};
use crate::solve::Grade;

/// A line for each day, with no gap: its date, and the codes of its three puzzles.
const LIST: &str = include_str!("../../assets/daily.txt");

/// The number of days from 2026 to 2030. Earlier dates repeat only these days, so that their
/// puzzles stay the same when the list grows.
const FIRST_CYCLE_DAYS: i64 = 1826;

/// One of a day's three puzzles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Daily {
    pub date: Date,
    pub grade: Grade,
}

fn days() -> impl Iterator<Item = &'static str> {
    LIST.lines().filter(|line| !line.starts_with('#'))
}

/// The year must have four digits: `27-02-28` could be a day of 2027 or of 2028.
fn read_date(text: &str) -> Option<Date> {
    let (year, _) = text.split_once('-')?;
    let is_full_year = year.len() == 4 && year.bytes().all(|byte| byte.is_ascii_digit());
    Date::strptime("%Y-%m-%d", text).ok().filter(|_| is_full_year)
}

impl Daily {
    pub const FIRST_DAY: Date = Date::constant(2026, 1, 1);

    pub fn all_on(date: Date) -> [Self; 3] {
        [Grade::Easy, Grade::Medium, Grade::Hard].map(|grade| Self { date, grade })
    }

    /// `daily`, `daily-easy` or `daily-hard`, with an optional date such as `:2027-02-28`. `None`
    /// for any other name.
    pub fn named(name: &str, today: impl FnOnce() -> Date) -> Option<Result<Self, String>> {
        let (kind, date) = name.split_once(':').map_or((name, None), |(a, b)| (a, Some(b)));
        let grade = match kind {
            "daily-easy" => Grade::Easy,
            "daily" | "daily-medium" => Grade::Medium,
            "daily-hard" => Grade::Hard,
            _ => return None,
        };
        let date = date.map_or_else(|| Some(today()), read_date);
        let advice = "that is no day of the calendar. \
            Write it year first, and the year in full, as in daily:2027-02-28";
        Some(date.map(|date| Self { date, grade }).ok_or_else(|| advice.into()))
    }

    /// Reads from a save's title which daily puzzle it is. The first release had one puzzle a day,
    /// with the same kind of title. Its expert puzzles count as hard.
    pub fn titled(title: &str) -> Option<Self> {
        let (date, grade) = title.strip_prefix("Daily ")?.split_once(", ")?;
        Some(Self { date: date.parse().ok()?, grade: Grade::Hard.min(grade.parse().ok()?) })
    }

    /// The first day that has this puzzle, if any has.
    pub fn with_puzzle(puzzle: &Puzzle) -> Option<Self> {
        static BY_CODE: LazyLock<HashMap<&str, Daily>> = LazyLock::new(|| {
            let dated = Daily::FIRST_DAY.series(1.day()).zip(days());
            dated
                .flat_map(|(date, line)| line.split(' ').skip(1).zip(Daily::all_on(date)))
                .collect()
        });
        BY_CODE.get(&*puzzle.code()).copied()
    }

    /// What [`Daily::named`] reads.
    pub fn name(self) -> String {
        match self.grade {
            Grade::Medium => format!("daily:{}", self.date),
            grade => format!("daily-{grade}:{}", self.date),
        }
    }

    /// For dates before or after the list, the list repeats.
    pub fn level(self) -> Level {
        let offset = i64::from((self.date - Self::FIRST_DAY).get_days());
        let round = if offset < 0 { FIRST_CYCLE_DAYS } else { days().count() as i64 };
        let day = days().nth(offset.rem_euclid(round) as usize);
        let code = day.and_then(|day| day.split(' ').nth(1 + self.grade as usize));
        let puzzle = code.and_then(Puzzle::from_code).and_then(Result::ok);
        Level::titled(puzzle.expect("a test reads every day"), self.to_string())
    }
}

impl fmt::Display for Daily {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Daily {}, {}", self.date, self.grade)
    }
}
