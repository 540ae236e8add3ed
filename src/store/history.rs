//! Past play, as read from the saves. Statistics and streaks store nothing of their own, so they
//! are as safe as the saves are.

use std::collections::{BTreeMap, BTreeSet};

use super::slots::{hash, save_files};
use super::{Daily, LARGEST_SAVE, Save, Solve, Storage, read_stored};
use crate::puzzle::Puzzle;
use crate::solve::{GiveUp, Technique};

/// A puzzle that has been begun.
pub(super) struct Played {
    pub puzzle: Puzzle,
    pub solves: Vec<Solve>,
    /// The hints taken in the current, unfinished attempt.
    pub open_hints: Vec<Technique>,
}

#[derive(Default)]
pub(crate) struct History {
    /// By the puzzle's hash.
    pub(super) played: BTreeMap<u64, Played>,
    pub(super) begun: BTreeSet<Daily>,
    /// Saves that are damaged, or from a newer version.
    pub(super) unreadable: usize,
}

impl History {
    /// It changes no file, so it can run as a job beside the game.
    pub fn read(storage: &dyn Storage, give_up: GiveUp) -> Self {
        let mut history = Self::default();
        for path in save_files(storage).into_iter().take_while(|_| !give_up()) {
            match read_stored(storage, &path, LARGEST_SAVE).map(|bytes| Save::from_bytes(&bytes?)) {
                Some(Ok(save)) => history.add(save),
                Some(Err(_)) => history.unreadable += 1,
                None => {}
            }
        }
        history
    }

    fn add(&mut self, save: Save) {
        let puzzle = save.game.puzzle();
        let played = self.played.entry(hash(puzzle)).or_insert_with(|| Played {
            puzzle: puzzle.clone(),
            solves: Vec::new(),
            open_hints: Vec::new(),
        });
        self.begun.extend(Daily::titled(&save.title));
        // A game that was continued in two windows has its earlier hints and solves in both saves.
        if !save.is_finished && save.hints.len() > played.open_hints.len() {
            played.open_hints = save.hints.iter().map(|hint| hint.technique).collect();
        }
        let is_new = |solve: &Solve| !played.solves.contains(solve);
        let new: Vec<Solve> = save.solves.into_iter().filter(is_new).collect();
        played.solves.extend(new);
    }

    pub(super) fn is_solved(&self, puzzle: &Puzzle) -> bool {
        self.played.get(&hash(puzzle)).is_some_and(|played| !played.solves.is_empty())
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

    pub(super) fn solves(&self) -> impl Iterator<Item = &Solve> {
        self.played.values().flat_map(|played| &played.solves)
    }
}
