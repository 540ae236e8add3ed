//! Writing a frame's changes to the terminal.
//!
//! crossterm would write even the 16 basic colours in the codes for 256, which a terminal that has
//! only 16 does not know.

use std::io::{self, Write};

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

const STYLE_CODES: [(Modifier, usize); 6] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::ITALIC, 3),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
    (Modifier::CROSSED_OUT, 9),
];

/// The first code of each kind of colour.
const FOREGROUND: usize = 30;
const BACKGROUND: usize = 40;

pub(crate) struct Painter<W> {
    out: W,
    shown: Buffer,
    next: Buffer,
}

impl<W: Write> Painter<W> {
    /// Clears the screen.
    pub fn new(mut out: W, width: u16, height: u16) -> io::Result<Self> {
        out.write_all(b"\x1b[m\x1b[2J")?;
        let blank = Buffer::empty(Rect::new(0, 0, width, height));
        Ok(Self { out, shown: blank.clone(), next: blank })
    }

    /// `draw` must cover every cell: the buffer still holds an earlier frame.
    pub fn paint(&mut self, draw: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        draw(&mut self.next);
        let mut bytes = Vec::new();
        let mut pen = &Cell::EMPTY;
        let width = usize::from(self.next.area.width).max(1);
        let rows = self.shown.content.chunks(width).zip(self.next.content.chunks(width));
        for (y, (old, new)) in rows.enumerate() {
            let mut cursor = None;
            for (x, cell) in changes(old, new) {
                if cursor != Some(x) {
                    push_code(&mut bytes, &[y + 1, x + 1], b'H');
                }
                change_pen(&mut bytes, pen, cell);
                bytes.extend(cell.symbol().as_bytes());
                cursor = Some(x + 1);
                pen = cell;
            }
        }
        if !bytes.is_empty() {
            bytes.extend(b"\x1b[0m");
        }
        std::mem::swap(&mut self.shown, &mut self.next);
        self.out.write_all(&bytes)?;
        self.out.flush()
    }
}

/// The cells of a row that must be written. Unlike `Buffer::diff`, it measures only those that have
/// changed, which matters in a large window.
fn changes<'a>(old: &[Cell], new: &'a [Cell]) -> impl Iterator<Item = (usize, &'a Cell)> {
    let is_wide = |cell: &Cell| cell.symbol().len() > 1 && cell.symbol().width() > 1;
    let mut is_uncovered = false;
    new.iter().zip(old).enumerate().filter_map(move |(x, (cell, before))| {
        let has_changed = std::mem::take(&mut is_uncovered) || !look_alike(cell, before);
        is_uncovered = has_changed && is_wide(before);
        // A wide character covers the cell after it.
        (has_changed && (x == 0 || !is_wide(&new[x - 1]))).then_some((x, cell))
    })
}

/// It is quicker than `==`, and a frame asks it of every cell.
fn look_alike(one: &Cell, other: &Cell) -> bool {
    let is_same_symbol = match (one.symbol().as_bytes(), other.symbol().as_bytes()) {
        ([one], [other]) => one == other,
        (one, other) => one == other,
    };
    is_same_symbol && (one.fg, one.bg, one.modifier) == (other.fg, other.bg, other.modifier)
}

/// An escape code: numbers with semicolons between them, and a letter that says what they mean.
fn push_code(bytes: &mut Vec<u8>, numbers: &[usize], letter: u8) {
    bytes.extend(b"\x1b[");
    for &number in numbers {
        push_number(bytes, number);
        bytes.push(b';');
    }
    bytes.pop();
    bytes.push(letter);
}

/// `write!` is slow, and a frame can hold thousands of numbers.
fn push_number(bytes: &mut Vec<u8>, number: usize) {
    if number >= 10 {
        push_number(bytes, number / 10);
    }
    bytes.push(b'0' + (number % 10) as u8);
}

fn change_pen(bytes: &mut Vec<u8>, from: &Cell, to: &Cell) {
    let mut from = from;
    if from.modifier != to.modifier {
        // Old terminals can only end all styles at once, and the colours with them.
        bytes.extend(b"\x1b[m");
        from = &Cell::EMPTY;
        for &(_, code) in STYLE_CODES.iter().filter(|(style, _)| to.modifier.contains(*style)) {
            push_code(bytes, &[code], b'm');
        }
    }
    if from.fg != to.fg {
        push_colour(bytes, FOREGROUND, to.fg);
    }
    if from.bg != to.bg {
        push_colour(bytes, BACKGROUND, to.bg);
    }
}

fn push_colour(bytes: &mut Vec<u8>, first: usize, colour: Color) {
    let offset = match colour {
        Color::Rgb(red, green, blue) => {
            return push_code(bytes, &[first + 8, 2, red.into(), green.into(), blue.into()], b'm');
        }
        Color::Indexed(index) => return push_code(bytes, &[first + 8, 5, index.into()], b'm'),
        Color::Black => 0,
        Color::Red => 1,
        Color::Green => 2,
        Color::Yellow => 3,
        Color::Blue => 4,
        Color::Magenta => 5,
        Color::Cyan => 6,
        Color::Gray => 7,
        Color::Reset => 9,
        Color::DarkGray => 60,
        Color::LightRed => 61,
        Color::LightGreen => 62,
        Color::LightYellow => 63,
        Color::LightBlue => 64,
        Color::LightMagenta => 65,
        Color::LightCyan => 66,
        Color::White => 67,
    };
    push_code(bytes, &[first + offset], b'm');
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_characters_come_and_go_without_a_trace() {
        let mut painter = Painter::new(Vec::new(), 6, 1).unwrap();
        let mut terminal = vt100::Parser::new(1.try_into().unwrap(), 6.try_into().unwrap(), 0);
        for line in ["abcdef", "a世界f", "世界ef", "a 世ef", "a   ef"] {
            painter.paint(|buffer| *buffer = Buffer::with_lines([line])).unwrap();
            terminal.process(&std::mem::take(&mut painter.out));
            assert_eq!(terminal.screen().contents(), line);
        }
    }
}
