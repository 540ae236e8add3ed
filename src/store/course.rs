//! How far the player is in the course, and which technique to work on next.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{BuiltIn, History};
use crate::solve::Technique;

/// The player must find a technique in so many drills, without a hint or a wrong answer.
pub(crate) const DRILLS_TO_PASS: u32 = 3;

/// A single hint may have been curiosity.
const FEWEST_TELLING_HINTS: usize = 2;

/// What the settings keep of one technique. Whether its level is solved follows from the saves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Study {
    pub has_seen_example: bool,
    pub drills_found: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mastery {
    pub study: Study,
    pub is_level_solved: bool,
    /// In all games.
    pub hints: usize,
}

impl Mastery {
    /// Whether the example, the drills and the level are done.
    pub fn parts(self) -> [bool; 3] {
        let Study { has_seen_example, drills_found } = self.study;
        [has_seen_example, drills_found >= DRILLS_TO_PASS, self.is_level_solved]
    }

    pub fn is_complete(self) -> bool {
        self.parts() == [true; 3]
    }

    /// Each drill that was found alone makes up for one hint.
    fn open_hints(self) -> usize {
        self.hints.saturating_sub(self.study.drills_found as usize)
    }
}

/// Why a technique is suggested.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    TookHints(Technique),
    ComesNext(Technique),
}

impl Advice {
    pub fn technique(self) -> Technique {
        let (Self::TookHints(technique) | Self::ComesNext(technique)) = self;
        technique
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct CourseProgress(BTreeMap<Technique, Mastery>);

impl CourseProgress {
    pub fn of(studies: &BTreeMap<Technique, Study>, history: &History) -> Self {
        let hints = history.hint_counts();
        let mastery = |technique: Technique| Mastery {
            study: studies.get(&technique).copied().unwrap_or_default(),
            is_level_solved: history.is_solved(&BuiltIn::teaching(technique).level.puzzle),
            hints: hints.get(&technique).copied().unwrap_or(0),
        };
        Self(Technique::ALL.into_iter().map(|technique| (technique, mastery(technique))).collect())
    }

    pub fn mastery(&self, technique: Technique) -> Mastery {
        self.0.get(&technique).copied().unwrap_or_default()
    }

    /// The technique that took most help, or else the easiest that is not mastered. A hint counts
    /// by its technique's effort, or the many trivial hints of a solve would always win.
    pub fn advice(&self) -> Option<Advice> {
        let open_hints = |technique| self.mastery(technique).open_hints();
        let neediest = Technique::ALL
            .into_iter()
            .filter(|&technique| open_hints(technique) >= FEWEST_TELLING_HINTS)
            .rev()
            .max_by_key(|&technique| open_hints(technique) * technique.effort());
        let next = Technique::ALL.into_iter().find(|&it| !self.mastery(it).is_complete());
        neediest.map(Advice::TookHints).or(next.map(Advice::ComesNext))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Technique::{FullRay, ShortRay, StepUp};

    #[test]
    fn hints_lead_to_their_technique_until_drills_make_up_for_them() {
        let mastery = |hints, drills_found| Mastery {
            study: Study { has_seen_example: true, drills_found },
            is_level_solved: true,
            hints,
        };
        let advice = |list: &[_]| CourseProgress(list.iter().copied().collect()).advice().unwrap();
        assert_eq!(advice(&[]), Advice::ComesNext(ShortRay));
        assert_eq!(advice(&[(ShortRay, mastery(1, 3))]), Advice::ComesNext(FullRay));
        let many_trivial = (FullRay, mastery(12, 0));
        assert_eq!(advice(&[many_trivial, (StepUp, mastery(3, 0))]), Advice::TookHints(StepUp));
        assert_eq!(advice(&[many_trivial, (StepUp, mastery(3, 2))]), Advice::TookHints(FullRay));
    }
}
