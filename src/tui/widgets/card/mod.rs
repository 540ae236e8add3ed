//! One playing card, a stack of cards, and the envelopes that they go into.

pub(crate) mod envelope;
mod painted;
pub(crate) mod pixels;
mod plain;
mod size;
mod suits;
#[cfg(test)]
mod tests;

use ratatui::style::Color;

pub(crate) use size::CardSize;

use crate::proof::table::Suit;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, Point, at};
use crate::tui::theme::Theme;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Up(Suit),
    /// Face up, and highlighted with colour.
    Lit(Suit),
    Down,
    /// Face down, with the teacher's x-ray on.
    SeenThrough(Suit),
}

impl Face {
    pub fn is_up(self) -> bool {
        matches!(self, Self::Up(_) | Self::Lit(_))
    }

    fn paper(self, theme: &Theme) -> Color {
        match self {
            Self::Up(_) => theme.card,
            Self::Lit(_) => theme.card_lit,
            Self::Down => theme.back,
            Self::SeenThrough(Suit::Heart) => theme.xray_heart_paper,
            Self::SeenThrough(Suit::Club) => theme.xray,
        }
    }

    /// The suit that can be seen, and its colour.
    fn suit(self, theme: &Theme) -> Option<(Suit, Color)> {
        match self {
            Self::Up(Suit::Heart) => Some((Suit::Heart, theme.heart)),
            Self::Lit(Suit::Heart) => Some((Suit::Heart, theme.heart_lit)),
            Self::Up(Suit::Club) | Self::Lit(Suit::Club) => Some((Suit::Club, theme.club)),
            Self::SeenThrough(Suit::Heart) => Some((Suit::Heart, theme.xray_heart)),
            Self::SeenThrough(Suit::Club) => Some((Suit::Club, theme.xray_club)),
            Self::Down => None,
        }
    }
}

/// A card, which can be the top card of a stack.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Card {
    pub face: Face,
    /// 1 for a card that lies flat. 0 for a card on its edge, half way through turning over.
    pub openness: f32,
    /// How many cards lie under this one.
    pub cards_below: usize,
}

impl Card {
    pub fn draw(self, canvas: &mut Canvas, corner: Point, size: CardSize) {
        if size.area(corner).overlap(canvas.area()).is_empty() {
            return;
        }
        if self.openness < 0.2 {
            let rows = size.height - i32::from(size.height == 2);
            let edge = Area::new(at(size.middle(corner).x, corner.y), 1, rows);
            canvas.pattern(edge, '┃', canvas.theme.card);
        } else if canvas.theme.can_paint() {
            painted::draw(canvas, corner, size, self);
        } else {
            plain::draw(canvas, corner, size, self);
        }
        let suit = self.face.suit(canvas.theme);
        canvas.describe_by_sign(size.area(corner), suit.map_or('▮', |(suit, _)| suit.glyph()));
    }
}

impl CardSize {
    /// Draws a single card. See [`Card::openness`].
    pub fn draw(self, canvas: &mut Canvas, corner: Point, face: Face, openness: f32) {
        Card { face, openness, cards_below: 0 }.draw(canvas, corner, self);
    }

    /// Draws the cards of a pile side by side, with the top card on the left.
    pub fn draw_pile(
        self,
        canvas: &mut Canvas,
        corner: Point,
        cards: impl Iterator<Item = (Face, f32)>,
    ) {
        for (depth, (face, openness)) in (0..).zip(cards) {
            self.draw(canvas, corner.moved(depth * (self.width + self.gap()), 0), face, openness);
        }
    }
}

/// The face and the openness of a card that is `part` of the way from showing `old` to `new`.
pub(crate) fn turning(old: Face, new: Face, part: f32) -> (Face, f32) {
    if old.is_up() == new.is_up() {
        return (new, 1.0);
    }
    (if part < 0.5 { old } else { new }, (part * std::f32::consts::PI).cos().abs())
}
