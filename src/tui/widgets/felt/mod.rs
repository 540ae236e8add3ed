//! The card table: one step of a proof, part way through its animation.
//!
//! It is drawn from two [`Frame`]s and a time alone. They hold no shuffle's outcome, so no
//! animation can depend on one.

mod labels;
mod layout;
mod motion;
mod shuffles;

use std::time::Duration;

use layout::Layout;

use super::card::Face;
use crate::old_proof::{Event, Frame, Shuffle};
use crate::puzzle::Cell;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, Point};

/// A step in motion.
#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    /// The step before, if the mat was not clear.
    pub before: Option<&'a Frame>,
    pub frame: &'a Frame,
    /// From 0 to 1.
    pub progress: f32,
}

impl<'a> Moment<'a> {
    /// The last of these frames.
    pub fn last_of(frames: &'a [Frame], progress: f32) -> Option<Self> {
        let (frame, earlier) = frames.split_last()?;
        Some(Self { before: earlier.last(), frame, progress })
    }

    /// How far along the part of the animation from `start` to `end` is, easing in and out.
    fn during(&self, start: f32, end: f32) -> f32 {
        let part = ((self.progress - start) / (end - start)).clamp(0.0, 1.0);
        part * part * (3.0 - 2.0 * part)
    }
}

/// How long a step's animation takes at normal speed.
pub(crate) fn duration(event: &Event) -> Duration {
    Duration::from_millis(match event {
        Event::Begin | Event::Ready | Event::Verdict(_) => 0,
        Event::Seal(_) => 2600,
        Event::Deal { shuffle: Shuffle::Wash, .. } | Event::LayHidden { .. } => 1600,
        Event::Deal { .. } => 1400,
        _ => 750,
    })
}

/// `on_grid` says where on the screen a cell's cards lie.
pub(crate) fn draw(
    canvas: &mut Canvas,
    area: Area,
    moment: Moment,
    on_grid: &dyn Fn(Cell) -> Point,
) {
    canvas.fill(area, canvas.theme.felt);
    let layout = Layout::new(area, moment);
    labels::draw_places(canvas, &layout, moment);
    labels::draw_mat(canvas, &layout, moment);
    // Cards may fly in from the map, unless the mat has scrolled and they would spill over it.
    let clip = if layout.is_scrolled() { layout.mat } else { canvas.area() };
    if moment.progress >= 1.0 {
        canvas.within(clip, |canvas| labels::frame_odd_piles(canvas, &layout, moment.frame));
    }
    canvas.within(clip, |canvas| match moment.frame.step.event {
        Event::Seal(shuffle) => shuffles::seal(canvas, &layout, moment, shuffle),
        Event::Deal { shuffle: Shuffle::Wash, .. } => shuffles::wash(canvas, &layout, moment),
        Event::Deal { cut, .. } => shuffles::deal(canvas, &layout, moment, cut),
        _ => motion::draw(canvas, &layout, moment, on_grid),
    });
}

/// The faces of a pile on the mat, top card first.
fn faces(frame: &Frame, row: usize, column: usize) -> impl Iterator<Item = Face> {
    let pile = frame.scene.mat.get(row).and_then(|row| row.piles.get(column));
    let xray = frame.xray.as_ref().and_then(|rows| rows.get(row)?.get(column));
    pile.into_iter().flat_map(|pile| pile.cards()).enumerate().map(move |(depth, card)| {
        match (card.face(), xray.and_then(|pile| pile.cards().nth(depth))) {
            (Some(suit), _) => Face::Up(suit),
            (None, Some(suit)) => Face::SeenThrough(suit),
            (None, None) => Face::Down,
        }
    })
}

/// The row and column of every pile on the mat.
fn piles(frame: &Frame) -> impl DoubleEndedIterator<Item = (usize, usize)> {
    let rows = frame.scene.mat.iter().enumerate();
    rows.flat_map(|(row, cards)| (0..cards.piles.len()).map(move |column| (row, column)))
}
