//! A toy protocol that only the tests use. It shows the least that a protocol must provide, and
//! that the rest of the program needs nothing more.
//!
//! It is of no real use, because it needs a referee whom both players trust and who sees Agnes's
//! answer. Such a referee could simply tell Brian that the answer is right. Here the referee checks
//! the clues, and lays each arrow's count face down. Only the comparison of that count with the
//! arrow's number is proved with cards, in `rounds`.

mod rounds;

use crate::proof::protocol::script::{Question, Script, Section};
use crate::proof::protocol::{
    About, CardProtocol, CaseFamily, CellCards, CellPlan, Finding, Lie, Omission, Rounds,
    SmallCase, wrong_numbers,
};
use crate::proof::table::Place;
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use rounds::{COMPARE, SETUP, ToyRounds, compare, row_for};

pub(super) struct Toy;

const ABOUT: About = About {
    id: "toy",
    title: "The toy protocol",
    idea: "A trusted referee counts, and the cards only compare.",
    key: "A row of cards is a number: the place of its ♥, from 0.",
    assumptions: "the referee is honest and keeps Agnes's secret",
    cases: &[],
    omissions: &[Omission {
        id: COMPARE.id,
        name: COMPARE.name,
        leaks_in: &COMPARE,
        what: "the scramble",
        how: "The ♥s still lie at the number itself.",
        read: |_, step, _| {
            let column = step.reveal()?.position()?;
            Some(Finding::exactly(step.phase.cell?, column, format!("The ♥s lay at {column}")))
        },
    }],
    can_batch: false,
};

impl CardProtocol for Toy {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn rounds(&self) -> Box<dyn Rounds> {
        Box::new(ToyRounds::default())
    }

    fn cards_for(&self, puzzle: &Puzzle, _: Cell, plan: CellPlan) -> Result<CellCards, String> {
        let width = puzzle.size().longer_side();
        if usize::from(plan.number) >= width {
            return Err(format!("A row of {width} cannot write a {}.", plan.number));
        }
        Ok(CellCards { piles: row_for(width, plan.number.into()), first_number: 0 })
    }

    fn lies(&self, puzzle: &Puzzle, solution: &Grid<Number>, _: Option<&str>) -> Vec<Lie> {
        let mut lies = Vec::new();
        for (cell, &truth) in solution.iter() {
            let caught_in = if puzzle.clue(cell).is_some() { &SETUP } else { &COMPARE };
            let plans = wrong_numbers(puzzle, truth).map(CellPlan::plain);
            lies.extend(plans.map(|plan| Lie { cell, plan, caught_in }));
        }
        lies
    }

    fn small_cases(&self) -> Vec<CaseFamily> {
        const WIDTH: usize = 3;
        let case = |number| -> SmallCase {
            Box::new(move |table| {
                table.lay_in_private(Place::Cell(Cell::default()), row_for(WIDTH, number));
                compare(table, Cell::default(), number)
            })
        };
        vec![CaseFamily { stage: &COMPARE, cases: (0..WIDTH).map(case).collect() }]
    }

    fn script(&self, _: &Puzzle) -> Script {
        let text = format!(
            "Agnes lays a row on every cell. For each cell, the referee lays its count below that \
             row. Scramble the columns, and turn them over. The ♥s of a wrong number are in \
             different columns, provided that {}.",
            ABOUT.assumptions
        );
        Script {
            numbers: ABOUT.key.into(),
            example: row_for(3, 1),
            sections: vec![Section { title: "Steps", text }],
            lists: Vec::new(),
            reasons: [
                "Equal numbers have their ♥s in one column.",
                "Unequal numbers do not.",
                "The scramble chooses the column.",
            ],
            questions: &[Question { ask: "Whom must both players trust?", answer: "The referee." }],
        }
    }
}
