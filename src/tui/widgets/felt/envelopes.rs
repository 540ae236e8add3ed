//! A shift or a scramble, and the deal after it. Each plays the same way whatever its outcome.

use std::f32::consts::{PI, TAU};
use std::ops::Range;

use super::moment::{REACH, eased, share};
use super::motion::{Motion, Placed, turned};
use super::packing::Packing;
use super::sprite::{Spot, Sprite};
use crate::proof::table::Shuffle;
use crate::tui::geometry::at;

/// The part of a shift's animation in which a cheat lets two envelopes trade places.
pub(crate) const STRAIGHTENING: Range<f32> = 0.4..0.62;

/// The parts of a shuffle. Each holds its own progress, from 0 to 1.
#[derive(Clone, Copy)]
pub(super) enum Phase {
    Turning(f32),
    Packing(f32),
    /// Agnes runs her hands along the row. If she cheats, two envelopes trade places meanwhile.
    Straightening(f32),
    Cutting(f32),
    Swirling(f32),
}

/// The mat's columns as a row of envelopes.
pub(super) struct Envelopes<'a> {
    motion: &'a Motion<'a>,
    /// The place of each envelope that is in view.
    pub homes: Vec<Spot>,
    /// Whether the cards were in envelopes before the shuffle, and stay in them after it.
    is_sealed: bool,
}

impl<'a> Envelopes<'a> {
    pub fn new(motion: &'a Motion) -> Self {
        let mat = &motion.after.mat;
        let is_sealed = motion.mat_piles().any(|placed| placed.pile.is_envelope());
        let down = if is_sealed { 0 } else { (mat.block.height - mat.card.height) / 2 };
        let homes = mat.columns.clone().filter_map(|column| mat.head(column));
        Self { motion, homes: homes.map(|spot| spot.moved(0, down)).collect(), is_sealed }
    }

    /// Everything that is not on the mat.
    fn surroundings(&self) -> Vec<Sprite> {
        self.motion.all_but(|slot| self.motion.after.mat_row(slot.place).is_some())
    }

    pub fn middle(&self) -> Spot {
        let first = self.homes[0];
        let last = self.last();
        let y = self.motion.after.mat.area.centre().y - first.size.height / 2;
        Spot { corner: at(first.corner.towards(last.corner, 0.5).x, y), ..first }
    }

    /// How far up or down an envelope can go without leaving the mat.
    fn headroom(&self) -> f32 {
        let mat = &self.motion.after.mat;
        ((mat.area.height - mat.card.height) / 2).min(mat.card.height + 1) as f32
    }

    /// The mat's piles, `part` of the way to the place that `goal` gives each column.
    fn piles(&self, part: f32, goal: impl Fn(usize) -> Spot) -> Vec<Sprite> {
        let picture = &self.motion.moment.frame.picture;
        let first = self.motion.after.mat.columns.start;
        let sprites = |Placed { slot, spot, pile }| {
            let corner = spot.corner.towards(goal(slot.column - first).corner, part);
            Spot { corner, ..spot }.pile(pile, picture.see_through(slot))
        };
        self.motion.mat_piles().flat_map(sprites).collect()
    }

    pub fn packing(&self, home: Spot, part: f32) -> Packing {
        Packing::new(home, self.motion.after.mat.area, part)
    }

    /// The mat's piles, `part` of the way through being packed into the envelopes.
    fn packed(&self, part: f32) -> Vec<Sprite> {
        let picture = &self.motion.moment.frame.picture;
        let first = self.motion.after.mat.columns.start;
        let mut columns = vec![Vec::new(); self.homes.len()];
        for Placed { slot, spot, pile } in self.motion.mat_piles() {
            let index = slot.column - first;
            let spot = self.packing(self.homes[index], part).carry(spot);
            // The top row ends on top of the stack.
            columns[index].splice(0..0, spot.pile(pile, picture.see_through(slot)));
        }
        let with_cards = |(&home, cards)| self.packing(home, part).with_cards(cards);
        self.homes.iter().zip(columns).flat_map(with_cards).collect()
    }

    /// Where the stack lies during the cuts of a shift, and where its lifted half is.
    pub fn halves(&self, time: f32) -> [Spot; 2] {
        let (stacked, part) = cutting(time);
        let out = (part * PI).sin() * (self.homes[0].width() + 4) as f32;
        let lifted = self.middle().moved(out.round() as i32, 0);
        [self.homes[0].towards(self.middle(), stacked), self.last().towards(lifted, stacked)]
    }

    pub fn last(&self) -> Spot {
        self.homes[self.homes.len() - 1]
    }

    /// Where the envelope at `index` is, `part` of the way through Brian's cut.
    pub fn in_brians_cut(&self, index: usize, cut: usize, part: f32) -> Spot {
        let count = self.homes.len();
        let home = self.homes[index];
        let goal = self.homes[(index + count - cut % count) % count];
        let room = self.motion.after.mat.area.bottom() - home.area().bottom();
        let pull = (part * PI).sin() * room.min(home.size.height + 1) as f32;
        home.towards(goal, part).moved(0, if index < cut { pull.round() as i32 } else { 0 })
    }

    /// What a shuffle is doing now. This does not depend on whether Agnes swaps two envelopes.
    pub fn phase(&self, kind: Shuffle) -> Phase {
        const TURNED: f32 = 0.08;
        const PACKED: f32 = STRAIGHTENING.start;
        const STRAIGHTENED: f32 = STRAIGHTENING.end;
        const MIXED: f32 = 0.95;
        let progress = self.motion.moment.progress;
        let packed = if self.is_sealed { TURNED } else { PACKED };
        match kind {
            _ if !self.is_sealed && progress < TURNED => {
                Phase::Turning(eased(progress, 0.0, TURNED))
            }
            _ if !self.is_sealed && progress < PACKED => {
                Phase::Packing(share(progress, TURNED, PACKED))
            }
            Shuffle::Shift if progress < STRAIGHTENED => {
                Phase::Straightening(share(progress, packed, STRAIGHTENED))
            }
            Shuffle::Shift => Phase::Cutting(share(progress, STRAIGHTENED, MIXED)),
            _ => Phase::Swirling(share(progress, packed, MIXED)),
        }
    }

    /// The point in a deal at which Brian's cut is complete.
    pub fn end_of_cut(&self, cut: usize) -> f32 {
        match (cut, self.is_sealed) {
            (_, true) => 1.0,
            (0, false) => 0.0,
            (_, false) => 0.55,
        }
    }

    /// How far Brian has carried the envelopes of his cut, from 0 to 1.
    pub fn part_of_cut(&self, cut: usize) -> f32 {
        let end = self.end_of_cut(cut);
        self.motion.moment.during(REACH * end, (1.0 - REACH) * end)
    }

    /// The envelopes are stacked, cut three times, and spread out again.
    fn cut_in_a_stack(&self, time: f32) -> Vec<Sprite> {
        let (stacked, part) = cutting(time);
        let layers = self.homes.len().min(6);
        let half = layers / 2;
        let in_stack = |(index, home): (usize, &Spot)| {
            let layer = index % layers;
            let next_layer = (layer + layers - half) % layers;
            let depth = layer as f32 + (next_layer as f32 - layer as f32) * part;
            let out =
                if layer < half { (part * PI).sin() * (home.width() + 4) as f32 } else { 0.0 };
            let lean = depth - (layers - 1) as f32 / 2.0;
            let place =
                self.middle().moved((out + lean).round() as i32, (lean / 2.0).round() as i32);
            (depth, home.towards(place, stacked).envelope())
        };
        let mut stack: Vec<(f32, Sprite)> = self.homes.iter().enumerate().map(in_stack).collect();
        stack.sort_by(|a, b| b.0.total_cmp(&a.0));
        stack.into_iter().map(|(_, sprite)| sprite).collect()
    }

    /// The first envelope and the `other` trade places. One passes above the row, and one below.
    fn trade_places(&self, other: usize, time: f32) -> Vec<Sprite> {
        let other = other.min(self.homes.len() - 1);
        let lift = ((time * PI).sin() * self.headroom()).round() as i32;
        let moved = |(index, home): (usize, &Spot)| match index {
            0 => home.towards(self.homes[other], time).moved(0, -lift),
            _ if index == other => home.towards(self.homes[0], time).moved(0, lift),
            _ => *home,
        };
        self.homes.iter().enumerate().map(moved).map(|spot| spot.envelope()).collect()
    }

    /// The envelopes go round the table in two rings that turn in opposite directions.
    fn swirl(&self, time: f32) -> Vec<Sprite> {
        let away = (time / 0.18).min((1.0 - time) / 0.18).min(1.0);
        let reach =
            (self.middle().corner.x - self.homes[0].corner.x).max(self.homes[0].width()) as f32;
        let in_ring = |(index, home): (usize, &Spot)| {
            let (speed, radius) = if index % 2 == 0 { (1.5, 1.0) } else { (-2.0, 0.55) };
            let angle = TAU * (index as f32 / self.homes.len() as f32 + speed * time);
            let across = angle.cos() * reach * radius;
            let down = angle.sin() * self.headroom() * radius;
            home.towards(self.middle().moved(across.round() as i32, down.round() as i32), away)
                .envelope()
        };
        self.homes.iter().enumerate().map(in_ring).collect()
    }
}

/// For the cuts of a shift at this `time`: how far the envelopes are stacked, and how far the
/// current cut has come. Both go from 0 to 1.
fn cutting(time: f32) -> (f32, f32) {
    let stacked = (time / 0.15).min((1.0 - time) / 0.15).min(1.0);
    (stacked, (share(time, 0.15, 0.85) * 3.0).fract())
}

/// Loose cards turn face down and slide into envelopes. The envelopes are shuffled.
pub(super) fn shuffle(motion: &Motion, kind: Shuffle, swapped: Option<usize>) -> Vec<Sprite> {
    let moment = motion.moment;
    let envelopes = Envelopes::new(motion);
    let on_mat = match envelopes.phase(kind) {
        _ if moment.is_brisk => envelopes.piles(moment.during(0.0, 1.0), |_| envelopes.middle()),
        _ if moment.is_at_rest() && envelopes.is_sealed => return motion.everything(),
        Phase::Turning(part) => {
            let turn = |Placed { slot, spot, pile }| {
                let earlier = moment.before.scene.pile(slot).unwrap_or(pile);
                let old = spot.pile(earlier, moment.before.see_through(slot));
                turned(&old, spot.pile(pile, moment.frame.picture.see_through(slot)), part)
            };
            motion.mat_piles().flat_map(turn).collect()
        }
        Phase::Packing(part) => envelopes.packed(part),
        Phase::Straightening(time) => match swapped {
            Some(other) => envelopes.trade_places(other, time),
            None => envelopes.homes.iter().map(|home| home.envelope()).collect(),
        },
        Phase::Cutting(time) => envelopes.cut_in_a_stack(time),
        Phase::Swirling(time) => envelopes.swirl(time),
    };
    [envelopes.surroundings(), on_mat].concat()
}

/// Brian moves `cut` envelopes from the front to the back. Loose cards then slide out of them.
pub(super) fn deal(motion: &Motion, cut: usize) -> Vec<Sprite> {
    let moment = motion.moment;
    let envelopes = Envelopes::new(motion);
    let end_of_cut = envelopes.end_of_cut(cut);
    let on_mat = if moment.is_at_rest() {
        return motion.everything();
    } else if moment.is_brisk {
        envelopes.piles(1.0 - moment.during(0.0, 1.0), |_| envelopes.middle())
    } else if moment.progress < end_of_cut {
        let part = envelopes.part_of_cut(cut);
        let moved = |index| envelopes.in_brians_cut(index, cut, part).envelope();
        (0..envelopes.homes.len()).rev().map(moved).collect()
    } else {
        envelopes.packed(1.0 - share(moment.progress, end_of_cut, 1.0))
    };
    [envelopes.surroundings(), on_mat].concat()
}
