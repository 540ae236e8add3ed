//! Hints do not crawl, and keep to their goal.

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::super::wording::amount;
use super::*;
use crate::puzzle::Cell;

/// The goal and the steps to it, as the first page names them.
fn distance(hint: &Hint) -> Option<(Cell, usize)> {
    let last = hint.pages[0].text.rsplit(". ").next()?;
    let way = last.strip_prefix("After this hint and ")?.strip_suffix(" will have its number.")?;
    let (more, name) = way.split_once(" more, ")?;
    Some((cell(name), 1 + (1..100).find(|&many| amount(many) == more)?))
}

fn settles(hint: &Hint, cell: Cell) -> bool {
    hint.marks.iter().any(|mark| mark.0 == cell && mark.1.is_single())
}

#[test]
fn the_steps_to_the_goal_fall_by_one_with_each_hint_until_it_has_its_number() {
    let mut longest = 0;
    for puzzle in BuiltIn::all().step_by(3).map(|built_in| built_in.level.puzzle) {
        for pair in play_by_hints(&puzzle).0.windows(2) {
            let Some((goal, steps)) = distance(&pair[0]) else { continue };
            longest = longest.max(steps);
            match steps {
                2 => assert!(settles(&pair[1], goal), "{puzzle}"),
                _ => assert_eq!(distance(&pair[1]), Some((goal, steps - 1)), "{puzzle}"),
            }
        }
    }
    assert!(longest > 5);
}

#[test]
fn asking_again_gives_the_same_hint_and_a_move_of_ones_own_keeps_the_goal() {
    let mut board = Board::new(&level("show-12"));
    while distance(&board.hint()).is_none_or(|(_, steps)| steps < 5) {
        board.take_hint();
    }
    let (goal, _) = distance(&board.take_hint()).unwrap();
    assert_eq!(board.hint(), board.hint());
    board.notes[cell("F6")] = NumberSet::between(1, 4);
    assert_eq!(distance(&board.hint()).unwrap().0, goal);
}

#[test]
fn hints_stay_true_when_the_player_writes_and_erases_between_them() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for (puzzle, solution) in generated().take(80) {
        let mut board = Board::new(&puzzle);
        let empty: Vec<Cell> = puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()).collect();
        while board.numbers.complete().is_none() {
            let marks = board.take_hint().marks;
            assert!(marks.iter().all(|&(cell, left)| left.contains(solution[cell])), "{puzzle}");
            let cell = *empty.choose(&mut random).unwrap();
            let right = solution[cell];
            (board.numbers[cell], board.notes[cell]) = match random.random_range(0..6) {
                0 => (Some(right), NumberSet::EMPTY),
                1 => (None, NumberSet::EMPTY),
                2 => (None, NumberSet::only(right).with(right + 1)),
                _ => continue,
            };
        }
    }
}

#[test]
fn a_run_along_a_line_is_one_hint_and_so_are_two_strikes_from_one_pair() {
    let marks_of = |id, arrows: [&str; 3]| {
        let (hints, _) = play_by_hints(&level(id));
        hints.into_iter().find(|hint| hint.pages[0].arrows == arrows.map(cell)).unwrap().marks
    };
    let low = NumberSet::between(1, 2);
    assert_eq!(marks_of("show-12", ["A6", "A5", "A4"]), [(cell("A5"), low), (cell("A4"), low)]);
    // F8 is 1 to 5 before, and loses numbers at each end.
    assert_eq!(marks_of("cold-06", ["F8", "E8", "G8"])[0], (cell("F8"), NumberSet::between(3, 4)));
}

#[test]
fn joining_steps_saves_a_fifth_of_those_that_place_no_number_on_hard_levels() {
    let (mut joined, mut single) = (0, 0);
    for built_in in BuiltIn::all().filter(|built_in| built_in.grade == Grade::Hard) {
        let (puzzle, solutions) = (&built_in.level.puzzle, solve(&built_in.level.puzzle, 1));
        let places_none =
            |step: &&SolvingStep| step.page.changes.iter().all(|it| !it.1.is_single());
        joined += explain(puzzle, &solutions.grids()[0], &|| false)
            .steps
            .iter()
            .filter(places_none)
            .count();
        single += single_steps_that_place_no_number(puzzle, &solutions.grids()[0]);
    }
    assert!(5 * joined <= 4 * single, "{joined} of {single}");
}

fn single_steps_that_place_no_number(puzzle: &Puzzle, solution: &Grid<Number>) -> usize {
    let mut state = SolvingState::start(puzzle, solution);
    let inferences = rating::single_inferences(puzzle, &mut state, &|| false);
    inferences.iter().filter(|it| it.changes.iter().all(|change| !change.1.is_single())).count()
}
