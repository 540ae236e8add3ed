//! The things on the felt, placed and ready to draw.

use ratatui::symbols::border;

use crate::proof::table::{Pile, Seen, Suit};
use crate::puzzle::words::count;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point};
use crate::tui::widgets::card::{Card, CardSize, Face, envelope};

/// Where a pile lies, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spot {
    pub corner: Point,
    pub size: CardSize,
    pub spread: Spread,
}

/// How much of a pile can be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Spread {
    /// Its top card.
    Closed,
    /// Both of its two cards, the top one on the left.
    Across,
    /// All its cards in a column, if it is face up and has no more than `rows` cards.
    Down { rows: usize },
}

impl Spot {
    /// Part of the way to another, growing or shrinking as it goes.
    pub fn towards(self, goal: Self, part: f32) -> Self {
        Self {
            corner: self.corner.towards(goal.corner, part),
            size: self.size.towards(goal.size, part),
            spread: if part < 0.5 { self.spread } else { goal.spread },
        }
    }

    pub fn moved(self, right: i32, down: i32) -> Self {
        Self { corner: self.corner.moved(right, down), ..self }
    }

    pub fn width(self) -> i32 {
        self.size.pile_width(self.spread == Spread::Across)
    }

    pub fn area(self) -> Area {
        Area::new(self.corner, self.width(), self.size.height)
    }

    pub fn card(self, face: Face) -> Sprite {
        self.stack(face, 1)
    }

    /// A stack of so many `cards`, whose top card shows `face`.
    pub fn stack(self, face: Face, cards: usize) -> Sprite {
        let area = Area::new(self.corner, self.size.width, self.size.height);
        let card = Card { face, openness: 1.0, cards_below: cards.saturating_sub(1) };
        Sprite { area, thing: Thing::Card(card) }
    }

    pub fn envelope(self) -> Sprite {
        Sprite { area: self.area(), thing: Thing::Envelope { xray: None } }
    }

    /// An open envelope, with `cards` between its flap and its pocket.
    pub fn open_envelope(self, mut cards: Vec<Sprite>) -> Vec<Sprite> {
        cards.insert(0, Sprite { area: self.area(), thing: Thing::OpenFlap });
        cards.push(Sprite { area: self.area(), thing: Thing::Pocket });
        cards
    }

    /// The sprites of a pile. `xray` holds its true cards, if it is hidden and the x-ray is on.
    pub fn pile(self, pile: Seen, xray: Option<Pile>) -> Vec<Sprite> {
        let face = |depth: usize| match (pile, xray) {
            (Seen::Up(cards), _) => cards.cards().nth(depth).map_or(Face::Down, Face::Up),
            (_, Some(cards)) => cards.cards().nth(depth).map_or(Face::Down, Face::SeenThrough),
            _ => Face::Down,
        };
        let card = |depth: usize, right, down| self.moved(right, down).card(face(depth));
        match (pile, self.spread) {
            _ if pile.is_empty() => Vec::new(),
            (Seen::InEnvelope { .. }, _) => {
                let best =
                    |cards: Pile| if cards.has(Suit::Heart) { Suit::Heart } else { Suit::Club };
                let thing = Thing::Envelope { xray: xray.map(best) };
                vec![Sprite { area: self.area(), thing }]
            }
            (_, Spread::Across) if pile.len() == 2 => {
                vec![card(0, 0, 0), card(1, self.width() - self.size.width, 0)]
            }
            (Seen::Up(_), Spread::Down { rows }) if pile.len() <= rows => (0..pile.len())
                .map(|depth| card(depth, 0, depth as i32 * self.size.height))
                .collect(),
            _ => vec![self.stack(face(0), pile.len())],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Sprite {
    pub area: Area,
    pub thing: Thing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Thing {
    Card(Card),
    /// A closed envelope. The x-ray shows a ♥ if there is any inside, and a ♣ if there is none.
    Envelope {
        xray: Option<Suit>,
    },
    /// The back of an open envelope.
    OpenFlap,
    /// The front of an open envelope.
    Pocket,
    /// A box, with so many envelopes in it.
    Box {
        envelopes: usize,
    },
}

impl Sprite {
    pub fn draw(self, canvas: &mut Canvas) {
        let theme = canvas.theme;
        let area = self.area;
        match self.thing {
            Thing::Card(card) => {
                let size = CardSize { width: area.width, height: area.height };
                card.draw(canvas, area.corner(), size);
            }
            Thing::OpenFlap => envelope::draw_open_flap(canvas, area),
            Thing::Pocket => envelope::draw_pocket(canvas, area),
            Thing::Envelope { xray } => {
                envelope::draw_closed(canvas, area);
                if let Some(suit) = xray {
                    let size = CardSize::fitting(area.width - 2, area.height - 2);
                    let corner = area.centred(size.width, size.height).corner();
                    size.draw(canvas, corner, Face::SeenThrough(suit), 1.0);
                }
            }
            Thing::Box { envelopes } => {
                canvas.fill(area, theme.envelope);
                canvas.outline(area, border::ROUNDED, theme.envelope_inside);
                let words = count(envelopes, "envelope");
                canvas.centred(area.centred(area.width, 1), &words, bold(theme.club));
            }
        }
    }
}

/// A row of small cards, one for each pile. They overlap if there is no room for gaps.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strip {
    pub area: Area,
    pub size: CardSize,
    pub piles: usize,
}

impl Strip {
    /// The largest size, up to `largest`, at which so many `piles` fit in `area` with gaps.
    pub fn size_for(area: Area, piles: usize, largest: CardSize) -> CardSize {
        let width = (area.width + 1) / piles.max(1) as i32 - 1;
        CardSize::fitting(width.min(largest.width), area.height.min(largest.height))
    }

    pub fn spot(self, column: usize) -> Spot {
        let gaps = (self.piles as i32 - 1).max(1);
        let roomy = gaps * (self.size.width + 1);
        let room = self.area.width - self.size.width;
        // Uneven gaps would look like groups.
        let span = if roomy <= room { roomy } else { (gaps * self.size.width).min(room) };
        let corner = self.area.corner().moved(column as i32 * span.max(0) / gaps, 0);
        Spot { corner, size: self.size, spread: Spread::Closed }
    }
}
