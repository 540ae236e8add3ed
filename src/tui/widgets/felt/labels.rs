//! The writing on the felt: what each row is, the positions, and the heaps on the rim.

use super::Moment;
use super::layout::{Layout, odd_piles};
use crate::old_proof::{Event, Frame, Label, Pile, Place, Stage, Suit};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at};
use crate::tui::widgets::lettering::{self, LETTER};

fn name(label: Label) -> String {
    match label {
        Label::Number(cell) | Label::Copy(cell) => cell.to_string(),
        Label::Negative(cell) => format!("-{cell}"),
        Label::Replacement(cell) => format!("new {cell}"),
        Label::Marks => "marks".into(),
        Label::Total => "count".into(),
        Label::Term(pile) => format!("pile {pile}"),
        Label::Leftovers => "leftovers".into(),
    }
}

pub(super) fn draw_places(canvas: &mut Canvas, layout: &Layout, moment: Moment) {
    let theme = canvas.theme;
    let scene = &moment.before.filter(|_| moment.progress < 0.8).unwrap_or(moment.frame).scene;
    canvas.fill(layout.rim, theme.felt_edge);
    let tray = scene.tray.iter().map(|&label| name(label)).collect::<Vec<_>>().join(" ");
    let leftovers = if scene.leftovers > 0 { scene.leftovers.to_string() } else { String::new() };
    let tray_end = layout.heap(Place::Leftovers).x - 2;
    for (place, title, contents) in [
        (Place::Stock, "stock", String::new()),
        (Place::Tray, "tray", tray),
        (Place::Leftovers, "leftovers", leftovers),
    ] {
        let next = canvas.text(layout.heap(place), title, theme.felt_muted).moved(1, 0);
        let room = if place == Place::Tray { tray_end } else { layout.rim.right() } - next.x;
        let contents =
            if width(&contents) > room { format!("{} rows", scene.tray.len()) } else { contents };
        canvas.text(next, &contents, bold(theme.felt_text));
    }
}

/// A gold frame behind each pile that a reveal is about.
pub(super) fn frame_odd_piles(canvas: &mut Canvas, layout: &Layout, frame: &Frame) {
    let (theme, card) = (canvas.theme, layout.card);
    for (row, column) in odd_piles(frame).filter(|_| theme.can_paint()) {
        let corner = layout.place(row, column);
        let height = if card.height > 2 { card.height * 2 } else { card.height + 1 };
        let pixels = Area::new(at(corner.x - 1, corner.y * 2), layout.pile_width + 2, height);
        canvas.paint(pixels, |_, _| Some(theme.felt_accent));
    }
}

pub(super) fn draw_mat(canvas: &mut Canvas, layout: &Layout, moment: Moment) {
    let (theme, frame) = (canvas.theme, moment.frame);
    let is_at_rest = moment.progress >= 1.0;
    let in_envelopes = match frame.step.event {
        Event::Seal(_) => true,
        Event::Deal { .. } => !is_at_rest,
        _ => false,
    };
    if in_envelopes || layout.fold.is_some() || frame.scene.mat.is_empty() {
        return;
    }
    let visible = layout.matrix.overlap(layout.mat);
    let odd: Vec<usize> =
        odd_piles(frame).filter(|_| is_at_rest).map(|(_, column)| column).collect();
    let has_big_positions =
        layout.is_grand && layout.pile_width >= 7 && visible.y - layout.mat.y >= 2;
    canvas.within(visible.inset(0, -3), |canvas| {
        for column in 0..frame.scene.mat[0].piles.len() {
            let x = layout.place(0, column).x;
            let line = |y| Area::new(at(x, y), layout.pile_width, 1);
            let ink = if odd.contains(&column) {
                bold(theme.felt_accent)
            } else {
                theme.felt_muted.into()
            };
            lettering::position(canvas, line(visible.y - 1), has_big_positions, column, ink);
            if odd.contains(&column) {
                let pointer = if layout.is_grand { "▲ ▲ ▲" } else { "▲" };
                canvas.centred(line(visible.bottom()), pointer, ink);
            }
        }
    });

    for (index, row) in frame.scene.mat.iter().enumerate() {
        let top = layout.place(index, 0).y;
        if !(visible.y..visible.bottom()).contains(&top) {
            continue;
        }
        let is_copy = matches!(row.label, Label::Copy(_)) && frame.step.stage == Stage::Copy;
        let title = if is_copy { "copy".into() } else { name(row.label) };
        let value = frame
            .xray
            .as_ref()
            .and_then(|rows| Some(encoded(row.label, rows.get(index)?)))
            .filter(|_| is_at_rest);
        let right = visible.x - 1 - i32::from(layout.is_grand);
        let middle = top + (layout.card.height - 1) / 2;
        let write = |canvas: &mut Canvas, y: i32, text: &str, ink| {
            canvas.text(at(right - width(text), y), text, ink);
        };
        match value {
            Some(value) if layout.card.height == 1 => write(
                canvas,
                middle,
                &format!("{title:.3}{value}").replace(' ', ""),
                bold(theme.felt_accent),
            ),
            Some(value) if layout.is_grand && layout.card.height >= 6 && !theme.is_ascii => {
                write(canvas, middle - 2, &title, bold(theme.felt_text));
                let value = value.replace(' ', "");
                lettering::big(
                    canvas,
                    at(right - LETTER * width(&value), middle - 1),
                    &value,
                    theme.felt_accent,
                );
            }
            None if layout.is_grand
                && !theme.is_ascii
                && layout.card.height >= 5
                && LETTER * width(&title) <= right - layout.left =>
            {
                lettering::big(
                    canvas,
                    at(right - LETTER * width(&title), middle - 1),
                    &title,
                    theme.felt_text,
                );
            }
            _ => {
                write(canvas, middle, &title, bold(theme.felt_text));
                write(canvas, middle + 1, &value.unwrap_or_default(), bold(theme.felt_accent));
            }
        }
    }
}

/// The number that the x-ray shows a row to hold.
fn encoded(label: Label, row: &[Pile<Suit>]) -> String {
    let odd = match (label, row.first().and_then(|pile| pile.under)) {
        (_, Some(_)) => Pile::MARKED,
        (Label::Term(_), None) => Pile::single(Suit::Heart),
        (_, None) => Pile::single(Suit::Club),
    };
    let positions: Vec<usize> = (0..row.len()).filter(|&column| row[column] == odd).collect();
    let is_sound = row.iter().all(|&pile| pile == odd || pile == odd.map(Suit::other));
    match (label, &positions[..]) {
        (Label::Marks, _) => format!("× {}", positions.len()),
        (Label::Term(_), [position]) => format!("♥ @{position}"),
        (_, [position]) if is_sound => format!("= {position}"),
        _ => "-".into(),
    }
}
