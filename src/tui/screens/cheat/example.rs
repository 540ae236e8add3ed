//! The step in which she cheats, beside the same step played fairly.

use std::time::Duration;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use crate::proof::table::{Choice, Event, Picture};
use crate::proof::{DealtCheck, Frame};
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::screen::{Context, FRAME};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::felt::{self, Lights, Moment};

/// A step, and the table just before it.
type Step = (Picture, Frame);

pub(super) struct Example {
    fair: Step,
    foul: Step,
}

impl Example {
    /// `None` if the cheat never shows.
    pub fn of(mut checks: [DealtCheck; 2]) -> Option<Self> {
        for check in &mut checks {
            while check.playback.forward(Choice::Cell(check.arrow)) {}
        }
        let [_, foul] = &checks;
        let moment = foul.misdeal.or(foul.playback.rejected_reveal())?;
        let [fair, foul] = checks.map(|check| check.playback.look_back(moment, false));
        Some(Self { fair, foul })
    }

    /// A shuffle leaves no trace, so it is played over and over.
    fn is_moving(&self, context: &Context) -> bool {
        matches!(self.foul.1.step.event, Event::Shuffle { .. }) && !context.settings.reduced_motion
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        (self.is_moving(context) && !context.has_popup()).then_some(FRAME)
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area, context: &Context) {
        let theme = canvas.theme;
        let progress = match self.is_moving(context) {
            true => {
                let length = felt::duration(&self.foul.1.step) * 2;
                context.time_in_view().div_duration_f32(length).fract()
            }
            false => 1.0,
        };
        let [left, _, right] = area.layout(&Layout::horizontal([Fill(1), Length(1), Fill(1)]));
        for (mut half, (before, frame), title, colour) in [
            (left, &self.fair, "✓ Fair play: accept", theme.ray),
            (right, &self.foul, "✗ Cheating: reject", theme.broken_cell),
        ] {
            banner(canvas, half.take_top(1), title, colour);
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
