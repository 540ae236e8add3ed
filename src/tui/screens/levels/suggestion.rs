//! What to play next: a level of the first grade that the player has not yet mastered.

use crate::puzzle::words::count;
use crate::solve::Grade;
use crate::store::{BuiltIn, Records};

/// How many levels of each grade (or a harder one) the player must solve without help, before the
/// next grade is suggested. For medium, it is the number of medium levels in the ladder pack.
const TO_MOVE_ON: [(Grade, usize); 3] = [(Grade::Easy, 6), (Grade::Medium, 12), (Grade::Hard, 8)];

/// Among levels of one grade, levels from these packs come first.
const BEST_FIRST: [&str; 4] = ["first", "ladder", "show", "cold"];

pub(super) struct Suggestion {
    pub level: BuiltIn,
    pub reason: String,
}

/// What the player has done with one level.
#[derive(Clone, Copy, Default)]
pub(super) struct Standing {
    pub records: Records,
    /// Its answer has been seen, so it is not suggested.
    pub is_over: bool,
}

/// `None` when no level is left.
pub(super) fn suggest(levels: &[(BuiltIn, Standing)]) -> Option<Suggestion> {
    let solved_alone = |grade: Grade| {
        levels
            .iter()
            .filter(|(level, standing)| level.grade >= grade && standing.records.alone.is_some())
            .count()
    };
    let learning = TO_MOVE_ON.into_iter().find(|&(grade, needed)| solved_alone(grade) < needed);
    let grade = learning.map_or(Grade::Expert, |(grade, _)| grade);
    let pack_rank = |level: &BuiltIn| {
        BEST_FIRST.iter().position(|pack| level.id.starts_with(pack)).unwrap_or(BEST_FIRST.len())
    };
    let unsolved = levels.iter().filter(|(_, standing)| !standing.is_over);
    let distance = |level: &BuiltIn| (level.grade as usize).abs_diff(grade as usize);
    let level = unsolved
        .map(|(level, _)| level)
        .min_by_key(|level| (level.is_guessable, distance(level), pack_rank(level)))?;
    let reason = match learning {
        _ if level.is_guessable => "Only levels that can be guessed are left.".into(),
        _ if level.grade != grade => format!("You have solved every {grade} level."),
        Some((_, needed)) => format!(
            "Solve {} without help, and harder ones come next.",
            count(needed - solved_alone(grade), &format!("more {grade} level"))
        ),
        None => "You solve hard levels alone, so here is an expert one.".into(),
    };
    Some(Suggestion { level: level.clone(), reason })
}

#[test]
fn a_level_that_can_be_guessed_is_suggested_only_when_no_other_is_left() {
    let mut levels = Vec::from_iter(BuiltIn::all().map(|level| (level, Standing::default())));
    let mut order = Vec::new();
    while let Some(Suggestion { level, .. }) = suggest(&levels) {
        let records = Records { alone: Some(1000), ..Records::default() };
        levels.iter_mut().find(|(it, _)| it.id == level.id).unwrap().1 =
            Standing { records, is_over: true };
        order.push(level.is_guessable);
    }
    assert!(order.is_sorted() && order.contains(&true));
}
