//! Subprotocol 1, after Shinagawa et al.

use super::encoding::{MARKED, in_piles, number_in_piles};
use super::misdeal::Misdeal;
use super::{captions, verifier};
use crate::proof::table::{
    Expected, Headings, Label, Meaning, Name, Place, Rejection, Shuffle, Table,
};
use crate::puzzle::Cell;

/// Makes two rows for the number x on `cell`. One goes back to the grid, and the other is the copy.
///
/// A shift adds the same amount to every row, modulo q. Row 1 goes from −x to 0, so the others go
/// from 0 to x. `is_hers` says that the row is still the one that Agnes laid in private.
pub(super) fn copy(
    table: &mut Table,
    cell: Cell,
    is_hers: bool,
    misdeal: Option<Misdeal>,
) -> Result<Place, Rejection> {
    // With an honest Agnes, these are 0 and `None`.
    let zero = if let Some(Misdeal::FalseZero { mark }) = misdeal { mark } else { 0 };
    let swapped = if let Some(Misdeal::Swap { with }) = misdeal { Some(with) } else { None };
    table.gather(&[]);
    table.head_columns(Headings::Positions);
    table.point_at(cell);
    let original = table.fetch(cell, number_in_piles(cell));
    table.show(|| captions::fetch(cell));
    let q = table.width(original);

    // 1. Reverse all piles but the first, which turns x into −x.
    table.reverse_all_but_first(original);
    table.relabel(original, Label::new(Name::Minus(cell), Meaning::Position(MARKED)));
    table.show(captions::reverse);

    // 2, 3. Lay two zeros in public, as rows 2 and 3.
    let replacement = table.draw_row(number_in_piles("zero"), in_piles(q, 0));
    let copy = table.draw_row(number_in_piles("zero"), in_piles(q, zero));
    table.show(captions::zeros);

    // 4. Shift the columns.
    table.shuffle_after_swap(Shuffle::Shift, swapped, captions::first_shift);

    // 5. Turn over row 1, and move its marked pile to the front. A forged row is caught here.
    let shown = table.turn_over(&[original], Expected::one(MARKED), |shown| {
        captions::copy_shown(shown, cell, is_hers)
    });
    let column = table.require(verifier::marked_pile(&shown[0]))?;
    table.shift_to_front(column);
    table.relabel(original, number_in_piles("zero"));
    table.relabel(replacement, number_in_piles(cell));
    table.relabel(copy, number_in_piles(cell));
    table.show(|| captions::copy_shifted(column, cell));

    // 6. Rows 2 and 3 both hold x.
    table.carry_row(original, Place::Stock);
    table.carry_row(replacement, Place::Cell(cell));
    table.show(|| captions::copied(cell));
    Ok(copy)
}
