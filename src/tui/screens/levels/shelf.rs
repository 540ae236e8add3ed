//! What the browser lists: packs, saved games and the player's files, each with its progress.

use std::path::PathBuf;
use std::time::Duration;

use super::suggestion::Suggestion;
use crate::puzzle::Level;
use crate::puzzle::words::clock;
use crate::solve::{Grade, Technique};
use crate::store::{self, BuiltIn, Daily, FileIndex, PACKS, Pack, Past, Save, SolveKind, Store};
use crate::tui::host::Platform;
use crate::tui::screen::Context;
use crate::tui::screens::course::text_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shelf {
    /// One level, which the browser suggests.
    Next,
    Pack(Pack),
    Saved,
    Own,
}

/// Where an item comes from. An item is only read when it is near the pointer.
#[derive(Clone)]
pub(super) enum Source {
    BuiltIn(BuiltIn),
    Save(PathBuf),
    File(PathBuf),
}

pub(super) struct Item {
    pub name: String,
    /// The error is why it cannot be read.
    pub level: Result<Level, String>,
    pub grade: Option<Grade>,
    /// The technique that it teaches.
    pub technique: Option<Technique>,
    pub is_guessable: bool,
    /// The game that choosing it resumes.
    pub save: Option<(PathBuf, Save)>,
    pub past: Past,
}

impl Shelf {
    pub fn all() -> Vec<Self> {
        [Self::Next]
            .into_iter()
            .chain(PACKS.map(Self::Pack))
            .chain([Self::Saved, Self::Own])
            .collect()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Next => "Play next",
            Self::Pack(pack) => pack.name,
            Self::Saved => "Saved games",
            Self::Own => "Your files",
        }
    }

    pub fn about(self, context: &Context) -> String {
        match (self, context.store.levels_folder()) {
            (Self::Next, _) => "You have solved every level. New puzzle has no end of them".into(),
            (Self::Pack(pack), _) => pack.about.into(),
            (Self::Saved, _) => "Every puzzle that you have begun, latest first".into(),
            (Self::Own, _) if context.platform == Platform::Browser => {
                "The editor saves here, in this browser".into()
            }
            (Self::Own, folder) => format!(
                "The editor saves here: {}",
                folder.as_deref().map(store::shown).unwrap_or_default()
            ),
        }
    }

    pub fn sources(self, store: &mut Store, next: Option<&Suggestion>) -> Vec<Source> {
        match self {
            Self::Next => next.iter().map(|next| Source::BuiltIn(next.level.clone())).collect(),
            Self::Pack(pack) => pack.levels().into_iter().map(Source::BuiltIn).collect(),
            Self::Saved => store.all_saves().into_iter().map(Source::Save).collect(),
            Self::Own => store.own_levels().into_iter().map(Source::File).collect(),
        }
    }
}

impl Source {
    pub fn read(&self, index: &FileIndex, context: &mut Context) -> Item {
        let store = &mut context.store;
        let (level, built_in, save) = match self {
            Self::BuiltIn(built_in) => (Ok(built_in.level.clone()), Some(built_in), None),
            Self::File(path) => (store.open(path, &*context.clock), None, None),
            Self::Save(path) => {
                let save = store.load(path);
                let level = save
                    .as_ref()
                    .map(Save::level)
                    .ok_or_else(|| "This save cannot be read.".into());
                (level, None, save.map(|save| (path.clone(), save)))
            }
        };
        let past =
            level.as_ref().map(|level| store.past_in(index, &level.puzzle)).unwrap_or_default();
        let save = save.or_else(|| past.saves.first().cloned());
        let name = match (&level, self) {
            (Err(_), Self::File(path) | Self::Save(path)) => store::file_name(path),
            _ => level.as_ref().map_or("", Level::name).into(),
        };
        let grade = built_in.map(|built_in| built_in.grade);
        let technique = built_in.and_then(|built_in| built_in.technique);
        let is_guessable = built_in.is_some_and(|built_in| built_in.is_guessable);
        Item { name, level, grade, technique, is_guessable, save, past }
    }
}

impl Item {
    /// Whether the player has seen its answer, by solving it or otherwise.
    pub fn is_over(&self) -> bool {
        self.past.records().has_any() || !self.past.solves.is_empty()
    }

    /// A daily puzzle is only shown while its clock runs.
    pub fn is_hidden(&self) -> bool {
        Daily::titled(&self.name).is_some() && !self.is_over()
    }

    /// A few characters for the list.
    pub fn status(&self) -> String {
        let time = |milliseconds| clock(Duration::from_millis(milliseconds));
        let records = self.past.records();
        match (records.alone, records.helped, &self.save) {
            (Some(best), ..) => format!("★ {}", time(best)),
            (_, Some(best), _) => format!("✓ {}", time(best)),
            _ if self.past.has(SolveKind::Replay) => "replayed".into(),
            _ if self.is_over() => "shown".into(),
            (.., Some((_, save))) => {
                let puzzle = save.game.puzzle();
                let filled = save.game.numbers().values().iter().flatten().count();
                let open = puzzle.size().area() - puzzle.clue_count();
                format!("{}%", 100 * (filled - puzzle.clue_count()) / open.max(1))
            }
            _ => String::from(if self.level.is_ok() { "" } else { "✗" }),
        }
    }

    /// Sentences for the preview.
    pub fn details(&self) -> String {
        let level = match &self.level {
            Ok(level) => level,
            Err(cause) => return cause.clone(),
        };
        let mut text = level.puzzle.size().to_string();
        text.extend(self.grade.map(|grade| format!(", {grade}")));
        text.extend(level.author.as_ref().map(|author| format!(", by {author}")));
        text.extend(self.technique.map(|technique| {
            format!(". The course's level for {}. {}", technique.name(), text_of(technique).spot)
        }));
        text.extend(
            self.is_guessable
                .then_some(" to reason out. It has only 1s and 2s, so it can also be guessed"),
        );
        let records = self.past.records();
        for (best, how) in [
            (records.unprompted, "★ Alone, conclusions off"),
            (records.alone, "★ Alone"),
            (records.helped, "✓ With help"),
        ] {
            text.extend(
                best.map(|best| format!("\n{how}: {}", clock(Duration::from_millis(best)))),
            );
        }
        if self.is_over() && !records.has_any() {
            text.push_str("\nYou have seen its answer, so solving it sets no record.");
        }
        text
    }
}
