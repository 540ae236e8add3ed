//! Moving cards in plain sight.

use super::caption::Caption;
use super::label::{Headings, Label};
use super::pile::{Pile, PlacedPile, Side};
use super::place::{Move, Place, Slot};
use super::round::Table;
use super::step::Event;
use super::zones::Row;
use crate::puzzle::Cell;

impl Table<'_> {
    /// How many slots a row has.
    pub fn width(&self, row: Place) -> usize {
        self.state.zones.row(row).piles.len()
    }

    /// Puts a new label on a row. It must be true of the row as it lies now.
    pub fn relabel(&mut self, row: Place, label: Label) {
        let row = self.state.zones.row_mut(row);
        row.label = label;
        row.is_shuffled = false;
        row.read_before = None;
    }

    pub fn head_columns(&mut self, headings: Headings) {
        self.state.zones.headings = headings;
    }

    /// Makes room for a row of `width` piles, below those on the mat.
    pub fn new_row(&mut self, label: Label, width: usize) -> Place {
        let zones = &mut self.state.zones;
        let place = Place::Row(zones.rows.len());
        zones.rows.push(Row { label, piles: vec![PlacedPile::default(); width], ..Row::default() });
        zones.mat.push(place);
        place
    }

    /// Lays cards from the stock face up.
    pub fn draw(&mut self, pile: Pile, to: Slot) {
        self.state.stock.take(pile);
        self.put(PlacedPile { pile, side: Side::Up }, Place::Stock.slot(0), to);
    }

    /// Lays a new row from the stock, face up.
    pub fn draw_row(&mut self, label: Label, piles: impl IntoIterator<Item = Pile>) -> Place {
        let piles = piles.into_iter();
        let row = self.new_row(label, piles.size_hint().0);
        for (column, pile) in piles.enumerate() {
            self.draw(pile, row.slot(column));
        }
        row
    }

    /// Agnes takes cards from the stock, and lays them face down in a row. Brian sees only how many.
    pub fn lay_in_private(&mut self, row: Place, piles: impl IntoIterator<Item = Pile>) {
        for (column, pile) in piles.into_iter().enumerate() {
            self.state.stock.take(pile);
            self.put(PlacedPile { pile, side: Side::Down }, Place::Stock.slot(0), row.slot(column));
        }
    }

    /// Like [`Table::show`], for the cards laid in private.
    pub fn show_private_cards(&mut self, caption: impl Fn(usize) -> Caption) {
        let from_stock = self.moves.iter().filter(|moved| moved.from.place == Place::Stock);
        let cards = from_stock.map(|moved| moved.cards.len()).sum();
        self.report(Event::LayInPrivate { cards }, || caption(cards));
    }

    /// Moves the top card of a pile, unseen.
    pub fn carry_card(&mut self, from: Slot, to: Slot) {
        let source = &mut self.state.zones.row_mut(from.place).piles[from.column];
        let (card, rest) = source.pile.split(1);
        source.pile = rest;
        self.put(PlacedPile { pile: card, side: Side::Down }, from, to);
    }

    /// Takes a whole pile out of its envelope, and lays it face down.
    pub fn unpack(&mut self, from: Slot, to: Slot) {
        let placed = std::mem::take(&mut self.state.zones.row_mut(from.place).piles[from.column]);
        self.put(PlacedPile { side: Side::Down, ..placed }, from, to);
    }

    /// Puts the last pile of a row back into its envelope. The row is then one slot shorter.
    pub fn repack_last(&mut self, row: Place, to: Slot) {
        let Some(placed) = self.state.zones.row_mut(row).piles.pop() else { return };
        self.put(PlacedPile { side: Side::InEnvelope, ..placed }, row.slot(self.width(row)), to);
    }

    pub fn discard_card(&mut self, from: Slot) {
        self.carry_card(from, Place::Discards.slot(0));
    }

    /// Puts cards under any that are in the slot already. In the discards, they go at the end.
    pub(super) fn put(&mut self, mut placed: PlacedPile, from: Slot, to: Slot) {
        if placed.pile.is_empty() {
            return;
        }
        if self.notes_every_move || from.place == Place::Stock {
            self.moves.push(Move { from, to, cards: placed.seen() });
        }
        let zones = &mut self.state.zones;
        match to.place {
            Place::Stock => self.state.stock.put_back(placed.pile),
            Place::Discards => {
                zones.discarded_cards += placed.pile.len();
                zones.row_mut(to.place).piles.push(PlacedPile { side: Side::Down, ..placed });
            }
            _ => {
                if let Place::Cell(cell) = to.place {
                    zones.has_cards[cell] = true;
                }
                let piles = &mut zones.row_mut(to.place).piles;
                if piles.len() <= to.column {
                    piles.resize(to.column + 1, PlacedPile::default());
                }
                placed.pile = piles[to.column].pile.on(placed.pile);
                piles[to.column] = placed;
            }
        }
    }

    /// Moves a whole row to another place. Cards that go to the grid are turned face down.
    pub fn carry_row(&mut self, from: Place, to: Place) {
        let piles = self.state.zones.lift(from);
        if !matches!(to, Place::Stock | Place::Discards) && self.width(to) < piles.len() {
            self.state.zones.row_mut(to).piles.resize(piles.len(), PlacedPile::default());
        }
        for (column, mut placed) in piles.into_iter().enumerate() {
            debug_assert!(
                to != Place::Stock || placed.side == Side::Up,
                "only seen cards are sorted"
            );
            if to.cell().is_some() {
                placed.turn_down();
            }
            self.put(placed, from.slot(column), to.slot(column));
        }
    }

    /// Brings a cell's row to the mat.
    pub fn fetch(&mut self, cell: Cell, label: Label) -> Place {
        let row = self.new_row(label, 0);
        self.carry_row(Place::Cell(cell), row);
        row
    }

    /// Leaves just these rows on the mat, in this order. Any others there are set aside to wait.
    pub fn gather(&mut self, rows: &[Place]) {
        let zones = &mut self.state.zones;
        zones.aside.append(&mut zones.mat);
        zones.aside.retain(|row| !rows.contains(row));
        zones.mat.extend(rows);
    }

    /// Lays the discards on the mat as single cards, in the order in which they came.
    pub fn spread_discards(&mut self, label: Label) -> Place {
        let row = self.new_row(label, self.state.zones.discarded_cards);
        let piles = self.state.zones.lift(Place::Discards);
        for (column, suit) in piles.iter().flat_map(|placed| placed.pile.cards()).enumerate() {
            let card = PlacedPile { pile: Pile::all(suit, 1), side: Side::Down };
            self.put(card, Place::Discards.slot(0), row.slot(column));
        }
        row
    }

    /// Puts each of the mat's columns into an envelope, top row first. They make one new row.
    pub fn seal_columns(&mut self, label: Label) -> Place {
        let rows = self.state.zones.mat.clone();
        let envelopes = self.new_row(label, 0);
        for row in rows {
            self.carry_row(row, envelopes);
        }
        for placed in &mut self.state.zones.row_mut(envelopes).piles {
            placed.side = Side::InEnvelope;
        }
        self.head_columns(Headings::Nothing);
        envelopes
    }

    /// Reverses the order of a row's piles, all but the first.
    pub fn reverse_all_but_first(&mut self, row: Place) {
        let width = self.width(row);
        self.state.zones.row_mut(row).piles[1..].reverse();
        self.note_new_order(row, |column| (width - column) % width);
    }

    /// Moves all the mat's columns left, going round, until `column` is first.
    pub fn shift_to_front(&mut self, column: usize) {
        for row in self.state.zones.mat.clone() {
            self.rotate(row, column);
        }
    }

    /// Moves `by` piles from the front of a row to its back.
    pub(super) fn rotate(&mut self, row: Place, by: usize) {
        let width = self.width(row);
        self.state.zones.row_mut(row).piles.rotate_left(by);
        self.note_new_order(row, |column| (column + by) % width);
    }

    /// Notes the moves that have reordered a row. `source` gives the old column of each new one.
    fn note_new_order(&mut self, row: Place, source: impl Fn(usize) -> usize) {
        if !self.notes_every_move {
            return;
        }
        for (column, placed) in self.state.zones.row(row).piles.iter().enumerate() {
            let from = source(column);
            if from != column {
                let cards = placed.seen();
                self.moves.push(Move { from: row.slot(from), to: row.slot(column), cards });
            }
        }
    }

    /// Two piles trade places. Neither is turned over.
    pub fn swap(&mut self, one: Slot, other: Slot) {
        let [first, second] = [one, other].map(|slot| {
            std::mem::take(&mut self.state.zones.row_mut(slot.place).piles[slot.column])
        });
        self.put(first, one, other);
        self.put(second, other, one);
    }

    pub fn turn_down(&mut self, row: Place) {
        self.state.zones.row_mut(row).piles.iter_mut().for_each(PlacedPile::turn_down);
    }

    /// Drops the moves since the last step, as if they had been made before anyone was watching.
    pub fn forget_moves(&mut self) {
        self.moves.clear();
    }
}
