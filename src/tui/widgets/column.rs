//! Words down a panel: small and tight at 80×24, big on a projector.

use ratatui::style::Color;

use super::lettering::{LETTER, headline};
use crate::tui::canvas::{Canvas, Ink, wrap};
use crate::tui::geometry::Area;
use crate::tui::screen::Context;

pub(crate) struct Column<'a, 'b> {
    pub canvas: &'a mut Canvas<'b>,
    /// What is left of the panel.
    pub area: Area,
    pub is_grand: bool,
    /// Whether there is room for gaps between paragraphs.
    pub is_tall: bool,
}

impl<'a, 'b> Column<'a, 'b> {
    pub fn new(canvas: &'a mut Canvas<'b>, area: Area, context: &Context) -> Self {
        let is_tall = area.height > 11;
        let is_grand = context.area.is_grand() && is_tall && !canvas.theme.is_ascii;
        Self { canvas, area, is_grand, is_tall }
    }

    pub fn say(&mut self, text: &str, ink: impl Into<Ink>) {
        self.canvas.paragraph(&mut self.area, text, ink);
    }

    /// A heading.
    pub fn shout(&mut self, text: &str, colour: Color) {
        headline(self.canvas, &mut self.area, self.is_grand, text, colour);
    }

    /// A paragraph, in big letters if they fit without making a tall thin tower of it.
    pub fn tell(&mut self, text: &str, colour: Color) {
        let lines = wrap(text, self.area.width / LETTER).len() as i32;
        if self.is_grand && lines <= 9 && lines * LETTER <= self.area.height {
            self.shout(text, colour);
        } else {
            self.say(text, colour);
        }
    }

    pub fn gap(&mut self) {
        self.area.take_top(i32::from(self.is_tall));
    }
}
