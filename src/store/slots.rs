//! Which file a game is saved in.
//!
//! A running game holds a lock on its slot, which the system drops even after `kill -9`. A second
//! copy of the game finds the slot locked, so it continues that game in a new slot. Neither copy
//! overwrites the other's save.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::names::fresh_name;
use super::{Daily, Lock, SAVES, Save, Solve, Store, cause_of, file_name};
use crate::puzzle::{Level, Puzzle};

const SAVED_APART: &str = "This puzzle is open in another window. From here on the two games are \
    saved apart, and both are under Saved games.";

/// The right to write one file.
#[derive(Debug, Default)]
pub(crate) struct Slot {
    pub(super) path: Option<PathBuf>,
    _lock: Option<Lock>,
    /// The puzzle's solves that are known to have files of their own.
    recorded: Vec<Solve>,
    /// The game has been put first in the order of play.
    is_listed: bool,
}

impl Slot {
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

impl Store {
    /// `None` if another game has locked this slot.
    pub(super) fn claim(&self, path: &Path) -> Option<Slot> {
        let lock = self.storage.lock(path)?;
        Some(Slot { path: Some(path.into()), _lock: Some(lock), ..Slot::default() })
    }

    fn fresh_slot(&self, puzzle: &Puzzle) -> Slot {
        let path = self.path(SAVES).map(|folder| folder.join(fresh_name(puzzle)));
        path.and_then(|path| self.claim(&path)).unwrap_or_default()
    }

    /// If another game has taken the file meanwhile, this one moves to the slot that `fresh` gives.
    /// Gives false, and leaves a notice, if it could not be saved.
    pub(super) fn write_slot(
        &mut self,
        slot: &mut Slot,
        bytes: &[u8],
        fresh: impl FnOnce(&mut Self) -> Slot,
    ) -> bool {
        match slot.path().map(|path| self.storage.autosave(path, bytes)) {
            Some(Err(error)) if error.kind() == ErrorKind::ResourceBusy => {
                *slot = Slot { recorded: std::mem::take(&mut slot.recorded), ..fresh(self) };
                self.autosave(slot.path(), bytes)
            }
            outcome => self.check_saved(outcome),
        }
    }

    /// Resumes the save in `wanted`, or else the puzzle's latest, or else starts a new game.
    pub fn begin(&mut self, level: Level, wanted: Option<&Path>) -> (Save, Slot) {
        let past = self.past_of(&level.puzzle);
        let path = wanted.map(Path::to_owned).or(past.saves.into_iter().next().map(|save| save.0));
        // Lock first and read second, or another copy of the game could save a move in between.
        let slot = path.as_deref().and_then(|path| self.claim(path));
        let save = path.and_then(|path| self.load(&path));
        if save.is_some() && slot.is_none() {
            self.notify(SAVED_APART.into());
        }
        let slot =
            slot.filter(|_| save.is_some()).unwrap_or_else(|| self.fresh_slot(&level.puzzle));
        let named_daily = Daily::titled(level.name());
        let mut save = save.unwrap_or_else(|| Save::new(level));
        let daily = named_daily.or(Daily::titled(&save.title));
        if let Some(daily) = daily.or_else(|| Daily::with_puzzle(save.game.puzzle())) {
            save.set_daily(daily);
        }
        (save, Slot { recorded: past.recorded, ..slot })
    }

    /// Gives false, and leaves a notice, if it could not be saved.
    ///
    /// The game's solves get files of their own first. So no solve is in danger when its save is
    /// replaced, whether by this write or by a copy from another machine.
    pub fn save(&mut self, slot: &mut Slot, save: &Save) -> bool {
        let puzzle = save.game.puzzle();
        let is_saved = self.record_solves(puzzle, &save.solves, &mut slot.recorded)
            && self.write_slot(slot, &save.to_bytes(), |store| {
                store.notify(SAVED_APART.into());
                store.fresh_slot(puzzle)
            });
        if is_saved && !std::mem::replace(&mut slot.is_listed, true) {
            slot.path().inspect(|path| self.put_first(path));
        }
        is_saved
    }

    /// Deletes a saved game. Its solves stay. The error is a sentence for the player.
    pub fn delete(&mut self, path: &Path) -> Result<(), String> {
        let _slot = self.claim(path).ok_or("This game is open in another window.")?;
        let save = self.load(path).ok_or("This game cannot be read, so it is left as it is.")?;
        let puzzle = save.game.puzzle();
        let mut recorded = self.past_of(puzzle).recorded;
        if !self.record_solves(puzzle, &save.solves, &mut recorded) {
            return Err("This game's solves could not be kept, so it is left as it is.".into());
        }
        let failure =
            |error| format!("{} could not be deleted: {}.", file_name(path), cause_of(&error));
        self.storage.remove(path).map_err(failure)
    }
}
