//! The card table: one step of a proof, part way through its animation. It knows no protocol.
//!
//! It is drawn from a step, the pictures on either side of it, and a time. Without the x-ray those
//! hold no shuffle's outcome, so no animation can depend on one.

mod agnes;
mod envelopes;
mod labels;
mod layout;
mod mat;
mod moment;
mod motion;
mod rim;
mod shaking;
mod sprite;
#[cfg(test)]
mod tests;
mod tiles;
mod wash;

pub(crate) use moment::{Lights, Moment, duration};
use sprite::Sprite;

use super::board::{Board, Look};
use crate::proof::table::Event;
use crate::puzzle::{Grid, Puzzle};
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use motion::Motion;

/// The grid that the cards belong to.
#[derive(Clone, Copy)]
pub(crate) struct GridView<'a> {
    pub puzzle: &'a Puzzle,
    pub looks: &'a Grid<Look>,
    /// Where it is drawn. Cards travel between its cells and the felt.
    pub map: &'a Board,
}

pub(crate) fn draw(canvas: &mut Canvas, area: Area, moment: Moment, grid: Option<GridView>) {
    let motion = Motion::new(area, moment, grid.map(|grid| grid.map));
    canvas.fill(area, canvas.theme.felt);
    canvas.within(area, |canvas| {
        rim::draw(canvas, &motion.after.rim, moment);
        match (&motion.after.tiles, grid) {
            (Some(tiles), Some(grid)) => tiles.draw(canvas, moment, grid.puzzle, grid.looks),
            _ => labels::draw(canvas, &motion),
        }
    });
    for sprite in sprites(&motion) {
        sprite.draw(canvas);
    }
}

/// Every card and envelope in sight, the lowest first.
fn sprites(motion: &Motion) -> Vec<Sprite> {
    let mut sprites = match &motion.moment.frame.step.event {
        &Event::Shuffle { kind, swapped, .. } => envelopes::shuffle(motion, kind, swapped),
        &Event::Deal { cut, .. } => envelopes::deal(motion, cut),
        Event::WashMat => wash::mat(motion),
        &Event::WashDiscards { cards } => wash::discards(motion, cards),
        Event::Shake(_) => shaking::shake(motion),
        Event::Sort(_) => shaking::sort(motion),
        &Event::Peek(row) => agnes::peek(motion, row),
        &Event::Play(slot) => agnes::play(motion, slot),
        _ => motion.everything(),
    };
    sprites.splice(0..0, motion.after.rim.heaps(motion.moment));
    for sprite in &mut sprites {
        sprite.area = sprite.area.kept_inside(motion.bounds);
    }
    sprites
}
