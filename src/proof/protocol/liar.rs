//! How the computer's Agnes invents her lies.

use std::collections::BTreeMap;

use super::audit_cases::wrong_numbers;
use super::card_protocol::Protocol;
use super::hand::{CellPlan, Cheat, Hand, Trick};
use crate::proof::table::{Chance, Dice};
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};

/// The best lie that Agnes can make from a solution: a wrong number that breaks as few arrows as
/// possible, often with a trick to hide it. Now and then she changes a clue instead. `None` if the
/// cards leave no room for any lie.
pub(super) fn best_lie(
    protocol: Protocol,
    puzzle: &Puzzle,
    solution: &Grid<Number>,
    dice: &mut Dice,
) -> Option<Hand> {
    // A changed clue is the easiest lie to see, so it is rare.
    const CLUE_ODDS: usize = 8;
    let changed_clue = Cheat::ChangedClue.make_hand(protocol, puzzle, solution, dice).ok();
    let changed_clue = changed_clue.filter(|_| protocol.0.rules_out(Cheat::ChangedClue).is_none());

    // If no cards could stand for her number, she would have to give up before Brian saw any.
    let can_lay =
        |cell, number| protocol.0.cards_for(puzzle, cell, CellPlan::plain(number)).is_ok();
    let is_hidden = |&cell: &Cell| puzzle.clue(cell).is_none() && can_lay(cell, solution[cell]);
    let cells: Vec<Cell> = puzzle.cells().filter(is_hidden).collect();
    let mut changes = least_visible_changes(puzzle, solution, &cells);
    changes.retain(|change| can_lay(change.cell, change.number));
    let Some(Change { cell, number, .. }) = dice.pick(&changes) else { return changed_clue };
    if changed_clue.is_some() && dice.below(CLUE_ODDS) == 0 {
        return changed_clue;
    }

    let mut hand = Hand::of(solution);
    hand.0[cell].number = number;
    if dice.below(2) == 0 {
        hand.0[cell].trick = pick_trick(protocol.0.cover_ups(puzzle, &hand.numbers(), cell), dice);
    }
    Some(hand)
}

/// Each name is equally likely, however many forms its trick has.
fn pick_trick(tricks: Vec<Trick>, dice: &mut Dice) -> Option<Trick> {
    let mut by_name: BTreeMap<&str, Vec<Trick>> = BTreeMap::new();
    tricks.into_iter().for_each(|trick| by_name.entry(trick.name).or_default().push(trick));
    let forms = dice.pick(&Vec::from_iter(by_name.values()))?;
    dice.pick(forms)
}

impl Cheat {
    /// Puts one lie into these numbers. The result is never a solution, even if they were wrong
    /// already. The error says why this lie is impossible in this puzzle.
    pub fn make_hand(
        self,
        protocol: Protocol,
        puzzle: &Puzzle,
        numbers: &Grid<Number>,
        chance: &mut dyn Chance,
    ) -> Result<Hand, &'static str> {
        let on_clue = self == Self::ChangedClue;
        let cells: Vec<Cell> =
            puzzle.cells().filter(|&cell| puzzle.clue(cell).is_some() == on_clue).collect();
        let mut hand = Hand::of(numbers);
        let no_cell = if on_clue { "the puzzle has no clue" } else { "every cell is a clue" };
        let any_cell = chance.pick(&cells).ok_or(no_cell)?;
        if self == Self::ForgedCards {
            let forgery =
                protocol.0.pick_forgery(puzzle, chance).ok_or("there is nothing to forge")?;
            hand.0[any_cell].trick = Some(forgery);
            return Ok(hand);
        }
        let changes = least_visible_changes(puzzle, numbers, &cells);
        let Change { cell, number, .. } =
            chance.pick(&changes).ok_or("the cards can write no wrong number")?;
        hand.0[cell].number = number;
        Ok(hand)
    }
}

#[derive(Clone, Copy)]
struct Change {
    cell: Cell,
    number: Number,
    visibility: Visibility,
}

/// How likely a wrong number is to be noticed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Visibility {
    /// The ray could never give this number, so nobody would believe it.
    is_absurd: bool,
    broken_arrows: usize,
}

/// An arrow that looks at a cell, and what it sees apart from that cell.
struct Watcher {
    number: usize,
    sees_elsewhere: NumberSet,
}

/// The changes to one of `cells` that leave a wrong grid, and are the hardest to notice.
fn least_visible_changes(puzzle: &Puzzle, numbers: &Grid<Number>, cells: &[Cell]) -> Vec<Change> {
    let is_broken = |arrow: Cell| puzzle.count(arrow, numbers) != usize::from(numbers[arrow]);
    let broken_before = puzzle.broken_arrows(numbers).count();
    let mut changes = Vec::new();
    for &cell in cells {
        let arrows = puzzle.watchers(cell);
        let broken_here = arrows.iter().chain([&cell]).filter(|&&arrow| is_broken(arrow)).count();
        let watcher = |&arrow: &Cell| Watcher {
            number: numbers[arrow].into(),
            sees_elsewhere: puzzle
                .ray(arrow)
                .filter(|&seen| seen != cell)
                .map(|seen| numbers[seen])
                .collect(),
        };
        let watchers: Vec<Watcher> = arrows.iter().map(watcher).collect();
        let own_count = puzzle.count(cell, numbers);
        for number in wrong_numbers(puzzle, numbers[cell]) {
            let is_upset =
                |watcher: &&Watcher| watcher.sees_elsewhere.with(number).len() != watcher.number;
            let broken_arrows = broken_before - broken_here
                + usize::from(own_count != usize::from(number))
                + watchers.iter().filter(is_upset).count();
            // If the grid was wrong already, a change could make it right. Skip such a change.
            if puzzle.clue(cell).map_or(broken_arrows > 0, |clue| number != clue) {
                let is_absurd = !puzzle.reach(cell).contains(number);
                let visibility = Visibility { is_absurd, broken_arrows };
                changes.push(Change { cell, number, visibility });
            }
        }
    }
    let least = changes.iter().map(|change| change.visibility).min();
    changes.retain(|change| Some(change.visibility) == least);
    changes
}
