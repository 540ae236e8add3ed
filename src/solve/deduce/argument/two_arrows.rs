//! The arguments from two arrows in a line.

use super::{Argument, Reason};
use crate::puzzle::{Number, NumberSet};
use crate::solve::Technique;
use crate::solve::arrow::RaySummary;
use crate::solve::candidates::{Narrowing, RayMap};
use crate::solve::deduce::pairs::{Additions, between, beyond};

/// Two arrows in a line. Every cell that `wide` sees is also seen by `narrow`, except the cell of
/// `narrow` itself and the `extra` cells.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct Pair {
    pub wide: usize,
    pub narrow: usize,
    /// Nearest to `narrow` first.
    pub extra: Vec<usize>,
    /// True if they point the same way, so that `wide` sees all that `narrow` sees. False if they
    /// face each other.
    pub is_same_way: bool,
    /// The ray of `narrow`.
    pub shared: RaySummary,
    pub extra_summary: RaySummary,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::solve::deduce) enum Comparison {
    NoSmaller,
    /// Each extra cell adds one to the count at most.
    FewCellsMore,
    /// The highest candidate of `narrow` gives the count of `wide` an upper limit.
    Top,
    /// The lowest candidate of `narrow` gives the count of `wide` a lower limit.
    Bottom,
    /// A count of `wide` is too high for one candidate of `narrow`, and too low for the next.
    Gap,
    /// With one of the candidates of `narrow`, `wide` could count none of its own.
    Misfit,
    /// The two are equal, so the extra cells repeat.
    TwinsRepeat,
    /// The two are equal, so `narrow` must see this number too.
    TwinsNeed(Number),
    /// The two counts are as far apart as possible, so these numbers cannot show in both parts of
    /// the ray.
    StepUp(NumberSet),
}

impl Comparison {
    pub fn technique(self, pair: &Pair) -> Technique {
        match self {
            Self::TwinsRepeat | Self::TwinsNeed(_) => Technique::Twins,
            Self::StepUp(_) => Technique::StepUp,
            _ => pair.technique(),
        }
    }
}

impl Pair {
    pub fn new(ray_map: &RayMap, wide: usize, narrow: usize, candidates: &[NumberSet]) -> Self {
        let is_same_way = ray_map.rays[wide].direction == ray_map.rays[narrow].direction;
        let mut extra: Vec<usize> = match is_same_way {
            true => between(ray_map, wide, narrow).collect(),
            false => beyond(ray_map, wide, narrow).collect(),
        };
        extra.sort_by_key(|cell| cell.abs_diff(narrow));
        let shared = RaySummary::of(ray_map.rays[narrow].cells(), candidates);
        let extra_summary = RaySummary::of(extra.iter().copied(), candidates);
        Self { wide, narrow, extra, is_same_way, shared, extra_summary }
    }

    /// The technique that compares the two numbers.
    pub fn technique(&self) -> Technique {
        if self.is_same_way { Technique::SameWay } else { Technique::Facing }
    }

    /// The least and the most that `wide` counts with this number in `narrow`.
    pub fn limits(&self, number: Number) -> (usize, usize) {
        let additions = Additions::new(self.shared, self.extra_summary);
        let (fewest, most) = (additions.fewest(number), additions.most(number));
        let number = usize::from(number);
        (if self.is_same_way { number + fewest } else { 0 }, number + most)
    }

    /// What `wide` can count with this number in `narrow`, whatever the cells hold.
    pub fn loose_range(&self, number: Number) -> NumberSet {
        let number = usize::from(number);
        NumberSet::between(if self.is_same_way { number } else { 0 }, number + self.extra.len() + 1)
    }

    /// The candidates of `narrow` that are close enough to some candidate of `wide`.
    fn near(&self, candidates: &[NumberSet]) -> NumberSet {
        let is_near = |&number: &Number| self.loose_range(number).meets(candidates[self.wide]);
        candidates[self.narrow].iter().filter(is_near).collect()
    }

    /// All that comparing the two numbers removes from the two arrows.
    pub fn changes(&self, candidates: &[NumberSet]) -> Vec<Narrowing> {
        let (mut wide, mut narrow) = (NumberSet::EMPTY, NumberSet::EMPTY);
        for number in candidates[self.narrow].iter() {
            let (least, most) = self.limits(number);
            let counts = candidates[self.wide] & NumberSet::between(least, most);
            wide |= counts;
            narrow = if counts.is_empty() { narrow } else { narrow.with(number) };
        }
        let changes = [(self.wide, wide), (self.narrow, narrow)].into_iter();
        changes.filter(|&(cell, left)| left != candidates[cell]).collect()
    }

    pub fn arguments(&self, ray_map: &RayMap, candidates: &[NumberSet]) -> Vec<Argument> {
        let mut found = Vec::new();
        let mut argue = |comparison, cells: &[usize], allowed| {
            let reason = Reason::Comparison(self.clone(), comparison);
            found.push(Argument { reason, cells: cells.to_vec(), allowed });
        };
        self.compare(candidates, &mut argue);
        if self.is_same_way {
            self.fill_in(ray_map, candidates, &mut argue);
        }
        found
    }

    /// The arguments that limit one arrow's number by the other's.
    fn compare(
        &self,
        candidates: &[NumberSet],
        argue: &mut impl FnMut(Comparison, &[usize], NumberSet),
    ) {
        let numbers: Vec<Number> = candidates[self.narrow].iter().collect();
        let (Some(&lowest), Some(&highest)) = (numbers.first(), numbers.last()) else { return };
        let from = |low: usize| NumberSet::between(low, 63);
        let up_to = |high: usize| NumberSet::between(0, high);
        let wide = [self.wide];
        let narrow = [self.narrow];

        if self.is_same_way {
            let most = candidates[self.wide].highest().unwrap_or(0);
            argue(Comparison::NoSmaller, &wide, from(lowest.into()));
            argue(Comparison::NoSmaller, &narrow, up_to(most.into()));
        }
        let loose = numbers.iter().fold(NumberSet::EMPTY, |all, &n| all | self.loose_range(n));
        let near = self.near(candidates);
        argue(Comparison::FewCellsMore, &wide, loose);
        argue(Comparison::FewCellsMore, &narrow, near);

        let no_less = from(if self.is_same_way { lowest.into() } else { 0 });
        argue(Comparison::Top, &wide, up_to(self.limits(highest).1) & no_less);
        argue(Comparison::Bottom, &wide, from(self.limits(lowest).0) & loose);
        for next in numbers.windows(2) {
            let allowed = up_to(self.limits(next[0]).1) | from(self.limits(next[1]).0);
            argue(Comparison::Gap, &wide, allowed);
        }
        for number in near.iter() {
            let (least, most) = self.limits(number);
            if !NumberSet::between(least, most).meets(candidates[self.wide]) {
                argue(Comparison::Misfit, &narrow, near.without(number));
            }
        }
    }

    /// The arguments that use both numbers to limit the cells that the arrows see.
    fn fill_in(
        &self,
        ray_map: &RayMap,
        candidates: &[NumberSet],
        argue: &mut impl FnMut(Comparison, &[usize], NumberSet),
    ) {
        let numbers = candidates[self.wide].single().zip(candidates[self.narrow].single());
        let Some((wide, narrow)) = numbers else { return };
        let is_open = |cell: &usize| !candidates[*cell].is_single();
        let ahead = ray_map.rays[self.narrow].cells();
        let unseen = self.extra_summary.seen.with(narrow) - self.shared.seen;
        if wide == narrow {
            argue(Comparison::TwinsRepeat, &self.extra, self.shared.possible());
            for number in unseen.iter() {
                let places: Vec<usize> =
                    ahead.clone().filter(|&cell| candidates[cell].contains(number)).collect();
                if places.len() == 1 {
                    argue(Comparison::TwinsNeed(number), &places, NumberSet::only(number));
                }
            }
        } else if usize::from(wide) == usize::from(narrow) + unseen.len() + self.extra_summary.open
        {
            let extra: Vec<usize> = self.extra.iter().copied().filter(is_open).collect();
            let ahead: Vec<usize> = ahead.filter(is_open).collect();
            argue(Comparison::StepUp(self.shared.seen), &extra, NumberSet::ALL - self.shared.seen);
            argue(Comparison::StepUp(unseen), &ahead, NumberSet::ALL - unseen);
        }
    }
}
