//! The home screen.

mod banner;

use super::canvas::Canvas;
use super::keys::{Command, Key};
use super::new_puzzle::NewPuzzle;
use super::play::Play;
use super::proofs;
use super::rules::Rules;
use super::screen::{Context, Go, Heading, Screen, View};
use super::widgets::menu::Menu;
use crate::store;

#[derive(Default)]
pub(super) struct Home {
    menu: Menu,
}

const ENTRIES: [(&str, &str); 4] = [
    ("Play", "Fill in the grid"),
    ("New puzzle", "Any size and grade"),
    ("Prove it", "Verify a proof made of cards"),
    ("Rules", "One rule, one example"),
];

impl Screen for Home {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Menu::commands((), "open")
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        match self.menu.press(key, ENTRIES.len()) {
            Some(0) => Go::open(Play::new(store::paper())),
            Some(1) => Go::open(NewPuzzle::new(context)),
            Some(2) => Go::open(proofs::menu()),
            Some(_) => Go::open(Rules::new()),
            None => Go::Stay,
        }
    }
}

impl View for Home {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Zeiger", "", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let area = banner::draw(canvas, context.area, ENTRIES.len() as i32);
        self.menu.draw(
            canvas,
            area,
            context.area.is_grand(),
            &ENTRIES.map(|(a, b)| (a.into(), b.into())),
        );
    }
}
