//! The order in which games were played here, kept as a list of names in `played.txt`.
//!
//! A file's date cannot tell that order: a copy or a wrong clock changes it.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::{LARGEST_TEXT, Listed, SAVES, Store, file_name, is_json, read_stored};

const FILE: &str = "played.txt";
const MOST_NAMES: usize = 1000;

impl Store {
    /// Latest first. `None` if the list cannot be read now.
    fn names_played(&self) -> Option<Vec<String>> {
        let bytes = read_stored(&*self.storage, &self.path(FILE)?, LARGEST_TEXT);
        let bytes = bytes.unwrap_or(Ok(Vec::new())).ok()?;
        Some(String::from_utf8_lossy(&bytes).lines().map(String::from).collect())
    }

    pub(super) fn put_first(&mut self, save: &Path) {
        let Some(mut names) = self.names_played() else { return };
        let name = file_name(save);
        names.retain(|other| *other != name);
        names.insert(0, name);
        names.truncate(MOST_NAMES);
        self.autosave(self.path(FILE).as_deref(), names.join("\n").as_bytes());
    }

    /// Every save's file, the one played last first. Those that are not on the list come after the
    /// others. They were copied in or made by an earlier version, so only their dates can sort them.
    pub fn all_saves(&mut self) -> Vec<PathBuf> {
        let names = self.names_played().unwrap_or_default();
        let ranks: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
        let mut files: Vec<Listed> = self.list(SAVES).into_iter().filter(is_json).collect();
        files.sort_by_cached_key(|file| {
            let rank = file.path.file_name().and_then(|name| ranks.get(name.to_str()?));
            (rank.copied().unwrap_or(usize::MAX), Reverse(file.last_change))
        });
        files.into_iter().map(|file| file.path).collect()
    }
}
