//! The texts and lists that a protocol provides for printing.

use crate::proof::table::{Pile, Suit};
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
