//! A run of cases that get harder. Each teaches one thing to watch for.

use super::attempt::Introduction;
use crate::proof::{Case, Protocol};
use crate::tui::canvas::Canvas;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::menu::{Entry, Menu};

fn is_solved(case: &Case, context: &Context) -> bool {
    context.settings.solved_cases.iter().any(|id| id == case.id)
}

/// The list of the cases.
pub(in crate::tui) struct Cases {
    menu: Menu,
}

impl Cases {
    pub fn new(context: &Context) -> Self {
        let unsolved = Protocol::all_cases().iter().position(|(_, case)| !is_solved(case, context));
        Self { menu: Menu { selected: unsolved.unwrap_or(0) } }
    }
}

impl Screen for Cases {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Menu::commands((), "open")
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        let chosen = self.menu.press(key, Protocol::all_cases().len());
        chosen.and_then(|index| Introduction::to(index, context)).map_or(Go::Stay, Go::open)
    }
}

impl View for Cases {
    fn heading(&self, context: &Context) -> Heading {
        let cases = Protocol::all_cases();
        let solved = cases.iter().filter(|(_, case)| is_solved(case, context)).count();
        let status = format!("{solved} of {} solved", cases.len());
        Heading::with_remark("Cases", "Learn her tricks, one by one", status)
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let entry = |(number, (protocol, case)): (usize, (Protocol, &Case))| -> Entry {
            let sign = if is_solved(case, context) { "✓ solved" } else { "" };
            (format!("{number}. {}", case.title), format!("{:5}  {sign:8}", protocol.about().id))
        };
        let entries: Vec<Entry> = (1..).zip(Protocol::all_cases()).map(entry).collect();
        self.menu.draw_centred(canvas, context.area, context.text_size(), &entries);
    }
}
