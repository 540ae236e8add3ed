//! A list to choose from.

use super::lettering;
use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, TextSize, at};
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

    /// `choose` is answered by `Menu::press`.
    pub fn commands<Action: Clone>(choose: Action, word: &'static str) -> Vec<Command<Action>> {
        vec![
            Command::group(choose.clone(), "↑ ↓", Self::is_moved_by, "Move through the list")
                .footer("move"),
            Command::new(choose.clone(), &[Key::Enter, SPACE], "Choose").footer(word),
            Command::items(choose),
        ]
    }

    /// Gives the index of an entry when the key chooses one.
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

        for (slot, (index, (name, remark))) in
            (0..).zip(entries.iter().enumerate().skip(first).take(visible))
        {
            let line = Area::new(area.corner().moved(0, slot * pitch), area.width, rows);
            let is_selected = index == self.selected;
            let colour = if is_selected { theme.accent } else { theme.text };
            canvas.button(line, Key::Item(index));
            canvas.within(line, |canvas| {
                if is_selected && size == TextSize::Plain {
                    canvas.fill(line, theme.bar);
                    canvas.put(line.corner(), '▸', bold(colour));
                } else if is_selected {
                    lettering::arrow(canvas, at(line.x, line.y * 2), 7, Direction::Right, colour);
                }
                let start = line.corner().moved(size.columns(2) + size.margin(), 0);
                lettering::write(canvas, start, size, name, bold(colour));
                let beside = start.moved(size.columns(longest) + 3, rows / 2);
                canvas.text(beside, remark, if is_selected { theme.text } else { theme.muted });
            });
        }
        for (more, y, symbol) in
            [(first > 0, area.y, '▴'), (first + visible < entries.len(), area.bottom() - 1, '▾')]
        {
            if more {
                canvas.put(at(area.right() - 1, y), symbol, theme.muted);
            }
        }
    }
}
