//! The x-ray, and when the player may have it.

use super::Prove;
use super::keys::Action;
use crate::tui::screen::{Context, Go, Screen};

/// What the player would lose by seeing Agnes's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spoils {
    Nothing,
    /// A puzzle that they might want to solve. The x-ray asks first, except on the last screen.
    APuzzle,
    /// The puzzle that they are solving now. The x-ray always asks first.
    TheGame,
}

impl Prove {
    pub(super) fn toggle_xray(&mut self, context: &Context) -> Go {
        let is_on = self.has_xray();
        let asks_first = match self.spoils {
            Spoils::Nothing => false,
            Spoils::APuzzle => self.debrief().is_none(),
            Spoils::TheGame => true,
        };
        if self.playback().proof().hand().is_none() {
            return Go::Notify(
                "There is nothing to see through: the simulator has no cards.".into(),
            );
        } else if self.is_judging() && !self.playback().is_over() {
            self.refuse("The x-ray waits for your verdict.");
        } else if !is_on && asks_first {
            let question = "The x-ray shows Agnes's numbers, which will spoil this puzzle for you: solving it will then set no record. Turn it on?";
            return Self::ask(question, Action::SpoilWithXRay);
        } else if self.debrief().is_some() {
            self.show_the_moment(!is_on, context);
        } else {
            self.presenter.playback.set_xray(!is_on);
        }
        Go::Stay
    }

    pub(super) fn spoil_with_xray(&mut self, context: &mut Context) -> Go {
        self.note_answer_seen(context);
        self.spoils = Spoils::Nothing;
        self.toggle_xray(context)
    }

    /// A later solve of this puzzle is a replay. This is for the x-ray that `--xray` turns on too.
    pub(super) fn note_answer_seen(&mut self, context: &mut Context) {
        if self.spoils != Spoils::Nothing && !std::mem::replace(&mut self.is_answer_noted, true) {
            context.store.note_xray(self.playback().puzzle());
        }
    }

    pub(super) fn has_xray(&self) -> bool {
        self.debrief().map_or(self.playback().xray().is_some(), |debrief| debrief.has_xray)
    }
}
