//! Showing the app's frames, through ratatui's `Terminal` and its crossterm backend.

use std::io::{self, BufWriter, Write};
use std::num::NonZero;

use ratatui::backend::CrosstermBackend;
use ratatui::buffer::{Buffer, CellDiffOption, CellWidth};
use ratatui::layout::{Rect, Size};
use ratatui::widgets::Widget;
use ratatui::{Terminal, TerminalOptions, Viewport};

/// Enough for nearly any frame, so that the terminal gets each in one piece.
const BUFFER_SIZE: usize = 1 << 18;

/// After a sign such as ❤, this asks for its picture as an emoji.
const EMOJI_SELECTOR: char = '\u{fe0f}';

pub(crate) struct Output<W: Write>(Terminal<CrosstermBackend<BufWriter<W>>>);

impl<W: Write> Output<W> {
    /// The screen must be blank. ratatui does not follow the window's size by itself here, so the
    /// size is always the one that the app was told, even on a terminal that reports none.
    pub fn new(out: W, size: Size) -> io::Result<Self> {
        let backend = CrosstermBackend::new(BufWriter::with_capacity(BUFFER_SIZE, out));
        let options = TerminalOptions { viewport: Viewport::Fixed(Rect::from(size)) };
        Terminal::with_options(backend, options).map(Self)
    }

    /// Clears the screen, so that the next frame is written in full.
    pub fn reset(&mut self, size: Size) -> io::Result<()> {
        self.0.resize(size.into())
    }

    pub fn draw(&mut self, widget: impl Widget) -> io::Result<()> {
        self.0.draw(|frame| {
            frame.render_widget(widget, frame.area());
            clear_under_emoji(frame.buffer_mut());
        })?;
        Ok(())
    }
}

/// Some terminals give `❤️` two columns, and some give it one. So both columns are erased first,
/// and ratatui is made to place the next letter by its position instead of relying on where the
/// cursor is.
fn clear_under_emoji(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        let symbol = cell.symbol();
        if symbol.len() > EMOJI_SELECTOR.len_utf8()
            && symbol.contains(EMOJI_SELECTOR)
            && let Some(width) = NonZero::new(symbol.cell_width())
        {
            let erased_first = format!("\x1b[{width}X{symbol}");
            cell.set_symbol(&erased_first).set_diff_option(CellDiffOption::ForcedWidth(width));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_characters_and_emoji_come_and_go_and_move_no_letter() {
        let lines =
            ["abcdef", "a世界f", "世界ef", "a 世ef", "abcdef", "I❤️NYC", "1️⃣2️⃣ef", "a   ef"];
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut output = Output::new(file.as_file(), Size::new(6, 1)).unwrap();
        for line in lines {
            output.draw(line).unwrap();
            let mut terminal = vt100::Parser::new(1.try_into().unwrap(), 6.try_into().unwrap(), 0);
            terminal.process(&std::fs::read(&file).unwrap());
            let screen = terminal.screen();
            let letters = |text: &str| text.replace(' ', "");
            assert_eq!(letters(&screen.contents()), letters(line));
            assert_eq!(screen.cell(0, 5).unwrap().contents(), &line[line.len() - 1..]);
        }
    }
}
