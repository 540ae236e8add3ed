//! A puzzle as Boolean clauses, for any SAT solver.
//!
//! Literals are numbered as in DIMACS. Arrows that lie in one line and point the same way share
//! the far part of their rays, so each (cell, direction) has one set of "this number shows from
//! here on" literals. A unary counter over that set gives the arrow's number.

use std::collections::HashMap;

use crate::puzzle::{Direction, Number, NumberSet};
use crate::solve::GiveUp;
use crate::solve::arrow::Tally;
use crate::solve::candidates::Network;

pub(super) type Literal = i32;

const TRUE: Literal = 1;
const FALSE: Literal = -TRUE;

/// Whether the clauses stay within a few hundred megabytes.
pub(super) fn fits_in_memory(network: &Network, candidates: &[NumberSet]) -> bool {
    let gates = network.rays.iter().zip(candidates).map(|(ray, own)| {
        let tally = Tally::of(ray.cells(), candidates);
        let counted = usize::from(own.highest().unwrap_or(0)).saturating_sub(tally.seen.len());
        tally.fresh.len() * (counted + 2)
    });
    gates.sum::<usize>() < 600_000
}

/// For each cell, the literal of each number that it may hold.
pub(super) type Choices = Vec<Vec<(Number, Literal)>>;

/// How many variables `TRUE` and the [`Choices`] use. They are numbered before all others.
pub(super) fn choice_variables(candidates: &[NumberSet]) -> usize {
    let of_cell = |numbers: &NumberSet| match numbers.len() {
        1 => 0,
        2 => 1,
        many => many,
    };
    1 + candidates.iter().map(of_cell).sum::<usize>()
}

/// Hands every clause to `add`. `None` if it gave up part way.
pub(super) fn encode(
    network: &Network,
    candidates: &[NumberSet],
    give_up: GiveUp,
    mut add: impl FnMut(&[Literal]),
) -> Option<Choices> {
    add(&[TRUE]);
    let mut encoder = Encoder { add, last: TRUE, showing: HashMap::new() };
    let choices: Choices = candidates.iter().map(|&numbers| encoder.one_of(numbers)).collect();
    let mut counters = Vec::with_capacity(choices.len());
    for (arrow, ray) in network.rays.iter().enumerate() {
        if give_up() {
            return None;
        }
        let mut showing = Vec::new();
        for cell in ray.cells().rev() {
            showing = encoder.showing_from(cell, ray.direction, &choices[cell], showing);
        }
        counters.push(encoder.count_is(&choices[arrow], &showing));
    }
    // These follow from the rest, but only by reasoning that a SAT solver is slow to find: an arrow
    // counts no less than one ahead of it that points the same way, and at most one more a cell.
    for (rear, ray) in network.rays.iter().enumerate() {
        let same_way =
            (1..).zip(ray.cells()).find(|&(_, cell)| network.rays[cell].direction == ray.direction);
        let Some((distance, front)) = same_way else { continue };
        let at_least =
            |arrow: usize, count: usize| counters[arrow].get(count).copied().unwrap_or(FALSE);
        for count in 1..counters[rear].len().max(counters[front].len()) {
            encoder.clause(&[-at_least(front, count), at_least(rear, count)]);
            encoder.clause(&[-at_least(rear, count + distance), at_least(front, count)]);
        }
    }
    Some(choices)
}

struct Encoder<Add> {
    add: Add,
    last: Literal,
    showing: HashMap<(usize, Direction), Vec<Literal>>,
}

impl<Add: FnMut(&[Literal])> Encoder<Add> {
    fn fresh(&mut self) -> Literal {
        self.last += 1;
        self.last
    }

    fn clause(&mut self, literals: &[Literal]) {
        if !literals.contains(&TRUE) {
            (self.add)(literals);
        }
    }

    fn one_of(&mut self, numbers: NumberSet) -> Vec<(Number, Literal)> {
        let literals: Vec<Literal> = match numbers.len() {
            1 => vec![TRUE],
            2 => [self.fresh()].into_iter().flat_map(|first| [first, -first]).collect(),
            many => {
                // The counter of the cell's own arrow already rules out two at once.
                let literals: Vec<Literal> = (0..many).map(|_| self.fresh()).collect();
                self.clause(&literals);
                literals
            }
        };
        numbers.iter().zip(literals).collect()
    }

    /// A literal for `a or (b and c)`.
    fn or_both(&mut self, a: Literal, b: Literal, c: Literal) -> Literal {
        match (a, b, c) {
            (TRUE, _, _) | (_, TRUE, TRUE) => TRUE,
            (_, FALSE, _) | (_, _, FALSE) => a,
            (FALSE, TRUE, only) | (FALSE, only, TRUE) => only,
            _ => {
                let result = self.fresh();
                self.clause(&[-a, result]);
                self.clause(&[-b, -c, result]);
                // Wherever this is used, `a` implies `b`.
                self.clause(&[-result, b]);
                self.clause(&[-result, a, c]);
                result
            }
        }
    }

    /// By number: whether it shows in `cell` or, as `beyond` says, further on.
    fn showing_from(
        &mut self,
        cell: usize,
        direction: Direction,
        choices: &[(Number, Literal)],
        beyond: Vec<Literal>,
    ) -> Vec<Literal> {
        if let Some(known) = self.showing.get(&(cell, direction)) {
            return known.clone();
        }
        let mut showing = beyond;
        for &(number, here) in choices {
            let number = usize::from(number);
            showing.resize(showing.len().max(number + 1), FALSE);
            showing[number] = self.or_both(showing[number], TRUE, here);
        }
        self.showing.insert((cell, direction), showing.clone());
        showing
    }

    /// Gives the counter: by count, whether at least so many numbers show.
    fn count_is(&mut self, choices: &[(Number, Literal)], showing: &[Literal]) -> Vec<Literal> {
        let highest = choices.last().map_or(0, |&(number, _)| usize::from(number));
        let certain = showing.iter().filter(|&&shows| shows == TRUE).count();
        let mut at_least: Vec<Literal> =
            (0..highest + 2).map(|count| if count <= certain { TRUE } else { FALSE }).collect();
        for &shows in showing.iter().filter(|&&shows| shows != TRUE) {
            for count in (1..at_least.len()).rev() {
                at_least[count] = self.or_both(at_least[count], at_least[count - 1], shows);
            }
        }
        for &(number, chosen) in choices {
            let (enough, too_many) = (at_least[number as usize], at_least[number as usize + 1]);
            self.clause(&[-chosen, enough]);
            self.clause(&[-chosen, -too_many]);
            self.clause(&[chosen, -enough, too_many]);
        }
        at_least
    }
}
