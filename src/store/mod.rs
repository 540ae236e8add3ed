//! Levels, saves and settings.
//!
//! Trouble with the disk never stops the game. It becomes a notice for the player instead.

mod atomic;
mod calendar;
mod checksum;
mod daily;
mod history;
mod levels;
mod open;
mod paths;
mod recent;
mod save;
mod settings;
mod sharing;
mod slots;
mod statistics;
mod syncer;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::{fs, io};

pub(crate) use atomic::{write_new, write_over};
pub(crate) use calendar::Calendar;
pub(crate) use daily::{Daily, today};
use etcetera::BaseStrategy;
pub(crate) use history::History;
pub(crate) use levels::{BuiltIn, PACKS, Pack, paper};
pub(crate) use open::{open_answer, open_pasted, open_puzzle, open_typed, read_input};
pub(crate) use paths::{cause_of, file_name, shown, typed_path};
use recent::Recent;
pub(crate) use save::{HintTaken, Records, Save, Solve};
pub(crate) use settings::{Settings, ThemeName};
pub(crate) use sharing::share_line;
pub(crate) use slots::Slot;
pub(crate) use statistics::{Statistics, TableRow};
use syncer::Syncer;

use crate::puzzle::words::excerpt;

/// How the names of the editor's drafts begin.
pub(crate) const DRAFT: &str = "draft-";

pub(crate) struct Store {
    /// None on a system that names no data folder.
    home: Option<PathBuf>,
    notices: Vec<String>,
    /// Nothing is said twice in one run.
    told: usize,
    /// Started by the first write.
    syncer: Option<Syncer>,
}

/// Why a stored file cannot be used.
#[derive(Debug, PartialEq, Eq)]
enum Unusable {
    Damaged(String),
    Newer,
}

impl Store {
    /// In `ZEIGER_HOME`, or else the platform's data folder.
    pub fn find() -> Self {
        let chosen =
            std::env::var_os("ZEIGER_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
        let usual = || {
            Some(etcetera::base_strategy::choose_native_strategy().ok()?.data_dir().join("zeiger"))
        };
        Self::at(chosen.or_else(usual))
    }

    pub fn at(home: Option<PathBuf>) -> Self {
        Self { home, notices: Vec::new(), told: 0, syncer: None }
    }

    /// What the player has yet to be told.
    pub fn take_notices(&mut self) -> &[String] {
        if let Some(error) = self.syncer.as_ref().and_then(Syncer::failure) {
            self.complain_of(Some(error));
        }
        &self.notices[std::mem::replace(&mut self.told, self.notices.len())..]
    }

    fn notify(&mut self, notice: String) {
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }

    fn path(&self, name: &str) -> Option<PathBuf> {
        self.home.as_ref().map(|home| home.join(name))
    }

    /// Where the player's own levels go.
    pub fn levels_folder(&self) -> Option<PathBuf> {
        self.path("levels")
    }

    pub fn saves_folder(&self) -> Option<PathBuf> {
        self.path("saves")
    }

    pub fn own_levels(&self) -> Vec<PathBuf> {
        let mut files = files_in(self.levels_folder());
        files.sort();
        files
    }

    /// It survives `kill -9` at once, and a power cut a moment later. It does not wait for the disk.
    /// False, with a notice, if it could not be written.
    pub fn write(&mut self, path: Option<&Path>, bytes: &[u8]) -> bool {
        let outcome = path.map(|path| self.write_soon(path, bytes));
        if let Some(Ok(())) = outcome {
            return true;
        }
        self.complain_of(outcome.and_then(Result::err));
        false
    }

    fn write_soon(&mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        if !path.is_file() {
            path.parent().map_or(Ok(()), fs::create_dir_all)?;
            match atomic::write_new_unsynced(path, bytes) {
                Err(_) if path.is_file() => {}
                written => written?,
            }
        }
        let recent = Recent::of(path, bytes);
        recent.write(path)?;
        self.syncer.get_or_insert_with(Syncer::start).send(path.into(), recent);
        Ok(())
    }

    /// Waits until all that was written is in its files, so that they can be replaced or removed.
    pub fn finish_writing(&mut self) {
        self.syncer = None;
    }

    /// Without an `error`, there is no folder to save in.
    fn complain_of(&mut self, error: Option<io::Error>) {
        let cause = match (error, &self.home) {
            (Some(error), Some(home)) => {
                format!("Zeiger cannot save in {}: {}", shown(home), cause_of(&error))
            }
            _ => "Zeiger has nowhere to save: set ZEIGER_HOME to a folder".into(),
        };
        self.notify(format!("{cause}. You can play on, but progress will be lost when you quit."));
    }

    /// A damaged file is renamed, so that a fresh one can take its place. One from a newer version
    /// stays, for that version to use. Gives whether the name is now free.
    fn set_aside(&mut self, path: &Path, why: &Unusable) -> bool {
        let Unusable::Damaged(cause) = why else {
            self.notify(format!(
                "{} is from a newer version of Zeiger. It is left as it is.",
                shown(path)
            ));
            return false;
        };
        let mut names = (1..).map(|number| path.with_added_extension(format!("damaged-{number}")));
        let kept = names.find(|name| !name.exists()).filter(|name| fs::rename(path, name).is_ok());
        let fate = kept
            .as_ref()
            .map_or("It is left as it is".into(), |name| format!("It is kept as {}", shown(name)));
        let name = file_name(path);
        self.notify(format!(
            "{name} cannot be read ({}). {fate}.",
            excerpt(cause.trim_end_matches('.'), 160)
        ));
        kept.is_some()
    }
}

/// The bytes of a save or of the settings. `None` if there is no such file yet.
fn read_stored(
    path: &Path,
    read: fn(fs::File) -> io::Result<Vec<u8>>,
) -> Option<Result<Vec<u8>, Unusable>> {
    use io::ErrorKind::{NotADirectory, NotFound};
    if let Some(recent) = Recent::read(path) {
        return Some(Ok(recent.bytes));
    }
    match fs::File::open(path).and_then(read) {
        Err(error) if matches!(error.kind(), NotFound | NotADirectory) => None,
        bytes => Some(bytes.map_err(|error| Unusable::Damaged(cause_of(&error)))),
    }
}

/// Without hidden ones, which belong to writes under way.
fn files_in(folder: Option<PathBuf>) -> Vec<PathBuf> {
    let mut files = plain_files_in(folder);
    files.retain(|file| !file.file_name().to_string_lossy().starts_with('.'));
    files.iter().map(fs::DirEntry::path).collect()
}

/// Only plain files, and links to them: opening a pipe would freeze the game.
fn plain_files_in(folder: Option<PathBuf>) -> Vec<fs::DirEntry> {
    let Some(Ok(entries)) = folder.map(fs::read_dir) else { return Vec::new() };
    let is_plain = |entry: &fs::DirEntry| {
        entry.file_type().is_ok_and(|kind| kind.is_file() || entry.path().is_file())
    };
    entries.filter_map(Result::ok).filter(is_plain).collect()
}

/// Whether the bytes are a save or settings. For fuzzing.
pub(crate) fn is_readable(bytes: &[u8]) -> bool {
    Save::from_bytes(bytes).is_ok() || Settings::from_bytes(bytes).is_ok()
}
