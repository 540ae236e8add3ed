//! Plays recorded frames of a proof, one after another.

use std::ops::RangeInclusive;
use std::rc::Rc;
use std::time::Duration;

use super::felt::{self, GridView, Lights, Moment};
use super::proof_map::ProofMap;
use super::stage::StageLayout;
use crate::proof::{Frame, Hand};
use crate::puzzle::Puzzle;
use crate::tui::canvas::Canvas;
use crate::tui::screen::{Context, FRAME};

/// A step that is shortened to less than this is drawn with less motion, or it would flicker.
const BRISK: Duration = Duration::from_millis(300);

/// The time that one frame gets.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub motion: Duration,
    pub rest: Duration,
}

impl Timing {
    pub fn in_full(frame: &Frame) -> Self {
        Self { motion: felt::duration(&frame.step), rest: Duration::ZERO }
    }

    pub fn length(self) -> Duration {
        self.motion + self.rest
    }
}

pub(crate) struct Animation {
    frames: Rc<[Frame]>,
    /// The index of the frame that the first of `timings` belongs to.
    first: usize,
    timings: Vec<Timing>,
    /// The time played before `playing_since`, which is `None` during a pause.
    played: Duration,
    playing_since: Option<Duration>,
}

impl Animation {
    /// Starts to play `range`, with shorter timings if it would last longer than `limit`.
    pub fn play(
        frames: Rc<[Frame]>,
        range: RangeInclusive<usize>,
        timing: fn(&Frame) -> Timing,
        limit: Duration,
        context: &Context,
    ) -> Self {
        let mut timings: Vec<Timing> = frames[range.clone()].iter().map(timing).collect();
        let whole: Duration = timings.iter().map(|timing| timing.length()).sum();
        if whole > limit {
            let share = limit.div_duration_f32(whole);
            for timing in &mut timings {
                *timing = Timing {
                    motion: timing.motion.mul_f32(share),
                    rest: timing.rest.mul_f32(share),
                };
            }
        }
        let playing_since = Some(context.time_in_view());
        Self { frames, first: *range.start(), timings, played: Duration::ZERO, playing_since }
    }

    /// For a `range` of which only the end matters. With reduced motion, it jumps to the end.
    pub fn run_through(
        frames: Rc<[Frame]>,
        range: RangeInclusive<usize>,
        limit: Duration,
        context: &Context,
    ) -> Self {
        let mut animation = Self::play(frames, range, Timing::in_full, limit, context);
        if context.settings.reduced_motion {
            animation.finish();
        }
        animation
    }

    fn time(&self, context: &Context) -> Duration {
        let running = |since| context.time_in_view().saturating_sub(since);
        self.played + self.playing_since.map_or(Duration::ZERO, running)
    }

    fn end_of(&self, timing: usize) -> Duration {
        self.timings[..=timing].iter().map(|timing| timing.length()).sum()
    }

    fn length(&self) -> Duration {
        self.end_of(self.timings.len() - 1)
    }

    /// The index of the current timing, and how much of that timing has been played.
    fn position(&self, context: &Context) -> (usize, Duration) {
        let mut left = self.time(context);
        let mut index = 0;
        while index + 1 < self.timings.len() && left >= self.timings[index].length() {
            left -= self.timings[index].length();
            index += 1;
        }
        (index, left)
    }

    /// The index of the current frame.
    pub fn at(&self, context: &Context) -> usize {
        self.first + self.position(context).0
    }

    /// Every frame up to and including the current one.
    pub fn so_far(&self, context: &Context) -> &[Frame] {
        &self.frames[..=self.at(context)]
    }

    pub fn frame(&self, context: &Context) -> &Frame {
        &self.frames[self.at(context)]
    }

    pub fn is_over(&self, context: &Context) -> bool {
        self.time(context) >= self.length()
    }

    pub fn is_paused(&self) -> bool {
        self.playing_since.is_none()
    }

    pub fn pause_or_resume(&mut self, context: &Context) {
        self.played = self.time(context);
        self.playing_since = self.is_paused().then(|| context.time_in_view());
    }

    pub fn skip_a_step(&mut self, context: &Context) {
        self.played = self.end_of(self.position(context).0);
        self.playing_since = Some(context.time_in_view());
    }

    pub fn finish(&mut self) {
        self.played = self.length();
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        let (timing, played) = self.position(context);
        let timing = self.timings[timing];
        if self.is_over(context) || self.is_paused() || context.has_popup() {
            None
        } else if played < timing.motion && !context.settings.reduced_motion {
            Some(FRAME)
        } else {
            Some(timing.length() - played)
        }
    }

    pub fn moment(&self, context: &Context) -> Moment<'_> {
        let (timing, played) = self.position(context);
        let motion = self.timings[timing].motion;
        let frame = &self.frames[self.first + timing];
        let before = &self.frames[(self.first + timing).saturating_sub(1)];
        let is_at_rest = played >= motion || context.settings.reduced_motion;
        Moment {
            before: &before.picture,
            earlier_tally: before.caption.tally.as_deref(),
            frame,
            progress: if is_at_rest { 1.0 } else { played.div_duration_f32(motion) },
            is_brisk: motion < BRISK && !is_at_rest,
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
