//! Subprotocol 2, after Ruangwises et al.

use super::encoding::{MARKED, marks};
use super::stages::{MERGED, MERGING};
use super::{captions, verifier};
use crate::proof::table::{Expected, Label, Meaning, Place, Rejection, Repeat, Shuffle, Table};

/// Turns some numbers into one row, with a marked pile for each different one.
///
/// Equal numbers have their marks in the same column, so in row 1 they end as one mark.
pub(super) fn set_size(table: &mut Table, rows: &[Place]) -> Result<Place, Rejection> {
    let first = rows[0];
    let p = rows.len();

    // 1. One number to a row.
    table.begin_part(if p > 1 { &MERGING } else { &MERGED }, Repeat { number: 1, of: p });
    table.gather(rows);
    table.show(|| captions::gathered(p));

    // 2. For each row after the first:
    for (number, &row) in (1..).zip(&rows[1..]) {
        table.begin_part(&MERGING, Repeat { number, of: p });
        // (a) Scramble. That also does (d) for the previous row: it turns everything face down.
        table.shuffle(Shuffle::Scramble, captions::first_scramble);
        // (b) Turn the row over.
        let shown = table.turn_over(&[row], Expected::one(MARKED), captions::merge_shown);
        let column = table.require(verifier::marked_pile(&shown[0]))?;
        // (c) Swap its mark into row 1. The pile that leaves row 1 stays face down.
        table.swap(row.slot(column), first.slot(column));
        table.relabel(first, marks());
        table.relabel(row, Label::new("used", Meaning::Nothing));
        table.show(captions::swapped);
    }

    // 3. Scramble once more.
    table.begin_part(&MERGED, Repeat { number: p, of: p });
    table.relabel(first, marks());
    table.shuffle(Shuffle::Scramble, captions::last_scramble);

    // 4. Row 1 is the result.
    rows[1..].iter().for_each(|&row| table.carry_row(row, Place::Discards));
    table.show(captions::merged);
    Ok(first)
}
