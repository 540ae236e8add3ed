//! A card drawn with lines, for terminals without colour or without block characters.

use ratatui::symbols::border;

use super::pixels::paint;
use super::suits::SuitPicture;
use super::{Card, CardSize, Face};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point, at};

/// The lower cards of a stack show as a double line on the right and at the bottom.
const STACK: border::Set = border::Set {
    top_right: "╖",
    vertical_right: "║",
    bottom_left: "╘",
    bottom_right: "╝",
    ..border::ROUNDED
};

pub(super) fn draw(canvas: &mut Canvas, corner: Point, size: CardSize, card: Card) {
    let theme = canvas.theme;
    // An odd width has a middle column for the suit.
    let width = if size.width > 2 { (size.width - 1) | 1 } else { size.width };
    // Coloured cards need a blank row between them, or they would join.
    let has_blank_row = size.height == 2 || size.height > 3 && !theme.is_colourless;
    let height = size.height - i32::from(has_blank_row);
    let narrowing = ((1.0 - card.openness) * width as f32 / 2.0) as i32;
    let area = Area::new(corner, width, height).inset(narrowing, 0);

    canvas.fill(area, card.face.paper(theme));
    let suit = card.face.suit(theme);
    let line = match suit {
        None => theme.back_edge,
        Some(_) if card.face.is_up() => theme.club,
        Some((_, ink)) => ink,
    };
    if card.face == Face::Down {
        canvas.pattern(area, '▒', line);
    }
    let has_outline = area.height > 2 && area.width > 2;
    if has_outline && card.cards_below > 0 {
        canvas.outline(area, STACK, line);
        canvas.pattern(area.inset(1, 0).row(height - 1), '═', line);
    } else if has_outline {
        canvas.outline(area, border::ROUNDED, line);
    }
    if matches!(card.face, Face::SeenThrough(_)) {
        canvas.pattern(area.row(0), '░', line);
    }

    let Some((suit, ink)) = suit else { return };
    let inside = area.inset(1, 1);
    let room = Area::new(at(2 * inside.x, 2 * inside.y), 2 * inside.width, 2 * inside.height);
    let picture = match theme.is_ascii {
        true => SuitPicture::fitting(suit, inside.width, inside.height),
        false => SuitPicture::fitting(suit, room.width, room.height),
    };
    match picture {
        // A character has the same shape as a pixel, so the suit's letter can stand in for one.
        Some(picture) if theme.is_ascii => {
            let cells = inside.centred(picture.width(), picture.height());
            for y in 0..cells.height {
                for x in (0..cells.width).filter(|&x| picture.has(x, y)) {
                    canvas.put(cells.corner().moved(x, y), suit.glyph(), bold(ink));
                }
            }
        }
        Some(picture) => {
            let pixels = room.centred(picture.width(), picture.height());
            paint(canvas, pixels, |x, y| picture.has(x, y).then_some(ink));
        }
        None => canvas.put(
            at(size.middle(corner).x, area.y + (height - 1) / 2),
            suit.glyph(),
            bold(ink),
        ),
    }
}
