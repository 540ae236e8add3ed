//! The start of the main protocol: a row of cards on every cell.

use crate::old_proof::cards::{Label, Matrix};
use crate::old_proof::prover::Hand;
use crate::old_proof::simulator::Backing;
use crate::old_proof::table::Table;
use crate::old_proof::verifier::{self, Fault, Rejection};
use crate::old_proof::view::{Event, Place, Stage};
use crate::puzzle::Puzzle;

pub(in crate::old_proof) fn set_up<H: Backing>(
    table: &mut Table<H>,
    puzzle: &Puzzle,
    hand: &Hand,
) -> Result<(), Rejection> {
    let b = puzzle.size().longer_side();
    let piles_for = |cell| {
        let fault = Fault::TooLarge { piles: b };
        hand.piles(cell).ok_or(Rejection { cell, stage: Stage::Setup, fault })
    };
    table.show(Event::Begin);

    // The clues go down face up, and Brian checks each before it is turned over.
    for (cell, &clue) in puzzle.clues().iter() {
        let Some(clue) = clue else { continue };
        table.cell = cell;
        let shown: Matrix = vec![piles_for(cell)?];
        let row = table.build(Label::Number(cell), shown[0].iter().copied());
        table.lay(row);
        let finding = verifier::shows_clue(&shown[0], clue);
        table.show(Event::ShowClue { cell, clue, rows: shown });
        table.require(finding)?;
        table.clear(vec![Place::Grid(cell)]);
    }
    table.judge_sheet()?;

    // Agnes arranges the other cells in private. Brian sees only how many cards she takes.
    let mut cards = 0;
    for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
        let mut row = table.build(Label::Number(cell), piles_for(cell)?.into_iter());
        row.turn_down();
        cards += row.cards().count();
        table.cards.grid[cell] = Some(row);
    }
    table.show(Event::LayHidden { cards });
    Ok(())
}
