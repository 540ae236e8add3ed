//! A proof as it plays on screen: one press runs from a stop to the next, in full or briskly.

use std::time::Duration;

use super::tempo::Tempo;
use crate::proof::table::{Caption, Choice, Event, Importance, Risk, Seat};
use crate::proof::{Frame, Mode, Playback};
use crate::tui::screen::Context;
use crate::tui::widgets::felt::duration;
use crate::tui::widgets::pace::{Pace, SHORTEST_CALM_STEP, Then};

/// On a large grid one press can lead through thousands of rounds. After this, it jumps.
const LONGEST_RUN: Duration = Duration::from_secs(7);

/// The most rounds that are played between two frames, on the way to the verdict.
const ROUNDS_A_FRAME: usize = 80;

/// Where the run that is under way will stop.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Goal {
    #[default]
    NextStop,
    /// Also where Brian can choose a cell.
    NextStopOrQuestion,
    /// Past all that is only explanation.
    NextKeyStep,
    Verdict,
}

pub(super) struct Presenter {
    pub playback: Playback,
    pub pace: Pace,
    goal: Goal,
    /// Brian's choice for the coming rounds, unless he picks a cell.
    pub usual_choice: Choice,
    /// What fair play looks like, for each way to cheat that the player is watching for.
    pub signs: Vec<&'static str>,
    /// When the steps on show stopped being new.
    brisk_since: Option<Duration>,
}

impl Presenter {
    pub fn new(playback: Playback) -> Self {
        Self {
            playback,
            pace: Pace::default(),
            goal: Goal::default(),
            usual_choice: Choice::Suggested,
            signs: Vec::new(),
            brisk_since: None,
        }
    }

    pub fn frame(&self) -> &Frame {
        self.playback.frame()
    }

    pub fn is_hurrying(&self) -> bool {
        self.goal == Goal::Verdict
    }

    /// Whether more steps will follow the one on show without a key.
    pub fn is_running(&self) -> bool {
        self.pace.goes_on() || self.is_hurrying()
    }

    /// Whether the step on show is one of many that go by quickly.
    pub fn is_brisk(&self) -> bool {
        self.pace.goes_on()
            && match self.playback.mode() {
                Mode::Guided => !self.is_in_full(),
                _ if self.sign_to_watch().is_some() => false,
                _ => Tempo::for_a_judge(&self.playback).motion < SHORTEST_CALM_STEP,
            }
    }

    /// What fair play looks like in this step, if she could misdeal in it in this game.
    pub fn sign_to_watch(&self) -> Option<&'static str> {
        match self.frame().caption.risk {
            Some(Risk::Misdeal(sign)) if self.signs.contains(&sign) => Some(sign),
            _ => None,
        }
    }

    /// Whether the cards have stopped moving, and wait for a key.
    pub fn is_at_rest(&self, context: &Context) -> bool {
        !self.is_running() && self.pace.progress(context) >= 1.0
    }

    fn is_in_full(&self) -> bool {
        self.playback.novelty().is_new_part && self.goal != Goal::NextKeyStep
    }

    fn has_arrived(&self) -> bool {
        let frame = self.frame();
        match self.goal {
            Goal::NextStop => self.playback.is_at_a_stop(),
            Goal::NextStopOrQuestion => {
                self.playback.is_at_a_stop() || frame.step.event == Event::AskForCell
            }
            Goal::NextKeyStep => {
                frame.caption.weight == Importance::Key || self.playback.shows_a_fault()
            }
            Goal::Verdict => self.playback.is_over(),
        }
    }

    /// The words on screen. A step without any keeps those of the step before, and a repeat keeps
    /// only its headline.
    pub fn caption(&self) -> Caption {
        let frames = self.playback.round_so_far();
        let latest = frames.iter().rfind(|frame| !frame.caption.headline.is_empty());
        let mut caption = latest.map(|frame| frame.caption.clone()).unwrap_or_default();
        let is_explained = match caption.call() {
            // A faulty row is always a key step. That must not change the words of its call.
            Some(call) if !call.is_deciding => self.playback.novelty().is_new_part,
            Some(_) => self.playback.novelty().explains(caption.weight),
            None => {
                self.playback.novelty().explains(caption.weight) || self.playback.shows_a_fault()
            }
        };
        if !is_explained {
            caption.text = "".into();
        }
        caption
    }

    fn words_to_read(&self) -> usize {
        self.caption().sentences(Seat::Brian).split_whitespace().count()
    }

    fn tempo(&self, context: &Context) -> Tempo {
        let playback = &self.playback;
        if self.sign_to_watch().is_some() {
            Tempo::watchful(self.frame(), !context.is_motion_reduced())
        } else if playback.mode() != Mode::Guided {
            Tempo::for_a_judge(playback)
        } else if playback.novelty().is_new_part && (self.is_in_full() || self.has_arrived()) {
            Tempo::in_full(self.frame())
        } else {
            let is_passing_by = self.goal == Goal::NextKeyStep && !self.has_arrived();
            Tempo::brisk(playback, playback.has_stop_ahead() && !is_passing_by)
        }
    }

    /// Animates the step on show, which begins at this time.
    fn animate(&mut self, began: Duration, context: &Context) {
        let Tempo { motion, look } = self.tempo(context);
        let then = if self.has_arrived() { self.arrive() } else { Then::GoOn { after: look } };
        self.pace.animate(began, motion, then, context);
        self.brisk_since = self.is_brisk().then(|| self.brisk_since.unwrap_or(began));
    }

    fn arrive(&mut self) -> Then {
        self.goal = Goal::NextStop;
        self.pace.is_playing &= !self.playback.is_over();
        Then::Rest { words: self.words_to_read() }
    }

    fn set_off(&mut self, goal: Goal, choice: Choice, context: &Context) {
        if self.playback.forward(choice) {
            self.goal = goal;
            self.animate(context.time_in_view(), context);
        }
    }

    /// Plays on to the next stop. `choice` counts if a round begins with the first step.
    pub fn go_on(&mut self, choice: Choice, context: &Context) {
        self.set_off(Goal::NextStop, choice, context);
    }

    /// The same, but it never goes past a chance to choose a cell.
    pub fn go_on_to_a_choice(&mut self, context: &Context) {
        self.set_off(Goal::NextStopOrQuestion, self.usual_choice, context);
    }

    /// Has all that remain done together, and runs on to where that happens.
    pub fn go_to_the_finale(&mut self, context: &Context) {
        self.usual_choice = Choice::Together;
        while self.playback.is_in_the_past() || !self.playback.is_at_end_of_round() {
            self.playback.forward(Choice::Together);
        }
        self.stop_here(context);
        self.set_off(Goal::NextKeyStep, Choice::Together, context);
    }

    /// Leaves out every step before the next clear example of a leak, and plays that one.
    pub fn jump_to_a_finding(&mut self, context: &Context) {
        let is_there = |playback: &Playback| {
            let finding = playback.frame().finding.as_ref();
            finding.is_some_and(|finding| finding.is_a_clear_example(playback.puzzle()))
        };
        while self.playback.forward(self.usual_choice) && !is_there(&self.playback) {}
        let then = self.arrive();
        self.pace.animate(context.time_in_view(), duration(&self.frame().step), then, context);
    }

    /// Goes over the latest press again, step by step.
    pub fn repeat_in_full(&mut self, context: &Context) {
        self.playback.show_again_in_full();
        self.animate(context.time_in_view(), context);
    }

    pub fn hurry(&mut self, context: &Context) {
        let is_late = context.share_of_a_frame();
        self.playback.hurry(self.usual_choice, |rounds| rounds == ROUNDS_A_FRAME || is_late());
        self.stop_here(context);
        if !self.playback.is_over() {
            self.goal = Goal::Verdict;
        }
    }

    /// Ends the running animation at once, where it would have ended.
    pub fn finish(&mut self, context: &Context) {
        while self.pace.goes_on() && !self.has_arrived() {
            self.playback.forward(self.usual_choice);
            if !self.has_arrived() {
                self.playback.reach_a_stop(self.usual_choice);
            }
        }
        self.stop_here(context);
    }

    /// Leaves out the steps before the next stop, or before the next one that must be watched.
    /// Such a step cannot be cut short while its cards move.
    pub fn skip_to_what_matters(&mut self, context: &Context) {
        if self.sign_to_watch().is_some() && self.pace.progress(context) < 1.0 {
            return;
        }
        while self.playback.forward(self.usual_choice)
            && !self.has_arrived()
            && self.sign_to_watch().is_none()
        {}
        self.animate(context.time_in_view(), context);
    }

    /// After a jump in the playback.
    pub fn stop_here(&mut self, context: &Context) {
        self.arrive();
        self.brisk_since = None;
        self.pace.rest(self.words_to_read(), context);
    }

    /// Takes the steps that are due. Gives whether there were any.
    pub fn tick(&mut self, context: &Context) -> bool {
        if self.is_hurrying() && !context.is_covered() {
            self.hurry(context);
            return true;
        }
        let mut has_moved = false;
        while let Some(began) = self.pace.due(context) {
            let longest = LONGEST_RUN.div_f32(self.pace.speed());
            let is_overlong = self.brisk_since.is_some_and(|since| began - since > longest);
            // In the check of one arrow, she could cheat in a step that a jump would leave out.
            let may_jump = self.pace.goes_on() && self.playback.mode() != Mode::OneArrow;
            if may_jump && (is_overlong || context.is_motion_reduced()) {
                self.finish(context);
            } else {
                self.playback.forward(self.usual_choice);
                self.animate(began, context);
            }
            has_moved = true;
        }
        has_moved
    }
}
