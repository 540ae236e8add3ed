//! Digits for a finger to tap.

use std::ops::RangeInclusive;

use ratatui::style::Color;

use super::button::NARROWEST;
use crate::puzzle::Puzzle;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::keys::Key;

/// Half of the top row and half of the bottom row are gaps.
const KEY_ROWS: i32 = 3;

const WIDEST: i32 = 10;

/// The digits of all the numbers that the puzzle's cells could hold. They are the same for every
/// cell, so that each keeps its place.
pub(crate) fn digits_for(puzzle: &Puzzle) -> RangeInclusive<u8> {
    let highest = puzzle.size().longer_side() - 1;
    let has_zero = highest > 9 || puzzle.cells().any(|cell| puzzle.ray(cell).next().is_none());
    u8::from(!has_zero)..=highest.min(9) as u8
}

/// Draws the pad at the foot of `area`, and removes its rows from `area`. A tap types the digit.
/// `colour` gives each digit's.
pub(crate) fn draw(
    canvas: &mut Canvas,
    area: &mut Area,
    digits: RangeInclusive<u8>,
    colour: impl Fn(u8) -> Color,
) {
    let digits = Vec::from_iter(digits);
    let most_in_a_row = ((area.width + 1) / NARROWEST).max(1) as usize;
    let rows = digits.len().div_ceil(most_in_a_row).max(1);
    let in_a_row = digits.len().div_ceil(rows).max(1);
    let pitch = ((area.width + 1) / in_a_row as i32).min(WIDEST);
    let mut pad =
        area.take_bottom(rows as i32 * KEY_ROWS).centred(in_a_row as i32 * pitch - 1, i32::MAX);
    pad.width += 1;
    for digits in digits.chunks(in_a_row) {
        let mut row = pad.take_top(KEY_ROWS);
        for &digit in digits {
            draw_key(canvas, row.take_left(pitch), digit, colour(digit));
        }
    }
}

fn draw_key(canvas: &mut Canvas, place: Area, digit: u8, colour: Color) {
    let theme = canvas.theme;
    let face = Area { width: place.width - 1, ..place };
    let symbol = char::from(b'0' + digit);
    canvas.centred(face.row(1), &symbol.to_string(), bold(colour));
    canvas.highlight(face.row(1), theme.button);
    if theme.can_paint() {
        canvas.pattern(face.row(0), '▄', theme.button);
        canvas.pattern(face.row(2), '▀', theme.button);
    }
    canvas.button(place, Key::Char(symbol));
}
