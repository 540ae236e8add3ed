//! The arguments from one arrow: from its ray to its number, and from its number to its ray.

use super::ray::{Crowd, OpenCell, RayView, common, union};
use super::{Argument, Reason};
use crate::puzzle::NumberSet;
use crate::solve::Technique::{self, *};
use crate::solve::arrow;
use crate::solve::candidates::{Findings, RayMap};

/// The reason for the lower limit of an arrow's count.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) enum LowerLimit {
    Seen,
    /// Each of these cells adds a new number, and no two of them can be equal.
    Apart(Vec<usize>),
    /// Each of these cells must hold a new number, and no single number fits all of them.
    NoneInCommon(Vec<usize>),
}

/// The lower limit (`floor`) and the upper limit (`cap`) of an arrow's count. An argument gives one
/// or both.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct Count {
    pub floor: Option<LowerLimit>,
    pub cap: Option<Crowd>,
}

/// What an arrow's number requires of the open cells on its ray.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) enum Demand {
    NothingNew,
    AllNew,
    AllAlike,
    /// There is room for one new number, and each of these cells must be new.
    OneMore(Vec<usize>),
    /// These cells add as many new numbers as the arrow allows, so the other cells can add none.
    NoRoom(Vec<usize>),
    /// Each cell outside the crowd must bring a number that the crowd cannot.
    LastChance(Crowd),
}

impl LowerLimit {
    pub fn added(&self) -> usize {
        match self {
            Self::Seen => 0,
            Self::Apart(cells) => cells.len(),
            Self::NoneInCommon(_) => 2,
        }
    }
}

impl Count {
    pub fn technique(&self, ray: &RayView) -> Technique {
        let of_floor = match self.floor {
            None | Some(LowerLimit::Seen) => Counting,
            Some(_) => MustBeNew,
        };
        let of_cap = match &self.cap {
            None => Counting,
            Some(crowd) if crowd.inside.is_empty() => Counting,
            Some(crowd) if crowd.outside.is_empty() => FewNumbers,
            Some(crowd) if crowd.numbers.is_empty() => MustRepeat,
            Some(_) => Technique::Crowd,
        };
        if ray.open.is_empty() { FullRay } else { of_floor.max(of_cap) }
    }

    pub fn allows(&self, ray: &RayView) -> NumberSet {
        NumberSet::between(
            self.floor.as_ref().map_or(0, |floor| ray.known() + floor.added()),
            self.cap.as_ref().map_or(63, |crowd| ray.known() + crowd.most_added()),
        )
    }
}

impl Demand {
    pub fn technique(&self) -> Technique {
        match self {
            Self::NothingNew => NothingNew,
            Self::AllNew => AllNew,
            Self::AllAlike => AllAlike,
            Self::OneMore(_) => OneMore,
            Self::NoRoom(_) => NoRoom,
            Self::LastChance(_) => LastChance,
        }
    }
}

fn cells_of(open: &[OpenCell]) -> Vec<usize> {
    let mut cells: Vec<usize> = open.iter().map(|&(cell, _)| cell).collect();
    cells.sort_unstable();
    cells
}

/// The ways to limit the arrow's count: first those that give one limit, then those that give both.
pub(super) fn counts(ray: &RayView) -> Vec<Count> {
    let mut floors = vec![LowerLimit::Seen];
    let mut groups = ray.groups_apart();
    groups.dedup_by_key(|group| group.len());
    floors.extend(groups.iter().map(|group| LowerLimit::Apart(cells_of(group))));
    let must_be_new = ray.must_be_new();
    if groups.len() == 1 && common(&must_be_new).is_empty() {
        floors.push(LowerLimit::NoneInCommon(cells_of(&must_be_new)));
    }
    let nobody = Crowd { numbers: NumberSet::EMPTY, inside: Vec::new(), outside: ray.open_cells() };
    let caps: Vec<Crowd> = [nobody].into_iter().chain(ray.crowds().into_iter().take(3)).collect();

    let floors = || floors.iter().cloned().map(Some);
    let caps = || caps.iter().cloned().map(Some);
    let both =
        floors().flat_map(|floor| caps().map(move |cap| Count { floor: floor.clone(), cap }));
    if ray.open.is_empty() {
        return both.take(1).collect();
    }
    let one = floors().map(|floor| Count { floor, cap: None });
    one.chain(caps().map(|cap| Count { floor: None, cap })).chain(both).collect()
}

/// What an arrow with the candidates `numbers` requires of its ray.
pub(super) fn demands(ray: &RayView, numbers: NumberSet) -> Vec<Argument> {
    let seen = ray.summary.seen;
    let to_add = |number: Option<u8>| usize::from(number?).checked_sub(ray.known());
    let room = to_add(numbers.highest());
    let needed = to_add(numbers.lowest());
    let mut found = Vec::new();
    let mut demand = |demand, cells, allowed| {
        found.push(Argument { reason: Reason::Demand(ray.clone(), demand), cells, allowed })
    };

    let must_be_new = ray.must_be_new();
    if room == Some(0) {
        demand(Demand::NothingNew, ray.open_cells(), seen);
    } else if room == Some(1) && must_be_new.len() > 1 {
        let alike = if seen.is_empty() {
            Demand::AllAlike
        } else {
            Demand::OneMore(cells_of(&must_be_new))
        };
        demand(alike, ray.open_cells(), seen | common(&must_be_new));
    } else {
        for group in ray.groups_apart().iter().filter(|group| Some(group.len()) == room) {
            demand(Demand::NoRoom(cells_of(group)), ray.open_cells(), seen | union(group));
        }
    }
    if needed == Some(ray.open.len()) {
        demand(Demand::AllNew, ray.open_cells(), NumberSet::ALL - seen);
    }
    for crowd in ray.crowds().into_iter().filter(|crowd| Some(crowd.most_added()) == needed) {
        let allowed = NumberSet::ALL - seen - crowd.numbers;
        demand(Demand::LastChance(crowd.clone()), crowd.outside, allowed);
    }
    found
}

pub(in crate::solve::deduce) fn arguments(
    ray_map: &RayMap,
    arrow: usize,
    candidates: &[NumberSet],
) -> Vec<Argument> {
    let ray = RayView::new(ray_map, arrow, candidates);
    let about_itself = counts(&ray).into_iter().map(|count| Argument {
        allowed: count.allows(&ray),
        cells: vec![arrow],
        reason: Reason::Count(ray.clone(), count),
    });
    about_itself.chain(demands(&ray, candidates[arrow])).collect()
}

/// Finds the conclusions of one arrow for which there is an argument.
///
/// If no cell has a gap in its candidates, every conclusion has an argument. So the quick
/// [`arrow::narrow`] is nearly always enough.
pub(in crate::solve::deduce) fn narrow_by_arguments(
    ray_map: &RayMap,
    arrow: usize,
    found: &mut Findings,
) {
    let candidates = found.candidates;
    let cells = ray_map.rays[arrow].cells();
    arrow::narrow(arrow, ray_map.rays[arrow], found);
    if found.is_empty() || cells.chain([arrow]).all(|cell| candidates[cell].is_run()) {
        return;
    }
    let ray = RayView::new(ray_map, arrow, candidates);
    let must_be_new = ray.must_be_new();
    let has_plain_floor = must_be_new.len() <= 2 || must_be_new.iter().all(|cell| cell.1.is_run());
    if has_plain_floor && candidates[arrow].is_run() {
        return;
    }
    found.clear();
    let counted = counts(&ray).iter().fold(NumberSet::ALL, |all, count| all & count.allows(&ray));
    found.allow(arrow, counted);
    for Argument { cells, allowed, .. } in demands(&ray, candidates[arrow] & counted) {
        cells.into_iter().for_each(|cell| found.allow(cell, allowed));
    }
}
