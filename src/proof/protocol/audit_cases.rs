//! What a protocol gives the audit to try: lies for soundness, and small cases for zero knowledge.

use super::hand::CellPlan;
use crate::proof::table::{Rejection, Stage, Table};
use crate::puzzle::{Cell, Number, Puzzle};

/// A change to one cell of a solution.
pub(crate) struct Lie {
    pub cell: Cell,
    pub plan: CellPlan,
    /// The stage that must reject it. If only a later stage does, the audit fails.
    pub caught_in: &'static Stage,
}

/// Every number below the grid's longer side, except `truth`.
pub(crate) fn wrong_numbers(puzzle: &Puzzle, truth: Number) -> impl Iterator<Item = Number> {
    (0..puzzle.size().longer_side() as Number).filter(move |&number| number != truth)
}

/// A few steps of a protocol, played on an empty table with one choice of secrets.
pub(crate) type SmallCase = Box<dyn Fn(&mut Table) -> Result<(), Rejection> + Sync>;

/// Cases that differ only in their secrets. Brian must not be able to tell them apart.
pub(crate) struct CaseFamily {
    pub stage: &'static Stage,
    pub cases: Vec<SmallCase>,
}

/// Every list of `length` numbers below `bound`, for making small cases.
pub(crate) fn lists(bound: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    let digits = move |code: usize| {
        (0..length as u32).map(|place| code / bound.pow(place) % bound).collect()
    };
    (0..bound.pow(length as u32)).map(digits)
}
