//! Texts and lists that are longer than their room.
//!
//! The app keeps one number for how far the player has scrolled, so a screen needs no state for it.
//! A screen can have only one thing that scrolls.

use super::{Canvas, bold, width};
use crate::tui::geometry::{Area, at};
use crate::tui::keys::Key;

/// Shows the next page of what scrolls, and after the last page the first.
pub(crate) const READ_ON: Key = Key::Char('/');

/// Something in a frame that scrolls.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scroller {
    pub area: Area,
    /// The rows that lie out of view before the player has scrolled.
    rows_above: i32,
    rows_below: i32,
}

impl Scroller {
    pub fn limited(self, scroll: i32) -> i32 {
        scroll.clamp(-self.rows_above, self.rows_below)
    }

    pub fn next_page(self, scroll: i32) -> i32 {
        match scroll >= self.rows_below {
            true => -self.rows_above,
            false => self.limited(scroll + (self.area.height - 2).max(1)),
        }
    }
}

impl Canvas<'_> {
    /// What is drawn from now on lies in front, and is scrolled by so many rows.
    pub fn start_layer(&mut self, scroll: i32) {
        self.scroll = scroll;
        self.scroller = None;
    }

    pub fn scroller(&self) -> Option<Scroller> {
        self.scroller
    }

    /// Lets the player scroll `area`, which has `hidden` rows too few. Gives the first row to show,
    /// which is `usual` until the player scrolls.
    pub fn first_row(&mut self, area: Area, usual: i32, hidden: i32) -> i32 {
        if hidden <= 0 {
            return 0;
        }
        let usual = usual.clamp(0, hidden);
        let scroller = Scroller { area, rows_above: usual, rows_below: hidden - usual };
        self.scroller = Some(scroller);
        usual + scroller.limited(self.scroll)
    }

    /// Cuts the rows for a line of text off the top of `area`. `None` if they are not there.
    pub fn take_rows(&mut self, area: &mut Area, rows: i32, line: &str) -> Option<Area> {
        let taken = area.take_top(rows);
        if taken.height < rows {
            self.lost_rows += rows - taken.height;
            self.note_lost(line);
        }
        (taken.height == rows).then_some(taken)
    }

    /// Calls `draw` with `area`. If paragraphs find no room there, it gets a taller area, which the
    /// player can scroll.
    pub fn scrolling(&mut self, area: Area, draw: impl Fn(&mut Self, Area)) {
        let mut tall = area;
        // Gaps between paragraphs take rows too, and are not counted as lost.
        for _ in 0..8 {
            match self.rows_lost_by(|canvas| draw(canvas, tall)) {
                0 => break,
                lost => tall.height += lost,
            }
        }
        if tall == area || area.height < 2 {
            return draw(self, area);
        }
        let mut view = area;
        let sign = view.take_bottom(1);
        let hidden = tall.height - view.height;
        tall.y -= self.first_row(area, 0, hidden);
        self.within(view, |canvas| draw(canvas, tall));
        self.draw_read_on(sign, tall.bottom() > view.bottom());
    }

    /// Tries `draw` out, and leaves no trace of it.
    fn rows_lost_by(&mut self, draw: impl FnOnce(&mut Self)) -> i32 {
        let (lost_before, reading) = (self.lost_rows, self.reading.take());
        self.within(Area::default(), draw);
        self.reading = reading;
        std::mem::replace(&mut self.lost_rows, lost_before) - lost_before
    }

    /// The line under something that scrolls.
    pub fn draw_read_on(&mut self, line: Area, has_more: bool) {
        let words = if has_more { "▾ / read on" } else { "▴ / to the top" };
        self.fill(line, self.theme.bar);
        self.text(at(line.right() - width(words), line.y), words, bold(self.theme.accent));
        self.button(line, READ_ON);
    }
}
