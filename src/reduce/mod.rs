//! Why Zeiger is NP-complete: section 2 of the paper, which turns a formula into a grid.

mod read;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use crate::puzzle::scripts::in_plain_forms;
use crate::puzzle::words::all_of;
use crate::puzzle::{
    Cell, Direction, Grid, Number, Puzzle, ReadError, Size, decode, read_whole_or_fenced,
};

const TRUE: Number = 2;
const FALSE: Number = 3;

/// The grid has a row for each clause and a column for each variable, and these many more.
const EXTRA_ROWS: usize = 3;
const EXTRA_COLUMNS: usize = 5;

/// A not-all-equal formula: each clause is three different variables, none negated, and is met when
/// they are neither all true nor all false.
///
/// ```
/// let formula: zeiger::Formula = "1 2 3\n2 3 5".parse()?;
/// let solutions = zeiger::solve(&formula.grid(), 1);
/// let assignment = formula.assignment_of(&solutions.grids()[0]).expect("it is a solution");
/// assert!(assignment.keys().eq(&[1, 2, 3, 5]));
/// assert_eq!(formula.numbers_for(|variable| assignment[&variable]), solutions.grids()[0]);
/// # Ok::<(), zeiger::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    clauses: Vec<[u32; 3]>,
    /// The variables that appear in some clause, in ascending order. A variable's index here is its
    /// column.
    variables: Vec<u32>,
    /// The highest variable that was declared or used.
    declared: u32,
}

/// The purpose of a cell in the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CellPurpose {
    /// A variable in a clause.
    Occurrence,
    /// A 4 that fills a variable's column where the variable is not in the clause.
    Padding,
    /// The bottom of a variable's column, which makes all its open cells equal.
    Anchor,
    /// The arrow that tests a clause, and the 4 before it.
    Test,
    /// The cells at the right that give each 4 four different numbers to see.
    Scaffold,
}

impl Formula {
    /// Reads DIMACS CNF, or one clause a line, in any encoding that the game accepts.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        let has_digit = |block: &str| block.contains(char::is_numeric);
        read_whole_or_fenced(&in_plain_forms(&decode(bytes)?), has_digit, read::read)
    }

    /// The puzzle that has one solution for each assignment that meets every clause.
    pub fn grid(&self) -> Puzzle {
        let size =
            Size::clamped(self.clauses.len() + EXTRA_ROWS, self.variables.len() + EXTRA_COLUMNS);
        let mut puzzle = Puzzle::new(Grid::from_fn(size, |cell| self.cell(cell).0));
        size.cells().for_each(|cell| puzzle.set_clue(cell, self.cell(cell).1));
        puzzle
    }

    /// The grid filled in for an assignment: 2 for true, 3 for false. It solves the grid exactly if
    /// the assignment meets every clause.
    pub fn numbers_for(&self, is_true: impl Fn(u32) -> bool) -> Grid<Number> {
        let puzzle = self.grid();
        let value = |cell: Cell| if is_true(self.variables[cell.column()]) { TRUE } else { FALSE };
        Grid::from_fn(puzzle.size(), |cell| puzzle.clue(cell).unwrap_or_else(|| value(cell)))
    }

    /// The assignment that a solution of the grid stands for. `None` if it is no solution.
    pub fn assignment_of(&self, solution: &Grid<Number>) -> Option<BTreeMap<u32, bool>> {
        let bottom_row = solution.rows().last().filter(|_| self.grid().is_solved_by(solution))?;
        Some(
            self.variables
                .iter()
                .zip(bottom_row)
                .map(|(&variable, &number)| (variable, number == TRUE))
                .collect(),
        )
    }

    pub(crate) fn clauses(&self) -> &[[u32; 3]] {
        &self.clauses
    }

    pub(crate) fn variables(&self) -> &[u32] {
        &self.variables
    }

    /// A note that names the variables that are in no clause, and so get no column. `None` if there
    /// are none.
    pub(crate) fn note_on_unused(&self) -> Option<String> {
        let mut unused = (1..=self.declared).filter(|variable| !self.variables.contains(variable));
        let named: Vec<String> =
            unused.by_ref().take(8).map(|variable| format!("x{variable}")).collect();
        let more = unused.next().map(|_| "others".to_owned());
        let (verb, them) = if named.len() == 1 { ("is", "it is") } else { ("are", "they are") };
        (!named.is_empty()).then(|| {
            let names = all_of(named.into_iter().chain(more));
            format!("{names} {verb} in no clause, so {them} dropped. The others keep their names.")
        })
    }

    pub(crate) fn part(&self, cell: Cell) -> CellPurpose {
        self.cell(cell).2
    }

    /// The arrow, the clue and the purpose of a cell. This is the paper's a(p, q), with p and q
    /// counted from 0.
    fn cell(&self, cell: Cell) -> (Direction, Option<Number>, CellPurpose) {
        use Direction::{Down, Left, Right, Up};
        let past_clauses = cell.row().checked_sub(self.clauses.len());
        match (cell.column().checked_sub(self.variables.len()), past_clauses) {
            (None, None) if self.clauses[cell.row()].contains(&self.variables[cell.column()]) => {
                (Down, None, CellPurpose::Occurrence)
            }
            (None, None | Some(0)) => (Right, Some(4), CellPurpose::Padding),
            (None, Some(1)) => (Up, Some(2), CellPurpose::Anchor),
            (None, Some(_)) => (Up, None, CellPurpose::Anchor),
            (Some(0), None) => (Right, Some(4), CellPurpose::Test),
            (Some(1), None) => (Left, Some(3), CellPurpose::Test),
            (Some(4), _) => (Left, Some(4), CellPurpose::Scaffold),
            (Some(past_variables), _) => {
                (Right, Some(4 - past_variables as Number), CellPurpose::Scaffold)
            }
        }
    }
}

impl std::str::FromStr for Formula {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Self::from_bytes(text.as_bytes())
    }
}
