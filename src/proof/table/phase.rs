//! Where in a proof a step belongs. A protocol fills these in, and the table only passes them on.

use serde::{Serialize, Serializer};

use crate::puzzle::Cell;

/// A stage of a protocol, as the transcript and the audit name it.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Stage {
    /// Its place among the protocol's stages.
    pub order: u8,
    /// Its name in JSON and on the command line.
    pub id: &'static str,
    /// Its name on the screen.
    pub name: &'static str,
}

impl Serialize for Stage {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}

/// A few steps that belong together. A viewer needs to see them in full only once.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub id: &'static str,
    pub stage: &'static Stage,
    /// The entry of the topic's map that it belongs to.
    pub on_map: &'static str,
    /// What it is for, in words for someone who starts watching in the middle of it.
    pub purpose: &'static str,
}

/// A part can be played several times in a round. This is the `number`th time, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Repeat {
    pub number: usize,
    pub of: usize,
}

impl Repeat {
    pub const ONLY: Self = Self { number: 1, of: 1 };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Phase {
    pub part: &'static Part,
    pub repeat: Repeat,
    /// The cell that the round is about.
    pub cell: Option<Cell>,
    /// The cell whose cards are being handled, which can differ from `cell`.
    pub subject: Option<Cell>,
}

impl Phase {
    pub const fn stage(self) -> &'static Stage {
        self.part.stage
    }

    pub fn is_same_repeat(self, other: Self) -> bool {
        self.part.id == other.part.id && self.repeat == other.repeat
    }

    /// The cell that the proof is busy with.
    pub fn focus(self) -> Option<Cell> {
        self.cell.or(self.subject)
    }
}

/// What a round is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Topic {
    /// Rounds of one kind go the same way, so only the first needs to be shown step by step.
    pub kind: &'static str,
    pub cell: Option<Cell>,
    /// The question that the round answers. `test` says how the cards will answer it.
    pub question: String,
    pub test: String,
    /// The names of the few steps that lead to the answer.
    pub map: Vec<&'static str>,
    pub room: SpaceNeeded,
}

/// The most space that a round takes at any time, so that its cards can keep one size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SpaceNeeded {
    pub rows: usize,
    pub columns: usize,
    /// Whether a column must be wide enough for both cards of a two-card pile.
    pub is_in_pairs: bool,
    /// Whether groups of columns have titles.
    pub has_titles: bool,
    /// How many rows wait next to the mat.
    pub waiting_rows: usize,
}
