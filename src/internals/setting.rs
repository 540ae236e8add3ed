//! For the tools that choose the built-in levels and the daily puzzles.

use crate::generate::{Quality, Recipe, candidates};
use crate::puzzle::{Cell, Number, Puzzle};
use crate::solve::{Grade, Technique, explain, rate, solve};

/// What a puzzle is like to solve.
#[derive(Clone, Debug)]
pub struct Appraisal {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// Its code.
    pub code: String,
    /// Its grade.
    pub grade: Grade,
    /// How much effort it takes.
    pub score: usize,
    /// Its quality.
    pub points: isize,
    /// How many of its steps are suppositions.
    pub suppositions: usize,
    /// Each step's technique, as its place in [`guide_techniques`].
    pub steps: Vec<usize>,
}

/// Names and grades, from the easiest to the hardest.
pub fn guide_techniques() -> Vec<(&'static str, Grade)> {
    Technique::ALL.map(|technique| (technique.name(), technique.grade())).into()
}

/// `None` unless it has one solution, which the techniques find.
pub fn appraise(puzzle: Puzzle) -> Option<Appraisal> {
    let solutions = solve(&puzzle, 2);
    let [solution] = solutions.grids() else { return None };
    let rating = rate(&puzzle, solution, &|| false);
    let steps = explain(&puzzle, solution, &|| false).steps;
    let quality = Quality::of(&rating, solution);
    Some(Appraisal {
        code: puzzle.code(),
        puzzle,
        grade: rating.grade?,
        score: rating.score,
        points: quality.points(),
        suppositions: quality.suppositions,
        steps: steps.iter().map(|step| step.technique as usize).collect(),
    })
}

/// A puzzle as it comes, and not the best of several.
pub fn first_candidate(recipe: Recipe, seed: u64) -> Option<Puzzle> {
    Some(candidates(recipe, seed, &|| false).next()?.puzzle)
}

/// The same arrows with other clues.
pub fn with_clues(puzzle: &Puzzle, clue: impl Fn(Cell) -> Option<Number>) -> Puzzle {
    let mut changed = puzzle.clone();
    puzzle.cells().for_each(|cell| changed.set_clue(cell, clue(cell)));
    changed
}
