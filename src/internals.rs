//! What the benchmarks need from inside the crate. This is not part of the API.

use std::time::{Duration, Instant};

use crate::puzzle::{NumberSet, Puzzle};
use crate::solve;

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
