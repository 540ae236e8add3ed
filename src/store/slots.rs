//! Which file a game is saved in.
//!
//! A puzzle's saves are named after its hash: `saves/HASH-1.json`, and so on. A running game holds
//! a lock on its slot, which the system drops even after `kill -9`. A second copy of the game finds
//! the slot locked, so it continues that game in the next free slot. Neither copy overwrites the
//! other's save.

use std::cmp::Reverse;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::{Daily, LARGEST_SAVE, Listed, Lock, Records, Save, Storage, Store, fnv, read_stored};
use crate::puzzle::{Level, Puzzle};

/// A slot stays empty if its game made no move. So the search for saves ends only after this many
/// empty slots in a row.
const LONGEST_GAP: usize = 8;

const SAVED_APART: &str = "This puzzle is open in another window. From here on the two games are \
    saved apart, and both are under Saved games.";

/// The right to write one file.
#[derive(Debug, Default)]
pub(crate) struct Slot {
    pub(super) path: Option<PathBuf>,
    _lock: Option<Lock>,
}

impl Slot {
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

pub(super) fn hash(puzzle: &Puzzle) -> u64 {
    fnv(puzzle.code().as_bytes())
}

/// Every save's file, newest first.
pub(super) fn save_files(storage: &dyn Storage) -> Vec<PathBuf> {
    let mut files = storage.home().map_or(Vec::new(), |home| storage.list(&home.join("saves")));
    files.retain(|file| file.path.extension().is_some_and(|extension| extension == "json"));
    newest_first(files)
}

fn newest_first(mut files: Vec<Listed>) -> Vec<PathBuf> {
    files.sort_by_key(|file| Reverse(file.last_change));
    files.into_iter().map(|file| file.path).collect()
}

impl Store {
    fn slots_of(&self, puzzle: &Puzzle) -> impl Iterator<Item = PathBuf> {
        let hash = hash(puzzle);
        (1..).map_while(move |slot| self.path(&format!("saves/{hash:016x}-{slot}.json")))
    }

    /// `None` if another game has locked this slot.
    pub(super) fn claim(&self, path: &Path) -> Option<Slot> {
        Some(Slot { path: Some(path.into()), _lock: Some(self.storage.lock(path)?) })
    }

    /// The first of these files that neither exists nor is claimed.
    pub(super) fn claim_fresh(&self, paths: impl Iterator<Item = PathBuf>) -> Slot {
        let is_free = |slot: &Slot| slot.path().is_some_and(|path| !self.storage.exists(path));
        paths.filter_map(|path| self.claim(&path)).find(is_free).unwrap_or_default()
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
                *slot = fresh(self);
                self.autosave(slot.path(), bytes)
            }
            outcome => self.check_saved(outcome),
        }
    }

    /// A file that cannot be used is set aside.
    pub fn load(&mut self, path: &Path) -> Option<Save> {
        let bytes = read_stored(&*self.storage, path, LARGEST_SAVE)?;
        let save = bytes.and_then(|bytes| Save::from_bytes(&bytes));
        save.inspect_err(|why| _ = self.set_aside(path, why)).ok()
    }

    /// The puzzle's saves, newest first, each given the best times found in any of them.
    pub fn saves_of(&mut self, puzzle: &Puzzle) -> Vec<(PathBuf, Save)> {
        let mut gap = 0;
        let in_use = self.slots_of(puzzle).map_while(|path| {
            let last_change = self.storage.last_change(&path);
            gap = if last_change.is_some() { 0 } else { gap + 1 };
            (gap < LONGEST_GAP).then(|| Some(Listed { path, last_change: last_change? }))
        });
        let paths = newest_first(in_use.flatten().collect());
        let load = |path: PathBuf| {
            self.load(&path).filter(|save| save.game.puzzle() == puzzle).map(|save| (path, save))
        };
        let mut saves: Vec<_> = paths.into_iter().filter_map(load).collect();
        let records =
            saves.iter().map(|(_, save)| save.records).fold(Records::default(), Records::merged);
        saves.iter_mut().for_each(|(_, save)| save.records = records);
        saves
    }

    /// Every save's file, newest first.
    pub fn all_saves(&self) -> Vec<PathBuf> {
        save_files(&*self.storage)
    }

    /// The game to continue. Only the latest few are looked at, to keep the start quick.
    pub fn latest_unfinished(&mut self) -> Option<(PathBuf, Save)> {
        let mut saves = self
            .all_saves()
            .into_iter()
            .take(30)
            .filter_map(|path| Some((path.clone(), self.load(&path)?)));
        saves.find(|(_, save)| !save.is_finished)
    }

    /// Resumes the save in `wanted`, or else the puzzle's newest, or else starts a new game.
    pub fn begin(&mut self, level: Level, wanted: Option<&Path>) -> (Save, Slot) {
        let newest = self.saves_of(&level.puzzle).into_iter().next();
        let best = newest.as_ref().map(|(_, save)| save.records).unwrap_or_default();
        let path = wanted.map(Path::to_owned).or(newest.map(|(path, _)| path));
        // Lock first and read second, or another copy of the game could save a move in between.
        let slot = path.as_deref().and_then(|path| self.claim(path));
        let save = path.and_then(|path| self.load(&path));
        if save.is_some() && slot.is_none() {
            self.notify(SAVED_APART.into());
        }
        let fresh = || self.claim_fresh(self.slots_of(&level.puzzle));
        let slot = slot.filter(|_| save.is_some()).unwrap_or_else(fresh);
        let daily = Daily::titled(level.name());
        let mut save = save.unwrap_or_else(|| Save::new(level));
        if let Some(daily) = daily {
            save.set_daily(daily);
        }
        (Save { records: save.records.merged(best), ..save }, slot)
    }

    /// Gives false, and leaves a notice, if it could not be saved.
    pub fn save(&mut self, slot: &mut Slot, save: &Save) -> bool {
        self.write_slot(slot, &save.to_bytes(), |store| {
            store.notify(SAVED_APART.into());
            store.claim_fresh(store.slots_of(save.game.puzzle()))
        })
    }
}
