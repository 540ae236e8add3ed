//! What a protocol must provide, so that the screen, the audit and the kit can work with it.

use std::fmt;
use std::ops::Range;

use super::hand::{CellPlan, Cheat, Hand, Trick};
use super::notebook::Omission;
use super::script::Script;
use crate::proof::table::{Chance, Choice, Pile, Rejection, Stage, Table};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// A card protocol for Zeiger.
///
/// A proof is a series of rounds at a [`Table`], which the protocol's [`Rounds`] plays one at a
/// time. The other methods describe the protocol. They must not be needed to judge a proof: that
/// is done in the rounds, from the cards that are revealed.
pub(crate) trait CardProtocol: Sync {
    fn about(&self) -> &'static About;

    /// The rounds of a proof that has not begun.
    fn rounds(&self) -> Box<dyn Rounds>;

    /// The cards that stand for a cell's number, or why there are none.
    fn cards_for(&self, puzzle: &Puzzle, cell: Cell, plan: CellPlan) -> Result<CellCards, String>;

    /// Every trick that Agnes can try on a cell, when she has laid these numbers.
    fn tricks(&self, puzzle: &Puzzle, numbers: &Grid<Number>, cell: Cell) -> Vec<Trick>;

    /// Every way to misdeal a cell's cards. These break the protocol's assumptions, so the audit
    /// does not try them.
    fn misdeals(&self, puzzle: &Puzzle, cell: Cell) -> Vec<Trick>;

    /// Why this protocol leaves no room for a cheat, if it does not.
    fn rules_out(&self, _cheat: Cheat) -> Option<&'static str> {
        None
    }

    /// A forgery picked by chance. It is asked only of a protocol that does not rule them out.
    fn pick_forgery(&self, _puzzle: &Puzzle, _chance: &mut dyn Chance) -> Option<Trick> {
        None
    }

    /// Every way to depart from a solution in one cell, when the precaution with the id `without` is
    /// left out. The audit expects each to be rejected.
    fn lies(&self, puzzle: &Puzzle, solution: &Grid<Number>, without: Option<&str>) -> Vec<Lie>;

    /// Cases so small that the audit can go through every outcome of their shuffles.
    fn small_cases(&self) -> Vec<CaseFamily>;

    /// How two people act the proof out with real cards, and what a class can work on.
    fn script(&self, puzzle: &Puzzle) -> Script;
}

pub(crate) struct About {
    /// As on the command line.
    pub id: &'static str,
    pub title: &'static str,
    /// What it does, in a line.
    pub idea: &'static str,
    /// How to read its cards, for the side of the screen.
    pub key: &'static str,
    /// What must hold for a cheat to be caught. It completes "provided that".
    pub assumptions: &'static str,
    /// What a watchful Brian looks for, each in a few words.
    pub signs: &'static [&'static str],
    /// The precautions that a class can leave out.
    pub omissions: &'static [Omission],
    /// Whether it can shuffle the envelopes of many cells together.
    pub can_batch: bool,
}

/// The rounds that are still to be played.
///
/// Each round shows at least one step, and leaves the mat clear unless it rejects. Given the same
/// table, hand and choice, it must play the same way: the past is shown by playing it again.
pub(crate) trait Rounds: Send {
    fn play_round(
        &mut self,
        table: &mut Table,
        puzzle: &Puzzle,
        hand: &Hand,
        choice: Choice,
    ) -> Result<Progress, Rejection>;

    fn fork(&self) -> Box<dyn Rounds>;
}

impl Clone for Box<dyn Rounds> {
    fn clone(&self) -> Self {
        self.fork()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    GoesOn,
    /// Every cell has passed.
    Finished,
}

/// A row of piles, and the number that its first column stands for.
pub(crate) struct CellCards {
    pub piles: Vec<Pile>,
    pub first_number: usize,
}

pub(crate) struct Lie {
    pub cell: Cell,
    pub plan: CellPlan,
    /// A later stage must not have to cover for this one.
    pub caught_in: &'static Stage,
}

/// A few steps of a protocol, played on a bare table with one choice of secrets.
pub(crate) type SmallCase = Box<dyn Fn(&mut Table) -> Result<(), Rejection> + Sync>;

/// Cases that differ only in their secrets, so that Brian must not be able to tell them apart.
pub(crate) struct CaseFamily {
    pub stage: &'static Stage,
    pub cases: Vec<SmallCase>,
}

/// Every list of `length` numbers below `bound`, for making small cases.
pub(crate) fn lists(bound: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    let digits = move |code: usize| {
        (0..length as u32).map(|place| code / bound.pow(place) % bound).collect()
    };
    (0..bound.pow(length as u32)).map(digits)
}

/// One of the card protocols by which a solution can be proved.
#[derive(Clone, Copy)]
pub struct Protocol(pub(crate) &'static dyn CardProtocol);

impl Protocol {
    pub(crate) fn about(self) -> &'static About {
        self.0.about()
    }

    /// What a Brian without a screen chooses in every round, or why he cannot go `together`.
    pub(crate) fn choice(self, together: bool) -> Result<Choice, String> {
        match (together, self.about().can_batch) {
            (false, _) => Ok(Choice::ReadingOrder),
            (true, true) => Ok(Choice::Together),
            (true, false) => Err(format!(
                "the {} protocol cannot shuffle cells together: each of its shuffles waits for the one before",
                self.about().id
            )),
        }
    }

    /// The numbers of the places that a cell's cards take on the grid.
    pub(crate) fn places_on(self, puzzle: &Puzzle, cell: Cell) -> Range<usize> {
        let plan = CellPlan { number: puzzle.reach(cell).lowest().unwrap_or(0), trick: None };
        let cards = self.0.cards_for(puzzle, cell, plan);
        cards.map_or(0..0, |cards| cards.first_number..cards.first_number + cards.piles.len())
    }

    /// The precaution with this id or name.
    pub(crate) fn omission(self, name: &str) -> Option<&'static Omission> {
        self.about().omissions.iter().find(|omission| omission.id == name || omission.name == name)
    }
}

impl PartialEq for Protocol {
    fn eq(&self, other: &Self) -> bool {
        self.about().id == other.about().id
    }
}

impl Eq for Protocol {}

impl fmt::Debug for Protocol {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.about().id)
    }
}
