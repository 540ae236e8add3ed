//! The levels built into the binary.

use include_dir::{Dir, File, include_dir};
use serde::Deserialize;

use crate::puzzle::Level;
use crate::solve::{Grade, Technique};

static LEVELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/levels");

/// The levels whose ids have the same prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pack {
    prefix: &'static str,
    pub name: &'static str,
    pub about: &'static str,
}

const fn pack(prefix: &'static str, name: &'static str, about: &'static str) -> Pack {
    Pack { prefix, name, about }
}

pub(crate) const PACKS: [Pack; 13] = [
    pack("first", "First steps", "Easy, from 3×3 to 5×5"),
    pack("stride", "In stride", "Easy, up to 8×8"),
    pack("notes", "Take notes", "Medium: candidates, and arrows in line"),
    pack("suppose", "Suppose", "Hard: short suppositions"),
    pack("deep", "Deep water", "Expert: long suppositions"),
    pack("giant", "Giants", "9×9 and 10×10, every grade"),
    pack("slant", "On the slant", "With diagonal arrows"),
    pack("bare", "No clues", "Nothing but arrows. One that points off the grid holds 0"),
    pack("ladder", "The ladder", "The course's levels from medium to hard: one for each technique"),
    pack("plain", "Plain sailing", "Large grids that need no supposition"),
    pack("cold", "Cold start", "No cell comes for free: the way in is the puzzle"),
    pack("show", "Showpieces", "Clues that draw a picture, and arrows that make a pattern"),
    pack("paper", "The paper's puzzle", "Figure 1 of the paper"),
];

#[derive(Clone, Debug)]
pub(crate) struct BuiltIn {
    pub id: &'static str,
    pub level: Level,
    pub grade: Grade,
    /// The technique that it teaches.
    pub technique: Option<Technique>,
    /// It is graded hard or expert, but its solution has only 1s and 2s.
    pub is_guessable: bool,
}

impl BuiltIn {
    pub fn named(id: &str) -> Option<Self> {
        #[derive(Deserialize)]
        struct Graded {
            grade: Grade,
            technique: Option<Technique>,
            #[serde(default)]
            guessable: bool,
        }
        let file = LEVELS.get_file(format!("{id}.toml"))?;
        let level = Level::from_bytes(file.contents()).ok()?;
        let Graded { grade, technique, guessable } = toml::from_slice(file.contents()).ok()?;
        let id = file.path().file_stem()?.to_str()?;
        Some(Self { id, level, grade, technique, is_guessable: guessable })
    }

    /// Reading every level would take longer than a frame, so this reads only the files that hold
    /// `text` in quotes.
    fn quoting(text: &str) -> impl Iterator<Item = Self> + use<> {
        let quoted = format!("\"{text}\"");
        let quotes =
            move |file: &&File| file.contents_utf8().is_some_and(|it| it.contains(&quoted));
        let ids =
            LEVELS.files().filter(quotes).filter_map(|file| file.path().file_stem()?.to_str());
        ids.filter_map(Self::named)
    }

    /// The built-in level with this title and puzzle.
    pub fn same_as(level: &Level) -> Option<Self> {
        Self::quoting(level.name()).find(|built_in| built_in.level.puzzle == level.puzzle)
    }

    /// The course's level for this technique.
    pub fn teaching(technique: Technique) -> Self {
        Self::quoting(&technique.name().replace(' ', "-"))
            .find(|built_in| built_in.technique == Some(technique))
            .expect("a test finds every technique's level")
    }

    pub fn all() -> impl Iterator<Item = Self> {
        PACKS.into_iter().flat_map(Pack::levels)
    }
}

impl Pack {
    pub fn has(self, id: &str) -> bool {
        id.starts_with(self.prefix)
    }

    pub fn levels(self) -> Vec<BuiltIn> {
        let ids = LEVELS.files().filter_map(|file| file.path().file_stem()?.to_str());
        let mut ids: Vec<&str> = ids.filter(|id| self.has(id)).collect();
        ids.sort_unstable();
        ids.into_iter().filter_map(BuiltIn::named).collect()
    }
}

pub(crate) fn paper() -> Level {
    BuiltIn::named("paper").expect("a test reads every level").level
}
