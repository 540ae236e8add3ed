//! Single cards being mixed all over the felt.

use std::f32::consts::TAU;

use super::motion::{Motion, Placed};
use super::sprite::{Spot, Spread, Sprite};
use crate::tui::geometry::{Area, Point};
use crate::tui::widgets::card::{CardSize, Face};
use crate::tui::widgets::scatter;

/// Where a card is at this `time`, while it is pushed around in `area`.
fn adrift(index: usize, area: Area, card: CardSize, time: f32) -> Point {
    let speed = if index.is_multiple_of(2) { 1.2 } else { -0.9 };
    let angle = TAU * (scatter(index, 1) + speed * time);
    let radius = scatter(index, 2).sqrt() / 2.0;
    let across = angle.cos() * radius * (area.width - card.width) as f32;
    let down = angle.sin() * radius * (area.height - card.height) as f32;
    area.centre().moved(across as i32 - card.width / 2, down as i32 - card.height / 2)
}

/// Single cards are pushed around, and gathered up again.
pub(super) fn mat(motion: &Motion) -> Vec<Sprite> {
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

/// The discards are pushed around, and end in the stock.
pub(super) fn discards(motion: &Motion, cards: usize) -> Vec<Sprite> {
    // More cards would only cover each other.
    const MOST: usize = 80;
    let moment = motion.moment;
    let rim = &motion.after.rim;
    let size = CardSize::fitting(5, motion.after.mat.area.height / 4);
    let sprite = |index| {
        let corner = adrift(index, motion.after.mat.area, size, moment.progress);
        let loose = Spot { corner, size, spread: Spread::Closed };
        let spot = rim.discards().towards(loose, moment.during(0.0, 0.2));
        spot.towards(rim.stock(), moment.during(0.8, 1.0)).card(Face::Down)
    };
    let mut sprites = motion.everything();
    sprites.extend((0..cards.min(MOST)).filter(|_| !moment.is_at_rest()).map(sprite));
    sprites
}
