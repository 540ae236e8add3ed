//! Levels, saves and settings, kept in a host's [`Storage`].
//!
//! Trouble with the storage never stops the game. It becomes a notice for the player instead.

mod afresh;
mod calendar;
mod checksum;
mod clock;
mod course;
mod daily;
mod drafts;
mod history;
mod levels;
mod link;
mod names;
mod open;
mod order;
mod past;
mod paths;
mod save;
mod scan;
mod settings;
mod sharing;
mod slots;
mod solves;
mod statistics;
mod storage;
#[cfg(test)]
pub(crate) mod tests;
mod transfer;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use calendar::Calendar;
pub(crate) use checksum::fnv;
pub(crate) use clock::{Clock, ManualClock};
pub(crate) use course::{Advice, CourseProgress, DRILLS_TO_PASS, Mastery};
pub(crate) use daily::Daily;
pub(crate) use drafts::is_named_as_a_draft;
pub(crate) use history::History;
pub(crate) use levels::{BuiltIn, PACKS, Pack, paper};
pub(crate) use link::Link;
pub(crate) use names::salt_fresh_names;
pub(crate) use open::{is_a_link, level_in_file, level_in_link, level_named};
pub(crate) use past::{FileIndex, Past};
pub(crate) use paths::{cause_of, file_name, means_no_such_file, shown};
pub(crate) use save::{HintTaken, Save};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use settings::read_settings;
pub(crate) use settings::{LessonProgress, Settings, ThemeName};
pub(crate) use sharing::{address_of, share_line, shared_name};
pub(crate) use slots::Slot;
pub(crate) use solves::{Records, Solve, SolveKind};
pub(crate) use statistics::{Statistics, TableRow};
pub(crate) use storage::{ChangeTime, IfExists, Listed, Lock, NewFile, Storage};
pub(crate) use transfer::{Added, LARGEST_PROGRESS, Progress, export, is_a_progress_file};

use crate::puzzle::words::excerpt;

const SAVES: &str = "saves";
const SOLVES: &str = "solves";
const LEVELS: &str = "levels";

/// No save comes near this size. A larger file is cut off, and so counts as damaged.
const LARGEST_SAVE: u64 = 256 << 20;

/// One byte more than the parsers accept, so that they can refuse a file as too large.
const LARGEST_TEXT: u64 = (1 << 20) + 1;

pub(crate) struct Store {
    pub storage: Arc<dyn Storage>,
    /// Every notice since the program started, so that none is shown twice.
    notices: Vec<String>,
    notices_taken: usize,
}

/// Why a stored file cannot be used.
#[derive(Debug, PartialEq, Eq)]
enum Unusable {
    /// Its contents cannot be parsed.
    Damaged(String),
    /// The storage failed to give its contents, which may be perfectly good.
    Unreadable(String),
    Newer,
}

impl Store {
    pub fn new(storage: Arc<dyn Storage>) -> Self {
        Self { storage, notices: Vec::new(), notices_taken: 0 }
    }

    /// What the player has not been told yet.
    pub fn take_notices(&mut self) -> &[String] {
        if let Some(error) = self.storage.take_late_failure() {
            self.report_not_saved(Some(error));
        }
        &self.notices[std::mem::replace(&mut self.notices_taken, self.notices.len())..]
    }

    fn notify(&mut self, notice: String) {
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }

    fn path(&self, name: &str) -> Option<PathBuf> {
        Some(self.storage.home()?.join(name))
    }

    /// Where the player's own levels go.
    pub fn levels_folder(&self) -> Option<PathBuf> {
        self.path(LEVELS)
    }

    pub fn own_levels(&mut self) -> Vec<PathBuf> {
        let mut paths: Vec<PathBuf> = self.list(LEVELS).into_iter().map(|file| file.path).collect();
        paths.sort();
        paths
    }

    /// The files in one of our folders. If it cannot be read, there are none, and a notice.
    fn list(&mut self, folder: &str) -> Vec<Listed> {
        list_folder(&*self.storage, folder).unwrap_or_else(|error| {
            self.notify(format!("The folder {folder} could not be read: {}.", cause_of(&error)));
            Vec::new()
        })
    }

    /// Gives false, and leaves a notice, if the file could not be written.
    fn autosave(&mut self, path: Option<&Path>, bytes: &[u8]) -> bool {
        self.check_saved(path.map(|path| self.storage.autosave(path, bytes)))
    }

    /// With no `outcome`, there was no folder to save in.
    fn check_saved(&mut self, outcome: Option<io::Result<()>>) -> bool {
        if let Some(Ok(())) = outcome {
            return true;
        }
        self.report_not_saved(outcome.and_then(Result::err));
        false
    }

    /// With no `error`, the cause is that there is no folder to save in.
    fn report_not_saved(&mut self, error: Option<io::Error>) {
        let cause = match error {
            Some(error) => {
                format!("Zeiger cannot save in {}: {}", self.storage.name(), cause_of(&error))
            }
            None => "Zeiger has nowhere to save: set ZEIGER_HOME to a folder".into(),
        };
        self.notify(format!("{cause}. You can play on, but progress will be lost when you quit."));
    }

    /// A damaged file is renamed, so that a fresh one can take its place. Any other stays: a newer
    /// version can use it, or the next read may succeed. Gives whether the name is now free.
    fn set_aside(&mut self, path: &Path, why: &Unusable) -> bool {
        let trouble = match why {
            Unusable::Damaged(cause) => return self.rename_damaged(path, cause),
            Unusable::Unreadable(cause) => format!("could not be read just now ({cause})"),
            Unusable::Newer => "is from a newer version of Zeiger".into(),
        };
        self.notify(format!("{} {trouble}. It is left as it is.", shown(path)));
        false
    }

    fn rename_damaged(&mut self, path: &Path, cause: &str) -> bool {
        let names = (1..).map(|number| path.with_added_extension(format!("damaged-{number}")));
        let mut checked = names.map_while(|name| Some((self.storage.exists(&name).ok()?, name)));
        let kept = checked.find(|(exists, _)| !exists).map(|(_, name)| name);
        let kept = kept.filter(|name| self.storage.rename(path, name).is_ok());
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

fn list_folder(storage: &dyn Storage, folder: &str) -> io::Result<Vec<Listed>> {
    storage.home().map_or(Ok(Vec::new()), |home| storage.list(&home.join(folder)))
}

fn is_json(file: &Listed) -> bool {
    file.path.extension().is_some_and(|extension| extension == "json")
}

/// An editor or a mail program may have added a byte order mark.
fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

/// Reads a JSON object whose `version` is `newest` at most.
fn parse_json<T: DeserializeOwned>(bytes: &[u8], newest: u64) -> Result<T, Unusable> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u64,
    }
    let bytes = without_mark(bytes);
    let damaged = |error: serde_json::Error| Unusable::Damaged(error.to_string());
    if serde_json::from_slice::<Versioned>(bytes).map_err(damaged)?.version > newest {
        return Err(Unusable::Newer);
    }
    serde_json::from_slice(bytes).map_err(damaged)
}

/// The bytes of one of our files. `None` if there is no such file yet.
fn read_stored(
    storage: &dyn Storage,
    path: &Path,
    limit: u64,
) -> Option<Result<Vec<u8>, Unusable>> {
    match storage.read(path, limit) {
        Err(error) if means_no_such_file(&error) => None,
        bytes => Some(bytes.map_err(|error| Unusable::Unreadable(cause_of(&error)))),
    }
}

/// Whether the bytes are one of our own formats. For fuzzing.
pub(crate) fn is_readable(bytes: &[u8]) -> bool {
    Progress::from_bytes(bytes, || {}).is_ok()
        || Save::from_bytes(bytes).is_ok()
        || solves::PuzzleSolve::from_bytes(bytes).is_ok()
        || Settings::from_bytes(bytes).is_ok()
}
