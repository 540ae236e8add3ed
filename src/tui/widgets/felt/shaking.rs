//! Many cells' envelopes going into one box, and back.

use std::f32::consts::TAU;

use super::motion::{Motion, slots};
use super::sprite::{Spot, Sprite, Thing};
use crate::proof::table::Place;
use crate::tui::geometry::Area;

/// The envelopes that wait beside their cells, `inside` of the way into one box.
fn boxed(motion: &Motion, inside: f32, jolt: i32) -> Vec<Sprite> {
    let is_beside = |place| matches!(place, Place::Beside(_));
    let mut sprites = motion.all_but(|slot| is_beside(slot.place));
    let Some(area) = box_area(motion) else { return sprites };
    let mut envelopes = 0;
    for row in motion.moment.scene().rows().filter(|row| is_beside(row.place)) {
        envelopes += row.piles.len();
        for spot in slots(row).filter_map(|slot| motion.after.spot(slot)).filter(|_| inside < 1.0) {
            let corner = spot
                .corner
                .towards(area.centred(spot.size.width, spot.size.height).corner(), inside);
            sprites.push(Spot { corner, ..spot }.envelope());
        }
    }
    let area = Area::new(area.corner().moved(jolt, 0), area.width, area.height);
    sprites.push(Sprite { area, thing: Thing::Box { envelopes } });
    sprites
}

/// Where the box stands when it is not shaken.
pub(super) fn box_area(motion: &Motion) -> Option<Area> {
    let mat = motion.after.mat.area;
    Some(motion.after.tiles.as_ref()?.centre(mat.width / 3 + 6, mat.height / 3 + 2))
}

/// How many columns the shaking has moved the box to the right.
pub(super) fn jolt(motion: &Motion) -> i32 {
    ((motion.moment.during(0.45, 0.9) * 4.0 * TAU).sin() * 4.0).round() as i32
}

pub(super) fn shake(motion: &Motion) -> Vec<Sprite> {
    boxed(motion, motion.moment.during(0.0, 0.45), jolt(motion))
}

pub(super) fn sort(motion: &Motion) -> Vec<Sprite> {
    match motion.moment.is_at_rest() {
        true => motion.everything(),
        false => boxed(motion, 1.0 - motion.moment.during(0.0, 1.0), 0),
    }
}
