//! A line for sharing a solve, which reveals nothing of the solution.

use super::{BuiltIn, Daily, Solve};
use crate::puzzle::Level;
use crate::puzzle::words::{clock, count};

/// The shortest thing that `zeiger play` takes for this level.
fn name_of(level: &Level) -> String {
    let daily = Daily::titled(level.name()).filter(|daily| daily.level().puzzle == level.puzzle);
    let built_in = || BuiltIn::all().find(|built_in| built_in.level.puzzle == level.puzzle);
    let name = daily.map(Daily::name).or_else(|| Some(built_in()?.id.into()));
    name.unwrap_or_else(|| level.puzzle.code())
}

pub(crate) fn share_line(level: &Level, solve: &Solve) -> String {
    let how = match solve.hints.len() {
        _ if !solve.helped => "without help".into(),
        0 => "with help".into(),
        hints => format!("with {}", count(hints, "hint")),
    };
    format!(
        "Zeiger: {} ({}), solved in {} {how}. Your turn: zeiger play {}",
        level.name(),
        level.puzzle.size(),
        clock(solve.time()),
        name_of(level)
    )
}
