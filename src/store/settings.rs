//! What the player has chosen.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::course::Study;
use super::{LARGEST_TEXT, Storage, Store, Unusable, read_stored};
use crate::puzzle::{ReadError, decode, parse_toml};
use crate::solve::{Grade, Technique};

const FILE: &str = "settings.toml";
const VERSION: i64 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ThemeName {
    /// Light if the terminal says that its background is, and otherwise dark.
    #[default]
    Auto,
    Dark,
    Light,
    HighContrast,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    pub version: i64,
    pub theme: ThemeName,
    pub show_timer: bool,
    pub mark_errors: bool,
    /// Notes hide what their cell's own arrow or marks have come to rule out.
    pub narrow_notes: bool,
    /// The panel says what the cursor's cell can be.
    pub show_conclusions: bool,
    pub reduced_motion: bool,
    pub mouse: bool,
    /// If neither `ascii` nor `unicode` is set, the terminal decides.
    pub ascii: bool,
    pub unicode: bool,
    pub tutorial_offered: bool,
    /// From here to `min_ray`: the choices for the latest new puzzle.
    pub rows: usize,
    pub columns: usize,
    pub grade: Grade,
    pub diagonals: bool,
    pub symmetric: bool,
    pub min_ray: usize,
    /// The ids of the cases that the player has solved.
    pub solved_cases: Vec<String>,
    pub catch_the_cheat: Score,
    /// For whole proofs in which Agnes may be lying.
    pub unknown_agnes: Score,
    /// By the lesson's name.
    pub lessons: BTreeMap<String, LessonProgress>,
    pub course: BTreeMap<Technique, Study>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct LessonProgress {
    /// Where the player left it, counted from 0.
    pub screen: usize,
    /// A letter for the choice at each question, or a dash.
    pub answers: String,
    /// How often the questions were begun again.
    pub retries: u32,
}

/// How often the player's verdict was right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Score {
    pub right: u32,
    pub rounds: u32,
    pub streak: u32,
    pub best_streak: u32,
}

impl Score {
    pub fn add(&mut self, is_right: bool) {
        self.right = self.right.saturating_add(is_right.into());
        self.rounds = self.rounds.saturating_add(1);
        self.streak = if is_right { self.streak.saturating_add(1) } else { 0 };
        self.best_streak = self.best_streak.max(self.streak);
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: VERSION,
            theme: ThemeName::Auto,
            show_timer: true,
            mark_errors: true,
            narrow_notes: true,
            show_conclusions: true,
            reduced_motion: false,
            mouse: true,
            ascii: false,
            unicode: false,
            tutorial_offered: false,
            rows: 5,
            columns: 5,
            grade: Grade::Easy,
            diagonals: false,
            symmetric: false,
            min_ray: 1,
            solved_cases: Vec::new(),
            catch_the_cheat: Score::default(),
            unknown_agnes: Score::default(),
            lessons: BTreeMap::new(),
            course: BTreeMap::new(),
        }
    }
}

impl Settings {
    pub(super) fn to_toml(&self) -> String {
        toml::to_string(self).expect("settings are plain values")
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Result<Self, Unusable> {
        let damaged = |error: ReadError| Unusable::Damaged(error.to_string());
        let (text, fix) = (decode(bytes).map_err(damaged)?, "The usual settings apply");
        let version = parse_toml::<toml::Table>(&text, fix)
            .map_err(damaged)?
            .get("version")
            .and_then(toml::Value::as_integer);
        if version > Some(VERSION) {
            Err(Unusable::Newer)
        } else {
            parse_toml(&text, fix).map_err(damaged)
        }
    }
}

/// The usual settings, if there is no file yet.
pub(super) fn read_settings(storage: &dyn Storage) -> Result<Settings, Unusable> {
    let stored =
        storage.home().and_then(|home| read_stored(storage, &home.join(FILE), LARGEST_TEXT));
    stored.map_or(Ok(Settings::default()), |bytes| Settings::from_bytes(&bytes?))
}

impl Store {
    /// `None` if there is a file that must not be written over.
    fn stored_settings(&mut self) -> Option<Settings> {
        let Some(path) = self.path(FILE) else { return Some(Settings::default()) };
        let settings = read_settings(&*self.storage);
        settings.map_or_else(|why| self.set_aside(&path, &why).then(Settings::default), Some)
    }

    /// Reads without setting a damaged file aside, since a command could not tell the player so.
    pub fn peek_at_settings(&self) -> Option<Settings> {
        read_settings(&*self.storage).ok()
    }

    pub fn settings(&mut self) -> Settings {
        self.stored_settings().unwrap_or_default()
    }

    /// Makes the change to the file as it is now, so that another copy's changes are kept. Gives
    /// false, and leaves a notice, if it could not be saved.
    pub fn change_settings(&mut self, change: impl Fn(&mut Settings)) -> bool {
        let Some(mut settings) = self.stored_settings() else { return false };
        change(&mut settings);
        self.autosave(self.path(FILE).as_deref(), settings.to_toml().as_bytes())
    }
}
