//! The table at one moment: as Brian sees it, and as the x-ray does.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::checklist::Checklist;
use super::label::{Headings, Reading};
use super::phase::Topic;
use super::pile::{Pile, Seen};
use super::place::{Place, Slot};
use crate::puzzle::Grid;

/// The table as Brian sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scene {
    pub topic: Arc<Topic>,
    pub mat: Vec<SeenRow>,
    pub headings: Headings,
    /// The rows that wait next to the mat.
    pub aside: Vec<SeenRow>,
    pub discards: usize,
    pub has_cards: Grid<bool>,
    /// For each cell, the envelopes beside it, or else its own cards. A large grid has very many,
    /// so they are listed only while the mat is clear.
    pub board: Option<Grid<SeenRow>>,
    pub checklist: Checklist,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SeenRow {
    pub place: Place,
    pub name: String,
    /// After a shuffle, its name says only what it was before.
    pub is_shuffled: bool,
    pub piles: Vec<Seen>,
}

impl Scene {
    /// The mat's rows, the waiting ones, and any of the board's that are listed.
    pub fn rows(&self) -> impl Iterator<Item = &SeenRow> {
        self.mat.iter().chain(&self.aside).chain(self.board.iter().flat_map(Grid::values))
    }

    pub fn row(&self, place: Place) -> Option<&SeenRow> {
        match place.cell() {
            Some(cell) => Some(&self.board.as_ref()?[cell]).filter(|row| row.place == place),
            None => self.mat.iter().chain(&self.aside).find(|row| row.place == place),
        }
    }

    pub fn pile(&self, slot: Slot) -> Option<Seen> {
        self.row(slot.place)?.piles.get(slot.column).copied().filter(|pile| !pile.is_empty())
    }
}

/// What really lies in the rows of a scene.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct XRay {
    pub rows: BTreeMap<Place, XRayRow>,
    /// Something about this step that only Agnes knows.
    pub remark: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct XRayRow {
    pub piles: Vec<Pile>,
    pub reading: Option<Reading>,
}

/// A scene, with its x-ray if that has been handed over.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Picture {
    pub scene: Scene,
    pub xray: Option<XRay>,
}

impl Picture {
    pub fn see_through(&self, slot: Slot) -> Option<Pile> {
        self.xray.as_ref()?.rows.get(&slot.place)?.piles.get(slot.column).copied()
    }

    pub fn reading(&self, place: Place) -> Option<&Reading> {
        self.xray.as_ref()?.rows.get(&place)?.reading.as_ref()
    }
}
