//! A class in groups of three. Each group gets a puzzle of its own, a sheet, and a slip for Agnes.

mod sheet;
mod slips;

pub(super) use sheet::sheet;
pub(super) use slips::{key, slips};

use crate::proof::script::GroupScript;
use crate::proof::table::TableStep;
use crate::proof::{Dice, Hand, Proof, Protocol, is_a_secret};
use crate::puzzle::{Cell, Direction, Grid, Number, NumberSet, Puzzle, Size};
use crate::solve::{GiveUp, solve};

/// Enough for a lecture hall.
pub(crate) const MOST_GROUPS: usize = 60;

/// With fewer secret numbers, a proof would hide next to nothing.
const LEAST_SECRETS: usize = 3;

/// After this many tries without a new solution, two groups may have the same one.
const PATIENCE: usize = 1000;

pub(super) struct Group {
    /// Counted from 1.
    pub number: usize,
    pub puzzle: Puzzle,
    pub protocol: Protocol,
    pub script: GroupScript,
    pub solution: Grid<Number>,
    pub lie: Option<Lie>,
}

/// One wrong number on a slip.
#[derive(Clone, Copy)]
pub(super) struct Lie {
    pub cell: Cell,
    pub number: Number,
    /// The first arrow of the checklist that fails.
    pub caught_at: Cell,
}

impl Group {
    /// The numbers that Agnes is given.
    pub fn slip(&self) -> Grid<Number> {
        let mut numbers = self.solution.clone();
        self.lie.into_iter().for_each(|lie| numbers[lie.cell] = lie.number);
        numbers
    }

    /// The wrong number that gets furthest, so that the group has a while of honest play first.
    fn best_lie(&self, dice: &mut Dice) -> Option<Lie> {
        let mut lies = Vec::new();
        for &(cell, _) in &self.script.stacks {
            for number in self.puzzle.reach(cell).without(self.solution[cell]).iter() {
                let mut hand = Hand::of(&self.solution);
                hand.0[cell].number = number;
                let mut proof = Proof::new(self.protocol, &self.puzzle, hand, dice.split());
                let caught_at = proof.run(&mut |_: &TableStep| {}).rejected_at();
                lies.extend(caught_at.map(|caught_at| Lie { cell, number, caught_at }));
            }
        }
        lies.into_iter().max_by_key(|lie| self.puzzle.size().index_of(lie.caught_at))
    }
}

/// A 3×3 with one solution, if arrows fit the numbers that the dice choose. The game's generator
/// allows so few 1s that its 3×3s have only a handful of solutions, which a class could guess.
fn random_puzzle(dice: &mut Dice) -> Option<Puzzle> {
    let size = Size::clamped(3, 3);
    let numbers: Grid<Number> = Grid::from_fn(size, |_| dice.pick(&[1, 2]).unwrap_or(1));
    let arrow = |cell| {
        let fits = |way: &Direction| {
            let seen: NumberSet = way.ray(cell, size).map(|seen| numbers[seen]).collect();
            !way.is_diagonal() && seen.len() == usize::from(numbers[cell])
        };
        dice.pick(&Vec::from_iter(Direction::ALL.into_iter().filter(fits)))
    };
    let mut puzzle = Puzzle::new(Grid::from_fn(size, arrow).complete()?).filled_with(&numbers);
    let mut cells = Vec::from_iter(size.cells());
    dice.split().permute(cells.len(), |one, other| cells.swap(one, other));
    for cell in cells {
        puzzle.set_clue(cell, None);
        if solve(&puzzle, 2).grids().len() > 1 {
            puzzle.set_clue(cell, Some(numbers[cell]));
        }
    }
    Some(puzzle)
}

/// `None` if the puzzle has too few secrets, or if no protocol can prove it with one deck.
fn group_for(puzzle: Puzzle, number: usize) -> Option<Group> {
    if puzzle.cells().filter(|&cell| is_a_secret(&puzzle, cell)).count() < LEAST_SECRETS {
        return None;
    }
    let with_script = |&protocol: &Protocol| Some((protocol, protocol.0.group_script(&puzzle)?));
    let (protocol, script) = Protocol::ALL.iter().find_map(with_script)?;
    let solution = solve(&puzzle, 1).grids().first()?.clone();
    Some(Group { number, puzzle, protocol, script, solution, lie: None })
}

/// A third of the slips are wrong, rounded up. A single group's slip is wrong half the time.
pub(super) fn deal(count: usize, dice: &mut Dice, give_up: GiveUp) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    let mut misses = 0;
    while groups.len() < count && !give_up() {
        let group = random_puzzle(dice).and_then(|puzzle| group_for(puzzle, groups.len() + 1));
        let is_like = |new: &Group, old: &Group| {
            new.puzzle == old.puzzle || new.solution == old.solution && misses < PATIENCE
        };
        match group.filter(|new| !groups.iter().any(|old| is_like(new, old))) {
            Some(group) => {
                groups.push(group);
                misses = 0;
            }
            None => misses += 1,
        }
    }
    let wrong = if count == 1 { dice.pick(&[0, 1]).unwrap_or(0) } else { count.div_ceil(3) };
    let mut order = Vec::from_iter(0..groups.len());
    dice.split().permute(order.len(), |one, other| order.swap(one, other));
    for index in order.into_iter().take(wrong) {
        groups[index].lie = groups[index].best_lie(dice);
    }
    groups
}
