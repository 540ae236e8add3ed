//! What happens at the verdict: the score, the moment to look back at, and the next round.

use std::time::Duration;

use super::debrief::Debrief;
use super::{Prove, Spoils};
use crate::proof::table::Seat;
use crate::proof::{Outcome, Review};
use crate::tui::screen::{Context, Go};

pub(super) struct Ending {
    /// `None` if there is no moment to look back at.
    review: Option<Review>,
    /// Without one, the last screen tells what Brian has learnt.
    debrief: Option<Debrief>,
}

impl Prove {
    pub(super) fn review(&self) -> Option<Review> {
        self.ending.as_ref()?.review
    }

    pub(super) fn debrief(&self) -> Option<&Debrief> {
        self.ending.as_ref()?.debrief.as_ref()
    }

    /// Called after every move. It scores the proof when the verdict comes.
    pub(super) fn notice_the_end(&mut self, context: &mut Context) {
        if !self.playback().is_over() {
            self.ending = None;
        } else if self.ending.is_none() {
            let review = Review::of(self.playback(), self.misdeal, self.is_handed_over);
            self.ending = Some(Ending { review, debrief: None });
            self.score(review.map_or(Outcome::LeftToTheRule, |review| review.outcome), context);
            let has_xray = self.spoils != Spoils::TheGame || self.playback().xray().is_some();
            if self.deserves_a_debrief() {
                self.show_the_moment(has_xray, context);
            }
        }
    }

    /// A guided proof in which nothing went wrong ends with what Brian has learnt instead.
    fn deserves_a_debrief(&self) -> bool {
        let verdict = self.presenter.frame().step.verdict();
        let is_rejected = verdict.is_some_and(|verdict| !verdict.is_accepted());
        let has_missed = self.review().is_some_and(|review| review.missed.is_some());
        self.seat == Seat::Brian && (self.is_judging() || is_rejected || has_missed)
    }

    fn score(&mut self, outcome: Outcome, context: &mut Context) {
        let is_judging = self.is_judging();
        match (&mut self.series, outcome.is_right()) {
            (Some(series), _) => series.record(outcome, context),
            (None, Some(is_right)) if is_judging => {
                context.change_settings(|settings| settings.unknown_agnes.add(is_right));
            }
            _ => {}
        }
    }

    pub(super) fn show_the_moment(&mut self, has_xray: bool, context: &Context) {
        if let Some(Ending { review: Some(review), debrief }) = &mut self.ending {
            *debrief = Some(Debrief::new(&self.presenter.playback, *review, has_xray, context));
        }
    }

    pub(super) fn replay_the_moment(&mut self, context: &Context) {
        self.show_the_moment(self.has_xray(), context);
    }

    pub(super) fn next_change_at_the_end(&self, context: &Context) -> Option<Duration> {
        self.debrief()?.next_change(context)
    }

    pub(super) fn play_again(&mut self, context: &mut Context) -> Go {
        match &self.series {
            Some(series) => return series.next_round(context),
            None => self.deal_again(context),
        }
        Go::Stay
    }
}
