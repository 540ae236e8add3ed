//! Which file a game is saved in.
//!
//! A puzzle's saves are named after its hash: `saves/HASH-1.json`, and so on. A running game holds
//! a lock on its slot, which the system drops even after `kill -9`. A second copy of the game finds
//! the slot locked, and carries on from it in the next one, so neither writes over the other.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::fs::{self, File, TryLockError};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::checksum::fnv;
use super::recent::{last_change, original_of};
use super::{Daily, Records, Save, Store, plain_files_in, read_stored};
use crate::puzzle::{Level, Puzzle};

const LARGEST_SAVE: u64 = 256 << 20;

/// The right to write one save.
#[derive(Debug, Default)]
pub(crate) struct Slot {
    pub(super) path: Option<PathBuf>,
    _lock: Option<File>,
}

pub(super) fn hash(puzzle: &Puzzle) -> u64 {
    fnv(puzzle.code().as_bytes())
}

pub(super) fn read_save(file: File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(LARGEST_SAVE).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Every save's file, newest first. The start waits for this, so it looks at each file just once.
pub(super) fn save_files(folder: Option<PathBuf>) -> Vec<PathBuf> {
    let mut last_changes: HashMap<String, Option<SystemTime>> = HashMap::new();
    let mut saves = Vec::new();
    for file in plain_files_in(folder) {
        let name = file.file_name().to_string_lossy().into_owned();
        let latest = last_changes.entry(original_of(&name).unwrap_or(&name).into()).or_default();
        *latest = file.metadata().and_then(|file| file.modified()).ok().max(*latest);
        if name.ends_with(".json") && !name.starts_with('.') {
            saves.push((name, file.path()));
        }
    }
    newest_first(saves.into_iter().map(|(name, path)| (last_changes[&name], path)).collect())
}

fn newest_first(mut files: Vec<(Option<SystemTime>, PathBuf)>) -> Vec<PathBuf> {
    files.sort_by_key(|&(last_change, _)| Reverse(last_change));
    files.into_iter().map(|(_, path)| path).collect()
}

/// `None` if another game has it. Where locks cannot be had at all, play goes on without.
fn lock(path: &Path) -> Option<Slot> {
    let name = path.parent()?.with_file_name("locks").join(path.file_stem()?);
    name.parent().map(fs::create_dir_all);
    // Windows cannot lock a file that is opened only to append.
    let file = File::options().write(true).create(true).truncate(false).open(name).ok();
    let is_taken = matches!(file.as_ref().map(File::try_lock), Some(Err(TryLockError::WouldBlock)));
    (!is_taken).then(|| Slot { path: Some(path.into()), _lock: file })
}

impl Store {
    fn slots_of(&self, puzzle: &Puzzle) -> impl Iterator<Item = PathBuf> {
        let hash = hash(puzzle);
        (1..).map_while(move |slot| self.path(&format!("saves/{hash:016x}-{slot}.json")))
    }

    /// A file that cannot be used is set aside.
    pub fn load(&mut self, path: &Path) -> Option<Save> {
        let save = read_stored(path, read_save)?.and_then(|bytes| Save::from_bytes(&bytes));
        save.inspect_err(|why| _ = self.set_aside(path, why)).ok()
    }

    /// The puzzle's saves, newest first, each with the best times of them all.
    pub fn saves_of(&mut self, puzzle: &Puzzle) -> Vec<(PathBuf, Save)> {
        // A slot stays empty if its game made no move, so a short gap is not the end.
        let mut gap = 0;
        let in_use = self.slots_of(puzzle).map_while(|path| {
            gap = if path.exists() { 0 } else { gap + 1 };
            (gap < 8).then_some((gap == 0).then_some(path))
        });
        let paths = newest_first(in_use.flatten().map(|path| (last_change(&path), path)).collect());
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
        save_files(self.saves_folder())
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

    /// Resumes the save in `wanted`, or else the puzzle's newest, or else starts afresh.
    pub fn begin(&mut self, level: Level, wanted: Option<&Path>) -> (Save, Slot) {
        let newest = self.saves_of(&level.puzzle).into_iter().next();
        let best = newest.as_ref().map(|(_, save)| save.records).unwrap_or_default();
        let path = wanted.map(Path::to_owned).or(newest.map(|(path, _)| path));
        // Lock first and read second, or the other copy's last move could fall in between.
        let slot = path.as_deref().and_then(lock);
        let save = path.and_then(|path| self.load(&path));
        if save.is_some() && slot.is_none() {
            self.notify("This puzzle is open in another window. From here on the two games are saved apart, and both are under Saved games.".into());
        }
        let is_free = |slot: &Slot| slot.path.as_ref().is_some_and(|path| !path.exists());
        let fresh = || self.slots_of(&level.puzzle).filter_map(|path| lock(&path)).find(is_free);
        let slot = slot.filter(|_| save.is_some()).or_else(fresh).unwrap_or_default();
        let daily = Daily::titled(level.name());
        let mut save = save.unwrap_or_else(|| Save::new(level));
        if let Some(daily) = daily {
            save.dedicate_to(daily);
        }
        (Save { records: save.records.merged(best), ..save }, slot)
    }

    /// False, with a notice, if it could not be saved.
    pub fn save(&mut self, slot: &Slot, save: &Save) -> bool {
        self.write(slot.path.as_deref(), &save.to_bytes())
    }
}
