//! The protocol of Ruangwises's paper, section 3. Numbers in comments are the paper's.
//!
//! `check` is the main protocol. `copy`, `set_size`, `sum` and `compare` are its four subprotocols,
//! and `verifier` has all of Brian's checks.

mod alone;
mod captions;
mod cases;
mod check;
mod compare;
mod copy;
mod encoding;
mod forgery;
mod leaks;
mod misdeal;
mod questions;
mod recycle;
mod script;
mod set_size;
mod setup;
mod stages;
mod sum;
#[cfg(test)]
mod tests;
mod verifier;

use std::collections::BTreeSet;

use forgery::Forgery;
use misdeal::Misdeal;

use crate::proof::protocol::script::Script;
use crate::proof::protocol::{
    About, CardProtocol, CaseFamily, CellCards, CellPlan, Exercise, Hand, Lie, Notation, Progress,
    Rounds, Trick, is_a_secret, wrong_numbers,
};
use crate::proof::table::{Chance, Choice, Rejection, Status, Table};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

pub(super) struct Paper;

const ABOUT: About = About {
    id: "paper",
    title: "The paper's protocol",
    idea: "It copies, merges, adds and compares hidden numbers.",
    key: "A pile is two cards. The place of the one ♥♣ pile is the number.",
    assumptions: "envelopes stay closed, every shift is a true cut, and no card is switched",
    cases: &cases::ALL,
    omissions: &leaks::OMISSIONS,
    can_batch: false,
};

/// The setup, and then a round for each cell.
#[derive(Clone, Default)]
struct PaperRounds {
    is_laid: bool,
    /// The hidden cells whose row has been replaced by a copy.
    was_copied: BTreeSet<Cell>,
}

impl Rounds for PaperRounds {
    fn play_round(
        &mut self,
        table: &mut Table,
        puzzle: &Puzzle,
        hand: &Hand,
        choice: Choice,
    ) -> Result<Progress, Rejection> {
        let Some(cell) = table.checklist().next(choice).filter(|_| self.is_laid) else {
            setup::set_up(table, puzzle, hand)?;
            self.is_laid = true;
            // The first check is shown in full, so it should have something to hide.
            table.checklist().suggest(puzzle.cells().find(|&cell| is_a_secret(puzzle, cell)));
            table.ask_for_cell(captions::first_choice);
            return Ok(Progress::GoesOn);
        };
        check::check_cell(table, puzzle, hand, cell, &mut self.was_copied)?;
        table.checklist().mark(cell, Status::Passed);
        if table.checklist().waiting().next().is_none() {
            return Ok(Progress::Finished);
        }
        let is_secret = table.is_secret();
        table.ask_for_cell(|| captions::passed(cell, is_secret));
        Ok(Progress::GoesOn)
    }

    fn fork(&self) -> Box<dyn Rounds> {
        Box::new(self.clone())
    }
}

impl CardProtocol for Paper {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn rounds(&self) -> Box<dyn Rounds> {
        Box::new(PaperRounds::default())
    }

    fn cards_for(&self, puzzle: &Puzzle, _: Cell, plan: CellPlan) -> Result<CellCards, String> {
        let b = puzzle.size().longer_side();
        let piles = forgery::row_for(plan, b);
        let piles = piles.ok_or_else(|| format!("A row of {b} cannot write a {}.", plan.number))?;
        Ok(CellCards { piles, first_number: 0 })
    }

    fn tricks(&self, puzzle: &Puzzle, _: &Grid<Number>, _: Cell) -> Vec<Trick> {
        Forgery::all(puzzle.size().longer_side()).map(Forgery::trick).collect()
    }

    fn misdeals(&self, puzzle: &Puzzle, _: Cell) -> Vec<Trick> {
        Misdeal::all(puzzle.size().longer_side()).map(Misdeal::trick).collect()
    }

    fn pick_forgery(&self, puzzle: &Puzzle, chance: &mut dyn Chance) -> Option<Trick> {
        Forgery::pick(puzzle.size().longer_side(), chance).map(Forgery::trick)
    }

    /// Every changed number is a lie. No arrow sees its own cell, so the change breaks that cell's
    /// arrow.
    fn lies(&self, puzzle: &Puzzle, solution: &Grid<Number>, _: Option<&str>) -> Vec<Lie> {
        let mut lies = Vec::new();
        for (cell, &truth) in solution.iter() {
            let stage = |later| if puzzle.clue(cell).is_some() { &stages::SETUP } else { later };
            for number in wrong_numbers(puzzle, truth) {
                let plan = CellPlan::plain(number);
                lies.push(Lie { cell, plan, caught_in: stage(&stages::COMPARE) });
            }
            for trick in self.tricks(puzzle, solution, cell) {
                let plan = CellPlan { number: truth, trick: Some(trick) };
                lies.push(Lie { cell, plan, caught_in: stage(&stages::COPY) });
            }
        }
        lies
    }

    fn small_cases(&self) -> Vec<CaseFamily> {
        alone::families()
    }

    fn script(&self, puzzle: &Puzzle) -> Script {
        script::script(puzzle, ABOUT.assumptions)
    }

    fn notation(&self) -> Notation {
        encoding::NOTATION
    }

    fn exercises(&self) -> &'static [Exercise] {
        &alone::EXERCISES
    }
}
