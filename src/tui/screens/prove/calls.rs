//! The player accepts or rejects the cards on show, and may point at what is wrong.

use super::task::Task;
use super::{Prove, Remark};
use crate::proof::table::Reveal;
use crate::tui::keys::{Key, LEFT};
use crate::tui::screen::Context;
use crate::tui::widgets::form::index_in_ring;

impl Prove {
    pub(super) fn accept(&mut self, context: &Context) {
        if self.task() != Task::Call {
            return self.refuse("There is nothing to accept just now.");
        }
        if !self.is_judging() {
            self.remark = Some(match self.playback().shows_a_fault() {
                false => Remark::Praise("Right: those cards pass."),
                true => Remark::Correction("Those cards were wrong. ← takes your call back."),
            });
        }
        self.presenter.playback.call(true);
        self.pointer = None;
        self.presenter.go_on_to_a_choice(context);
    }

    /// A player who judges may reject at any step, since she could misdeal at any step.
    pub(super) fn reject(&mut self, context: &Context) {
        let has_begun = !matches!(self.task(), Task::SetUp | Task::ChooseCell | Task::Leave);
        if !(self.task() == Task::Call || self.is_judging() && has_begun) {
            return self.refuse("There is nothing to reject just now.");
        }
        self.presenter.playback.call(false);
        self.presenter.playback.forward(self.presenter.usual_choice);
        self.presenter.stop_here(context);
    }

    /// A second click on the same column rejects it.
    pub(super) fn point(&mut self, key: Key, context: &Context) {
        let Some(columns) = self.presenter.frame().step.reveal().map(Reveal::width) else { return };
        match (key.item(), self.pointer) {
            (Some(column), Some(pointer)) if column == pointer => self.reject(context),
            (Some(column), _) => self.pointer = (column < columns).then_some(column),
            // After the last column comes a place that points at nothing.
            (None, pointer) => {
                let by = if key == LEFT { -1 } else { 1 };
                let next = index_in_ring(pointer.unwrap_or(columns), by, columns + 1);
                self.pointer = (next < columns).then_some(next);
            }
        }
    }

    /// Goes back a stop, or to the start. The calls from there on are forgotten.
    pub(super) fn step_back(&mut self, is_to_the_start: bool) {
        let playback = &mut self.presenter.playback;
        if is_to_the_start {
            playback.rewind();
        } else {
            playback.back();
        }
        playback.take_back_calls();
        self.is_handed_over = false;
    }
}
