//! Levels, saves and settings.
//!
//! Trouble with the disk never stops the game. It becomes a notice for the player instead.

mod atomic;
mod calendar;
mod daily;
mod history;
mod levels;
mod open;
mod paths;
mod save;
mod settings;
mod sharing;
mod slots;
mod statistics;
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
pub(crate) use open::{open_answer, open_puzzle, open_typed, read_input};
pub(crate) use paths::{cause_of, file_name, shown, typed_path};
pub(crate) use save::{HintTaken, Records, Save, Solve};
pub(crate) use settings::{Settings, ThemeName};
pub(crate) use sharing::share_line;
pub(crate) use slots::Slot;
pub(crate) use statistics::{Statistics, TableRow};

use crate::puzzle::words::excerpt;

pub(crate) struct Store {
    /// None on a system that names no data folder.
    home: Option<PathBuf>,
    notices: Vec<String>,
    /// Nothing is said twice in one run.
    told: usize,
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
        Self { home, notices: Vec::new(), told: 0 }
    }

    /// What the player has yet to be told.
    pub fn take_notices(&mut self) -> &[String] {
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

    /// False, with a notice, if it could not be written.
    pub fn write(&mut self, path: Option<&Path>, bytes: &[u8]) -> bool {
        let attempt = |path: &Path| match write_over(path, bytes) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                path.parent().map_or(Ok(()), fs::create_dir_all)?;
                write_over(path, bytes)
            }
            written => written,
        };
        let cause = match (path.map(attempt), &self.home) {
            (Some(Ok(())), _) => return true,
            (Some(Err(error)), Some(home)) => {
                format!("Zeiger cannot save in {}: {}", shown(home), cause_of(&error))
            }
            _ => "Zeiger has nowhere to save: set ZEIGER_HOME to a folder".into(),
        };
        self.notify(format!("{cause}. You can play on, but progress will be lost when you quit."));
        false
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
    match fs::File::open(path).and_then(read) {
        Err(error) if matches!(error.kind(), NotFound | NotADirectory) => None,
        bytes => Some(bytes.map_err(|error| Unusable::Damaged(cause_of(&error)))),
    }
}

/// Without hidden ones, which are drafts of atomic writes.
fn files_in(folder: Option<PathBuf>) -> Vec<PathBuf> {
    let entries =
        folder.and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten().flatten();
    let is_file = |entry: &fs::DirEntry| {
        entry.file_type().is_ok_and(|kind| kind.is_file() || entry.path().is_file())
    };
    let files = entries
        .filter(|entry| is_file(entry) && !entry.file_name().to_string_lossy().starts_with('.'));
    files.map(|entry| entry.path()).collect()
}

/// Whether the bytes are a save or settings. For fuzzing.
#[cfg(feature = "internals")]
pub(crate) fn is_readable(bytes: &[u8]) -> bool {
    Save::from_bytes(bytes).is_ok() || Settings::from_bytes(bytes).is_ok()
}
