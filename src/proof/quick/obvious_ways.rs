//! Simpler ways that fail. A lesson plays each, before it shows the rule that mends it.
//!
//! They belong to the lesson's grid, in which A1 points down, and both A1 and D4 point at A4.

use super::NOTATION;
use super::stages::LAYING_OUT;
use super::topics;
use crate::proof::protocol::Exercise;
use crate::proof::table::{
    Caption, Expected, Label, Meaning, Name, OddColumns, Pile, Place, Repeat, SpaceNeeded, Table,
    Topic,
};
use crate::puzzle::{Cell, Number};

pub(super) const EXERCISES: [Exercise; 3] = [
    exercise("own-rows", |table, bound, numbers| {
        let row = |index: usize| NOTATION.row(bound, numbers[index]).collect();
        lay_own_rows(table, bound, [row(0), row(1)]);
    }),
    exercise("two-hearts", |table, bound, numbers| {
        let forged = (1..bound).map(|number| NOTATION.pile(numbers.contains(&number)));
        lay_own_rows(table, bound, [NOTATION.row(bound, numbers[0]).collect(), forged.collect()]);
    }),
    exercise("turn-over", turn_over),
];

const fn exercise(id: &'static str, play: fn(&mut Table, usize, &[usize])) -> Exercise {
    Exercise { id, takes_bits: false, name_of: |_| None, play }
}

fn clear_the_mat(table: &mut Table, rows: usize, bound: usize) {
    let numbers: Vec<Number> = (1..bound as Number).collect();
    let room = SpaceNeeded { rows, columns: numbers.len(), has_titles: true, ..Default::default() };
    table.set_topic(Topic { room, ..Topic::default() });
    table.begin_part(&LAYING_OUT, Repeat::ONLY);
    table.head_columns(topics::column_headings(&numbers));
}

fn lay_face_down(table: &mut Table, name: impl Into<Name>, piles: Vec<Pile>) -> Place {
    let row = table.new_row(Label::new(name, Meaning::Number(Pile::HEART)), piles.len());
    table.lay_in_private(row, piles);
    table.show(Caption::none);
    row
}

/// Agnes lays a row for each of the two arrows that need one cell's number.
fn lay_own_rows(table: &mut Table, bound: usize, rows: [Vec<Pile>; 2]) {
    clear_the_mat(table, rows.len(), bound);
    for (name, piles) in ["for A1", "for D4"].into_iter().zip(rows) {
        lay_face_down(table, name, piles);
    }
}

/// Brian turns over the rows of A1's ray, as they lie.
fn turn_over(table: &mut Table, bound: usize, numbers: &[usize]) {
    clear_the_mat(table, numbers.len(), bound);
    let mut rows = Vec::new();
    for (row, &number) in (1..).zip(numbers) {
        rows.push(lay_face_down(table, Cell::new(row, 0), NOTATION.row(bound, number).collect()));
    }
    let expected = Expected { columns: OddColumns::Any(1), ..Expected::one(Pile::HEART) };
    table.turn_over(&rows, expected, |_| Caption::none());
}
