//! Plays recorded frames of a proof, one after another.

use std::ops::RangeInclusive;
use std::rc::Rc;
use std::time::Duration;

use super::felt::{self, GridView, Lights, Moment};
use super::pace::SHORTEST_CALM_STEP;
use super::proof_map::ProofMap;
use super::stage::StageLayout;
use crate::proof::{Frame, Hand};
use crate::puzzle::Puzzle;
use crate::tui::canvas::Canvas;
use crate::tui::screen::{Context, FRAME};

pub(crate) struct Animation {
    frames: Rc<[Frame]>,
    /// The index of the frame that the first of `lengths` belongs to.
    first: usize,
    lengths: Vec<Duration>,
    /// `None` if it has been finished early.
    began: Option<Duration>,
}

impl Animation {
    /// Starts to play `range`, faster if it would last longer than `limit`. With reduced motion, it
    /// jumps to the end.
    pub fn run_through(
        frames: Rc<[Frame]>,
        range: RangeInclusive<usize>,
        limit: Duration,
        context: &Context,
    ) -> Self {
        let in_full = || frames[range.clone()].iter().map(|frame| felt::duration(&frame.step));
        let whole: Duration = in_full().sum();
        let share = if whole > limit { limit.div_duration_f64(whole) } else { 1.0 };
        let lengths = in_full().map(|length| length.mul_f64(share)).collect();
        let began = (!context.is_motion_reduced()).then(|| context.time_in_view());
        Self { frames, first: *range.start(), lengths, began }
    }

    fn time(&self, context: &Context) -> Duration {
        self.began.map_or(Duration::MAX, |began| context.time_in_view().saturating_sub(began))
    }

    /// The index of the current length, and how much of that length has been played.
    fn position(&self, context: &Context) -> (usize, Duration) {
        let mut left = self.time(context);
        let mut index = 0;
        while index + 1 < self.lengths.len() && left >= self.lengths[index] {
            left -= self.lengths[index];
            index += 1;
        }
        (index, left)
    }

    /// The index of the current frame.
    pub fn at(&self, context: &Context) -> usize {
        self.first + self.position(context).0
    }

    pub fn frame(&self, context: &Context) -> &Frame {
        &self.frames[self.at(context)]
    }

    pub fn is_over(&self, context: &Context) -> bool {
        self.time(context) >= self.lengths.iter().sum()
    }

    pub fn finish(&mut self) {
        self.began = None;
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        (!self.is_over(context) && !context.is_covered()).then_some(FRAME)
    }

    pub fn moment(&self, context: &Context) -> Moment<'_> {
        let (index, played) = self.position(context);
        let length = self.lengths[index];
        let frame = &self.frames[self.first + index];
        let before = &self.frames[(self.first + index).saturating_sub(1)];
        let is_at_rest = played >= length;
        Moment {
            before: &before.picture,
            earlier_tally: before.caption.tally.as_deref(),
            frame,
            progress: if is_at_rest { 1.0 } else { played.div_duration_f32(length) },
            is_brisk: length < SHORTEST_CALM_STEP && !is_at_rest,
            focus: frame.step.phase.focus().unwrap_or_default(),
            lights: Lights::Explaining,
        }
    }

    /// The map, the steps and the felt. With Agnes's hand, the map shows her numbers.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        layout: &StageLayout,
        puzzle: &Puzzle,
        xray: Option<&Hand>,
        context: &Context,
    ) {
        let moment = self.moment(context);
        let frame = moment.frame;
        let looks =
            ProofMap { puzzle, frame, xray, notebook: None }.looks(frame.step.phase.focus());
        layout.map.draw(canvas, puzzle, &looks);
        layout.draw_steps(canvas, &frame.picture.scene.topic, frame.step.phase);
        let grid = GridView { puzzle, looks: &looks, map: &layout.map };
        felt::draw(canvas, layout.felt, moment, Some(grid));
    }
}
