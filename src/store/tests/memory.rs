//! Storage for tests, which touches no disk.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, Weak};
use std::time::Duration;

use crate::store::{ChangeTime, IfExists, Listed, Lock, Storage};

#[derive(Default)]
pub(crate) struct Memory(Mutex<Contents>);

#[derive(Clone, Default)]
struct Contents {
    files: BTreeMap<PathBuf, (ChangeTime, Vec<u8>)>,
    /// A file stays claimed until its `Lock` is dropped.
    locks: BTreeMap<PathBuf, Weak<()>>,
    writes: u64,
    is_full: bool,
}

impl Memory {
    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.0.lock().unwrap()
    }

    /// What a new game would find if this one were killed now: the files, and no locks.
    pub fn after_a_kill(&self) -> Self {
        Self(Mutex::new(Contents { locks: BTreeMap::new(), ..self.contents().clone() }))
    }

    /// Makes every write fail from now on.
    pub fn fill_up(&self) {
        self.contents().is_full = true;
    }
}

impl Storage for Memory {
    fn home(&self) -> Option<&Path> {
        Some(Path::new("home"))
    }

    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        let contents = self.contents();
        let (_, bytes) = contents.files.get(path).ok_or(ErrorKind::NotFound)?;
        Ok(bytes.iter().copied().take(limit as usize).collect())
    }

    fn exists(&self, path: &Path) -> io::Result<bool> {
        Ok(self.contents().files.contains_key(path))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<Listed>> {
        let contents = self.contents();
        let inside = contents.files.iter().filter(|(path, _)| path.parent() == Some(folder));
        Ok(inside
            .map(|(path, &(last_change, _))| Listed { path: path.clone(), last_change })
            .collect())
    }

    fn autosave(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.write(path, bytes, IfExists::Replace)
    }

    fn write(&self, path: &Path, bytes: &[u8], if_exists: IfExists) -> io::Result<()> {
        let mut contents = self.contents();
        if contents.is_full {
            return Err(ErrorKind::StorageFull.into());
        } else if if_exists == IfExists::Refuse && contents.files.contains_key(path) {
            return Err(ErrorKind::AlreadyExists.into());
        }
        contents.writes += 1;
        let file = (Duration::from_secs(contents.writes), bytes.into());
        contents.files.insert(path.into(), file);
        Ok(())
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        let files = &mut self.contents().files;
        let file = files.remove(from).ok_or(ErrorKind::NotFound)?;
        files.insert(to.into(), file);
        Ok(())
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        self.contents().files.remove(path).map(drop).ok_or(ErrorKind::NotFound.into())
    }

    fn lock(&self, path: &Path) -> Option<Lock> {
        let mut contents = self.contents();
        let holder = contents.locks.entry(path.into()).or_default();
        if holder.strong_count() > 0 {
            return None;
        }
        let claim = Arc::new(());
        *holder = Arc::downgrade(&claim);
        Some(Box::new(claim))
    }
}
