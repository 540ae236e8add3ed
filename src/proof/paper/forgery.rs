//! Rows of cards that do not stand for any number.

use super::encoding::{MARKED, in_piles};
use crate::proof::protocol::{CellPlan, Trick, TrickKind};
use crate::proof::table::{Chance, Pile, Suit};

pub(super) const NO_MARK: &str = "no marked pile";
pub(super) const TWO_HEARTS: &str = "a ♥♥ pile";
pub(super) const TWO_MARKS: &str = "two marked piles";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Forgery {
    NoMark,
    /// ♥♥ where the marked pile should be.
    TwoHearts,
    /// A second marked pile, `gap` places after the first. Counting wraps round at the row's end.
    TwoMarks {
        gap: usize,
    },
}

impl Forgery {
    /// Every forgery of a row of `b` piles.
    pub fn all(b: usize) -> impl Iterator<Item = Self> {
        (1..b).map(|gap| Self::TwoMarks { gap }).chain([Self::NoMark, Self::TwoHearts])
    }

    /// Each of the three kinds is equally likely.
    pub fn pick(b: usize, chance: &mut dyn Chance) -> Option<Self> {
        let two_marks = (b > 1).then(|| Self::TwoMarks { gap: 1 + chance.below(b - 1) });
        let kinds: Vec<_> = two_marks.into_iter().chain([Self::NoMark, Self::TwoHearts]).collect();
        chance.pick(&kinds)
    }

    pub fn trick(self) -> Trick {
        let (index, name) = match self {
            Self::NoMark => (0, NO_MARK),
            Self::TwoHearts => (1, TWO_HEARTS),
            Self::TwoMarks { gap } => (1 + gap, TWO_MARKS),
        };
        Trick { index, kind: TrickKind::Forgery, name }
    }

    fn of(trick: Trick) -> Self {
        match trick.index {
            0 => Self::NoMark,
            1 => Self::TwoHearts,
            index => Self::TwoMarks { gap: index - 1 },
        }
    }
}

/// The `b` piles that Agnes lays, unless her number is too large to be written in them.
pub(super) fn row_for(plan: CellPlan, b: usize) -> Option<Vec<Pile>> {
    let x = usize::from(plan.number);
    let mut piles: Vec<_> = (x < b).then(|| in_piles(b, x).collect())?;
    match plan.trick_of(TrickKind::Forgery).map(Forgery::of) {
        None => {}
        Some(Forgery::TwoMarks { gap }) => piles[(x + gap) % b] = MARKED,
        Some(Forgery::NoMark) => piles[x] = MARKED.opposite(),
        Some(Forgery::TwoHearts) => piles[x] = Pile::all(Suit::Heart, 2),
    }
    Some(piles)
}
