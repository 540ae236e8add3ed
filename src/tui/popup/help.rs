//! The list of all commands. A click on one carries it out.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;
use ratatui::text::{Line, Span};
use ratatui::widgets::Block;

use super::frame;
use crate::tui::canvas::{Canvas, bold, width, wrap};
use crate::tui::geometry::{Area, length};
use crate::tui::keys::{Command, Key};
use crate::tui::widgets::button::{self, Button};
use crate::tui::window::BUTTON_ROWS;

/// A shorter list would leave no room for its title.
const NARROWEST_HELP: i32 = 20;

struct Entry {
    index: usize,
    keys: String,
    help: &'static str,
}

pub(super) fn draw(canvas: &mut Canvas, area: Area, commands: &[Command<()>]) {
    let theme = canvas.theme;
    let entries = entries(commands, canvas.has_big_buttons, area);
    let keys_width = entries.iter().map(|entry| width(&entry.keys)).max().unwrap_or(0) + 2;
    let longest = entries.iter().map(|entry| width(entry.help)).max().unwrap_or(0);
    let help_width =
        longest.max(NARROWEST_HELP).min(area.width - 2 * frame::side(area) - keys_width);
    let gap = i32::from(canvas.has_big_buttons);
    let rows = |entry: &Entry| wrap(entry.help, help_width).len() as i32 + gap;
    let height = entries.iter().map(rows).sum::<i32>() - gap;

    let (title, closing) = match canvas.has_big_buttons {
        true => (" Tap what you want ", ""),
        false if height > area.height - 2 => (" Keys ", " ↑ ↓ scroll · Esc close "),
        false => (" Keys ", " Esc close "),
    };
    let block = Block::bordered()
        .title(Line::from(vec!["─".into(), Span::styled(title, bold(theme.accent))]))
        .title_bottom(
            Line::from(vec![Span::styled(closing, theme.muted), "──".into()]).right_aligned(),
        );
    let button_rows = gap * (1 + BUTTON_ROWS);
    let mut inside =
        frame::draw(canvas, area, block, keys_width + help_width, height + button_rows);
    if canvas.has_big_buttons {
        let close = Button::new(Key::Escape, "close");
        button::draw_row(canvas, inside.take_bottom(BUTTON_ROWS), &[close]);
        inside.take_bottom(1);
    }
    let columns = Layout::horizontal([length(keys_width), Fill(1)]);
    canvas.scrolling(inside, |canvas, mut list| {
        for entry in &entries {
            let place = list.take_top(rows(entry));
            let [keys, mut help] = place.layout(&columns);
            canvas.text(keys.corner(), &entry.keys, bold(theme.accent));
            canvas.paragraph(&mut help, entry.help, theme.text);
            canvas.button(place, Key::Item(entry.index));
        }
    });
}

/// Fingers are offered only what a tap can do, and a narrow list names one key for each.
fn entries(commands: &[Command<()>], is_for_fingers: bool, area: Area) -> Vec<Entry> {
    let entry = |(index, command): (usize, &Command<()>)| {
        let mut keys = command.key_names();
        if is_for_fingers || area.is_narrow() {
            keys = keys.split(", ").next()?.into();
        }
        let is_tappable = command.main_key().is_some_and(|key| key != Key::Char('?'));
        let is_listed = !command.help.is_empty() && (is_tappable || !is_for_fingers);
        is_listed.then_some(Entry { index, keys, help: command.help })
    };
    commands.iter().enumerate().filter_map(entry).collect()
}
