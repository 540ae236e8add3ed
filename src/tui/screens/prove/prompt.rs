//! The line under the caption: an answer to the last key, something learnt, or what to do next.

use super::leaks::entry_in_words;
use super::task::Task;
use super::{Prove, Remark};
use crate::proof::{Finding, Mode};
use crate::tui::canvas::{Ink, bold};
use crate::tui::screen::Context;
use crate::tui::theme::Theme;

impl Remark {
    pub(super) fn line(&self, theme: &Theme) -> (String, Ink) {
        match self {
            Self::Praise(words) => (format!("✓ {words}"), bold(theme.good)),
            Self::Correction(words) => (format!("✗ {words}"), bold(theme.bad)),
            Self::Refusal(words) => (words.clone(), bold(theme.bad)),
        }
    }
}

fn in_words(finding: &Finding) -> String {
    format!("Brian writes: {}. {}.", entry_in_words(finding), finding.reasoning)
}

fn together(is_touch: bool) -> &'static str {
    if is_touch {
        "\"together\" does all the rest at once."
    } else {
        "t does all the rest at once."
    }
}

impl Prove {
    fn offers_to_batch(&self) -> bool {
        let can_batch = self.playback().proof().protocol().about().can_batch;
        can_batch && !self.is_judging() && self.task() == Task::ChooseCell
    }

    pub(super) fn prompt_line(&self, theme: &Theme, context: &Context) -> (String, Ink) {
        let finding =
            self.playback().stretch_so_far().iter().rev().find_map(|frame| frame.finding.as_ref());
        let confided =
            self.presenter.frame().picture.xray.as_ref().and_then(|xray| xray.remark.as_ref());
        match (&self.remark, finding, confided) {
            // Praise for "those cards" would seem to answer the call that is now on show.
            (Some(Remark::Praise(_)), ..) if self.task() == Task::Call => (
                "Your last call was right. Your call now: accept (y), or reject (n).".into(),
                bold(theme.accent),
            ),
            (Some(remark @ Remark::Praise(_)), ..) if self.offers_to_batch() => {
                let (praise, ink) = remark.line(theme);
                (format!("{praise} {}", together(context.display.is_touch)), ink)
            }
            (Some(remark), ..) => remark.line(theme),
            _ if self.leak_on_show().is_some() => {
                let next = if self.has_shown_enough_leaks() { "end" } else { "next leak" };
                (
                    format!("Space goes to the {next}. ← shows the steps before this one."),
                    bold(theme.accent),
                )
            }
            (_, Some(finding), _) => (in_words(finding), bold(theme.bad)),
            (_, _, Some(remark)) if !self.presenter.is_brisk() => {
                (format!("X-ray: {remark}"), bold(theme.trial))
            }
            // A judge cannot accept cards that are still moving.
            _ if self.is_judging()
                && self.is_at_a_call()
                && !self.presenter.is_at_rest(context) =>
            {
                (String::new(), theme.text.into())
            }
            _ => (self.prompt(context.display.is_touch), bold(theme.accent)),
        }
    }

    fn prompt(&self, is_touch: bool) -> String {
        let playback = self.playback();
        let click = if is_touch { "tap" } else { "click" };
        match self.task() {
            _ if self.presenter.is_hurrying() => "Running to the verdict. Space stops.".into(),
            _ if self.presenter.pace.is_playing => {
                format!("Playing at {}× speed.", self.presenter.pace.speed())
            }
            Task::Watch if playback.is_in_the_past() => {
                "Looking back. The same cards will fall again.".into()
            }
            Task::Watch if self.is_judging() && !self.presenter.is_running() => {
                "Paused. Space goes on.".into()
            }
            Task::Watch if playback.mode() == Mode::OneArrow => {
                "Press n the moment you see her cheat.".into()
            }
            Task::Watch | Task::Leave => String::new(),
            Task::SetUp if is_touch => "Tap \"next\" to begin.".into(),
            Task::SetUp => "Space begins.".into(),
            Task::ChooseCell if is_touch => {
                let more = if self.offers_to_batch() { together(true) } else { "" };
                format!("Tap a cell, or \"next\" for {}. {more}", self.cursor)
            }
            Task::ChooseCell if self.offers_to_batch() => format!(
                "Space checks {} next. Arrow keys pick a cell; {}",
                self.cursor,
                together(false)
            ),
            Task::ChooseCell => {
                format!("Space checks {} next. The arrow keys pick another cell.", self.cursor)
            }
            Task::Cut { envelopes: ..2 } => "There is only one envelope. Press Space.".into(),
            Task::Cut { .. } if is_touch => {
                "Your cut: tap the envelope that is to come first. Or just tap \"next\".".into()
            }
            Task::Cut { envelopes } => format!(
                "Your cut: press how many to move to the back, 0-{}. Or just press Space.",
                (envelopes - 1).min(9)
            ),
            Task::TurnOver if is_touch => format!("Your turn: a tap {}.", self.turning_over()),
            Task::TurnOver => format!("Your turn: Space, or a click, {}.", self.turning_over()),
            Task::Call if self.pointer.is_some() => {
                format!("Is the fault there? n, or a second {click}, rejects. y accepts.")
            }
            Task::Call if playback.mode() == Mode::OneArrow => {
                "Your call: y if these cards and all her moves were right, n if not.".into()
            }
            Task::Call if is_touch => "Your call: accept these cards, or reject them.".into(),
            Task::Call if self.is_judging() => {
                "Your call: y accepts, n rejects. Tab points at a fault.".into()
            }
            Task::Call => "Your call: y accepts, n rejects. Space leaves it to the rule.".into(),
        }
    }

    fn turning_over(&self) -> String {
        let Some(places) = self.playback().rows_turned_next() else {
            return "has her open the envelopes".into();
        };
        let mat = &self.presenter.frame().picture.scene.mat;
        match mat.iter().position(|row| row.place == places[0]) {
            Some(0) if places.len() < mat.len() => "turns over the top row".into(),
            Some(row) if places.len() < mat.len() => {
                format!("turns over row {} from the top", row + 1)
            }
            _ => "turns over all the cards".into(),
        }
    }
}
