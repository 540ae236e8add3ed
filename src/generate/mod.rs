//! New puzzles: numbers first, then arrows that fit them, then as few clues as the grade allows.
//!
//! Nothing here depends on time or threads, so a seed gives the same puzzle everywhere.

mod daily;
mod draft;
mod drill;
mod numbers;
#[cfg(test)]
mod tests;
mod unique;

use std::fmt;

use rand::SeedableRng;

use crate::puzzle::{Puzzle, Size};
use crate::solve::{GiveUp, Grade};
pub(crate) use daily::{daily, today};
use draft::Draft;
pub(crate) use drill::drill;
pub(crate) use unique::with_one_solution;

/// Unlike `StdRng`, it gives the same numbers on every platform and in every version of `rand`.
type Random = rand::rngs::ChaCha8Rng;

/// What kind of puzzle to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recipe {
    pub(crate) size: Size,
    pub(crate) grade: Grade,
    pub(crate) diagonals: bool,
    /// No clue at all. Such a puzzle needs arrows that point off the grid: without their zeros, a
    /// grid of ones would always solve it.
    pub(crate) clueless: bool,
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
}

impl Recipe {
    pub(crate) const SIDES: std::ops::RangeInclusive<usize> = 3..=12;

    /// With the paper's four directions.
    pub fn new(size: Size, grade: Grade) -> Self {
        Self { size, grade, diagonals: false, clueless: false }
    }

    /// Whether arrows may also point diagonally.
    pub fn with_diagonals(self, diagonals: bool) -> Self {
        Self { diagonals, ..self }
    }

    /// Refuses at once what no amount of trying would make.
    pub(crate) fn check(self) -> Result<(), GenerateError> {
        if !Self::SIDES.contains(&self.size.rows()) || !Self::SIDES.contains(&self.size.columns()) {
            return Err(GenerateError::Size(self.size));
        }
        // A test goes through every 3×3 puzzle to show that there are no others.
        let exists = self.size.area() > 9
            || self.grade == Grade::Easy
            || self.diagonals && self.grade == Grade::Expert;
        if exists { Ok(()) } else { Err(GenerateError::Grade(self)) }
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}{}", self.size, self.grade, if self.diagonals { " diagonal" } else { "" })
    }
}

/// Makes a puzzle with exactly one solution and exactly the grade asked for.
///
/// ```
/// use zeiger::{Grade, Recipe};
///
/// let recipe = Recipe::new("5x7".parse()?, Grade::Hard).with_diagonals(true);
/// let puzzle = zeiger::generate(recipe, 1)?;
/// assert_eq!(zeiger::solve(&puzzle, 2).grids().len(), 1);
/// assert_eq!(zeiger::generate(recipe, 1)?, puzzle);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn generate(recipe: Recipe, seed: u64) -> Result<Puzzle, GenerateError> {
    generate_until(recipe, seed, &|| false)
}

/// Giving up ends in the same error as running out of attempts.
pub(crate) fn generate_until(
    recipe: Recipe,
    seed: u64,
    give_up: GiveUp,
) -> Result<Puzzle, GenerateError> {
    const ATTEMPTS: usize = 20_000;
    recipe.check()?;
    let mut random = Random::seed_from_u64(seed);
    let attempt = |_| {
        let numbers = numbers::choose(recipe, &mut random)?;
        Draft::new(recipe, numbers, &mut random, give_up).finish()
    };
    (0..ATTEMPTS).take_while(|_| !give_up()).find_map(attempt).ok_or(GenerateError::Grade(recipe))
}
