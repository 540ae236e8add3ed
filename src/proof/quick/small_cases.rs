//! Commits and counts on puzzles of one row, small enough to go through every outcome.

use std::sync::Arc;

use super::captions::Opening;
use super::public_facts::{hidden_cells, stack_height};
use super::stages::{COMMIT, COUNT, SHAKING_COLUMNS, SHAKING_STACKS};
use super::{commit, count};
use crate::proof::protocol::{CaseFamily, Hand, SmallCase, lists};
use crate::proof::table::{Caption, Pile, Place, Rejection, Repeat, Stage, Suit, Table};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

const FIRST: Cell = Cell::new(0, 0);

/// Plays a few steps about some cells, when Agnes has this hand.
type Steps = fn(&mut Table, &Puzzle, &Hand, &[Cell]) -> Result<(), Rejection>;

pub(super) fn families() -> Vec<CaseFamily> {
    let ends = [FIRST, Cell::new(0, 2)];
    let mut families = Vec::new();
    for row in ["→. ←1 ←1", "→. ←1 ←1 ←1", "→. ←1 ←1 ←1 ←1", "→. ←1 ←1 ←1 ←1 ←1"]
    {
        families.push(family(&COMMIT, row, &[FIRST], commit_one));
    }
    families.push(family(&COMMIT, "→. ←1 ←. ←1", &ends, commit_together));
    for row in
        ["→. →. ←.", "→. →. ←. ←.", "→. →. →. →. ←1", "→1 →. ←. ←.", "→2 →. ←. ←.", "→. ↑0 ←."]
    {
        families.push(family(&COUNT, row, &[FIRST], count_one));
    }
    families.push(family(&COUNT, "→. →. ←.", &ends, count_together));
    families
}

/// A case for every way to fill the row's hidden cells. Zero knowledge is claimed for accepted
/// proofs, so an arrow that is counted must be right.
fn family(stage: &'static Stage, row: &str, cells: &[Cell], steps: Steps) -> CaseFamily {
    let puzzle: Arc<Puzzle> = Arc::new(row.parse().expect("the audit's tests read every row"));
    let width = puzzle.size().columns();
    let hidden: Vec<Cell> = hidden_cells(&puzzle).collect();
    let mut cases: Vec<SmallCase> = Vec::new();
    for choices in lists(width, hidden.len()) {
        let mut numbers =
            Grid::from_fn(puzzle.size(), |cell| puzzle.public_number(cell).unwrap_or(0));
        for (&cell, choice) in hidden.iter().zip(choices) {
            numbers[cell] = choice as Number;
        }
        let can_be_laid = hidden.iter().all(|&cell| puzzle.reach(cell).contains(numbers[cell]));
        let is_right = |&arrow: &Cell| puzzle.count(arrow, &numbers) == usize::from(numbers[arrow]);
        if can_be_laid && (stage == &COMMIT || cells.iter().all(is_right)) {
            let puzzle = Arc::clone(&puzzle);
            let hand = Hand::of(&numbers);
            let cells = cells.to_vec();
            cases.push(Box::new(move |table| steps(table, &puzzle, &hand, &cells)));
        }
    }
    CaseFamily { stage, cases }
}

fn commit_one(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    cells: &[Cell],
) -> Result<(), Rejection> {
    commit::commit(table, puzzle, cells[0], hand.0[cells[0]].number);
    Ok(())
}

fn commit_together(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    cells: &[Cell],
) -> Result<(), Rejection> {
    for &cell in cells {
        let stacks = commit::make_stacks(table, puzzle, cell);
        table.carry_row(stacks, Place::Beside(cell));
    }
    table.begin_part(&SHAKING_STACKS, Repeat::ONLY);
    table.shake_together(cells, Caption::none, Caption::none);
    for &cell in cells {
        commit::choose_number(table, puzzle, Place::Beside(cell), cell, hand.0[cell].number);
    }
    Ok(())
}

/// Lays every hidden cell's stacks as its commit would leave them.
fn lay_stacks(table: &mut Table, puzzle: &Puzzle, hand: &Hand) {
    for cell in hidden_cells(puzzle) {
        let height = stack_height(puzzle, cell);
        let stack = |number| {
            Pile::all(if number == hand.0[cell].number { Suit::Heart } else { Suit::Club }, height)
        };
        table.lay_in_private(Place::Cell(cell), puzzle.reach(cell).iter().map(stack));
    }
}

fn count_one(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    arrows: &[Cell],
) -> Result<(), Rejection> {
    lay_stacks(table, puzzle, hand);
    count::count(table, puzzle, hand, arrows[0])
}

fn count_together(
    table: &mut Table,
    puzzle: &Puzzle,
    hand: &Hand,
    arrows: &[Cell],
) -> Result<(), Rejection> {
    lay_stacks(table, puzzle, hand);
    for &arrow in arrows {
        let envelopes = count::pack(table, puzzle, hand, arrow);
        table.carry_row(envelopes, Place::Beside(arrow));
    }
    table.begin_part(&SHAKING_COLUMNS, Repeat::ONLY);
    table.shake_together(arrows, Caption::none, Caption::none);
    let open =
        |&arrow| count::open(table, puzzle, hand, Place::Beside(arrow), arrow, Opening::OneOfMany);
    arrows.iter().try_for_each(open)
}
