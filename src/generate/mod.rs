//! New puzzles: numbers first, then arrows that fit them, then as few clues as the grade allows.
//!
//! Nothing here depends on time or threads, so a seed gives the same puzzle everywhere.

mod draft;
mod drill;
mod numbers;
mod quality;
mod recipe;
#[cfg(test)]
mod tests;
mod unique;

use rand::SeedableRng;

use crate::puzzle::Puzzle;
use crate::solve::{GiveUp, Grade};
use draft::{Draft, RatedPuzzle};
pub(crate) use drill::drill;
pub(crate) use quality::Quality;
pub use recipe::{GenerateError, Recipe};
pub(crate) use unique::with_one_solution;

/// Unlike `StdRng`, it gives the same numbers on every platform and in every version of `rand`.
type Random = rand::rngs::ChaCha8Rng;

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

/// As [`generate`], but the caller can give up. That gives the same error as running out of
/// attempts.
pub(crate) fn generate_until(
    recipe: Recipe,
    seed: u64,
    give_up: GiveUp,
) -> Result<Puzzle, GenerateError> {
    recipe.check()?;
    let made = candidates(recipe, seed, give_up).take(best_of(recipe));
    let best = made.max_by_key(|rated| rated.quality.points());
    best.map(|rated| rated.puzzle).ok_or(match recipe.is_demanding() {
        true => GenerateError::TooRare(recipe),
        false => GenerateError::Grade(recipe),
    })
}

/// How many puzzles to make before the best is chosen. The numbers keep the wait too short to
/// notice.
fn best_of(recipe: Recipe) -> usize {
    match recipe.grade {
        _ if recipe.size.area() > 49 => 1,
        Grade::Easy | Grade::Medium => 12,
        Grade::Hard => 4,
        Grade::Expert => 2,
    }
}

/// Puzzles that follow the recipe, until the attempts run out.
pub(crate) fn candidates(
    recipe: Recipe,
    seed: u64,
    give_up: GiveUp,
) -> impl Iterator<Item = RatedPuzzle> {
    // A demanding recipe may be impossible. It gets fewer attempts, so that the error comes soon.
    let attempts = if recipe.is_demanding() { 15_000 / recipe.size.area() } else { 20_000 };
    let mut random = Random::seed_from_u64(seed);
    let attempt = move |_| {
        let numbers = numbers::choose(recipe, &mut random)?;
        Draft::new(recipe, numbers, &mut random, give_up).finish()
    };
    (0..attempts).take_while(move |_| !give_up()).filter_map(attempt)
}
