//! The spotlight: it lights every cell that holds one number, or can still hold it.

use super::Play;
use crate::puzzle::{Grid, Number, NumberSet};
use crate::tui::screen::Context;
use crate::tui::widgets::board::{Content, Likeness, Look, NumberKind, Tint};

impl Play {
    /// Goes on to the next number that some cell can hold, and ends after the highest. It begins
    /// with the cursor's number, if there is one.
    pub(super) fn move_spotlight(&mut self, context: &Context) {
        let open = self.open_numbers(context);
        let anywhere = open.values().iter().fold(NumberSet::EMPTY, |all, &numbers| all | numbers);
        self.spotlight = match self.spotlight {
            None => self.game().numbers()[self.save.cursor].or(anywhere.lowest()),
            Some(lit) => anywhere.iter().find(|&number| number > lit),
        };
    }

    /// What each empty cell can be, as far as the player knows: its notes, if it has any.
    fn open_numbers(&self, context: &Context) -> Grid<NumberSet> {
        let puzzle = self.game().puzzle();
        let numbers = self.game().numbers();
        let notes = self.shown_notes(context);
        Grid::from_fn(puzzle.size(), |cell| match notes[cell] {
            _ if numbers[cell].is_some() => NumberSet::EMPTY,
            NumberSet::EMPTY if self.shows_conclusions(context) => {
                puzzle.sight(cell, &numbers).allows()
            }
            NumberSet::EMPTY => puzzle.reach(cell),
            notes => notes,
        })
    }

    pub(super) fn show_spotlight(&self, lit: Number, looks: &mut Grid<Look>, context: &Context) {
        let numbers = self.game().numbers();
        for (cell, open) in self.open_numbers(context).iter() {
            let look = &mut looks[cell];
            if numbers[cell] == Some(lit) {
                look.likeness = Likeness::Equal;
            } else if open.contains(lit) {
                look.spotted = Some(lit);
                look.tint = if look.tint == Tint::Plain { Tint::Spot } else { look.tint };
                if look.content_is_empty() {
                    look.content = Content::Notes(NumberSet::only(lit), NumberKind::Entry);
                }
            }
        }
    }
}
