//! What the digits write: numbers, notes, and limits on notes.

use super::Play;
use crate::game::{Game, Mark, Move};
use crate::puzzle::words::one_of;
use crate::puzzle::{Cell, Grid, Number, NumberSet};
use crate::tui::screen::Context;

/// What a number does to the cursor's cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Writing {
    Number,
    Note,
    AtLeast,
    AtMost,
    StrikeOut,
}

impl Writing {
    /// Its name on the panel's number pad.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Number => "write",
            Self::Note => "note",
            Self::AtLeast => "at least",
            Self::AtMost => "at most",
            Self::StrikeOut => "strike out",
        }
    }
}

/// The digit just typed, which a second digit may join.
#[derive(Clone, Copy)]
pub(super) struct LastDigit {
    writing: Writing,
    /// Whether the first digit made a move. A second digit must undo that move.
    has_moved: bool,
}

impl Play {
    /// What the next number will do.
    pub(super) fn writing(&self) -> Writing {
        self.just_once.unwrap_or(if self.is_noting { Writing::Note } else { Writing::Number })
    }

    pub(super) fn shown_notes(&self, context: &Context) -> Grid<NumberSet> {
        if context.settings.narrow_notes {
            self.game().narrowed_notes()
        } else {
            self.game().notes()
        }
    }

    pub(super) fn change_cell(&mut self, change: impl FnOnce(&mut Game, Cell) -> bool) {
        let cursor = self.save.cursor;
        let clue = self.game().puzzle().clue(cursor);
        let refusal = clue.map(|_| format!("{cursor} is a clue, and stays as it is."));
        self.change(|game| change(game, cursor), "", &refusal.unwrap_or_default());
    }

    pub(super) fn write(&mut self, writing: Writing, number: Number, context: &Context) {
        let cursor = self.save.cursor;
        let limit = match writing {
            Writing::Number => {
                return self.change_cell(|game, cell| game.mark([(cell, Mark::Number(number))]));
            }
            Writing::Note => return self.toggle_shown_note(number, context),
            Writing::AtLeast => NumberSet::between(number.into(), 63),
            Writing::AtMost => NumberSet::between(0, number.into()),
            Writing::StrikeOut => NumberSet::ALL.without(number),
        };
        self.change_cell(|game, cell| game.limit_notes(cell, limit));
        let reach = self.game().puzzle().reach(cursor);
        if !reach.meets(limit) {
            self.remark = Some(format!("{cursor}'s ray can only give {}.", one_of(reach)));
        }
    }

    /// Acts on the notes that the player sees, which may be fewer than the notes written.
    fn toggle_shown_note(&mut self, number: Number, context: &Context) {
        let cursor = self.save.cursor;
        let shown = self.shown_notes(context)[cursor];
        if shown == NumberSet::only(number) {
            return self.change_cell(Game::erase);
        }
        if shown.contains(number) || !self.game().notes()[cursor].contains(number) {
            self.change_cell(|game, cell| game.toggle_note(cell, number));
        }
        if self.game().notes()[cursor].contains(number)
            && !self.shown_notes(context)[cursor].contains(number)
        {
            self.remark = Some(format!(
                "{cursor}'s arrow rules out {number} for now, so that note is hidden."
            ));
        }
    }

    pub(super) fn type_digit(&mut self, writing: Writing, digit: u8, context: &Context) {
        let (number, is_joined) =
            self.entry.digit(self.save.game.puzzle(), self.save.cursor, digit);
        let first = self.last_digit.filter(|_| is_joined);
        if first.is_some_and(|first| first.has_moved) {
            self.change(Game::undo, "", "");
        }
        let writing = first.map_or(writing, |first| first.writing);
        let played = self.game().history().1;
        self.write(writing, number, context);
        self.last_digit = Some(LastDigit { writing, has_moved: self.game().history().1 > played });
    }

    /// Drops the trial, and offers to strike out the first number that was written in it.
    pub(super) fn drop_trial(&mut self) {
        let supposed = self.game().position().supposed();
        self.change(|game| game.play(Move::DropTrial), "The trial is dropped.", super::NO_TRIAL);
        self.refuted = supposed.filter(|&(cell, number)| {
            let notes = self.game().notes()[cell];
            let reach = self.game().puzzle().reach(cell);
            let left = if notes.is_empty() { reach } else { notes };
            self.game().numbers()[cell].is_none() && left.contains(number) && !reach.is_single()
        });
        if let Some((cell, number)) = self.refuted {
            self.remark = Some(format!(
                "The trial is dropped. Press Enter to strike {number} out of {cell}."
            ));
        }
    }

    pub(super) fn strike_out(&mut self, (cell, number): (Cell, Number)) {
        self.save.cursor = cell;
        self.change_cell(|game, cell| game.limit_notes(cell, NumberSet::ALL.without(number)));
    }
}
