//! A button that is large enough for a finger.

use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::Area;
use crate::tui::keys::{Command, Key};

/// In columns. With a phone's letters, that is over 40 pixels.
pub(crate) const NARROWEST: i32 = 5;

/// The name of its key stands above its word. So a sentence such as "Press n" also tells a player
/// without keys what to tap.
#[derive(Clone, Debug)]
pub(crate) struct Button {
    pub key: Key,
    pub name: String,
    pub word: &'static str,
}

impl Button {
    pub fn new(key: Key, word: &'static str) -> Self {
        Self { key, name: key.name(), word }
    }

    pub fn of<Action>(command: &Command<Action>) -> Option<Self> {
        Some(Self::new(command.main_key()?, command.button?))
    }

    /// With the gap that follows it.
    pub fn columns(&self) -> i32 {
        (width(&self.name).max(width(self.word)) + 2).max(NARROWEST) + 1
    }

    /// The gap after it belongs to it, so that a tap between two buttons is not lost.
    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        canvas.fill(area, theme.button);
        canvas.centred(area, &self.name, bold(theme.accent));
        canvas.centred(area.row(1), self.word, theme.text);
        canvas.highlight(area, theme.button);
        canvas.button(Area { width: area.width + 1, ..area }, self.key);
    }
}

/// Stretches the buttons to fill `row`.
pub(crate) fn draw_row(canvas: &mut Canvas, mut row: Area, buttons: &[Button]) {
    let mut spare = row.width + 1 - buttons.iter().map(Button::columns).sum::<i32>();
    for (button, left) in buttons.iter().zip((1..=buttons.len() as i32).rev()) {
        let share = spare / left;
        spare -= share;
        button.draw(canvas, row.take_left(button.columns() + share - 1));
        row.take_left(1);
    }
}
