//! Words down a panel: small and tight at 80×24, big on a projector.

use ratatui::style::Color;

use super::board::Board;
use super::lettering;
use crate::tui::canvas::{Canvas, Ink, bold, wrap};
use crate::tui::geometry::{Area, TextSize};
use crate::tui::screen::Context;

pub(crate) struct TextColumn<'a, 'b> {
    pub canvas: &'a mut Canvas<'b>,
    /// What is left of the panel.
    pub area: Area,
    pub size: TextSize,
    /// Whether there is room for gaps between paragraphs.
    pub is_tall: bool,
}

impl<'a, 'b> TextColumn<'a, 'b> {
    pub fn new(canvas: &'a mut Canvas<'b>, area: Area, context: &Context) -> Self {
        let is_tall = area.height > 11;
        let size = if is_tall { context.text_size() } else { TextSize::Plain };
        Self { canvas, area, size, is_tall }
    }

    /// Its letters are big only if the board's numbers are, and a few words fit on a line.
    pub fn beside(
        canvas: &'a mut Canvas<'b>,
        area: Area,
        board: &Board,
        context: &Context,
    ) -> Self {
        let column = Self::new(canvas, area, context);
        let has_room = board.has_big_numbers() && area.width >= TextSize::Big.columns(11);
        Self { size: if has_room { column.size } else { TextSize::Plain }, ..column }
    }

    /// Fills what is left of the panel. If `draw` needs more rows, the player can scroll.
    pub fn scrolling(&mut self, draw: impl Fn(&mut TextColumn)) {
        let Self { size, is_tall, .. } = *self;
        self.canvas.scrolling(self.area, |canvas, area| {
            draw(&mut TextColumn { canvas, area, size, is_tall })
        });
    }

    /// At the foot of the panel.
    pub fn footnote(&mut self, text: &str, ink: impl Into<Ink>) {
        let mut rows = self.area.take_bottom(wrap(text, self.area.width).len() as i32);
        self.canvas.paragraph(&mut rows, text, ink);
    }

    /// A heading, in big letters only if they fit on one line.
    pub fn one_line_heading(&mut self, text: &str, colour: Color) {
        match wrap(text, self.size.letters_in(self.area.width)).len() {
            1 => self.heading(text, colour),
            _ => self.paragraph(text, bold(colour)),
        }
    }

    pub fn paragraph(&mut self, text: &str, ink: impl Into<Ink>) {
        self.canvas.paragraph(&mut self.area, text, ink);
    }

    pub fn if_it_fits(&mut self, text: &str, ink: impl Into<Ink>) {
        if wrap(text, self.area.width).len() as i32 <= self.area.height {
            self.paragraph(text, ink);
        }
    }

    /// A heading.
    pub fn heading(&mut self, text: &str, colour: Color) {
        lettering::paragraph(self.canvas, &mut self.area, self.size, text, colour);
    }

    /// A paragraph, in big letters if they fit in nine lines or fewer.
    pub fn large_paragraph(&mut self, text: &str, colour: Color) {
        let lines = wrap(text, self.size.letters_in(self.area.width)).len() as i32;
        if self.size == TextSize::Big && lines <= 9 && self.size.rows(lines) <= self.area.height {
            self.heading(text, colour);
        } else {
            self.paragraph(text, colour);
        }
    }

    pub fn gap(&mut self) {
        self.skip(self.is_tall.into());
    }

    pub fn skip(&mut self, rows: i32) {
        self.area.take_top(rows);
    }
}
