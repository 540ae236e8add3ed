//! The inside of one cell: its arrow on the left, its number or notes on the right.

use ratatui::style::{Color, Modifier};

use super::layout::CellLayout;
use super::letters;
use super::look::{Badge, Content, Likeness, Look, NumberKind, Tint};
use super::notes::Notes;
use crate::puzzle::{Direction, Number, NumberSet};
use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, at};
use crate::tui::theme::Theme;
use crate::tui::widgets::lettering::Font;

/// What tells a cell from its neighbours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    Lines,
    /// Without lines, every second cell is shaded, as on a chessboard.
    Shaded,
    Unshaded,
}

/// One cell, ready to be drawn.
pub(super) struct CellView<'a> {
    pub place: Area,
    pub layout: &'a CellLayout,
    pub edge: Edge,
    pub direction: Direction,
    pub look: Look,
}

impl CellView<'_> {
    pub fn draw(&self, canvas: &mut Canvas) {
        let Self { place, layout, look, .. } = *self;
        canvas.fill(place, background(canvas.theme, look, self.edge));
        if look.is_blank {
            return;
        }
        self.hatch(canvas);
        self.draw_arrow(canvas);
        let room = layout.number.moved(place.corner());
        match (look.content, layout.font) {
            (Content::Notes(numbers, kind), _) => {
                layout.notes.draw(canvas, place.corner(), notes(canvas.theme, look, numbers, kind))
            }
            (_, Some(font)) => picture_content(canvas, room, font, look),
            (_, None) => text_content(canvas, room, look),
        }
        if look.is_watching && (canvas.theme.needs_marks || place.height > 2) {
            canvas.put(place.corner(), '•', bold(canvas.theme.watcher));
        }
        let free_row = layout.under_arrow(place.height).map(|row| row.moved(place.corner()));
        letters::draw(canvas, place, free_row, look.letters);
        self.draw_badge(canvas);
        if look.tint == Tint::Cursor && self.edge != Edge::Lines {
            bracket(canvas, place, look);
        }
    }

    /// Shows a tint where colours are not enough: in the bottom row, or a low cell's first column.
    fn hatch(&self, canvas: &mut Canvas) {
        let symbol = match self.look.tint {
            _ if !canvas.theme.needs_marks => return,
            _ if self.look.is_selected => '~',
            Tint::Ray | Tint::Named => '░',
            Tint::Focus => '~',
            _ => return,
        };
        let bottom = self.place.row(self.place.height - 1);
        let hatched = if self.place.height > 1 { bottom } else { Area { width: 1, ..bottom } };
        canvas.pattern(hatched, symbol, canvas.theme.muted);
    }

    fn draw_arrow(&self, canvas: &mut Canvas) {
        let theme = canvas.theme;
        let is_heavy = self.layout.arrow.is_heavy(self.direction) && !theme.is_ascii;
        let colour = match self.look {
            Look { is_watching: true, .. } => theme.watcher,
            Look { badge: Badge::Broken, .. } => theme.bad,
            Look { tint: Tint::Cursor, .. } => theme.clue,
            Look { tint: Tint::Plain, is_selected: false, .. } if is_heavy => theme.note,
            _ => theme.arrow,
        };
        let corner =
            self.place.corner().moved(self.layout.arrow_corner.x, self.layout.arrow_corner.y);
        self.layout.arrow.draw(canvas, corner, self.direction, colour);
    }

    fn draw_badge(&self, canvas: &mut Canvas) {
        let Self { place, layout, look, .. } = *self;
        let theme = canvas.theme;
        let is_corner_taken = match look.content {
            Content::Notes(numbers, _) => !numbers.is_empty(),
            Content::Number(10.., _) => layout.number.width < 3,
            _ => layout.number.width < 2,
        };
        let corner = if is_corner_taken {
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
}

/// The cursor on a board without lines.
fn bracket(canvas: &mut Canvas, place: Area, look: Look) {
    let theme = canvas.theme;
    let tint = background(theme, look, Edge::Unshaded);
    let corner = Area::new(place.corner(), 1, 1);
    canvas.put(corner.corner(), '▸', bold(theme.accent));
    canvas.highlight(if theme.is_colourless { place } else { corner }, tint);
}

fn background(theme: &Theme, look: Look, edge: Edge) -> Color {
    match look {
        Look { tint: Tint::Focus, .. } | Look { is_selected: true, .. } => theme.focus,
        Look { badge: Badge::Broken, .. } => theme.broken_cell,
        Look { tint: Tint::Cursor | Tint::Named, .. } => theme.cursor,
        Look { tint: Tint::Ray, .. } => theme.ray,
        // Without lines, this tint would hide where one cell ends.
        Look { tint: Tint::Spot, .. } if edge == Edge::Lines => theme.spot,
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
        NumberKind::OuterTrial => Ink { colour: theme.lit_note, modifier: Modifier::ITALIC },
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
    let colour = match (kind, look.tint) {
        (NumberKind::Trial, _) => theme.trial,
        (_, Tint::Plain) if look.badge != Badge::Broken && !look.is_selected => theme.note,
        _ => theme.lit_note,
    };
    Notes { numbers, struck: look.struck, spotted: look.spotted, colour }
}

fn text_content(canvas: &mut Canvas, room: Area, look: Look) {
    let theme = canvas.theme;
    let start = room.corner().moved(i32::from(room.width > 3), 0);
    match look.content {
        Content::Empty | Content::Notes(..) => {}
        Content::Number(number, kind) => {
            let text = number.to_string();
            canvas.text(
                at(start.x.min(room.right() - width(&text)), start.y),
                &text,
                number_ink(theme, look, kind),
            );
        }
        Content::Tick => canvas.put(start, '✓', bold(theme.good)),
        Content::Cards => {
            let cards = Area::new(start, (room.right() - start.x - 1).clamp(1, 3), 1);
            canvas.pattern(cards, if theme.can_paint() { '▮' } else { '▒' }, theme.entry);
        }
    }
}

fn picture_content(canvas: &mut Canvas, room: Area, font: Font, look: Look) {
    let theme = canvas.theme;
    let pixels = Area::new(at(room.x, room.y * 2), room.width, room.height * 2);
    match look.content {
        Content::Empty | Content::Notes(..) => {}
        Content::Number(number, kind) => {
            picture_number(canvas, room, font, number, number_ink(theme, look, kind));
            if theme.needs_marks && kind == NumberKind::Clue {
                canvas.put(at(room.right() - 1, room.bottom() - 1), '=', ink(theme, kind));
            }
            if theme.is_colourless && look.likeness != Likeness::None {
                canvas.put(at(room.x, room.bottom() - 1), '*', theme.text);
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
