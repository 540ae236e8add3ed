//! What is checked before any card is dealt.

use super::captions;
use super::public_facts::{hidden_cells, takes_cards};
use super::stages::{BY_EYE, OPENING};
use super::topics;
use super::verifier::{self, Objection};
use crate::proof::protocol::Hand;
use crate::proof::table::{Rejection, Repeat, Status, Table};
use crate::puzzle::{NumberSet, Puzzle};

pub(super) fn set_up(table: &mut Table, puzzle: &Puzzle, hand: &Hand) -> Result<(), Rejection> {
    table.set_topic(topics::setup());
    table.begin_part(&OPENING, Repeat::ONLY);
    table.begin();

    table.begin_part(&BY_EYE, Repeat::ONLY);
    for cell in puzzle.cells() {
        table.point_at(cell);
        verifier::by_eye(puzzle, cell).map_err(|objection| table.reject(objection))?;
        // Brian judges nothing here. Agnes gives up, because no cards could stand for her number.
        let possible = puzzle.public_number(cell).map_or(puzzle.reach(cell), NumberSet::only);
        if !possible.contains(hand.0[cell].number) {
            return Err(table.reject(Objection::CannotLay { possible }));
        }
    }
    for cell in puzzle.cells().filter(|&cell| !takes_cards(puzzle, cell)) {
        table.checklist().mark(cell, Status::ByEye);
    }
    table.begin_part(&BY_EYE, Repeat::ONLY);
    table.show(|| captions::checked_by_eye(hidden_cells(puzzle).count()));
    Ok(())
}
