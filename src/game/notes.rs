//! Pencil notes: how they are written, and which are shown.

use super::{Game, Mark};
use crate::puzzle::{Cell, Grid, Number, NumberSet};

/// If none of a cell's notes is `allowed`, they all stay.
fn narrowed(notes: &Grid<NumberSet>, allowed: impl Fn(Cell) -> NumberSet) -> Grid<NumberSet> {
    Grid::from_fn(notes.size(), |cell| match notes[cell] {
        NumberSet::EMPTY => NumberSet::EMPTY,
        noted => Some(noted & allowed(cell)).filter(|left| !left.is_empty()).unwrap_or(noted),
    })
}

impl Game {
    /// Each cell's notes, as the player wrote them.
    pub fn notes(&self) -> Grid<NumberSet> {
        self.position
            .marks
            .map(|&mark| if let Mark::Notes(notes) = mark { notes } else { NumberSet::EMPTY })
    }

    /// The notes, without those that the cell's own arrow or its marks now rule out. Nothing is
    /// erased, so a note returns when the numbers that ruled it out are removed.
    pub fn narrowed_notes(&self) -> Grid<NumberSet> {
        let numbers = self.numbers();
        let by_arrow = narrowed(&self.notes(), |cell| self.puzzle.sight(cell, &numbers).allows());
        narrowed(&by_arrow, |cell| self.allowed_by_marks(cell, &by_arrow))
    }

    /// The notes, without those that the cell's marks rule out. Unlike counting, that is knowledge
    /// which only the player has.
    pub fn notes_within_marks(&self) -> Grid<NumberSet> {
        let (written, shown) = (self.notes(), self.narrowed_notes());
        narrowed(&written, |cell| self.allowed_by_marks(cell, &shown))
    }

    /// A number already in the cell becomes a note too, so that typing in note mode by mistake
    /// loses nothing.
    pub fn toggle_note(&mut self, cell: Cell, number: Number) -> bool {
        let notes = match self.position.marks[cell] {
            Mark::Notes(notes) => notes.toggled(number),
            Mark::Number(written) => NumberSet::only(written).with(number),
        };
        self.mark([(cell, Mark::Notes(notes))])
    }

    /// Keeps only the `allowed` notes. If that would leave none, it notes every allowed number that
    /// the ray is long enough for.
    pub fn limit_notes(&mut self, cell: Cell, allowed: NumberSet) -> bool {
        let noted = match self.position.marks[cell] {
            Mark::Notes(notes) => notes,
            Mark::Number(_) => self.position.covered[cell],
        };
        let notes = if noted.meets(allowed) { noted } else { self.puzzle.reach(cell) } & allowed;
        !notes.is_empty() && self.mark([(cell, Mark::Notes(notes))])
    }

    /// In every empty cell, notes the numbers that its own arrow still allows. Existing notes are
    /// narrowed to those numbers.
    pub fn fill_notes(&mut self) -> bool {
        let numbers = self.numbers();
        let notes_for = |(cell, &mark): (Cell, &Mark)| {
            let Mark::Notes(notes) = mark else { return None };
            let allowed = self.puzzle.sight(cell, &numbers).allows();
            Some((cell, Mark::Notes(if notes.meets(allowed) { notes & allowed } else { allowed })))
        };
        self.mark(self.position.marks.iter().filter_map(notes_for).collect::<Vec<_>>())
    }

    /// Erases the cell's number, which brings back the notes under it. In a cell without a number,
    /// it erases the notes.
    pub fn erase(&mut self, cell: Cell) -> bool {
        let notes = match self.position.marks[cell] {
            Mark::Number(_) => self.position.covered[cell],
            Mark::Notes(_) => NumberSet::EMPTY,
        };
        self.mark([(cell, Mark::Notes(notes))])
    }
}
