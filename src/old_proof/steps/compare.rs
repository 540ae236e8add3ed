//! Subprotocol 4, after Bultel et al., with step 5 of the main protocol that prepares it.

use crate::old_proof::cards::Suit::{Club, Heart};
use crate::old_proof::cards::{Label, Pile, in_cards};
use crate::old_proof::simulator::{Backing, Pattern};
use crate::old_proof::table::Table;
use crate::old_proof::verifier::{self, Rejection};
use crate::old_proof::view::{Event, Place, Shuffle, Stage};

/// Rejects unless the copy in the tray equals the sum that lies after it, or else a public zero.
///
/// A scramble moves whole columns, so two ♣s share one afterwards exactly if they did before.
pub(in crate::old_proof) fn compare<H: Backing>(
    table: &mut Table<H>,
    public_zero: bool,
) -> Result<(), Rejection> {
    table.announce(Stage::Compare, 1, 1);
    let total = (!public_zero).then(|| table.take_from_tray());
    let mut claim = table.take_from_tray();

    // The copy's bottom cards have their ♣ at its number. One more ♥ makes them as long as a sum.
    for pile in &mut claim.piles {
        table.cards.leftovers.push(pile.top);
        *pile = Pile::single(pile.bottom());
    }
    claim.piles.push(table.draw(Heart));

    // 1.
    let q = claim.piles.len();
    let total = total.unwrap_or_else(|| table.build(Label::Total, in_cards(Club, q, 0)));
    table.lay(claim);
    table.lay(total);
    table.show(Event::Align { public_zero });

    // 2.
    table.shuffle(Shuffle::Scramble);

    // 3. Turn over everything.
    let shown = table.turn_over(0..2, Pattern::ClubsTogether);
    table.require(verifier::clubs_together(&shown))?;
    table.clear(vec![Place::Stock, Place::Stock]);
    Ok(())
}
