//! The box around a popup.

use ratatui::widgets::{Block, BorderType};

use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;

/// The columns on each side of a popup's text, with the border.
pub(super) fn side(area: Area) -> i32 {
    if area.is_narrow() { 2 } else { 3 }
}

/// Draws `block` in the middle of `area`, and gives its inside, of at most this width and height.
pub(super) fn draw(canvas: &mut Canvas, area: Area, block: Block, width: i32, height: i32) -> Area {
    let outer = area.centred(width + 2 * side(area), height + 2);
    canvas.fill(outer, canvas.theme.bar);
    canvas.render(block.border_type(BorderType::Rounded).border_style(canvas.theme.accent), outer);
    outer.inset(side(area), 1)
}
