//! Frames that were filmed beforehand, playing by themselves from one to another.

use std::ops::RangeInclusive;
use std::rc::Rc;
use std::time::Duration;

use super::felt::{self, GridView, Moment};
use super::proof_map::ProofMap;
use super::stage::StageLayout;
use crate::proof::{Frame, Hand};
use crate::puzzle::Puzzle;
use crate::tui::canvas::Canvas;
use crate::tui::screen::{Context, FRAME};

/// A step that is squeezed into less than this is drawn calmly, or it would flicker.
const BRISK: Duration = Duration::from_millis(300);

/// The time that one frame gets.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Beat {
    pub motion: Duration,
    pub rest: Duration,
}

impl Beat {
    pub fn in_full(frame: &Frame) -> Self {
        Self { motion: felt::duration(&frame.step), rest: Duration::ZERO }
    }

    pub fn length(self) -> Duration {
        self.motion + self.rest
    }
}

pub(crate) struct Reel {
    frames: Rc<[Frame]>,
    /// The frame of the first beat.
    first: usize,
    beats: Vec<Beat>,
    /// How much has been played, and the time since which more is being added to that.
    played: Duration,
    playing_since: Option<Duration>,
}

impl Reel {
    /// Starts to play `range`, faster than its beats say if it would last over `limit`.
    pub fn play(
        frames: Rc<[Frame]>,
        range: RangeInclusive<usize>,
        beat: fn(&Frame) -> Beat,
        limit: Duration,
        context: &Context,
    ) -> Self {
        let mut beats: Vec<Beat> = frames[range.clone()].iter().map(beat).collect();
        let whole: Duration = beats.iter().map(|beat| beat.length()).sum();
        if whole > limit {
            let share = limit.div_duration_f32(whole);
            for beat in &mut beats {
                *beat = Beat { motion: beat.motion.mul_f32(share), rest: beat.rest.mul_f32(share) };
            }
        }
        let playing_since = Some(context.time_in_view());
        Self { frames, first: *range.start(), beats, played: Duration::ZERO, playing_since }
    }

    /// Plays `range` for the sake of where it ends, so with reduced motion it starts there.
    pub fn run_through(
        frames: Rc<[Frame]>,
        range: RangeInclusive<usize>,
        limit: Duration,
        context: &Context,
    ) -> Self {
        let mut reel = Self::play(frames, range, Beat::in_full, limit, context);
        if context.settings.reduced_motion {
            reel.finish();
        }
        reel
    }

    fn time(&self, context: &Context) -> Duration {
        let running = |since| context.time_in_view().saturating_sub(since);
        self.played + self.playing_since.map_or(Duration::ZERO, running)
    }

    fn end_of(&self, beat: usize) -> Duration {
        self.beats[..=beat].iter().map(|beat| beat.length()).sum()
    }

    fn length(&self) -> Duration {
        self.end_of(self.beats.len() - 1)
    }

    /// The beat in hand, and how much of it has been played.
    fn position(&self, context: &Context) -> (usize, Duration) {
        let mut left = self.time(context);
        let mut beat = 0;
        while beat + 1 < self.beats.len() && left >= self.beats[beat].length() {
            left -= self.beats[beat].length();
            beat += 1;
        }
        (beat, left)
    }

    /// The index of the frame on show.
    pub fn at(&self, context: &Context) -> usize {
        self.first + self.position(context).0
    }

    /// Every frame up to the one on show.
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

    pub fn skip_a_beat(&mut self, context: &Context) {
        self.played = self.end_of(self.position(context).0);
        self.playing_since = Some(context.time_in_view());
    }

    pub fn finish(&mut self) {
        self.played = self.length();
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        let (beat, played) = self.position(context);
        let beat = self.beats[beat];
        if self.is_over(context) || self.is_paused() || context.has_popup() {
            None
        } else if played < beat.motion && !context.settings.reduced_motion {
            Some(FRAME)
        } else {
            Some(beat.length() - played)
        }
    }

    pub fn moment(&self, context: &Context) -> Moment<'_> {
        let (beat, played) = self.position(context);
        let motion = self.beats[beat].motion;
        let frame = &self.frames[self.first + beat];
        let before = &self.frames[(self.first + beat).saturating_sub(1)];
        let is_at_rest = played >= motion || context.settings.reduced_motion;
        Moment {
            before: &before.picture,
            earlier_tally: before.caption.tally.as_deref(),
            frame,
            progress: if is_at_rest { 1.0 } else { played.div_duration_f32(motion) },
            is_brisk: motion < BRISK && !is_at_rest,
            focus: frame.step.phase.focus().unwrap_or_default(),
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
