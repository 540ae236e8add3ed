//! A list to choose from, by keys or by clicks. A screen keeps a [`Menu`] in a field, and calls its
//! `commands`, `press` and `draw`. `screens/menu` is a small example.

use ratatui::layout::Constraint::Fill;
use ratatui::style::Style;
use ratatui::text::Span;
use ratatui::widgets::{Row, Table, TableState};

use super::lettering;
use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::keys::{Command, Key, SPACE};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Menu {
    pub selected: usize,
}

impl Menu {
    pub fn is_moved_by(key: Key) -> bool {
        matches!(key.direction(), Some(Direction::Up | Direction::Down))
            || matches!(key, Key::Home | Key::End | Key::PageUp | Key::PageDown)
    }

    /// All of these commands, for moving too, have the action `choose`. For that action, pass the
    /// key to [`Self::press`]. `word` is the footer's word for Enter.
    pub fn commands<Action: Clone>(choose: Action, word: &'static str) -> Vec<Command<Action>> {
        vec![
            Command::group(choose.clone(), "↑ ↓", Self::is_moved_by, "Move through the list")
                .footer("move"),
            Command::new(choose.clone(), &[Key::Enter, SPACE], "Choose").footer(word),
            Command::items(choose),
        ]
    }

    /// Moves the selection among this many `entries`. Gives an entry's index if the key chooses it.
    pub fn press(&mut self, key: Key, entries: usize) -> Option<usize> {
        let last = entries.checked_sub(1)?;
        self.selected = match (key, key.direction()) {
            (_, Some(Direction::Up)) => self.selected.saturating_sub(1),
            (_, Some(Direction::Down)) => self.selected + 1,
            (Key::PageUp, _) => self.selected.saturating_sub(10),
            (Key::PageDown, _) => self.selected + 10,
            (Key::Home, _) => 0,
            (Key::End, _) => last,
            (Key::Item(index), _) => index,
            _ => self.selected,
        }
        .min(last);
        matches!(key, Key::Enter | SPACE | Key::Item(_)).then_some(self.selected)
    }

    /// Each entry is a name and a remark beside it. Names have the size `wanted` if there is room.
    /// A click on an entry gives `Key::Item(index)`, so a screen can have only one such list at a
    /// time.
    pub fn draw(
        self,
        canvas: &mut Canvas,
        area: Area,
        wanted: TextSize,
        entries: &[(String, String)],
    ) {
        let theme = canvas.theme;
        let count = entries.len() as i32;
        let longest = entries.iter().map(|entry| width(&entry.0)).max().unwrap_or(0);
        let fits = area.height >= wanted.rows(count) && area.width >= wanted.columns(longest + 2);
        let size = if fits { wanted } else { TextSize::Plain };
        let rows = size.rows(1);
        let pitch = rows + i32::from(area.height >= count * (rows + 1) - 1);
        let visible = ((area.height + pitch - rows) / pitch).max(1) as usize;
        let first =
            self.selected.saturating_sub(visible / 2).min(entries.len().saturating_sub(visible));

        let in_view = entries.iter().enumerate().skip(first).take(visible);
        let mut table_rows = Vec::new();
        for (slot, (index, (name, remark))) in (0..).zip(in_view) {
            let line = Area::new(area.corner().moved(0, slot * pitch), area.width, rows);
            canvas.button(line, Key::Item(index));
            let is_selected = index == self.selected;
            let name_ink = bold(if is_selected { theme.accent } else { theme.text });
            let remark_colour = if is_selected { theme.text } else { theme.muted };
            if size == TextSize::Plain {
                let cells = [Span::styled(name, name_ink), Span::styled(remark, remark_colour)];
                table_rows.push(Row::new(cells).bottom_margin((pitch - rows) as u16));
                continue;
            }
            canvas.within(line, |canvas| {
                if is_selected {
                    lettering::arrow(
                        canvas,
                        at(line.x, line.y * 2),
                        7,
                        Direction::Right,
                        theme.accent,
                    );
                }
                let start = line.corner().moved(size.columns(2) + size.margin(), 0);
                lettering::big(canvas, start, name, name_ink.colour);
                canvas.text(
                    start.moved(size.columns(longest) + 3, rows / 2),
                    remark,
                    remark_colour,
                );
            });
        }
        let table = Table::new(table_rows, [length(longest + 3), Fill(1)]);
        draw_with_pointer(canvas, area, table, self.selected.saturating_sub(first));
        draw_scroll_signs(canvas, area, first > 0, first + visible < entries.len());
    }
}

/// A table with a pointer before its selected row, and a coloured bar behind that row.
pub(crate) fn draw_with_pointer(canvas: &mut Canvas, area: Area, table: Table, selected: usize) {
    let table = table
        .column_spacing(0)
        .highlight_symbol(Span::styled("▸ ", bold(canvas.theme.accent)))
        .row_highlight_style(Style::new().bg(canvas.theme.bar));
    canvas.render_stateful(table, area, &mut TableState::new().with_selected(selected));
}

/// Shows that a list goes on above or below `area`.
pub(crate) fn draw_scroll_signs(canvas: &mut Canvas, area: Area, above: bool, below: bool) {
    for (goes_on, y, sign) in [(above, area.y, '▴'), (below, area.bottom() - 1, '▾')] {
        if goes_on {
            canvas.put(at(area.right() - 1, y), sign, canvas.theme.muted);
        }
    }
}
