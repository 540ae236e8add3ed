//! Agnes looking at cards. Nothing here depends on what she sees.

use std::f32::consts::PI;

use super::moment::{eased, share};
use super::motion::{Motion, turned};
use super::packing::{GATHERED, Packing};
use super::sprite::{Spot, Spread, Sprite};
use crate::proof::table::{Place, Seen, Slot};
use crate::tui::widgets::card::Face;

/// The envelope that Agnes is peeking into.
pub(super) struct Peek {
    slot: Slot,
    envelope: Spot,
    /// Its cards, which she pulls part of the way out.
    pub cards: Spot,
}

impl Peek {
    pub fn new(motion: &Motion, row: Place) -> Option<Self> {
        let envelopes = motion.moment.scene().row(row)?.piles.len();
        let time = motion.moment.progress_in_hand() * envelopes as f32;
        let column = (time as usize).min(envelopes.checked_sub(1)?);
        let slot = row.slot(column);
        let home = motion.after.spot(slot)?;
        let pulled = ((time - column as f32) * PI).sin() * home.size.height as f32;
        let room_below = motion.after.mat.area.bottom() - home.area().bottom();
        let envelope = home.moved(0, ((pulled * 0.4).round() as i32).min(room_below).max(0));
        Some(Self { slot, envelope, cards: envelope.moved(0, -(pulled * 0.6).round() as i32) })
    }
}

/// Agnes opens each envelope of a row in turn, looks at its cards, and closes it again.
pub(super) fn peek(motion: &Motion, row: Place) -> Vec<Sprite> {
    let Some(peek) = Peek::new(motion, row).filter(|peek| peek.cards != peek.envelope) else {
        return motion.everything();
    };
    let open = peek.envelope.open_envelope(vec![peek.cards.card(Face::Down)]);
    [motion.all_but(|slot| slot == peek.slot), open].concat()
}

/// At this point of a play, the envelope's cards are in Agnes's hand.
const TAKEN_OUT: f32 = 0.45;
/// At this point, she starts to lay them on the table.
const CHOSEN: f32 = 0.65;

/// The unpacking of the envelope that Agnes plays from.
fn unpacking(motion: &Motion, home: Spot) -> Packing {
    let progress = motion.moment.progress;
    let taken_out = (1.0 - GATHERED) * share(progress, 0.08, TAKEN_OUT);
    let envelope_gone = GATHERED * share(progress, TAKEN_OUT, CHOSEN);
    Packing::new(home, motion.after.mat.area, 1.0 - taken_out - envelope_gone)
}

/// Where Agnes holds the cards of the envelope that lay at `home`.
pub(super) fn held_cards(motion: &Motion, home: Spot) -> Spot {
    let packing = unpacking(motion, home);
    packing.carry(packing.opening())
}

/// Agnes takes an envelope's cards in her hand. She lays some face up, and discards the rest.
pub(super) fn play(motion: &Motion, slot: Slot) -> Vec<Sprite> {
    let moment = motion.moment;
    let is_shown = !moment.is_at_rest() && !moment.is_brisk;
    let (Some(home), Some(hand), true) =
        (motion.after.spot(slot), moment.before.scene.pile(slot), is_shown)
    else {
        return motion.everything();
    };
    let rows = if let Spread::Down { rows } = home.spread { rows } else { 1 };
    let shown = home.pile(moment.scene().pile(slot).unwrap_or(Seen::Down { cards: 0 }), None);
    let held = held_cards(motion, home);
    let count = hand.len().min(rows.max(2));
    let fanned = moment.during(TAKEN_OUT, TAKEN_OUT + 0.08);
    let step = (home.size.width / 3).max(1);
    let laid = share(moment.progress, CHOSEN, 0.95);

    let card = |depth: usize| {
        let in_fan = held.towards(held.moved(depth as i32 * step, depth.min(1) as i32), fanned);
        match shown.get(depth) {
            _ if laid <= 0.0 => vec![in_fan.card(Face::Down)],
            Some(&card) => {
                let goal = Spot { corner: card.area.corner(), ..home };
                let back = in_fan.towards(goal, eased(laid, 0.0, 0.6)).card(Face::Down);
                turned(&[back], vec![Sprite { area: back.area, ..card }], eased(laid, 0.4, 1.0))
            }
            None if laid >= 1.0 || moment.frame.step.moves.is_empty() => Vec::new(),
            None => {
                let discards = motion.after.rim.discards();
                vec![in_fan.towards(discards, eased(laid, 0.0, 1.0)).card(Face::Down)]
            }
        }
    };
    let cards = (0..count).rev().flat_map(card).collect();
    [motion.all_but(|other| other == slot), unpacking(motion, home).with_cards(cards)].concat()
}
