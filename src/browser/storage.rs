//! The game's files in the browser's storage.
//!
//! A file is stored under its path. Its text follows a line with the time of its last change, in
//! milliseconds since 1970.
//!
//! Tabs cannot lock a file, because a page that is served over plain HTTP has no Web Locks. So a
//! claim only remembers the file as it was, and an autosave fails if another tab has changed it.

use std::collections::HashMap;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use super::page::Page;
use crate::store::{ChangeTime, IfExists, Listed, Lock, Storage, file_name};

const HOME: &str = "zeiger";

pub(super) struct PageStorage {
    page: Arc<dyn Page>,
    claims: Mutex<HashMap<PathBuf, Claim>>,
}

struct Claim {
    /// Alive as long as the [`Lock`] is.
    holder: Weak<()>,
    /// What was stored when this tab claimed the file, or last wrote it.
    expected: Option<String>,
}

fn name_of(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/")
}

/// A text without its first line is still read, and counts as very old.
fn time_and_text(stored: &str) -> (ChangeTime, &str) {
    let parts = stored.split_once('\n');
    let timed =
        parts.and_then(|(time, text)| Some((Duration::from_millis(time.parse().ok()?), text)));
    timed.unwrap_or((Duration::ZERO, stored))
}

impl PageStorage {
    pub fn new(page: Arc<dyn Page>) -> Self {
        Self { page, claims: Mutex::default() }
    }

    fn claims(&self) -> MutexGuard<'_, HashMap<PathBuf, Claim>> {
        let mut claims = self.claims.lock().unwrap_or_else(PoisonError::into_inner);
        claims.retain(|_, claim| claim.holder.strong_count() > 0);
        claims
    }

    fn stored(&self, path: &Path) -> Option<String> {
        self.page.stored(&name_of(path))
    }

    fn store(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let text = str::from_utf8(bytes).map_err(io::Error::other)?;
        let stored = format!("{}\n{text}", self.page.wall_time().as_millis());
        let outcome = self.page.store(&name_of(path), &stored);
        if let Some(claim) = self.claims().get_mut(path) {
            claim.expected = self.stored(path);
        }
        outcome.map_err(io::Error::other)
    }
}

impl Storage for PageStorage {
    fn home(&self) -> Option<&Path> {
        Some(Path::new(HOME))
    }

    fn name(&self) -> String {
        "this browser".into()
    }

    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        let stored = self.stored(path).ok_or(ErrorKind::NotFound)?;
        let mut bytes = time_and_text(&stored).1.as_bytes().to_vec();
        bytes.truncate(limit.try_into().unwrap_or(usize::MAX));
        Ok(bytes)
    }

    fn exists(&self, path: &Path) -> io::Result<bool> {
        Ok(self.stored(path).is_some())
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<Listed>> {
        let paths = self.page.stored_names().into_iter().map(PathBuf::from);
        let listed = |path: PathBuf| {
            Some(Listed { last_change: time_and_text(&self.stored(&path)?).0, path })
        };
        Ok(paths.filter(|path| path.parent() == Some(folder)).filter_map(listed).collect())
    }

    fn autosave(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        if self.claims().get(path).is_some_and(|claim| claim.expected != self.stored(path)) {
            return Err(ErrorKind::ResourceBusy.into());
        }
        self.store(path, bytes)
    }

    /// A file outside the game's own folder is a download.
    fn write(&self, path: &Path, bytes: &[u8], if_exists: IfExists) -> io::Result<()> {
        if !path.starts_with(HOME) {
            self.page.download(&file_name(path), bytes);
            return Ok(());
        } else if if_exists == IfExists::Refuse && self.exists(path)? {
            return Err(ErrorKind::AlreadyExists.into());
        }
        self.store(path, bytes)
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        let stored = self.stored(from).ok_or(ErrorKind::NotFound)?;
        self.page.store(&name_of(to), &stored).map_err(io::Error::other)?;
        self.remove(from)
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        self.page.remove(&name_of(path));
        if let Some(claim) = self.claims().get_mut(path) {
            claim.expected = None;
        }
        Ok(())
    }

    fn lock(&self, path: &Path) -> Option<Lock> {
        let mut claims = self.claims();
        if claims.contains_key(path) {
            return None;
        }
        let lock = Arc::new(());
        let claim = Claim { holder: Arc::downgrade(&lock), expected: self.stored(path) };
        claims.insert(path.into(), claim);
        Some(Box::new(lock))
    }
}
