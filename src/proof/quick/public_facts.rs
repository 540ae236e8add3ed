//! What both players can tell from the puzzle alone. t is the length of a cell's ray.

use crate::proof::protocol::script::Source;
use crate::proof::table::Suit;
use crate::puzzle::{Cell, Number, NumberSet, Puzzle};

/// A hidden cell holds one of 1 to t.
pub(super) fn is_hidden(puzzle: &Puzzle, cell: Cell) -> bool {
    puzzle.public_number(cell).is_none()
}

pub(super) fn hidden_cells(puzzle: &Puzzle) -> impl Iterator<Item = Cell> {
    puzzle.cells().filter(|&cell| is_hidden(puzzle, cell))
}

/// Whether Brian needs cards to check this arrow.
pub(super) fn takes_cards(puzzle: &Puzzle, arrow: Cell) -> bool {
    let ray = puzzle.ray(arrow);
    ray.len() >= 2 && ray.chain([arrow]).any(|cell| is_hidden(puzzle, cell))
}

/// A hidden cell's stacks need a card for each of its own decoys, and one for each arrow that is
/// checked with cards and looks at it.
pub(super) fn stack_height(puzzle: &Puzzle, cell: Cell) -> usize {
    let watchers = puzzle.watchers(cell).into_iter().filter(|&arrow| takes_cards(puzzle, arrow));
    puzzle.ray(cell).len() - 1 + watchers.count()
}

/// The numbers that some cell of an arrow's ray can hold, in rising order. Each gets a column.
pub(super) fn possible_numbers(puzzle: &Puzzle, arrow: Cell) -> Vec<Number> {
    let of_cell = |cell| puzzle.public_number(cell).map_or(puzzle.reach(cell), NumberSet::only);
    puzzle.ray(arrow).fold(NumberSet::EMPTY, |all, cell| all | of_cell(cell)).iter().collect()
}

/// Where the card comes from that lies in a cell's row, in the column for `number`.
pub(super) fn source_in_row(puzzle: &Puzzle, cell: Cell, number: Number) -> Source {
    match puzzle.public_number(cell) {
        None if puzzle.reach(cell).contains(number) => Source::Stack(cell, number),
        Some(public) if public == number => Source::Stock(Suit::Heart),
        _ => Source::Stock(Suit::Club),
    }
}

/// The same for a card of one of an arrow's decoys. Decoys and rows are counted from 0.
pub(super) fn source_in_decoy(arrow: Cell, decoy: usize, row: usize) -> Source {
    if row <= decoy { Source::Stack(arrow, row as Number + 1) } else { Source::Stock(Suit::Club) }
}

/// How many envelopes must give a ♥: an arrow's clue, or t if its number is hidden.
pub(super) fn hearts_needed(puzzle: &Puzzle, arrow: Cell) -> usize {
    puzzle.clue(arrow).map_or(puzzle.ray(arrow).len(), usize::from)
}
