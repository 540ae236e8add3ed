use std::collections::BTreeSet;

use super::*;
use crate::puzzle::{Direction, Grid};
use crate::solve::{explain, solve};

fn recipes(sizes: &[&str]) -> Vec<Recipe> {
    let sizes = sizes.iter().map(|size| size.parse().unwrap());
    let graded = sizes.flat_map(|size| Grade::ALL.map(|grade| Recipe::new(size, grade)));
    graded.flat_map(|recipe| [recipe, recipe.with_diagonals(true)]).collect()
}

#[test]
fn every_puzzle_is_what_was_asked_for() {
    for recipe in recipes(&["3x4", "4x4", "5x7", "6x6", "8x5"]) {
        for seed in 0..3 {
            let (puzzle, what) =
                (generate(recipe, seed).unwrap(), format!("{recipe}, seed {seed}"));
            let found = solve(&puzzle, 2);
            let ([solution], area) = (found.grids(), recipe.size.area()) else {
                panic!("{what} is not unique")
            };
            assert_eq!(explain(&puzzle, solution, &|| false).grade, Some(recipe.grade), "{what}");
            assert!(puzzle.cells().all(|cell| puzzle.ray(cell).len() > 0), "{what}");
            assert_eq!(
                puzzle.cells().any(|cell| puzzle.arrow(cell).is_diagonal()),
                recipe.diagonals,
                "{what}"
            );
            assert!(
                solution.values().iter().filter(|&&number| number == 1).count() * 100 <= area * 40,
                "{what}"
            );
            if area >= 35 {
                assert!(solution.values().iter().any(|&number| number >= 4), "{what}");
                assert!(
                    puzzle.clue_count() * 100
                        <= area * if recipe.grade <= Grade::Medium { 20 } else { 8 },
                    "{what}"
                );
            }
        }
    }
}

#[test]
fn sizes_and_grades_that_cannot_be_made_are_refused() {
    let refusal = |size: &str, grade| {
        generate(Recipe::new(size.parse().unwrap(), grade), 1).unwrap_err().to_string()
    };
    assert!(
        refusal("2x5", Grade::Easy).contains("from 3 to 12")
            && refusal("5x13", Grade::Easy).contains("from 3 to 12")
    );
    assert!(refusal("3x3", Grade::Expert).contains("too small"));
}

/// The grades of all 3×3 puzzles with one solution, no arrow off the grid, and few enough ones.
fn grades_of_every_3x3(diagonals: bool) -> BTreeSet<Grade> {
    let size: Size = "3x3".parse().unwrap();
    let allowed = |cell| {
        Direction::ALL
            .into_iter()
            .filter(move |way| (diagonals || !way.is_diagonal()) && way.ray(cell, size).len() > 0)
    };
    let ways = Grid::from_fn(size, |cell| allowed(cell).collect::<Vec<_>>());
    let mut grades = BTreeSet::new();
    for mut code in 0..ways.values().iter().map(Vec::len).product() {
        let bare = Puzzle::new(ways.map(|ways| {
            let way = ways[code % ways.len()];
            code /= ways.len();
            way
        }));
        for solution in
            solve(&bare, usize::MAX).grids().iter().filter(|grid| numbers::is_varied(grid))
        {
            for clues in 0..1 << 9 {
                let mut puzzle = bare.clone();
                size.cells()
                    .filter(|&cell| clues >> size.index_of(cell) & 1 == 1)
                    .for_each(|cell| puzzle.set_clue(cell, Some(solution[cell])));
                grades.extend(explain(&puzzle, solution, &|| false).grade);
            }
        }
    }
    grades
}

#[test]
fn a_3x3_with_straight_arrows_is_always_easy() {
    assert_eq!(grades_of_every_3x3(false), [Grade::Easy].into());
}

#[test]
#[ignore = "takes over a minute"]
fn a_3x3_with_diagonals_is_easy_or_expert() {
    assert_eq!(grades_of_every_3x3(true), [Grade::Easy, Grade::Expert].into());
}

#[test]
fn a_days_puzzle_never_changes() {
    let date = time::Date::from_calendar_date(2026, time::Month::December, 21).unwrap();
    let level = daily(date);
    assert_eq!(level.name(), "Daily 2026-12-21, easy");
    assert_eq!(level.puzzle.code(), "zeiger-rrrrdudrludlld1urrru2dr3lluu-5x5");
    assert_ne!(daily(date + time::Duration::WEEK).puzzle, level.puzzle);
}

#[test]
fn clues_are_added_until_one_solution_is_left_and_none_is_spare() {
    let (open, _) = crate::puzzle::samples::figure_3();
    let mut puzzle = with_one_solution(&open, &|| false).unwrap();
    assert_eq!(solve(&puzzle, 2).grids().len(), 1);
    for cell in open.cells().filter(|&cell| open.clue(cell).is_none()) {
        let Some(added) = puzzle.clue(cell) else { continue };
        puzzle.set_clue(cell, None);
        assert_eq!(solve(&puzzle, 2).grids().len(), 2);
        puzzle.set_clue(cell, Some(added));
    }
    assert_eq!(with_one_solution(&"→2 →. ←1".parse().unwrap(), &|| false), None);
}
