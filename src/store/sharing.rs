//! What a player sends to a friend. It reveals nothing of the solution.

use super::{BuiltIn, Daily, Link, Solve};
use crate::puzzle::Level;
use crate::puzzle::words::{clock, count};

/// The shortest name under which another copy of the game finds this level.
pub(crate) fn shared_name(level: &Level) -> String {
    let daily = Daily::titled(level.name()).filter(|daily| daily.level().puzzle == level.puzzle);
    let name = daily.map(Daily::name).or_else(|| Some(BuiltIn::same_as(level)?.id.into()));
    name.unwrap_or_else(|| level.puzzle.code())
}

/// The address that opens this level. `page` is where the game is hosted.
pub(crate) fn address_of(level: &Level, page: &str) -> String {
    format!("{page}#{}", Link::Play { puzzle: shared_name(level) })
}

pub(crate) fn share_line(level: &Level, solve: &Solve, page: Option<&str>) -> String {
    let how = match solve.hints.len() {
        _ if !solve.helped => "without help".into(),
        0 => "with help".into(),
        hints => format!("with {}", count(hints, "hint")),
    };
    let way_in = match page {
        Some(page) => address_of(level, page),
        None => format!("zeiger play {}", shared_name(level)),
    };
    format!(
        "Zeiger: {} ({}), solved in {} {how}. Your turn: {way_in}",
        level.name(),
        level.puzzle.size(),
        clock(solve.time()),
    )
}
