//! The commands as big buttons, in the place of the footer.
//!
//! Going back, going on and the list of all commands always keep their places. So a player who taps
//! on and on never hits a button that has just appeared.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use super::button::{self, Button};
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::keys::{Command, Key, SPACE};
use crate::tui::window::BUTTON_ROWS;

/// The columns of the buttons at the two ends of a row.
const END_COLUMNS: u16 = 8;

/// Only the button for going on is wider, so that it stands out.
const WIDEST_OTHER: i32 = 16;

struct Buttons {
    back: Option<Button>,
    onward: Option<Button>,
    more: Option<Button>,
    /// The most wanted first.
    others: Vec<Button>,
    /// Whether the place for going on stays empty while there is no such button.
    keeps_onward_free: bool,
}

impl Buttons {
    fn of(commands: &[Command<()>]) -> Self {
        let mut others: Vec<Button> = commands.iter().filter_map(Button::of).collect();
        let mut take = |key: Key| {
            let index = others.iter().position(|button| button.key == key)?;
            Some(others.remove(index))
        };
        Self {
            back: take(Key::Escape),
            onward: take(SPACE).or_else(|| take(Key::Enter)),
            more: take(Key::Char('?')),
            keeps_onward_free: commands.iter().any(|command| command.matches(SPACE)),
            others,
        }
    }

    /// Takes as many of the others as fit.
    fn take_others(&mut self, columns: i32) -> Vec<Button> {
        let mut left = columns + 1;
        let fits = |button: &mut Button| {
            let fits = button.columns() <= left;
            left -= if fits { button.columns() } else { 0 };
            fits
        };
        self.others.extract_if(.., fits).collect()
    }
}

/// The middle of `row`, as far as these buttons may stretch.
fn room_for(others: &[Button], row: Area) -> Area {
    row.centred(others.iter().map(|button| button.columns().max(WIDEST_OTHER)).sum(), row.height)
}

pub(crate) fn below(canvas: &mut Canvas, mut area: Area, rows: i32, commands: &[Command<()>]) {
    let mut buttons = Buttons::of(commands);
    let ends = Layout::horizontal([Length(END_COLUMNS), Fill(1), Length(END_COLUMNS)]).spacing(1);
    let [back, mut middle, more] = area.take_bottom(BUTTON_ROWS).layout(&ends);
    let upper = match rows {
        1 => middle.take_left(middle.width * 3 / 4),
        _ => area.take_top(BUTTON_ROWS),
    };
    middle.take_left((rows == 1).into());
    let first = buttons.take_others(upper.width);
    button::draw_row(canvas, room_for(&first, upper), &first);

    let has_onward = buttons.onward.is_some();
    let mut rest = Vec::from_iter(buttons.onward.take());
    if !buttons.keeps_onward_free {
        let taken: i32 = rest.iter().map(Button::columns).sum();
        rest.extend(buttons.take_others(middle.width - taken));
    }
    button::draw_row(canvas, if has_onward { middle } else { room_for(&rest, middle) }, &rest);
    button::draw_row(canvas, back, buttons.back.as_slice());
    button::draw_row(canvas, more, buttons.more.as_slice());
}

pub(crate) fn beside(canvas: &mut Canvas, mut area: Area, commands: &[Command<()>]) {
    let mut buttons = Buttons::of(commands);
    area.take_left(1);
    area.take_top(1);
    let ends = Layout::horizontal([Fill(1), Fill(1)]).spacing(1);
    let [back, more] = area.take_top(BUTTON_ROWS).layout(&ends);
    button::draw_row(canvas, back, buttons.back.as_slice());
    button::draw_row(canvas, more, buttons.more.as_slice());
    if buttons.onward.is_some() || buttons.keeps_onward_free {
        button::draw_row(canvas, area.take_bottom(BUTTON_ROWS), buttons.onward.as_slice());
        area.take_bottom(1);
    }
    while area.height > BUTTON_ROWS {
        area.take_top(1);
        button::draw_row(canvas, area.take_top(BUTTON_ROWS), &buttons.take_others(area.width));
    }
}
