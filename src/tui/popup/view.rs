//! Drawing the popups.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Row, Table};

use super::Popup;
use crate::tui::canvas::{Canvas, bold, width, wrap};
use crate::tui::geometry::{Area, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::CopiedText;
use crate::tui::widgets::chrome::key_row;

impl Popup {
    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        // A click beside a popup closes it, but a question must be answered. So beside a question,
        // a click acts as Tab, which does nothing.
        let is_question = matches!(self, Self::Ask { .. } | Self::Prompt { .. });
        canvas.button(canvas.area(), if is_question { Key::Tab } else { Key::Escape });
        let answer = |key, word| Command::new((), &[key], "").footer(word);
        let (text, field, answers) = match self {
            Self::Help { commands, scroll } => return draw_help(canvas, area, commands, *scroll),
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
        let text_width = (area.width - 8).min(70);
        let field_rows = if field.is_some() { 2 } else { 0 };
        let height = wrap(text, text_width).len() as i32 + field_rows + 3;
        let inside = draw_box(canvas, area, Block::bordered(), text_width, height);
        let rows = Layout::vertical([Length(1), Fill(1), length(field_rows), Length(1), Length(1)]);
        let [_, mut words, typing, _, keys] = inside.layout(&rows);
        canvas.paragraph(&mut words, text, canvas.theme.text);
        if let Some(field) = field {
            field.draw(canvas, typing.row(1));
        }
        key_row(canvas, keys, &answers);
    }
}

/// Draws `block` in the middle of `area`, and gives its inside, of at most this width and height.
fn draw_box(canvas: &mut Canvas, area: Area, block: Block, width: i32, height: i32) -> Area {
    let outer = area.centred(width + 6, height + 2);
    canvas.fill(outer, canvas.theme.bar);
    canvas.render(block.border_type(BorderType::Rounded).border_style(canvas.theme.accent), outer);
    outer.inset(3, 1)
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
    if lines.len() as i32 + 7 > area.height {
        let notice = "Copied, if your terminal allows that. It is too long to show here, but \
            `zeiger share PUZZLE` prints a puzzle's code.";
        return Popup::Notice(notice.into()).draw(canvas, area);
    }
    let mut band = area.centred(area.width, lines.len() as i32 + 7);
    canvas.fill(band, theme.bar);
    let heading = "\nCopied. If your terminal does not allow that, select it here:\n";
    canvas.paragraph(&mut band, heading, theme.text);
    canvas.paragraph(&mut band, &lines.join("\n"), bold(theme.accent));
    canvas.paragraph(&mut band, &format!("\n{advice} Any key closes."), theme.muted);
}

/// A click on a line presses its key.
fn draw_help(canvas: &mut Canvas, area: Area, commands: &[Command<()>], scroll: usize) {
    let theme = canvas.theme;
    let commands: Vec<_> = commands.iter().filter(|command| !command.help.is_empty()).collect();
    let keys_width =
        commands.iter().map(|command| width(&command.key_names())).max().unwrap_or(0) + 2;
    let longest = commands.iter().map(|command| width(command.help)).max().unwrap_or(0);
    let help_width = longest.min(area.width - 6 - keys_width);
    let mut rows = Vec::new();
    let mut keys = Vec::new();
    for command in commands {
        let mut names = command.key_names();
        for help in wrap(command.help, help_width) {
            let names = Span::styled(std::mem::take(&mut names), bold(theme.accent));
            rows.push(Row::new([names, Span::styled(help, theme.text)]));
            keys.push(command.main_key());
        }
    }

    let hidden = rows.len().saturating_sub(area.inset(0, 1).height as usize);
    let closing = if hidden > 0 { " ↑ ↓ scroll · Esc close " } else { " Esc close " };
    let block = Block::bordered()
        .title(Line::from(vec!["─".into(), Span::styled(" Keys ", bold(theme.accent))]))
        .title_bottom(
            Line::from(vec![Span::styled(closing, theme.muted), "──".into()]).right_aligned(),
        );
    let inside = draw_box(canvas, area, block, keys_width + help_width, rows.len() as i32);
    let first = scroll.min(hidden);
    let table = Table::new(rows.split_off(first), [length(keys_width), Fill(1)]);
    canvas.render(table.column_spacing(0), inside);
    for (row, key) in (0..inside.height).zip(&keys[first..]) {
        key.iter().for_each(|&key| canvas.button(inside.row(row), key));
    }
}
