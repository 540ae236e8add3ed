//! Checking one arrow, which holds x and sees d different numbers on a ray of t cells.
//!
//! The ray's rows have a ♥ in d columns, and the decoys in t − x. Together that is t only if x = d.

use super::captions::{self, Opening};
use super::public_facts::{
    hearts_needed, is_hidden, possible_numbers, source_in_decoy, source_in_row,
};
use super::sleight;
use super::stages::{DECOYS, HAND, LAYING_OUT, MIXING_COLUMNS, PACKING, PADDING, PLAYING};
use super::topics;
use super::verifier;
use crate::proof::protocol::script::Source;
use crate::proof::protocol::{Hand, TrickKind};
use crate::proof::table::{
    Caption, Expected, Label, Meaning, OddColumns, Pile, Place, Play, Rejection, Repeat,
    RevealKind, Shuffle, Slot, Suit, Table,
};
use crate::puzzle::{Cell, Number, Puzzle};

pub(super) fn count(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    arrow: Cell,
) -> Result<(), Rejection> {
    // 1 to 3. The ray's rows and the decoys are laid out, and each column goes into an envelope.
    let envelopes = pack(table, puzzle, hand, arrow);
    table.begin_part(&MIXING_COLUMNS, Repeat::ONLY);
    table.shuffle(Shuffle::Scramble, captions::columns_scrambled);

    // 4, 5. Agnes plays from each envelope, and Brian counts the ♥s.
    open(table, puzzle, hand, envelopes, arrow, Opening::Alone)?;
    table.carry_row(envelopes, Place::Discards);
    Ok(())
}

pub(super) fn has_decoys(table: &Table, puzzle: &Puzzle, arrow: Cell) -> bool {
    is_hidden(puzzle, arrow) && !table.leaves_out(DECOYS)
}

/// Returns the row of envelopes, not yet scrambled.
pub(super) fn pack(table: &mut Table, puzzle: &Puzzle, hand: &Hand, arrow: Cell) -> Place {
    let numbers = possible_numbers(puzzle, arrow);
    let rows = lay_out(table, puzzle, hand, arrow, &numbers);
    if has_decoys(table, puzzle, arrow) {
        add_decoys(table, puzzle, hand, arrow, &rows);
    }
    table.begin_part(&PACKING, Repeat::ONLY);
    let envelopes = table.seal_columns(Label::default());
    table.show(captions::packed);
    envelopes
}

/// 1. A row for each cell of the ray, and a column for each of `numbers`.
fn lay_out(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    arrow: Cell,
    numbers: &[Number],
) -> Vec<Place> {
    table.begin_part(&LAYING_OUT, Repeat::ONLY);
    table.head_columns(topics::column_headings(numbers));
    let label = |cell| Label::new(cell, Meaning::Number(Pile::HEART));
    let rows: Vec<Place> =
        puzzle.ray(arrow).map(|cell| table.new_row(label(cell), numbers.len())).collect();
    for (index, (cell, row)) in puzzle.ray(arrow).zip(&rows).enumerate() {
        table.point_at(cell);
        let misplaced = hand.0[cell].trick_of(TrickKind::Misdeal).map_or(0, |trick| trick.index);
        for (column, &number) in numbers.iter().enumerate() {
            let slot = row.slot((column + misplaced) % numbers.len());
            match source_in_row(puzzle, cell, number) {
                Source::Stock(suit) => table.draw(Pile::all(suit, 1), slot),
                Source::Stack(cell, number) => table.carry_card(stack_of(cell, number), slot),
            }
        }
        table.show(|| captions::row_laid(cell, !is_hidden(puzzle, cell), index, rows.len()));
    }
    rows
}

fn stack_of(cell: Cell, number: Number) -> Slot {
    Place::Cell(cell).slot(usize::from(number) - 1)
}

/// 2. Decoy j has a card from each of the arrow's own stacks 1 to j, so it has a ♥ if j ≥ x.
fn add_decoys(table: &mut Table, puzzle: &Puzzle, hand: &Hand, arrow: Cell, rows: &[Place]) {
    let t = rows.len();
    let numbers = possible_numbers(puzzle, arrow);
    let first_decoy = numbers.len();
    let last_column = first_decoy + t - 1;

    // Each stack is laid at the end of the row that it feeds.
    table.begin_part(&PADDING, Repeat::ONLY);
    table.head_columns(topics::headings_with_decoys(&numbers, arrow, t));
    for (number, row) in (1..).zip(rows) {
        table.unpack(stack_of(arrow, number), row.slot(last_column));
    }
    table.show(|| captions::decoys_needed(puzzle, arrow));

    for decoy in 0..t - 1 {
        for (index, row) in rows.iter().enumerate() {
            let slot = row.slot(first_decoy + decoy);
            match source_in_decoy(arrow, decoy, index) {
                Source::Stock(suit) => table.draw(Pile::all(suit, 1), slot),
                Source::Stack(..) => table.carry_card(row.slot(last_column), slot),
            }
        }
    }
    table.add_xray_remark(|| captions::decoys_seen_through(puzzle, &hand.numbers(), arrow));
    table.show(|| captions::decoys_added(arrow, t));

    for (number, &row) in (1..).zip(rows) {
        table.repack_last(row, stack_of(arrow, number));
    }
    table.show(Caption::none);
}

/// Opens an arrow's scrambled envelopes, and rejects unless they show what they must.
pub(super) fn open(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    envelopes: Place,
    arrow: Cell,
    opening: Opening,
) -> Result<(), Rejection> {
    let t = puzzle.ray(arrow).len();
    let needed = hearts_needed(puzzle, arrow);
    let expected = Expected {
        odd: Pile::HEART,
        usual: Pile::all(Suit::Club, t),
        columns: OddColumns::Any(needed),
    };
    let uses_her_hand = !table.leaves_out(HAND);
    // If the decoys are left out, Brian does not know what count a hidden arrow must show.
    let target =
        Some(needed).filter(|_| !is_hidden(puzzle, arrow) || has_decoys(table, puzzle, arrow));

    // 4. She plays one ♥ if she has any, and otherwise shows all her cards.
    table.begin_part(&PLAYING, Repeat::ONLY);
    let mut agnes = sleight::player(hand.0[arrow].trick_of(TrickKind::Sleight));
    let play = |cards| if uses_her_hand { agnes(cards) } else { Play::ShowAll };
    table.play_envelopes(envelopes, expected, play, |shown| captions::played(shown, uses_her_hand));

    // 5. Brian checks each play, and counts the ♥s.
    let caption = |shown: &_| captions::counted(shown, puzzle, arrow, target, opening);
    let shown = &table.reveal(RevealKind::Played, &[envelopes], expected, caption)[0];
    if uses_her_hand {
        table.require(verifier::fair_plays(shown, t))?;
    }
    table.require(target.map_or(Ok(()), |needed| verifier::right_count(shown, needed)))
}
