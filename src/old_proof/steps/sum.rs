//! Subprotocol 3, after Ruangwises and Itoh.

use crate::old_proof::cards::Suit::{Club, Heart};
use crate::old_proof::cards::{Card, Label, Pile, Row};
use crate::old_proof::simulator::{Backing, Pattern};
use crate::old_proof::table::Table;
use crate::old_proof::verifier::{self, Rejection};
use crate::old_proof::view::{Event, Place, Shuffle, Stage};

/// Turns the row of q piles in the tray into q+1 cards whose ♣ stands at the number of marks.
///
/// In lap i a shift adds the same to both rows, modulo i+1. Row 2 goes from −y to 0, so row 1
/// gains y.
pub(in crate::old_proof) fn sum<H: Backing>(table: &mut Table<H>) -> Result<(), Rejection> {
    let q = table.cards.tray.last().map_or(0, |marks| marks.piles.len());

    // 1. The first pile, spread out, is the sum so far.
    table.announce(Stage::Sum, 1, q - 1);
    let first = next_pile(table);
    table.lay(Row { label: Label::Total, piles: first.cards().map(Pile::single).collect() });
    table.show(Event::Spread);

    // 2.
    for i in 2..=q {
        table.announce(Stage::Sum, i - 1, q - 1);
        // (a) A ♥ makes room for the sum to grow.
        let heart = table.draw(Heart);
        table.row(0).push(heart);
        // (b), (c) The next pile's cards, swapped and with ♣s between, put a ♥ at −y.
        let y = next_pile(table);
        let mut piles = vec![Pile::single(y.bottom())];
        piles.extend((1..i).map(|_| table.draw(Club)));
        piles.push(Pile::single(y.top));
        table.lay(Row { label: Label::Term(i), piles });
        table.show(Event::Extend);
        // (d)
        table.shuffle(Shuffle::Shift);
        // (e) Turn over row 2, and shift its ♥ to column 1.
        let shown = table.turn_over(1..2, Pattern::OneHeart);
        let column = table.require(verifier::lone(Heart, &shown[0]))?;
        table.shift_to_front(column);
        // (f) Row 1 is the new sum. 3. After the last lap it is the result.
        table.clear(if i < q { vec![Place::Stock] } else { vec![Place::Tray, Place::Stock] });
    }
    Ok(())
}

fn next_pile<H: Backing>(table: &mut Table<H>) -> Pile<Card<H>> {
    let mut marks = table.take_from_tray();
    let pile = marks.piles.remove(0);
    if !marks.piles.is_empty() {
        table.cards.tray.push(marks);
    }
    pile
}
