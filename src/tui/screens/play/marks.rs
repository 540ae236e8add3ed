//! What the player's marks claim, and whether it is true.

use crate::game::{Game, Letter, Relation};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Number, Puzzle};
use crate::solve::{GiveUp, Hint, HintPage, Solutions, solve_until, with_entries};

/// Such as "A1 and B2 are equal (mark a)."
pub(super) fn describe_mark(game: &Game, letter: Letter) -> String {
    format!("{} (mark {letter}).", claim(game, letter))
}

/// Such as "A1 is 2 and B2 is 3, against mark a." `None` if no numbers go against the mark.
pub(super) fn describe_breach(game: &Game, letter: Letter) -> Option<String> {
    let numbers = game.numbers();
    let is = |cell: Cell| format!("{cell} is {}", numbers[cell].unwrap_or(0));
    let breach = game.breach_of(letter)?;
    Some(format!("{}, against mark {letter}.", all_of(breach.map(is))))
}

/// The marks that are on the board.
pub(super) fn letters_in_use(game: &Game) -> impl Iterator<Item = Letter> {
    let letters = game.position().letters.values();
    Letter::all().filter(move |&letter| letters.iter().any(|some| some.contains(letter)))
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

/// Tells of a false mark. The numbers must already be known to be right.
pub(super) fn check_marks(
    game: &Game,
    solutions: &Solutions,
    give_up: GiveUp,
) -> Option<(Hint, Letter)> {
    let letter = false_mark(game, solutions, give_up)?;
    let text = format!("Your mark {letter} says that {}. That is false.", claim(game, letter));
    let hint = Hint {
        pages: vec![HintPage::new(text, game.marked_with(letter))],
        offer: "erase that mark".into(),
        outcome: format!("The mark {letter} is erased."),
        ..Hint::default()
    };
    Some((hint, letter))
}

/// The first mark that no solution agrees with. If the caller gives up, the marks that are left count as true.
fn false_mark(game: &Game, solutions: &Solutions, give_up: GiveUp) -> Option<Letter> {
    let position = with_entries(game.puzzle(), &game.numbers());
    letters_in_use(game).find(|&letter| {
        let cells = game.marked_with(letter);
        match solutions.grids() {
            [only] if solutions.is_complete() => {
                let numbers: Vec<Number> = cells.iter().map(|&cell| only[cell]).collect();
                !(0..numbers.len()).all(|last| fits(letter, &numbers[..last], numbers[last]))
            }
            _ => !can_hold(letter, &position, &cells, &[], give_up),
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
