//! The toy's moves at the table: the setup, and then a comparison for each cell.

use crate::proof::protocol::{Hand, Notation, Progress, Rounds};
use crate::proof::table::{
    Caption, Choice, Expected, Fault, Label, Meaning, Part, Pile, Place, Rejection, Repeat,
    Shuffle, SpaceNeeded, Stage, Status, Table, Topic,
};
use crate::puzzle::{Cell, Puzzle};

pub(super) const SETUP: Stage = Stage { order: 0, id: "setup", name: "setup" };
pub(super) const COMPARE: Stage = Stage { order: 1, id: "compare", name: "compare" };

const LAYING: Part = Part { id: "lay", stage: &SETUP, on_map: "lay", purpose: "" };
const COMPARING: Part = Part { id: "compare", stage: &COMPARE, on_map: "compare", purpose: "" };

struct WrongNumber;

impl Fault for WrongNumber {
    fn explain(&self, cell: Cell) -> String {
        format!("The number on {cell} is wrong.")
    }
}

#[derive(Clone, Default)]
pub(super) struct ToyRounds {
    is_set_up: bool,
}

impl Rounds for ToyRounds {
    fn play_round(
        &mut self,
        table: &mut Table,
        puzzle: &Puzzle,
        hand: &Hand,
        choice: Choice,
    ) -> Result<Progress, Rejection> {
        if !self.is_set_up {
            set_up(table, puzzle, hand)?;
            self.is_set_up = true;
        } else if let Some(cell) = table.checklist().next(choice) {
            table.set_topic(topic(puzzle, Some(cell), &COMPARING, format!("Is {cell} right?")));
            compare(table, cell, puzzle.count(cell, &hand.numbers()))?;
            table.checklist().mark(cell, Status::Passed);
        }
        if table.checklist().waiting().next().is_none() {
            return Ok(Progress::Finished);
        }
        table.ask_for_cell(|| Caption::key("Which arrow is next?", ""));
        Ok(Progress::GoesOn)
    }

    fn fork(&self) -> Box<dyn Rounds> {
        Box::new(self.clone())
    }
}

fn topic(puzzle: &Puzzle, cell: Option<Cell>, part: &Part, question: String) -> Topic {
    let room =
        SpaceNeeded { rows: 2, columns: puzzle.size().longer_side(), ..SpaceNeeded::default() };
    Topic { kind: part.id, cell, question, test: String::new(), map: vec![part.on_map], room }
}

/// `width` cards, with a ♥ at the place of `number`.
pub(super) fn row_for(width: usize, number: usize) -> Vec<Pile> {
    Notation::HEART_AMONG_CLUBS.row(width, number).collect()
}

/// Agnes lays every number face down. The referee stops her if one differs from its clue, or is too
/// large for a row.
fn set_up(table: &mut Table, puzzle: &Puzzle, hand: &Hand) -> Result<(), Rejection> {
    let width = puzzle.size().longer_side();
    table.set_topic(topic(puzzle, None, &LAYING, "What is Agnes's answer?".into()));
    table.begin_part(&LAYING, Repeat::ONLY);
    table.begin();
    for (cell, plan) in hand.0.iter() {
        let keeps_the_clue = puzzle.clue(cell).is_none_or(|clue| clue == plan.number);
        if !keeps_the_clue || usize::from(plan.number) >= width {
            table.point_at(cell);
            return Err(table.reject(WrongNumber));
        }
        table.lay_in_private(Place::Cell(cell), row_for(width, plan.number.into()));
    }
    table.show_private_cards(|_| Caption::key("Her answer, face down", ""));
    Ok(())
}

/// Rejects unless the number on `cell` equals the referee's `count`.
pub(super) fn compare(table: &mut Table, cell: Cell, count: usize) -> Result<(), Rejection> {
    table.begin_part(&COMPARING, Repeat::ONLY);

    // 1. The cell's row comes to the mat.
    let own = table.fetch(cell, Label::new(cell, Meaning::Number(Pile::HEART)));
    table.show(|| Caption::detail(format!("The row of {cell}"), ""));

    // 2. The referee lays the count face down on the empty cell. From there it joins the first row.
    table.lay_in_private(Place::Cell(cell), row_for(table.width(own), count));
    table.show_private_cards(|_| Caption::none());
    let rows = [own, table.fetch(cell, Label::new("count", Meaning::Number(Pile::HEART)))];
    table.show(|| Caption::detail("The referee's count", ""));

    // 3. Scramble the columns.
    table.shuffle(Shuffle::Scramble, || Caption::detail("Scramble the columns", ""));

    // 4. Turn over both rows. They must be the same.
    let question = "Are the ♥s in one column?";
    let caption = |_: &_| Caption::key(question, "").with_deciding_call(question, "They must be.");
    let shown = table.turn_over(&rows, Expected::one(Pile::HEART), caption);
    table.require(if shown[0] == shown[1] { Ok(()) } else { Err(WrongNumber) })?;
    rows.into_iter().for_each(|row| table.carry_row(row, Place::Stock));
    Ok(())
}
