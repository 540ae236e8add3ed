//! What the table keeps from one round to the next, and how a viewer sees it.

use std::sync::Arc;

use super::chance::Chance;
use super::checklist::Checklist;
use super::label::{Headings, Reading};
use super::phase::Topic;
use super::pile::{Pile, Suit};
use super::place::Place;
use super::scene::{Picture, Scene, SeenRow, XRay, XRayRow};
use super::stock::Stock;
use super::verdict::Counts;
use super::zones::Zones;
use crate::puzzle::{Grid, Size};

/// Ways in which a run departs from its protocol, for teaching and for the audit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Departures {
    /// A precaution that is left out. The id of a stage stands for that stage's shuffles.
    pub without: Option<&'static str>,
    /// The audit sets this to go through the simulator's draws, which do not depend on any shuffle.
    pub skips_every_shuffle: bool,
}

#[derive(Clone)]
pub(crate) struct TableState {
    pub(super) zones: Zones,
    pub(super) stock: Stock,
    pub(super) counts: Counts,
    pub(super) checklist: Checklist,
    pub(super) topic: Arc<Topic>,
    pub(super) chance: Box<dyn Chance>,
    pub(super) departures: Departures,
    /// On the simulator's table, face-down cards are blanks: their suits are never looked at.
    pub(super) is_simulated: bool,
    pub(super) has_xray: bool,
    /// The latest step's remark for the x-ray.
    pub(super) remark: Option<String>,
}

impl TableState {
    /// An empty table, with real cards in the stock.
    pub fn new(size: Size, chance: Box<dyn Chance>) -> Self {
        Self {
            zones: Zones::new(size),
            stock: Stock::default(),
            counts: Counts::default(),
            checklist: Checklist::new(size),
            topic: Arc::default(),
            chance,
            departures: Departures::default(),
            is_simulated: false,
            has_xray: false,
            remark: None,
        }
    }

    /// The simulator's table, on which every reveal is drawn by chance.
    pub fn simulated(self) -> Self {
        Self { is_simulated: true, has_xray: false, ..self }
    }

    pub fn departing(self, departures: Departures) -> Self {
        Self { departures, ..self }
    }

    pub fn is_simulated(&self) -> bool {
        self.is_simulated
    }

    /// Turns the x-ray on or off. It is the only way to see a hidden suit. Only the table's owner
    /// can call this, and a watcher cannot.
    pub fn hand_over_xray(&mut self, is_on: bool) {
        self.has_xray = is_on && !self.is_simulated;
    }

    pub fn checklist(&self) -> &Checklist {
        &self.checklist
    }

    pub(super) fn counts(&self) -> Counts {
        let clubs = self.stock.unboxed(Suit::Club);
        Counts { clubs, hearts: self.stock.unboxed(Suit::Heart), ..self.counts }
    }

    pub fn see_through(&self, place: Place) -> Option<Vec<Pile>> {
        self.has_xray.then(|| self.zones.row(place).suits())
    }

    pub fn picture(&self) -> Picture {
        let scene = self.scene();
        let xray = self.has_xray.then(|| {
            let row = |row: &SeenRow| {
                let piles = self.zones.row(row.place).suits();
                (row.place, XRayRow { reading: self.reading(row.place), piles })
            };
            XRay { rows: scene.rows().map(row).collect(), remark: self.remark.clone() }
        });
        Picture { scene, xray }
    }

    fn scene(&self) -> Scene {
        let zones = &self.zones;
        let on_board = |cell| match zones.beside[cell].piles.is_empty() {
            true => self.seen_row(Place::Cell(cell)),
            false => self.seen_row(Place::Beside(cell)),
        };
        Scene {
            topic: Arc::clone(&self.topic),
            mat: zones.mat.iter().map(|&place| self.seen_row(place)).collect(),
            headings: zones.headings.clone(),
            aside: zones.aside.iter().map(|&place| self.seen_row(place)).collect(),
            discards: zones.discarded_cards,
            has_cards: zones.has_cards.clone(),
            board: zones.mat.is_empty().then(|| Grid::from_fn(zones.cells.size(), on_board)),
            checklist: self.checklist.clone(),
        }
    }

    fn seen_row(&self, place: Place) -> SeenRow {
        let row = self.zones.row(place);
        SeenRow {
            place,
            name: row.label.name.to_string(),
            is_shuffled: row.is_shuffled,
            piles: row.piles.iter().map(|placed| placed.seen()).collect(),
        }
    }

    pub(super) fn reading(&self, place: Place) -> Option<Reading> {
        let row = self.zones.row(place);
        if row.is_shuffled {
            return Some(row.label.meaning.read_moved(&row.suits(), row.read_before.clone()?));
        }
        let is_on_mat = self.zones.mat.contains(&place);
        let headings = if is_on_mat { &self.zones.headings } else { &Headings::Positions };
        row.label.meaning.read(&row.suits(), headings)
    }

    /// Whether the table has exactly the cards that the stock has lent.
    #[cfg(test)]
    pub fn has_every_card(&self) -> bool {
        let on_table = |suit| self.zones.all_piles().map(|pile| pile.count(suit)).sum::<usize>();
        Suit::BOTH.into_iter().all(|suit| on_table(suit) == self.stock.lent(suit))
    }
}
