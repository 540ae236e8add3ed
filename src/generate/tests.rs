use std::collections::BTreeSet;

use super::*;
use crate::puzzle::{Direction, Grid, Size};
use crate::solve::{explain, grade_of, solve};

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
fn symmetric_clues_and_long_rays_are_given_as_asked() {
    for (seed, recipe) in (0..).zip(recipes(&["5x5", "6x6", "6x8"])) {
        let min_ray = if recipe.size.columns() == 8 { 3 } else { 2 };
        let recipe = recipe.with_symmetric(true).with_min_ray(min_ray);
        let puzzle = generate(recipe, seed).unwrap();
        let has_clue: Vec<bool> = puzzle.clues().values().iter().map(Option::is_some).collect();
        assert!(has_clue.iter().eq(has_clue.iter().rev()), "{recipe}");
        assert!(puzzle.cells().all(|cell| puzzle.ray(cell).len() >= min_ray), "{recipe}");
        let area = recipe.size.area();
        assert!(area < 35 || puzzle.clue_count() * 100 <= area * 30, "{recipe}");
        assert_eq!(solve(&puzzle, 2).grids().len(), 1, "{recipe}");
        assert_eq!(grade_of(&puzzle, &|| false), Some(recipe.grade), "{recipe}");
    }
}

#[test]
fn rays_that_cannot_be_had_are_refused_with_the_reason() {
    let recipe = |size: &str, grade| Recipe::new(size.parse().unwrap(), grade);
    for (recipe, reason) in [
        (recipe("6x7", Grade::Easy).with_min_ray(4), "can point at 3 cells at most"),
        (recipe("3x9", Grade::Easy).with_min_ray(3).with_diagonals(true), "no diagonal"),
        (recipe("3x6", Grade::Expert).with_min_ray(3), "none turned up"),
    ] {
        let refusal = generate(recipe, 1).unwrap_err().to_string();
        assert!(refusal.contains(reason), "{refusal}");
    }
}

fn quality(puzzle: &Puzzle) -> Quality {
    let solution = solve(puzzle, 1).grids()[0].clone();
    Quality::of(&crate::solve::rate(puzzle, &solution, &|| false), &solution)
}

#[test]
fn a_small_puzzle_is_the_best_of_its_candidates() {
    let recipe = Recipe::new("5x5".parse().unwrap(), Grade::Medium);
    let made = candidates(recipe, 3, &|| false).take(best_of(recipe));
    let points: BTreeSet<isize> = made.map(|it| quality(&it.puzzle).points()).collect();
    assert!(points.len() > 1);
    assert_eq!(points.last(), Some(&quality(&generate(recipe, 3).unwrap()).points()));
}

#[test]
fn each_fault_of_a_puzzle_costs_points() {
    let good = quality(&crate::puzzle::samples::figure_1().0);
    let worse = [
        Quality { chore_percent: good.chore_percent + 10, ..good.clone() },
        Quality { suppositions: good.suppositions + 1, ..good.clone() },
        Quality { links: good.links + 1, ..good.clone() },
        Quality { techniques: BTreeSet::new(), ..good.clone() },
        Quality { thoughtful_quarters: good.thoughtful_quarters - 1, ..good.clone() },
        Quality { high_percent: 0, ..good.clone() },
    ];
    assert!(worse.iter().all(|quality| quality.points() < good.points()));
    assert_eq!(quality(&"→. ←.".parse().unwrap()).chore_percent, 100);
}

/// Within a version, a seed gives the same puzzle on every machine.
#[test]
fn a_seed_gives_one_puzzle() {
    let recipe = Recipe::new("5x5".parse().unwrap(), Grade::Hard).with_symmetric(true);
    assert_eq!(generate(recipe, 1).unwrap().code(), "zeiger-dlldd3drdlddu2du2druduuu2rulu-5x5");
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
