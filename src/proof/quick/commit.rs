//! Hiding one number x, from 1 to t. There are t stacks, and the only stack of ♥s goes to place x.

use super::captions;
use super::public_facts::stack_height;
use super::stages::{CUTTING, MIXING_STACKS, PEEKING, STACKING};
use super::topics;
use crate::proof::table::{
    Caption, Headings, Label, Meaning, Pile, Place, Repeat, Shuffle, Suit, Table,
};
use crate::puzzle::{Cell, Number, Puzzle};

pub(super) fn commit(table: &mut Table, puzzle: &Puzzle, cell: Cell, x: Number) {
    // 1. Brian makes the stacks, so that Agnes can forge nothing.
    let stacks = make_stacks(table, puzzle, cell);

    // 2. The envelopes are scrambled, so that her cut will say nothing.
    table.begin_part(&MIXING_STACKS, Repeat::ONLY);
    table.shuffle(Shuffle::Scramble, captions::stacks_scrambled);

    // 3. She peeks, and cuts the ♥s to her number.
    table.head_columns(topics::stack_headings(table.width(stacks)));
    choose_number(table, puzzle, stacks, cell, x);
}

/// Returns the row of envelopes, with the ♥s first.
pub(super) fn make_stacks(table: &mut Table, puzzle: &Puzzle, cell: Cell) -> Place {
    let t = puzzle.ray(cell).len();
    let height = stack_height(puzzle, cell);
    let stack = |index| Pile::all(if index == 0 { Suit::Heart } else { Suit::Club }, height);
    let label = || Label::new("stacks", Meaning::Nothing);

    table.begin_part(&STACKING, Repeat::ONLY);
    table.head_columns(Headings::Nothing);
    table.draw_row(label(), (0..t).map(stack));
    table.show(|| captions::stacks_made(t));
    let envelopes = table.seal_columns(label());
    table.show(Caption::none);
    envelopes
}

/// Agnes cuts the scrambled stacks so that they stand for `x`, and lays them on the cell.
pub(super) fn choose_number(
    table: &mut Table,
    puzzle: &Puzzle,
    stacks: Place,
    cell: Cell,
    x: Number,
) {
    table.begin_part(&PEEKING, Repeat::ONLY);
    table.peek(stacks, captions::peeked);

    // It must be a cut: moving just the one envelope would show which it is.
    table.begin_part(&CUTTING, Repeat::ONLY);
    if stacks.cell().is_none() {
        let hearts = Pile::all(Suit::Heart, stack_height(puzzle, cell));
        table.relabel(stacks, Label::new(cell, Meaning::Number(hearts)));
    }
    let is_secret = !table.skips_shuffle();
    table.cut_hearts_to(stacks, usize::from(x) - 1, |by| captions::cut(by, is_secret));

    table.carry_row(stacks, Place::Cell(cell));
    table.show(|| captions::committed(cell));
}
