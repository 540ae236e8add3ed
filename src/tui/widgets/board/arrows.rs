//! A cell's arrow, at each size. All are thin, because a solid arrow of few pixels has no clear
//! shape.

use ratatui::style::Color;

use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point};

pub(super) const THREE_ROW_WIDTH: i32 = 5;

pub(super) fn one_row(canvas: &mut Canvas, corner: Point, direction: Direction, colour: Color) {
    const ASCII: [&str; 8] = ["^", "^>", ">", "v>", "v", "<v", "<", "<^"];
    if canvas.theme.is_ascii {
        canvas.text(corner, ASCII[direction as usize], bold(colour));
    } else {
        canvas.put(corner, direction.glyph(), bold(colour));
    }
}

/// A solid head on a shaft shows its direction from much further away than a glyph does.
pub(super) fn two_rows(canvas: &mut Canvas, area: Area, direction: Direction, colour: Color) {
    const SHAPES: [[&str; 2]; 8] = [
        [" ▲ ", " ┃ "],
        ["  ◥", " ╱ "],
        ["━━▶", "   "],
        [" ╲ ", "  ◢"],
        [" ┃ ", " ▼ "],
        ["  ╱", " ◣ "],
        ["◀━━", "   "],
        [" ◤ ", "  ╲"],
    ];
    let left = area.corner().moved(area.width - 3, 0);
    if canvas.theme.is_ascii && direction.is_diagonal() {
        return one_row(canvas, left.moved(1, 0), direction, colour);
    }
    draw_shape(canvas, left, &SHAPES[direction as usize], colour);
}

pub(super) fn three_rows(canvas: &mut Canvas, corner: Point, direction: Direction, colour: Color) {
    const SHAPES: [[&str; 3]; 8] = [
        ["  ▲  ", "  ┃  ", "  ┃  "],
        ["   ◥ ", "  ╱  ", " ╱   "],
        ["     ", "━━━━▶", "     "],
        [" ╲   ", "  ╲  ", "   ◢ "],
        ["  ┃  ", "  ┃  ", "  ▼  "],
        ["   ╱ ", "  ╱  ", " ◣   "],
        ["     ", "◀━━━━", "     "],
        [" ◤   ", "  ╲  ", "   ╲ "],
    ];
    draw_shape(canvas, corner, &SHAPES[direction as usize], colour);
}

fn draw_shape(canvas: &mut Canvas, corner: Point, rows: &[&str], colour: Color) {
    for (y, row) in (0..).zip(rows) {
        for (x, symbol) in (0..).zip(row.chars()).filter(|&(_, symbol)| symbol != ' ') {
            canvas.put(corner.moved(x, y), symbol, colour);
        }
    }
}

/// A shaft and two barbs, one pixel wide, in a square of pixels whose `side` is odd.
pub(super) fn of_pixels(
    canvas: &mut Canvas,
    corner: Point,
    side: i32,
    direction: Direction,
    colour: Color,
) {
    let (down, right) = direction.step();
    let half = side / 2;
    let barb = (side + 1) / 3;
    canvas.paint(Area::new(corner, side, side), |x, y| {
        let ahead = (x - half) * right + (y - half) * down;
        let aside = ((x - half) * down - (y - half) * right).abs();
        let is_head = match direction.is_diagonal() {
            true => ahead + aside == 2 * half && aside <= barb + 1,
            false => ahead + aside == half && aside <= barb,
        };
        (aside == 0 || is_head).then_some(colour)
    });
}
