use std::collections::BTreeSet;

use proptest::prelude::*;

use super::route::SolvingState;
use super::rule::Rule;
use super::trail::Replayable;
use super::*;
use crate::generate::{Recipe, generate};
use crate::puzzle::samples::{self, all_solutions, any_puzzle, cell, seeded};
use crate::puzzle::{Grid, Number, NumberSet, Puzzle};
use crate::solve::{candidates, solve};

fn generated() -> impl Iterator<Item = (Puzzle, Grid<Number>)> {
    (0..400).map(|seed| {
        let size = ["4x4", "5x5", "5x6"][seed as usize % 3].parse().unwrap();
        let recipe = Recipe::new(size, Grade::ALL[seed as usize % 4]).with_diagonals(seed % 5 == 0);
        let puzzle = generate(recipe, seed).unwrap();
        let solution = solve(&puzzle, 1).grids()[0].clone();
        (puzzle, solution)
    })
}

fn hint_for(puzzle: &Puzzle, numbers: &Grid<Option<Number>>) -> Hint {
    hint(puzzle, &solve(puzzle, 2), (numbers, &numbers.map(|_| NumberSet::EMPTY)), &|| false)
        .unwrap()
}

/// Every hint in turn, each acted on, until the grid is full. Gives them and the grid.
fn play_by_hints(puzzle: &Puzzle) -> (Vec<Hint>, Grid<Number>) {
    let (solutions, mut numbers) = (solve(puzzle, 2), puzzle.clues().clone());
    let (mut notes, mut hints) = (numbers.map(|_| NumberSet::EMPTY), Vec::new());
    loop {
        if let Some(full) = numbers.complete() {
            return (hints, full);
        }
        let hint = hint(puzzle, &solutions, (&numbers, &notes), &|| false).unwrap();
        assert!(
            hint.marks.last().is_some_and(|&(cell, left)| left != notes[cell]),
            "a hint that gains nothing"
        );
        for &(cell, marks) in &hint.marks {
            (numbers[cell], notes[cell]) = (marks.single(), marks);
        }
        hints.push(hint);
    }
}

fn first_hint(text: &str) -> Hint {
    let puzzle: Puzzle = text.parse().unwrap();
    hint_for(&puzzle, puzzle.clues())
}

proptest! {
    #![proptest_config(seeded(1500))]

    /// Candidates are thinned at random first, to meet the states deep inside a solve.
    #[test]
    fn no_rule_removes_a_number_that_some_solution_uses(
        puzzle in any_puzzle(4),
        thinning in prop::collection::vec(prop::option::weighted(0.5, 0..4u8), 16),
    ) {
        let mut start = candidates::initial(&puzzle);
        prop_assume!(start.iter().all(|numbers| !numbers.is_empty()));
        for (numbers, removed) in start.iter_mut().zip(thinning).filter(|(numbers, _)| numbers.len() > 1) {
            *numbers = removed.map_or(*numbers, |number| numbers.without(number));
        }
        let mut solutions = all_solutions(&puzzle);
        solutions.retain(|grid| grid.values().iter().zip(&start).all(|(&number, numbers)| numbers.contains(number)));
        let mut reasoner = Reasoner::new(&puzzle);
        for arrow in 0..start.len() {
            let pairs: Vec<Rule> = Rule::pairs_of(&reasoner.network, arrow).collect();
            for rule in pairs.into_iter().chain([Rule::Count(arrow), Rule::Arrow(arrow)]) {
                reasoner.conclude(rule, &start);
                for &(cell, allowed) in &reasoner.narrowings {
                    prop_assert!(solutions.iter().all(|grid| allowed.contains(grid.values()[cell])), "{:?}", rule);
                }
            }
        }
    }
}

#[test]
fn every_technique_turns_up_and_none_removes_a_number_that_some_solution_uses() {
    let mut used = BTreeSet::new();
    for (mut puzzle, solution) in generated() {
        // Without its first clue a puzzle mostly has several solutions, and all must survive.
        for _ in 0..2 {
            let solutions = solve(&puzzle, usize::MAX);
            for step in explain(&puzzle, &solution, &|| false).steps {
                used.insert(step.technique);
                assert!(
                    step.technique != Technique::FullRay || step.changes[0].1.is_single(),
                    "{}",
                    step.text()
                );
                // Only a pair of arrows can learn from a supposition what they could not say directly.
                assert!(
                    step.pages.len() != 3 || step.text().contains("sees all that"),
                    "{}",
                    step.text()
                );
                for (cell, left) in step.changes {
                    assert!(
                        solutions.grids().iter().all(|grid| left.contains(grid[cell])),
                        "{puzzle}{cell}"
                    );
                }
            }
            let clue = puzzle.cells().find(|&cell| puzzle.clue(cell).is_some());
            puzzle.set_clue(clue.unwrap_or_default(), None);
        }
    }
    assert_eq!(used.len(), Technique::LongSupposition as usize + 1, "{used:?}");
}

#[test]
fn a_route_holds_nothing_that_its_number_does_not_depend_on() {
    for (puzzle, solution) in generated().take(40) {
        let mut reasoner = Reasoner::new(&puzzle);
        let is_filled = puzzle.clues().values().iter().map(Option::is_some).collect();
        let mut from = SolvingState {
            candidates: candidates::initial(&puzzle),
            is_filled,
            solution: solution.values(),
        };
        while let Some(route) = reasoner.route(&mut from, usize::MAX, &|| false) {
            for left_out in 0..route.deductions.len() {
                let mut candidates = from.candidates.clone();
                for (_, deduction) in
                    route.deductions.iter().enumerate().filter(|&(index, _)| index != left_out)
                {
                    deduction.replay(&mut reasoner, &mut candidates).unwrap();
                }
                assert!(!candidates[route.cell].is_single(), "{puzzle}");
            }
            from.candidates[route.cell] = NumberSet::only(solution.values()[route.cell]);
            from.is_filled[route.cell] = true;
        }
        assert!(!from.is_filled.contains(&false));
    }
}

#[test]
fn hints_alone_solve_a_puzzle_in_clean_sentences() {
    for (puzzle, solution) in generated().take(40) {
        let (hints, numbers) = play_by_hints(&puzzle);
        assert_eq!(numbers, solution);
        for Page { text, .. } in hints.iter().flat_map(|hint| &hint.pages) {
            let garbles = ["nothing,", "nothing and", "sees nothing", "is nothing", "  ", ".."];
            assert!(text.ends_with('.') && !garbles.iter().any(|bad| text.contains(bad)), "{text}");
        }
    }
}

#[test]
fn a_plain_hint_says_where_why_and_what() {
    let hint = first_hint("→. →2 →1 ←2\n↑1 ↑1 ↑1 ↑1");
    let pages: Vec<&str> = hint.pages.iter().map(|page| &*page.text).collect();
    assert_eq!(
        pages,
        [
            "Look along the arrow in A1.",
            "A1 points at 2, 1 and 2. That is 2 different numbers, so A1 is 2."
        ]
    );
    assert_eq!(hint.pages[1].lit, ["B1", "C1", "D1"].map(cell));
    assert_eq!(hint.marks, [(cell("A1"), NumberSet::only(2))]);
}

#[test]
fn a_mistake_comes_first() {
    let (puzzle, _) = samples::figure_1();
    let mut numbers = puzzle.clues().clone();
    numbers[cell("B5")] = Some(2);
    let hint = hint_for(&puzzle, &numbers);
    assert!(hint.pages[0].text.ends_with("Look again at B5."));
    assert_eq!(hint.marks, [(cell("B5"), NumberSet::EMPTY)]);
}

#[test]
fn with_several_solutions_only_what_none_allows_is_a_mistake() {
    let (puzzle, _) = samples::figure_3();
    let (solutions, mut numbers) = (solve(&puzzle, 2), puzzle.clues().clone());
    for number in [2, 3] {
        (numbers[cell("A1")], numbers[cell("A3")]) = (Some(number), Some(2));
        let expected = if number == 2 { vec![] } else { vec![cell("A3")] };
        assert_eq!(mistakes(&puzzle, &solutions, &numbers, &|| false), Some(expected));
    }
}

#[test]
fn several_solutions_or_none_are_told_plainly() {
    let several = first_hint("→. →1 ←.");
    assert_eq!(
        several.pages[0].text,
        "This puzzle has several solutions. No reasoning can decide A1: it can be 1 or 2."
    );
    assert_eq!(several.offer, "reveal it");
    assert!(first_hint("→2 →. ←1").pages[0].text.starts_with("This puzzle has no solution"));
}

#[test]
fn where_no_number_is_near_a_hint_takes_notes_and_beyond_the_techniques_it_reveals() {
    let puzzle: Puzzle = include_str!("../../../tests/fixtures/large/12x12.txt").parse().unwrap();
    let (hints, numbers) = play_by_hints(&puzzle);
    assert!(puzzle.is_solved_by(&numbers));
    for (offer, words) in [("note it", "No number is near"), ("reveal it", "beyond the techniques")]
    {
        assert!(
            hints.iter().find(|hint| hint.offer == offer).unwrap().pages[0].text.contains(words)
        );
    }
}
