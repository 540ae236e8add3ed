//! A list of settings, each changed with left and right.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use super::menu::Menu;
use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, width};
use crate::tui::geometry::{Area, length};
use crate::tui::keys::{Command, Key, SPACE};
use crate::tui::screen::Context;

/// The most letters in a field's name and value together.
const LONGEST_LINE: i32 = 36;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Form {
    menu: Menu,
}

impl Form {
    /// All of these commands have the action `change`. For it, pass the key to [`Self::press`].
    pub fn commands<Action: Clone>(change: Action) -> Vec<Command<Action>> {
        let is_across = |key: Key| {
            key.direction().is_some() || matches!(key, SPACE | Key::Enter) || key.item().is_some()
        };
        vec![
            Command::group(change.clone(), "↑ ↓", Menu::is_moved_by, "Move through the list")
                .footer("move"),
            Command::group(change, "← →, Space, click", is_across, "Change the value")
                .footer("change"),
        ]
    }

    pub fn selected(self) -> usize {
        self.menu.selected
    }

    /// Gives the field to change, and which way: 1 or −1.
    pub fn press(&mut self, key: Key, fields: usize) -> Option<(usize, isize)> {
        match (key, key.direction()) {
            (_, Some(way @ (Direction::Left | Direction::Right))) => {
                Some((self.menu.selected, way.step().1 as isize))
            }
            (Key::RightItem(field), _) => {
                self.menu.press(Key::Item(field), fields).map(|field| (field, -1))
            }
            _ => self.menu.press(key, fields).map(|field| (field, 1)),
        }
    }

    /// In the middle of the screen. Each field is a name and its value, and `about` goes below.
    pub fn draw(
        self,
        canvas: &mut Canvas,
        context: &Context,
        fields: &[(&str, String)],
        about: &str,
        colour: ratatui::style::Color,
    ) {
        let size = context.text_size();
        let count = fields.len() as i32;
        let pitch = size.rows(1) + 1;
        // Without the gap, the chosen line's bar could touch the header's bar.
        let [_, room] = context.area.inset(1, 0).layout(&Layout::vertical([Length(1), Fill(1)]));
        let form = room.centred((size.columns(LONGEST_LINE) + 2).max(54), count * pitch + 4);
        let about_rows = (form.height - count * pitch).clamp(2 + i32::from(form.width < 54), 4);
        let [list, below] = form.layout(&Layout::vertical([Fill(1), length(about_rows)]));
        let names = fields.iter().map(|field| width(field.0)).max().unwrap_or(0) as usize;
        let line =
            |(name, value): &(&str, String)| (format!("{name:names$}  ◂ {value} ▸"), String::new());
        let lines: Vec<_> = fields.iter().map(line).collect();
        self.menu.draw(canvas, list, size, &lines);
        // A click on the ◂ goes the other way, as a right click does.
        let back =
            Area { x: list.x + size.columns(names as i32 + 1), width: size.columns(5), ..list };
        canvas.change_buttons(back, Key::by_right_click);
        canvas.paragraph(&mut { below }, about, colour);
    }
}

/// `index` moved by `by` places, wrapping at both ends of a list of this length.
pub(crate) fn index_in_ring(index: usize, by: isize, length: usize) -> usize {
    (index as isize + by).rem_euclid(length.max(1) as isize) as usize
}

/// The choice `by` places after `current`, wrapping at both ends.
pub(crate) fn cycled<T: Copy + PartialEq>(choices: &[T], current: T, by: isize) -> T {
    let index = choices.iter().position(|&choice| choice == current).unwrap_or(0);
    choices[index_in_ring(index, by, choices.len())]
}

pub(crate) fn on_or_off(is_on: bool) -> String {
    String::from(if is_on { "on" } else { "off" })
}
