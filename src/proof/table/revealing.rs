//! Showing what is hidden. With real cards, a reveal shows what lies there. On the simulator's
//! table it is drawn by chance. No other moves depend on the suit of a hidden card.

use super::caption::Caption;
use super::pile::{Pile, PlacedPile, Side, Suit};
use super::place::Place;
use super::reveal::{Expected, Reveal, RevealKind};
use super::round::Table;
use super::step::Event;

/// What Agnes does with the cards of one envelope.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Play {
    /// She lays them all face up, as they come.
    ShowAll,
    /// She lays this many cards of one suit face up, and discards the rest unseen. If she holds
    /// fewer, she shows those that she has.
    Show(Suit, usize),
}

impl Play {
    /// The cards that she shows, and those that she discards.
    fn split(self, hand: Pile) -> (Pile, Pile) {
        let Self::Show(suit, wanted) = self else { return (hand, Pile::EMPTY) };
        let shown = Pile::all(suit, wanted.min(hand.count(suit)));
        let [clubs, hearts] =
            Suit::BOTH.map(|suit| Pile::all(suit, hand.count(suit) - shown.count(suit)));
        (shown, clubs.on(hearts))
    }
}

impl Table<'_> {
    /// Turns these rows face up, and returns what they show.
    pub fn turn_over(
        &mut self,
        rows: &[Place],
        expected: Expected,
        caption: impl Fn(&Reveal) -> Caption,
    ) -> Vec<Vec<Pile>> {
        self.reveal(RevealKind::Turned, rows, expected, caption)
    }

    /// Like [`Table::turn_over`], for a reveal of any kind.
    pub fn reveal(
        &mut self,
        kind: RevealKind,
        rows: &[Place],
        expected: Expected,
        caption: impl Fn(&Reveal) -> Caption,
    ) -> Vec<Vec<Pile>> {
        let is_hidden =
            self.state.zones.row(rows[0]).piles.iter().any(|pile| pile.side != Side::Up);
        let drawn = if is_hidden { self.simulate(rows[0], expected) } else { None };
        for &row in rows {
            for (column, placed) in self.state.zones.row_mut(row).piles.iter_mut().enumerate() {
                let pile = drawn.as_ref().map_or(placed.pile, |drawn| drawn[column]);
                *placed = PlacedPile { pile, side: Side::Up };
            }
        }
        let shown: Vec<_> = rows.iter().map(|&row| self.state.zones.row(row).suits()).collect();
        let was_shuffled = !self.skips_shuffle();
        let reveal = Reveal { kind, places: rows.to_vec(), rows: shown, expected, was_shuffled };
        let caption = |event: &Event| {
            if let Event::Reveal(reveal) = event { caption(reveal) } else { Caption::none() }
        };
        match self.report_and_keep(Event::Reveal(reveal), caption) {
            Event::Reveal(reveal) => reveal.rows,
            _ => unreachable!("the event comes back as it went"),
        }
    }

    /// The piles that the simulator draws for a row, or `None` if the cards are real.
    fn simulate(&mut self, row: Place, expected: Expected) -> Option<Vec<Pile>> {
        let width = self.width(row);
        self.state.is_simulated.then(|| expected.draw(width, self.state.chance.as_mut()))
    }

    /// Agnes looks into every envelope of a row.
    pub fn peek(&mut self, row: Place, caption: impl Fn() -> Caption) {
        self.state.counts.peeks += self.width(row);
        self.report(Event::Peek(row), caption);
    }

    /// Agnes cuts a row that she has peeked into, so that its envelope of ♥s lies in `column`.
    /// After a scramble, every size of cut is equally likely.
    pub fn cut_hearts_to(&mut self, row: Place, column: usize, caption: impl Fn(usize) -> Caption) {
        let envelopes = self.width(row);
        let by = if self.state.is_simulated {
            self.state.chance.below(envelopes)
        } else {
            let piles = &self.state.zones.row(row).piles;
            let hearts = piles.iter().position(|placed| placed.pile.has(Suit::Heart)).unwrap_or(0);
            (hearts + envelopes - column) % envelopes
        };
        self.rotate(row, by);
        self.report(Event::Cut { by, envelopes }, || caption(by));
    }

    /// Agnes takes the cards of each envelope in her hand, one envelope at a time, and `agnes`
    /// decides what she shows. The caption receives all that she has shown so far.
    pub fn play_envelopes(
        &mut self,
        row: Place,
        expected: Expected,
        mut agnes: impl FnMut(Pile) -> Play,
        caption: impl Fn(&[Pile]) -> Caption,
    ) {
        let drawn = self.simulate(row, expected);
        let mut shown_so_far = Vec::new();
        for column in 0..self.width(row) {
            let hand = self.state.zones.row(row).piles[column].pile;
            let (shown, rest) = match &drawn {
                Some(drawn) => (drawn[column], hand.split(drawn[column].len()).1),
                None => agnes(hand).split(hand),
            };
            self.state.zones.row_mut(row).piles[column] =
                PlacedPile { pile: shown, side: Side::Up };
            let discarded = PlacedPile { pile: rest, side: Side::Down };
            self.put(discarded, row.slot(column), Place::Discards.slot(0));
            self.state.counts.hands += 1;
            shown_so_far.push(shown);
            self.report(Event::Play(row.slot(column)), || caption(&shown_so_far));
        }
    }
}
