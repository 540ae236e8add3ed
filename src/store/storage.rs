//! Where files are kept. Each host has a place of its own, such as a disk or a browser's storage.

use std::any::Any;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::paths::shown;

/// Files in folders, which other copies of the game may be using at the same time.
///
/// A file is written whole or not at all. Once a write has returned, every copy of the game reads
/// the new contents, even if this copy is killed the next moment. A write inside [`Self::home`]
/// makes the folders that it needs.
pub(crate) trait Storage: Send + Sync {
    /// The folder for saves and settings, if there is one.
    fn home(&self) -> Option<&Path>;

    /// What the player is told that this place is called.
    fn name(&self) -> String {
        self.home().map(shown).unwrap_or_default()
    }

    /// The file's contents, cut off after `limit` bytes. It never waits for input, so it refuses a
    /// pipe or a device.
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>>;

    fn exists(&self, path: &Path) -> io::Result<bool>;

    /// The files in a folder, in any order, without hidden ones. A folder that does not exist is
    /// empty.
    fn list(&self, folder: &Path) -> io::Result<Vec<Listed>>;

    /// Writes quickly enough to follow every key press. A power cut may lose the latest writes.
    fn autosave(&self, path: &Path, bytes: &[u8]) -> io::Result<()>;

    /// The error of an autosave that failed after it had returned. Each error is given once.
    fn take_late_failure(&self) -> Option<io::Error> {
        None
    }

    /// Writes, and waits until the file would survive a power cut.
    fn write(&self, path: &Path, bytes: &[u8], if_exists: IfExists) -> io::Result<()>;

    /// As [`Self::write`] for each of many new files. After an error, some may have been written.
    fn write_many(&self, files: &[NewFile]) -> io::Result<()> {
        files.iter().try_for_each(|file| self.write(&file.path, &file.bytes, IfExists::Refuse))
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()>;

    fn remove(&self, path: &Path) -> io::Result<()>;

    /// Claims a file, which need not exist yet. `None` if another game has claimed it.
    ///
    /// A storage that cannot tell whether the other game is still running lets both claim the file.
    /// The game that writes first then keeps it. The other's [`Self::autosave`] fails with
    /// [`io::ErrorKind::ResourceBusy`].
    fn lock(&self, path: &Path) -> Option<Lock>;

    /// The path that the player means by this text.
    fn typed_path(&self, text: &str) -> PathBuf {
        text.trim().into()
    }
}

/// When a file last changed, counted from 1970.
pub(crate) type ChangeTime = Duration;

/// A claim on a file. It lasts until this is dropped, or the game is killed.
pub(crate) type Lock = Box<dyn Any>;

pub(crate) struct NewFile {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

pub(crate) struct Listed {
    pub path: PathBuf,
    pub last_change: ChangeTime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IfExists {
    /// Fail with [`io::ErrorKind::AlreadyExists`].
    Refuse,
    Replace,
}
