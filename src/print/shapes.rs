//! Arrows and suits as outlines, so that they need no font.

use std::f32::consts::TAU;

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

fn ring(points: u8, point: impl Fn(f32) -> Point) -> impl Iterator<Item = Point> {
    (0..points).map(move |index| point(TAU * f32::from(index) / f32::from(points)))
}

/// Draws a suit about `size` wide. The club is solid and the heart is hollow, so that they are easy
/// to tell apart without colour.
pub(super) fn suit(page: &mut PdfPage, middle: Point, size: f32, suit: Suit) {
    let place = |(x, y): Point| (middle.0 + x * size, middle.1 + y * size);
    if suit == Suit::Heart {
        let heart = |t: f32| {
            let height =
                13.0 * t.cos() - 5.0 * (2.0 * t).cos() - 2.0 * (3.0 * t).cos() - (4.0 * t).cos();
            (t.sin().powi(3) * 0.47, -(height + 2.5) / 33.0)
        };
        page.content.set_line_join(LineJoinStyle::RoundJoin).set_line_width(size / 14.0);
        page.polygon(ring(64, heart).map(place)).stroke();
        return;
    }
    for (x, y) in [(0.0, -0.26), (-0.26, 0.1), (0.26, 0.1)] {
        page.polygon(ring(32, |t| (x + 0.235 * t.cos(), y + 0.235 * t.sin())).map(place))
            .fill_nonzero();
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
