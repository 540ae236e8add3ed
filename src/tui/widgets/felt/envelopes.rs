//! A shift or a scramble, and the deal after it. Each plays the same way whatever its outcome.

use std::f32::consts::{PI, TAU};

use super::motion::{Motion, Placed, turned};
use super::sprite::{Spot, Sprite};
use crate::proof::table::Shuffle;
use crate::tui::geometry::at;

/// The mat's columns as a row of envelopes.
pub(super) struct Envelopes<'a> {
    motion: &'a Motion<'a>,
    /// The place of each that is in view.
    pub homes: Vec<Spot>,
    /// They were closed before the shuffle, and stay so after it.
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

    fn middle(&self) -> Spot {
        let first = self.homes[0];
        let last = self.homes[self.homes.len() - 1];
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

    /// The cards, `inside` of the way from their rows into the envelopes.
    fn filled(&self, inside: f32, is_open: bool) -> Vec<Sprite> {
        let mut sprites =
            if inside < 1.0 { self.piles(inside, |index| self.homes[index]) } else { Vec::new() };
        sprites
            .extend(self.homes.iter().filter(|_| inside > 0.0).map(|home| home.envelope(is_open)));
        sprites
    }

    /// Stacked; the top half is lifted out and put underneath, four times; and spread again.
    fn cut_in_a_stack(&self, time: f32) -> Vec<Sprite> {
        let stacked = (time / 0.15).min((1.0 - time) / 0.15).min(1.0);
        let part = (((time - 0.15) / 0.7).clamp(0.0, 1.0) * 4.0).fract();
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
            (depth, home.towards(place, stacked).envelope(false))
        };
        let mut stack: Vec<(f32, Sprite)> = self.homes.iter().enumerate().map(in_stack).collect();
        stack.sort_by(|a, b| b.0.total_cmp(&a.0));
        stack.into_iter().map(|(_, sprite)| sprite).collect()
    }

    /// The first passes above the row and `other` below it, each to the other's place.
    fn trade_places(&self, other: usize, time: f32) -> Vec<Sprite> {
        let other = other.min(self.homes.len() - 1);
        let lift = ((time * PI).sin() * self.headroom()).round() as i32;
        let moved = |(index, home): (usize, &Spot)| match index {
            0 => home.towards(self.homes[other], time).moved(0, -lift),
            _ if index == other => home.towards(self.homes[0], time).moved(0, lift),
            _ => *home,
        };
        self.homes.iter().enumerate().map(moved).map(|spot| spot.envelope(false)).collect()
    }

    /// Round the table in two rings that turn against each other.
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
                .envelope(false)
        };
        self.homes.iter().enumerate().map(in_ring).collect()
    }
}

/// Loose cards turn face down and slide into envelopes. The envelopes are shuffled.
pub(super) fn shuffle(motion: &Motion, kind: Shuffle, swapped: Option<usize>) -> Vec<Sprite> {
    const TURNED: f32 = 0.12;
    const CLOSED: f32 = 0.4;
    const SWAPPED: f32 = 0.4;
    let moment = motion.moment;
    let envelopes = Envelopes::new(motion);
    let start = if envelopes.is_sealed { 0.0 } else { CLOSED };
    let time = (moment.progress - start) / (1.0 - start);
    let on_mat = if moment.is_brisk {
        envelopes.piles(moment.during(0.0, 1.0), |_| envelopes.middle())
    } else if moment.is_at_rest() && envelopes.is_sealed {
        return motion.everything();
    } else if moment.progress < TURNED.min(start) {
        let turn = |Placed { slot, spot, pile }| {
            let old = spot.pile(
                moment.before.scene.pile(slot).unwrap_or(pile),
                moment.before.see_through(slot),
            );
            turned(
                &old,
                spot.pile(pile, moment.frame.picture.see_through(slot)),
                moment.during(0.0, TURNED),
            )
        };
        motion.mat_piles().flat_map(turn).collect()
    } else if moment.progress < start {
        envelopes.filled(moment.during(TURNED, 0.33), moment.progress < 0.35)
    } else if let Some(other) = swapped {
        match time < SWAPPED {
            true => envelopes.trade_places(other, time / SWAPPED),
            false => envelopes.cut_in_a_stack((time - SWAPPED) / (1.0 - SWAPPED)),
        }
    } else if kind == Shuffle::Shift {
        envelopes.cut_in_a_stack(time)
    } else {
        envelopes.swirl(time)
    };
    [envelopes.surroundings(), on_mat].concat()
}

/// Brian lifts `cut` envelopes from the front to the back. Loose cards then slide out of them.
pub(super) fn deal(motion: &Motion, cut: usize) -> Vec<Sprite> {
    let moment = motion.moment;
    let envelopes = Envelopes::new(motion);
    let count = envelopes.homes.len();
    let cut_made = match (cut, envelopes.is_sealed) {
        (_, true) => 1.0,
        (0, false) => 0.0,
        (_, false) => 0.5,
    };
    let on_mat = if moment.is_at_rest() {
        return motion.everything();
    } else if moment.is_brisk {
        envelopes.piles(1.0 - moment.during(0.0, 1.0), |_| envelopes.middle())
    } else if moment.progress < cut_made {
        let part = moment.during(0.0, cut_made);
        let moved = |(index, home): (usize, &Spot)| {
            let goal = envelopes.homes[(index + count - cut % count) % count];
            let lift = if index < cut { (part * PI).sin() * envelopes.headroom() } else { 0.0 };
            home.towards(goal, part).moved(0, -lift.round() as i32).envelope(false)
        };
        envelopes.homes.iter().enumerate().rev().map(moved).collect()
    } else {
        envelopes.filled(1.0 - moment.during(cut_made + 0.15, 1.0), true)
    };
    [envelopes.surroundings(), on_mat].concat()
}
