//! The kinds of prover, and how the computer's Agnes invents her lies.

use super::audit_cases::wrong_numbers;
use super::card_protocol::Protocol;
use super::hand::{Cheat, Hand, lowest_numbers};
use super::run::Proof;
use crate::proof::table::{Chance, Dice};
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Prover {
    #[default]
    Honest,
    Cheating(Cheat),
    Simulator,
}

impl Prover {
    /// Why this prover cannot take part in a protocol, if she cannot.
    pub fn refusal(self, protocol: Protocol) -> Option<String> {
        let Self::Cheating(cheat) = self else { return None };
        let reason = protocol.0.rules_out(cheat)?;
        let id = protocol.about().id;
        Some(format!("Agnes cannot cheat that way in the {id} protocol: {reason}"))
    }

    /// Her proof, based on `numbers`. If there are none, she has to bluff. The error says why she
    /// cannot cheat in the way that was asked for.
    pub fn proof(
        self,
        protocol: Protocol,
        puzzle: &Puzzle,
        numbers: Option<Grid<Number>>,
        dice: &mut Dice,
    ) -> Result<Proof, String> {
        self.refusal(protocol).map_or(Ok(()), Err)?;
        let numbers = || numbers.unwrap_or_else(|| bluff(puzzle));
        let chance = dice.split();
        let hand = match self {
            Self::Simulator => return Ok(Proof::simulated(protocol, puzzle, chance)),
            Self::Honest => Hand::of(&numbers()),
            Self::Cheating(cheat) => {
                let lie = cheat.make_hand(protocol, puzzle, &numbers(), dice);
                lie.map_err(|reason| format!("Agnes cannot cheat that way here: {reason}"))?
            }
        };
        Ok(Proof::new(protocol, puzzle, hand, chance))
    }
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

/// What Agnes lays when there is no solution: the clues, and numbers that break few arrows.
pub(crate) fn bluff(puzzle: &Puzzle) -> Grid<Number> {
    const SWEEPS: usize = 12;

    let mut numbers = lowest_numbers(puzzle);
    let sweep = |_| {
        for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
            numbers[cell] = puzzle.count(cell, &numbers) as Number;
        }
        numbers.clone()
    };
    let best = (0..SWEEPS).map(sweep).min_by_key(|tried| puzzle.broken_arrows(tried).count());
    best.unwrap_or(numbers)
}
