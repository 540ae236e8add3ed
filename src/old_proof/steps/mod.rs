//! The paper's protocol, step by step. Numbers in comments are the paper's.
//!
//! Each subprotocol starts and ends with a clear mat, and hands its result on through the tray.

mod compare;
mod copy;
mod recycle;
mod set_size;
mod setup;
mod sum;

pub(super) use compare::compare;
pub(super) use copy::copy;
pub(super) use recycle::recycle;
pub(super) use set_size::set_size;
pub(super) use setup::set_up;
pub(super) use sum::sum;

use super::simulator::Backing;
use super::table::Table;
use super::verifier::Rejection;
use super::view::Stage;
use crate::puzzle::{Cell, Puzzle};

/// The main protocol, for one cell.
pub(super) fn check_cell<H: Backing>(
    table: &mut Table<H>,
    puzzle: &Puzzle,
    cell: Cell,
) -> Result<(), Rejection> {
    table.cell = cell;
    // 1. The cells that the arrow points at.
    let t = puzzle.ray(cell).len();
    // 2. Copy the cell's number and theirs.
    for (lap, source) in (1..).zip([cell].into_iter().chain(puzzle.ray(cell))) {
        table.announce(Stage::Copy, lap, t + 1);
        copy(table, source)?;
    }
    // An arrow that points off the grid, which the paper does not have, has nothing to count.
    if t > 0 {
        // 3. Mark which numbers the ray holds.
        set_size(table, t)?;
        // 4. Add up the marks.
        sum(table)?;
    }
    // 5. Compare that sum with the cell's number.
    compare(table, t == 0)?;
    table.judge_sheet()?;

    recycle(table);
    Ok(())
}
