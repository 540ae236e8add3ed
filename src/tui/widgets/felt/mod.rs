//! The card table: one step of a proof, part way through its animation. It knows no protocol.
//!
//! It is drawn from a step, the pictures before and after it, and a time. Without the x-ray, none
//! of these holds the outcome of a shuffle, so no animation can depend on one.

mod agnes;
mod envelopes;
mod gestures;
mod hand;
mod hands;
mod labels;
mod layout;
mod marks;
mod mat;
mod moment;
mod motion;
mod packing;
mod rim;
mod shaking;
mod sprite;
#[cfg(test)]
mod tests;
mod tiles;
mod wash;

pub(crate) use envelopes::STRAIGHTENING;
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
    let sprites = sprites(&motion);
    draw_table(canvas, area, &motion, grid, &sprites);
    let uncovered = hands::kept_in_sight(&motion, &sprites);
    canvas.within(area, |canvas| {
        for hand in hands::all(&motion) {
            hand.draw(canvas, &uncovered);
        }
    });
}

/// Everything but the players' hands.
fn draw_table(
    canvas: &mut Canvas,
    area: Area,
    motion: &Motion,
    grid: Option<GridView>,
    sprites: &[Sprite],
) {
    let moment = motion.moment;
    canvas.fill(area, canvas.theme.felt);
    canvas.within(area, |canvas| {
        rim::draw(canvas, &motion.after.rim, moment);
        match (&motion.after.tiles, grid) {
            (Some(tiles), Some(grid)) => tiles.draw(canvas, moment, grid.puzzle, grid.looks),
            _ => labels::draw(canvas, motion),
        }
    });
    for sprite in sprites {
        sprite.draw(canvas);
    }
    if let Some(tiles) = &motion.after.tiles {
        canvas.within(area, |canvas| tiles.write_stack_sizes(canvas, moment));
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
        _ if packing::is_sealing(motion) => packing::seal(motion),
        _ => motion.everything(),
    };
    sprites.splice(0..0, motion.after.rim.heaps(motion.moment));
    for sprite in &mut sprites {
        sprite.area = sprite.area.kept_inside(motion.bounds);
    }
    sprites
}
