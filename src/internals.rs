//! What the benchmarks and the level maker need from inside the crate. This is not part of the API.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use crate::generate::{GenerateError, Recipe, generate};
use crate::puzzle::{NumberSet, Puzzle};
use crate::solve;
pub use crate::tui::bench::Offscreen;

/// The puzzle as DIMACS clauses, and the literals that choose its numbers.
pub fn clauses(puzzle: &Puzzle) -> (Vec<Vec<i32>>, Vec<i32>) {
    solve::clauses(puzzle)
}

/// Plays a puzzle by hints alone, and gives the time that each took. The first includes solving.
pub fn time_hints(puzzle: &Puzzle) -> Vec<Duration> {
    let (mut numbers, mut times) = (puzzle.clues().clone(), Vec::new());
    let mut notes = numbers.map(|_| NumberSet::EMPTY);
    let mut start = Instant::now();
    let solutions = solve::solve(puzzle, 2);
    while numbers.complete().is_none() {
        let hint = solve::hint(puzzle, &solutions, (&numbers, &notes), &|| false);
        times.push(start.elapsed());
        for (cell, marks) in hint.expect("nothing gives up").marks {
            (numbers[cell], notes[cell]) = (marks.single(), marks);
        }
        start = Instant::now();
    }
    times
}

/// A puzzle with no clue at all.
pub fn generate_clueless(recipe: Recipe, seed: u64) -> Result<Puzzle, GenerateError> {
    generate(Recipe { clueless: true, ..recipe }, seed)
}

/// A puzzle's score, and the number of different techniques that it takes.
pub fn score(puzzle: &Puzzle) -> (usize, usize) {
    let explanation = solve::explain(puzzle, &solve::solve(puzzle, 1).grids()[0], &|| false);
    let techniques: BTreeSet<_> = explanation.steps.iter().map(|step| step.technique).collect();
    (explanation.score, techniques.len())
}
