//! The grid, its rays and the rule, and reading and writing puzzles.

mod code;
mod direction;
mod grid;
mod numbers;
mod read;
mod rule;
#[cfg(test)]
pub(crate) mod samples;
pub(crate) mod scripts;
pub(crate) mod words;

use std::fmt;

pub use direction::Direction;
pub use grid::{Cell, Grid, Size};
pub use numbers::Number;
pub(crate) use numbers::NumberSet;
pub use read::ReadError;
pub(crate) use read::{Level, decode, parse_toml, read_limited, read_whole_or_fenced};
pub(crate) use rule::{ArrowStatus, VisibleNumbers};

/// A Zeiger puzzle: an arrow in every cell, and a clue in some.
///
/// ```
/// use zeiger::{Cell, Direction, Puzzle};
///
/// let puzzle: Puzzle = "→2 ↓. ←.\n→. ↑. ←.".parse()?;
/// let corner = Cell::new(0, 0);
/// assert_eq!(puzzle.arrow(corner), Direction::Right);
/// assert_eq!(puzzle.clue(corner), Some(2));
/// assert_eq!(puzzle.ray(corner).map(|cell| cell.to_string()).collect::<Vec<_>>(), ["B1", "C1"]);
/// # Ok::<(), zeiger::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Puzzle {
    arrows: Grid<Direction>,
    clues: Grid<Option<Number>>,
}

impl Puzzle {
    /// A puzzle with these arrows and no clues.
    pub(crate) fn new(arrows: Grid<Direction>) -> Self {
        Self { clues: arrows.map(|_| None), arrows }
    }

    /// Reads a text grid or a TOML level, in any encoding that the game accepts.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        Ok(Level::from_bytes(bytes)?.puzzle)
    }

    /// How many rows and columns it has.
    pub fn size(&self) -> Size {
        self.arrows.size()
    }

    /// Where a cell's arrow points. Panics if the cell is off the grid.
    pub fn arrow(&self, cell: Cell) -> Direction {
        self.arrows[cell]
    }

    /// The number given in a cell. Panics if the cell is off the grid.
    pub fn clue(&self, cell: Cell) -> Option<Number> {
        self.clues[cell]
    }

    /// The cells that a cell's arrow points at, nearest first. Panics if the cell is off the grid.
    pub fn ray(&self, cell: Cell) -> impl ExactSizeIterator<Item = Cell> + Clone + use<> {
        self.arrows[cell].ray(cell, self.size())
    }

    /// The number that everyone knows a cell to hold: its clue, or else the only one that its ray
    /// allows.
    pub(crate) fn public_number(&self, cell: Cell) -> Option<Number> {
        self.clue(cell).or_else(|| self.reach(cell).single())
    }

    pub(crate) fn cells(&self) -> impl ExactSizeIterator<Item = Cell> + Clone + use<> {
        self.size().cells()
    }

    pub(crate) fn arrows(&self) -> &Grid<Direction> {
        &self.arrows
    }

    pub(crate) fn clues(&self) -> &Grid<Option<Number>> {
        &self.clues
    }

    pub(crate) fn clue_count(&self) -> usize {
        self.clues.values().iter().flatten().count()
    }

    pub(crate) fn set_arrow(&mut self, cell: Cell, direction: Direction) {
        self.arrows[cell] = direction;
    }

    pub(crate) fn set_clue(&mut self, cell: Cell, clue: Option<Number>) {
        self.clues[cell] = clue;
    }

    /// The same arrows with every number written in.
    pub(crate) fn filled_with(&self, numbers: &Grid<Number>) -> Self {
        Self { arrows: self.arrows.clone(), clues: numbers.map(|&number| Some(number)) }
    }

    /// The cells whose arrows point at `target`, in reading order.
    pub(crate) fn watchers(&self, target: Cell) -> Vec<Cell> {
        let looks_back = |direction: Direction| {
            let line = direction.ray(target, self.size());
            line.filter(move |&cell| self.arrows[cell] == direction.opposite())
        };
        let mut watchers: Vec<Cell> = Direction::ALL.into_iter().flat_map(looks_back).collect();
        watchers.sort();
        watchers
    }
}

/// The game's own text grid: one line a row, each cell an arrow and then its number or a dot.
impl fmt::Display for Puzzle {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = String::with_capacity(6 * self.size().columns());
        for (arrows, clues) in self.arrows.rows().zip(self.clues.rows()) {
            line.clear();
            for (arrow, clue) in arrows.iter().zip(clues) {
                line.push(arrow.glyph());
                match *clue {
                    None => line.push('.'),
                    Some(digit @ 0..=9) => line.push(char::from(b'0' + digit)),
                    Some(number) => line.push_str(&number.to_string()),
                }
                line.push(' ');
            }
            line.pop();
            line.push('\n');
            out.write_str(&line)?;
        }
        Ok(())
    }
}

impl std::str::FromStr for Puzzle {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Self::from_bytes(text.as_bytes())
    }
}
