//! One part of the protocol alone, on chosen numbers: for the lesson, the audit and the tests.

use super::compare::compare;
use super::copy::copy;
use super::encoding::{MARKED, bit, in_cards, in_piles, marks, number_in_cards, number_in_piles};
use super::recycle::recycle;
use super::set_size::set_size;
use super::stages::{COMPARE, COPY, COPYING, MERGING, RECYCLE, SET_SIZE, SUM};
use super::sum::sum;

use crate::proof::protocol::{CaseFamily, Exercise, SmallCase, lists};
use crate::proof::table::{
    Caption, Expected, Label, Pile, Place, Rejection, Repeat, Shuffle, SpaceNeeded, Stage, Table,
    Topic,
};
use crate::puzzle::Cell;

/// A subprotocol, or a single shuffle, with its input. The numbers belong to the cells of the top
/// row: A1 is the arrow, and the cells after it are its ray.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Subprotocol {
    /// Shuffles some numbers, one to a row, and turns over the first.
    Shuffle(Shuffle, Vec<usize>),
    Copy(usize),
    SetSize(Vec<usize>),
    /// Adds up bits, each 0 or 1.
    Sum(Vec<usize>),
    Compare {
        number: usize,
        count: usize,
    },
    /// Washes what the check of a cell leaves over, when its ray holds these numbers.
    Wash(Vec<usize>),
}

const FIRST_CELL: Cell = Cell::new(0, 0);

/// The first cell of its ray. Its number is the one that is copied.
const SEEN_CELL: Cell = Cell::new(0, 1);

/// A lesson ignores the results. A comparison of unequal numbers simply ends at its reveal.
pub(super) const EXERCISES: [Exercise; 6] = [
    exercise("shift", |table, q, numbers| {
        _ = Subprotocol::Shuffle(Shuffle::Shift, numbers.into()).play(table, q);
    }),
    exercise("scramble", |table, q, numbers| {
        _ = Subprotocol::Shuffle(Shuffle::Scramble, numbers.into()).play(table, q);
    }),
    exercise("copy", |table, q, numbers| _ = Subprotocol::Copy(numbers[0]).play(table, q)),
    exercise("set-size", |table, q, ray| _ = Subprotocol::SetSize(ray.into()).play(table, q)),
    Exercise {
        takes_bits: true,
        name_of: |_| None,
        ..exercise("sum", |table, q, bits| _ = Subprotocol::Sum(bits.into()).play(table, q))
    },
    Exercise {
        name_of: |index| if index == 1 { Some("count".into()) } else { cell_name(index) },
        ..exercise("compare", |table, q, numbers| {
            _ = Subprotocol::Compare { number: numbers[0], count: numbers[1] }.play(table, q);
        })
    },
];

/// An exercise on the numbers of B1, C1 and so on.
const fn exercise(id: &'static str, play: fn(&mut Table, usize, &[usize])) -> Exercise {
    Exercise { id, takes_bits: false, name_of: |index| cell_name(index + 1), play }
}

fn cell_name(column: usize) -> Option<String> {
    Some(Cell::new(0, column).to_string())
}

impl Subprotocol {
    /// Plays it with rows of `q` piles, and returns the rows that hold its result.
    pub fn play(&self, table: &mut Table, q: usize) -> Result<Vec<Place>, Rejection> {
        table.set_topic(self.topic(q));
        Ok(match self {
            Self::Shuffle(kind, numbers) => {
                let rows = copies(table, q, 1, numbers);
                let caption = || Caption::detail("", "");
                table.begin_part(&MERGING, Repeat::ONLY);
                table.gather(&rows);
                table.show(caption);
                table.shuffle(*kind, caption);
                table.turn_over(&rows[..1], Expected::one(MARKED), |_| caption());
                rows
            }
            Self::Copy(x) => {
                table.lay_in_private(Place::Cell(SEEN_CELL), in_piles(q, *x));
                table.forget_moves();
                table.begin_part(&COPYING, Repeat::ONLY);
                vec![Place::Cell(SEEN_CELL), copy(table, SEEN_CELL, false, None)?]
            }
            Self::SetSize(numbers) => {
                let rows = copies(table, q, 1, numbers);
                vec![set_size(table, &rows)?]
            }
            Self::Sum(bits) => {
                let row = waiting(table, marks(), bits.iter().map(|&y| bit(y == 1)));
                vec![sum(table, row)?]
            }
            Self::Compare { number, count } => {
                let copy = copies(table, q, 0, &[*number])[0];
                let count =
                    waiting(table, number_in_cards("count"), in_cards(Pile::CLUB, q + 1, *count));
                compare(table, FIRST_CELL, copy, Some(count))?;
                Vec::new()
            }
            Self::Wash(numbers) => {
                discard_as_a_check_would(table, q, numbers);
                recycle(table, FIRST_CELL, q);
                Vec::new()
            }
        })
    }

    fn topic(&self, q: usize) -> Topic {
        let rows = match self {
            Self::Shuffle(_, numbers) | Self::SetSize(numbers) | Self::Wash(numbers) => {
                numbers.len()
            }
            Self::Copy(_) => 3,
            Self::Sum(_) | Self::Compare { .. } => 2,
        };
        let is_in_pairs = !matches!(self, Self::Sum(_) | Self::Compare { .. });
        let columns = q + usize::from(!is_in_pairs);
        let room = SpaceNeeded { rows, columns, is_in_pairs, waiting_rows: 1, has_titles: false };
        let map = match self {
            Self::Shuffle(..) => Vec::new(),
            _ => [&COPY, &SET_SIZE, &SUM, &COMPARE].map(|stage| stage.name).into(),
        };
        Topic { cell: Some(FIRST_CELL), room, map, ..Topic::default() }
    }
}

/// A row that lies ready next to the mat, face down.
fn waiting(table: &mut Table, label: Label, piles: impl Iterator<Item = Pile>) -> Place {
    let row = table.draw_row(label, piles);
    table.turn_down(row);
    table.gather(&[]);
    table.forget_moves();
    row
}

/// Waiting rows for these numbers, named after the top row's cells from `first_column` on.
fn copies(table: &mut Table, q: usize, first_column: usize, numbers: &[usize]) -> Vec<Place> {
    let copy = |(column, &x)| waiting(table, number_in_piles(Cell::new(0, column)), in_piles(q, x));
    (first_column..).zip(numbers).map(copy).collect()
}

fn discard_as_a_check_would(table: &mut Table, q: usize, ray: &[usize]) {
    // Set size discards a marked pile for each number that repeats an earlier one.
    for (index, &x) in ray.iter().enumerate().skip(1) {
        let is_repeat = ray[..index].contains(&x);
        let row =
            waiting(table, Label::default(), (0..q).map(|column| bit(is_repeat && column == x)));
        table.carry_row(row, Place::Discards);
    }
    // Then come the copy's top cards. A tiny case can count as far as q, so the count is taken
    // modulo q.
    let different = (0..q).filter(|x| ray.contains(x)).count();
    let row = waiting(table, Label::default(), in_cards(Pile::HEART, q, different % q));
    table.carry_row(row, Place::Discards);
}

fn family(
    stage: &'static Stage,
    q: usize,
    subprotocols: impl Iterator<Item = Subprotocol>,
) -> CaseFamily {
    let case = |subprotocol: Subprotocol| -> SmallCase {
        Box::new(move |table| subprotocol.play(table, q).map(drop))
    };
    CaseFamily { stage, cases: subprotocols.map(case).collect() }
}

/// Each subprotocol on every input of a few small sizes.
pub(super) fn families() -> Vec<CaseFamily> {
    let mut families = Vec::new();
    for q in 2..=6 {
        families.push(family(&COPY, q, (0..q).map(Subprotocol::Copy)));
    }
    for (q, p) in [(2, 4), (3, 2), (3, 3), (4, 2)] {
        families.push(family(&SET_SIZE, q, lists(q, p).map(Subprotocol::SetSize)));
    }
    for q in 2..=5 {
        families.push(family(&SUM, q, lists(2, q).map(Subprotocol::Sum)));
        // Zero knowledge is claimed for accepted proofs, so only equal numbers are compared.
        let equal = (0..q).map(|x| Subprotocol::Compare { number: x, count: x });
        families.push(family(&COMPARE, q, equal));
    }
    for (q, t) in [(2, 1), (2, 2), (4, 1)] {
        families.push(family(&RECYCLE, q, lists(q, t).map(Subprotocol::Wash)));
    }
    families
}
