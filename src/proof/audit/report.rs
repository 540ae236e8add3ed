//! What an audit has found, for programs and in words.

use std::collections::BTreeSet;

use serde::Serialize;

use super::exact::Exact;
use super::sampled::{Completeness, Sampled};
use super::soundness::Soundness;
use crate::proof::table::Stage;
use crate::puzzle::words::{all_of, count, thousands};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Report {
    /// No check has failed.
    pub passed: bool,
    /// No check has failed, but one had too few runs to be sure of finding a leak.
    inconclusive: bool,
    pub(super) completeness: Completeness,
    pub(super) soundness: Soundness,
    pub(super) zero_knowledge_exact: Exact,
    pub(super) zero_knowledge_sampled: Sampled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Passed,
    Inconclusive,
    Failed,
}

impl Standing {
    fn of(passed: bool, inconclusive: bool) -> Self {
        match (passed, inconclusive) {
            (false, _) => Self::Failed,
            (true, true) => Self::Inconclusive,
            (true, false) => Self::Passed,
        }
    }

    /// The word that is shown before a check's name.
    pub fn word(self) -> &'static str {
        match self {
            Self::Passed => "pass",
            Self::Inconclusive => "inconclusive",
            Self::Failed => "FAIL",
        }
    }

    pub fn of_the_audit(self) -> &'static str {
        match self {
            Self::Passed => "The audit passed",
            Self::Inconclusive => "The audit is inconclusive",
            Self::Failed => "The audit failed",
        }
    }
}

pub(crate) struct Check {
    pub name: &'static str,
    pub standing: Standing,
    pub finding: String,
}

fn leaks(stages: &BTreeSet<&Stage>) -> String {
    if stages.is_empty() {
        return String::new();
    }
    format!(" Leak in: {}.", all_of(stages.iter().map(|stage| stage.name)))
}

impl Report {
    pub(super) fn new(
        completeness: Completeness,
        soundness: Soundness,
        exact: Exact,
        sampled: Sampled,
    ) -> Self {
        let passed = completeness.passed && soundness.passed && exact.passed && sampled.passed;
        Self {
            passed,
            inconclusive: passed && sampled.inconclusive,
            completeness,
            soundness,
            zero_knowledge_exact: exact,
            zero_knowledge_sampled: sampled,
        }
    }

    pub fn standing(&self) -> Standing {
        Standing::of(self.passed, self.inconclusive)
    }

    pub fn checks(&self) -> [Check; 4] {
        [self.completeness(), self.soundness(), self.exact(), self.sampled()]
    }

    fn completeness(&self) -> Check {
        let Completeness { passed, runs, accepted } = self.completeness;
        let finding = format!(
            "{} of {} were accepted, with Brian's cuts and his order of cells left to chance.",
            thousands(accepted),
            count(runs, "honest proof")
        );
        Check { name: "Completeness", standing: Standing::of(passed, false), finding }
    }

    fn soundness(&self) -> Check {
        let Soundness { passed, changed_numbers, forgeries, sleights, rejected } = self.soundness;
        let kinds = [
            ("every change of one number", changed_numbers),
            ("every forgery of one cell", forgeries),
            ("false plays from Agnes's hand", sleights),
        ];
        let tried = kinds.into_iter().filter(|&(_, lies)| lies > 0);
        let finding = format!(
            "{} of {} were rejected at the right stage: {}.",
            thousands(rejected),
            count(changed_numbers + forgeries + sleights, "lie"),
            all_of(tried.map(|(kind, lies)| format!("{kind} ({})", thousands(lies))))
        );
        Check { name: "Soundness", standing: Standing::of(passed, false), finding }
    }

    fn exact(&self) -> Check {
        let exact = &self.zero_knowledge_exact;
        let finding = format!(
            "For {} of {} small inputs, over {} shuffle outcomes, the reveals fall exactly as the \
             simulator's do.{}",
            exact.inputs - exact.leaking_inputs,
            exact.inputs,
            thousands(exact.outcomes),
            leaks(&exact.leaks)
        );
        let standing = Standing::of(exact.passed, false);
        Check { name: "Zero knowledge, exact", standing, finding }
    }

    fn sampled(&self) -> Check {
        let sampled = &self.zero_knowledge_sampled;
        let proofs = count(self.completeness.runs, "proof");
        let gap = 100.0 * sampled.threshold;
        let finding = if sampled.tests == 0 {
            "This proof hides nothing, and so has no reveals to compare.".into()
        } else if sampled.inconclusive {
            format!(
                "With {proofs} on each side, only a gap of over {gap:.0} points would count as a \
                 difference, and a missing shuffle can make one of just 50. Give it more runs."
            )
        } else {
            format!(
                "{} of {} frequencies differ from the simulator's in {proofs} each. A gap of \
                 {gap:.1} points in one reveal counts as a difference. The chance of any false \
                 alarm among them all is below {}%.{}",
                thousands(sampled.differences),
                thousands(sampled.tests),
                100.0 * sampled.false_alarm_rate,
                leaks(&sampled.leaks)
            )
        };
        let standing = Standing::of(sampled.passed, sampled.inconclusive);
        Check { name: "Zero knowledge, sampled", standing, finding }
    }
}
