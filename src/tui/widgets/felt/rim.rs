//! The strip along the bottom of the felt: the stock, the rows that wait, and the discards.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use super::moment::{Lights, Moment};
use super::sprite::{Spot, Spread, Sprite, Strip};
use crate::proof::table::{Scene, SeenRow, Suit};
use crate::puzzle::words::thousands;
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at, length};
use crate::tui::widgets::card::{CardSize, Face};

const STOCK_WIDTH: i32 = 7;
const DISCARDS_WIDTH: i32 = 11;

pub(super) struct Rim {
    pub area: Area,
    size: CardSize,
    /// The line above each of these holds its name.
    stock: Area,
    discards: Area,
    pub waiting: Vec<Strip>,
}

impl Rim {
    /// Takes its room from the bottom of the felt.
    pub fn new(felt: &mut Area, scene: &Scene) -> Self {
        let size = match felt.height {
            ..19 => CardSize::TINY,
            19..30 => CardSize::SMALLER,
            _ => CardSize::SMALL,
        };
        let area = felt.take_bottom(1 + size.height);
        let [_, below_names] = area.inset(1, 0).layout(&Layout::vertical([Length(1), Fill(1)]));
        let stock_width = STOCK_WIDTH.max(2 * size.width + 4);
        let columns = Layout::horizontal([length(stock_width), Fill(1), length(DISCARDS_WIDTH)]);
        let [stock, cards, discards] = below_names.layout(&columns);

        let room = scene.topic.room;
        let places = room.waiting_rows.max(scene.aside.len()).max(1) as i32;
        let pitch = (cards.width / places).min((size.width + 1) * room.columns as i32 + 3);
        let first = cards.x + (cards.width - pitch * places) / 2;
        let strip = |(index, row): (i32, &SeenRow)| {
            let x = if pitch > 0 {
                first + index * pitch
            } else {
                cards.x + index * cards.width / places
            };
            let area =
                Area::new(at(x, cards.y), (pitch - 1 - i32::from(pitch > 6)).max(1), cards.height);
            let piles = row.piles.len();
            Strip { area, size: Strip::size_for(area, piles, size), piles }
        };
        Self { area, size, stock, discards, waiting: (0..).zip(&scene.aside).map(strip).collect() }
    }

    fn spot(&self, area: Area) -> Spot {
        Spot { corner: area.corner(), size: self.size, spread: Spread::Closed }
    }

    pub fn stock(&self) -> Spot {
        self.spot(self.stock)
    }

    pub fn discards(&self) -> Spot {
        self.spot(self.discards)
    }

    /// A stack for each suit of the stock, and one for the discards.
    pub fn heaps(&self, moment: Moment) -> Vec<Sprite> {
        let pitch = self.size.width + 1 + i32::from(self.size.width > 2);
        let suit = |(index, suit)| self.stock().moved(index * pitch, 0).stack(Face::Up(suit), 2);
        let cards = discards_on_show(moment);
        let discards = (cards > 0).then(|| self.discards().stack(Face::Down, cards));
        (0..).zip(Suit::BOTH).map(suit).chain(discards).collect()
    }
}

/// A card is counted only while it lies on the discards, not while it travels.
fn discards_on_show(moment: Moment) -> usize {
    let after = moment.scene().discards;
    if moment.progress < 0.8 { after.min(moment.before.scene.discards) } else { after }
}

pub(super) fn draw(canvas: &mut Canvas, rim: &Rim, moment: Moment) {
    let theme = canvas.theme;
    canvas.fill(rim.area, theme.felt_edge);
    canvas.text(rim.stock.corner().moved(0, -1), "stock", theme.felt_muted);
    canvas.text(rim.discards.corner().moved(0, -1), "discards", theme.felt_muted);
    // The size of the heap depends on what she has played, so it could answer a call.
    if let (cards @ 1.., Lights::Explaining) = (discards_on_show(moment), moment.lights) {
        let beside = rim.discards.corner().moved(rim.size.width + 2, (rim.size.height - 1) / 2);
        canvas.text(beside, &thousands(cards), theme.felt_text);
    }
    if let Some(first) = rim.waiting.first() {
        canvas.text(first.area.corner().moved(0, -2), "waiting", theme.felt_muted);
    }
    for (strip, row) in rim.waiting.iter().zip(&moment.scene().aside) {
        let has_cards = row.piles.iter().any(|pile| !pile.is_empty());
        if has_cards && width(&row.name) <= strip.area.width + 1 {
            canvas.text(strip.area.corner().moved(0, -1), &row.name, bold(theme.felt_text));
        }
    }
}
