//! A list to choose from, by keys or by clicks. A screen keeps a [`Menu`] in a field, and calls its
//! `commands`, `press` and `draw`. `screens/menu` is a small example.

use ratatui::layout::Constraint::Fill;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span, Text};
use ratatui::widgets::{HighlightSpacing, Row, Table, TableState};

use super::lettering;
use crate::puzzle::Direction;
use crate::puzzle::words::excerpt;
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
    /// Each remark stands under its name, for lack of room beside it.
    pub is_stacked: bool,
    /// The rows between two entries.
    pub gap: i32,
}

impl Spacing {
    /// The spacing for these entries, with gaps if `area` has room for them.
    pub fn of(canvas: &Canvas, area: Area, wanted: TextSize, entries: &[Entry]) -> Self {
        let count = entries.len() as i32;
        let longest = entries.iter().map(|entry| width(&entry.0)).max().unwrap_or(0);
        let remarks = entries.iter().map(|entry| width(&entry.1)).max().unwrap_or(0);
        let fits = area.height >= wanted.rows(count) && area.width >= wanted.columns(longest + 2);
        let size = if fits { wanted } else { TextSize::Plain };
        let is_stacked = size == TextSize::Plain && longest + remarks + 5 > area.width;
        let tight = Self { size, longest, is_stacked, gap: 0 };
        let spaced = Self { gap: 1, ..tight };
        let is_too_tight =
            canvas.has_big_buttons && (!is_stacked || tight.rows(count) > area.height);
        if spaced.rows(count) <= area.height || is_too_tight { spaced } else { tight }
    }

    fn entry_rows(self) -> i32 {
        self.size.rows(1) + i32::from(self.is_stacked)
    }

    /// From one entry to the next.
    pub fn pitch(self) -> i32 {
        self.entry_rows() + self.gap
    }

    pub fn rows(self, entries: i32) -> i32 {
        entries * self.pitch() - self.gap
    }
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
        let area = area.inset(area.is_narrow().into(), 0);
        let spacing = Spacing::of(canvas, area, size, entries);
        let remarks = entries.iter().map(|entry| width(&entry.1)).max().unwrap_or(0);
        let width = match area.is_narrow() {
            true => area.width,
            false => spacing.size.columns(spacing.longest + 2) + remarks + 5,
        };
        self.draw(canvas, area.centred(width, spacing.rows(entries.len() as i32)), size, entries);
    }

    /// Names have the size `wanted` if there is room.
    /// A click on an entry gives `Key::Item(index)`, so a screen can have only one such list at a
    /// time.
    pub fn draw(self, canvas: &mut Canvas, area: Area, wanted: TextSize, entries: &[Entry]) {
        let spacing = Spacing::of(canvas, area, wanted, entries);
        let pitch = spacing.pitch();
        let visible = ((area.height + spacing.gap) / pitch).max(1);
        let hidden = entries.len() as i32 - visible;
        let usual = self.selected as i32 - visible / 2;
        let first = canvas.first_row(area, usual * pitch, hidden * pitch) / pitch;

        let in_view = entries.iter().enumerate().skip(first as usize).take(visible as usize);
        let in_view = in_view.map(|(index, (name, remark))| (index, (&**name, &**remark)));
        self.draw_part(canvas, area, in_view, spacing);
        draw_scroll_signs(canvas, area, first > 0, first < hidden);
    }

    /// Draws some of the entries, each with its index. Those that have scrolled off the canvas are
    /// left out.
    pub fn draw_part<'a>(
        self,
        canvas: &mut Canvas,
        mut area: Area,
        entries: impl Iterator<Item = (usize, (&'a str, &'a str))>,
        spacing: Spacing,
    ) {
        if spacing.size == TextSize::Big {
            return self.draw_big(canvas, area, entries, spacing);
        }
        for (index, (name, remark)) in entries {
            let place = Area { height: spacing.entry_rows(), ..area };
            area.take_top(spacing.pitch());
            if place.overlap(canvas.area()) != place {
                continue;
            }
            let reach = if canvas.has_big_buttons { spacing.pitch() } else { place.height };
            canvas.button(Area { height: reach, ..place }, Key::Item(index));
            if index == self.selected {
                canvas.announce(place, &format!("{name}. {remark}"));
            }
            let (name_colour, remark_colour) = self.colours(index, canvas.theme);
            let remark = excerpt(remark, (place.width - 2).max(1) as usize);
            let lines =
                [Line::styled(name, bold(name_colour)), Line::styled(remark, remark_colour)];
            let table = match spacing.is_stacked {
                true => Table::new([Row::new([Text::from_iter(lines)]).height(2)], [Fill(1)]),
                false => Table::new([Row::new(lines)], [length(spacing.longest + 3), Fill(1)]),
            };
            draw_with_pointer(canvas, place, table, (index == self.selected).then_some(0));
        }
    }

    fn draw_big<'a>(
        self,
        canvas: &mut Canvas,
        area: Area,
        entries: impl Iterator<Item = (usize, (&'a str, &'a str))>,
        spacing: Spacing,
    ) {
        let (Spacing { size, longest, .. }, pitch) = (spacing, spacing.pitch());
        for (slot, (index, (name, remark))) in (0..).zip(entries) {
            let line = Area::new(area.corner().moved(0, slot * pitch), area.width, size.rows(1));
            let (name_colour, remark_colour) = self.colours(index, canvas.theme);
            canvas.button(line, Key::Item(index));
            canvas.within(line, |canvas| {
                if index == self.selected {
                    canvas.announce(line, &format!("{name}. {remark}"));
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
            canvas.put(at(area.right() - 1, y), sign, bold(canvas.theme.accent));
        }
    }
}
