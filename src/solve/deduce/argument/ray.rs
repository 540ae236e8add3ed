//! The open cells of one ray, and the groups of them that limit the arrow's count.

use crate::puzzle::NumberSet;
use crate::solve::arrow::{MOST_FRESH, RaySummary};
use crate::solve::candidates::RayMap;

/// A cell that is not settled, with its candidates.
pub(in crate::solve::deduce) type OpenCell = (usize, NumberSet);

#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct RayView {
    pub arrow: usize,
    pub summary: RaySummary,
    pub open: Vec<OpenCell>,
}

/// A group of cells that can only hold numbers already seen, or a few extra `numbers`. However
/// large the group is, it can add only those to the count, which gives an upper limit. By König's
/// theorem, the lowest such limit is the highest count that the ray can really have.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct Crowd {
    /// The extra numbers.
    pub numbers: NumberSet,
    pub inside: Vec<usize>,
    /// The other open cells. Each adds one number at most.
    pub outside: Vec<usize>,
}

impl Crowd {
    /// The most numbers that the open cells add to those seen.
    pub fn most_added(&self) -> usize {
        self.numbers.len() + self.outside.len()
    }
}

impl RayView {
    pub fn new(ray_map: &RayMap, arrow: usize, candidates: &[NumberSet]) -> Self {
        let cells = ray_map.rays[arrow].cells();
        let open = cells.clone().map(|cell| (cell, candidates[cell]));
        let open = open.filter(|(_, numbers)| !numbers.is_single()).collect();
        Self { arrow, summary: RaySummary::of(cells, candidates), open }
    }

    /// How many different numbers it sees already.
    pub fn known(&self) -> usize {
        self.summary.seen.len()
    }

    pub fn open_cells(&self) -> Vec<usize> {
        self.open.iter().map(|&(cell, _)| cell).collect()
    }

    /// The open cells that cannot repeat a number seen.
    pub fn must_be_new(&self) -> Vec<OpenCell> {
        self.open.iter().copied().filter(|(_, numbers)| !numbers.meets(self.summary.seen)).collect()
    }

    /// The crowds that a hint may use, simplest first: the cells that can only repeat a number,
    /// then all open cells, and then the other crowds that give the lowest limit.
    pub fn crowds(&self) -> Vec<Crowd> {
        let RaySummary { seen, fresh, .. } = self.summary;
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
            self.open.iter().partition(|cell| cell.1.is_within(self.summary.seen | numbers));
        let cells = |open: Vec<OpenCell>| open.into_iter().map(|(cell, _)| cell).collect();
        Crowd { numbers, inside: cells(inside), outside: cells(outside) }
    }

    /// Groups of cells that must be new, and of which no two can be equal. Each cell of a group
    /// adds a different number. The smallest groups come first.
    pub fn groups_apart(&self) -> Vec<Vec<OpenCell>> {
        if self.summary.fresh.len() > MOST_FRESH {
            return Vec::new();
        }
        // If several cells have the same candidates, only the first is used. Otherwise a long ray
        // would have very many groups.
        let mut must_be_new = self.must_be_new();
        must_be_new.sort_by_key(|&(_, numbers)| numbers.len());
        let mut groups: Vec<Vec<OpenCell>> = vec![Vec::new()];
        for (index, &cell) in must_be_new.iter().enumerate() {
            if must_be_new[..index].iter().all(|earlier| earlier.1 != cell.1) {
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
