//! Drawing the popups.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::widgets::Block;

use super::{Popup, frame, help, terms};
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::{Area, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::CopiedText;
use crate::tui::widgets::button::{self, Button};
use crate::tui::widgets::chrome::key_row;
use crate::tui::window::BUTTON_ROWS;

impl Popup {
    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        // A click beside a popup closes it, but a question must be answered. So beside a question,
        // a click acts as Tab, which does nothing.
        let is_question = matches!(self, Self::Ask { .. } | Self::Prompt { .. });
        canvas.button(canvas.area(), if is_question { Key::Tab } else { Key::Escape });
        let answer = |key, word| Command::new((), &[key], "").footer(word);
        let (text, field, answers) = match self {
            Self::Help(commands) => return help::draw(canvas, area, commands),
            Self::Terms(terms) => return terms::draw(canvas, area, terms),
            Self::Copied(copied) => return draw_copied(canvas, area, copied),
            Self::Ask { question, .. } => {
                (question, None, vec![answer(Key::Char('y'), "yes"), answer(Key::Char('n'), "no")])
            }
            Self::Prompt { question, field, .. } => (
                question,
                Some(field),
                vec![answer(Key::Enter, "done"), answer(Key::Escape, "cancel")],
            ),
            Self::Notice(text) => (text, None, vec![answer(Key::Enter, "close")]),
        };
        let text_width = (area.width - if area.is_narrow() { 4 } else { 8 }).min(70);
        let field_rows = if field.is_some() { 2 } else { 0 };
        let answer_rows = if canvas.has_big_buttons { BUTTON_ROWS } else { 1 };
        let height = wrap(text, text_width).len() as i32 + field_rows + answer_rows + 2;
        // A phone's keyboard covers the lower half of its screen.
        let is_at_the_top = field.is_some() && canvas.has_big_buttons;
        let area =
            if is_at_the_top { Area { height: area.height.min(height + 2), ..area } } else { area };
        let inside = frame::draw(canvas, area, Block::bordered(), text_width, height);
        let rows = [Length(1), Fill(1), length(field_rows), Length(1), length(answer_rows)];
        let [_, words, typing, _, keys] = inside.layout(&Layout::vertical(rows));
        canvas.scrolling(words, |canvas, mut words| {
            canvas.paragraph(&mut words, text, canvas.theme.text)
        });
        if let Some(field) = field {
            field.draw(canvas, typing.row(1));
        }
        if canvas.has_big_buttons {
            button::draw_row(canvas, keys, &Vec::from_iter(answers.iter().filter_map(Button::of)));
        } else {
            key_row(canvas, keys, &answers);
        }
    }
}

/// This popup is full width and has no border, so that a selection holds only the text.
fn draw_copied(canvas: &mut Canvas, area: Area, CopiedText { text, advice }: &CopiedText) {
    let theme = canvas.theme;
    let mut lines = wrap(text, area.width);
    if !text.contains(' ') {
        // A code fills its lines, and is not broken at its hyphens.
        let chunks = text.as_bytes().chunks(area.width as usize);
        lines = chunks.map(|line| String::from_utf8_lossy(line).into()).collect();
    }
    let heading = "\nCopied. If your terminal does not allow that, select it here:\n";
    let ending = format!("\n{advice} Any key closes.");
    let height = (wrap(heading, area.width).len() + lines.len() + wrap(&ending, area.width).len())
        as i32
        + 1;
    if height > area.height {
        let notice = "Copied, if your terminal allows that. It is too long to show here, but \
            `zeiger share PUZZLE` prints a puzzle's code.";
        return Popup::Notice(notice.into()).draw(canvas, area);
    }
    let mut band = area.centred(area.width, height);
    canvas.fill(band, theme.bar);
    canvas.paragraph(&mut band, heading, theme.text);
    canvas.paragraph(&mut band, &lines.join("\n"), bold(theme.accent));
    canvas.paragraph(&mut band, &ending, theme.muted);
}
