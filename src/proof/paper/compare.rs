//! Subprotocol 4, after Bultel et al., with step 5 of the main protocol that prepares it.

use super::encoding::{in_cards, number_in_cards};
use super::stages::COMPARING;
use super::{captions, verifier};
use crate::proof::table::{Expected, Pile, Place, Rejection, Repeat, Shuffle, Table};
use crate::puzzle::Cell;

/// Rejects unless the copy of a cell's number equals the count, or a public zero if there is none.
///
/// A scramble moves whole columns, so two ♣s share one afterwards exactly if they did before.
pub(super) fn compare(
    table: &mut Table,
    cell: Cell,
    copy: Place,
    count: Option<Place>,
) -> Result<(), Rejection> {
    table.begin_part(&COMPARING, Repeat::ONLY);
    let b = table.width(copy);

    // The copy's bottom cards have their ♣ at its number. One more ♥ makes this row as long as the
    // count's.
    (0..b).for_each(|column| table.discard_card(copy.slot(column)));
    table.draw(Pile::HEART, copy.slot(b));
    table.relabel(copy, number_in_cards(cell));

    // 1. One number to a row.
    let has_ray = count.is_some();
    let count = count
        .unwrap_or_else(|| table.draw_row(number_in_cards("zero"), in_cards(Pile::CLUB, b + 1, 0)));
    table.gather(&[copy, count]);
    table.show(|| captions::aligned(cell, has_ray));

    // 2. Scramble the columns.
    table.shuffle(Shuffle::Scramble, captions::another_scramble);

    // 3. Turn over everything.
    let shown = table.turn_over(&[copy, count], Expected::one(Pile::CLUB), captions::compare_shown);
    table.require(verifier::clubs_together(&shown[0], &shown[1]))?;
    table.carry_row(copy, Place::Stock);
    table.carry_row(count, Place::Stock);
    Ok(())
}
