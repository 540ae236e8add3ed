//! Typing numbers into a grid.

use crate::puzzle::{Cell, Number, Puzzle};

/// Remembers the digit just typed, because on a long ray it may begin a two-digit number.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct NumberEntry(Option<(Cell, Number)>);

impl NumberEntry {
    /// The number meant, and whether it takes the place of the digit before.
    pub fn digit(&mut self, puzzle: &Puzzle, cell: Cell, digit: u8) -> (Number, bool) {
        let joined = self
            .0
            .take()
            .filter(|&(earlier, _)| earlier == cell)
            .map(|(_, tens)| tens * 10 + digit);
        match joined.filter(|&number| number > 9 && puzzle.reach(cell).contains(number)) {
            Some(number) => (number, true),
            None => {
                self.0 = Some((cell, digit));
                (digit, false)
            }
        }
    }

    /// Any other key ends a number.
    pub fn end(&mut self) {
        self.0 = None;
    }
}
