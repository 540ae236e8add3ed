//! Subprotocol 3, after Ruangwises and Itoh.

use super::encoding::number_in_cards;
use super::stages::ADDING;
use super::{captions, verifier};
use crate::proof::table::{
    Expected, Label, Meaning, Name, Pile, Place, Rejection, Repeat, Shuffle, Table,
};

/// Turns a row of q piles into q+1 cards, whose ♣ stands at the number of marked piles.
///
/// In step i, a shift adds the same amount to both rows, modulo i+1. Row 2 goes from −y to 0, so
/// row 1 gains y.
pub(super) fn sum(table: &mut Table, marks: Place) -> Result<Place, Rejection> {
    let q = table.width(marks);

    // 1. The first pile, spread out, is the count so far.
    table.begin_part(&ADDING, Repeat { number: 1, of: q - 1 });
    table.gather(&[]);
    let count = table.new_row(number_in_cards("count"), 2);
    table.carry_card(marks.slot(0), count.slot(0));
    table.carry_card(marks.slot(0), count.slot(1));
    table.show(captions::spread);

    // 2. For each further pile, which holds the bit y:
    for i in 2..=q {
        table.begin_part(&ADDING, Repeat { number: i - 1, of: q - 1 });
        // (a) A ♥ makes room for the count to grow.
        table.draw(Pile::HEART, count.slot(i));
        // (b), (c) The pile's cards, swapped and with ♣s between, put a ♥ at −y.
        let term = table
            .new_row(Label::new(Name::Numbered("pile", i), Meaning::Position(Pile::HEART)), i + 1);
        table.carry_card(marks.slot(i - 1), term.slot(i));
        table.carry_card(marks.slot(i - 1), term.slot(0));
        (1..i).for_each(|column| table.draw(Pile::CLUB, term.slot(column)));
        table.show(|| captions::extended(i));
        // (d) Shift the columns.
        table.shuffle(Shuffle::Shift, captions::another_shift);
        // (e) Turn over row 2, and move its ♥ to the front.
        let shown = table.turn_over(&[term], Expected::one(Pile::HEART), captions::sum_shown);
        let column = table.require(verifier::lone(Pile::HEART, &shown[0]))?;
        table.shift_to_front(column);
        table.relabel(count, number_in_cards("count"));
        table.relabel(term, Label::new("used", Meaning::Nothing));
        table.show(|| captions::added(column, i));
        // (f) Row 1 is the new count.
        table.carry_row(term, Place::Stock);
    }

    // 3. After the last pile, the count is the result, and nothing is left of the marks.
    table.carry_row(marks, Place::Discards);
    Ok(count)
}
