//! A screen that is only a menu. For a list inside another screen, use `widgets/menu.rs`.

use crate::tui::canvas::{Canvas, width};
use crate::tui::geometry::TextSize;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::menu::Menu;

pub(in crate::tui) struct MenuScreen {
    name: &'static str,
    subject: &'static str,
    /// Each is a name and a remark.
    entries: Vec<(String, String)>,
    choose: fn(usize, &mut Context) -> Go,
    menu: Menu,
}

impl MenuScreen {
    pub fn new<A: Into<String>, B: Into<String>>(
        (name, subject): (&'static str, &'static str),
        entries: impl IntoIterator<Item = (A, B)>,
        choose: fn(usize, &mut Context) -> Go,
    ) -> Self {
        let entries =
            entries.into_iter().map(|(name, remark)| (name.into(), remark.into())).collect();
        Self { name, subject, entries, choose, menu: Menu::default() }
    }
}

impl Screen for MenuScreen {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Menu::commands((), "open")
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        self.menu
            .press(key, self.entries.len())
            .map_or(Go::Stay, |index| (self.choose)(index, context))
    }
}

impl View for MenuScreen {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new(self.name, self.subject, "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let size = context.text_size();
        let names = self.entries.iter().map(|entry| width(&entry.0)).max().unwrap_or(0);
        let remarks = self.entries.iter().map(|entry| width(&entry.1)).max().unwrap_or(0);
        let count = self.entries.len() as i32;
        let size = if size.rows(count) <= context.area.height { size } else { TextSize::Plain };
        let spaced = count * (size.rows(1) + 1) - 1;
        let height = if spaced <= context.area.height { spaced } else { size.rows(count) };
        let area = context.area.centred(size.columns(names + 2) + remarks + 5, height);
        self.menu.draw(canvas, area, size, &self.entries);
    }
}
