//! What a protocol must provide, so that the screen, the audit and the kit can work with it.

use std::fmt;
use std::ops::Range;

use super::audit_cases::{CaseFamily, Lie};
use super::case::Case;
use super::hand::{CellPlan, Cheat, Hand, Trick};
use super::lesson::{Exercise, Notation};
use super::notebook::Omission;
use super::script::{GroupScript, Script};
use crate::proof::table::{Chance, Choice, Pile, Rejection, Table};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// A card protocol for Zeiger.
///
/// A proof is a series of rounds at a [`Table`]. The protocol's [`Rounds`] play them, one at a
/// time. All the other methods describe the protocol to the screens, the audit and the printed kit.
///
/// The verdict must be reached in the rounds, from the revealed cards alone. A method that has a
/// default is for something that not every protocol has.
pub(crate) trait CardProtocol: Sync {
    /// The protocol's name, and the texts that describe it.
    fn about(&self) -> &'static About;

    /// The rounds of a proof that has not begun.
    fn rounds(&self) -> Box<dyn Rounds>;

    /// The cards that Agnes lays on a cell. The error says why she lays none.
    fn cards_for(&self, puzzle: &Puzzle, cell: Cell, plan: CellPlan) -> Result<CellCards, String>;

    /// Every way to change a solution in one cell. The audit expects each to be rejected. `without`
    /// is the id of a precaution that is left out.
    fn lies(&self, puzzle: &Puzzle, solution: &Grid<Number>, without: Option<&str>) -> Vec<Lie>;

    /// Cases so small that the audit can go through every outcome of their shuffles.
    fn small_cases(&self) -> Vec<CaseFamily>;

    /// How two people act the proof out with real cards, and questions for a class.
    fn script(&self, puzzle: &Puzzle) -> Script;

    /// How a group of students acts it out with one ordinary deck, if that can be done for this
    /// puzzle.
    fn group_script(&self, _puzzle: &Puzzle) -> Option<GroupScript> {
        None
    }

    /// Every forgery and sleight that Agnes can try on a cell, when she has laid these numbers.
    fn tricks(&self, _puzzle: &Puzzle, _numbers: &Grid<Number>, _cell: Cell) -> Vec<Trick> {
        Vec::new()
    }

    /// The tricks on this cell that could hide that its number is wrong.
    fn cover_ups(&self, puzzle: &Puzzle, numbers: &Grid<Number>, cell: Cell) -> Vec<Trick> {
        self.tricks(puzzle, numbers, cell)
    }

    /// Every way to misdeal a cell's cards. These break the protocol's assumptions, so the audit
    /// does not try them.
    fn misdeals(&self, _puzzle: &Puzzle, _cell: Cell) -> Vec<Trick> {
        Vec::new()
    }

    /// The reason why this cheat is impossible in this protocol, or `None` if Agnes can try it.
    fn rules_out(&self, _cheat: Cheat) -> Option<&'static str> {
        None
    }

    /// A forgery picked by chance, or `None` if there is nothing to forge.
    fn pick_forgery(&self, _puzzle: &Puzzle, _chance: &mut dyn Chance) -> Option<Trick> {
        None
    }

    /// How a lesson writes a number in cards.
    fn notation(&self) -> Notation {
        Notation::HEART_AMONG_CLUBS
    }

    /// The parts of the protocol that a lesson can play alone, on numbers that the class picks.
    fn exercises(&self) -> &'static [Exercise] {
        &[]
    }

    /// Whether the spot-check game can use this protocol. If so, a cell's cards must be able to
    /// hold only numbers that its ray could give, because the game considers no others.
    fn suits_spot_checks(&self) -> bool {
        false
    }
}

pub(crate) struct About {
    /// Its name on the command line, and the name of its folder.
    pub id: &'static str,
    pub title: &'static str,
    /// What it does, in a line.
    pub idea: &'static str,
    /// How to read its cards, for the side of the screen.
    pub key: &'static str,
    /// What must be true for a cheat to be caught: the words that follow "provided that".
    pub assumptions: &'static str,
    /// The ways to cheat that a player can learn to catch.
    pub cases: &'static [Case],
    /// The precautions that a class can leave out.
    pub omissions: &'static [Omission],
    /// Whether it can shuffle the envelopes of many cells together.
    pub can_batch: bool,
}

impl About {
    /// `idea` begins with "It", for use below the title. This stands by itself.
    pub fn idea_with_its_subject(&self) -> String {
        self.idea.replacen("It", self.title, 1)
    }
}

/// The rounds that are still to be played.
///
/// Each round must show at least one step, and must leave the mat empty unless it rejects. With the
/// same table, hand and choice, it must play in the same way, because the past is shown by playing
/// it again.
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

/// One of the card protocols by which a solution can be proved.
#[derive(Clone, Copy)]
pub struct Protocol(pub(crate) &'static dyn CardProtocol);

impl Protocol {
    pub(crate) fn about(self) -> &'static About {
        self.0.about()
    }

    /// What Brian chooses in every round when there is no screen to ask. It is an error to ask for
    /// `together` if the protocol cannot shuffle cells together.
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

    /// The numbers printed on the places where a cell's cards lie. It is empty if there are no
    /// cards.
    pub(crate) fn places_on(self, puzzle: &Puzzle, cell: Cell) -> Range<usize> {
        let plan = CellPlan::plain(puzzle.reach(cell).lowest().unwrap_or(0));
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
