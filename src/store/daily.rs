//! The day's puzzle, which everyone makes for themselves from the date.

use time::{Date, OffsetDateTime};

use super::{Recipe, generate};
use crate::puzzle::{Level, Size};
use crate::solve::Grade::{self, *};

/// From Monday on, the week gets harder: (side, grade, diagonals).
const WEEK: [(usize, Grade, bool); 7] = [
    (5, Easy, false),
    (6, Easy, true),
    (5, Medium, false),
    (6, Medium, false),
    (6, Medium, true),
    (6, Hard, false),
    (6, Expert, false),
];

/// In UTC, so that it is the same day for everyone.
pub(crate) fn today() -> Date {
    OffsetDateTime::now_utc().date()
}

pub(crate) fn daily(date: Date) -> Level {
    let (side, grade, diagonals) = WEEK[usize::from(date.weekday().number_days_from_monday())];
    let recipe = Recipe::new(Size::clamped(side, side), grade).with_diagonals(diagonals);
    let puzzle = generate(recipe, date.to_julian_day().unsigned_abs().into())
        .expect("these sizes have every grade");
    Level::titled(puzzle, format!("Daily {date}, {grade}"))
}
