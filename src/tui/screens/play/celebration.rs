//! A wave of light across a solved board, and a handful of confetti.

use std::time::Duration;

use crate::puzzle::Grid;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::widgets::board::{Look, Tint};
use crate::tui::widgets::scatter;

pub(super) const LENGTH: Duration = Duration::from_millis(1800);

pub(super) fn sweep(looks: &mut Grid<Look>, since: Duration) {
    let size = looks.size();
    let front = since.div_duration_f32(LENGTH) * 1.4 * (size.rows() + size.columns()) as f32;
    for cell in size.cells() {
        let behind = front - (cell.row() + cell.column()) as f32;
        looks[cell].is_watching = (0.0..2.5).contains(&behind);
        looks[cell].tint = if looks[cell].is_watching { Tint::Ray } else { Tint::Plain };
    }
}

pub(super) fn confetti(canvas: &mut Canvas, area: Area, since: Duration) {
    let theme = canvas.theme;
    let time = since.div_duration_f32(LENGTH);
    let pieces = [('★', theme.accent), ('•', theme.entry), ('★', theme.good), ('•', theme.trial)];
    for index in 0..(area.width * area.height / 24) as usize {
        // Thrown up from the bottom edge, each piece falls back on a parabola of its own.
        let flight = (time - 0.25 * scatter(index, 1)) / 0.75;
        let height = 4.0 * flight * (1.0 - flight) * (0.4 + 0.7 * scatter(index, 2));
        let across = 0.5 + (scatter(index, 3) - 0.5) * (0.3 + flight);
        let point = area.corner().moved(
            (across * area.width as f32) as i32,
            ((1.0 - height) * area.height as f32) as i32,
        );
        let (symbol, colour) = pieces[index % pieces.len()];
        if height > 0.0 {
            canvas.put(point, symbol, bold(colour));
        }
    }
}
