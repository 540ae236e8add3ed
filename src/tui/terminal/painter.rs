//! Writing a frame's changes to the terminal.
//!
//! crossterm would write even the 16 basic colours in the codes for 256, which a terminal that has
//! only 16 does not know.

use std::io::{self, Write};

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

const STYLE_CODES: [(Modifier, u8); 6] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::ITALIC, 3),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
    (Modifier::CROSSED_OUT, 9),
];

/// The first code of each kind of colour.
const FOREGROUND: u8 = 30;
const BACKGROUND: u8 = 40;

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
                    write!(bytes, "\x1b[{};{}H", y + 1, x + 1)?;
                }
                change_pen(&mut bytes, pen, cell)?;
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
    let is_wide = |cell: &Cell| cell.symbol().width() > 1;
    let mut is_uncovered = false;
    new.iter().zip(old).enumerate().filter_map(move |(x, (cell, before))| {
        let has_changed = std::mem::take(&mut is_uncovered) || cell != before;
        is_uncovered = has_changed && is_wide(before);
        // A wide character covers the cell after it.
        (has_changed && (x == 0 || !is_wide(&new[x - 1]))).then_some((x, cell))
    })
}

fn change_pen(bytes: &mut Vec<u8>, from: &Cell, to: &Cell) -> io::Result<()> {
    let mut from = from;
    if from.modifier != to.modifier {
        // Old terminals can only end all styles at once, and the colours with them.
        bytes.extend(b"\x1b[m");
        from = &Cell::EMPTY;
        for (_, code) in STYLE_CODES.iter().filter(|(style, _)| to.modifier.contains(*style)) {
            write!(bytes, "\x1b[{code}m")?;
        }
    }
    if from.fg != to.fg {
        write_colour(bytes, FOREGROUND, to.fg)?;
    }
    if from.bg != to.bg {
        write_colour(bytes, BACKGROUND, to.bg)?;
    }
    Ok(())
}

fn write_colour(bytes: &mut Vec<u8>, first: u8, colour: Color) -> io::Result<()> {
    let offset = match colour {
        Color::Rgb(red, green, blue) => {
            return write!(bytes, "\x1b[{};2;{red};{green};{blue}m", first + 8);
        }
        Color::Indexed(index) => return write!(bytes, "\x1b[{};5;{index}m", first + 8),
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
    write!(bytes, "\x1b[{}m", first + offset)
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
