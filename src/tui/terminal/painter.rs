//! Writing a frame's changes to the terminal.
//!
//! crossterm would write even the 16 basic colours in the codes for 256, which a terminal that has
//! only 16 does not know.

use std::io::{self, Write};

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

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

    pub fn paint(&mut self, draw: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        self.next.reset();
        draw(&mut self.next);
        let mut bytes = Vec::new();
        let mut cursor = None;
        let mut pen = &Cell::EMPTY;
        for (x, y, cell) in self.shown.diff(&self.next) {
            if cursor != Some((x, y)) {
                write!(bytes, "\x1b[{};{}H", y + 1, x + 1)?;
            }
            change_pen(&mut bytes, pen, cell)?;
            bytes.extend(cell.symbol().as_bytes());
            cursor = Some((x + 1, y));
            pen = cell;
        }
        if !bytes.is_empty() {
            bytes.extend(b"\x1b[0m");
        }
        std::mem::swap(&mut self.shown, &mut self.next);
        self.out.write_all(&bytes)?;
        self.out.flush()
    }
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
