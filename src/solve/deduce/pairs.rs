//! Two arrows in one line. They see many of the same cells, so their numbers are close.

use crate::puzzle::{Number, NumberSet};
use crate::solve::arrow::RaySummary;
use crate::solve::candidates::{Findings, RayMap};

/// The cells between `rear` and `front`, which only `rear` sees.
pub(super) fn between(
    ray_map: &RayMap,
    rear: usize,
    front: usize,
) -> impl Iterator<Item = usize> + Clone {
    ray_map.rays[rear].cells().take_while(move |&cell| cell != front)
}

/// The cells behind `other`, which only the `arrow` facing it sees.
pub(super) fn beyond(
    ray_map: &RayMap,
    arrow: usize,
    other: usize,
) -> impl Iterator<Item = usize> + Clone {
    ray_map.rays[arrow].cells_after(other)
}

/// How many more numbers the wide arrow of a pair can count than the narrow one.
///
/// Besides the ray of the narrow arrow, the wide one sees some extra cells and the narrow arrow's
/// own cell. Only those can add to its count.
#[derive(Clone, Copy, Debug)]
pub(super) struct Additions {
    shared: RaySummary,
    extra: RaySummary,
    /// How many numbers of the settled extra cells the shared ray cannot hold.
    certain: usize,
    /// How many numbers of the settled extra cells the shared ray does not show yet.
    unseen: usize,
    /// How many further numbers the open extra cells can hold.
    fresh: usize,
}

impl Additions {
    pub fn new(shared: RaySummary, extra: RaySummary) -> Self {
        let certain = (extra.seen - shared.possible()).len();
        let unseen = (extra.seen - shared.seen).len();
        let fresh = (extra.fresh - shared.seen).len();
        Self { shared, extra, certain, unseen, fresh }
    }

    /// The fewest that are added if the narrow arrow holds `number`.
    pub fn fewest(self, number: Number) -> usize {
        self.certain + usize::from(!(self.extra.seen | self.shared.possible()).contains(number))
    }

    /// The most that are added if the narrow arrow holds `number`.
    pub fn most(self, number: Number) -> usize {
        if (self.extra.seen | self.shared.seen).contains(number) {
            return self.unseen + self.extra.open.min(self.fresh);
        }
        let still_fresh = self.fresh - usize::from(self.extra.fresh.contains(number));
        self.unseen + 1 + self.extra.open.min(still_fresh)
    }
}

/// Keeps only the candidates of `arrow` and `other` that fit together. For a number in `other`,
/// `range` gives the numbers that `arrow` can then hold.
fn relate(arrow: usize, other: usize, found: &mut Findings, range: impl Fn(Number) -> NumberSet) {
    let (mut for_arrow, mut for_other) = (NumberSet::EMPTY, NumberSet::EMPTY);
    for number in found.candidates[other].iter() {
        let range = range(number);
        for_arrow |= range;
        if range.meets(found.candidates[arrow]) {
            for_other = for_other.with(number);
        }
    }
    found.allow(arrow, for_arrow);
    found.allow(other, for_other);
}

/// Two arrows that point the same way. The rear one sees all that the front one sees, and also the
/// front arrow's cell and the cells between them.
pub(super) fn same_way(ray_map: &RayMap, rear: usize, front: usize, found: &mut Findings) {
    let (candidates, ahead) = (found.candidates, ray_map.rays[front].cells());
    let shared = RaySummary::of(ahead.clone(), candidates);
    let extra = RaySummary::of(between(ray_map, rear, front), candidates);
    let additions = Additions::new(shared, extra);
    relate(rear, front, found, |number| {
        let (fewest, most) = (additions.fewest(number), additions.most(number));
        NumberSet::between(usize::from(number) + fewest, usize::from(number) + most)
    });

    let (Some(rear_number), Some(front_number)) =
        (candidates[rear].single(), candidates[front].single())
    else {
        return;
    };
    let (gap, settled) = (between(ray_map, rear, front), extra.seen.with(front_number));
    if rear_number == front_number {
        // Twins: the counts are equal, so each number that only the rear arrow sees must also show
        // on the shared ray.
        gap.for_each(|cell| found.allow(cell, shared.possible()));
        for number in (settled - shared.seen).iter() {
            let mut places = ahead.clone().filter(|&cell| candidates[cell].contains(number));
            if let (Some(place), None) = (places.next(), places.next()) {
                found.allow(place, NumberSet::only(number));
            }
        }
    } else if usize::from(rear_number)
        == usize::from(front_number) + (settled - shared.seen).len() + extra.open
    {
        // Step up: the counts are as far apart as possible, so no number that only the rear arrow
        // sees may show on the shared ray.
        let open = |&cell: &usize| !candidates[cell].is_single();
        gap.filter(open).for_each(|cell| found.allow(cell, NumberSet::ALL - shared.seen));
        ahead
            .filter(open)
            .for_each(|cell| found.allow(cell, NumberSet::ALL - (settled - shared.seen)));
    }
}

/// Two arrows that point at each other. `arrow` can count more than `other` only through the cell
/// of `other` and the cells behind it.
pub(super) fn facing(ray_map: &RayMap, arrow: usize, other: usize, found: &mut Findings) {
    // The limit on `arrow` is never below the number in `other`.
    let (own, others) = (found.candidates[arrow], found.candidates[other]);
    if own.highest() <= others.highest() && own.lowest() <= others.lowest() {
        return;
    }
    let shared = RaySummary::of(ray_map.rays[other].cells(), found.candidates);
    let extra = RaySummary::of(beyond(ray_map, arrow, other), found.candidates);
    let additions = Additions::new(shared, extra);
    relate(arrow, other, found, |number| {
        NumberSet::between(0, usize::from(number) + additions.most(number))
    });
}
