//! Cells, sizes, and a value for every cell.

use std::fmt;
use std::ops::{Index, IndexMut};
use std::str::FromStr;

/// A place in a grid. It displays as in a spreadsheet: `A1` is top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    row: u8,
    column: u8,
}

impl Cell {
    /// The cell at this row and column, both counted from 0. Panics from 64 up.
    pub const fn new(row: usize, column: usize) -> Self {
        assert!(row < Size::MAX_SIDE && column < Size::MAX_SIDE, "no grid has such a cell");
        Self { row: row as u8, column: column as u8 }
    }

    /// Its row, counted from 0.
    pub const fn row(self) -> usize {
        self.row as usize
    }

    /// Its column, counted from 0.
    pub const fn column(self) -> usize {
        self.column as usize
    }

    /// `A` for column 0, `AA` for column 26.
    pub(crate) fn column_name(column: usize) -> String {
        let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
        (column / 26).checked_sub(1).map(letter).into_iter().chain([letter(column)]).collect()
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&format!("{}{}", Self::column_name(self.column()), self.row + 1))
    }
}

impl FromStr for Cell {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let column = (0..Size::MAX_SIDE).find(|&column| Self::column_name(column) == letters);
        match (name[letters.len()..].parse::<usize>(), column) {
            (Ok(row @ 1..=Size::MAX_SIDE), Some(column)) => Ok(Self::new(row - 1, column)),
            _ => Err(format!("{name:?} is not a cell name such as B3")),
        }
    }
}

impl serde::Serialize for Cell {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> serde::Deserialize<'de> for Cell {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

/// Rows by columns, each from 1 to 64. It parses from `5x7`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    rows: u8,
    columns: u8,
}

impl Size {
    /// With sides up to 64, the numbers that a cell can hold fit the bits of one word.
    pub(crate) const MAX_SIDE: usize = 64;

    /// `None` unless both sides are from 1 to 64.
    pub const fn new(rows: usize, columns: usize) -> Option<Self> {
        match (rows, columns) {
            (1..=Self::MAX_SIDE, 1..=Self::MAX_SIDE) => {
                Some(Self { rows: rows as u8, columns: columns as u8 })
            }
            _ => None,
        }
    }

    /// The size with each side moved into the range from 1 to 64.
    pub(crate) fn clamped(rows: usize, columns: usize) -> Self {
        let side = |length: usize| length.clamp(1, Self::MAX_SIDE) as u8;
        Self { rows: side(rows), columns: side(columns) }
    }

    /// How many rows.
    pub const fn rows(self) -> usize {
        self.rows as usize
    }

    /// How many columns.
    pub const fn columns(self) -> usize {
        self.columns as usize
    }

    /// Every cell, in reading order.
    pub fn cells(self) -> impl ExactSizeIterator<Item = Cell> + Clone + use<> {
        (0..self.area()).map(move |index| self.cell_at(index))
    }

    pub(crate) const fn area(self) -> usize {
        self.rows() * self.columns()
    }

    pub(crate) fn longer_side(self) -> usize {
        self.rows().max(self.columns())
    }

    pub(crate) const fn contains(self, cell: Cell) -> bool {
        cell.row < self.rows && cell.column < self.columns
    }

    /// A cell's place in reading order.
    pub(crate) const fn index_of(self, cell: Cell) -> usize {
        assert!(self.contains(cell), "the cell is off the grid");
        cell.row() * self.columns() + cell.column()
    }

    pub(crate) const fn cell_at(self, index: usize) -> Cell {
        Cell::new(index / self.columns(), index % self.columns())
    }
}

impl fmt::Display for Size {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&format!("{}×{}", self.rows, self.columns))
    }
}

impl FromStr for Size {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let side = |digits: &str| digits.trim().parse().ok();
        text.split_once(['x', 'X', '×'])
            .and_then(|(rows, columns)| Self::new(side(rows)?, side(columns)?))
            .ok_or_else(|| "write a size as ROWSxCOLUMNS, such as 5x7, with sides up to 64".into())
    }
}

/// A value for every cell, indexed by [`Cell`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Grid<T> {
    size: Size,
    values: Vec<T>,
}

impl<T> Grid<T> {
    /// Asks `value` for each cell, in reading order.
    pub fn from_fn(size: Size, value: impl FnMut(Cell) -> T) -> Self {
        Self { size, values: size.cells().map(value).collect() }
    }

    /// Panics unless there is one value for each cell. They are in reading order.
    pub(crate) fn from_values(size: Size, values: Vec<T>) -> Self {
        assert_eq!(values.len(), size.area(), "a grid needs one value for each cell");
        Self { size, values }
    }

    /// How many rows and columns it has.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The rows, top first.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> {
        self.values.chunks(self.size.columns())
    }

    pub(crate) fn values(&self) -> &[T] {
        &self.values
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Cell, &T)> + Clone {
        self.size.cells().zip(&self.values)
    }

    pub(crate) fn map<U>(&self, change: impl FnMut(&T) -> U) -> Grid<U> {
        Grid { size: self.size, values: self.values.iter().map(change).collect() }
    }
}

impl<T: Copy> Grid<Option<T>> {
    /// The values, if no cell lacks one.
    pub(crate) fn complete(&self) -> Option<Grid<T>> {
        Some(Grid { size: self.size, values: self.values.iter().copied().collect::<Option<_>>()? })
    }
}

impl<T> Index<Cell> for Grid<T> {
    type Output = T;

    fn index(&self, cell: Cell) -> &T {
        &self.values[self.size.index_of(cell)]
    }
}

impl<T> IndexMut<Cell> for Grid<T> {
    fn index_mut(&mut self, cell: Cell) -> &mut T {
        &mut self.values[self.size.index_of(cell)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_are_named_as_in_a_spreadsheet() {
        let names = [(0, 0), (2, 25), (0, 26), (63, 63)].map(|(r, c)| Cell::new(r, c).to_string());
        assert_eq!(names, ["A1", "Z3", "AA1", "BL64"]);
        for cell in Size::clamped(64, 64).cells() {
            assert_eq!(cell.to_string().parse(), Ok(cell));
        }
        for bad in ["", "A", "7", "A0", "A65", "BM1", "é1"] {
            assert!(bad.parse::<Cell>().is_err(), "{bad}");
        }
    }

    #[test]
    fn a_size_is_rows_then_columns() {
        assert_eq!("5x7".parse::<Size>().map(|size| (size.rows(), size.columns())), Ok((5, 7)));
        for bad in ["5", "0x3", "65x1", "x", "-1x2"] {
            assert!(bad.parse::<Size>().is_err(), "{bad}");
        }
    }
}
