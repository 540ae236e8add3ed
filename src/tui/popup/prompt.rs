//! The line of text that a prompt asks for.

use tui_input::{Input, InputRequest};
use unicode_segmentation::UnicodeSegmentation;

use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::Area;
use crate::tui::keys::{Key, LEFT, RIGHT};

/// In characters. The code of the largest puzzle fits.
const LONGEST: usize = 16_000;

pub(in crate::tui) struct TextField(Input);

impl TextField {
    pub fn new(text: String) -> Self {
        Self(Input::new(text))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The text before the cursor, and the text from the cursor on.
    fn split(&self) -> (&str, &str) {
        let at_cursor = self.text().char_indices().nth(self.0.cursor());
        self.text().split_at(at_cursor.map_or(self.text().len(), |(index, _)| index))
    }

    /// The editing keys are the same as in a shell.
    pub fn press(&mut self, key: Key) {
        let request = match key {
            Key::Char(symbol) => return self.insert(&symbol.to_string()),
            LEFT | Key::Control('b') => InputRequest::GoToPrevChar,
            RIGHT | Key::Control('f') => InputRequest::GoToNextChar,
            Key::Home | Key::Control('a') => InputRequest::GoToStart,
            Key::End | Key::Control('e') => InputRequest::GoToEnd,
            Key::Erase => InputRequest::DeletePrevChar,
            Key::Delete | Key::Control('d') => InputRequest::DeleteNextChar,
            Key::Control('w') => InputRequest::DeletePrevWord,
            Key::Control('k') => InputRequest::DeleteTillEnd,
            Key::Control('u') => InputRequest::DeleteLine,
            _ => return,
        };
        self.0.handle(request);
    }

    pub fn insert(&mut self, text: &str) {
        let room = LONGEST.saturating_sub(self.text().chars().count());
        let new: String = text.chars().filter(|symbol| !symbol.is_control()).take(room).collect();
        let (before, after) = self.split();
        let cursor = self.0.cursor() + new.chars().count();
        self.0 = Input::new([before, &new, after].concat()).with_cursor(cursor);
    }

    /// A text that is too long scrolls left, just far enough to keep the cursor in view.
    pub fn draw(&self, canvas: &mut Canvas, line: Area) {
        let theme = canvas.theme;
        let (before, after) = self.split();
        let at_cursor = after.graphemes(true).next();
        let cursor_width = at_cursor.map_or(1, width);
        let start = line.corner().moved((line.width - cursor_width - width(before)).min(0), 0);
        canvas.fill(line, theme.background);
        canvas.note_field(line, self.text());
        canvas.within(line, |canvas| {
            let cursor = canvas.text(start, before, bold(theme.text));
            canvas.text(cursor, after, bold(theme.text));
            match at_cursor {
                Some(sign) => canvas.text(cursor, sign, bold(theme.accent).reversed()),
                None => canvas.text(cursor, "_", bold(theme.accent)),
            };
        });
    }
}
