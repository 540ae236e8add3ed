//! Subprotocol 2, after Ruangwises et al.

use crate::old_proof::cards::Label;
use crate::old_proof::simulator::{Backing, Pattern};
use crate::old_proof::table::Table;
use crate::old_proof::verifier::{self, Rejection};
use crate::old_proof::view::{Place, Shuffle, Stage};

/// Turns the last `p` numbers in the tray into one row, with a marked pile for each different one.
///
/// Equal numbers have their marks in the same column, so in row 1 they end as one mark.
pub(in crate::old_proof) fn set_size<H: Backing>(
    table: &mut Table<H>,
    p: usize,
) -> Result<(), Rejection> {
    // 1. One number to a row.
    table.announce(Stage::SetSize, 1, p);
    table.gather(p);

    // 2.
    for row in 1..p {
        table.announce(Stage::SetSize, row, p);
        // (a) The shuffle also does (d) for the lap before: it turns everything face down.
        table.shuffle(Shuffle::Scramble);
        // (b)
        let shown = table.turn_over(row..row + 1, Pattern::OneMarkedPile);
        let column = table.require(verifier::marked_pile(&shown[0]))?;
        // (c) The pile that leaves row 1 stays face down.
        table.cards.mat[0].label = Label::Marks;
        table.swap_with_first_row(row, column);
    }

    // 3.
    table.announce(Stage::SetSize, p, p);
    table.shuffle(Shuffle::Scramble);

    // 4. Row 1 is the result.
    table.cards.mat[0].label = Label::Marks;
    table.clear([Place::Tray].into_iter().chain((1..p).map(|_| Place::Leftovers)).collect());
    Ok(())
}
