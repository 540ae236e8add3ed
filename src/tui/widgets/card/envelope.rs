//! Envelopes, which all look alike. The flap is at the top.
//!
//! An open envelope is drawn in two parts, so that cards can be drawn between them.

use ratatui::symbols::border;

use super::CardSize;
use super::pixels::paint;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;

fn is_tiny(area: Area) -> bool {
    area.height == 1 || area.width < 3
}

fn pixels(area: Area) -> Area {
    CardSize { width: area.width, height: area.height }.pixels(area.corner())
}

/// The flap's length in pixels at column `x`. It is a triangle, longest in the middle.
fn flap_length(pixels: Area, x: i32) -> i32 {
    let half = (pixels.width + 1) / 2;
    let longest = (pixels.height * 3 / 5).min(half * 2 / 3 + 1);
    (x.min(pixels.width - 1 - x) * longest / half.max(1)) + 1
}

pub(crate) fn draw_closed(canvas: &mut Canvas, area: Area) {
    draw_front(canvas, area, false);
}

/// The front of an open envelope, which covers the cards that are inside.
pub(crate) fn draw_pocket(canvas: &mut Canvas, area: Area) {
    draw_front(canvas, area, true);
}

/// The back of an open envelope. Its flap stands above `area`.
pub(crate) fn draw_open_flap(canvas: &mut Canvas, area: Area) {
    let theme = canvas.theme;
    if is_tiny(area) {
        return;
    } else if !theme.can_paint() {
        return canvas.centred(area.row(-1), "╱╲", theme.envelope);
    }
    let pixels = pixels(area);
    let above = Area { y: pixels.y - pixels.height, ..pixels };
    paint(canvas, above, |x, y| {
        (above.height - y <= flap_length(pixels, x)).then_some(theme.envelope_fold)
    });
    paint(canvas, pixels, |_, _| Some(theme.envelope_inside));
}

fn draw_front(canvas: &mut Canvas, area: Area, is_open: bool) {
    let theme = canvas.theme;
    if is_tiny(area) {
        let symbol = match (theme.can_paint(), area.height) {
            (false, _) => '=',
            (true, 1) if area.width == 1 => '▮',
            (true, _) => '▆',
        };
        return canvas.pattern(area.row(0), symbol, theme.envelope);
    } else if !theme.can_paint() {
        canvas.fill(area, theme.envelope);
        canvas.outline(area, border::PLAIN, theme.envelope_inside);
        return canvas.centred(area.row(1), if is_open { "" } else { "╲╱" }, theme.envelope_inside);
    }
    let pixels = pixels(area);
    // Edges keep envelopes apart when they overlap. A small envelope has no room for them.
    let has_edges = area.width >= 5 && area.height >= 4;
    paint(canvas, pixels, |x, y| {
        let from_side = x.min(pixels.width - 1 - x);
        let flap = flap_length(pixels, x);
        if is_open && y < flap / 2 {
            return None;
        }
        let is_edge = has_edges && (from_side == 0 || y == pixels.height - 1);
        let is_flap = !is_open && y < flap;
        Some(if is_edge || is_flap { theme.envelope_fold } else { theme.envelope })
    });
}
