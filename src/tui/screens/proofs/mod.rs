//! The "Prove it" menu: learn, verify, and look behind the scenes.

mod entries;

use crate::tui::canvas::{Canvas, width};
use crate::tui::geometry::Area;
use crate::tui::geometry::TextSize::{self, Big, Plain};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::menu::Choice;
use crate::tui::widgets::lettering;
use crate::tui::widgets::menu::{Menu, Spacing, draw_scroll_signs};
use entries::GROUPS;

#[derive(Default)]
pub(in crate::tui) struct Proofs {
    menu: Menu,
}

fn all_entries() -> impl Iterator<Item = &'static Choice> {
    GROUPS.iter().flat_map(|&(_, entries)| entries)
}

impl Screen for Proofs {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Menu::commands((), "open")
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        let chosen = self.menu.press(key, all_entries().count());
        chosen.and_then(|index| all_entries().nth(index)).map_or(Go::Stay, |entry| entry.2(context))
    }
}

impl View for Proofs {
    fn heading(&self, _: &Context) -> Heading {
        Heading::with_remark("Prove it", "Convince someone, and give nothing away", "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let area = context.area.inset(context.area.is_narrow().into(), 0);
        let layout = ListLayout::best(area, context);
        let hidden = layout.height() - area.height;
        let usual = layout.row_of(self.menu.selected) - area.height / 2;
        let first_row = canvas.first_row(area, usual, hidden);
        let view = area.centred(
            layout.width().max(if area.is_narrow() { area.width } else { 0 }),
            layout.height(),
        );
        let mut list = Area { y: view.y - first_row, height: layout.height() + 1, ..view };
        let mut first = 0;
        canvas.within(view, |canvas| {
            for (title, entries) in GROUPS {
                lettering::paragraph(
                    canvas,
                    &mut list,
                    layout.title_size,
                    title,
                    canvas.theme.entry,
                );
                let rows = list.take_top(entries.len() as i32 * layout.spacing.pitch());
                let named = entries.iter().map(|&(name, remark, _)| (name, remark));
                self.menu.draw_part(canvas, rows, (first..).zip(named), layout.spacing);
                list.take_top(1);
                first += entries.len();
            }
        });
        draw_scroll_signs(canvas, view, first_row > 0, first_row < hidden);
    }
}

#[derive(Clone, Copy)]
struct ListLayout {
    title_size: TextSize,
    spacing: Spacing,
}

fn longest(text: fn(&Choice) -> &str) -> i32 {
    all_entries().map(|entry| width(text(entry))).max().unwrap_or(0)
}

impl ListLayout {
    fn best(area: Area, context: &Context) -> Self {
        let layout = |(title_size, size, gap)| {
            let spacing = Spacing {
                size,
                longest: longest(|entry| entry.0),
                is_stacked: area.is_narrow(),
                gap,
            };
            Self { title_size, spacing }
        };
        // The sizes of the titles and of the names, and the gap between entries: the best first.
        let choices = match context.text_size() {
            Big => &[(Plain, Big, 0), (Big, Plain, 1), (Big, Plain, 0)][..],
            Plain => &[(Plain, Plain, 1)],
        };
        let fits = |layout: &Self| layout.width() <= area.width && layout.height() <= area.height;
        let least_gap = i32::from(context.has_big_buttons && !area.is_narrow());
        choices.iter().copied().map(layout).find(fits).unwrap_or(layout((Plain, Plain, least_gap)))
    }

    fn width(self) -> i32 {
        let Spacing { size, longest: names, is_stacked, .. } = self.spacing;
        let titles = GROUPS.iter().map(|(title, _)| width(title)).max().unwrap_or(0);
        let beside = if is_stacked { 0 } else { size.columns(names + 2) + 3 };
        (beside + longest(|entry| entry.1) + 2).max(self.title_size.columns(titles + 1))
    }

    fn height(self) -> i32 {
        self.row_of(all_entries().count())
    }

    /// How many rows lie above an entry, if all the titles are counted among them.
    fn row_of(self, entry: usize) -> i32 {
        GROUPS.len() as i32 * (self.title_size.rows(1) + 1) - 1
            + entry as i32 * self.spacing.pitch()
    }
}
