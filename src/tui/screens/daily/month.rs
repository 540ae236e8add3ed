//! One month of the calendar. Under each day is a mark for each of its three puzzles.

use jiff::ToSpan;
use jiff::civil::Date;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;

use crate::puzzle::Cell;
use crate::store::{Calendar, Daily};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at, length};
use crate::tui::keys::Key;
use crate::tui::theme::Theme;
use crate::tui::widgets::lettering::Font;

/// The days of a month lie in at most this many weeks.
const WEEKS: i32 = 6;

/// For the title, the names of the days, and two for each week.
pub(super) const LEAST_ROWS: i32 = 2 + 2 * WEEKS;

pub(super) struct Month<'a> {
    pub calendar: &'a Calendar,
    pub chosen: Date,
    pub today: Date,
    pub last_open_day: Date,
}

/// The empty places before the first day, in a week that starts on Monday.
fn lead(month: Date) -> usize {
    month.first_of_month().weekday().to_monday_zero_offset() as usize
}

/// The date at a row and column of the calendar. `month` is any day of the month shown.
pub(super) fn date_at(month: Date, place: Cell) -> Date {
    let days = (7 * place.row() + place.column()) as i32 - lead(month) as i32;
    month.first_of_month().saturating_add(days.days())
}

pub(super) fn mark(calendar: &Calendar, daily: Daily, theme: &Theme) -> (char, Color) {
    match calendar.best(daily) {
        Some(solve) if solve.helped => ('✓', theme.good),
        Some(_) => ('★', theme.accent),
        None if calendar.is_over(daily) => ('×', theme.muted),
        None if calendar.is_begun(daily) => ('○', theme.entry),
        None => ('·', theme.muted),
    }
}

impl Month<'_> {
    pub fn draw(&self, canvas: &mut Canvas, room: Area) {
        let theme = canvas.theme;
        let day_width = room.width / 7;
        let day_height = ((room.height - 2) / WEEKS).min(day_width / 2).max(2);
        let month = room.centred(7 * day_width, WEEKS * day_height + 2);
        let [top, names, weeks] = month.layout(&Layout::vertical([Length(1), Length(1), Fill(1)]));
        let [earlier, title, later] =
            top.centred(30, 1).layout(&Layout::horizontal([Length(7), Fill(1), Length(7)]));
        for (end, symbol, key) in [(earlier, "◂", Key::PageUp), (later, "▸", Key::PageDown)] {
            canvas.centred(end, symbol, theme.muted);
            canvas.button(end.joined(end.row(1)), key);
        }
        canvas.centred(title, &self.chosen.strftime("%B %Y").to_string(), bold(theme.accent));
        let names: [Area; 7] =
            names.layout(&Layout::horizontal([length(day_width - 1); 7]).spacing(1));
        for (place, name) in
            names.into_iter().zip(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"])
        {
            canvas.centred(place, name, theme.muted);
        }

        let days = self.chosen.first_of_month().series(1.day());
        for (index, date) in
            (lead(self.chosen)..).zip(days.take(self.chosen.days_in_month() as usize))
        {
            let place = Cell::new(index / 7, index % 7);
            let corner = weeks
                .corner()
                .moved(place.column() as i32 * day_width, place.row() as i32 * day_height);
            let tile = Area::new(corner, day_width - 1, day_height - i32::from(day_height > 2));
            self.draw_day(canvas, tile, date);
            canvas.button(Area::new(corner, day_width, day_height), Key::Cell(place));
        }
    }

    fn draw_day(&self, canvas: &mut Canvas, tile: Area, date: Date) {
        let theme = canvas.theme;
        let is_open = date <= self.last_open_day;
        let background = match date {
            _ if date == self.chosen => theme.cursor,
            _ if self.calendar.solved_on(date) > 0 => theme.clue_cell,
            _ if is_open => theme.cell,
            _ => theme.background,
        };
        canvas.fill(tile, background);
        let colour = match date {
            _ if date == self.today => theme.accent,
            _ if self.calendar.solved_on(date) > 0 => theme.good,
            _ if is_open => theme.text,
            _ => theme.line,
        };
        let [top, foot] = tile.layout(&Layout::vertical([Fill(1), Length(1)]));
        draw_number(canvas, top, &date.day().to_string(), colour);
        if is_open {
            // Without tints, only a gap separates one day's marks from the next day's.
            let pitch = if tile.width >= if theme.needs_marks { 7 } else { 5 } { 2 } else { 1 };
            let first = foot.centred(2 * pitch + 1, 1).corner();
            for (index, daily) in (0..).zip(Daily::all_on(date)) {
                let (symbol, colour) = mark(self.calendar, daily, theme);
                canvas.put(first.moved(index * pitch, 0), symbol, colour);
            }
        }
        if date == self.chosen && theme.is_colourless {
            canvas.highlight(tile, background);
        }
    }
}

/// In the largest digits that fit.
fn draw_number(canvas: &mut Canvas, area: Area, number: &str, colour: Color) {
    let pixels = Area::new(at(area.x, area.y * 2), area.width, area.height * 2);
    let fits =
        |font: &Font| font.size("28").0 < pixels.width && font.size("28").1 + 1 < pixels.height;
    match [Font::Large(1), Font::Small].into_iter().find(fits) {
        Some(font) if canvas.theme.can_paint() => font.write(canvas, pixels, number, colour),
        _ => canvas.centred(area.centred(width(number), 1), number, bold(colour)),
    }
}
