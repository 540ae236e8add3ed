//! The eight ways that an arrow can point.

use super::{Cell, Size};

/// Where an arrow points. The paper has the four straight ones; published puzzles add diagonals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// ↑
    Up,
    /// ↗
    UpRight,
    /// →
    Right,
    /// ↘
    DownRight,
    /// ↓
    Down,
    /// ↙
    DownLeft,
    /// ←
    Left,
    /// ↖
    UpLeft,
}

use Direction::*;

impl Direction {
    /// Clockwise from the top.
    pub(crate) const ALL: [Self; 8] = [Up, UpRight, Right, DownRight, Down, DownLeft, Left, UpLeft];

    pub(crate) const fn glyph(self) -> char {
        ['↑', '↗', '→', '↘', '↓', '↙', '←', '↖'][self as usize]
    }

    /// One step this way, as (rows down, columns right).
    pub(crate) const fn step(self) -> (i32, i32) {
        [(-1, 0), (-1, 1), (0, 1), (1, 1), (1, 0), (1, -1), (0, -1), (-1, -1)][self as usize]
    }

    /// Turned clockwise by so many eighths of a circle.
    pub(crate) const fn turned(self, eighths: usize) -> Self {
        Self::ALL[(self as usize + eighths) % 8]
    }

    pub(crate) const fn opposite(self) -> Self {
        self.turned(4)
    }

    pub(crate) const fn is_diagonal(self) -> bool {
        self as usize % 2 == 1
    }

    /// The cells from beside `from` to the edge of the grid.
    pub(crate) fn ray(
        self,
        from: Cell,
        size: Size,
    ) -> impl ExactSizeIterator<Item = Cell> + Clone + use<> {
        let (down, right) = self.step();
        let room = |step: i32, at: usize, side: usize| match step {
            -1 => at,
            1 => side - 1 - at,
            _ => Size::MAX_SIDE,
        };
        let rows = room(down, from.row(), size.rows());
        let length = rows.min(room(right, from.column(), size.columns())) as i32;
        let moved = |at: usize, by: i32| (at as i32 + by) as usize;
        (1..length + 1)
            .map(move |n| Cell::new(moved(from.row(), down * n), moved(from.column(), right * n)))
    }

    /// The next cell this way, or `from` itself at the edge.
    pub(crate) fn next_to(self, from: Cell, size: Size) -> Cell {
        self.ray(from, size).next().unwrap_or(from)
    }
}
