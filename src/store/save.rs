//! One saved game, and its format.

use std::borrow::Cow;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Unusable;
use crate::game::{Game, Move};
use crate::puzzle::words::excerpt;
use crate::puzzle::{Cell, Level, Puzzle};

const VERSION: u64 = 1;

/// Best times, in milliseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Records {
    pub alone: Option<u64>,
    pub helped: Option<u64>,
}

impl Records {
    pub fn merged(self, other: Self) -> Self {
        let best = |a: Option<u64>, b: Option<u64>| a.into_iter().chain(b).min();
        Self { alone: best(self.alone, other.alone), helped: best(self.helped, other.helped) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Save {
    pub title: String,
    pub game: Game,
    pub cursor: Cell,
    pub time: Duration,
    /// A hint, a check, the solution or the x-ray has been used in this attempt.
    pub is_helped: bool,
    /// This attempt has been solved, so its time is final.
    pub is_finished: bool,
    pub records: Records,
}

#[derive(Serialize, Deserialize)]
struct Stored<'a> {
    version: u64,
    title: Cow<'a, str>,
    grid: String,
    cursor: Cell,
    milliseconds: u64,
    helped: bool,
    finished: bool,
    best: Records,
    played: usize,
    moves: Cow<'a, [Move]>,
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
            is_finished: false,
            records,
        }
    }

    pub fn level(&self) -> Level {
        Level::titled(self.game.puzzle().clone(), &self.title)
    }

    /// Ends the attempt, and gives whether its time is a new best.
    pub fn finish(&mut self) -> bool {
        let (time, before) = (Some(self.time.as_millis() as u64), self.records);
        let attempt = if self.is_helped {
            Records { alone: None, helped: time }
        } else {
            Records { alone: time, helped: None }
        };
        (self.records, self.is_finished) = (before.merged(attempt), true);
        self.records != before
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
            finished: self.is_finished,
            best: self.records,
            played,
            moves: Cow::Borrowed(moves),
        };
        serde_json::to_vec(&stored).expect("a save is plain values")
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Result<Self, Unusable> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let damaged = |cause: &dyn std::fmt::Display| Unusable::Damaged(cause.to_string());
        if serde_json::from_slice::<Versioned>(bytes).map_err(|error| damaged(&error))?.version
            > VERSION
        {
            return Err(Unusable::Newer);
        }
        let stored: Stored = serde_json::from_slice(bytes).map_err(|error| damaged(&error))?;
        let puzzle: Puzzle = stored.grid.parse().map_err(|error| damaged(&error))?;
        let cursor = Some(stored.cursor)
            .filter(|&cursor| puzzle.size().contains(cursor))
            .unwrap_or_default();
        let game = Game::resume(puzzle, stored.moves.into_owned(), stored.played);
        Ok(Self {
            title: excerpt(&stored.title, Level::MAX_TITLE),
            game: game.ok_or_else(|| damaged(&"its moves do not fit its puzzle"))?,
            cursor,
            time: Duration::from_millis(stored.milliseconds),
            is_helped: stored.helped,
            is_finished: stored.finished,
            records: stored.best,
        })
    }
}
