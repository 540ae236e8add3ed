//! Cards going into an envelope through its open flap. Played backwards, they come out.

use std::collections::HashSet;

use super::moment::eased;
use super::motion::Motion;
use super::sprite::{Spot, Spread, Sprite, Thing};
use crate::proof::table::{Move, Slot};
use crate::tui::geometry::Area;

/// At this point of the packing, the cards lie in one stack above the open envelope.
pub(super) const GATHERED: f32 = 0.35;
/// At this point, the cards are inside.
const INSIDE: f32 = 0.75;
/// At this point, the flap closes and the envelope starts for its place.
const CLOSED: f32 = 0.8;

/// The packing of one envelope, `part` of the way from loose cards to the closed envelope.
#[derive(Clone, Copy)]
pub(super) struct Packing {
    /// Where the closed envelope lies at the end.
    home: Spot,
    /// Where it lies while it is open. There is room for the cards above it.
    low: Spot,
    mat: Area,
    part: f32,
}

impl Packing {
    pub fn new(home: Spot, mat: Area, part: f32) -> Self {
        let height = home.size.height;
        let drop = height.min(mat.bottom() - height - home.corner.y).max(0);
        Self { home, low: home.moved(0, drop), mat, part }
    }

    /// Where the cards are gathered, just above the envelope's opening.
    pub fn opening(self) -> Spot {
        self.low.moved(0, -self.low.size.height)
    }

    /// Where a pile is now that lay at `start`.
    pub fn carry(self, start: Spot) -> Spot {
        let gathered = start.towards(self.opening(), eased(self.part, 0.0, GATHERED));
        let inside = gathered.towards(self.low, eased(self.part, GATHERED, INSIDE));
        Spot { spread: start.spread, ..inside.towards(self.home, eased(self.part, CLOSED, 1.0)) }
    }

    /// The envelope together with its `cards`, which [`Self::carry`] has placed.
    pub fn with_cards(self, mut cards: Vec<Sprite>) -> Vec<Sprite> {
        if self.part < GATHERED / 3.0 {
            cards
        } else if self.part < GATHERED {
            // The empty envelope comes from the near side, and passes under the cards.
            let near = self.low.moved(0, self.mat.bottom() - self.low.area().bottom());
            let spot = near.towards(self.low, eased(self.part, GATHERED / 3.0, GATHERED));
            [spot.open_envelope(Vec::new()), cards].concat()
        } else if self.part < CLOSED {
            for sprite in &mut cards {
                // The edges of a stack would stick out of the envelope.
                if let Thing::Card(card) = &mut sprite.thing {
                    card.cards_below = 0;
                }
            }
            self.low.open_envelope(cards)
        } else {
            vec![self.carry(self.home).envelope()]
        }
    }
}

/// Whether this move puts loose cards into an envelope.
fn is_into_an_envelope(motion: &Motion, moved: &Move) -> bool {
    let goal = motion.moment.scene().pile(moved.to);
    !moved.cards.is_envelope() && goal.is_some_and(|pile| pile.is_envelope())
}

/// Whether the step is in motion, and all that it does is to put loose cards into envelopes.
pub(super) fn is_sealing(motion: &Motion) -> bool {
    let moves = &motion.moment.frame.step.moves;
    !motion.moment.is_at_rest()
        && !motion.moment.is_brisk
        && !moves.is_empty()
        && moves.iter().all(|moved| is_into_an_envelope(motion, moved))
}

/// Each column of cards goes into its envelope.
pub(super) fn seal(motion: &Motion) -> Vec<Sprite> {
    let moment = motion.moment;
    let moves = motion.moves();
    let sources: HashSet<Slot> = moves.iter().map(|moved| moved.from).collect();
    let mut sprites = motion.all_but(|slot| sources.contains(&slot));
    for column in moves.chunk_by(|one, next| one.to == next.to) {
        let Some(home) = motion.after.spot(column[0].to) else { continue };
        let packing = Packing::new(home, motion.after.mat.area, moment.progress);
        let carried = |moved: &Move| {
            let start = motion.before.spot(moved.from).unwrap_or(home);
            let closed = Spot { spread: Spread::Closed, ..packing.carry(start) };
            closed.pile(moved.cards, moment.before.see_through(moved.from))
        };
        sprites.extend(packing.with_cards(column.iter().rev().flat_map(carried).collect()));
    }
    sprites
}
