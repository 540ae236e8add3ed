//! A real proof and a simulated one of the same puzzle, side by side.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use super::lettering;
use super::sheet;
use crate::proof::ProofPair;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, TextSize, length};
use crate::tui::keys::Key;

/// Draws sheet `at` of each side. If `is_told`, the titles say which is real.
pub(crate) fn draw(
    canvas: &mut Canvas,
    area: Area,
    size: TextSize,
    pair: &ProofPair,
    at: usize,
    is_told: bool,
) {
    let colour = if is_told { canvas.theme.accent } else { canvas.theme.text };
    for (side, half) in area.halves().into_iter().enumerate() {
        let [title, cards] = half.layout(&Layout::vertical([length(size.rows(1)), Fill(1)]));
        canvas.button(half, Key::Item(side));
        lettering::paragraph(
            canvas,
            &mut title.inset(1, 0),
            size,
            &pair.title(side, is_told),
            colour,
        );
        sheet::draw(canvas, cards, &pair.sides[side][at]);
    }
}
