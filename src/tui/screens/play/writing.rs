//! What the digits write: numbers, notes, and limits on notes.

use super::Play;
use super::marks::letters_in_use;
use crate::game::{Game, Mark, Move};
use crate::puzzle::words::one_of;
use crate::puzzle::{ArrowStatus, Cell, Grid, Number, NumberSet};
use crate::tui::screen::Context;

/// What a number does to the selected cells, or else to the cursor's.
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
pub(super) struct LastDigit {
    writing: Writing,
    /// Whether the first digit made a move. A second digit must undo that move.
    has_moved: bool,
    cells: Vec<Cell>,
}

impl Play {
    /// What the next number will do.
    pub(super) fn writing(&self) -> Writing {
        self.just_once.unwrap_or(if self.is_noting { Writing::Note } else { Writing::Number })
    }

    /// The numbers that the ray of some cell to be written in is long enough for.
    pub(super) fn writable_numbers(&self) -> NumberSet {
        let cells = self.target_cells().into_iter();
        cells.flat_map(|cell| self.game().puzzle().reach(cell).iter()).collect()
    }

    pub(super) fn shown_notes(&self, context: &Context) -> Grid<NumberSet> {
        if context.settings.narrow_notes {
            self.game().narrowed_notes()
        } else {
            self.game().notes()
        }
    }

    /// Changes each of the cells that is no clue, as one move.
    fn change_cells(&mut self, cells: &[Cell], change: impl Fn(&mut Game, Cell) -> bool) {
        let refusal = match *cells {
            [cell] if self.game().puzzle().clue(cell).is_some() => {
                format!("{cell} is a clue, and stays as it is.")
            }
            _ => String::new(),
        };
        let change_all = |draft: &mut Game| cells.iter().for_each(|&cell| _ = change(draft, cell));
        self.change(|game| game.as_one_move(change_all), "", &refusal);
    }

    /// Marks go last: when the cells have no number or note left to erase.
    pub(super) fn erase(&mut self) {
        let cells = self.target_cells();
        self.stop_picking();
        let played = self.game().history().1;
        self.change_cells(&cells, Game::erase);
        if self.game().history().1 == played {
            let refusal = self.remark.take().unwrap_or_default();
            self.change(|game| game.erase_letters(&cells), "", &refusal);
        }
    }

    /// A number ends the selection. Notes keep it until the cursor moves, since more often follow.
    pub(super) fn write(&mut self, writing: Writing, number: Number, context: &Context) {
        self.write_in(&self.target_cells(), writing, number, context);
    }

    fn write_in(&mut self, cells: &[Cell], writing: Writing, number: Number, context: &Context) {
        self.stop_picking();
        // Among several cells, notes go only to those without a number.
        let numbers = self.game().numbers();
        let takes_notes = |cell: &Cell| cells.len() == 1 || numbers[*cell].is_none();
        let open: Vec<Cell> = cells.iter().copied().filter(takes_notes).collect();
        let limit = match writing {
            Writing::Number => {
                self.end_selection();
                return self
                    .change_cells(cells, |game, cell| game.mark([(cell, Mark::Number(number))]));
            }
            Writing::Note => return self.toggle_shown_note(&open, number, context),
            Writing::AtLeast => NumberSet::between(number.into(), 63),
            Writing::AtMost => NumberSet::between(0, number.into()),
            Writing::StrikeOut => NumberSet::ALL.without(number),
        };
        self.change_cells(&open, |game, cell| game.limit_notes(cell, limit));
        let puzzle = self.game().puzzle();
        if let Some(&cell) = open.iter().find(|&&cell| !puzzle.reach(cell).meets(limit)) {
            self.remark =
                Some(format!("{cell}'s ray can only give {}.", one_of(puzzle.reach(cell))));
        }
    }

    /// Acts on the notes that the player sees, which may be fewer than the notes written. The note
    /// is taken away if every cell has it, and otherwise added to all.
    fn toggle_shown_note(&mut self, cells: &[Cell], number: Number, context: &Context) {
        let (shown, written) = (self.shown_notes(context), self.game().notes());
        let is_removal = cells.iter().all(|&cell| written[cell].contains(number));
        self.change_cells(cells, |game, cell| match is_removal {
            true if shown[cell] == NumberSet::only(number) => game.erase(cell),
            true => shown[cell].contains(number) && game.toggle_note(cell, number),
            false => !written[cell].contains(number) && game.toggle_note(cell, number),
        });
        let (shown, written) = (self.shown_notes(context), self.game().notes());
        let is_hidden = |cell: &&Cell| (written[**cell] - shown[**cell]).contains(number);
        if let Some(cell) = cells.iter().find(is_hidden) {
            self.remark = Some(format!(
                "{cell}'s arrow or mark rules out {number} for now, so that note is hidden."
            ));
        }
    }

    pub(super) fn type_digit(&mut self, writing: Writing, digit: u8, context: &Context) {
        let (number, is_joined) =
            self.entry.digit(self.save.game.puzzle(), self.save.cursor, digit);
        let (writing, cells) = match self.last_digit.take().filter(|_| is_joined) {
            Some(first) => {
                self.change(|game| first.has_moved && game.undo(), "", "");
                (first.writing, first.cells)
            }
            None => (writing, self.target_cells()),
        };
        let played = self.game().history().1;
        self.write_in(&cells, writing, number, context);
        let has_moved = self.game().history().1 > played;
        self.last_digit = Some(LastDigit { writing, has_moved, cells });
    }

    pub(super) fn begin_trial(&mut self) {
        let advice = "A trial has begun: write your guess. Later, y keeps it and d drops it.";
        let advice = if self.tutorial.is_some() { "" } else { advice };
        self.change(|game| game.play(Move::BeginTrial), advice, "");
    }

    /// Drops the trial, and offers to strike out the first number that was written in it.
    pub(super) fn drop_trial(&mut self) {
        let supposed = self.game().position().supposed();
        let (puzzle, numbers) = (self.game().puzzle(), self.game().numbers());
        let is_broken =
            |cell| puzzle.sight(cell, &numbers).status(numbers[cell]) == ArrowStatus::Broken;
        let broken_arrow = puzzle.cells().find(|&cell| is_broken(cell));
        let broken_mark =
            letters_in_use(self.game()).find(|&it| self.game().breach_of(it).is_some());
        let offer = match (broken_arrow, broken_mark) {
            (Some(cell), _) => format!("The arrow in {cell} broke. Press"),
            (None, Some(letter)) => format!("It went against mark {letter}. Press"),
            (None, None) => {
                "No arrow broke, so the guess may be right. If you know that it is wrong, press"
                    .into()
            }
        };
        self.change(|game| game.play(Move::DropTrial), "The trial is dropped.", super::NO_TRIAL);
        self.refuted = supposed.filter(|&(cell, number)| {
            let notes = self.game().notes()[cell];
            let reach = self.game().puzzle().reach(cell);
            let left = if notes.is_empty() { reach } else { notes };
            self.game().numbers()[cell].is_none() && left.contains(number) && !reach.is_single()
        });
        if let Some((cell, number)) = self.refuted {
            self.remark = Some(format!(
                "The trial is dropped. {offer} Enter to strike {number} out of {cell}."
            ));
        }
    }

    pub(super) fn strike_out(&mut self, (cell, number): (Cell, Number)) {
        self.save.cursor = cell;
        self.change(|game| game.limit_notes(cell, NumberSet::ALL.without(number)), "", "");
    }
}
