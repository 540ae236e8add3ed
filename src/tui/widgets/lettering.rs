//! Big letters, digits and arrows, readable from the back of a room.

use font8x8::{BASIC_FONTS, LATIN_FONTS, UnicodeFonts};
use ratatui::style::Color;

use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, Ink, bold, wrap};
use crate::tui::geometry::{Area, Point, TextSize, at};

/// A big letter takes this many columns and rows.
pub(crate) const LETTER: i32 = TextSize::Big.rows(1);

/// Eight rows of eight bits, lowest bit leftmost.
fn glyph(symbol: char) -> [u8; 8] {
    match symbol {
        '♥' => [0x36, 0x7f, 0x7f, 0x7f, 0x3e, 0x1c, 0x08, 0],
        '♣' => [0x1c, 0x1c, 0x6b, 0x7f, 0x6b, 0x08, 0x1c, 0],
        // The font's zero has a stroke, which at this size looks like an 8.
        '0' => [0x1e, 0x33, 0x33, 0x33, 0x33, 0x33, 0x1e, 0],
        _ => (BASIC_FONTS.get(symbol).or_else(|| LATIN_FONTS.get(symbol)))
            .or_else(|| BASIC_FONTS.get(crate::tui::ascii::stand_in(symbol)))
            .unwrap_or_default(),
    }
}

/// One line of big letters, and the point after it.
pub(crate) fn big(canvas: &mut Canvas, start: Point, text: &str, colour: Color) -> Point {
    const QUARTERS: [char; 16] =
        [' ', '▘', '▝', '▀', '▖', '▌', '▞', '▛', '▗', '▚', '▐', '▜', '▄', '▙', '▟', '█'];
    if canvas.theme.is_ascii {
        return canvas.text(start.moved(0, 1), text, bold(colour)).moved(0, -1);
    }
    canvas.describe(start.moved(0, 1), || text.into());
    let mut corner = start;
    for rows in text.chars().map(glyph) {
        for (y, x) in (0..4).flat_map(|y| (0..4).map(move |x| (y, x))) {
            let pair = |row: usize| usize::from(rows[row] >> (2 * x) & 3);
            let quarters = pair(2 * y) | pair(2 * y + 1) << 2;
            if quarters != 0 {
                canvas.put(corner.moved(x, y as i32), QUARTERS[quarters], colour);
            }
        }
        corner.x += LETTER;
    }
    corner
}

/// One line in either size, and the point after it.
pub(crate) fn write(
    canvas: &mut Canvas,
    start: Point,
    size: TextSize,
    text: &str,
    ink: Ink,
) -> Point {
    match size {
        TextSize::Plain => canvas.text(start, text, ink),
        TextSize::Big => big(canvas, start, text, ink.colour),
    }
}

/// Bold or big words at the top of `area`. The used rows are removed from `area`.
pub(crate) fn paragraph(
    canvas: &mut Canvas,
    area: &mut Area,
    size: TextSize,
    text: &str,
    colour: Color,
) {
    canvas.announce(*area, text);
    for line in wrap(text, size.letters_in(area.width)) {
        if let Some(rows) = canvas.take_rows(area, size.rows(1), &line) {
            write(canvas, rows.corner(), size, &line, bold(colour));
        }
    }
}

/// A font of square pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Font {
    /// Digits of 3×5.
    Small,
    /// Any letter in 7×7 pixels, scaled by this factor.
    Large(i32),
}

/// Five rows of three bits, top row first.
const SMALL_DIGITS: [u16; 10] =
    [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717];

impl Font {
    const fn advance(self) -> i32 {
        match self {
            Self::Small => 4,
            Self::Large(scale) => 8 * scale,
        }
    }

    /// In pixels.
    pub fn size(self, text: &str) -> (i32, i32) {
        let width = self.advance() * text.chars().count() as i32;
        match self {
            Self::Small => (width - 1, 5),
            Self::Large(scale) => (width - 2 * scale, 7 * scale),
        }
    }

    /// Writes in the middle of `pixels`.
    pub fn write(self, canvas: &mut Canvas, pixels: Area, text: &str, colour: Color) {
        let (width, height) = self.size(text);
        let corner =
            at(pixels.x + (pixels.width - width) / 2, pixels.y + (pixels.height - height) / 2);
        canvas.describe(at(corner.x, (corner.y + height / 2) / 2), || text.into());
        for (index, symbol) in (0..).zip(text.chars()) {
            let corner = corner.moved(index * self.advance(), 0);
            match self {
                Self::Small => {
                    let bits = symbol.to_digit(10).map_or(0, |digit| SMALL_DIGITS[digit as usize]);
                    let is_set = |x: i32, y: i32| bits >> (14 - 3 * y - x) & 1 == 1;
                    canvas.paint(Area::new(corner, 3, 5), |x, y| is_set(x, y).then_some(colour));
                }
                Self::Large(scale) => {
                    let rows = glyph(symbol);
                    let is_set =
                        |x: i32, y: i32| rows[(y / scale) as usize] >> (x / scale) & 1 == 1;
                    let square = Area::new(corner, 8 * scale, 8 * scale);
                    canvas.paint(square, |x, y| is_set(x, y).then_some(colour));
                }
            }
        }
    }
}

/// A solid arrow in a square of `side` pixels, which must be odd.
pub(crate) fn arrow(
    canvas: &mut Canvas,
    corner: Point,
    side: i32,
    direction: Direction,
    colour: Color,
) {
    let (down, right) = direction.step();
    let half = side / 2;
    let shaft = side / 8;
    canvas.paint(Area::new(corner, side, side), |x, y| {
        let x = x - half;
        let y = y - half;
        let ahead = x * right + y * down;
        let aside = (x * down - y * right).abs();
        let is_inside = if direction.is_diagonal() {
            ahead >= 2 * half - side * 5 / 8 - i32::from(side > 7) || aside <= side / 6
        } else if ahead >= 0 {
            aside <= half - ahead
        } else {
            aside <= shaft
        };
        is_inside.then_some(colour)
    });
}

/// The number or name of a column, in the row `above` it. If `is_big`, a number takes two more rows
/// above that.
pub(crate) fn heading(canvas: &mut Canvas, above: Area, is_big: bool, name: &str, ink: Ink) {
    if is_big && !canvas.theme.is_ascii && name.bytes().all(|byte| byte.is_ascii_digit()) {
        let pixels = Area::new(at(above.x, above.y * 2 - 4), above.width, 5);
        Font::Small.write(canvas, pixels, name, ink.colour);
    } else {
        canvas.centred(above, name, ink);
    }
}
