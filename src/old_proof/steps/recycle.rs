//! The wash. The paper needs its cards back to keep its bound, but does not say how.

use crate::old_proof::cards::{Label, Pile, Row};
use crate::old_proof::simulator::{Backing, Pattern};
use crate::old_proof::table::Table;
use crate::old_proof::view::{Event, Place, Shuffle, Stage};

/// Returns the leftover face-down cards to the stock.
///
/// As they lie they would spell the cell's number, and mixed as piles they would still give it
/// away by how many are marked. As single cards, the count of each suit is always the same.
pub(in crate::old_proof) fn recycle<H: Backing>(table: &mut Table<H>) {
    table.announce(Stage::Recycle, 1, 1);
    let piles = table.cards.leftovers.drain(..).map(Pile::single).collect();
    table.lay(Row { label: Label::Leftovers, piles });
    table.show(Event::SpreadLeftovers);

    table.shuffle(Shuffle::Wash);

    table.turn_over(0..1, Pattern::Mixed { clubs: table.loose_clubs() });
    table.clear(vec![Place::Stock]);
}
