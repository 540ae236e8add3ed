//! Every card that is not in the stock.

use super::label::{Headings, Label, Reading};
use super::pile::{Pile, PlacedPile};
use super::place::Place;
use crate::puzzle::{Grid, Size};

#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    pub label: Label,
    pub piles: Vec<PlacedPile>,
    /// Whether a shuffle has made the label untrue.
    pub is_shuffled: bool,
    /// Its reading just before that shuffle. It is kept only for the x-ray.
    pub read_before: Option<Reading>,
}

impl Row {
    pub fn suits(&self) -> Vec<Pile> {
        self.piles.iter().map(|placed| placed.pile).collect()
    }
}

#[derive(Clone, Debug)]
pub(super) struct Zones {
    /// Every row of this round, by its number. Those that have been cleared away are empty.
    pub rows: Vec<Row>,
    /// The rows on the mat, from the top. `aside` has those that wait next to it.
    pub mat: Vec<Place>,
    pub aside: Vec<Place>,
    pub headings: Headings,
    pub cells: Grid<Row>,
    pub has_cards: Grid<bool>,
    pub beside: Grid<Row>,
    /// The stock has no slots, and the discards are one long row.
    discards: Row,
    pub discarded_cards: usize,
}

impl Zones {
    pub fn new(size: Size) -> Self {
        Self {
            rows: Vec::new(),
            mat: Vec::new(),
            aside: Vec::new(),
            headings: Headings::default(),
            cells: Grid::from_fn(size, |_| Row::default()),
            has_cards: Grid::from_fn(size, |_| false),
            beside: Grid::from_fn(size, |_| Row::default()),
            discards: Row::default(),
            discarded_cards: 0,
        }
    }

    pub fn row(&self, place: Place) -> &Row {
        match place {
            Place::Row(number) => &self.rows[number],
            Place::Cell(cell) => &self.cells[cell],
            Place::Beside(cell) => &self.beside[cell],
            Place::Discards => &self.discards,
            Place::Stock => unreachable!("cards are taken from the stock by suit, not by slot"),
        }
    }

    pub fn row_mut(&mut self, place: Place) -> &mut Row {
        match place {
            Place::Row(number) => &mut self.rows[number],
            Place::Cell(cell) => &mut self.cells[cell],
            Place::Beside(cell) => &mut self.beside[cell],
            Place::Discards => &mut self.discards,
            Place::Stock => unreachable!("cards are taken from the stock by suit, not by slot"),
        }
    }

    /// Takes a row off the table, and returns its piles.
    pub fn lift(&mut self, place: Place) -> Vec<PlacedPile> {
        match place {
            Place::Row(_) => {
                self.mat.retain(|&row| row != place);
                self.aside.retain(|&row| row != place);
            }
            Place::Cell(cell) => self.has_cards[cell] = false,
            Place::Discards => self.discarded_cards = 0,
            Place::Beside(_) | Place::Stock => {}
        }
        std::mem::take(self.row_mut(place)).piles
    }

    #[cfg(test)]
    pub fn all_piles(&self) -> impl Iterator<Item = Pile> {
        let rows = self.rows.iter().chain(self.cells.values()).chain(self.beside.values());
        rows.chain([&self.discards]).flat_map(Row::suits)
    }
}
