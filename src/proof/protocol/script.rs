//! The texts and lists that a protocol provides for printing.

use crate::proof::table::{Pile, Seen, Suit};
use crate::puzzle::{Cell, Number};

#[derive(Default)]
pub(crate) struct Script {
    /// How cards stand for a number, in words. `example` is a row that shows it.
    pub numbers: String,
    pub example: Vec<Pile>,
    pub sections: Vec<Section>,
    /// Checklists of what each round needs, for this puzzle.
    pub lists: Vec<List>,
    /// Why the protocol is complete, sound and zero-knowledge.
    pub reasons: [&'static str; 3],
    pub questions: &'static [Question],
}

pub(crate) struct Section {
    pub title: &'static str,
    pub text: String,
}

pub(crate) struct List {
    pub title: &'static str,
    pub remark: String,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
}

pub(crate) struct Question {
    pub ask: &'static str,
    pub answer: &'static str,
}

/// Where a card is taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Stock(Suit),
    /// The top of a cell's stack for this number.
    Stack(Cell, Number),
}

/// How a group of students acts out one puzzle's proof, with an ordinary deck.
pub(crate) struct GroupScript {
    /// Who does what.
    pub roles: &'static [[&'static str; 2]],
    pub moves: Vec<GroupMove>,
    /// Each cell that gets stacks, and how many cards each of its stacks has.
    pub stacks: Vec<(Cell, usize)>,
    pub checks: Vec<ArrowCards>,
    /// What the columns mean, and what is checked without cards.
    pub remarks: String,
}

pub(crate) struct GroupMove {
    pub title: &'static str,
    pub text: &'static str,
    /// Each leads to the next.
    pub pictures: Vec<Vec<Vec<Drawn>>>,
}

/// A pile in a picture. `suits` tells the reader what a closed one holds.
#[derive(Clone, Copy)]
pub(crate) struct Drawn {
    pub seen: Seen,
    pub suits: Option<Pile>,
}

/// The cards that check one arrow. Each column goes into an envelope.
pub(crate) struct ArrowCards {
    pub arrow: Cell,
    pub columns: Vec<CardColumn>,
    pub hearts_due: usize,
}

pub(crate) struct CardColumn {
    pub name: String,
    /// From the top.
    pub cards: Vec<Source>,
}
