//! Where the players' hands are: at rest, at work, or on their way between the two.

use super::envelopes::{Envelopes, Phase};
use super::gestures::{self, Gesture};
use super::hand::{Hand, HandSize, Player};
use super::labels::areas_in_use;
use super::layout::Layout;
use super::motion::Motion;
use super::sprite::{Sprite, Thing};
use crate::proof::table::Event;
use crate::tui::geometry::{Area, Point, at};

/// On a lower mat, hands would cover too much.
const LEAST_HEIGHT: i32 = 10;

/// Every hand that is over the felt. Brisk steps have none, because they would flicker.
pub(super) fn all(motion: &Motion) -> Vec<Hand> {
    let mat = motion.after.mat.area;
    if motion.moment.is_brisk || mat.height < LEAST_HEIGHT {
        return Vec::new();
    }
    let size = HandSize::for_mat(mat);
    let gesture = if motion.moment.is_at_rest() { Gesture::NONE } else { gestures::of(motion) };
    let event = &motion.moment.frame.step.event;

    let mut hands = Vec::new();
    for (is_on_the_right, grip) in [false, true].into_iter().zip(gesture.agnes) {
        let x = resting_column(mat, size, is_on_the_right);
        let before = resting_tip(&motion.before, x, matches!(event, Event::Deal { .. }));
        let after = resting_tip(&motion.after, x, matches!(event, Event::Shuffle { .. }));
        let rest = before.towards(after, motion.moment.during(0.0, 0.4));
        let tip = grip.map_or(rest, |grip| rest.towards(grip, gesture.reach));
        hands.push(Hand {
            player: Player::Agnes,
            size,
            tip,
            entry: at(tip.towards(rest, 0.3).x, mat.y),
            is_thumb_on_the_left: is_on_the_right,
            is_holding: grip.is_some() && gesture.is_holding && gesture.reach > 0.9,
        });
    }
    hands.retain(|hand| hand.tip.y >= mat.y);

    if let Some(grip) = gesture.brian {
        let edge = motion.after.rim.area.bottom();
        let tip = at(grip.x, edge).towards(grip, gesture.reach);
        hands.push(Hand {
            player: Player::Brian,
            size,
            tip,
            entry: at(tip.towards(mat.centre(), 0.3).x, edge),
            is_thumb_on_the_left: true,
            is_holding: gesture.is_holding && gesture.reach > 0.9,
        });
    }
    hands
}

fn resting_column(mat: Area, size: HandSize, is_on_the_right: bool) -> i32 {
    let from_side = size.columns() / 2 + 1 + (mat.width - 60).max(0) / 16;
    if is_on_the_right { mat.right() - from_side } else { mat.x + from_side }
}

/// A resting hand in column `x` lies on the felt as far as the cards and the words leave room.
fn resting_tip(layout: &Layout, x: i32, is_shuffling: bool) -> Point {
    /// With fewer rows, nobody could tell that it is a hand.
    const LEAST_ROWS: i32 = 3;
    let mat = layout.mat.area;
    let size = HandSize::for_mat(mat);
    let lane = Area::new(at(x - size.columns() / 2, mat.y), size.columns(), size.rows() + 1);
    let in_use = areas_in_use(layout, is_shuffling).into_iter().map(|area| area.overlap(lane));
    let end = in_use.filter(|area| !area.is_empty()).map(|area| area.y).min();
    let rows = end.unwrap_or(lane.bottom()) - mat.y;
    at(x, mat.y - 1 + if rows < LEAST_ROWS { 0 } else { rows })
}

/// What no hand may cover: every face-up card, and the envelopes while two of them could be swapped.
pub(super) fn kept_in_sight(motion: &Motion, sprites: &[Sprite]) -> Vec<Area> {
    let could_swap = match motion.moment.frame.step.event {
        Event::Shuffle { kind, .. } => {
            matches!(Envelopes::new(motion).phase(kind), Phase::Straightening(_))
        }
        _ => false,
    };
    let is_kept = |sprite: &&Sprite| match sprite.thing {
        Thing::Card(card) => card.face.is_up(),
        Thing::Envelope { .. } => could_swap,
        _ => false,
    };
    sprites.iter().filter(is_kept).map(|sprite| sprite.area).collect()
}
