//! The "Prove it" menu: learn, verify, and look behind the scenes.

mod entries;

use crate::tui::canvas::{Canvas, width};
use crate::tui::geometry::TextSize;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::lettering;
use crate::tui::widgets::menu::Menu;
use entries::{Entry, GROUPS};

#[derive(Default)]
pub(in crate::tui) struct Proofs {
    menu: Menu,
}

fn all_entries() -> impl Iterator<Item = &'static Entry> {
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
        Heading::new("Prove it", "Convince someone, and give nothing away", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (groups, count) = (GROUPS.len() as i32, all_entries().count() as i32);
        let height = |size: TextSize, pitch: i32| groups * (size.rows(1) + 1) - 1 + count * pitch;
        let fits = |size, pitch| height(size, pitch) <= context.area.height;
        let size = if fits(context.text_size(), 1) { context.text_size() } else { TextSize::Plain };
        let pitch = if fits(size, 2) { 2 } else { 1 };
        let names = all_entries().map(|entry| width(entry.0)).max().unwrap_or(0);
        let remarks = all_entries().map(|entry| width(entry.1)).max().unwrap_or(0);
        let titles = GROUPS.iter().map(|(title, _)| size.columns(width(title))).max().unwrap_or(0);
        let mut area =
            context.area.centred((names + remarks + 7).max(titles + 2), height(size, pitch));

        let mut first = 0;
        for (title, entries) in GROUPS {
            lettering::paragraph(canvas, &mut area, size, title, canvas.theme.entry);
            let rows = area.take_top(entries.len() as i32 * pitch);
            let named = entries.iter().map(|&(name, remark, _)| (name, remark));
            self.menu.draw_part(canvas, rows, (first..).zip(named), names, pitch);
            area.take_top(1);
            first += entries.len();
        }
    }
}
