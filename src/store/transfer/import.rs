//! Merging imported progress with what is here.
//!
//! An import only adds files. Afterwards it removes those saves that an imported one has gone on
//! from. So whenever it stops, nothing is lost, and it can simply be done again.

use std::collections::{HashMap, HashSet};
use std::io;
use std::path::{Path, PathBuf};

use super::format::Progress;
use super::levels::OwnLevel;
use crate::puzzle::words::{all_of, count};
use crate::store::names::{fresh_name, hash};
use crate::store::scan::{Found, scan};
use crate::store::solves::{PuzzleSolve, add_new};
use crate::store::{LEVELS, NewFile, SAVES, Save, Settings, Solve, Storage, cause_of};

/// What an import has brought.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Added {
    pub games: usize,
    /// Games that were here already, and are now further on.
    pub updated_games: usize,
    pub solves: usize,
    pub levels: usize,
    /// In the course, the lessons or the scores.
    pub has_other_progress: bool,
    pub has_preferences: bool,
}

impl Added {
    /// Notes what `imported` settings add to `ours`.
    pub fn with_settings(self, ours: &Settings, imported: &Settings) -> Self {
        let is_changed_by = |take: fn(&mut Settings, &Settings)| {
            let mut merged = ours.clone();
            take(&mut merged, imported);
            merged != *ours
        };
        Self {
            has_other_progress: is_changed_by(Settings::take_progress),
            has_preferences: is_changed_by(Settings::take_preferences),
            ..self
        }
    }

    pub fn sentence(self) -> String {
        let counted = |many: usize, text: String| (many > 0).then_some(text);
        let parts = [
            counted(self.games, count(self.games, "game")),
            counted(
                self.updated_games,
                format!("later moves in {}", count(self.updated_games, "game")),
            ),
            counted(self.solves, count(self.solves, "solve")),
            counted(self.levels, count(self.levels, "level")),
            self.has_other_progress.then(|| "your learning progress".into()),
            self.has_preferences.then(|| "your settings".into()),
        ];
        match parts.into_iter().flatten().collect::<Vec<_>>() {
            parts if parts.is_empty() => "Nothing was new: it is all here already.".into(),
            parts => format!("Added {}.", all_of(parts)),
        }
    }
}

/// What is here of one puzzle, with what has been imported so far.
#[derive(Default)]
struct Known {
    /// An imported save has no path yet.
    saves: Vec<(Option<PathBuf>, Save)>,
    solves: Vec<Solve>,
}

#[derive(Default)]
struct Merge {
    /// By the puzzle's hash.
    known: HashMap<u64, Known>,
    new_files: Vec<NewFile>,
    outdated: Vec<PathBuf>,
    added: Added,
}

impl Merge {
    /// A file that cannot be read is passed over. At worst, a game is then here twice.
    fn starting_from(storage: &dyn Storage, pause: &impl Fn()) -> Self {
        let mut merge = Self::default();
        for found in scan(storage).flatten().inspect(|_| pause()) {
            match found {
                Found::Save(path, save) => {
                    let known = merge.known.entry(hash(save.game.puzzle())).or_default();
                    add_new(&mut known.solves, &save.solves);
                    known.saves.push((Some(path), *save));
                }
                Found::Solve(PuzzleSolve { puzzle, solve }) => {
                    add_new(&mut merge.known.entry(hash(&puzzle)).or_default().solves, [&solve]);
                }
            }
        }
        merge
    }

    fn add_solve(&mut self, file: PuzzleSolve, home: &Path) {
        let known = self.known.entry(hash(&file.puzzle)).or_default();
        if !add_new(&mut known.solves, [&file.solve]).is_empty() {
            self.added.solves += usize::from(file.solve.counts());
            self.new_files.push(file.new_file(home));
        }
    }

    fn add_save(&mut self, save: Save, home: &Path) {
        for solve in save.solves.iter().cloned() {
            self.add_solve(PuzzleSolve { puzzle: save.game.puzzle().clone(), solve }, home);
        }
        let saves = &mut self.known.entry(hash(save.game.puzzle())).or_default().saves;
        if saves.iter().any(|(_, ours)| ours.covers(&save)) {
            return;
        }
        let earlier: Vec<_> = saves.extract_if(.., |(_, ours)| save.covers(ours)).collect();
        let paths: Vec<PathBuf> = earlier.iter().filter_map(|(path, _)| path.clone()).collect();
        self.added.games += usize::from(earlier.is_empty());
        self.added.updated_games += usize::from(!paths.is_empty());
        self.outdated.extend(paths);
        saves.push((None, save));
    }

    fn add_levels(
        &mut self,
        levels: Vec<OwnLevel>,
        storage: &dyn Storage,
        home: &Path,
    ) -> io::Result<()> {
        let ours = OwnLevel::read_all(storage)?.into_iter().flatten();
        let mut texts: HashSet<String> = ours.map(|level| level.text).collect();
        // Some file systems take names that differ only in case for the same.
        let mut names_taken: HashSet<String> = HashSet::new();
        for level in levels.into_iter().filter(|level| texts.insert(level.text.clone())) {
            let is_free = names_taken.insert(level.name.to_lowercase())
                && !storage.exists(&home.join(LEVELS).join(&level.name))?;
            let name = if is_free { level.name.clone() } else { level.other_name() };
            let path = home.join(LEVELS).join(name);
            self.new_files.push(NewFile { path, bytes: level.text.into_bytes() });
            self.added.levels += 1;
        }
        Ok(())
    }

    fn write(mut self, storage: &dyn Storage, home: &Path) -> io::Result<Added> {
        let imported = self.known.values().flat_map(|known| &known.saves);
        self.new_files.extend(imported.filter(|(path, _)| path.is_none()).map(|(_, save)| {
            NewFile {
                path: home.join(SAVES).join(fresh_name(save.game.puzzle())),
                bytes: save.to_bytes(),
            }
        }));
        storage.write_many(&self.new_files)?;
        // A game that is open stays, and so does one that cannot be removed. Neither does harm.
        for path in &self.outdated {
            storage.lock(path).map(|_lock| storage.remove(path));
        }
        Ok(self.added)
    }
}

impl Progress {
    /// Adds the games, solves and levels. The settings are for the caller to merge. The error is
    /// worded to follow a colon, and `pause` is as for [`Self::from_bytes`].
    pub fn add_files_to(self, storage: &dyn Storage, pause: impl Fn()) -> Result<Added, String> {
        let home =
            storage.home().ok_or("Zeiger has nowhere to save. Set ZEIGER_HOME to a folder")?;
        let failure = |error: io::Error| {
            let (place, cause) = (storage.name(), cause_of(&error));
            format!(
                "Zeiger cannot save in {place} ({cause}). Nothing is lost. When that is fixed, import again"
            )
        };
        let mut merge = Merge::starting_from(storage, &pause);
        for save in self.saves {
            merge.add_save(save, home);
            pause();
        }
        self.solves.into_iter().for_each(|solve| merge.add_solve(solve, home));
        merge.add_levels(self.levels, storage, home).map_err(failure)?;
        merge.write(storage, home).map_err(failure)
    }
}
