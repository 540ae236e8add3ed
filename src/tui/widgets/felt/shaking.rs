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
