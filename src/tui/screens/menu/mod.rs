//! A screen that is only a menu. For a list inside another screen, use `widgets/menu.rs`.

use crate::tui::canvas::Canvas;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::menu::{Entry, Menu};

/// A name, the remark beside it, and the function that opens its screen.
pub(in crate::tui) type Choice = (&'static str, &'static str, fn(&mut Context) -> Go);

pub(in crate::tui) struct MenuScreen {
    name: &'static str,
    subject: &'static str,
    entries: Vec<Entry>,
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
        Heading::with_remark(self.name, self.subject, "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        self.menu.draw_centred(canvas, context.area, context.text_size(), &self.entries);
    }
}
