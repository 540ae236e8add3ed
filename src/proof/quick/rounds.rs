//! The order of the rounds: the setup, every commit, every count, and the wash.
//!
//! Brian can ask to have the remaining cells done together. Then each cell's envelopes are packed
//! and wait beside it. They are all shaken in one box. After that, each cell continues with the
//! step that follows its scramble.

use std::collections::VecDeque;

use super::captions::{self, Opening};
use super::public_facts::{hearts_needed, hidden_cells, is_hidden};
use super::stages::{DECOYS, SHAKING_COLUMNS, SHAKING_STACKS, WASHING};
use super::topics;
use super::{commit, count, setup};
use crate::proof::protocol::{Hand, Progress, Rounds, is_a_secret};
use crate::proof::table::{
    Caption, Choice, Label, Meaning, Place, Rejection, Repeat, Status, Table,
};
use crate::puzzle::{Cell, Puzzle};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Pass {
    #[default]
    Setup,
    Commit,
    Count,
    Wash,
}

#[derive(Clone, Debug, Default)]
pub(super) struct QuickRounds {
    pass: Pass,
    is_together: bool,
    uncommitted: VecDeque<Cell>,
    /// The cells whose envelopes wait to be shaken. Afterwards they move to `shaken`.
    packed: Vec<Cell>,
    shaken: VecDeque<Cell>,
    /// Whether an arrow with a clue has been checked, and one without.
    has_checked_a_clue: bool,
    has_checked_a_secret: bool,
}

impl Rounds for QuickRounds {
    fn play_round(
        &mut self,
        table: &mut Table,
        puzzle: &Puzzle,
        hand: &Hand,
        choice: Choice,
    ) -> Result<Progress, Rejection> {
        self.is_together |= choice == Choice::Together;
        match self.pass {
            Pass::Setup => {
                setup::set_up(table, puzzle, hand)?;
                self.uncommitted = hidden_cells(puzzle).collect();
                self.pass = Pass::Commit;
                // With nothing hidden, every arrow has been checked by eye.
                if self.uncommitted.is_empty() {
                    return Ok(Progress::Finished);
                }
            }
            Pass::Commit => self.commit_round(table, puzzle, hand),
            Pass::Count => self.count_round(table, puzzle, hand, choice)?,
            Pass::Wash => {
                wash(table, puzzle);
                return Ok(Progress::Finished);
            }
        }
        Ok(Progress::GoesOn)
    }

    fn fork(&self) -> Box<dyn Rounds> {
        Box::new(self.clone())
    }
}

impl QuickRounds {
    fn commit_round(&mut self, table: &mut Table, puzzle: &Puzzle, hand: &Hand) {
        if let Some(cell) = self.uncommitted.pop_front() {
            table.set_topic(topics::commit(puzzle, cell, self.is_together));
            if self.is_together {
                let stacks = commit::make_stacks(table, puzzle, cell);
                self.set_beside(table, stacks, cell, Label::default());
            } else {
                commit::commit(table, puzzle, cell, hand.0[cell].number);
            }
        } else if let Some(cell) = self.shaken.pop_front() {
            table.set_topic(topics::stacks_together(Some(cell)));
            commit::choose_number(table, puzzle, Place::Beside(cell), cell, hand.0[cell].number);
        } else {
            table.set_topic(topics::stacks_together(None));
            table.begin_part(&SHAKING_STACKS, Repeat::ONLY);
            let shaken = || captions::stacks_shaken(self.packed.len());
            table.shake_together(&self.packed, shaken, captions::stacks_sorted);
            self.shaken.extend(self.packed.drain(..));
        }

        if self.uncommitted.is_empty() && self.packed.is_empty() && self.shaken.is_empty() {
            self.pass = Pass::Count;
            if !self.is_together {
                self.suggest_an_arrow(table, puzzle);
                table.ask_for_cell(captions::first_choice);
            }
        }
    }

    fn count_round(
        &mut self,
        table: &mut Table,
        puzzle: &Puzzle,
        hand: &Hand,
        choice: Choice,
    ) -> Result<(), Rejection> {
        if let Some(arrow) = table.checklist().next(choice) {
            let without_decoys = table.leaves_out(DECOYS);
            table.set_topic(topics::check(puzzle, arrow, self.is_together, without_decoys));
            if !self.is_together {
                return self.check_alone(table, puzzle, hand, arrow);
            }
            let envelopes = count::pack(table, puzzle, hand, arrow);
            let label =
                Label::new(format!("{}♥ due", hearts_needed(puzzle, arrow)), Meaning::Nothing);
            table.checklist().mark(arrow, Status::Packed);
            self.set_beside(table, envelopes, arrow, label);
        } else if let Some(arrow) = self.shaken.pop_front() {
            table.set_topic(topics::columns_together(Some(arrow)));
            let opening =
                if self.shaken.is_empty() { Opening::LastOfMany } else { Opening::OneOfMany };
            count::open(table, puzzle, hand, Place::Beside(arrow), arrow, opening)?;
            table.checklist().mark(arrow, Status::Passed);
            if self.shaken.is_empty() {
                self.pass = Pass::Wash;
            }
        } else {
            table.set_topic(topics::columns_together(None));
            table.begin_part(&SHAKING_COLUMNS, Repeat::ONLY);
            let shaken = || captions::columns_shaken(self.packed.len());
            table.shake_together(&self.packed, shaken, captions::columns_sorted);
            self.shaken.extend(self.packed.drain(..));
        }
        Ok(())
    }

    fn check_alone(
        &mut self,
        table: &mut Table,
        puzzle: &Puzzle,
        hand: &Hand,
        arrow: Cell,
    ) -> Result<(), Rejection> {
        count::count(table, puzzle, hand, arrow)?;
        table.checklist().mark(arrow, Status::Passed);
        if table.checklist().waiting().next().is_none() {
            self.pass = Pass::Wash;
            table.show(Caption::none);
            return Ok(());
        }
        self.has_checked_a_secret |= is_a_secret(puzzle, arrow);
        self.has_checked_a_clue |= !is_hidden(puzzle, arrow);
        self.suggest_an_arrow(table, puzzle);
        let is_secret = table.is_secret();
        table.ask_for_cell(|| captions::passed(arrow, is_secret));
        Ok(())
    }

    /// A viewer should first see an arrow with a clue, which needs no decoys. Then comes one whose
    /// number is a secret, so that its decoys have a point.
    fn suggest_an_arrow(&self, table: &mut Table, puzzle: &Puzzle) {
        let checklist = table.checklist();
        let clue = || checklist.waiting().find(|&arrow| !is_hidden(puzzle, arrow));
        let secret = || checklist.waiting().find(|&arrow| is_a_secret(puzzle, arrow));
        let suggestion = match (self.has_checked_a_clue, self.has_checked_a_secret) {
            (_, true) => None,
            (false, false) => clue().or_else(secret),
            (true, false) => secret(),
        };
        checklist.suggest(suggestion);
    }

    fn set_beside(&mut self, table: &mut Table, envelopes: Place, cell: Cell, label: Label) {
        table.carry_row(envelopes, Place::Beside(cell));
        table.relabel(Place::Beside(cell), label);
        table.show(|| captions::set_beside(cell));
        self.packed.push(cell);
    }
}

/// A hidden arrow's discards hold t − x ♥s, and the rest of its stacks x − 1. Either count would
/// give x away, but their sum does not. So no card is turned over or used again before this wash.
fn wash(table: &mut Table, puzzle: &Puzzle) {
    table.set_topic(topics::wash());
    table.begin_part(&WASHING, Repeat::ONLY);
    for cell in puzzle.cells() {
        table.carry_row(Place::Beside(cell), Place::Discards);
        table.carry_row(Place::Cell(cell), Place::Discards);
    }
    table.show(captions::gathered);
    table.wash_discards(captions::washed);
}
