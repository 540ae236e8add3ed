//! Puzzles for tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Cell, Direction, Grid, Number, Puzzle, Size};

pub(crate) fn cell(name: &str) -> Cell {
    name.parse().unwrap()
}

/// The numbers of a full grid.
pub(crate) fn numbers(text: &str) -> Grid<Number> {
    text.parse::<Puzzle>().unwrap().clues().complete().unwrap()
}

pub(crate) fn figure_1() -> (Puzzle, Grid<Number>) {
    let puzzle = include_str!("../../tests/fixtures/paper/fig1.txt").parse().unwrap();
    (puzzle, numbers(include_str!("../../tests/fixtures/paper/fig1.solution.txt")))
}

pub(crate) fn figure_3() -> (Puzzle, Grid<Number>) {
    let puzzle = include_str!("../../tests/fixtures/paper/fig3.txt").parse().unwrap();
    (puzzle, numbers(include_str!("../../tests/fixtures/paper/fig3.solution.txt")))
}

/// Property tests try the same cases on every run.
pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2409);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Arrows in all eight directions, off the grid too, and now and then a clue, right or wrong.
pub(crate) fn any_puzzle(max_side: usize) -> impl Strategy<Value = Puzzle> {
    let content = (0..8usize, prop::option::weighted(0.1, 0..max_side as Number));
    let contents = prop::collection::vec(content, max_side * max_side);
    (1..=max_side, 1..=max_side, contents).prop_map(|(rows, columns, contents)| {
        let size = Size::clamped(rows, columns);
        Puzzle {
            arrows: Grid::from_fn(size, |cell| Direction::ALL[contents[size.index_of(cell)].0]),
            clues: Grid::from_fn(size, |cell| contents[size.index_of(cell)].1),
        }
    })
}

/// Every solution, found by the rule alone. Tests compare the faster solvers with this.
pub(crate) fn all_solutions(puzzle: &Puzzle) -> Vec<Grid<Number>> {
    fn fill(puzzle: &Puzzle, grid: &mut Grid<Option<Number>>, found: &mut Vec<Grid<Number>>) {
        let broken =
            |cell| puzzle.sight(cell, grid).status(grid[cell]) == super::ArrowStatus::Broken;
        if puzzle.cells().any(broken) {
            return;
        }
        let empty = puzzle.cells().filter(|&cell| grid[cell].is_none());
        let Some(next) = empty.min_by_key(|&cell| puzzle.sight(cell, grid).allows().len()) else {
            return found.extend(grid.complete());
        };
        for number in puzzle.reach(next).iter() {
            grid[next] = Some(number);
            fill(puzzle, grid, found);
        }
        grid[next] = None;
    }
    let mut found = Vec::new();
    fill(puzzle, &mut puzzle.clues().clone(), &mut found);
    found
}
