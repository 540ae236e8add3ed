//! Everything that the rule of one arrow implies for its own cell and for the cells on its ray.
//!
//! A cell is *settled* if it has one candidate left, and *open* if it has more. A number is *fresh*
//! if an open cell of the ray can hold it, but no settled cell does.

use super::candidates::{Findings, Ray};
use super::subsets::SubsetFamily;
use crate::puzzle::{Number, NumberSet, Size};

/// If a ray has more fresh numbers than this, we only [`count`] its cells.
pub(super) const MOST_FRESH: usize = 8;

/// A summary of the candidates on a ray.
#[derive(Clone, Copy, Debug)]
pub(super) struct RaySummary {
    /// The numbers in settled cells.
    pub seen: NumberSet,
    /// The numbers that open cells can hold and no settled cell does.
    pub fresh: NumberSet,
    pub open: usize,
}

impl RaySummary {
    #[inline]
    pub fn of(cells: impl Iterator<Item = usize>, candidates: &[NumberSet]) -> Self {
        let (mut seen, mut possible, mut open) = (NumberSet::EMPTY, NumberSet::EMPTY, 0);
        for cell in cells {
            let numbers = candidates[cell];
            possible |= numbers;
            if numbers.is_single() {
                seen |= numbers;
            } else {
                open += 1;
            }
        }
        Self { seen, fresh: possible - seen, open }
    }

    /// Every number that any of the cells can hold.
    pub fn possible(self) -> NumberSet {
        self.seen | self.fresh
    }
}

/// Finds every candidate that no filling of this one ray uses. The work doubles with each fresh
/// number, so with more than [`MOST_FRESH`] of them it only counts.
///
/// Returns true if it found them all. Calling it again on the result would then find nothing more.
pub(super) fn narrow(arrow: usize, ray: Ray, found: &mut Findings) -> bool {
    let summary = RaySummary::of(ray.cells(), found.candidates);
    if summary.fresh.is_empty() {
        found.allow(arrow, NumberSet::only(summary.seen.len() as Number));
        return true;
    }
    if summary.open == 1 && summary.fresh.len() <= MOST_FRESH {
        with_one_open_cell(arrow, ray, summary, found);
        return true;
    }
    let fresh = summary.fresh.len();
    if fresh > MOST_FRESH {
        found.allow(arrow, NumberSet::between(0, summary.seen.len() + fresh));
        count(arrow, ray, summary, found);
        return false;
    }
    if !narrow_quickly(arrow, ray, summary, found) {
        match (fresh, summary.open) {
            (..=6, ..=8) => narrow_exactly::<1, 8>(arrow, ray, summary, found),
            (_, ..=12) => narrow_exactly::<4, 12>(arrow, ray, summary, found),
            _ => narrow_exactly::<4, { Size::MAX_SIDE }>(arrow, ray, summary, found),
        }
    }
    true
}

/// The open cell either repeats a number that is seen, or adds one.
fn with_one_open_cell(arrow: usize, ray: Ray, summary: RaySummary, found: &mut Findings) {
    let candidates = found.candidates;
    let Some(cell) = ray.cells().find(|&cell| !candidates[cell].is_single()) else { return };
    let known = summary.seen.len() as Number;
    let if_new = NumberSet::only(known + 1);
    let counts = if candidates[cell].meets(summary.seen) { if_new.with(known) } else { if_new };
    found.allow(arrow, counts);
    if let Some(count) = (candidates[arrow] & counts).single() {
        found.allow(cell, if count == known { summary.seen } else { summary.fresh });
    }
}

/// Finds what [`narrow_exactly`] would find, in the common cases that two fillings of the ray
/// decide. In any other case it finds nothing, and returns false.
fn narrow_quickly(arrow: usize, ray: Ray, summary: RaySummary, found: &mut Findings) -> bool {
    let candidates = found.candidates;
    let own = candidates[arrow];
    let known = summary.seen.len();
    let range = CountRange::of_two_fillings(ray, summary, candidates);
    let counts = range.numbers();
    // `low` is the true lowest count as long as it adds two numbers at most.
    let has_every_count =
        range.low <= known + 2 && range.high == known + summary.fresh.len().min(summary.open);

    let allows_every_count = has_every_count && counts.is_within(own);
    if allows_every_count
        || range.leaves_ray_free(own) && (has_every_count || own.is_within(counts))
    {
        found.allow(arrow, counts);
        true
    } else if has_every_count && own & counts == NumberSet::only(known as Number) {
        // The arrow has no room for a new number.
        found.allow(arrow, counts);
        let open = ray.cells().rev().filter(|&cell| !candidates[cell].is_single());
        open.for_each(|cell| found.allow(cell, summary.seen));
        true
    } else {
        false
    }
}

/// A ray has a filling that counts `low` or less, and one that counts `high` or more.
///
/// Changing one cell changes the count by one at most, and one filling can be turned into the other
/// cell by cell. So every count from `low` to `high` has a filling too.
#[derive(Clone, Copy)]
struct CountRange {
    low: usize,
    high: usize,
}

impl CountRange {
    /// Fills the ray twice: once repeating a number wherever a cell can, and once taking a new
    /// number wherever it can. This is quick, but may miss the lowest or the highest count.
    fn of_two_fillings(ray: Ray, summary: RaySummary, candidates: &[NumberSet]) -> Self {
        let mut many = summary.seen;
        // Cells that must be new share one number for as long as they have one in `common`.
        let (mut low, mut common) = (summary.seen.len(), NumberSet::EMPTY);
        for numbers in ray.cells().map(|cell| candidates[cell]) {
            many |= (numbers - many).only_highest();
            if !numbers.meets(summary.seen) {
                common &= numbers;
                if common.is_empty() {
                    (low, common) = (low + 1, numbers);
                }
            }
        }
        Self { low, high: many.len() }
    }

    fn numbers(self) -> NumberSet {
        NumberSet::between(self.low, self.high)
    }

    /// Whether an arrow with the candidates `own` is sure to allow every candidate on its ray.
    ///
    /// Write any one candidate into both fillings. Each count moves by one at most, so the counts
    /// strictly between `low` and `high` stay possible. If there is none between them, one of the
    /// two stays possible.
    fn leaves_ray_free(self, own: NumberSet) -> bool {
        let counts = self.numbers();
        own.meets(counts.without_ends()) || self.low < self.high && counts.is_within(own)
    }
}

/// What follows from counting the settled numbers and the open cells, whatever their candidates.
pub(super) fn count(
    arrow: usize,
    ray: Ray,
    RaySummary { seen, open, .. }: RaySummary,
    found: &mut Findings,
) {
    let (fewest, most) = (seen.len(), seen.len() + open);
    let counts = NumberSet::between(fewest.max(open.min(1)), most);
    found.allow(arrow, counts);
    let allowed = match (found.candidates[arrow] & counts).single().map(usize::from) {
        Some(count) if count == fewest => seen,
        Some(count) if count == most => NumberSet::ALL - seen,
        _ => return,
    };
    let candidates = found.candidates;
    ray.cells()
        .filter(|&cell| !candidates[cell].is_single())
        .for_each(|cell| found.allow(cell, allowed));
}

/// Finds every candidate that no filling uses, in two passes along the ray.
///
/// The forward pass finds which sets of fresh numbers the cells before each cell can show. The
/// backward pass finds which sets the later cells can complete to a count that the arrow allows. A
/// candidate stays if it turns a set of the first kind into one of the second.
fn narrow_exactly<const WORDS: usize, const OPEN: usize>(
    arrow: usize,
    ray: Ray,
    RaySummary { seen, fresh, .. }: RaySummary,
    found: &mut Findings,
) {
    let candidates = found.candidates;
    let mut ranks = [0u8; 64];
    for (rank, number) in (0..).zip(fresh.iter()) {
        ranks[usize::from(number)] = rank;
    }
    let rank = |number: Number| {
        usize::from(ranks[usize::from(number) % 64]).min(SubsetFamily::<WORDS>::ELEMENTS - 1)
    };

    let mut before = [(0, SubsetFamily::<WORDS>::NONE); OPEN];
    let (mut open, mut reached) = (0, SubsetFamily::sized(0));
    for cell in ray.cells().filter(|&cell| !candidates[cell].is_single()) {
        before[open] = (cell, reached);
        open += 1;
        let repeating = if candidates[cell].meets(seen) { reached } else { SubsetFamily::NONE };
        let adding = (candidates[cell] & fresh).iter().map(|number| reached.adding(rank(number)));
        reached = adding.fold(repeating, SubsetFamily::union);
    }

    let (mut counts, mut goal) = (NumberSet::EMPTY, SubsetFamily::NONE);
    let known = seen.len();
    for added in 0..=open.min(SubsetFamily::<WORDS>::ELEMENTS) {
        let (count, sized) = ((known + added) as Number, SubsetFamily::sized(added));
        if reached.meets(sized) {
            counts = counts.with(count);
            if candidates[arrow].contains(count) {
                goal = goal.union(sized);
            }
        }
    }
    found.allow(arrow, counts);
    let own = candidates[arrow];
    let inner_counts = counts.without_ends();
    if counts.is_within(own) || !counts.meets(own) || inner_counts.meets(own) {
        return;
    }

    for &(cell, reached) in before[..open].iter().rev() {
        let can_repeat = candidates[cell].meets(seen) && reached.meets(goal);
        let (mut allowed, mut earlier) =
            if can_repeat { (seen, goal) } else { (NumberSet::EMPTY, SubsetFamily::NONE) };
        for number in (candidates[cell] & fresh).iter() {
            let needed = goal.before_adding(rank(number));
            if reached.meets(needed) {
                allowed = allowed.with(number);
                earlier = earlier.union(needed);
            }
        }
        found.allow(cell, allowed);
        goal = earlier;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::puzzle::samples::seeded;
    use crate::solve::candidates::{Contradiction, RayMap, apply};

    /// The candidates that some filling uses, found by trying every filling.
    fn supported(candidates: &[NumberSet]) -> Vec<NumberSet> {
        let mut fillings = vec![Vec::new()];
        for numbers in &candidates[1..] {
            let extend =
                |start: Vec<Number>| numbers.iter().map(move |n| [&start[..], &[n]].concat());
            fillings = fillings.into_iter().flat_map(extend).collect();
        }
        let mut used = vec![NumberSet::EMPTY; candidates.len()];
        for filling in fillings {
            let count = filling.iter().copied().collect::<NumberSet>().len() as Number;
            if candidates[0].contains(count) {
                used.iter_mut()
                    .zip([count].iter().chain(&filling))
                    .for_each(|(u, &n)| *u = u.with(n));
            }
        }
        used
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn narrowing_keeps_what_some_filling_uses_and_within_its_bound_nothing_else(
            own in prop::collection::vec(0..7u8, 1..3),
            ray in prop::collection::vec(prop::collection::vec(0..11u8, 1..5), 0..6),
        ) {
            let mut candidates: Vec<NumberSet> =
                [own].into_iter().chain(ray).map(NumberSet::from_iter).collect();
            let ray = RayMap::of(&"→ ".repeat(candidates.len()).parse().unwrap()).rays[0];
            let exact = RaySummary::of(ray.cells(), &candidates).fresh.len() <= 8;
            let expected = supported(&candidates);
            let mut narrowings = Vec::new();
            narrow(0, ray, &mut Findings::new(&candidates, &mut narrowings));
            match apply(&narrowings, &mut candidates, |_| {}) {
                Err(Contradiction) => prop_assert!(expected[0].is_empty()),
                Ok(()) if exact => prop_assert_eq!(candidates, expected),
                Ok(()) => prop_assert!(expected.iter().zip(candidates).all(|(e, c)| e.is_within(c))),
            }
        }
    }
}
