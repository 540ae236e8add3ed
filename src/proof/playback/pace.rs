//! Keeps track of what a viewer has seen, so that each thing is explained once and then goes
//! faster.

use std::collections::BTreeSet;

use crate::proof::table::{Caption, Event, Importance, Phase, TableStep, Topic};

/// How a viewer goes through a proof.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Each part is explained once. Calls can be left to the rule, and taken back.
    #[default]
    Guided,
    /// The viewer makes every call. Where the cards stop does not depend on what they show.
    Judging,
    /// As `Judging`, but the proof ends with the first arrow's check.
    OneArrow,
}

impl Mode {
    /// Whether a step is a stop because of what it is, whatever the steps around it are.
    pub(super) fn stops_at(self, step: &TableStep, caption: &Caption, novelty: Novelty) -> bool {
        match (self, &step.event) {
            (Self::Guided, _) => novelty.stops_at(caption.weight),
            (_, Event::Begin | Event::AskForCell | Event::Verdict(_)) => true,
            _ => caption.call().is_some(),
        }
    }
}

/// How new a step is to someone who has watched the proof from its start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Novelty {
    /// Its round is the first of its kind.
    pub is_new_topic: bool,
    /// It belongs to the first repeat of its part.
    pub is_new_part: bool,
}

impl Novelty {
    pub const ALL_NEW: Self = Self { is_new_topic: true, is_new_part: true };

    pub fn stops_at(self, weight: Importance) -> bool {
        match weight {
            Importance::Passing => false,
            Importance::Detail => self.is_new_part,
            Importance::Summary => self.is_new_part || self.is_new_topic,
            Importance::Key => true,
        }
    }

    /// Whether a caption's text would say anything new.
    pub fn explains(self, weight: Importance) -> bool {
        self.is_new_part || self.is_new_topic && weight == Importance::Key
    }
}

/// What a viewer has been shown so far.
#[derive(Clone, Debug, Default)]
pub(crate) struct AlreadyShown {
    topics: BTreeSet<&'static str>,
    parts: BTreeSet<&'static str>,
    /// The phase of the previous step, or `None` at the start of a round.
    phase: Option<Phase>,
    novelty: Novelty,
}

impl AlreadyShown {
    pub fn begin_round(&mut self) {
        self.phase = None;
    }

    pub fn see(&mut self, step: &TableStep, topic: &Topic) -> Novelty {
        let before = self.phase.replace(step.phase);
        if before.is_none() {
            self.novelty.is_new_topic = self.topics.insert(topic.kind);
        }
        if !before.is_some_and(|before| before.is_same_repeat(step.phase)) {
            self.novelty.is_new_part = self.parts.insert(step.phase.part.id);
        }
        self.novelty
    }
}
