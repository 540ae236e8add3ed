//! Piles on their way from where they lay before a step to where they lie after it.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::f32::consts::PI;

use super::layout::Layout;
use super::mat::Position;
use super::moment::{Moment, eased};
use super::sprite::{Spot, Spread, Sprite, Thing};
use crate::proof::table::{Event, Move, Place, Seen, SeenRow, Slot};
use crate::tui::geometry::Area;
use crate::tui::widgets::board::Board;
use crate::tui::widgets::card::{CardSize, turning};

pub(super) struct Motion<'a> {
    pub moment: Moment<'a>,
    pub before: Layout<'a>,
    pub after: Layout<'a>,
    /// The felt and the map. No card leaves them.
    pub bounds: Area,
    map: Option<&'a Board>,
}

/// The most important slot of a step. A mat that scrolls keeps it in view.
fn focus(moment: Moment) -> Position {
    let step = &moment.frame.step;
    let slot = match &step.event {
        Event::Reveal(reveal) => {
            reveal.odd_columns(0).next().map(|column| reveal.places[0].slot(column))
        }
        &Event::Play(slot) => Some(slot),
        _ => step.moves.first().map(|moved| moved.to).filter(|_| step.moves.len() <= 2),
    };
    let position = |slot: Slot| {
        let row = moment.scene().mat.iter().position(|row| row.place == slot.place)?;
        Some(Position { row, column: slot.column })
    };
    slot.and_then(position).unwrap_or_default()
}

impl<'a> Motion<'a> {
    pub fn new(felt: Area, moment: Moment<'a>, map: Option<&'a Board>) -> Self {
        // Between two quick rounds, the grid would show so briefly that it would flash.
        let shows_grid = !moment.is_brisk || moment.before.scene.mat.is_empty();
        let cell = map.filter(|_| shows_grid).map(|_| moment.focus);
        let focus = focus(moment);
        let earlier_cell = cell.filter(|_| !moment.is_brisk || moment.scene().mat.is_empty());
        Self {
            moment,
            before: Layout::new(felt, &moment.before.scene, focus, earlier_cell),
            after: Layout::new(felt, moment.scene(), focus, cell),
            bounds: map.map_or(felt, |map| felt.joined(map.bounds)),
            map,
        }
    }

    /// Every pile in sight: those that stay in their slots, and over them those on their way.
    pub fn everything(&self) -> Vec<Sprite> {
        self.all_but(|_| false)
    }

    /// The same without some slots, which have an animation of their own.
    pub fn all_but(&self, is_left_out: impl Fn(Slot) -> bool) -> Vec<Sprite> {
        let moves = self.moves();
        let arrivals: HashSet<Slot> = moves.iter().map(|moved| moved.to).collect();
        let mut sprites = Vec::new();
        for row in self.moment.scene().rows() {
            for slot in slots(row).filter(|&slot| !is_left_out(slot) && !arrivals.contains(&slot)) {
                sprites.extend(self.staying(row, slot));
            }
        }
        for (index, moved) in moves.iter().enumerate().filter(|(_, moved)| !is_left_out(moved.from))
        {
            sprites.extend(self.travelling(moved, index as f32 / moves.len() as f32));
        }
        sprites
    }

    /// The moves that are being shown, in the order of their goals. The order in which they were
    /// made could tell whether Agnes cheats.
    pub fn moves(&self) -> Vec<Move> {
        let mut moves = Vec::new();
        if !self.moment.is_at_rest() {
            moves.extend(&self.moment.frame.step.moves);
            moves.sort_by_key(|moved: &Move| moved.to);
        }
        moves
    }

    /// A pile that keeps its slot can still slide along with its row, or be turned over.
    fn staying(&self, row: &SeenRow, slot: Slot) -> Vec<Sprite> {
        let Some(goal) = self.after.spot(slot) else { return Vec::new() };
        let pile = row.piles[slot.column];
        let moment = self.moment;
        let xray = moment.frame.picture.see_through(slot);
        let earlier = moment.before.scene.pile(slot).filter(|_| !moment.is_at_rest());
        let Some(earlier) = earlier else { return goal.pile(pile, xray) };

        let spot = self.before.spot(slot).unwrap_or(goal).towards(goal, moment.during(0.0, 0.7));
        let start = 0.65 * slot.column as f32 / row.piles.len() as f32;
        let old = spot.pile(earlier, moment.before.see_through(slot));
        turned(&old, spot.pile(pile, xray), eased(moment.progress_in_hand(), start, start + 0.35))
    }

    /// How far a pile has travelled, from 0 to 1. Piles start one after another, so that the eye
    /// can follow them. `turn` is 0 for the first pile, and nearly 1 for the last.
    fn part_travelled(&self, moved: &Move, turn: f32) -> f32 {
        let time = self.moment.progress_in_hand();
        match moved.from.place == moved.to.place {
            true => eased(time, 0.0, 1.0),
            false => eased(time, 0.4 * turn, 0.4 * turn + 0.6),
        }
    }

    fn travelling(&self, moved: &Move, turn: f32) -> Vec<Sprite> {
        let moment = self.moment;
        let part = self.part_travelled(moved, turn);
        let is_heap = |slot: Slot| matches!(slot.place, Place::Stock | Place::Discards);
        let is_unseen = |layout: &Layout, slot| is_heap(slot) || layout.spot(slot).is_none();
        if part <= 0.0 && is_unseen(&self.before, moved.from)
            || part >= 1.0 && is_unseen(&self.after, moved.to)
        {
            return Vec::new();
        }
        let whole_piles =
            [moment.before.see_through(moved.from), moment.frame.picture.see_through(moved.to)];
        let xray = whole_piles.into_iter().flatten().find(|pile| pile.len() == moved.cards.len());
        self.spot_on_the_way(moved, turn).map_or(Vec::new(), |spot| spot.pile(moved.cards, xray))
    }

    /// Where a travelling pile is now. For `turn`, see [`Self::part_travelled`].
    pub fn spot_on_the_way(&self, moved: &Move, turn: f32) -> Option<Spot> {
        let part = self.part_travelled(moved, turn);
        let to = self.after.spot(moved.to).or(self.on_map(moved.to))?;
        let from = self.before.spot(moved.from).or(self.on_map(moved.from)).unwrap_or(to);

        // Piles that pass each other swing out to opposite sides.
        let swing = (part * PI).sin() * 0.6;
        let side = if moved.from < moved.to { swing } else { -swing };
        let spot = from.towards(to, part);
        Some(match (moved.from.place == moved.to.place, from.corner.x.cmp(&to.corner.x)) {
            (true, Ordering::Less) => {
                spot.moved(0, -(swing * spot.size.height as f32).round() as i32)
            }
            (false, Ordering::Equal) if !self.moment.scene().mat.is_empty() && self.is_swap() => {
                spot.moved((side * spot.width() as f32) as i32, 0)
            }
            _ => spot,
        })
    }

    pub fn is_swap(&self) -> bool {
        matches!(&self.moment.frame.step.moves[..], [one, other] if one.from == other.to && one.to == other.from)
    }

    fn on_map(&self, slot: Slot) -> Option<Spot> {
        let map = self.map?;
        let place = map.place(slot.place.cell()?);
        let corner = Area::new(place.centre(), 1, 1).kept_inside(map.bounds).corner();
        Some(Spot { corner, size: CardSize::TINY, spread: Spread::Closed })
    }

    /// Every pile on the mat that is in view.
    pub fn mat_piles(&self) -> impl Iterator<Item = Placed> {
        let rows = self.moment.scene().mat.iter();
        rows.flat_map(|row| {
            slots(row).filter_map(|slot| {
                Some(Placed { slot, spot: self.after.spot(slot)?, pile: row.piles[slot.column] })
            })
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub slot: Slot,
    pub spot: Spot,
    pub pile: Seen,
}

pub(super) fn slots(row: &SeenRow) -> impl Iterator<Item = Slot> {
    (0..row.piles.len()).map(|column| row.place.slot(column))
}

/// The `new` cards, `part` of the way through turning over from the faces of `old`.
pub(super) fn turned(old: &[Sprite], mut new: Vec<Sprite>, part: f32) -> Vec<Sprite> {
    for (old, new) in old.iter().zip(&mut new) {
        if let (Thing::Card(old), Thing::Card(new)) = (old.thing, &mut new.thing) {
            (new.face, new.openness) = turning(old.face, new.face, part);
        }
    }
    new
}
