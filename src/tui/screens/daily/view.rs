//! The calendar's screen: the month, and beside it the chosen day.

use super::DailyScreen;
use super::month::{Month, mark};
use crate::puzzle::words::{clock, count};
use crate::store::Daily;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::keys::Key;
use crate::tui::screen::{Context, Go, Heading, View};
use crate::tui::widgets::board::{Board, Look};
use crate::tui::widgets::text_column::TextColumn;

impl DailyScreen {
    fn draw_day(&self, canvas: &mut Canvas, area: Area, context: &Context) {
        let theme = canvas.theme;
        let mut column = TextColumn::new(canvas, area, context);
        let is_today = self.date == context.clock.today();
        let name = if is_today { "Today".into() } else { self.date.strftime("%A %-d").to_string() };
        column.one_line_heading(&name, theme.accent);
        column.gap();
        let mut area = column.area;
        for (index, daily) in Daily::all_on(self.date).into_iter().enumerate() {
            let line = area.take_top(1);
            let is_chosen = index == self.chosen;
            if is_chosen {
                canvas.fill(line, theme.bar);
                canvas.put(line.corner(), '▸', bold(theme.accent));
            }
            let name = format!("{:7}{:5}", daily.grade, self.levels[index].puzzle.size());
            let colour = if is_chosen { theme.accent } else { theme.text };
            let next = canvas.text(line.corner().moved(2, 0), &name, bold(colour));
            let state = match self.calendar.best(daily) {
                Some(solve) => Some(clock(solve.time())),
                None => self.calendar.is_begun(daily).then(|| "begun".into()),
            };
            if let Some(state) = state {
                let (symbol, colour) = mark(&self.calendar, daily, theme);
                canvas.text(next, &format!("{symbol} {state}"), colour);
            }
            canvas.button(line, Key::Item(index));
        }
        area.take_top(1);
        let puzzle = &self.levels[self.chosen].puzzle;
        Board::whole(puzzle.size(), area).draw(canvas, puzzle, &Look::of_clues(puzzle));
        canvas.button(area, Key::Enter);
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
        Heading::new("Daily puzzle", streaks, "★ alone  ✓ with help")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let today = context.clock.today();
        let last_open_day = self.last_open_day(today);
        let mut area = context.area.inset(1, 0);
        let month = area.take_left(area.width * 11 / 20);
        Month { calendar: &self.calendar, chosen: self.date, today, last_open_day }
            .draw(canvas, month);
        area.take_left(2);
        area.take_top(1);
        canvas.within(area, |canvas| self.draw_day(canvas, area, context));
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if !std::mem::replace(&mut self.is_current, true) {
            self.job = context.read_calendar();
        }
        if let Some(calendar) = self.job.take_result() {
            self.calendar = calendar;
            if self.calendar.best(self.daily()).is_some() {
                self.choose_first_unsolved();
            }
        }
        Go::Stay
    }

    fn leave(&mut self, _: &mut Context) {
        self.is_current = false;
    }
}
