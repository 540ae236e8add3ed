//! What a comparison of two arrows' numbers has to mention, so that it passes over no candidate.

use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::Pair;

/// Which facts a comparison uses, besides that the wide arrow counts no less.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Facts {
    /// Each cell that only the wide arrow sees adds one number at most.
    pub few_cells: bool,
    /// Some of those cells repeat a number.
    pub repeats: bool,
    /// Some of those cells hold a new number.
    pub is_new: bool,
}

impl Facts {
    /// The facts that these changes to the two arrows need.
    pub fn behind(pair: &Pair, before: &[NumberSet], changes: &[Narrowing]) -> Self {
        let cases = cases(pair, before, changes);
        cases.fold(Self::default(), |all, case| all.and(case.facts))
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            few_cells: self.few_cells || other.few_cells,
            repeats: self.repeats || other.repeats,
            is_new: self.is_new || other.is_new,
        }
    }

    pub fn needs_cases(self) -> bool {
        self.repeats || self.is_new
    }
}

/// What the wide arrow `counts` if the narrow one holds `number`.
#[derive(Clone, Copy)]
pub(super) struct Case {
    pub number: Number,
    pub counts: NumberSet,
    pub facts: Facts,
}

/// The candidates that `changes` remove from a cell.
pub(super) fn struck(cell: usize, before: &[NumberSet], changes: &[Narrowing]) -> NumberSet {
    let change = changes.iter().find(|change| change.0 == cell);
    change.map_or(NumberSet::EMPTY, |&(_, left)| before[cell] - left)
}

/// A strike in the wide arrow needs a case for every candidate of the narrow one. A strike in the
/// narrow arrow needs only its own case.
pub(super) fn cases(
    pair: &Pair,
    before: &[NumberSet],
    changes: &[Narrowing],
) -> impl Iterator<Item = Case> {
    let [of_wide, of_narrow] = [pair.wide, pair.narrow].map(|cell| struck(cell, before, changes));
    let numbers = if of_wide.is_empty() { of_narrow } else { before[pair.narrow] };
    numbers.iter().map(move |number| {
        let to_exclude = if of_narrow.contains(number) { before[pair.wide] } else { of_wide };
        let loose = pair.loose_range(number);
        let (least, most) = pair.limits(number);
        let too_high = loose & NumberSet::between(most + 1, 63);
        let too_low = loose - NumberSet::between(least, 63);
        let facts = Facts {
            few_cells: !pair.is_same_way || to_exclude.highest() > loose.highest(),
            repeats: too_high.meets(to_exclude),
            is_new: too_low.meets(to_exclude),
        };
        let part = |is_used, numbers| if is_used { numbers } else { NumberSet::EMPTY };
        let counts = loose - part(facts.repeats, too_high) - part(facts.is_new, too_low);
        Case { number, counts, facts }
    })
}
