//! Marks on the mat under the cards: empty places, lit piles, and the viewer's pointer.

use ratatui::style::Color;

use super::mat::Mat;
use super::moment::Lights;
use super::motion::{Motion, Placed};
use super::sprite::Spot;
use crate::proof::table::{OddColumns, RevealKind, Slot};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, at};
use crate::tui::keys::Key;
use crate::tui::widgets::card::pixels::paint;

pub(super) fn draw(canvas: &mut Canvas, motion: &Motion) {
    let theme = canvas.theme;
    let mat = &motion.after.mat;
    let (spots, colour) = match motion.moment.lights {
        Lights::Explaining => (odd_spots(motion), theme.felt_accent),
        Lights::Off { pointer } => {
            offer_columns(canvas, motion);
            (pointer.map_or(Vec::new(), |column| revealed_spots(motion, column)), theme.pointer)
        }
    };
    // A running count is written where the arrow would be.
    let has_count =
        motion.moment.lights == Lights::Explaining && motion.moment.frame.caption.tally.is_some();
    let places = places_for_each_envelope(motion);
    for spot in spots {
        draw_frame(canvas, mat, spot, places.max(1), colour);
        if !has_count {
            draw_arrow(canvas, mat, spot, colour);
        }
    }
    for Placed { spot, .. } in motion.mat_piles().filter(|_| theme.can_paint()) {
        for row in 0..places {
            let pixels = spot.size.pixels(spot.corner.moved(0, row * spot.size.height));
            // A place must not show at the round corners of a large card.
            let pixels = pixels.inset(i32::from(spot.size.has_round_corners()), 0);
            paint(canvas, pixels, |_, _| Some(theme.felt_edge));
        }
    }
}

/// While envelopes are opened, each has a column of places for its cards. All columns are alike,
/// so they give no answer away, but they make it easy to see how many cards each envelope gave.
fn places_for_each_envelope(motion: &Motion) -> i32 {
    let places = motion.after.mat.places_in_a_column();
    places.filter(|_| motion.moment.is_opening_envelopes()).unwrap_or(0) as i32
}

/// The piles to light when a step has ended: the odd piles of a reveal, or the upper of two piles
/// that have traded places.
pub(super) fn odd_spots(motion: &Motion) -> Vec<Spot> {
    let step = &motion.moment.frame.step;
    let slots: Vec<Slot> = match step.reveal() {
        _ if !motion.moment.is_at_rest() || motion.moment.lights != Lights::Explaining => {
            Vec::new()
        }
        Some(reveal) if !matches!(reveal.expected.columns, OddColumns::Any(_)) => {
            let of_row =
                |row| reveal.odd_columns(row).map(move |column| reveal.places[row].slot(column));
            (0..reveal.rows.len()).flat_map(of_row).collect()
        }
        Some(reveal) if reveal.kind == RevealKind::Played => {
            reveal.strange_columns().map(|column| reveal.places[0].slot(column)).collect()
        }
        None if motion.is_swap() && step.moves[0].from.place != step.moves[0].to.place => {
            vec![step.moves[0].to]
        }
        _ => Vec::new(),
    };
    slots.into_iter().filter_map(|slot| motion.after.spot(slot)).collect()
}

/// The piles of one column of the step's reveal.
fn revealed_spots(motion: &Motion, column: usize) -> Vec<Spot> {
    let reveal = motion.moment.frame.step.reveal().filter(|reveal| column < reveal.width());
    let places = reveal.iter().flat_map(|reveal| &reveal.places);
    places.filter_map(|place| motion.after.spot(place.slot(column))).collect()
}

/// Lets the viewer click on a column of the cards that are to be judged.
fn offer_columns(canvas: &mut Canvas, motion: &Motion) {
    let Some(reveal) = motion.moment.frame.step.reveal() else { return };
    let block = motion.after.mat.block;
    for column in 0..reveal.width() {
        for spot in revealed_spots(motion, column) {
            let whole = Area::new(at(spot.corner.x, block.y), spot.width(), block.height + 1);
            canvas.button(whole, Key::Item(column));
        }
    }
}

/// An arrow on a coloured tab, below the column of `spot`.
fn draw_arrow(canvas: &mut Canvas, mat: &Mat, spot: Spot, colour: Color) {
    let tab = Area::new(at(spot.corner.x, mat.block.bottom()), spot.width(), 1);
    if canvas.theme.can_paint() {
        canvas.fill(tab.inset(-1, 0), colour);
        canvas.centred(tab, "▲", bold(canvas.theme.club));
    } else {
        canvas.pattern(tab, '▲', colour);
    }
}

/// A frame around a pile that takes so many `rows` of cards.
fn draw_frame(canvas: &mut Canvas, mat: &Mat, spot: Spot, rows: i32, colour: Color) {
    let area = Area { height: rows * spot.size.height, ..spot.area() };
    if !canvas.theme.can_paint() || spot.size.height == 1 {
        for x in [area.x - 1, area.right()] {
            canvas.pattern(Area { x, width: 1, ..area }, '┃', colour);
        }
        return;
    }
    let last_card = at(area.right() - spot.size.width, area.bottom() - spot.size.height);
    let bottom = (spot.size.pixels(last_card).bottom() + 1).min(2 * mat.block.bottom());
    let corner = at(2 * area.x - 2, 2 * area.y);
    paint(canvas, Area::new(corner, 2 * area.width + 4, bottom - corner.y), |_, _| Some(colour));
}
