//! The arguments from two arrows in a line.

use super::{Argument, Reason};
use crate::puzzle::{Number, NumberSet};
use crate::solve::Technique;
use crate::solve::arrow::Tally;
use crate::solve::candidates::Network;
use crate::solve::deduce::pairs::{Additions, between, beyond};

/// `wide` sees nothing that `narrow` does not, except `narrow` itself and the `extra` cells.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct Pair {
    pub wide: usize,
    pub narrow: usize,
    pub extra: Vec<usize>,
    /// Then `wide` also sees all that `narrow` does. Otherwise they face each other.
    pub is_same_way: bool,
    /// The ray of `narrow`.
    pub shared: Tally,
    pub extra_tally: Tally,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::solve::deduce) enum Comparison {
    NoSmaller,
    /// The extra cells add one each at most.
    FewCellsMore,
    /// With this number in `narrow` or a lower one, `wide` can only get so high.
    Top(Number),
    /// With this number in `narrow` or a higher one, `wide` must get so high.
    Bottom(Number),
    /// `narrow` has no candidate between these two.
    Gap(Number, Number),
    /// This number in `narrow` gives `wide` none of its candidates.
    Misfit(Number),
    /// The two are equal, so the extra cells repeat.
    TwinsRepeat,
    /// The two are equal, so `narrow` must see this number too.
    TwinsNeed(Number),
    /// They are as far apart as can be, so these numbers do not show twice.
    StepUp(NumberSet),
}

impl Comparison {
    pub fn technique(self, pair: &Pair) -> Technique {
        match self {
            Self::TwinsRepeat | Self::TwinsNeed(_) => Technique::Twins,
            Self::StepUp(_) => Technique::StepUp,
            _ if pair.is_same_way => Technique::SameWay,
            _ => Technique::Facing,
        }
    }
}

impl Pair {
    pub fn new(network: &Network, wide: usize, narrow: usize, candidates: &[NumberSet]) -> Self {
        let is_same_way = network.rays[wide].direction == network.rays[narrow].direction;
        let extra: Vec<usize> = match is_same_way {
            true => between(network, wide, narrow).collect(),
            false => beyond(network, wide, narrow).collect(),
        };
        let shared = Tally::of(network.rays[narrow].cells(), candidates);
        let extra_tally = Tally::of(extra.iter().copied(), candidates);
        Self { wide, narrow, extra, is_same_way, shared, extra_tally }
    }

    /// The least and the most that `wide` counts with this number in `narrow`.
    pub fn limits(&self, number: Number) -> (usize, usize) {
        let additions = Additions::new(self.shared, self.extra_tally);
        let (fewest, most) = (additions.fewest(number), additions.most(number));
        let number = usize::from(number);
        (if self.is_same_way { number + fewest } else { 0 }, number + most)
    }

    /// What `wide` can count with this number in `narrow`, whatever the cells hold.
    fn loose_range(&self, number: Number) -> NumberSet {
        let number = usize::from(number);
        NumberSet::between(if self.is_same_way { number } else { 0 }, number + self.extra.len() + 1)
    }

    /// The numbers for `narrow` that are near enough to one of `wide`.
    pub fn near(&self, candidates: &[NumberSet]) -> NumberSet {
        let is_near = |&number: &Number| self.loose_range(number).meets(candidates[self.wide]);
        candidates[self.narrow].iter().filter(is_near).collect()
    }

    pub fn arguments(&self, network: &Network, candidates: &[NumberSet]) -> Vec<Argument> {
        let mut found = Vec::new();
        let mut argue = |comparison, cells: &[usize], allowed| {
            let reason = Reason::Comparison(self.clone(), comparison);
            found.push(Argument { reason, cells: cells.to_vec(), allowed });
        };
        self.compare(candidates, &mut argue);
        if self.is_same_way {
            self.fill_in(network, candidates, &mut argue);
        }
        found
    }

    /// From either arrow's number to the other's.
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
        argue(Comparison::Top(highest), &wide, up_to(self.limits(highest).1) & no_less);
        argue(Comparison::Bottom(lowest), &wide, from(self.limits(lowest).0) & loose);
        for next in numbers.windows(2) {
            let allowed = up_to(self.limits(next[0]).1) | from(self.limits(next[1]).0);
            argue(Comparison::Gap(next[0], next[1]), &wide, allowed);
        }
        for number in near.iter() {
            let (least, most) = self.limits(number);
            if !NumberSet::between(least, most).meets(candidates[self.wide]) {
                argue(Comparison::Misfit(number), &narrow, near.without(number));
            }
        }
    }

    /// From the two numbers to the cells that they see.
    fn fill_in(
        &self,
        network: &Network,
        candidates: &[NumberSet],
        argue: &mut impl FnMut(Comparison, &[usize], NumberSet),
    ) {
        let numbers = candidates[self.wide].single().zip(candidates[self.narrow].single());
        let Some((wide, narrow)) = numbers else { return };
        let is_open = |cell: &usize| !candidates[*cell].is_single();
        let ahead = network.rays[self.narrow].cells();
        let unseen = self.extra_tally.seen.with(narrow) - self.shared.seen;
        if wide == narrow {
            argue(Comparison::TwinsRepeat, &self.extra, self.shared.possible());
            for number in unseen.iter() {
                let places: Vec<usize> =
                    ahead.clone().filter(|&cell| candidates[cell].contains(number)).collect();
                if places.len() == 1 {
                    argue(Comparison::TwinsNeed(number), &places, NumberSet::only(number));
                }
            }
        } else if usize::from(wide) == usize::from(narrow) + unseen.len() + self.extra_tally.open {
            let extra: Vec<usize> = self.extra.iter().copied().filter(is_open).collect();
            let ahead: Vec<usize> = ahead.filter(is_open).collect();
            argue(Comparison::StepUp(self.shared.seen), &extra, NumberSet::ALL - self.shared.seen);
            argue(Comparison::StepUp(unseen), &ahead, NumberSet::ALL - unseen);
        }
    }
}
