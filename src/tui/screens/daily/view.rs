//! The calendar's screen: the month, and beside it the chosen day.

use std::time::Duration;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::text::Span;
use ratatui::widgets::{Row, Table};

use super::DailyScreen;
use super::month::{LEAST_ROWS, Month, mark};
use crate::puzzle::words::{clock, count};
use crate::store::Daily;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, length};
use crate::tui::keys::Key;
use crate::tui::screen::{BETWEEN_LOOKS_AT_THE_DATE, Context, Go, Heading, View};
use crate::tui::widgets::board::{Board, Look};
use crate::tui::widgets::menu::draw_with_pointer;
use crate::tui::widgets::text_column::TextColumn;

impl DailyScreen {
    fn draw_day(&self, canvas: &mut Canvas, area: Area, context: &Context) {
        let theme = canvas.theme;
        let mut column = TextColumn::new(canvas, area, context);
        let is_today = self.date == context.clock.today();
        let name = if is_today { "Today".into() } else { self.date.strftime("%A %-d").to_string() };
        column.one_line_heading(&name, theme.accent);
        column.gap();
        let pitch = 1 + u16::from(context.has_big_buttons);
        let [list, between, area] =
            column.area.layout(&Layout::vertical([Length(3 * pitch), Length(1), Fill(1)]));
        let row = |(index, daily): (usize, Daily)| {
            let ink = bold(if index == self.chosen { theme.accent } else { theme.text });
            let (symbol, colour) = mark(&self.calendar, daily, theme);
            let state = match self.calendar.best(daily) {
                Some(solve) => format!("{symbol} {}", clock(solve.time())),
                None if self.calendar.is_over(daily) => format!("{symbol} shown"),
                None if self.calendar.is_begun(daily) => format!("{symbol} begun"),
                None => String::new(),
            };
            let size = self.levels[index].puzzle.size();
            let names =
                [daily.grade.to_string(), size.to_string()].map(|name| Span::styled(name, ink));
            Row::new(names.into_iter().chain([Span::styled(state, colour)]))
                .bottom_margin(pitch - 1)
        };
        let rows = Daily::all_on(self.date).into_iter().enumerate().map(row);
        let table = Table::new(rows, [Length(7), Length(5), Fill(1)]);
        draw_with_pointer(canvas, list, table, Some(self.chosen));
        let mut rows = list;
        (0..3).for_each(|index| canvas.button(rows.take_top(pitch.into()), Key::Item(index)));
        let puzzle = &self.levels[self.chosen].puzzle;
        if area.height > puzzle.size().rows() as i32 {
            // The clock does not run here, so the puzzle stays hidden.
            let looks = match self.calendar.is_over(self.daily()) {
                true => Look::of_clues(puzzle),
                false => {
                    canvas.text(between.corner(), "Hidden until you play.", theme.muted);
                    Look::of_blanks(puzzle)
                }
            };
            Board::whole(puzzle.size(), area).draw(canvas, puzzle, &looks);
            canvas.button(area, Key::Enter);
        }
    }
}

impl View for DailyScreen {
    fn heading(&self, context: &Context) -> Heading {
        let streak = self.calendar.streak(context.clock.today());
        let streaks = format!(
            "Streak: {}. Longest: {}",
            count(streak, "day"),
            self.calendar.longest_streak()
        );
        match context.area.is_narrow() {
            true => Heading::new("Daily puzzle", "", format!("Streak: {}", count(streak, "day"))),
            false => Heading::new("Daily puzzle", streaks, "★ alone  ✓ with help"),
        }
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let today = context.clock.today();
        let last_open_day = self.last_open_day(today);
        let area = context.area.inset(1, 0);
        let [month, day] = if area.is_narrow() {
            // The day's puzzles come first. The month gets what they leave, if that is enough.
            let month_rows = if area.height >= LEAST_ROWS + 9 { LEAST_ROWS + 1 } else { 0 };
            let rows = Layout::vertical([Fill(1), length(month_rows)]);
            let [day, month] = area.layout(&rows.spacing(u16::from(area.height >= 30)));
            [month, day]
        } else {
            let columns = Layout::horizontal([length(area.width * 11 / 20), Fill(1)]);
            let [month, mut day] = area.layout(&columns.spacing(2));
            day.take_top(1);
            [month, day]
        };
        if !month.is_empty() {
            Month { calendar: &self.calendar, chosen: self.date, today, last_open_day }
                .draw(canvas, month);
        }
        canvas.within(day, |canvas| self.draw_day(canvas, day, context));
    }

    fn next_change(&self, _: &Context) -> Option<Duration> {
        Some(BETWEEN_LOOKS_AT_THE_DATE)
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        let day_before = std::mem::replace(&mut self.today, context.clock.today());
        if day_before != self.today && self.date == day_before {
            self.go_to(self.today, context);
        }
        if !std::mem::replace(&mut self.is_up_to_date, true) {
            self.job = context.read_calendar();
        }
        if let Some(calendar) = self.job.take_result() {
            self.calendar = calendar;
            if self.calendar.is_over(self.daily()) {
                self.choose_first_unsolved();
            }
        }
        Go::Stay
    }

    fn leave(&mut self, _: &mut Context) {
        self.is_up_to_date = false;
    }
}
