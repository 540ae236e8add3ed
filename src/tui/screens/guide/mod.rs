//! The guide to the techniques: a page for each, with an example, and drills.

mod drill;
mod page;

pub(in crate::tui) use page::{TechniquePage, idea};

use crate::solve::Technique;
use crate::tui::screen::Go;
use crate::tui::screens::menu::MenuScreen;

pub(in crate::tui) fn techniques() -> MenuScreen {
    let entries =
        Technique::ALL.map(|technique| (technique.title(), technique.grade().to_string()));
    MenuScreen::new(("Techniques", "From the easiest to the hardest"), entries, |index, context| {
        Go::open(TechniquePage::new(Technique::ALL[index], context))
    })
}
