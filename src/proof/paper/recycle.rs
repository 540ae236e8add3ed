//! The wash. The paper's bound on the number of cards assumes that cards are used again, but it
//! does not say how to do that safely.

use super::captions;
use super::stages::WASHING;
use crate::proof::table::{
    Expected, Headings, Label, OddColumns, Pile, Place, Repeat, RevealKind, Table,
};
use crate::puzzle::Cell;

/// Returns the discards of a cell's check to the stock. `b` is the number of piles in a row.
///
/// In their order, the discards would show the cell's number. Mixed as piles, they would still show
/// it, by how many are marked. So they are mixed as single cards: the count of each suit is always
/// the same.
pub(super) fn recycle(table: &mut Table, cell: Cell, b: usize) {
    table.begin_part(&WASHING, Repeat::ONLY);
    let discards = table.spread_discards(Label::default());
    table.head_columns(Headings::Heap("the discards, as single cards"));
    table.show(|| captions::discards(cell));

    table.wash(discards, captions::wash);

    // The top cards of the cell's copy are a ♥ and b−1 ♣s. All the others came in ♣♥ pairs.
    let clubs = b - 1 + (table.width(discards) - b) / 2;
    let expected = Expected { columns: OddColumns::Any(clubs), ..Expected::one(Pile::CLUB) };
    table.reveal(RevealKind::Sorted, &[discards], expected, |shown| captions::washed(shown, cell));
    table.carry_row(discards, Place::Stock);
}
