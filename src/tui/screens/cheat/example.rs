//! The step in which she cheats, beside the same step played fairly.

use std::ops::Range;
use std::time::Duration;

use crate::proof::table::{Choice, Event, Picture};
use crate::proof::{DealtCheck, Frame};
use crate::puzzle::{Cell, Number, Puzzle};
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::screen::{Context, FRAME};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::felt::{self, Lights, Moment, STRAIGHTENING};

const SWAP_TIME: Duration = Duration::from_secs(2);

/// A step, and the table just before it.
type Step = (Picture, Frame);

pub(super) struct Example {
    fair: Step,
    foul: Step,
    /// "B2 is 1. ", if the step lays out a number that anyone can read from the grid.
    fact: String,
}

/// The cell whose row the step lays out, with its number if that is no secret.
fn open_number(puzzle: &Puzzle, frame: &Frame) -> Option<(Cell, Number)> {
    let cell = frame.step.phase.subject?;
    let is_laid_out = frame.picture.scene.mat.iter().any(|row| row.name == cell.to_string());
    let number = puzzle.clue(cell).or(puzzle.reach(cell).single())?;
    is_laid_out.then_some((cell, number))
}

impl Example {
    /// `None` if the cheat never shows.
    pub fn of(mut checks: [DealtCheck; 2]) -> Option<Self> {
        for check in &mut checks {
            while check.playback.forward(Choice::Cell(check.arrow)) {}
        }
        let [_, foul] = &checks;
        let moment = foul.misdeal.or(foul.playback.rejected_reveal())?;
        let [fair, foul] = checks.each_ref().map(|check| check.playback.look_back(moment, false));
        let fact = open_number(checks[0].playback.puzzle(), &fair.1);
        let fact = fact.map(|(cell, number)| format!("{cell} is {number}. ")).unwrap_or_default();
        Some(Self { fair, foul, fact })
    }

    fn is_a_shuffle(&self) -> bool {
        matches!(self.foul.1.step.event, Event::Shuffle { .. })
    }

    /// A swap leaves no trace, so that part of the shuffle is played over and over.
    fn is_moving(&self, context: &Context) -> bool {
        self.is_a_shuffle() && !context.is_motion_reduced()
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        (self.is_moving(context) && !context.is_covered()).then_some(FRAME)
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area, context: &Context) {
        let theme = canvas.theme;
        let Range { start, end } = STRAIGHTENING;
        let part = match self.is_moving(context) {
            true => context.time_in_view().div_duration_f32(SWAP_TIME).fract(),
            false => 0.5,
        };
        let progress = if self.is_a_shuffle() { start + part * (end - start) } else { 1.0 };
        let [left, right] = area.halves();
        for (mut half, (before, frame), title, colour) in [
            (left, &self.fair, "✓ Fair play: accept", theme.ray),
            (right, &self.foul, "✗ Cheating: reject", theme.broken_cell),
        ] {
            banner(canvas, half.take_top(1), &format!("{}{title}", self.fact), colour);
            let moment = Moment {
                before,
                earlier_tally: None,
                frame,
                progress,
                is_brisk: false,
                focus: frame.step.phase.focus().unwrap_or_default(),
                lights: Lights::Explaining,
            };
            canvas.within(half, |canvas| felt::draw(canvas, half, moment, None));
        }
    }
}
