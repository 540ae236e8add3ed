//! What the player's marks claim, and whether it is true.

use crate::game::{Game, Letter, Letters, Relation};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Number, Puzzle};
use crate::solve::{GiveUp, Hint, HintPage, Solutions, mistakes, solve_until};

/// Such as "A1 and B2 are equal (mark a)."
pub(super) fn describe_mark(game: &Game, letter: Letter) -> String {
    format!("{} (mark {letter}).", claim(game, letter))
}

fn claim(game: &Game, letter: Letter) -> String {
    let cells = game.marked_with(letter);
    let verb = match letter.relation() {
        Relation::Equal => "are equal",
        Relation::Different if cells.len() > 2 => "all differ",
        Relation::Different => "differ",
    };
    format!("{} {verb}", all_of(cells))
}

/// Tells of a false mark. A wrong number comes before that, so then this finds none.
pub(super) fn check_marks(
    game: &Game,
    solutions: &Solutions,
    give_up: GiveUp,
) -> Option<(Hint, Letter)> {
    let has_marks = game.position().letters.values().iter().any(|&some| some != Letters::NONE);
    let can_judge = has_marks
        && !solutions.grids().is_empty()
        && mistakes(game.puzzle(), solutions, &game.numbers(), give_up)?.is_empty();
    let letter = can_judge.then(|| false_mark(game, solutions, give_up))??;
    let text = format!("Your mark {letter} says that {}. That is false.", claim(game, letter));
    let hint = Hint {
        pages: vec![HintPage::new(text, game.marked_with(letter))],
        offer: "erase that mark",
        outcome: format!("The mark {letter} is erased."),
        ..Hint::default()
    };
    Some((hint, letter))
}

/// The first mark that no solution agrees with. The numbers must already be known to be right.
///
/// If the caller gives up, the marks that are left count as true.
fn false_mark(game: &Game, solutions: &Solutions, give_up: GiveUp) -> Option<Letter> {
    let mut position = game.puzzle().clone();
    game.numbers().iter().for_each(|(cell, &number)| position.set_clue(cell, number));
    Letter::all().find(|&letter| {
        let cells = game.marked_with(letter);
        match solutions.grids() {
            [only] if solutions.is_complete() => {
                let numbers: Vec<Number> = cells.iter().map(|&cell| only[cell]).collect();
                !(0..numbers.len()).all(|last| fits(letter, &numbers[..last], numbers[last]))
            }
            _ => !cells.is_empty() && !can_hold(letter, &position, &cells, &[], give_up),
        }
    })
}

fn fits(letter: Letter, earlier: &[Number], number: Number) -> bool {
    earlier.iter().all(|&other| letter.relation().holds(other, number))
}

/// Whether some solution of `position` goes on from the `earlier` numbers in `cells`, as the mark
/// says. It tries each number in the first cell, and then the other cells in the same way.
fn can_hold(
    letter: Letter,
    position: &Puzzle,
    cells: &[Cell],
    earlier: &[Number],
    give_up: GiveUp,
) -> bool {
    let found = solve_until(position, 1, give_up);
    let is_solvable = found.gave_up() || !found.grids().is_empty();
    let Some((&cell, later)) = cells.split_first().filter(|_| !found.grids().is_empty()) else {
        return is_solvable;
    };
    let is_allowed = |number: &Number| {
        position.clue(cell).is_none_or(|clue| clue == *number) && fits(letter, earlier, *number)
    };
    position.reach(cell).iter().filter(is_allowed).any(|number| {
        let mut position = position.clone();
        position.set_clue(cell, Some(number));
        can_hold(letter, &position, later, &[earlier, &[number]].concat(), give_up)
    })
}
