//! Each time that the player has reached a puzzle's answer, and the best times that follow.
//!
//! A solve has a file of its own in `solves`, which is written once and never changed. Its game's
//! save lists it too.

use std::io;
use std::path::Path;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::names::fresh_name;
use super::{Daily, IfExists, NewFile, SOLVES, Store, Unusable, parse_json};
use crate::puzzle::Puzzle;
use crate::solve::Technique;

const VERSION: u64 = 1;

/// How the player came to the answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum SolveKind {
    /// Only this kind counts for times, statistics and streaks. Every solve that was stored before
    /// there were kinds is of this kind.
    #[default]
    First,
    /// Solved after the answer had been seen.
    Replay,
    /// The player asked for the solution.
    Shown,
    /// A proof's x-ray showed the answer.
    XRay,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Solve {
    #[serde(default)]
    pub kind: SolveKind,
    pub milliseconds: u64,
    pub helped: bool,
    /// The panel's conclusions were off for the whole attempt.
    #[serde(default)]
    pub conclusions_off: bool,
    pub hints: Vec<Technique>,
    /// The daily puzzle that was solved, if any. It counts for that puzzle's day, whatever the date
    /// of the solve.
    pub daily: Option<Daily>,
}

/// Best times, in milliseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Records {
    pub alone: Option<u64>,
    pub helped: Option<u64>,
    /// Without help, and with the panel's conclusions off for the whole attempt.
    #[serde(default)]
    pub unprompted: Option<u64>,
}

impl Solve {
    pub fn time(&self) -> Duration {
        Duration::from_millis(self.milliseconds)
    }

    pub fn counts(&self) -> bool {
        self.kind == SolveKind::First
    }

    /// Whether it gives away the answer for an attempt at `daily`. A daily puzzle comes round again
    /// only after years, and is then a new puzzle.
    pub fn spoils(&self, daily: Option<Daily>) -> bool {
        self.daily.zip(daily).is_none_or(|(earlier, now)| earlier == now)
    }

    pub fn records(&self) -> Records {
        let time = self.counts().then_some(self.milliseconds);
        let alone = time.filter(|_| !self.helped);
        let unprompted = alone.filter(|_| self.conclusions_off);
        Records { alone, helped: time.filter(|_| self.helped), unprompted }
    }
}

impl Records {
    pub fn has_any(self) -> bool {
        self.alone.or(self.helped).is_some()
    }

    pub fn merged(self, other: Self) -> Self {
        let best = |a: Option<u64>, b: Option<u64>| a.into_iter().chain(b).min();
        Self {
            alone: best(self.alone, other.alone),
            helped: best(self.helped, other.helped),
            unprompted: best(self.unprompted, other.unprompted),
        }
    }
}

/// Adds the solves that the list does not have yet, and gives those.
pub(super) fn add_new<'a>(
    list: &mut Vec<Solve>,
    solves: impl IntoIterator<Item = &'a Solve>,
) -> &[Solve] {
    let known = list.len();
    for solve in solves {
        if !list.contains(solve) {
            list.push(solve.clone());
        }
    }
    &list[known..]
}

/// A solve with its puzzle: what a file in `solves` holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct PuzzleSolve {
    pub puzzle: Puzzle,
    pub solve: Solve,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u64,
    code: String,
    solve: Solve,
}

impl PuzzleSolve {
    pub fn to_bytes(&self) -> Vec<u8> {
        let stored =
            Stored { version: VERSION, code: self.puzzle.code(), solve: self.solve.clone() };
        serde_json::to_vec(&stored).expect("a solve is plain values")
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Unusable> {
        let Stored { code, solve, .. } = parse_json(bytes, VERSION)?;
        let puzzle = Puzzle::from_code(&code).and_then(Result::ok);
        Ok(Self { puzzle: puzzle.ok_or(Unusable::Damaged("its code is no puzzle".into()))?, solve })
    }

    pub fn new_file(&self, home: &Path) -> NewFile {
        NewFile { path: home.join(SOLVES).join(fresh_name(&self.puzzle)), bytes: self.to_bytes() }
    }
}

impl Store {
    /// Gives a file to each solve that is not `recorded` yet, and adds it there. Gives false, and
    /// leaves a notice, if one could not be written.
    pub(super) fn record_solves(
        &mut self,
        puzzle: &Puzzle,
        solves: &[Solve],
        recorded: &mut Vec<Solve>,
    ) -> bool {
        for solve in solves {
            if !recorded.contains(solve) {
                let outcome =
                    self.write_solve(PuzzleSolve { puzzle: puzzle.clone(), solve: solve.clone() });
                if !self.check_saved(outcome) {
                    return false;
                }
                recorded.push(solve.clone());
            }
        }
        true
    }

    fn write_solve(&self, solve: PuzzleSolve) -> Option<io::Result<()>> {
        let file = solve.new_file(self.storage.home()?);
        Some(self.storage.write(&file.path, &file.bytes, IfExists::Refuse))
    }

    /// After this, solving the puzzle is a replay.
    pub fn note_xray(&mut self, puzzle: &Puzzle) {
        if self.past_of(puzzle).solves.is_empty() {
            let solve = Solve { kind: SolveKind::XRay, helped: true, ..Solve::default() };
            self.record_solves(puzzle, &[solve], &mut Vec::new());
        }
    }
}
