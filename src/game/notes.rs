//! Pencil notes: writing them, and how they show.

use super::{Game, Mark};
use crate::puzzle::{Cell, Grid, Number, NumberSet};

impl Game {
    /// As they were written.
    pub fn notes(&self) -> Grid<NumberSet> {
        self.position
            .marks
            .map(|&mark| if let Mark::Notes(notes) = mark { notes } else { NumberSet::EMPTY })
    }

    /// Without those that the cell's own arrow now rules out. Nothing is written, so they come back
    /// when the numbers that ruled them out go. Notes that it rules out altogether stay as they are.
    pub fn narrowed_notes(&self) -> Grid<NumberSet> {
        let numbers = self.numbers();
        let notes = self.notes();
        Grid::from_fn(notes.size(), |cell| {
            if notes[cell].is_empty() {
                return NumberSet::EMPTY;
            }
            let narrowed = notes[cell] & self.puzzle.sight(cell, &numbers).allows();
            if narrowed.is_empty() { notes[cell] } else { narrowed }
        })
    }

    /// A number already in the cell becomes a note too, so that a slip of the mode loses nothing.
    pub fn toggle_note(&mut self, cell: Cell, number: Number) -> bool {
        let notes = match self.position.marks[cell] {
            Mark::Notes(notes) => notes.toggled(number),
            Mark::Number(written) => NumberSet::only(written).with(number),
        };
        self.mark([(cell, Mark::Notes(notes))])
    }

    /// Keeps only the `allowed` notes. Where there are none to keep, it starts from all that the
    /// ray is long enough for.
    pub fn limit_notes(&mut self, cell: Cell, allowed: NumberSet) -> bool {
        let noted = match self.position.marks[cell] {
            Mark::Notes(notes) => notes,
            Mark::Number(_) => self.position.covered[cell],
        };
        let notes = if noted.meets(allowed) { noted } else { self.puzzle.reach(cell) } & allowed;
        !notes.is_empty() && self.mark([(cell, Mark::Notes(notes))])
    }

    /// Notes in every empty cell what its own arrow still allows. Notes already there are narrowed.
    pub fn fill_notes(&mut self) -> bool {
        let numbers = self.numbers();
        let notes_for = |(cell, &mark): (Cell, &Mark)| {
            let Mark::Notes(notes) = mark else { return None };
            let allowed = self.puzzle.sight(cell, &numbers).allows();
            Some((cell, Mark::Notes(if notes.meets(allowed) { notes & allowed } else { allowed })))
        };
        self.mark(self.position.marks.iter().filter_map(notes_for).collect::<Vec<_>>())
    }

    /// Takes away a number, which uncovers the notes that it was written over, or else the notes.
    pub fn erase(&mut self, cell: Cell) -> bool {
        let notes = match self.position.marks[cell] {
            Mark::Number(_) => self.position.covered[cell],
            Mark::Notes(_) => NumberSet::EMPTY,
        };
        self.mark([(cell, Mark::Notes(notes))])
    }
}
