//! The main protocol, for one cell.

use std::collections::BTreeSet;

use super::captions;
use super::compare::compare;
use super::copy::copy;
use super::misdeal::Misdeal;
use super::recycle::recycle;
use super::set_size::set_size;
use super::stages::COPYING;
use super::sum::sum;
use crate::proof::protocol::Hand;
use crate::proof::table::{Rejection, Repeat, Table};
use crate::puzzle::{Cell, Puzzle};

pub(super) fn check_cell(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    cell: Cell,
    was_copied: &mut BTreeSet<Cell>,
) -> Result<(), Rejection> {
    table.set_topic(captions::check_topic(puzzle, cell));

    // 1. The cells that the arrow points at.
    let ray = puzzle.ray(cell);
    let t = ray.len();

    // 2. Copy the cell's number and theirs.
    let mut copies = Vec::new();
    for (number, source) in (1..).zip([cell].into_iter().chain(ray)) {
        table.begin_part(&COPYING, Repeat { number, of: t + 1 });
        let is_hers = puzzle.clue(source).is_none() && was_copied.insert(source);
        copies.push(copy(table, source, is_hers, Misdeal::of(hand.0[source]))?);
    }

    // 3, 4. Mark which numbers the ray holds, and add up the marks. An arrow that points off the
    // grid, which the paper does not have, has nothing to count.
    let mut count = None;
    if t > 0 {
        let marks = set_size(table, &copies[1..])?;
        count = Some(sum(table, marks)?);
    }

    // 5. Compare that count with the cell's number.
    compare(table, cell, copies[0], count)?;

    recycle(table, cell, puzzle.size().longer_side());
    Ok(())
}
