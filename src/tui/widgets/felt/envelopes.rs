//! Shuffles, peeks and hands as little scenes. Each plays the same way whatever its outcome.

use std::f32::consts::{PI, TAU};

use super::motion::{Motion, Placed, slots, turned};
use super::sprite::{Spot, Spread, Sprite, Thing};
use crate::proof::table::{Place, Seen, Shuffle, Slot};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::widgets::card::{CardSize, Face};
use crate::tui::widgets::scatter;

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
        let (first, last) = (self.homes[0], self.homes[self.homes.len() - 1]);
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
pub(super) fn shuffle(motion: &Motion, kind: Shuffle) -> Vec<Sprite> {
    const TURNED: f32 = 0.12;
    const CLOSED: f32 = 0.4;
    let (moment, envelopes) = (motion.moment, Envelopes::new(motion));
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
    } else if kind == Shuffle::Shift {
        envelopes.cut_in_a_stack(time)
    } else {
        envelopes.swirl(time)
    };
    [envelopes.surroundings(), on_mat].concat()
}

/// Brian lifts `cut` envelopes from the front to the back. Loose cards then slide out of them.
pub(super) fn deal(motion: &Motion, cut: usize) -> Vec<Sprite> {
    let (moment, envelopes) = (motion.moment, Envelopes::new(motion));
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

/// Where a card that is being pushed about all over `area` has got to.
fn adrift(index: usize, area: Area, card: CardSize, time: f32) -> Point {
    let speed = if index.is_multiple_of(2) { 1.2 } else { -0.9 };
    let angle = TAU * (scatter(index, 1) + speed * time);
    let radius = scatter(index, 2).sqrt() / 2.0;
    let across = angle.cos() * radius * (area.width - card.width) as f32;
    let down = angle.sin() * radius * (area.height - card.height) as f32;
    area.centre().moved(across as i32 - card.width / 2, down as i32 - card.height / 2)
}

/// Single cards are pushed about, and gathered up again.
pub(super) fn wash_mat(motion: &Motion) -> Vec<Sprite> {
    let moment = motion.moment;
    let picture = if moment.progress < 0.5 { moment.before } else { &moment.frame.picture };
    let away = moment.during(0.0, 0.2) - moment.during(0.8, 1.0);
    let sprites = |Placed { slot, spot, pile }| {
        let point = adrift(slot.column, motion.after.mat.area, spot.size, moment.progress);
        Spot { corner: spot.corner.towards(point, away), ..spot }
            .pile(pile, picture.see_through(slot))
    };
    motion.mat_piles().flat_map(sprites).collect()
}

/// The discards are pushed about, and end in the stock.
pub(super) fn wash_discards(motion: &Motion, cards: usize) -> Vec<Sprite> {
    // More would only cover each other.
    const MOST: usize = 80;
    let (moment, rim) = (motion.moment, &motion.after.rim);
    let size = CardSize::fitting(5, motion.after.mat.area.height / 4);
    let sprite = |index| {
        let corner = adrift(index, motion.after.mat.area, size, moment.progress);
        let loose = Spot { corner, size, spread: Spread::Closed };
        let spot = rim.discards().towards(loose, moment.during(0.0, 0.2));
        spot.towards(rim.stock(), moment.during(0.8, 1.0)).card(Face::Down, 1.0)
    };
    let mut sprites = motion.everything();
    sprites.extend((0..cards.min(MOST)).filter(|_| !moment.is_at_rest()).map(sprite));
    sprites
}

/// The envelopes that wait beside their cells, `inside` of the way into one box.
fn boxed(motion: &Motion, inside: f32, jolt: i32) -> Vec<Sprite> {
    let is_beside = |place| matches!(place, Place::Beside(_));
    let mut sprites = motion.all_but(|slot| is_beside(slot.place));
    let Some(tiles) = &motion.after.tiles else { return sprites };
    let area =
        tiles.centre(motion.after.mat.area.width / 3 + 6, motion.after.mat.area.height / 3 + 2);
    let mut envelopes = 0;
    for row in motion.moment.scene().rows().filter(|row| is_beside(row.place)) {
        envelopes += row.piles.len();
        for spot in slots(row).filter_map(|slot| motion.after.spot(slot)).filter(|_| inside < 1.0) {
            let corner = spot
                .corner
                .towards(area.centred(spot.size.width, spot.size.height).corner(), inside);
            sprites.push(Spot { corner, ..spot }.envelope(false));
        }
    }
    let area = Area::new(area.corner().moved(jolt, 0), area.width, area.height);
    sprites.push(Sprite { area, thing: Thing::Box { envelopes } });
    sprites
}

pub(super) fn shake(motion: &Motion) -> Vec<Sprite> {
    let jolt = (motion.moment.during(0.45, 1.0) * 4.0 * TAU).sin() * 4.0;
    boxed(motion, motion.moment.during(0.0, 0.45), jolt.round() as i32)
}

pub(super) fn sort(motion: &Motion) -> Vec<Sprite> {
    match motion.moment.is_at_rest() {
        true => motion.everything(),
        false => boxed(motion, 1.0 - motion.moment.during(0.0, 1.0), 0),
    }
}

/// Each envelope of a row is opened in turn, towards Agnes, and closed again.
pub(super) fn peek(motion: &Motion, row: Place) -> Vec<Sprite> {
    let envelopes = motion.moment.scene().row(row).map_or(0, |row| row.piles.len());
    let open = row.slot((motion.moment.progress * envelopes as f32) as usize);
    let mut sprites = motion.all_but(|slot| slot == open);
    let spot = motion.after.spot(open).filter(|_| open.column < envelopes);
    sprites.extend(spot.map(|spot| spot.moved(0, i32::from(spot.size.height > 2)).envelope(true)));
    sprites
}

/// An envelope's cards come out into Agnes's hand. What she shows turns over, and the rest leave.
pub(super) fn play(motion: &Motion, slot: Slot) -> Vec<Sprite> {
    const IN_HAND: f32 = 0.4;
    let moment = motion.moment;
    let (Some(spot), Some(hand), false) =
        (motion.after.spot(slot), moment.before.scene.pile(slot), moment.is_at_rest())
    else {
        return motion.everything();
    };
    let rows = if let Spread::Down { rows } = spot.spread { rows } else { 1 };
    let shown = spot.pile(moment.scene().pile(slot).unwrap_or(Seen::Down { cards: 0 }), None);
    let mut sprites = motion.all_but(|other| other == slot);
    for depth in (0..hand.len().min(rows.max(2))).rev() {
        let in_hand = spot.moved(0, depth.min(rows - 1) as i32 * spot.size.height);
        let back = spot.towards(in_hand, moment.during(0.0, IN_HAND)).card(Face::Down, 1.0);
        let part = moment.during(IN_HAND, 1.0);
        match shown.get(depth) {
            _ if moment.progress < IN_HAND => sprites.push(back),
            Some(&card) => sprites.extend(turned(&[back], vec![card], part)),
            None if moment.frame.step.moves.is_empty() => {}
            None => sprites
                .push(in_hand.towards(motion.after.rim.discards(), part).card(Face::Down, 1.0)),
        }
    }
    sprites.extend((moment.progress < IN_HAND).then(|| spot.envelope(true)));
    sprites
}
