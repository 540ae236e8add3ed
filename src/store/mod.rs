//! Levels, saves and settings, kept in a host's [`Storage`].
//!
//! Trouble with the storage never stops the game. It becomes a notice for the player instead.

mod calendar;
mod checksum;
mod clock;
mod course;
mod daily;
mod drafts;
mod history;
mod levels;
mod link;
mod open;
mod paths;
mod save;
mod settings;
mod sharing;
mod slots;
mod statistics;
mod storage;
#[cfg(test)]
pub(crate) mod tests;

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
pub(crate) use open::{is_a_link, level_in_file, level_in_link, level_named};
pub(crate) use paths::{cause_of, file_name, shown};
pub(crate) use save::{HintTaken, Records, Save, Solve};
pub(crate) use settings::{LessonProgress, Settings, ThemeName};
pub(crate) use sharing::{address_of, share_line, shared_name};
pub(crate) use slots::Slot;
pub(crate) use statistics::{Statistics, TableRow};
pub(crate) use storage::{ChangeTime, IfExists, Listed, Lock, Storage};

use crate::puzzle::words::excerpt;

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
    Damaged(String),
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
        self.path("levels")
    }

    pub fn own_levels(&self) -> Vec<PathBuf> {
        let files = self.levels_folder().into_iter().flat_map(|folder| self.storage.list(&folder));
        let mut paths: Vec<PathBuf> = files.map(|file| file.path).collect();
        paths.sort();
        paths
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

    /// A damaged file is renamed, so that a fresh one can take its place. A file from a newer
    /// version stays, for that version to use. Gives whether the name is now free.
    fn set_aside(&mut self, path: &Path, why: &Unusable) -> bool {
        let Unusable::Damaged(cause) = why else {
            self.notify(format!(
                "{} is from a newer version of Zeiger. It is left as it is.",
                shown(path)
            ));
            return false;
        };
        let mut names = (1..).map(|number| path.with_added_extension(format!("damaged-{number}")));
        let kept = names.find(|name| !self.storage.exists(name));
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

/// The bytes of a save or of the settings. `None` if there is no such file yet.
fn read_stored(
    storage: &dyn Storage,
    path: &Path,
    limit: u64,
) -> Option<Result<Vec<u8>, Unusable>> {
    use io::ErrorKind::{NotADirectory, NotFound};
    match storage.read(path, limit) {
        Err(error) if matches!(error.kind(), NotFound | NotADirectory) => None,
        bytes => Some(bytes.map_err(|error| Unusable::Damaged(cause_of(&error)))),
    }
}

/// Whether the bytes are a save or settings. For fuzzing.
pub(crate) fn is_readable(bytes: &[u8]) -> bool {
    Save::from_bytes(bytes).is_ok() || Settings::from_bytes(bytes).is_ok()
}
