//! Subprotocol 1, after Shinagawa et al.

use crate::old_proof::cards::{Label, in_piles};
use crate::old_proof::simulator::{Backing, Pattern};
use crate::old_proof::table::Table;
use crate::old_proof::verifier::{self, Rejection};
use crate::old_proof::view::{Event, Place, Shuffle};
use crate::puzzle::Cell;

/// Makes two rows for the number x on `cell`: one goes back to the grid, the other to the tray.
///
/// A shift adds the same to every row, modulo q. Row 1 goes from −x to 0, so the others go from
/// 0 to x.
pub(in crate::old_proof) fn copy<H: Backing>(
    table: &mut Table<H>,
    cell: Cell,
) -> Result<(), Rejection> {
    table.fetch(cell);
    let q = table.row(0).len();

    // 1. Reverse all piles but the first, which turns x into −x.
    table.row(0)[1..].reverse();
    table.cards.mat[0].label = Label::Negative(cell);
    table.show(Event::Reverse);

    // 2, 3. Build two zeros in public, as rows 2 and 3.
    for label in [Label::Replacement(cell), Label::Copy(cell)] {
        let zero = table.build(label, in_piles(q, 0));
        table.lay(zero);
    }
    table.show(Event::LayZeros);

    // 4.
    table.shuffle(Shuffle::Shift);

    // 5. Turn over row 1, and shift its marked pile to column 1. A forged row is caught here.
    let shown = table.turn_over(0..1, Pattern::OneMarkedPile);
    let column = table.require(verifier::marked_pile(&shown[0]))?;
    table.shift_to_front(column);

    // 6. Rows 2 and 3 both hold x.
    table.clear(vec![Place::Stock, Place::Grid(cell), Place::Tray]);
    Ok(())
}
