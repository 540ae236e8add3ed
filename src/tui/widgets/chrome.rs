//! The header and the footer.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;

use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, Point, at, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::Heading;

pub(crate) fn header(canvas: &mut Canvas, area: Area, heading: &Heading) {
    let theme = canvas.theme;
    canvas.fill(area, theme.bar);
    let columns = Layout::horizontal([Fill(1), Length(2), length(width(&heading.status))]);
    let [line, _, status] = area.inset(1, 0).layout(&columns);
    canvas.text(status.corner(), &heading.status, theme.text);
    canvas.within(line, |canvas| {
        let next = canvas.text(line.corner(), heading.name, bold(theme.accent));
        if canvas.text(next.moved(2, 0), &heading.subject, theme.text).x > line.right() {
            canvas.put(at(line.right() - 1, line.y), '…', theme.text);
        }
    });
}

/// Shows as many commands as fit. The key for the help, which lists them all, is always shown.
pub(crate) fn footer(canvas: &mut Canvas, area: Area, commands: &[Command<()>]) {
    canvas.fill(area, canvas.theme.bar);
    let is_help = |command: &Command<()>| command.main_key() == Some(Key::Char('?'));
    let (help, others): (Vec<_>, Vec<_>) = commands.iter().cloned().partition(is_help);
    let columns = Layout::horizontal([Fill(1), Length(2), Length(6)]);
    let [left, _, right] = area.inset(1, 0).layout(&columns);
    key_row(canvas, left, &others);
    key_row(canvas, right, &help);
}

/// Keys and their words, each a button.
pub(crate) fn key_row(canvas: &mut Canvas, area: Area, commands: &[Command<()>]) {
    let gap = if area.width > 110 { 4 } else { 2 };
    let mut next: Point = area.corner();
    for (command, word) in commands.iter().filter_map(|command| Some((command, command.footer?))) {
        let names = command.key_names();
        let name = names.split(", ").next().unwrap_or_default();
        let button = Area::new(next, width(name) + 1 + width(word), 1);
        if button.right() <= area.right() {
            let after = canvas.text(next, name, bold(canvas.theme.accent));
            next = canvas.text(after.moved(1, 0), word, canvas.theme.text).moved(gap, 0);
            if let Some(key) = command.main_key() {
                canvas.button(button, key);
            }
        }
    }
}

/// A line that stands out, for a warning that stays on screen.
pub(crate) fn banner(canvas: &mut Canvas, area: Area, text: &str, background: Color) {
    canvas.centred(area, text, bold(canvas.theme.clue));
    canvas.highlight(area, background);
}
