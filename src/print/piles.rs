//! Cards, piles and envelopes, as in a diagram.

use super::page::{Font, PdfPage, Point, Region};
use super::shapes;
use crate::proof::table::{Pile, Seen, Suit};

/// A card's height, in widths.
pub(super) const CARD_HEIGHT: f32 = 1.35;

/// The back of a card is grey. With the x-ray, its suit is drawn on the grey.
fn card(page: &mut PdfPage, corner: Point, width: f32, is_down: bool, suit: Option<Suit>) {
    let region = Region { corner, width, height: width * CARD_HEIGHT };
    page.content.set_line_width((width / 40.0).clamp(0.3, 1.2));
    page.content.set_fill_gray(if is_down { 0.78 } else { 1.0 });
    page.rectangle(corner, region.width, region.height)
        .fill_nonzero_and_stroke()
        .set_fill_gray(0.0);
    if let Some(suit) = suit {
        shapes::suit(page, region.middle(), 0.65 * width, suit);
    }
}

pub(super) fn envelope(page: &mut PdfPage, corner: Point, width: f32) {
    card(page, corner, width, false, None);
    let point = (corner.0 + width / 2.0, corner.1 + 0.4 * width);
    page.line(corner, point);
    page.line(point, (corner.0 + width, corner.1));
}

/// A pile in its slot. With `is_in_pairs`, the slot is two cards wide, and the top card is on the
/// left. A taller pile shows its top card, and how many it has.
pub(super) fn pile(
    page: &mut PdfPage,
    (left, top): Point,
    width: f32,
    is_in_pairs: bool,
    seen: Seen,
    xray: Option<Pile>,
) {
    let suits = if let Seen::Up(pile) = seen { Some(pile) } else { xray };
    let is_down = !matches!(seen, Seen::Up(_));
    let suit = |depth| suits.and_then(|pile| pile.cards().nth(depth));
    let indent = if is_in_pairs { width / 2.0 } else { 0.0 };
    let middle = (left + indent + width / 2.0, top + width * CARD_HEIGHT / 2.0);
    if seen.is_envelope() {
        envelope(page, (left + indent, top), width);
        let best = |pile: Pile| if pile.has(Suit::Heart) { Suit::Heart } else { Suit::Club };
        if let Some(suit) = xray.map(best) {
            shapes::suit(page, (middle.0, middle.1 + 0.22 * width), 0.5 * width, suit);
        }
    } else if is_in_pairs && seen.len() == 2 {
        card(page, (left, top), width, is_down, suit(0));
        card(page, (left + width, top), width, is_down, suit(1));
    } else if !seen.is_empty() {
        card(page, (left + indent, top), width, is_down, suit(0));
        if seen.len() > 1 {
            let below = (middle.0, top + width * (CARD_HEIGHT + 0.17));
            page.centred(below, Font::Regular, 0.3 * width, &format!("×{}", seen.len()));
        }
    }
}

/// Piles face up in a row. An empty one stands for a closed envelope. Returns the width that it
/// took.
pub(super) fn row(page: &mut PdfPage, corner: Point, width: f32, piles: &[Pile]) -> f32 {
    let is_in_pairs = piles.iter().all(|pile| pile.len() == 2);
    let pitch = width * if is_in_pairs { 2.5 } else { 1.2 };
    for (index, &cards) in piles.iter().enumerate() {
        let corner = (corner.0 + pitch * index as f32, corner.1);
        let shown = if is_in_pairs { cards } else { cards.split(1).0 };
        let seen = if cards.is_empty() { Seen::InEnvelope { cards: 1 } } else { Seen::Up(shown) };
        pile(page, corner, width, is_in_pairs, seen, None);
    }
    pitch * piles.len() as f32
}
