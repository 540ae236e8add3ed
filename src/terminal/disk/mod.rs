//! The game's files on a real disk.

mod atomic;
mod recent;
mod syncer;
mod typed;

use std::fs::{self, File, Metadata, TryLockError};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::UNIX_EPOCH;

pub(crate) use atomic::{write_new, write_over};
use etcetera::BaseStrategy;
use syncer::Syncer;

use crate::store::means_no_such_file;
use crate::store::{ChangeTime, IfExists, Listed, Lock, NewFile, Storage};

pub(crate) struct Disk {
    /// `None` on a system that names no data folder.
    home: Option<PathBuf>,
    /// Started by the first autosave.
    syncer: Mutex<Option<Syncer>>,
}

impl Disk {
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
        Self { home, syncer: Mutex::default() }
    }

    fn syncer(&self) -> MutexGuard<'_, Option<Syncer>> {
        self.syncer.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits until every autosave is in its own file, and its hidden copies are gone.
    pub fn finish_writing(&self) {
        *self.syncer() = None;
    }

    fn make_folder_for(&self, path: &Path) -> io::Result<()> {
        let is_ours = |folder: &&Path| self.home().is_some_and(|home| folder.starts_with(home));
        path.parent().filter(is_ours).map_or(Ok(()), fs::create_dir_all)
    }
}

/// What the last autosave of a file wrote, if the file itself does not hold that yet.
pub(crate) fn read_autosaved(path: &Path) -> io::Result<Option<Vec<u8>>> {
    recent::read(path)
}

/// A lock on an empty file that stands for the claimed one.
struct Claim {
    claimed: PathBuf,
    lock_file: PathBuf,
    _lock: Option<File>,
}

impl Drop for Claim {
    /// Every new game claims a new name, and many are never saved. Their lock files would pile up.
    fn drop(&mut self) {
        if !self.claimed.exists() {
            fs::remove_file(&self.lock_file).ok();
        }
    }
}

fn change_time(file: &Metadata) -> ChangeTime {
    file.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok()).unwrap_or_default()
}

impl Storage for Disk {
    fn home(&self) -> Option<&Path> {
        self.home.as_deref()
    }

    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        if let Some(bytes) = read_autosaved(path)? {
            return Ok(bytes);
        } else if !fs::metadata(path)?.is_file() {
            return Err(io::Error::other("it is not a plain file"));
        }
        let mut bytes = Vec::new();
        File::open(path)?.take(limit).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn exists(&self, path: &Path) -> io::Result<bool> {
        match fs::metadata(path) {
            Err(error) if means_no_such_file(&error) => Ok(false),
            found => found.map(|_| true),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<Listed>> {
        let entries = match fs::read_dir(folder) {
            Err(error) if means_no_such_file(&error) => return Ok(Vec::new()),
            entries => entries?,
        };
        let mut files = Vec::new();
        for entry in entries {
            let entry = entry?;
            let path = entry.path();
            // A file that cannot be looked at is listed, so that reading it tells of the trouble.
            let file = entry.metadata().ok();
            let is_plain = file.as_ref().is_none_or(|file| file.is_file() || path.is_file());
            if is_plain && !entry.file_name().as_encoded_bytes().starts_with(b".") {
                files.push(Listed {
                    path,
                    last_change: file.as_ref().map(change_time).unwrap_or_default(),
                });
            }
        }
        Ok(files)
    }

    fn autosave(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        if !path.is_file() {
            self.make_folder_for(path)?;
            match atomic::write_new_unsynced(path, bytes) {
                // Another copy of the game has just created the file.
                Err(_) if path.is_file() => {}
                written => written?,
            }
        }
        recent::write(path, bytes)?;
        self.syncer().get_or_insert_with(Syncer::start).send(path.into());
        Ok(())
    }

    fn take_late_failure(&self) -> Option<io::Error> {
        self.syncer().as_ref()?.failure()
    }

    fn write(&self, path: &Path, bytes: &[u8], if_exists: IfExists) -> io::Result<()> {
        // An autosave that is still pending would overwrite this write.
        self.finish_writing();
        self.make_folder_for(path)?;
        match if_exists {
            IfExists::Refuse => write_new(path, bytes),
            IfExists::Replace => write_over(path, bytes).inspect(|()| recent::remove(path)),
        }
    }

    fn write_many(&self, files: &[NewFile]) -> io::Result<()> {
        for NewFile { path, bytes } in files {
            self.make_folder_for(path)?;
            atomic::write_new_unsynced(path, bytes)?;
        }
        atomic::sync_many(&files.iter().map(|file| &*file.path).collect::<Vec<_>>())
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        self.finish_writing();
        recent::settle(from)?;
        fs::rename(from, to)
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        self.finish_writing();
        fs::remove_file(path).inspect(|()| recent::remove(path))
    }

    /// On a file system without locks, every claim succeeds, so that play can go on.
    fn lock(&self, path: &Path) -> Option<Lock> {
        let name = self.home()?.join("locks").join(path.file_stem()?);
        self.make_folder_for(&name).ok();
        // Windows cannot lock a file that is opened only to append.
        let file = File::options().write(true).create(true).truncate(false).open(&name).ok();
        match file.as_ref().map(File::try_lock) {
            Some(Err(TryLockError::WouldBlock)) => None,
            _ => Some(Box::new(Claim { claimed: path.into(), lock_file: name, _lock: file })),
        }
    }

    fn typed_path(&self, text: &str) -> PathBuf {
        typed::typed_path(text)
    }
}
