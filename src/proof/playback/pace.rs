//! Keeps track of what a viewer has seen, so that each thing is explained once and then goes
//! faster.

use std::collections::BTreeSet;

use crate::proof::table::{Importance, Phase, TableStep, Topic};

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
