//! The start of the main protocol: a row of cards on every cell.

use super::captions;
use super::encoding::{MARKED, number_in_piles};
use super::forgery::row_for;
use super::stages::{CLUE, HIDING, OPENING};
use super::verifier::{self, Objection};
use crate::proof::protocol::Hand;
use crate::proof::table::{
    Expected, OddColumns, Pile, Place, Rejection, Repeat, RevealKind, Table,
};
use crate::puzzle::{Cell, Number, Puzzle};

pub(super) fn set_up(table: &mut Table, puzzle: &Puzzle, hand: &Hand) -> Result<(), Rejection> {
    let b = puzzle.size().longer_side();
    let cards_for = |table: &mut Table, cell| {
        table.point_at(cell);
        row_for(hand.0[cell], b).ok_or_else(|| table.reject(Objection::TooLarge { piles: b }))
    };
    table.set_topic(captions::setup_topic(puzzle));
    table.begin_part(&OPENING, Repeat::ONLY);
    table.begin();

    // The clues go down face up, and Brian checks each before it is turned over.
    let clues = puzzle.cells().filter_map(|cell| Some((cell, puzzle.clue(cell)?)));
    for (number, (cell, clue)) in (1..).zip(clues) {
        table.begin_part(&CLUE, Repeat { number, of: puzzle.clue_count() });
        let cards = cards_for(table, cell)?;
        show_clue(table, cell, clue, cards)?;
    }

    // Agnes arranges the other cells in private. Brian sees only how many cards she takes.
    table.begin_part(&HIDING, Repeat::ONLY);
    for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
        let cards = cards_for(table, cell)?;
        table.lay_in_private(Place::Cell(cell), cards);
    }
    table.begin_part(&HIDING, Repeat::ONLY);
    table.show_private_cards(captions::hidden);
    Ok(())
}

fn show_clue(
    table: &mut Table,
    cell: Cell,
    clue: Number,
    cards: Vec<Pile>,
) -> Result<(), Rejection> {
    let row = table.draw_row(number_in_piles(cell), cards);
    let expected = Expected { columns: OddColumns::At(clue.into()), ..Expected::one(MARKED) };
    let shown =
        table.reveal(RevealKind::Clue(clue), &[row], expected, |_| captions::clue(cell, clue));
    table.require(verifier::shows_clue(&shown[0], clue))?;
    table.carry_row(row, Place::Cell(cell));
    Ok(())
}
