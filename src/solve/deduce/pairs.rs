//! Two arrows in one line. They see many of the same cells, so their numbers are close.

use crate::puzzle::{Number, NumberSet};
use crate::solve::arrow::Tally;
use crate::solve::candidates::{Findings, Network};

/// The cells between `rear` and `front`, which only `rear` sees.
pub(super) fn between(
    network: &Network,
    rear: usize,
    front: usize,
) -> impl Iterator<Item = usize> + Clone {
    network.rays[rear].cells().take_while(move |&cell| cell != front)
}

/// The cells behind `other`, which only the `arrow` facing it sees.
pub(super) fn beyond(
    network: &Network,
    arrow: usize,
    other: usize,
) -> impl Iterator<Item = usize> + Clone {
    network.rays[arrow].cells_after(other)
}

/// How many more numbers the wide arrow of a pair can count than the narrow one.
///
/// Besides the ray of the narrow arrow, the wide one sees some extra cells and the narrow arrow's
/// own cell. Only those can add to its count.
#[derive(Clone, Copy, Debug)]
pub(super) struct Additions {
    shared: Tally,
    extra: Tally,
    /// How many numbers of the settled extra cells the shared ray cannot hold.
    certain: usize,
    /// How many numbers of the settled extra cells the shared ray does not show yet.
    unseen: usize,
    /// How many further numbers the open extra cells can hold.
    fresh: usize,
}

impl Additions {
    pub fn new(shared: Tally, extra: Tally) -> Self {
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

/// Keeps the numbers of `arrow` and `other` that fit together, given for each of the other's how
/// high and low the arrow's can then be.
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

/// The rear arrow sees all that the front one does, and the cells up to and including it.
pub(super) fn same_way(network: &Network, rear: usize, front: usize, found: &mut Findings) {
    let (candidates, ahead) = (found.candidates, network.rays[front].cells());
    let shared = Tally::of(ahead.clone(), candidates);
    let extra = Tally::of(between(network, rear, front), candidates);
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
    let (gap, settled) = (between(network, rear, front), extra.seen.with(front_number));
    if rear_number == front_number {
        // Twins: whatever only the rear one sees must show again further on.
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
        // A step up: whatever only the rear one sees must not show again.
        let open = |&cell: &usize| !candidates[cell].is_single();
        gap.filter(open).for_each(|cell| found.allow(cell, NumberSet::ALL - shared.seen));
        ahead
            .filter(open)
            .for_each(|cell| found.allow(cell, NumberSet::ALL - (settled - shared.seen)));
    }
}

/// All that `arrow` sees, `other` sees too, except `other` itself and the cells beyond it.
pub(super) fn facing(network: &Network, arrow: usize, other: usize, found: &mut Findings) {
    // The limit on `arrow` is never below the number in `other`.
    let (own, others) = (found.candidates[arrow], found.candidates[other]);
    if own.highest() <= others.highest() && own.lowest() <= others.lowest() {
        return;
    }
    let shared = Tally::of(network.rays[other].cells(), found.candidates);
    let extra = Tally::of(beyond(network, arrow, other), found.candidates);
    let additions = Additions::new(shared, extra);
    relate(arrow, other, found, |number| {
        NumberSet::between(0, usize::from(number) + additions.most(number))
    });
}
