//! A puzzle as Boolean clauses, for any SAT solver. Literals are numbered as in DIMACS.
//!
//! For each cell and direction, there is a literal for each number that says "this number shows in
//! this cell or further on". Arrows in one line that point the same way share those literals. A
//! unary counter over them gives the arrow's number.

use std::collections::{BTreeMap, HashMap};

use crate::puzzle::{Direction, Number, NumberSet};
use crate::solve::GiveUp;
use crate::solve::arrow::RaySummary;
use crate::solve::candidates::RayMap;

pub(super) type Literal = i32;

const TRUE: Literal = 1;
const FALSE: Literal = -TRUE;

/// Whether the clauses stay within a few hundred megabytes.
pub(super) fn fits_in_memory(ray_map: &RayMap, candidates: &[NumberSet]) -> bool {
    let gates = ray_map.rays.iter().zip(candidates).map(|(ray, own)| {
        let summary = RaySummary::of(ray.cells(), candidates);
        let counted = usize::from(own.highest().unwrap_or(0)).saturating_sub(summary.seen.len());
        summary.fresh.len() * (counted + 2)
    });
    gates.sum::<usize>() < 600_000
}

/// For each cell, the literal of each number that it may hold.
pub(super) type Choices = Vec<BTreeMap<Number, Literal>>;

/// How many variables `TRUE` and the [`Choices`] use. They are numbered before all others.
pub(super) fn choice_variables(candidates: &[NumberSet]) -> usize {
    let of_cell = |numbers: &NumberSet| match numbers.len() {
        1 => 0,
        2 => 1,
        many => many,
    };
    1 + candidates.iter().map(of_cell).sum::<usize>()
}

/// Calls `add` with every clause. `None` if the caller gave up before the end.
pub(super) fn encode(
    ray_map: &RayMap,
    candidates: &[NumberSet],
    give_up: GiveUp,
    mut add: impl FnMut(&[Literal]),
) -> Option<Choices> {
    add(&[TRUE]);
    let mut encoder = Encoder { add, last: TRUE, showing: HashMap::new() };
    let choices: Choices = candidates.iter().map(|&numbers| encoder.one_of(numbers)).collect();
    let mut counters = Vec::with_capacity(choices.len());
    for (arrow, ray) in ray_map.rays.iter().enumerate() {
        if give_up() {
            return None;
        }
        let mut showing = Vec::new();
        for cell in ray.cells().rev() {
            showing = encoder.showing_from(cell, ray.direction, &choices[cell], showing);
        }
        counters.push(encoder.count_is(&choices[arrow], &showing));
    }
    // Take two arrows in a line that point the same way. The rear one counts at least as much as
    // the front one, and at most `distance` more. The other clauses imply this, but a SAT solver is
    // slow to find it out.
    for (rear, ray) in ray_map.rays.iter().enumerate() {
        let same_way =
            (1..).zip(ray.cells()).find(|&(_, cell)| ray_map.rays[cell].direction == ray.direction);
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
    fn new_variable(&mut self) -> Literal {
        self.last += 1;
        self.last
    }

    fn clause(&mut self, literals: &[Literal]) {
        if !literals.contains(&TRUE) {
            (self.add)(literals);
        }
    }

    fn one_of(&mut self, numbers: NumberSet) -> BTreeMap<Number, Literal> {
        let literals: Vec<Literal> = match numbers.len() {
            1 => vec![TRUE],
            2 => [self.new_variable()].into_iter().flat_map(|first| [first, -first]).collect(),
            many => {
                // No clause needs to forbid two numbers at once: the counter of the cell's arrow
                // does that.
                let literals: Vec<Literal> = (0..many).map(|_| self.new_variable()).collect();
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
                let result = self.new_variable();
                self.clause(&[-a, result]);
                self.clause(&[-b, -c, result]);
                // Wherever this is used, `a` implies `b`.
                self.clause(&[-result, b]);
                self.clause(&[-result, a, c]);
                result
            }
        }
    }

    /// For each number, a literal that says whether it shows in `cell` or further on. `beyond` has
    /// those literals for the next cell.
    fn showing_from(
        &mut self,
        cell: usize,
        direction: Direction,
        choices: &BTreeMap<Number, Literal>,
        beyond: Vec<Literal>,
    ) -> Vec<Literal> {
        if let Some(known) = self.showing.get(&(cell, direction)) {
            return known.clone();
        }
        let mut showing = beyond;
        for (&number, &here) in choices {
            let number = usize::from(number);
            showing.resize(showing.len().max(number + 1), FALSE);
            showing[number] = self.or_both(showing[number], TRUE, here);
        }
        self.showing.insert((cell, direction), showing.clone());
        showing
    }

    /// Ties a cell's number to how many of `showing` are true. Returns the counter: for each count,
    /// a literal that says whether at least that many numbers show.
    fn count_is(
        &mut self,
        choices: &BTreeMap<Number, Literal>,
        showing: &[Literal],
    ) -> Vec<Literal> {
        let highest = choices.last_key_value().map_or(0, |(&number, _)| usize::from(number));
        let certain = showing.iter().filter(|&&shows| shows == TRUE).count();
        let mut at_least: Vec<Literal> =
            (0..highest + 2).map(|count| if count <= certain { TRUE } else { FALSE }).collect();
        for &shows in showing.iter().filter(|&&shows| shows != TRUE) {
            for count in (1..at_least.len()).rev() {
                at_least[count] = self.or_both(at_least[count], at_least[count - 1], shows);
            }
        }
        for (&number, &chosen) in choices {
            let (enough, too_many) = (at_least[number as usize], at_least[number as usize + 1]);
            self.clause(&[-chosen, enough]);
            self.clause(&[-chosen, -too_many]);
            self.clause(&[chosen, -enough, too_many]);
        }
        at_least
    }
}
