//! The player's solves, times, streaks and hints.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Row, Table};

use crate::store::{History, Statistics, TableRow};
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::{Area, at, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::course::Course;
use crate::tui::screens::wait::Wait;
use crate::tui::widgets::lettering::Font;
use crate::tui::widgets::menu::{Menu, draw_scroll_signs};

/// A narrow table has no room for the median.
const NARROW_COLUMNS: [u16; 6] = [6, 7, 8, 7, 8, 0];

struct StatisticsScreen {
    statistics: Statistics,
    table: Vec<TableRow>,
    /// The table's first row in view.
    scroll: Menu,
}

#[derive(Clone, Copy)]
enum Action {
    Scroll,
    OpenCourse,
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

/// A bar whose length is `share` (0 to 1) of `columns`.
fn bar(columns: i32, share: f32, colour: Color) -> Line<'static> {
    Line::from(Span::styled("■".repeat((columns as f32 * share).ceil() as usize), colour))
}

/// A row of the table, whose last cell comes after a gap.
fn table_row<'a>(cells: impl IntoIterator<Item = &'a str>, last: Line<'a>) -> Row<'a> {
    let aligned = cells.into_iter().zip(TableRow::COLUMNS).map(|(cell, column)| {
        if column.is_number { Line::from(cell).right_aligned() } else { Line::from(cell) }
    });
    Row::new(aligned.chain([Line::default(), last]))
}

impl StatisticsScreen {
    fn layout(&self, context: &Context) -> Panels {
        let side = if context.area.is_narrow() { 1 } else { 2 };
        let area = context.area.inset(side, 0).centred(130, self.table.len() as i32 + 22);
        let is_tall = area.height >= 28 && !area.is_narrow();
        let summary_rows = wrap(&self.statistics.summary().join("\n"), area.width).len() as i32 + 1;
        let rows = [Length(1), Length(if is_tall { 6 } else { 0 }), length(summary_rows), Fill(1)];
        let [_, figures, summary, lists] = area.layout(&Layout::vertical(rows));
        let techniques = self.statistics.hints.len().min(if is_tall { 5 } else { 3 }) as i32;
        let hint_rows = if techniques > 0 { techniques + 2 } else { 0 };
        let table_rows = (lists.height - hint_rows).min(self.table.len() as i32 + 1);
        let [table, hints] = lists.layout(&Layout::vertical([length(table_rows), Fill(1)]));
        Panels { figures, summary, table, hints }
    }

    fn draw_figures(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        let Statistics { solves, without_help, streak, longest_streak, .. } = self.statistics;
        let figures = [
            (solves, "solved", theme.entry),
            (without_help, "without help", theme.good),
            (streak, "streak", theme.accent),
            (longest_streak, "longest streak", theme.accent),
        ];
        let places: [Area; 4] = area.layout(&Layout::horizontal([length(area.width / 4); 4]));
        for (place, (figure, name, colour)) in places.into_iter().zip(figures) {
            let [place, below] = place.layout(&Layout::vertical([Fill(1), Length(2)]));
            canvas.centred(below, name, theme.muted);
            let text = figure.to_string();
            let pixels = Area::new(at(place.x, place.y * 2), place.width, place.height * 2);
            let fits = |font: &Font| {
                font.size(&text).0 < pixels.width && font.size(&text).1 <= pixels.height
            };
            match [Font::Large(1), Font::Small].into_iter().find(fits) {
                Some(font) if !theme.is_ascii => font.write(canvas, pixels, &text, colour),
                _ => canvas.centred(place.row(place.height - 1), &text, bold(colour)),
            }
        }
    }

    fn draw_table(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        let [_, body] = area.layout(&Layout::vertical([Length(1), Fill(1)]));
        let hidden = self.table.len().saturating_sub(body.height as usize);
        let first = self.scroll.selected.min(hidden);
        let mut widths = TableRow::COLUMNS.map(|column| column.width);
        if area.is_narrow() {
            widths = NARROW_COLUMNS;
        }
        let bar_room = area.width - i32::from(widths.iter().sum::<u16>()) - 4;
        let rows = self.table[first..].iter().map(|row| {
            let bar =
                bar(bar_room, row.share, if row.is_helped { theme.entry } else { theme.good });
            table_row(row.cells.iter().map(String::as_str), bar)
        });
        let header = table_row(TableRow::COLUMNS.map(|column| column.name), Line::default());
        let table = Table::new(rows, widths.map(Length).into_iter().chain([Length(2), Fill(1)]));
        canvas.render(table.header(header.style(bold(theme.accent))).column_spacing(0), area);
        draw_scroll_signs(canvas, body, first > 0, first < hidden);
    }

    fn draw_hints(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        let Some(most) = self.statistics.hints.first() else { return };
        let [_, mut title, list] = area.layout(&Layout::vertical([Length(1), Length(1), Fill(1)]));
        canvas.paragraph(&mut title, "Where you took hints", bold(theme.accent));
        let rows = self.statistics.hints.iter().take(8).map(|count| {
            let share = count.hints as f32 / most.hints as f32;
            Row::new([
                Line::from(count.technique.name()),
                Line::from(count.hints.to_string()).right_aligned(),
                bar((list.width - 24) / 2, share, theme.trial),
            ])
        });
        canvas.render(Table::new(rows, [Length(16), Length(5), Fill(1)]).column_spacing(2), list);
    }
}

impl Screen for StatisticsScreen {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let scroll = Command::group(Action::Scroll, "↑ ↓", Menu::is_moved_by, "Scroll the table");
        let help = "Open the course, at the technique that it suggests";
        let course = Command::letter(Action::OpenCourse, 'g', help).footer("course");
        vec![scroll.footer("scroll"), Command::pan(Action::Scroll), course]
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        if let Action::OpenCourse = action {
            return Go::open(Course::default());
        }
        let in_view = (self.layout(context).table.height - 1).max(1) as usize;
        self.scroll
            .press(key.pan().map_or(key, Key::Arrow), self.table.len().saturating_sub(in_view) + 1);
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
