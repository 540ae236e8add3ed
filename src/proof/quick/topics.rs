//! What each round asks, and what stands above its columns.

use super::public_facts::{hearts_needed, is_hidden, possible_numbers};
use super::stages::{
    BY_EYE, CUTTING, LAYING_OUT, MIXING_COLUMNS, MIXING_STACKS, PACKING, PADDING, PEEKING, PLAYING,
    SHAKING_COLUMNS, SHAKING_STACKS, STACKING, WASHING,
};
use crate::proof::table::{ColumnGroup, Headings, Part, SpaceNeeded, Topic};
use crate::puzzle::words::{cell_range, count};
use crate::puzzle::{Cell, Number, Puzzle};

fn map(parts: &[&Part]) -> Vec<&'static str> {
    parts.iter().map(|part| part.on_map).collect()
}

pub(super) fn setup() -> Topic {
    Topic {
        kind: "setup",
        question: "What needs no cards?".into(),
        test: "Everyone knows the clues. An arrow that sees one cell is 1.".into(),
        map: map(&[&BY_EYE]),
        ..Topic::default()
    }
}

pub(super) fn commit(puzzle: &Puzzle, cell: Cell, is_together: bool) -> Topic {
    let t = puzzle.ray(cell).len();
    let scramble = if is_together { &SHAKING_STACKS } else { &MIXING_STACKS };
    Topic {
        kind: "commit",
        cell: Some(cell),
        question: format!("How does Agnes hide {cell}'s number?"),
        test: format!("It is the place of the one stack of ♥s, from 1 to {t}."),
        map: map(&[&STACKING, scramble, &PEEKING, &CUTTING]),
        room: SpaceNeeded { rows: 1, columns: t, has_titles: true, ..SpaceNeeded::default() },
    }
}

pub(super) fn stacks_together(cell: Option<Cell>) -> Topic {
    Topic {
        kind: if cell.is_some() { "cut together" } else { "shake stacks" },
        cell,
        question: "How does Agnes hide all her numbers?".into(),
        test: "Each will be the place of its cell's one stack of ♥s.".into(),
        map: map(&[&STACKING, &SHAKING_STACKS, &PEEKING, &CUTTING]),
        ..Topic::default()
    }
}

pub(super) fn check(
    puzzle: &Puzzle,
    arrow: Cell,
    is_together: bool,
    without_decoys: bool,
) -> Topic {
    let t = puzzle.ray(arrow).len();
    let is_hidden = is_hidden(puzzle, arrow);
    let has_decoys = is_hidden && !without_decoys;
    let scramble = if is_together { &SHAKING_COLUMNS } else { &MIXING_COLUMNS };
    let mut parts = vec![&LAYING_OUT, &PADDING, &PACKING, scramble, &PLAYING];
    parts.retain(|&part| has_decoys || part != &PADDING);
    let envelopes = count(hearts_needed(puzzle, arrow), "envelope");
    let test = match (is_hidden, without_decoys) {
        (true, true) => "With no decoys, any count of ♥s will pass.".into(),
        (true, false) => format!("If so, {envelopes} will hold a ♥, the decoys included."),
        (false, _) => format!("If so, {envelopes} will hold a ♥, as its clue says."),
    };
    // The t − 1 decoys have a column of stacks beside them.
    let columns = possible_numbers(puzzle, arrow).len() + if has_decoys { t } else { 0 };
    let ray = cell_range(puzzle.ray(arrow));
    Topic {
        kind: if is_hidden { "count a secret" } else { "count a clue" },
        cell: Some(arrow),
        question: format!("Does {arrow} count the different numbers in {ray}?"),
        test,
        map: map(&parts),
        room: SpaceNeeded { rows: t, columns, has_titles: true, ..SpaceNeeded::default() },
    }
}

pub(super) fn columns_together(arrow: Option<Cell>) -> Topic {
    Topic {
        kind: if arrow.is_some() { "open together" } else { "shake columns" },
        cell: arrow,
        question: "Does every arrow obey the rule?".into(),
        test: "If so, each shows as many ♥s as its clue, or else as it has cells to see.".into(),
        map: map(&[&LAYING_OUT, &PACKING, &SHAKING_COLUMNS, &PLAYING]),
        ..Topic::default()
    }
}

pub(super) fn wash() -> Topic {
    Topic {
        kind: "wash",
        question: "Can the used cards be put away safely?".into(),
        test: "Only if they are all mixed first.".into(),
        map: map(&[&WASHING]),
        ..Topic::default()
    }
}

pub(super) fn stack_headings(t: usize) -> Headings {
    let names = (1..=t).map(|number| number.to_string()).collect();
    Headings::Groups(vec![ColumnGroup { title: "numbers", names, row_names: Vec::new() }])
}

fn number_columns(numbers: &[Number]) -> ColumnGroup {
    let names = numbers.iter().map(Number::to_string).collect();
    ColumnGroup { title: "numbers", names, row_names: Vec::new() }
}

pub(super) fn column_headings(numbers: &[Number]) -> Headings {
    Headings::Groups(vec![number_columns(numbers)])
}

/// Beside the decoys lie the `t` stacks of the arrow that feed them, one in each row.
pub(super) fn headings_with_decoys(numbers: &[Number], arrow: Cell, t: usize) -> Headings {
    let decoys = ColumnGroup {
        title: "decoys",
        names: (0..t - 1).map(decoy_name).chain([format!("{arrow}'s stacks")]).collect(),
        row_names: (1..=t).map(|stack| stack.to_string()).collect(),
    };
    Headings::Groups(vec![number_columns(numbers), decoys])
}

/// a, b, c and so on.
pub(super) fn decoy_name(index: usize) -> String {
    Cell::column_name(index).to_lowercase()
}
