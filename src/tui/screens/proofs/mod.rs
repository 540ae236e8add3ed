//! The "Prove it" menu: learn, verify, and look behind the scenes.

mod entries;

use crate::tui::canvas::{Canvas, width};
use crate::tui::geometry::TextSize::{self, Big, Plain};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::menu::Choice;
use crate::tui::widgets::lettering;
use crate::tui::widgets::menu::{Menu, Spacing};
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
        Heading::new("Prove it", "Convince someone, and give nothing away", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let longest = all_entries().map(|entry| width(entry.0)).max().unwrap_or(0);
        let remarks = all_entries().map(|entry| width(entry.1)).max().unwrap_or(0);
        let titles = GROUPS.iter().map(|(title, _)| width(title)).max().unwrap_or(0);
        let room_for = |(title_size, size, gap): (TextSize, TextSize, i32)| {
            let spacing = Spacing { size, longest, pitch: size.rows(1) + gap };
            let title_rows = GROUPS.len() as i32 * (title_size.rows(1) + 1) - 1;
            let height = title_rows + all_entries().count() as i32 * spacing.pitch;
            let width =
                (size.columns(longest + 2) + remarks + 5).max(title_size.columns(titles + 1));
            (title_size, spacing, width, height)
        };
        // The sizes of the titles and of the names, and the gap between entries: the best first.
        let choices = match context.text_size() {
            Big => &[(Plain, Big, 0), (Big, Plain, 1), (Big, Plain, 0)][..],
            Plain => &[(Plain, Plain, 1)],
        };
        let fits = |&(.., width, height): &(TextSize, Spacing, i32, i32)| {
            width <= context.area.width && height <= context.area.height
        };
        let best = choices.iter().copied().map(room_for).find(fits);
        let (title_size, spacing, width, height) = best.unwrap_or(room_for((Plain, Plain, 0)));

        let mut area = context.area.centred(width, height);
        let mut first = 0;
        for (title, entries) in GROUPS {
            lettering::paragraph(canvas, &mut area, title_size, title, canvas.theme.entry);
            let rows = area.take_top(entries.len() as i32 * spacing.pitch);
            let named = entries.iter().map(|&(name, remark, _)| (name, remark));
            self.menu.draw_part(canvas, rows, (first..).zip(named), spacing);
            area.take_top(1);
            first += entries.len();
        }
    }
}
