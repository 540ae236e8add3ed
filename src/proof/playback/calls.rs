//! Brian's calls. A proof ends where he rejects, and goes on where he accepts, right or wrong.
//! Where he makes no call, the protocol's rule decides.

use super::pace::{Mode, Novelty};
use super::{Frame, Playback};
use crate::proof::table::{Caption, Event, Rejection, TableStep, Verdict};

/// A frame's place in a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position {
    pub(super) round: usize,
    pub(super) frame: usize,
}

impl Position {
    pub fn next_in_round(self) -> Self {
        Self { frame: self.frame + 1, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MadeCall {
    pub accepts: bool,
    /// Whether the rule rejects the cards that it was about.
    pub had_fault: bool,
}

impl MadeCall {
    pub fn is_right(self) -> bool {
        self.accepts != self.had_fault
    }
}

impl Frame {
    /// The frame that ends a proof just after this one.
    fn ending(&self, rejection: Option<&Rejection>) -> Self {
        let event = Event::Verdict(Verdict::new(rejection, self.step.counts));
        let caption = match rejection {
            Some(rejection) => Caption::key("Rejected", rejection.reason.clone()),
            None => Caption::key("Accepted", "The arrow has passed."),
        };
        let step = TableStep { event, moves: Vec::new(), ..self.step };
        Self {
            step,
            caption,
            novelty: Novelty::ALL_NEW,
            finding: None,
            fault: None,
            ..self.clone()
        }
    }

    /// Why the proof ends, if Brian rejects at this frame.
    fn objection(&self) -> Rejection {
        self.fault.clone().unwrap_or_else(|| Rejection {
            cell: self.step.phase.focus().unwrap_or_default(),
            stage: self.step.phase.stage(),
            reason: "Brian has stopped the proof.".into(),
        })
    }
}

impl Playback {
    pub fn position(&self) -> Position {
        Position { round: self.round, frame: self.at }
    }

    /// In the order of the proof.
    pub fn calls(&self) -> impl DoubleEndedIterator<Item = (Position, MadeCall)> {
        self.calls.iter().map(|(&position, &call)| (position, call))
    }

    /// The faulty cards for which the current verdict rejects, if it does.
    pub fn rejected_reveal(&self) -> Option<Position> {
        let is_rejected = self.frame().step.verdict().is_some_and(|verdict| !verdict.is_accepted());
        let frame = self.at.checked_sub(1).filter(|_| is_rejected)?;
        self.frames[frame].fault.as_ref().map(|_| Position { round: self.round, frame })
    }

    /// Accepts or rejects the current step. It takes effect with the next step.
    pub fn call(&mut self, accepts: bool) {
        let had_fault = self.frame().fault.is_some();
        self.calls.insert(self.position(), MadeCall { accepts, had_fault });
        self.record_round();
    }

    /// Forgets the calls from the current step on. Brian's cuts and choices stay as they were, so
    /// he can learn nothing by this.
    pub fn take_back_calls(&mut self) {
        if !self.calls.split_off(&self.position()).is_empty() {
            self.record_round();
        }
    }

    /// Whether a round could end the proof early. To be sure, it must be recorded.
    pub(super) fn has_a_rejection_in(&self, round: usize) -> bool {
        self.calls().next_back().is_some_and(|(at, call)| at.round == round && !call.accepts)
    }

    /// Cuts the recorded round short at the first rejection, or at the end of a single arrow.
    pub(super) fn apply_calls(&mut self) {
        let ending_after = |(index, frame): (usize, &Frame)| {
            let call = self.calls.get(&Position { round: self.round, frame: index });
            let is_deciding = frame.caption.call().is_some_and(|call| call.is_deciding);
            match call.map_or(frame.fault.is_none(), |call| call.accepts) {
                false => Some((index, frame.ending(Some(&frame.objection())))),
                true if is_deciding && self.mode() == Mode::OneArrow => {
                    Some((index, frame.ending(None)))
                }
                true => None,
            }
        };
        if let Some((last, ending)) = self.frames.iter().enumerate().find_map(ending_after) {
            self.frames.truncate(last + 1);
            self.frames.push(ending);
            self.history.rounds[self.round].has_stop = true;
        }
    }
}
