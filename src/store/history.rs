//! Past play, as read from the saves and solves. Statistics and streaks store nothing of their own,
//! so they are as safe as those files are.

use std::collections::{BTreeMap, BTreeSet};

use super::names::hash;
use super::scan::{Found, scan};
use super::solves::{PuzzleSolve, add_new};
use super::{Daily, Save, Solve, SolveKind, Storage};
use crate::puzzle::Puzzle;
use crate::solve::{GiveUp, Technique};

/// A puzzle that has been begun.
pub(super) struct Played {
    pub puzzle: Puzzle,
    /// Of every kind.
    solves: Vec<Solve>,
    /// Those that have files of their own.
    recorded: Vec<Solve>,
    /// The hints taken in the current, unfinished attempt.
    open_hints: Vec<Technique>,
}

impl Played {
    pub fn first_solves(&self) -> impl Iterator<Item = &Solve> {
        self.solves.iter().filter(|solve| solve.counts())
    }
}

#[derive(Default)]
pub(crate) struct History {
    /// By the puzzle's hash.
    pub(super) played: BTreeMap<u64, Played>,
    pub(super) begun: BTreeSet<Daily>,
    /// Files that are damaged, from a newer version, or could not be read.
    pub(super) unreadable: usize,
}

impl History {
    /// It changes no file, so it can run as a job beside the game.
    pub fn read(storage: &dyn Storage, give_up: GiveUp) -> Self {
        let mut history = Self::default();
        for found in scan(storage).take_while(|_| !give_up()) {
            match found {
                Ok(Found::Save(_, save)) => history.add_save(&save),
                Ok(Found::Solve(PuzzleSolve { puzzle, solve })) => {
                    let played = history.of(&puzzle);
                    add_new(&mut played.solves, [&solve]);
                    played.recorded.push(solve);
                }
                Err(_) => history.unreadable += 1,
            }
        }
        history
    }

    /// Gives a file of its own to each solve that is only in a save, as those of earlier versions
    /// are. If that fails, the solves are still in their saves, and the next call tries again.
    pub fn record_old_solves(&self, storage: &dyn Storage) {
        let Some(home) = storage.home() else { return };
        let mut files = Vec::new();
        for Played { puzzle, solves, recorded, .. } in self.played.values() {
            let old = solves.iter().filter(|solve| !recorded.contains(solve)).cloned();
            files.extend(
                old.map(|solve| PuzzleSolve { puzzle: puzzle.clone(), solve }.new_file(home)),
            );
        }
        storage.write_many(&files).ok();
    }

    fn of(&mut self, puzzle: &Puzzle) -> &mut Played {
        self.played.entry(hash(puzzle)).or_insert_with(|| Played {
            puzzle: puzzle.clone(),
            solves: Vec::new(),
            recorded: Vec::new(),
            open_hints: Vec::new(),
        })
    }

    fn add_save(&mut self, save: &Save) {
        self.begun.extend(Daily::titled(&save.title));
        let played = self.of(save.game.puzzle());
        // A game that was continued in two windows has its earlier hints and solves in both saves.
        if !save.is_finished && save.hints.len() > played.open_hints.len() {
            played.open_hints = save.hints.iter().map(|hint| hint.technique).collect();
        }
        add_new(&mut played.solves, &save.solves);
    }

    /// Whether the player has filled it in, at a first attempt or in a replay.
    pub(super) fn is_solved(&self, puzzle: &Puzzle) -> bool {
        let is_own = |solve: &Solve| matches!(solve.kind, SolveKind::First | SolveKind::Replay);
        self.played.get(&hash(puzzle)).is_some_and(|played| played.solves.iter().any(is_own))
    }

    /// How many hints the player took on each technique, in finished games and open ones.
    pub(super) fn hint_counts(&self) -> BTreeMap<Technique, usize> {
        let open = self.played.values().flat_map(|played| &played.open_hints);
        let mut counts = BTreeMap::new();
        for &technique in self.solves().flat_map(|solve| &solve.hints).chain(open) {
            *counts.entry(technique).or_default() += 1;
        }
        counts
    }

    /// Of every kind.
    pub(super) fn solves(&self) -> impl Iterator<Item = &Solve> {
        self.played.values().flat_map(|played| &played.solves)
    }

    /// The solves of daily puzzles. Earlier versions did not notice a daily that was opened by its
    /// code, so the puzzle decides where the solve does not say.
    pub(super) fn daily_solves(&self) -> impl Iterator<Item = (Daily, &Solve)> {
        self.played.values().flat_map(|played| {
            let daily = |solve: &Solve| solve.daily.or_else(|| Daily::with_puzzle(&played.puzzle));
            played.solves.iter().filter_map(move |solve| Some((daily(solve)?, solve)))
        })
    }
}
