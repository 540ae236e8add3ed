use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use proptest::prelude::*;

use super::*;
use crate::puzzle::samples::{self, all_solutions, any_puzzle, seeded};

fn as_set(grids: &[Grid<Number>]) -> HashSet<Grid<Number>> {
    let set: HashSet<_> = grids.iter().cloned().collect();
    assert_eq!(set.len(), grids.len(), "a solution was counted twice");
    set
}

#[test]
fn figure_1_has_one_solution_and_figure_3_has_twelve() {
    let (puzzle, solution) = samples::figure_1();
    let found = solve(&puzzle, 2);
    assert_eq!((found.grids(), found.is_complete()), (&[solution][..], true));

    let (puzzle, solution) = samples::figure_3();
    let found = solve(&puzzle, 100);
    assert!(found.is_complete() && found.grids().contains(&solution));
    assert_eq!(as_set(found.grids()).len(), 12);
    assert!(!solve(&puzzle, 2).is_complete());
}

#[test]
fn giving_up_is_never_taken_for_no_solution() {
    let puzzle = include_str!("../../../tests/fixtures/large/12x12.txt").parse().unwrap();
    for polls in [0, 10, 2_000] {
        let asked = std::sync::atomic::AtomicUsize::new(0);
        let give_up = || asked.fetch_add(1, std::sync::atomic::Ordering::Relaxed) >= polls;
        let found = solve_until(&puzzle, 2, give_up);
        assert!(found.gave_up() && !found.is_complete(), "after {polls} polls");
    }
}

#[test]
fn a_puzzle_that_needs_the_sat_solver_gets_its_one_solution() {
    let puzzle = include_str!("../../../tests/fixtures/large/14x14.txt").parse().unwrap();
    let solution =
        samples::numbers(include_str!("../../../tests/fixtures/large/14x14.solution.txt"));
    for found in [solve(&puzzle, 2), first_two_in_stable_order(&puzzle, &|| false)] {
        assert!(found.is_complete());
        assert_eq!(found.grids(), std::slice::from_ref(&solution));
    }
}

#[test]
fn a_search_that_gives_up_at_any_moment_claims_nothing_false() {
    let puzzle = include_str!("../../../tests/fixtures/large/14x14.txt").parse().unwrap();
    for calls in 0..40 {
        let made = AtomicUsize::new(0);
        // It says yes only once, which must be enough.
        let found = solve_until(&puzzle, 2, || made.fetch_add(1, Ordering::Relaxed) == calls);
        assert!(found.gave_up() && found.grids().is_empty(), "after {calls} calls");
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn search_and_sat_both_find_exactly_the_solutions(puzzle in any_puzzle(4)) {
        let expected = as_set(&all_solutions(&puzzle));
        for patience in [0, usize::MAX] {
            let found = solve_with(&puzzle, usize::MAX, patience, Guessing::CellsOnly, &|| false);
            prop_assert!(found.is_complete());
            prop_assert_eq!(&as_set(found.grids()), &expected);
        }

        let ray_map = RayMap::of(&puzzle);
        let start = ray_map.initial_candidates(&puzzle);
        if start.iter().all(|numbers| !numbers.is_empty()) {
            for guessing in [Guessing::CellsOnly, Guessing::AnyVariable] {
                let mut found = Vec::new();
                sat::finish(&ray_map, &start, &mut found, usize::MAX, guessing, &|| false);
                prop_assert_eq!(&as_set(&found), &expected);
            }
        }
    }
}
