//! The player's solves, times, streaks and hints.

use std::sync::Arc;

use ratatui::style::Color;

use crate::solve::Technique;
use crate::store::{History, Statistics, TableRow};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::guide::TechniquePage;
use crate::tui::screens::wait::Wait;
use crate::tui::widgets::lettering::Font;
use crate::tui::widgets::menu::Menu;

struct StatisticsScreen {
    statistics: Statistics,
    table: Vec<TableRow>,
    /// The table's first row in view.
    scroll: Menu,
}

#[derive(Clone, Copy)]
enum Action {
    Scroll,
    Practise(Technique),
}

/// The parts of the screen, from the top.
struct Panels {
    figures: Area,
    summary: Area,
    table: Area,
    hints: Area,
}

pub(in crate::tui) fn open(context: &mut Context) -> Go {
    let storage = Arc::clone(&context.store.storage);
    let clock = Arc::clone(&context.clock);
    Go::open(Wait::new(
        context,
        "Reading your saved games",
        move |give_up| Statistics::of(&History::read(&*storage, give_up), &*clock, give_up),
        |statistics, _| {
            Go::replace(StatisticsScreen {
                table: statistics.table(),
                statistics,
                scroll: Menu::default(),
            })
        },
    ))
}

/// It fills `share` of the line.
fn bar(canvas: &mut Canvas, mut line: Area, share: f32, colour: Color) {
    canvas.pattern(line.take_left((line.width as f32 * share).ceil() as i32), '■', colour);
}

impl StatisticsScreen {
    fn layout(&self, context: &Context) -> Panels {
        let mut area = context.area.inset(2, 0).centred(130, self.table.len() as i32 + 22);
        let is_tall = area.height >= 28;
        area.take_top(1);
        let figures = area.take_top(if area.height >= 27 { 6 } else { 0 });
        let summary = area.take_top(self.statistics.summary().len() as i32 + 1);
        let techniques = self.statistics.hints.len().min(if is_tall { 5 } else { 3 }) as i32;
        let hint_rows = if techniques > 0 { techniques + 2 } else { 0 };
        let table = area.take_top((area.height - hint_rows).min(self.table.len() as i32 + 1));
        Panels { figures, summary, table, hints: area }
    }

    fn draw_figures(&self, canvas: &mut Canvas, mut area: Area) {
        let theme = canvas.theme;
        let Statistics { solves, without_help, streak, longest_streak, .. } = self.statistics;
        let figures = [
            (solves, "solved", theme.entry),
            (without_help, "without help", theme.good),
            (streak, "streak", theme.accent),
            (longest_streak, "longest streak", theme.accent),
        ];
        let figure_width = area.width / figures.len() as i32;
        area.take_bottom(1);
        for (figure, name, colour) in figures {
            let mut place = area.take_left(figure_width);
            canvas.centred(place.take_bottom(1), name, theme.muted);
            let text = figure.to_string();
            let pixels = Area::new(at(place.x, place.y * 2), place.width, place.height * 2);
            let fits = |font: &Font| {
                font.size(&text).0 < pixels.width && font.size(&text).1 <= pixels.height
            };
            match [Font::Large(1), Font::Small].into_iter().find(fits) {
                Some(font) if !theme.is_ascii => font.write(canvas, pixels, &text, colour),
                _ => canvas.centred(place.take_bottom(1), &text, bold(colour)),
            }
        }
    }

    fn draw_table(&self, canvas: &mut Canvas, mut area: Area) {
        let theme = canvas.theme;
        canvas.text(area.take_top(1).corner(), TableRow::HEADING, bold(theme.accent));
        let hidden = self.table.len().saturating_sub(area.height as usize);
        let first = self.scroll.selected.min(hidden);
        for (index, row) in (0..area.height).zip(&self.table[first..]) {
            let mut line = area.row(index);
            canvas.text(line.take_left(width(&row.text) + 2).corner(), &row.text, theme.text);
            line.take_right(2);
            bar(canvas, line, row.share, if row.is_helped { theme.entry } else { theme.good });
        }
        for (has_more, y, symbol) in
            [(first > 0, area.y, '▴'), (first < hidden, area.bottom() - 1, '▾')]
        {
            if has_more {
                canvas.put(at(area.right() - 1, y), symbol, theme.muted);
            }
        }
    }

    fn draw_hints(&self, canvas: &mut Canvas, mut area: Area) {
        let theme = canvas.theme;
        let Some(most) = self.statistics.hints.first() else { return };
        area.take_top(1);
        canvas.paragraph(&mut area, "Where you took hints", bold(theme.accent));
        for (index, count) in (0..area.height.min(8)).zip(&self.statistics.hints) {
            let mut line = area.row(index);
            let text = format!("{:18}{:5}", count.technique.name(), count.hints);
            canvas.text(line.take_left(width(&text) + 2).corner(), &text, theme.text);
            line.take_right(line.width / 2);
            bar(canvas, line, count.hints as f32 / most.hints as f32, theme.trial);
        }
    }
}

impl Screen for StatisticsScreen {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let scroll = Command::group(Action::Scroll, "↑ ↓", Menu::is_moved_by, "Scroll the table");
        let practise = self.statistics.hints.first().map(|most| {
            let help = "Open the guide at the technique that took most hints";
            Command::letter(Action::Practise(most.technique), 'g', help).footer("practise")
        });
        [scroll.footer("scroll")].into_iter().chain(practise).collect()
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        if let Action::Practise(technique) = action {
            return Go::open(TechniquePage::new(technique, context));
        }
        let in_view = (self.layout(context).table.height - 1).max(1) as usize;
        self.scroll.press(key, self.table.len().saturating_sub(in_view) + 1);
        Go::Stay
    }
}

impl View for StatisticsScreen {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Statistics", "", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Panels { figures, mut summary, table, hints } = self.layout(context);
        canvas.within(figures, |canvas| self.draw_figures(canvas, figures));
        canvas.paragraph(&mut summary, &self.statistics.summary().join("\n"), canvas.theme.text);
        if !self.table.is_empty() {
            self.draw_table(canvas, table);
        }
        self.draw_hints(canvas, hints);
    }
}
