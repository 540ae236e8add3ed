//! Brian's moves between his calls: going on, choosing a cell, cutting and skipping.

use super::task::Task;
use super::{Prove, Remark};
use crate::proof::Playback;
use crate::proof::table::{Choice, Event, Status};
use crate::puzzle::words::count;
use crate::tui::screen::Context;

impl Prove {
    pub(super) fn go_on(&mut self, context: &Context) {
        let cell = self.cursor;
        let status = self.presenter.frame().picture.scene.checklist.status(cell);
        match (self.task(), status) {
            (Task::Call, _) if self.is_judging() => {
                self.refuse("This call is yours: press y to accept, or n to reject.")
            }
            (Task::ChooseCell, Status::Waiting) => {
                self.presenter.go_on(Choice::Cell(cell), context)
            }
            (Task::ChooseCell, Status::ByEye) => {
                self.refuse(format!("{cell} needs no cards. Choose another cell."))
            }
            (Task::ChooseCell, _) => {
                self.refuse(format!("{cell} has passed already. Choose another cell."))
            }
            _ => self.presenter.go_on(self.presenter.usual_choice, context),
        }
    }

    /// Puts the cursor on the cell that is next, after any move in the proof.
    pub(super) fn follow(&mut self) {
        if !matches!(self.remark, Some(Remark::Refusal(_))) {
            let choice = self.playback().recorded_choice().unwrap_or(self.presenter.usual_choice);
            let next = self.presenter.frame().picture.scene.checklist.next(choice);
            self.cursor = next.unwrap_or(self.cursor);
        }
    }

    pub(super) fn cut(&mut self, cut: usize, context: &Context) {
        let Task::Cut { envelopes } = self.task() else {
            return self.refuse("There are no envelopes to cut just now.");
        };
        if self.presenter.playback.cut(cut) {
            self.go_on(context);
        } else {
            let all = count(envelopes, "envelope");
            self.refuse(format!("You cannot cut {cut} of {all}. The most is {}.", envelopes - 1));
        }
    }

    /// The setup counts as one part.
    pub(super) fn skip_the_part(&mut self, context: &Context) {
        let ends_a_part = |playback: &Playback| match playback.frame().step.phase.cell {
            Some(_) => playback.is_at_end_of_part(),
            None => playback.is_at_end_of_round(),
        };
        self.skip_until(ends_a_part, context);
    }

    /// Steps on without animation, at least once, until `is_there`.
    pub(super) fn skip_until(&mut self, is_there: fn(&Playback) -> bool, context: &Context) {
        let mut choice = match self.task() {
            Task::ChooseCell => Choice::Cell(self.cursor),
            _ => self.presenter.usual_choice,
        };
        let playback = &mut self.presenter.playback;
        while playback.forward(choice) && !is_there(playback) && !playback.shows_a_fault() {
            choice = self.presenter.usual_choice;
        }
        self.presenter.stop_here(context);
    }

    pub(super) fn show_in_full(&mut self, context: &Context) {
        if self.presenter.frame().step.event == Event::AskForCell {
            self.go_on(context);
        }
        if self.remark.is_none() && !self.playback().is_over() {
            self.presenter.repeat_in_full(context);
        }
    }

    pub(super) fn do_the_rest_together(&mut self, context: &Context) {
        if !self.playback().proof().protocol().about().can_batch {
            self.refuse("This protocol checks one cell at a time.");
        } else if !self.playback().is_over() {
            self.presenter.go_to_the_finale(context);
        }
    }

    /// The rule makes all the calls that are left.
    pub(super) fn hand_over(&mut self, context: &Context) {
        self.is_handed_over |= !self.playback().is_over();
        self.presenter.hurry(context);
    }
}
