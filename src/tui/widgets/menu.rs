//! A list to choose from, by keys or by clicks. A screen keeps a [`Menu`] in a field, and calls its
//! `commands`, `press` and `draw`. `screens/menu` is a small example.

use ratatui::layout::Constraint::Fill;
use ratatui::style::{Color, Style};
use ratatui::text::Span;
use ratatui::widgets::{HighlightSpacing, Row, Table, TableState};

use super::lettering;
use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::keys::{Command, Key, SPACE};
use crate::tui::theme::Theme;

/// A name, and a remark beside it.
pub(crate) type Entry = (String, String);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Spacing {
    /// For the names. Remarks are always plain.
    pub size: TextSize,
    /// The letters in the longest name.
    pub longest: i32,
    /// The rows for each entry.
    pub pitch: i32,
}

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

    /// Draws the list in the middle of `area`, with gaps if there is room.
    pub fn draw_centred(self, canvas: &mut Canvas, area: Area, size: TextSize, entries: &[Entry]) {
        let names = entries.iter().map(|entry| width(&entry.0)).max().unwrap_or(0);
        let remarks = entries.iter().map(|entry| width(&entry.1)).max().unwrap_or(0);
        let count = entries.len() as i32;
        let size = if size.rows(count) <= area.height { size } else { TextSize::Plain };
        let spaced = count * (size.rows(1) + 1) - 1;
        let height = if spaced <= area.height { spaced } else { size.rows(count) };
        self.draw(
            canvas,
            area.centred(size.columns(names + 2) + remarks + 5, height),
            size,
            entries,
        );
    }

    /// Names have the size `wanted` if there is room.
    /// A click on an entry gives `Key::Item(index)`, so a screen can have only one such list at a
    /// time.
    pub fn draw(self, canvas: &mut Canvas, area: Area, wanted: TextSize, entries: &[Entry]) {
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
        let in_view = in_view.map(|(index, (name, remark))| (index, (&**name, &**remark)));
        self.draw_part(canvas, area, in_view, Spacing { size, longest, pitch });
        draw_scroll_signs(canvas, area, first > 0, first + visible < entries.len());
    }

    /// Draws some of the entries, each with its index.
    pub fn draw_part<'a>(
        self,
        canvas: &mut Canvas,
        area: Area,
        entries: impl Iterator<Item = (usize, (&'a str, &'a str))>,
        spacing: Spacing,
    ) {
        let Spacing { size, longest, pitch } = spacing;
        if size == TextSize::Big {
            return self.draw_big(canvas, area, entries, spacing);
        }
        let mut rows = Vec::new();
        let mut selected = None;
        for (slot, (index, (name, remark))) in entries.enumerate() {
            canvas.button(area.row(slot as i32 * pitch), Key::Item(index));
            selected = selected.or((index == self.selected).then_some(slot));
            let (name_colour, remark_colour) = self.colours(index, canvas.theme);
            let cells =
                [Span::styled(name, bold(name_colour)), Span::styled(remark, remark_colour)];
            rows.push(Row::new(cells).bottom_margin(pitch as u16 - 1));
        }
        draw_with_pointer(canvas, area, Table::new(rows, [length(longest + 3), Fill(1)]), selected);
    }

    fn draw_big<'a>(
        self,
        canvas: &mut Canvas,
        area: Area,
        entries: impl Iterator<Item = (usize, (&'a str, &'a str))>,
        Spacing { size, longest, pitch }: Spacing,
    ) {
        for (slot, (index, (name, remark))) in (0..).zip(entries) {
            let line = Area::new(area.corner().moved(0, slot * pitch), area.width, size.rows(1));
            let (name_colour, remark_colour) = self.colours(index, canvas.theme);
            canvas.button(line, Key::Item(index));
            canvas.within(line, |canvas| {
                if index == self.selected {
                    let corner = at(line.x, line.y * 2);
                    lettering::arrow(canvas, corner, 7, Direction::Right, name_colour);
                }
                let start = line.corner().moved(size.columns(2) + size.margin(), 0);
                lettering::big(canvas, start, name, name_colour);
                let beside = start.moved(size.columns(longest) + 3, line.height / 2);
                canvas.text(beside, remark, remark_colour);
            });
        }
    }

    /// For an entry's name, and for its remark.
    fn colours(self, index: usize, theme: &Theme) -> (Color, Color) {
        if index == self.selected { (theme.accent, theme.text) } else { (theme.text, theme.muted) }
    }
}

/// A table with a pointer before its selected row, and a coloured bar behind that row.
pub(crate) fn draw_with_pointer(
    canvas: &mut Canvas,
    area: Area,
    table: Table,
    selected: Option<usize>,
) {
    let table = table
        .highlight_spacing(HighlightSpacing::Always)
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
