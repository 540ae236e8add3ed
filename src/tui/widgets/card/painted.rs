//! A card in coloured pixels.

use super::pixels::paint;
use super::suits::SuitPicture;
use super::{Card, CardSize, Face};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point, at};

/// From this height on, a card has room for wider margins and for more detail.
const TALL: i32 = 7;

pub(super) fn draw(canvas: &mut Canvas, corner: Point, size: CardSize, card: Card) {
    let theme = canvas.theme;
    if size.height == 1 && card.face == Face::Down {
        // Cells that are filled completely would join into stripes.
        return canvas.put(corner, if size.width == 1 { '▮' } else { '▆' }, theme.back_edge);
    }
    let mut flat = size.pixels(corner);
    if size.height == 2 && card.face == Face::Down && card.cards_below == 0 {
        // This leaves a gap between backs that lie side by side.
        flat.width -= 1;
    }
    let mut pixels = flat.inset(((1.0 - card.openness) * flat.width as f32 / 2.0) as i32, 0);
    if card.cards_below > 0 && size.height > 1 {
        // The top card of a stack moves up into its margin, so that the lower cards can show.
        pixels.y -= i32::from(size.width >= 4);
        draw_cards_below(canvas, pixels, size, card);
    }

    let Some((suit, ink)) = card.face.suit(theme) else { return draw_back(canvas, pixels, size) };
    let paper = card.face.paper(theme);
    let (sides, ends) = match size.height {
        ..=4 => (1, 1),
        5..TALL => (2, 1),
        _ => (2, 2),
    };
    let room = flat.inset(sides, ends);
    let picture = SuitPicture::fitting(suit, room.width, room.height);
    paint(canvas, pixels, |x, y| {
        // A card that is turning shows the same picture, but narrower.
        let flat_x = (2 * x + 1) * flat.width / (2 * pixels.width);
        let is_ink = picture.is_some_and(|picture| {
            let left = (flat.width - picture.width()) / 2;
            picture.has(flat_x - left, y - (flat.height - picture.height() + 1) / 2)
        });
        is_on_card(pixels, size, x, y).then_some(if is_ink { ink } else { paper })
    });
    if picture.is_none() && (pixels.width >= 4 || pixels.width == flat.width) {
        canvas.put(size.middle(corner), suit.glyph(), bold(ink));
    } else if size.height > TALL && pixels.width == flat.width {
        canvas.put(corner.moved(1, 1), suit.glyph(), ink);
        let last_row = pixels.bottom().div_euclid(2) - 1 - corner.y;
        canvas.put(corner.moved(size.width - 2, last_row), suit.glyph(), ink);
    }
}

/// False for the pixels that round corners leave out.
fn is_on_card(pixels: Area, size: CardSize, x: i32, y: i32) -> bool {
    !size.has_round_corners() || x.min(pixels.width - 1 - x) + y.min(pixels.height - 1 - y) > 0
}

/// A back has a pale edge. Inside the edge is a lattice, if there is room for one.
fn draw_back(canvas: &mut Canvas, pixels: Area, size: CardSize) {
    let theme = canvas.theme;
    let side = if size.height >= TALL { 2 } else { 1 };
    paint(canvas, pixels, |x, y| {
        let is_edge = x.min(pixels.width - 1 - x) < side || y.min(pixels.height - 1 - y) == 0;
        let colour = if is_edge { theme.back_edge } else { theme.back };
        is_on_card(pixels, size, x, y).then_some(colour)
    });
    let inside = pixels.inset(side, 1);
    let first = at((inside.x + 1).div_euclid(2), (inside.y + 1).div_euclid(2));
    let whole_cells = Area::new(
        first,
        inside.right().div_euclid(2) - first.x,
        inside.bottom().div_euclid(2) - first.y,
    );
    canvas.pattern(whole_cells, '╳', theme.back_pattern);
}

/// The edges of a stack's lower cards: dark and light lines, to the right of `top` and below it.
fn draw_cards_below(canvas: &mut Canvas, top: Area, size: CardSize, card: Card) {
    let theme = canvas.theme;
    let light = if card.face == Face::Down { theme.back_edge } else { card.face.paper(theme) };
    let (lines, lowest) = match size.height {
        ..=2 => (1, 0),
        3 if size.width < 4 => (1, 1),
        3..TALL => (2, 1),
        _ => (2 * card.cards_below.min(2) as i32, 2),
    };
    for line in (1..=lines).rev() {
        let layer = Area::new(top.corner().moved(line, line.min(lowest)), top.width, top.height);
        let colour = if line % 2 == 1 { theme.card_side } else { light };
        paint(canvas, layer, |x, y| is_on_card(layer, size, x, y).then_some(colour));
    }
}
