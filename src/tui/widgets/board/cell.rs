//! The inside of one cell: its arrow on the left, its number or notes on the right.

use ratatui::style::{Color, Modifier};

use super::look::{Badge, Content, Look, NumberKind, Tint};
use crate::puzzle::{Direction, Number, NumberSet};
use crate::tui::canvas::{Canvas, Ink, bold, width, wrap};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::theme::Theme;
use crate::tui::widgets::lettering::{self, Font};

/// A way to draw the arrow and the number as pictures, and the least cell that has room for it.
struct Picture {
    width: i32,
    height: i32,
    /// The side of the arrow, in pixels.
    side: i32,
    font: Font,
}

const PICTURES: [Picture; 4] = [
    Picture { width: 26, height: 8, side: 11, font: Font::Large(2) },
    Picture { width: 19, height: 6, side: 9, font: Font::Large(1) },
    Picture { width: 16, height: 5, side: 7, font: Font::Large(1) },
    Picture { width: 12, height: 3, side: LINE_ARROW_WIDTH, font: Font::Small },
];

/// An arrow of so few pixels would be a blob, so it is drawn with lines.
const LINE_ARROW_WIDTH: i32 = 5;

pub(super) fn draw(
    canvas: &mut Canvas,
    place: Area,
    direction: Direction,
    look: Look,
    is_shaded: bool,
) {
    let theme = canvas.theme;
    canvas.fill(place, background(theme, look, is_shaded));
    if look.is_blank {
        return;
    }
    let picture = PICTURES
        .iter()
        .find(|p| place.width >= p.width && place.height >= p.height && !theme.is_ascii);
    if theme.needs_marks && matches!(look.tint, Tint::Ray | Tint::Focus) {
        let symbol = if look.tint == Tint::Ray { '░' } else { '~' };
        // Over a picture, or in a low cell, only the bottom row or the left edge is hatched.
        let hatched = if place.height > 1 {
            place.row(place.height - 1)
        } else {
            Area::new(place.corner(), 1, 1)
        };
        canvas.pattern(hatched, symbol, theme.muted);
    }

    let colour = match look {
        Look { is_watching: true, .. } => theme.watcher,
        Look { badge: Badge::Broken, .. } => theme.bad,
        Look { tint: Tint::Cursor, .. } => theme.clue,
        _ => theme.arrow,
    };
    let mut room = place;
    if let Some(&Picture { side, font, .. }) = picture {
        let margin = (place.width - side - font.size("0").0 - 1) / 3;
        room.take_left(margin + side);
        if side == LINE_ARROW_WIDTH {
            three_row_arrow(
                canvas,
                at(place.x + margin, place.y + (place.height - 3) / 2),
                direction,
                colour,
            );
        } else {
            let corner = at(place.x + margin, place.y * 2 + place.height - (side + 1) / 2);
            lettering::arrow(canvas, corner, side, direction, colour);
        }
        picture_content(canvas, room, font, look.content);
    } else if place.height >= 2 && place.width >= 7 {
        room = place.centred(place.width.min(9), 2);
        two_row_arrow(canvas, room.take_left(3 + i32::from(room.width > 7)), direction, colour);
        text_content(canvas, room, look.content);
    } else {
        room.take_left(1);
        small_arrow(canvas, room.take_left(2), direction, colour);
        let has_row_for_notes = place.height > 1 && matches!(look.content, Content::Notes(..));
        text_content(
            canvas,
            if has_row_for_notes {
                Area::new(place.corner().moved(1, 1), place.width - 1, 1)
            } else {
                room.row(0)
            },
            look.content,
        );
    }

    if look.is_watching && (theme.needs_marks || place.height > 2) {
        canvas.put(place.corner(), '•', bold(theme.watcher));
    }
    // The narrowest cells have their badge between the arrow and the number.
    let is_crowded =
        place.height == 1 && (place.width < 5 || matches!(look.content, Content::Number(10.., _)));
    let corner = if is_crowded {
        place.corner()
    } else {
        at(place.right() - 1 - i32::from(place.height > 3), place.y)
    };
    match (look.badge, look.content) {
        (
            Badge::None | Badge::Satisfied,
            Content::Number(_, kind @ (NumberKind::Trial | NumberKind::OuterTrial)),
        ) => canvas.put(corner, '?', ink(theme, kind)),
        (Badge::Satisfied, _) => canvas.put(corner, '✓', bold(theme.good)),
        (Badge::Broken, _) => canvas.put(corner, '✗', bold(theme.bad)),
        (Badge::None, _) => {}
    }
}

/// The cursor on a board without lines.
pub(super) fn bracket(canvas: &mut Canvas, place: Area) {
    canvas.put(place.corner(), '▸', bold(canvas.theme.accent));
    canvas.highlight(place, canvas.theme.cursor);
}

fn background(theme: &Theme, look: Look, is_shaded: bool) -> Color {
    match look {
        Look { tint: Tint::Focus, .. } => theme.focus,
        Look { badge: Badge::Broken, .. } => theme.broken_cell,
        Look { tint: Tint::Cursor, .. } => theme.cursor,
        Look { tint: Tint::Ray, .. } => theme.ray,
        Look { content: Content::Number(_, NumberKind::Clue), .. } => theme.clue_cell,
        _ if is_shaded => theme.bar,
        _ => theme.cell,
    }
}

fn small_arrow(canvas: &mut Canvas, area: Area, direction: Direction, colour: Color) {
    const ASCII: [&str; 8] = ["^", "^>", ">", "v>", "v", "<v", "<", "<^"];
    if canvas.theme.is_ascii {
        canvas.text(area.corner(), ASCII[direction as usize], bold(colour));
    } else {
        canvas.put(area.corner(), direction.glyph(), bold(colour));
    }
}

/// A solid head on a shaft shows its direction from much further away than a glyph does.
fn two_row_arrow(canvas: &mut Canvas, area: Area, direction: Direction, colour: Color) {
    const SHAPES: [[&str; 2]; 8] = [
        [" ▲ ", " ┃ "],
        ["  ◥", " ╱ "],
        ["━━▶", "   "],
        [" ╲ ", "  ◢"],
        [" ┃ ", " ▼ "],
        ["  ╱", " ◣ "],
        ["◀━━", "   "],
        [" ◤ ", "  ╲"],
    ];
    let left = area.corner().moved(area.width - 3, 0);
    if canvas.theme.is_ascii && direction.is_diagonal() {
        return small_arrow(canvas, Area::new(left.moved(1, 0), 2, 1), direction, colour);
    }
    draw_shape(canvas, left, &SHAPES[direction as usize], colour);
}

fn three_row_arrow(canvas: &mut Canvas, corner: Point, direction: Direction, colour: Color) {
    const SHAPES: [[&str; 3]; 8] = [
        ["  ▲  ", "  ┃  ", "  ┃  "],
        ["   ◥ ", "  ╱  ", " ╱   "],
        ["     ", "━━━━▶", "     "],
        [" ╲   ", "  ╲  ", "   ◢ "],
        ["  ┃  ", "  ┃  ", "  ▼  "],
        ["   ╱ ", "  ╱  ", " ◣   "],
        ["     ", "◀━━━━", "     "],
        [" ◤   ", "  ╲  ", "   ╲ "],
    ];
    draw_shape(canvas, corner, &SHAPES[direction as usize], colour);
}

fn draw_shape(canvas: &mut Canvas, corner: Point, rows: &[&str], colour: Color) {
    for (y, row) in (0..).zip(rows) {
        for (x, symbol) in (0..).zip(row.chars()).filter(|&(_, symbol)| symbol != ' ') {
            canvas.put(corner.moved(x, y), symbol, colour);
        }
    }
}

fn ink(theme: &Theme, kind: NumberKind) -> Ink {
    let underline = if theme.needs_marks { Modifier::UNDERLINED } else { Modifier::empty() };
    match kind {
        NumberKind::Clue => Ink { colour: theme.clue, modifier: Modifier::BOLD | underline },
        NumberKind::Entry => bold(theme.entry),
        NumberKind::OuterTrial => Ink { colour: theme.note, modifier: Modifier::ITALIC },
        NumberKind::Trial | NumberKind::XRay => {
            Ink { colour: theme.trial, modifier: Modifier::BOLD | Modifier::ITALIC }
        }
    }
}

fn note_colour(theme: &Theme, kind: NumberKind) -> Color {
    if kind == NumberKind::Trial { theme.trial } else { theme.note }
}

fn text_content(canvas: &mut Canvas, room: Area, content: Content) {
    let theme = canvas.theme;
    let start = room.corner().moved(i32::from(room.height > 1), 0);
    match content {
        Content::Empty => {}
        Content::Number(number, kind) => {
            let text = number.to_string();
            canvas.text(
                at(start.x.min(room.right() - width(&text)), start.y),
                &text,
                ink(theme, kind),
            );
        }
        Content::Notes(notes, kind) => small_notes(canvas, room, notes, note_colour(theme, kind)),
        Content::Tick => canvas.put(start, '✓', bold(theme.good)),
        Content::Cards => {
            let cards = Area::new(start, if room.height > 1 { 3 } else { 1 }, 1);
            canvas.pattern(cards, if theme.can_paint() { '▮' } else { '▒' }, theme.entry);
        }
    }
}

/// Raised digits, so that a single note is never taken for a number.
fn small_notes(canvas: &mut Canvas, room: Area, notes: NumberSet, colour: Color) {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let is_ascii = canvas.theme.is_ascii;
    // In one row, notes also take the gap after the arrow.
    let room = if room.width < 4 && room.height == 1 && !is_ascii {
        Area::new(room.corner().moved(-1, 0), room.width + 1, 1)
    } else {
        room
    };
    let joint = if notes.highest() > Some(9) || notes.len() as i32 * 2 <= room.width + 1 {
        " "
    } else {
        ""
    };
    let digits = notes.iter().map(|number| number.to_string()).collect::<Vec<_>>().join(joint);
    let digits = match (notes.lowest(), notes.highest()) {
        (Some(low), Some(high))
            if width(&digits) > room.width * room.height && notes.len() > (high - low).into() =>
        {
            format!("{low}{}{high}", if is_ascii { '-' } else { '⁻' })
        }
        _ => digits,
    };
    let raise = |symbol: char| {
        symbol.to_digit(10).filter(|_| !is_ascii).map_or(symbol, |d| RAISED[d as usize])
    };
    let lines = wrap(&digits.chars().map(raise).collect::<String>(), room.width);
    let ink = Ink { colour, modifier: if is_ascii { Modifier::DIM } else { Modifier::BOLD } };
    let top = (room.height - lines.len() as i32 + 1).max(0) / 2;
    for (row, line) in (top..room.height).zip(&lines) {
        canvas.centred(room.row(row), line, ink);
    }
    if lines.len() as i32 > room.height {
        canvas.put(at(room.right() - 1, room.bottom() - 1), '…', ink);
    }
}

fn picture_content(canvas: &mut Canvas, room: Area, font: Font, content: Content) {
    let theme = canvas.theme;
    let pixels = Area::new(at(room.x, room.y * 2), room.width, room.height * 2);
    match content {
        Content::Empty => {}
        Content::Number(number, kind) => picture_number(canvas, room, font, number, kind),
        Content::Notes(notes, kind) => {
            let pitch = if notes.len() <= 4 && room.width >= 12 { 5 } else { 4 };
            let per_row = (room.width - 2) / pitch;
            let rows = (notes.len() as i32 + per_row - 1) / per_row.max(1);
            if font == Font::Small || notes.highest() > Some(9) || rows * 6 > pixels.height {
                return small_notes(canvas, room.inset(1, 0), notes, note_colour(theme, kind));
            }
            let digits: Vec<String> = notes.iter().map(|number| number.to_string()).collect();
            let mut block = pixels.centred(pixels.width, rows * 6);
            for line in digits.chunks(per_row as usize) {
                let mut row = block.take_top(6).centred(pitch * line.len() as i32, 6);
                for digit in line {
                    Font::Small.write(
                        canvas,
                        row.take_left(pitch),
                        digit,
                        note_colour(theme, kind),
                    );
                }
            }
        }
        Content::Tick => {
            let scale = if font == Font::Large(2) { 2 } else { 1 };
            canvas.paint(pixels.centred(5 * scale, 4 * scale), |x, y| {
                let on_stroke =
                    (y + scale / 2 - (4 * scale - 1 - (x - (3 * scale) / 2).abs())).abs() < scale;
                on_stroke.then_some(theme.good)
            });
        }
        Content::Cards => {
            let height = font.size("0").1.min(8);
            canvas.paint(pixels.centred((room.width - 2) / 3 * 3 - 1, height), |x, y| {
                let colour =
                    if y == 0 || y == height - 1 { theme.card } else { theme.back_pattern };
                (x % 3 < 2).then_some(colour)
            });
        }
    }
}

fn picture_number(
    canvas: &mut Canvas,
    room: Area,
    largest: Font,
    number: Number,
    kind: NumberKind,
) {
    let theme = canvas.theme;
    let text = number.to_string();
    let fonts = [Font::Large(2), Font::Large(1), Font::Small]
        .into_iter()
        .skip_while(|&font| font != largest);
    let Some(font) = fonts.into_iter().find(|font| font.size(&text).0 < room.width) else {
        return canvas.centred(room.row(room.height / 2), &text, ink(theme, kind));
    };
    font.write(
        canvas,
        Area::new(at(room.x, room.y * 2), room.width, room.height * 2),
        &text,
        ink(theme, kind).colour,
    );
    if theme.needs_marks && kind == NumberKind::Clue {
        canvas.put(at(room.right() - 1, room.bottom() - 1), '=', ink(theme, kind));
    }
}
