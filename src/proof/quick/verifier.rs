//! Brian's judgement. It is given the puzzle and cards that lie face up, and nothing else.

use std::collections::BTreeSet;

use super::public_facts::takes_cards;
use crate::proof::table::{Fault, Pile, Suit};
use crate::puzzle::words::{count, one_of};
use crate::puzzle::{Cell, Number, NumberSet, Puzzle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Objection {
    ImpossibleClue {
        clue: Number,
        t: usize,
    },
    /// The arrow and its ray are all public, and do not obey the rule.
    WrongByEye {
        seen: usize,
    },
    /// Agnes's number is not one of those that the cell can hold.
    CannotLay {
        possible: NumberSet,
    },
    /// An envelope gave neither one ♥ nor all its cards.
    FalsePlay {
        t: usize,
    },
    WrongCount {
        hearts: usize,
        needed: usize,
    },
}

impl Fault for Objection {
    fn explain(&self, cell: Cell) -> String {
        match *self {
            Self::ImpossibleClue { clue, t } => {
                let cells = count(t, "cell");
                format!("The clue on {cell} is {clue}, which a ray of {cells} cannot give.")
            }
            Self::WrongByEye { seen } => {
                let numbers = count(seen, "different number");
                format!("Anyone can see that {cell} is wrong: it points at {numbers}.")
            }
            Self::CannotLay { possible } => {
                let possible = one_of(possible);
                format!("Agnes cannot lay her number on {cell}, which can only be {possible}.")
            }
            Self::FalsePlay { t } => {
                format!(
                    "At {cell}, Agnes played falsely: an envelope must give just one ♥, or {t} ♣s."
                )
            }
            Self::WrongCount { hearts, needed } => format!(
                "{cell} showed {hearts} ♥ where it needed {needed}: its number is not the count that \
                 its arrow sees."
            ),
        }
    }
}

/// Checks everything about a cell that needs no cards.
pub(super) fn by_eye(puzzle: &Puzzle, cell: Cell) -> Result<(), Objection> {
    let Some(number) = puzzle.public_number(cell) else { return Ok(()) };
    let t = puzzle.ray(cell).len();
    if !puzzle.reach(cell).contains(number) {
        return Err(Objection::ImpossibleClue { clue: number, t });
    } else if t < 2 || takes_cards(puzzle, cell) {
        return Ok(());
    }
    let numbers: BTreeSet<_> = puzzle.ray(cell).map(|seen| puzzle.public_number(seen)).collect();
    let seen = numbers.len();
    if seen == usize::from(number) { Ok(()) } else { Err(Objection::WrongByEye { seen }) }
}

/// Each envelope of `t` cards must give exactly one ♥, or `t` ♣s.
pub(super) fn fair_plays(shown: &[Pile], t: usize) -> Result<(), Objection> {
    let is_fair = |&pile: &Pile| pile == Pile::HEART || pile == Pile::all(Suit::Club, t);
    if shown.iter().all(is_fair) { Ok(()) } else { Err(Objection::FalsePlay { t }) }
}

/// How many envelopes have shown a ♥.
pub(super) fn hearts(shown: &[Pile]) -> usize {
    shown.iter().filter(|pile| pile.has(Suit::Heart)).count()
}

pub(super) fn right_count(shown: &[Pile], needed: usize) -> Result<(), Objection> {
    match hearts(shown) {
        hearts if hearts == needed => Ok(()),
        hearts => Err(Objection::WrongCount { hearts, needed }),
    }
}
