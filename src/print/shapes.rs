//! Arrows and suits as outlines, so that they need no font.

use pdf_writer::types::LineJoinStyle;

use super::page::{PdfPage, Point};
use crate::proof::table::Suit;
use crate::puzzle::Direction;

/// A broad hollow arrow that fills a cell of this `side`, with room inside for a number.
pub(super) fn arrow(page: &mut PdfPage, middle: Point, side: f32, direction: Direction) {
    // Each point is (along the arrow, across it). They go from the tail to the tip and back.
    const OUTLINE: [Point; 7] = [
        (-0.42, -0.23),
        (0.05, -0.23),
        (0.05, -0.41),
        (0.46, 0.0),
        (0.05, 0.41),
        (0.05, 0.23),
        (-0.42, 0.23),
    ];
    let (down, right) = direction.step();
    let length = ((down * down + right * right) as f32).sqrt();
    let (down, right) = (side * down as f32 / length, side * right as f32 / length);
    let corners = OUTLINE.map(|(along, across)| {
        (middle.0 + along * right - across * down, middle.1 + along * down + across * right)
    });
    page.content.set_line_width((side / 60.0).clamp(0.3, 1.2));
    page.polygon(corners).stroke();
}

/// A heart's outline starts at its tip. Each curve has two control points, and its end.
const HEART_TIP: Point = (0.0, 0.44);
const HEART: [[Point; 3]; 4] = [
    [(0.1, 0.22), (0.47, 0.08), (0.47, -0.2)],
    [(0.47, -0.5), (0.06, -0.52), (0.0, -0.22)],
    [(-0.06, -0.52), (-0.47, -0.5), (-0.47, -0.2)],
    [(-0.47, 0.08), (-0.1, 0.22), HEART_TIP],
];

/// Draws a suit about `size` wide. The club is solid and the heart is hollow, so that they are easy
/// to tell apart without colour.
pub(super) fn suit(page: &mut PdfPage, middle: Point, size: f32, suit: Suit) {
    let place = |(x, y): Point| (middle.0 + x * size, middle.1 + y * size);
    if suit == Suit::Heart {
        page.content.set_line_join(LineJoinStyle::RoundJoin).set_line_width(size / 14.0);
        page.curves(place(HEART_TIP), HEART.map(|curve| curve.map(place))).stroke();
        return;
    }
    for leaf in [(0.0, -0.26), (-0.26, 0.1), (0.26, 0.1)] {
        page.circle(place(leaf), 0.235 * size).fill_nonzero();
    }
    let stem = [
        (-0.14, -0.12),
        (0.14, -0.12),
        (0.04, 0.2),
        (0.07, 0.36),
        (0.17, 0.5),
        (-0.17, 0.5),
        (-0.07, 0.36),
        (-0.04, 0.2),
    ];
    page.polygon(stem.map(place)).fill_nonzero();
}
