//! The header and the footer.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;
use unicode_segmentation::UnicodeSegmentation;

use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, Point, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::Heading;

/// A narrow header leaves out the screen's name, if it has a subject that says more.
pub(crate) fn header(canvas: &mut Canvas, area: Area, heading: &Heading) {
    let theme = canvas.theme;
    let Heading { name, subject, status, is_a_remark } = heading;
    canvas.fill(area, theme.bar);
    canvas.announce(area, &format!("{name} {subject}"));
    let columns = Layout::horizontal([Fill(1), Length(2), length(width(status))]);
    let [mut line, _, right] = area.inset(1, 0).layout(&columns);
    canvas.text(right.corner(), status, theme.text);
    if status.is_empty() {
        line = area.inset(1, 0);
    }
    let is_crowded = area.is_narrow() && width(name) + 2 + width(subject) > line.width;
    match (is_crowded, subject.is_empty() || *is_a_remark) {
        (true, true) => shortened(canvas, line, name, bold(theme.accent)),
        (true, false) => shortened(canvas, line, subject, bold(theme.accent)),
        (false, _) => {
            shortened(canvas, line.take_left(width(name) + 2), name, bold(theme.accent));
            shortened(canvas, line, subject, theme.text.into());
        }
    }
}

/// One line, which ends in … if it is too long.
pub(crate) fn shortened(canvas: &mut Canvas, line: Area, text: &str, ink: Ink) {
    if width(text) <= line.width {
        canvas.text(line.corner(), text, ink);
    } else if line.width > 0 {
        let mut columns = 0;
        let fits = |sign: &&str| {
            columns += width(sign);
            columns < line.width
        };
        let beginning: String = text.graphemes(true).take_while(fits).collect();
        canvas.text(line.corner(), &format!("{beginning}…"), ink);
    }
}

/// Shows as many commands as fit. The key for the help, which lists them all, is always shown. So
/// is the key that goes back, which a player without a keyboard could not do without.
pub(crate) fn footer(canvas: &mut Canvas, area: Area, commands: &[Command<()>]) {
    canvas.fill(area, canvas.theme.bar);
    let is_fixed = |command: &Command<()>| {
        matches!(command.main_key(), Some(Key::Char('?') | Key::Escape)) && command.footer.is_some()
    };
    let (mut fixed, others): (Vec<_>, Vec<_>) = commands.iter().cloned().partition(is_fixed);
    fixed.sort_by_key(|command| command.main_key() != Some(Key::Escape));
    let gap = gap_in(area);
    let fixed_width = fixed.iter().filter_map(label).map(|label| label.width() + gap).sum::<i32>();
    let columns = Layout::horizontal([Fill(1), Length(2), length(fixed_width - gap)]);
    let [left, _, right] = area.inset(1, 0).layout(&columns);
    spaced_key_row(canvas, left, gap, &others);
    spaced_key_row(canvas, right, gap, &fixed);
}

fn gap_in(row: Area) -> i32 {
    if row.width > 110 { 4 } else { 2 }
}

/// A command in a row of keys.
struct Label {
    key_name: String,
    word: &'static str,
}

impl Label {
    fn width(&self) -> i32 {
        width(&self.key_name) + 1 + width(self.word)
    }
}

fn label(command: &Command<()>) -> Option<Label> {
    let key_name = command.key_names().split(", ").next()?.into();
    Some(Label { key_name, word: command.footer? })
}

/// Keys and their words, each a button.
pub(crate) fn key_row(canvas: &mut Canvas, area: Area, commands: &[Command<()>]) {
    spaced_key_row(canvas, area, gap_in(area), commands);
}

fn spaced_key_row(canvas: &mut Canvas, area: Area, gap: i32, commands: &[Command<()>]) {
    let mut next: Point = area.corner();
    for (command, label) in commands.iter().filter_map(|command| Some((command, label(command)?))) {
        let button = Area::new(next, label.width(), 1);
        if button.right() <= area.right() {
            let after = canvas.text(next, &label.key_name, bold(canvas.theme.accent));
            next = canvas.text(after.moved(1, 0), label.word, canvas.theme.text).moved(gap, 0);
            if let Some(key) = command.main_key() {
                canvas.button(button, key);
            }
        }
    }
}

/// A line that stands out, for a warning that stays on screen.
pub(crate) fn banner(canvas: &mut Canvas, area: Area, text: &str, background: Color) {
    canvas.fill(area, background);
    canvas.centred(area, text, bold(canvas.theme.clue));
    canvas.highlight(area, background);
}
