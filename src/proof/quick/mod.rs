//! The quick protocol, which is this project's own. `docs/quick.md` explains it.
//!
//! A number is a row of cards with a ♥ at its place. With the rows of a ray one below another, the
//! columns that hold a ♥ count its different numbers. `commit` hides each number in stacks, `count`
//! checks an arrow, and `verifier` has all of Brian's checks.

mod captions;
mod cases;
mod commit;
mod count;
mod group;
mod leaks;
mod obvious_ways;
mod public_facts;
mod questions;
mod rounds;
mod script;
mod setup;
mod sleight;
mod small_cases;
mod stages;
#[cfg(test)]
mod tests;
mod topics;
mod verifier;

use crate::proof::protocol::script::{GroupScript, Script};
use crate::proof::protocol::{
    About, CardProtocol, CaseFamily, CellCards, CellPlan, Cheat, Exercise, Lie, Notation, Rounds,
    Trick, wrong_numbers,
};
use crate::proof::table::Pile;
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use sleight::Sleight;

pub(super) struct Quick;

const ABOUT: About = About {
    id: "quick",
    title: "The quick protocol",
    idea: "It counts columns with a ♥. It is ours, and not peer-reviewed.",
    key: "In a row, the place of the ♥ is the number.",
    assumptions: "Agnes only looks at the cards, and none is added, removed or switched",
    cases: &cases::ALL,
    omissions: &leaks::OMISSIONS,
    can_batch: true,
};

const NOTATION: Notation =
    Notation { lowest: 1, mark: Pile::HEART, remark: captions::columns_with_a_heart };

impl CardProtocol for Quick {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn rounds(&self) -> Box<dyn Rounds> {
        Box::new(rounds::QuickRounds::default())
    }

    fn cards_for(&self, puzzle: &Puzzle, cell: Cell, plan: CellPlan) -> Result<CellCards, String> {
        if let Some(public) = puzzle.public_number(cell) {
            return Err(format!("{cell} takes no cards: Brian can see that it is {public}."));
        }
        let t = puzzle.ray(cell).len();
        if !puzzle.reach(cell).contains(plan.number) {
            return Err(format!("Stacks 1 to {t} cannot write a {}.", plan.number));
        }
        let piles = NOTATION.row(t + 1, plan.number.into()).collect();
        Ok(CellCards { piles, first_number: NOTATION.lowest })
    }

    fn tricks(&self, puzzle: &Puzzle, numbers: &Grid<Number>, cell: Cell) -> Vec<Trick> {
        Sleight::possible(puzzle, numbers, cell).map(Sleight::trick).collect()
    }

    fn cover_ups(&self, puzzle: &Puzzle, numbers: &Grid<Number>, cell: Cell) -> Vec<Trick> {
        let truth = puzzle.count(cell, numbers) as Number;
        let covers = |sleight: &Sleight| sleight.covers(truth) == numbers[cell];
        Sleight::possible(puzzle, numbers, cell).filter(covers).map(Sleight::trick).collect()
    }

    fn misdeals(&self, puzzle: &Puzzle, cell: Cell) -> Vec<Trick> {
        let is_laid_face_up = puzzle.public_number(cell).is_some();
        let distances = 1..puzzle.size().longer_side().saturating_sub(1);
        distances.filter(|_| is_laid_face_up).map(sleight::misplacing).collect()
    }

    fn rules_out(&self, cheat: Cheat) -> Option<&'static str> {
        match cheat {
            Cheat::WrongNumber => None,
            Cheat::ForgedCards => Some("Brian makes every stack, so there is nothing to forge"),
            Cheat::ChangedClue => Some("she lays no cards on a clue, so she cannot change one"),
        }
    }

    fn lies(&self, puzzle: &Puzzle, solution: &Grid<Number>, without: Option<&str>) -> Vec<Lie> {
        let has_a_hand = without != Some(stages::HAND);
        let mut lies = Vec::new();
        for (cell, &truth) in solution.iter() {
            let can_lay = |number| {
                public_facts::is_hidden(puzzle, cell) && puzzle.reach(cell).contains(number)
            };
            for number in wrong_numbers(puzzle, truth) {
                let caught_in = if can_lay(number) { &stages::COUNT } else { &stages::SETUP };
                lies.push(Lie { cell, plan: CellPlan::plain(number), caught_in });
            }
            // Each sleight is tried alone, and also with the wrong number that it could hide.
            for sleight in Sleight::possible(puzzle, solution, cell).filter(|_| has_a_hand) {
                let covered = Some(sleight.covers(truth)).filter(|&number| can_lay(number));
                for number in [truth].into_iter().chain(covered) {
                    let plan = CellPlan { number, trick: Some(sleight.trick()) };
                    lies.push(Lie { cell, plan, caught_in: &stages::COUNT });
                }
            }
        }
        lies
    }

    fn small_cases(&self) -> Vec<CaseFamily> {
        small_cases::families()
    }

    fn script(&self, puzzle: &Puzzle) -> Script {
        script::script(puzzle, ABOUT.assumptions)
    }

    fn group_script(&self, puzzle: &Puzzle) -> Option<GroupScript> {
        group::script(puzzle)
    }

    fn notation(&self) -> Notation {
        NOTATION
    }

    fn exercises(&self) -> &'static [Exercise] {
        &obvious_ways::EXERCISES
    }

    fn suits_spot_checks(&self) -> bool {
        true
    }
}
