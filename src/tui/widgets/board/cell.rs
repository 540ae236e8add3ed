//! The inside of one cell: its arrow on the left, its number or notes on the right.

use ratatui::style::{Color, Modifier};

use super::arrows::{self, THREE_ROW_WIDTH};
use super::look::{Badge, Content, Likeness, Look, NumberKind, Tint};
use super::notes::Notes;
use crate::puzzle::Direction::{self, DownRight, Left, Right, UpLeft};
use crate::puzzle::{Number, NumberSet};
use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, at};
use crate::tui::theme::Theme;
use crate::tui::widgets::lettering::Font;

/// A way to draw the arrow and the number as pictures, and the smallest cell that has room for it.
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
    Picture { width: 16, height: 5, side: THREE_ROW_WIDTH, font: Font::Large(1) },
    Picture { width: 10, height: 3, side: THREE_ROW_WIDTH, font: Font::Small },
];

/// What tells a cell from its neighbours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    Lines,
    /// Without lines, every second cell is shaded, as on a chessboard.
    Shaded,
    Unshaded,
}

pub(super) fn draw(canvas: &mut Canvas, place: Area, direction: Direction, look: Look, edge: Edge) {
    let theme = canvas.theme;
    canvas.fill(place, background(theme, look, edge));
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
    // Without lines, the cursor's mark needs a column before the arrow.
    let fits_two_row_arrow =
        place.height >= 2 && place.width >= if edge == Edge::Lines { 6 } else { 8 };
    let mut room = place;
    if let Some(&Picture { side, font, .. }) = picture {
        let margin = (place.width - side - font.size("0").0 - 1) / 3;
        room.take_left(margin + side);
        if side == THREE_ROW_WIDTH {
            arrows::three_rows(
                canvas,
                at(place.x + margin, place.y + (place.height - 3) / 2),
                direction,
                colour,
            );
        } else {
            let corner = at(place.x + margin, place.y * 2 + place.height - (side + 1) / 2);
            arrows::of_pixels(canvas, corner, side, direction, colour);
        }
        canvas.describe(at(place.x + 1, place.centre().y), || direction.glyph().into());
        picture_content(canvas, room, font, look);
    } else if fits_two_row_arrow {
        room = place.centred(place.width, 2);
        canvas.describe(room.corner().moved(1, 0), || direction.glyph().into());
        let second_row = room.row(1).inset(1, 0);
        arrows::two_rows(canvas, room.take_left(3 + i32::from(room.width > 7)), direction, colour);
        // In a narrow cell, notes would touch the tip of a level arrow. It leaves a row free.
        let is_level = matches!(direction, Left | Right);
        if is_level && room.width < 5 && matches!(look.content, Content::Notes(..)) {
            room = Area { width: second_row.width + 1, ..second_row };
        }
        text_content(canvas, room, look);
    } else {
        room.take_left(1);
        arrows::one_row(canvas, room.take_left(2).corner(), direction, colour);
        let room = match look.content {
            Content::Notes(..) if place.height > 1 => {
                Area::new(place.corner().moved(1, 1), place.width - 1, 1)
            }
            // In one short row, raised notes also take the gap after the arrow.
            Content::Notes(..) if room.width < 5 && !theme.is_ascii => {
                Area::new(room.corner().moved(-1, 0), room.width + 1, 1)
            }
            _ => room.row(0),
        };
        text_content(canvas, room, look);
    }

    if look.is_watching && (theme.needs_marks || place.height > 2) {
        // In two rows, these arrows reach into the top corner.
        let is_taken = place.height == 2 && matches!(direction, Left | Right | UpLeft | DownRight);
        canvas.put(place.corner().moved(0, is_taken.into()), '•', bold(theme.watcher));
    }
    // The narrowest cells have their badge between the arrow and the number.
    let is_crowded =
        place.width < 5 || place.height == 1 && matches!(look.content, Content::Number(10.., _));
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

fn background(theme: &Theme, look: Look, edge: Edge) -> Color {
    match look {
        Look { tint: Tint::Focus, .. } => theme.focus,
        Look { badge: Badge::Broken, .. } => theme.broken_cell,
        Look { tint: Tint::Cursor, .. } => theme.cursor,
        Look { tint: Tint::Ray, .. } => theme.ray,
        Look { content: Content::Number(_, NumberKind::Clue), .. } => theme.clue_cell,
        _ if edge == Edge::Shaded => theme.bar,
        _ => theme.cell,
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

/// A number's ink, which shows its `Likeness` if it has one, and otherwise its kind.
fn number_ink(theme: &Theme, look: Look, kind: NumberKind) -> Ink {
    let plain = ink(theme, kind);
    match look.likeness {
        Likeness::None => plain,
        _ if theme.is_colourless => Ink { modifier: plain.modifier | Modifier::REVERSED, ..plain },
        Likeness::Equal => Ink { colour: theme.watcher, ..plain },
        Likeness::Repeated => Ink { colour: theme.repeat, ..plain },
    }
}

fn notes(theme: &Theme, look: Look, numbers: NumberSet, kind: NumberKind) -> Notes {
    let colour = if kind == NumberKind::Trial { theme.trial } else { theme.note };
    Notes { numbers, struck: look.struck, colour }
}

fn text_content(canvas: &mut Canvas, room: Area, look: Look) {
    let theme = canvas.theme;
    let start = room.corner().moved(i32::from(room.height > 1 || room.width > 4), 0);
    match look.content {
        Content::Empty => {}
        Content::Number(number, kind) => {
            let text = number.to_string();
            canvas.text(
                at(start.x.min(room.right() - width(&text)), start.y),
                &text,
                number_ink(theme, look, kind),
            );
        }
        Content::Notes(numbers, kind) => {
            notes(theme, look, numbers, kind).write(canvas, room, true)
        }
        Content::Tick => canvas.put(start, '✓', bold(theme.good)),
        Content::Cards => {
            let cards = Area::new(start, if room.height > 1 { 3 } else { 1 }, 1);
            canvas.pattern(cards, if theme.can_paint() { '▮' } else { '▒' }, theme.entry);
        }
    }
}

fn picture_content(canvas: &mut Canvas, room: Area, font: Font, look: Look) {
    let theme = canvas.theme;
    let pixels = Area::new(at(room.x, room.y * 2), room.width, room.height * 2);
    match look.content {
        Content::Empty => {}
        Content::Number(number, kind) => {
            picture_number(canvas, room, font, number, number_ink(theme, look, kind));
            if theme.needs_marks && kind == NumberKind::Clue {
                canvas.put(at(room.right() - 1, room.bottom() - 1), '=', ink(theme, kind));
            }
            if theme.is_colourless && look.likeness != Likeness::None {
                canvas.put(at(room.x, room.bottom() - 1), '*', theme.text);
            }
        }
        Content::Notes(numbers, kind) => {
            let notes = notes(theme, look, numbers, kind);
            let room = Area::new(room.corner().moved(1, 0), room.width - 1, room.height);
            // Painted notes are nearly as large as numbers, and must not be as bright.
            let quiet = if kind == NumberKind::Trial {
                notes
            } else {
                Notes { colour: theme.muted, ..notes }
            };
            if font == Font::Small || !quiet.paint(canvas, room) {
                notes.write(canvas, room, false);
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

fn picture_number(canvas: &mut Canvas, room: Area, largest: Font, number: Number, ink: Ink) {
    let text = number.to_string();
    let mut fonts = [Font::Large(2), Font::Large(1), Font::Small]
        .into_iter()
        .skip_while(|&font| font != largest);
    let pixels = Area::new(at(room.x, room.y * 2), room.width, room.height * 2);
    match fonts.find(|font| font.size(&text).0 < room.width) {
        Some(font) => font.write(canvas, pixels, &text, ink.colour),
        None => canvas.centred(room.row(room.height / 2), &text, ink),
    }
}
