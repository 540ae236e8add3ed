//! One ray's open cells, and the groups among them that set its count's limits.

use crate::puzzle::NumberSet;
use crate::solve::arrow::{MOST_FRESH, Tally};
use crate::solve::candidates::Network;

/// A cell that is not settled, with its candidates.
pub(in crate::solve::deduce) type OpenCell = (usize, NumberSet);

#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct RayView {
    pub arrow: usize,
    pub tally: Tally,
    pub open: Vec<OpenCell>,
}

/// Cells that can hold nothing but the numbers seen and a few more. However many they are, they add
/// only those. The smallest such limit is the exact one, by König's theorem.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct Crowd {
    /// The few more.
    pub numbers: NumberSet,
    pub inside: Vec<usize>,
    /// The other open cells, which add one number each at best.
    pub outside: Vec<usize>,
}

impl Crowd {
    /// The most numbers that the open cells add to those seen.
    pub fn most_added(&self) -> usize {
        self.numbers.len() + self.outside.len()
    }
}

impl RayView {
    pub fn new(network: &Network, arrow: usize, candidates: &[NumberSet]) -> Self {
        let cells = network.rays[arrow].cells();
        let open = cells.clone().map(|cell| (cell, candidates[cell]));
        let open = open.filter(|(_, numbers)| !numbers.is_single()).collect();
        Self { arrow, tally: Tally::of(cells, candidates), open }
    }

    /// How many different numbers it sees already.
    pub fn known(&self) -> usize {
        self.tally.seen.len()
    }

    pub fn open_cells(&self) -> Vec<usize> {
        self.open.iter().map(|&(cell, _)| cell).collect()
    }

    /// The open cells that cannot repeat a number seen.
    pub fn newcomers(&self) -> Vec<OpenCell> {
        self.open.iter().copied().filter(|(_, numbers)| !numbers.meets(self.tally.seen)).collect()
    }

    /// The crowds that are worth a word, simplest first: those that only repeat, all the open
    /// cells, and then any that set a lower limit than both.
    pub fn crowds(&self) -> Vec<Crowd> {
        let Tally { seen, fresh, .. } = self.tally;
        let mut crowds = vec![self.crowd(NumberSet::EMPTY), self.crowd(fresh)];
        if fresh.len() <= MOST_FRESH {
            let most_added = |numbers: NumberSet| {
                let outside = self.open.iter().filter(|cell| !cell.1.is_within(seen | numbers));
                numbers.len() + outside.count()
            };
            let limits: Vec<_> = fresh.subsets().map(|some| (some, most_added(some))).collect();
            let lowest = limits.iter().map(|&(_, limit)| limit).min();
            for (numbers, limit) in limits {
                if Some(limit) == lowest && !numbers.is_empty() && numbers != fresh {
                    crowds.push(self.crowd(numbers));
                }
            }
        }
        crowds
    }

    fn crowd(&self, numbers: NumberSet) -> Crowd {
        let (inside, outside): (Vec<OpenCell>, Vec<OpenCell>) =
            self.open.iter().partition(|cell| cell.1.is_within(self.tally.seen | numbers));
        let cells = |open: Vec<OpenCell>| open.into_iter().map(|(cell, _)| cell).collect();
        Crowd { numbers, inside: cells(inside), outside: cells(outside) }
    }

    /// Groups of newcomers of which no two can be alike, smallest first. Each cell of one adds a
    /// number of its own.
    pub fn groups_apart(&self) -> Vec<Vec<OpenCell>> {
        if self.tally.fresh.len() > MOST_FRESH {
            return Vec::new();
        }
        // Of cells with the same candidates one will do, which keeps a long ray's groups few.
        let mut newcomers = self.newcomers();
        newcomers.sort_by_key(|&(_, numbers)| numbers.len());
        let mut groups: Vec<Vec<OpenCell>> = vec![Vec::new()];
        for (index, &cell) in newcomers.iter().enumerate() {
            if newcomers[..index].iter().all(|earlier| earlier.1 != cell.1) {
                let joinable = groups.iter().filter(|group| !union(group).meets(cell.1));
                let joined: Vec<_> = joinable.map(|group| [&group[..], &[cell]].concat()).collect();
                groups.extend(joined);
            }
        }
        groups.sort_by_key(Vec::len);
        groups.split_off(1)
    }
}

pub(super) fn union(cells: &[OpenCell]) -> NumberSet {
    cells.iter().fold(NumberSet::EMPTY, |all, cell| all | cell.1)
}

pub(super) fn common(cells: &[OpenCell]) -> NumberSet {
    cells.iter().fold(NumberSet::ALL, |all, cell| all & cell.1)
}
