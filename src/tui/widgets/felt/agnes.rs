//! Agnes looking at cards. Nothing here depends on what she sees.

use super::motion::{Motion, turned};
use super::sprite::{Spread, Sprite};
use crate::proof::table::{Place, Seen, Slot};
use crate::tui::widgets::card::Face;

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
