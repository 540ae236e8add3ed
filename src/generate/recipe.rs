//! What kind of puzzle to make, and which kinds are impossible.

use std::fmt;
use std::ops::RangeInclusive;

use crate::puzzle::Size;
use crate::solve::Grade;

/// What kind of puzzle to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recipe {
    pub(crate) size: Size,
    pub(crate) grade: Grade,
    pub(crate) diagonals: bool,
    pub(crate) symmetric: bool,
    pub(crate) min_ray: usize,
}

/// Why no puzzle was made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// A side is shorter than 3 or longer than 12.
    #[error("cannot make a {0} puzzle: each side must be from 3 to 12")]
    Size(Size),
    /// The grid is too small to have that grade.
    #[error(
        "cannot make a {0} puzzle: the grid is too small to have that grade. Try a larger size, or easy"
    )]
    Grade(Recipe),
    /// Some cell is too near the edge, in every direction, for so long a ray.
    #[error(
        "cannot make a {0} puzzle: an arrow in the middle of that grid can point at {longest} at most",
        longest = crate::puzzle::words::count(.0.longest_min_ray(), "cell")
    )]
    MinRay(Recipe),
    /// The grid is too narrow for a diagonal ray of the length asked for.
    #[error("cannot make a {0} puzzle: no diagonal of that grid is so long")]
    Diagonals(Recipe),
    /// Such puzzles are too rare to find, if there are any.
    #[error(
        "cannot make a {0} puzzle: such puzzles are rare, and none turned up. Try a larger size, shorter rays or another grade"
    )]
    TooRare(Recipe),
}

impl Recipe {
    pub(crate) const SIDES: RangeInclusive<usize> = 3..=12;

    /// With the paper's four directions.
    pub fn new(size: Size, grade: Grade) -> Self {
        Self { size, grade, diagonals: false, symmetric: false, min_ray: 1 }
    }

    /// Whether arrows may also point diagonally.
    pub fn with_diagonals(self, diagonals: bool) -> Self {
        Self { diagonals, ..self }
    }

    /// Whether the clues must be in the same places after a half turn of the grid.
    pub fn with_symmetric(self, symmetric: bool) -> Self {
        Self { symmetric, ..self }
    }

    /// The fewest cells that an arrow may point at. The default is 1, and 0 counts as 1. With 2 or
    /// more, no cell's number follows from the length of its ray alone.
    pub fn with_min_ray(self, cells: usize) -> Self {
        Self { min_ray: cells.max(1), ..self }
    }

    /// The highest `min_ray` that is possible on a grid of this size.
    pub(crate) fn longest_min_ray(self) -> usize {
        self.size.longer_side() / 2
    }

    /// Whether it asks for symmetry or long rays. Both need more clues, and may be impossible.
    pub(super) fn is_demanding(self) -> bool {
        self.symmetric || self.min_ray > 1
    }

    /// The most clues that the puzzle may have.
    pub(super) fn max_clues(self) -> usize {
        let percent = match self.grade {
            _ if self.size.area() < 35 => 100,
            _ if self.is_demanding() => 30,
            Grade::Easy | Grade::Medium => 20,
            Grade::Hard | Grade::Expert => 8,
        };
        self.size.area() * percent / 100
    }

    /// Returns an error at once if the recipe is known to be impossible.
    pub(crate) fn check(self) -> Result<(), GenerateError> {
        if !Self::SIDES.contains(&self.size.rows()) || !Self::SIDES.contains(&self.size.columns()) {
            return Err(GenerateError::Size(self.size));
        }
        if self.min_ray > self.longest_min_ray() {
            return Err(GenerateError::MinRay(self));
        }
        if self.diagonals && self.min_ray >= self.size.rows().min(self.size.columns()) {
            return Err(GenerateError::Diagonals(self));
        }
        // A test goes through every 3×3 puzzle, and shows that these are the only grades of that
        // size.
        let exists = self.size.area() > 9
            || self.grade == Grade::Easy
            || self.diagonals && self.grade == Grade::Expert;
        if exists { Ok(()) } else { Err(GenerateError::Grade(self)) }
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.size, self.grade)?;
        if self.diagonals {
            out.write_str(" diagonal")?;
        }
        if self.symmetric {
            out.write_str(" symmetric")?;
        }
        if self.min_ray > 1 {
            write!(out, " min-ray {}", self.min_ray)?;
        }
        Ok(())
    }
}
