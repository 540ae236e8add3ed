//! Ways to spoil a copy, so that it holds another number.

use crate::proof::protocol::{CellPlan, Trick, TrickKind};

pub(super) const FALSE_ZERO: &str = "to lay a zero with its mark out of place";
pub(super) const SWAP: &str = "to swap two envelopes in place of a cut";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Misdeal {
    /// The lower row of zeros has its mark here.
    FalseZero { mark: usize },
    /// The first envelope trades places with this one, which no cut could do.
    Swap { with: usize },
}

impl Misdeal {
    /// Every misdeal for rows of `b` piles. With only two envelopes, a swap is the same as a fair
    /// cut.
    pub fn all(b: usize) -> impl Iterator<Item = Self> {
        let swaps = (1..b).filter(move |_| b > 2).map(|with| Self::Swap { with });
        (1..b).map(|mark| Self::FalseZero { mark }).chain(swaps)
    }

    pub fn trick(self) -> Trick {
        let (index, name) = match self {
            Self::FalseZero { mark } => (2 * mark, FALSE_ZERO),
            Self::Swap { with } => (2 * with + 1, SWAP),
        };
        Trick { index, kind: TrickKind::Misdeal, name }
    }

    pub fn of(plan: CellPlan) -> Option<Self> {
        let index = plan.trick_of(TrickKind::Misdeal)?.index;
        Some(match index % 2 {
            0 => Self::FalseZero { mark: index / 2 },
            _ => Self::Swap { with: index / 2 },
        })
    }
}
