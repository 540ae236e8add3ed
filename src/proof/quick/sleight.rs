//! How Agnes plays the cards of an envelope, fairly or not.

use super::public_facts::takes_cards;
use crate::proof::protocol::{Trick, TrickKind};
use crate::proof::table::{Pile, Play, Suit};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

pub(super) const TWO_HEARTS: &str = "to play two ♥s from one envelope";
pub(super) const HOLD_BACK: &str = "to hold a ♥ back";
pub(super) const MISPLACE: &str = "to lay an open ♥ under the wrong number";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sleight {
    TwoHearts,
    /// She shows only the ♣s of an envelope that has a ♥.
    HoldBack,
}

impl Sleight {
    const ALL: [Self; 2] = [Self::TwoHearts, Self::HoldBack];

    /// The sleights that she can try at this arrow. An envelope has two ♥s only if a number
    /// repeats.
    pub fn possible(
        puzzle: &Puzzle,
        numbers: &Grid<Number>,
        arrow: Cell,
    ) -> impl Iterator<Item = Self> {
        let has_envelopes = takes_cards(puzzle, arrow);
        let has_repeat = puzzle.count(arrow, numbers) < puzzle.ray(arrow).len();
        Self::ALL
            .into_iter()
            .filter(move |&sleight| has_envelopes && (has_repeat || sleight == Self::HoldBack))
    }

    pub fn trick(self) -> Trick {
        let name = match self {
            Self::TwoHearts => TWO_HEARTS,
            Self::HoldBack => HOLD_BACK,
        };
        Trick { index: self as usize, kind: TrickKind::Sleight, name }
    }

    /// The wrong number for which this sleight would make the count of ♥s look right.
    pub fn covers(self, truth: Number) -> Number {
        match self {
            Self::TwoHearts => truth + 1,
            Self::HoldBack => truth - 1,
        }
    }
}

/// Decides what Agnes shows from each envelope. She tries her trick once, at the first chance.
pub(super) fn player(trick: Option<Trick>) -> impl FnMut(Pile) -> Play {
    let mut sleight = trick.map(|trick| Sleight::ALL[trick.index]);
    move |cards| match (sleight, cards.count(Suit::Heart)) {
        (_, 0) => Play::ShowAll,
        (Some(Sleight::TwoHearts), 2..) => {
            sleight = None;
            Play::Show(Suit::Heart, 2)
        }
        (Some(Sleight::HoldBack), _) => {
            sleight = None;
            Play::Show(Suit::Club, cards.len())
        }
        _ => Play::Show(Suit::Heart, 1),
    }
}

/// She lays a public cell's ♥ this many columns too far right, wrapping round at the row's end.
pub(super) fn misplacing(columns: usize) -> Trick {
    Trick { index: columns, kind: TrickKind::Misdeal, name: MISPLACE }
}
