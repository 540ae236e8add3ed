//! Mixing cards. No step contains the outcome of a shuffle.

use super::caption::{Caption, Importance};
use super::pile::PlacedPile;
use super::place::Place;
use super::round::Table;
use super::step::{Event, Shuffle};
use crate::puzzle::Cell;
use crate::puzzle::words::count;

fn no_shuffle() -> Caption {
    Caption::detail("No shuffle!", "It is left out, so every card stays where it was.")
}

impl Table<'_> {
    /// Whether the shuffles of the current stage are left out.
    pub fn skips_shuffle(&self) -> bool {
        self.leaves_out(self.phase.stage().id) || self.state.departures.skips_every_shuffle
    }

    /// Turns the mat face down, and shuffles its columns in envelopes. Brian's cut is added to the
    /// shuffle and never replaces it, so it cannot tell him the outcome.
    pub fn shuffle(&mut self, kind: Shuffle, caption: impl Fn() -> Caption) {
        self.shuffle_after_swap(kind, None, caption);
    }

    /// Like [`Table::shuffle`], but a cheat first swaps the front envelope with the one at
    /// `swapped`, in plain sight.
    pub fn shuffle_after_swap(
        &mut self,
        kind: Shuffle,
        swapped: Option<usize>,
        caption: impl Fn() -> Caption,
    ) {
        let mat = self.state.zones.mat.clone();
        mat.iter().for_each(|&row| self.turn_down(row));
        if self.skips_shuffle() {
            self.report(Event::SkipShuffle, no_shuffle);
            return;
        }
        let envelopes = self.width(mat[0]);
        mat.iter().for_each(|&row| self.outdate_label(row));
        self.state.counts.envelopes = self.state.counts.envelopes.max(envelopes);
        self.report(Event::Shuffle { kind, envelopes, swapped }, &caption);
        if let Some(other) = swapped {
            mat.iter().for_each(|&row| self.state.zones.row_mut(row).piles.swap(0, other));
        }

        let cut = self.brian.cut(envelopes);
        assert!(cut < envelopes, "Brian cannot cut {cut} of {envelopes} envelopes");
        let mut turn = cut;
        if kind == Shuffle::Shift {
            turn += self.state.chance.below(envelopes);
        } else {
            self.permute_columns(&mat);
        }
        for &row in &mat {
            self.state.zones.row_mut(row).piles.rotate_left(turn % envelopes);
        }
        self.state.counts.shuffles += 1;
        self.report(Event::Deal { kind, cut }, || {
            let weight = caption().weight;
            let headline = match cut {
                _ if weight == Importance::Passing => String::new(),
                0 => "Laid out again".into(),
                _ => format!("[You cut|Brian cuts] {}", count(cut, "envelope")),
            };
            Caption::new(weight, headline, "")
        });
    }

    /// Notes that a shuffle is about to make a row's label untrue.
    fn outdate_label(&mut self, place: Place) {
        let row = self.state.zones.row(place);
        if !row.is_shuffled && !row.label.meaning.survives_a_shuffle() {
            let read_before = self.state.has_xray.then(|| self.state.reading(place)).flatten();
            let row = self.state.zones.row_mut(place);
            row.is_shuffled = true;
            row.read_before = read_before;
        }
    }

    fn permute_columns(&mut self, rows: &[Place]) {
        let width = self.width(rows[0]);
        let zones = &mut self.state.zones;
        self.state.chance.permute(width, |a, b| {
            rows.iter().for_each(|&row| zones.row_mut(row).piles.swap(a, b));
        });
    }

    /// Mixes a row of single cards on the mat.
    pub fn wash(&mut self, row: Place, caption: impl Fn() -> Caption) {
        if self.skips_shuffle() {
            self.report(Event::SkipShuffle, no_shuffle);
            return;
        }
        self.permute_columns(&[row]);
        self.state.counts.washes += 1;
        self.report(Event::WashMat, caption);
    }

    /// Mixes the discards, and returns them to the stock. Nobody sees their order, so no dice are
    /// used.
    pub fn wash_discards(&mut self, caption: impl Fn() -> Caption) {
        let cards = self.state.zones.discarded_cards;
        for placed in self.state.zones.lift(Place::Discards) {
            self.state.stock.put_back(placed.pile);
        }
        self.state.counts.washes += 1;
        self.report(Event::WashDiscards { cards }, caption);
    }

    /// Shakes the envelopes that wait beside these cells in one box, and sorts them by their labels
    /// again. That is one shuffle, and it leaves each cell's envelopes in any order.
    pub fn shake_together(
        &mut self,
        cells: &[Cell],
        shaken: impl Fn() -> Caption,
        sorted: impl Fn() -> Caption,
    ) {
        if self.skips_shuffle() {
            self.report(Event::SkipShuffle, no_shuffle);
            return;
        }
        self.report(Event::Shake(cells.to_vec()), shaken);

        let mut in_box: Vec<(Cell, PlacedPile)> = Vec::new();
        for &cell in cells {
            let envelopes = self.state.zones.beside[cell].piles.drain(..);
            in_box.extend(envelopes.map(|envelope| (cell, envelope)));
        }
        self.state.counts.envelopes = self.state.counts.envelopes.max(in_box.len());
        self.state.chance.permute(in_box.len(), |a, b| in_box.swap(a, b));
        for (cell, envelope) in in_box {
            self.state.zones.beside[cell].piles.push(envelope);
        }
        self.state.counts.shuffles += 1;
        self.report(Event::Sort(cells.to_vec()), sorted);
    }
}
