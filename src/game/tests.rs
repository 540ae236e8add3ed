use proptest::prelude::*;

use super::*;
use crate::puzzle::NumberSet;
use crate::puzzle::samples::{self, all_solutions, cell, seeded};

fn write(game: &mut Game, name: &str, number: Number) -> bool {
    game.mark([(cell(name), Mark::Number(number))])
}

fn figure_1() -> Game {
    Game::new(samples::figure_1().0)
}

#[test]
fn any_grid_that_obeys_the_rule_wins() {
    let puzzle: Puzzle = "→. →. ←.".parse().unwrap();
    let solutions = all_solutions(&puzzle);
    assert_eq!(solutions.len(), 2);
    for solution in solutions {
        let mut game = Game::new(puzzle.clone());
        assert!(!game.is_solved());
        game.mark(solution.iter().map(|(cell, &number)| (cell, Mark::Number(number))));
        assert!(game.is_solved());
    }
}

#[test]
fn clues_stay_and_a_move_that_changes_nothing_is_no_move() {
    let mut game = figure_1();
    assert!(!write(&mut game, "D1", 1) && !game.toggle_note(cell("D1"), 1));
    assert!(!game.play(Move::Restart) && !game.play(Move::DropTrial));
    assert!(write(&mut game, "A1", 3) && !write(&mut game, "A1", 3));
    assert_eq!(game.history().1, 1);
}

#[test]
fn trials_nest_and_a_kept_one_joins_the_one_around_it() {
    let mut game = figure_1();
    write(&mut game, "A1", 3);
    let before = game.position().clone();
    game.play(Move::BeginTrial);
    write(&mut game, "A1", 2);
    game.play(Move::BeginTrial);
    write(&mut game, "B1", 1);
    assert_eq!(game.position().depths().values()[..3], [1, 2, 0]);
    game.play(Move::KeepTrial);
    assert_eq!(game.position().depths().values()[..3], [1, 1, 0]);
    game.play(Move::DropTrial);
    assert_eq!(game.position(), &before);
}

#[test]
fn filling_notes_gives_what_each_arrow_allows_and_keeps_the_players_work() {
    let mut game = figure_1();
    game.toggle_note(cell("B1"), 3);
    game.fill_notes();
    let notes = |name| game.position().marks[cell(name)];
    assert_eq!(notes("A1"), Mark::Notes(NumberSet::between(1, 4)));
    assert_eq!(notes("B1"), Mark::Notes(NumberSet::only(3)));
    assert_eq!(notes("D4"), Mark::Notes(NumberSet::between(2, 3)));
}

#[test]
fn moves_that_do_not_fit_the_puzzle_are_not_resumed() {
    let resume = |name, played| {
        let moves = vec![Move::Mark(vec![(cell(name), Mark::Number(1))])];
        Game::resume(samples::figure_1().0, moves, played).is_some()
    };
    assert_eq!(
        [resume("A1", 1), resume("A1", 2), resume("D1", 1), resume("F1", 0)],
        [true, false, false, false]
    );
}

fn relate(game: &mut Game, relation: Relation, names: &str) -> Marking {
    game.toggle_relation(relation, &names.split(' ').map(cell).collect::<Vec<_>>())
}

fn letters_in_first_row(game: &Game) -> Vec<String> {
    game.position().letters.values()[..5].iter().map(|&letters| letters.into()).collect()
}

#[test]
fn equal_marks_that_meet_become_one_and_marks_of_difference_stay_apart() {
    let mut game = figure_1();
    relate(&mut game, Relation::Equal, "A1 B1");
    relate(&mut game, Relation::Equal, "C1 D1");
    assert_eq!(letters_in_first_row(&game), ["a", "a", "b", "b", ""]);
    relate(&mut game, Relation::Equal, "B1 C1");
    relate(&mut game, Relation::Different, "A1 E1");
    relate(&mut game, Relation::Different, "D1 E1");
    assert_eq!(letters_in_first_row(&game), ["az", "a", "a", "ay", "zy"]);
    relate(&mut game, Relation::Different, "A1 D1 E1");
    assert_eq!(letters_in_first_row(&game), ["az", "a", "a", "az", "z"]);
}

#[test]
fn marking_again_takes_a_mark_off_and_none_is_left_on_a_single_cell() {
    let mut game = figure_1();
    assert_eq!(relate(&mut game, Relation::Equal, "A1"), Marking::TooFewCells);
    relate(&mut game, Relation::Equal, "A1 B1 C1");
    relate(&mut game, Relation::Equal, "A1");
    assert_eq!(letters_in_first_row(&game), ["", "a", "a", "", ""]);
    game.erase_letters(&[cell("B1")]);
    assert_eq!(letters_in_first_row(&game), [""; 5]);
}

#[test]
fn the_letters_run_out_after_thirteen_marks() {
    let mut game = figure_1();
    let size = game.puzzle().size();
    let mut mark =
        |index| game.toggle_relation(Relation::Different, &[cell("A1"), size.cell_at(index)]);
    assert!((1..=13).all(|index| matches!(mark(index), Marking::Added(_))));
    assert_eq!(mark(14), Marking::NoLetterLeft);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn undo_and_redo_retrace_every_position(turns in prop::collection::vec((0..10u8, 0..25usize, 0..5u8), 0..40)) {
        let mut game = figure_1();
        let mut positions = vec![game.position().clone()];
        for (kind, index, number) in turns {
            let cell = game.puzzle().size().cell_at(index);
            let changed = match kind {
                0 => game.play(Move::Restart),
                1 => game.play(Move::BeginTrial),
                2 => game.play(Move::KeepTrial),
                3 => game.play(Move::DropTrial),
                4 => game.toggle_note(cell, number),
                5 => game.fill_notes(),
                6 | 7 => {
                    let relation = if kind == 6 { Relation::Equal } else { Relation::Different };
                    let played = game.history().1;
                    game.toggle_relation(relation, &[cell, Cell::new(number.into(), 0)]);
                    game.history().1 > played
                }
                _ => game.mark([(cell, Mark::Number(number))]),
            };
            positions.extend(changed.then(|| game.position().clone()));
        }
        for position in positions.iter().rev().skip(1) {
            prop_assert!(game.undo());
            prop_assert_eq!(game.position(), position);
        }
        prop_assert!(!game.undo());
        for position in &positions[1..] {
            prop_assert!(game.redo());
            prop_assert_eq!(game.position(), position);
        }
        prop_assert!(!game.redo());
    }
}
