//! A puzzle with all that its pages say of it.

use std::time::Duration;

use crate::puzzle::{Grid, Level, Number};
use crate::solve::{GiveUp, Solutions, rate};

/// The time limit for grading a puzzle. A grade is not worth a long wait.
pub(crate) const GRADING: Duration = Duration::from_secs(3);

pub(crate) struct PrintedPuzzle {
    pub level: Level,
    /// Its grade, or why it has none.
    pub remark: Option<String>,
    pub solution: Option<Grid<Number>>,
}

impl PrintedPuzzle {
    /// `found` is the result of looking for two solutions. `give_up` ends the grading.
    pub fn new(level: Level, found: &Solutions, give_up: GiveUp) -> Self {
        let remark = match found.grids() {
            _ if found.gave_up() => None,
            [] => Some("no solution".into()),
            [only] => rate(&level.puzzle, only, give_up).grade.map(|grade| grade.to_string()),
            _ => Some("several solutions".into()),
        };
        Self { level, remark, solution: found.grids().first().cloned() }
    }
}
