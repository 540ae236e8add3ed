//! What the player has to do for the proof to go on.

use super::Prove;
use crate::proof::Mode;
use crate::proof::table::{Choice, Event, Seat};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Task {
    Watch,
    /// Choose the protocol and the seat.
    SetUp,
    ChooseCell,
    Cut {
        envelopes: usize,
    },
    /// Turn cards over, or have Agnes open the envelopes.
    TurnOver,
    Call,
    Leave,
}

impl Prove {
    /// Whether the player must make every call, and cannot take one back.
    pub(super) fn is_judging(&self) -> bool {
        self.playback().mode() != Mode::Guided
    }

    /// Whether the step on show has cards that Brian can accept or reject.
    pub(super) fn is_at_a_call(&self) -> bool {
        let is_a_fault = self.playback().shows_a_fault();
        self.seat == Seat::Brian && (self.presenter.frame().caption.call().is_some() || is_a_fault)
    }

    /// For the step on show, once any run has ended.
    pub(super) fn task(&self) -> Task {
        let playback = self.playback();
        let shows_cards_next =
            playback.rows_turned_next().is_some() || playback.deciding_call_ahead().is_some();
        match playback.frame().step.event {
            Event::Verdict(_) => Task::Leave,
            _ if self.presenter.is_running() || self.seat != Seat::Brian => Task::Watch,
            _ if self.is_at_a_call() => Task::Call,
            _ if playback.is_in_the_past() => Task::Watch,
            Event::Begin if self.offer.is_some() => Task::SetUp,
            Event::AskForCell if self.presenter.usual_choice != Choice::Together => {
                Task::ChooseCell
            }
            Event::Shuffle { envelopes, .. } => Task::Cut { envelopes },
            Event::Deal { .. } | Event::SkipShuffle if shows_cards_next => Task::TurnOver,
            _ => Task::Watch,
        }
    }

    /// Whether leaving now would throw away something that the player has done.
    pub(super) fn is_under_way(&self) -> bool {
        !matches!(self.task(), Task::SetUp | Task::Leave)
            && (self.presenter.frame().step.event != Event::Begin
                || self.playback().is_in_the_past())
    }
}
