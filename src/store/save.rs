//! One saved game, and its format.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Daily, Records, Solve, SolveKind, Unusable, parse_json};
use crate::game::{Game, Move};
use crate::puzzle::words::excerpt;
use crate::puzzle::{Cell, Level, Puzzle};
use crate::solve::Technique;

/// Each version only adds to the one before, and the defaults are what that one meant. Version 2
/// added hints and the list of solves, and version 3 the letters of marks and the kinds of
/// solves.
const VERSION: u64 = 3;

/// A deduction that the player was shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct HintTaken {
    pub cell: Cell,
    pub technique: Technique,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Save {
    pub title: String,
    pub game: Game,
    pub cursor: Cell,
    pub time: Duration,
    /// A hint, a check or the solution has been used in this attempt.
    pub is_helped: bool,
    /// The panel has said what a cell can be in this attempt.
    pub has_seen_conclusions: bool,
    pub hints: Vec<HintTaken>,
    /// This attempt has been solved, so its time is final.
    pub is_finished: bool,
    pub records: Records,
    pub solves: Vec<Solve>,
}

#[derive(Serialize, Deserialize)]
struct Stored<'a> {
    version: u64,
    title: Cow<'a, str>,
    grid: String,
    cursor: Cell,
    milliseconds: u64,
    helped: bool,
    #[serde(default)]
    conclusions_off: bool,
    #[serde(default)]
    hints: Cow<'a, [HintTaken]>,
    finished: bool,
    best: Records,
    solves: Option<Cow<'a, [Solve]>>,
    played: usize,
    moves: Cow<'a, [Move]>,
}

impl Stored<'_> {
    /// Version 1 kept no list of solves. So the list is built from its best times and its last
    /// attempt.
    fn solves_of_version_1(&self) -> Vec<Solve> {
        let last =
            (self.finished && self.best.has_any()).then_some((self.milliseconds, self.helped));
        let alone = self.best.alone.map(|time| (time, false));
        let helped = self.best.helped.map(|time| (time, true));
        let known: BTreeSet<(u64, bool)> = [alone, helped, last].into_iter().flatten().collect();
        let daily = Daily::titled(&self.title);
        let solve =
            |(milliseconds, helped)| Solve { milliseconds, helped, daily, ..Solve::default() };
        known.into_iter().map(solve).collect()
    }
}

impl Save {
    pub fn new(level: Level) -> Self {
        let (cursor, time, records) = Default::default();
        let title = level.name().into();
        Self {
            title,
            game: Game::new(level.puzzle),
            cursor,
            time,
            is_helped: false,
            has_seen_conclusions: false,
            hints: Vec::new(),
            is_finished: false,
            records,
            solves: Vec::new(),
        }
    }

    pub fn level(&self) -> Level {
        Level::titled(self.game.puzzle().clone(), &self.title)
    }

    /// Ends the attempt. It is a replay if this game or one of the puzzle's `earlier` solves has
    /// given the answer away.
    pub fn finish(&mut self, earlier: &[Solve]) {
        let daily = Daily::titled(&self.title);
        let is_replay = self.solves.iter().chain(earlier).any(|solve| solve.spoils(daily));
        self.end_attempt(if is_replay { SolveKind::Replay } else { SolveKind::First });
    }

    /// Ends the attempt, because the player has asked for the solution.
    pub fn give_up(&mut self) {
        self.end_attempt(SolveKind::Shown);
    }

    fn end_attempt(&mut self, kind: SolveKind) {
        let solve = Solve {
            kind,
            milliseconds: self.time.as_millis() as u64,
            helped: self.is_helped,
            conclusions_off: !self.has_seen_conclusions && kind != SolveKind::Shown,
            hints: self.hints.iter().map(|hint| hint.technique).collect(),
            daily: Daily::titled(&self.title),
        };
        self.records = self.records.merged(solve.records());
        self.solves.push(solve);
        self.is_finished = true;
    }

    /// Whether this is the same game as `other`, at the same point or a later one. Then nothing is
    /// lost with `other`.
    pub(super) fn covers(&self, other: &Self) -> bool {
        let (moves, other_moves) = (self.game.history().0, other.game.history().0);
        self.game.puzzle() == other.game.puzzle()
            && moves.starts_with(other_moves)
            && (moves.len(), self.time) >= (other_moves.len(), other.time)
            && other.solves.iter().all(|solve| self.solves.contains(solve))
            && self.records.merged(other.records) == self.records
    }

    /// Resets the time and the record of help, for a new attempt.
    pub fn start_again(&mut self) {
        self.time = Duration::ZERO;
        self.is_helped = false;
        self.has_seen_conclusions = false;
        self.hints.clear();
        self.is_finished = false;
    }

    /// Makes this the game of `daily`. Its puzzle may have been played under another name: from a
    /// code, or years ago, before the list began to repeat.
    pub(super) fn set_daily(&mut self, daily: Daily) {
        let was_another_day = Daily::titled(&self.title).is_some_and(|before| before != daily);
        if Daily::titled(&self.title) != Some(daily) {
            self.title = daily.to_string();
        }
        if was_another_day && self.is_finished {
            self.game.play(Move::Restart);
            self.start_again();
        }
    }

    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let (moves, played) = self.game.history();
        let stored = Stored {
            version: VERSION,
            title: Cow::Borrowed(&self.title),
            grid: self.game.puzzle().to_string(),
            cursor: self.cursor,
            milliseconds: self.time.as_millis() as u64,
            helped: self.is_helped,
            conclusions_off: !self.has_seen_conclusions,
            hints: Cow::Borrowed(&self.hints),
            finished: self.is_finished,
            best: self.records,
            solves: Some(Cow::Borrowed(&self.solves)),
            played,
            moves: Cow::Borrowed(moves),
        };
        serde_json::to_vec(&stored).expect("a save is plain values")
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Result<Self, Unusable> {
        let damaged = |cause: &dyn std::fmt::Display| Unusable::Damaged(cause.to_string());
        let stored: Stored = parse_json(bytes, VERSION)?;
        let puzzle: Puzzle = stored.grid.parse().map_err(|error| damaged(&error))?;
        let cursor = Some(stored.cursor)
            .filter(|&cursor| puzzle.size().contains(cursor))
            .unwrap_or_default();
        let solves =
            stored.solves.as_deref().map_or_else(|| stored.solves_of_version_1(), Vec::from);
        let game = Game::resume(puzzle, stored.moves.into_owned(), stored.played);
        Ok(Self {
            title: excerpt(&stored.title, Level::MAX_TITLE),
            game: game.ok_or_else(|| damaged(&"its moves do not fit its puzzle"))?,
            cursor,
            time: Duration::from_millis(stored.milliseconds),
            is_helped: stored.helped,
            has_seen_conclusions: !stored.conclusions_off,
            hints: stored.hints.into_owned(),
            is_finished: stored.finished,
            records: stored.best,
            solves,
        })
    }
}
