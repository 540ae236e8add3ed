//! The game's name, between an arrow and a pile of cards.

use crate::old_proof::Suit;
use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, at};
use crate::tui::widgets::card::{CardSize, Face};
use crate::tui::widgets::lettering::{self, Font, LETTER};

/// Draws the banner, and gives the room below it for a menu of this many entries.
pub(super) fn draw(canvas: &mut Canvas, area: Area, entries: i32) -> Area {
    let theme = canvas.theme;
    let scale = if area.is_grand() { 2 } else { 1 };
    let (name_rows, entry_rows) = if area.is_grand() { (9, LETTER + 1) } else { (5, 2) };
    let heading_rows = name_rows + 1 + 2 * scale;
    let entry_rows = entry_rows - i32::from(heading_rows + entries * entry_rows > area.height);
    let mut block = area.centred(area.width, heading_rows + entries * entry_rows);

    let line = block.take_top(name_rows).centred(74 * scale, name_rows);
    let pixels = Area::new(at(line.x, line.y * 2), line.width, line.height * 2);
    if theme.is_ascii {
        canvas.centred(line.row(name_rows / 2), "==>  Z E I G E R  [H] [C]", bold(theme.accent));
    } else {
        Font::Large(scale).write(canvas, pixels, "ZEIGER", theme.accent);
    }
    if !theme.is_ascii && line.width == 74 * scale {
        let side = 8 * scale - 1;
        lettering::arrow(
            canvas,
            pixels.corner().moved(3 * scale, scale),
            side,
            Direction::Right,
            theme.entry,
        );
        let card = if area.is_grand() { CardSize::ALL[1] } else { CardSize::ALL[4] };
        for (index, face) in (0..).zip([Face::Up(Suit::Heart), Face::Down]) {
            card.draw(
                canvas,
                at(line.x + 63 * scale + 1 + index * (card.width + 1), line.y),
                face,
                1.0,
            );
        }
    }
    let tagline = "A puzzle of arrows, and a proof that gives nothing away";
    canvas.centred(block.take_top(1 + 2 * scale).row(scale), tagline, theme.muted);
    block.centred(if area.is_grand() { 104 } else { 60 }, block.height)
}
