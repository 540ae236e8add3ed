//! A cell's arrow, at each size. All have a thin shaft, because a solid arrow of few pixels has no
//! clear shape.
//!
//! Diagonal arrows are built from blocks. A font's `╱` is steeper than a ray, and its `◥` does not
//! join the shaft.

use ratatui::style::Color;

use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point, at};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ArrowSize {
    /// One character, such as `↗`.
    Glyph,
    TwoRows,
    ThreeRows,
    /// A square of pixels with this side, which is odd.
    Pixels(i32),
}

impl ArrowSize {
    pub const fn columns(self) -> i32 {
        match self {
            Self::Glyph => 1,
            Self::TwoRows => 3,
            Self::ThreeRows => 5,
            Self::Pixels(side) => side,
        }
    }

    pub const fn rows(self) -> i32 {
        match self {
            Self::Glyph => 1,
            Self::TwoRows => 2,
            Self::ThreeRows => 3,
            Self::Pixels(side) => (side + 1) / 2,
        }
    }

    /// Whether it has much more ink than the straight arrows of its size.
    pub fn is_heavy(self, direction: Direction) -> bool {
        self == Self::TwoRows && direction.is_diagonal()
    }

    pub fn draw(self, canvas: &mut Canvas, corner: Point, direction: Direction, colour: Color) {
        match self {
            Self::Glyph => return glyph(canvas, corner, direction, colour),
            Self::TwoRows if canvas.theme.is_ascii && direction.is_diagonal() => {
                glyph(canvas, corner.moved(1, 0), direction, colour)
            }
            Self::TwoRows => shape(canvas, corner, &TWO_ROWS[direction as usize], colour),
            Self::ThreeRows => shape(canvas, corner, &THREE_ROWS[direction as usize], colour),
            Self::Pixels(side) => {
                pixels(canvas, at(corner.x, corner.y * 2), side, direction, colour)
            }
        }
        canvas.describe(corner.moved(0, (self.rows() - 1) / 2), || direction.glyph().into());
    }
}

/// A solid head on a shaft shows its direction from much further away than a glyph does. At this
/// size, a diagonal shaft outweighs a head of lines, and would itself be taken for the head.
const TWO_ROWS: [[&str; 2]; 8] = [
    [" ▲ ", " ┃ "],
    ["▝▜█", "▞▘▝"],
    ["━━▶", "   "],
    ["▚▖▗", "▗▟█"],
    [" ┃ ", " ▼ "],
    ["▖▗▞", "█▙▖"],
    ["◀━━", "   "],
    ["█▛▘", "▘▝▚"],
];

const THREE_ROWS: [[&str; 3]; 8] = [
    ["  ▲  ", "  ┃  ", "  ┃  "],
    ["  ━━┓", "  ▄▀┃", "▄▀   "],
    ["     ", "━━━━▶", "     "],
    ["▀▄   ", "  ▀▄┃", "  ━━┛"],
    ["  ┃  ", "  ┃  ", "  ▼  "],
    ["   ▄▀", "┃▄▀  ", "┗━━  "],
    ["     ", "◀━━━━", "     "],
    ["┏━━  ", "┃▀▄  ", "   ▀▄"],
];

fn glyph(canvas: &mut Canvas, corner: Point, direction: Direction, colour: Color) {
    const ASCII: [&str; 8] = ["^", "^>", ">", "v>", "v", "<v", "<", "<^"];
    if canvas.theme.is_ascii {
        canvas.text(corner, ASCII[direction as usize], bold(colour));
    } else {
        canvas.put(corner, direction.glyph(), bold(colour));
    }
}

fn shape(canvas: &mut Canvas, corner: Point, rows: &[&str], colour: Color) {
    for (y, row) in (0..).zip(rows) {
        for (x, symbol) in (0..).zip(row.chars()).filter(|&(_, symbol)| symbol != ' ') {
            canvas.put(corner.moved(x, y), symbol, colour);
        }
    }
}

/// A shaft and two barbs, each one pixel wide.
fn pixels(canvas: &mut Canvas, corner: Point, side: i32, direction: Direction, colour: Color) {
    let (down, right) = direction.step();
    let half = side / 2;
    canvas.paint(Area::new(corner, side, side), |x, y| {
        let ahead = (x - half) * right + (y - half) * down;
        let aside = ((x - half) * down - (y - half) * right).abs();
        let is_head = match direction.is_diagonal() {
            true => ahead + aside == 2 * half && aside <= half,
            false => ahead + aside == half && aside <= (side + 1) / 3,
        };
        (aside == 0 || is_head).then_some(colour)
    });
}
