//! The audit, run on every protocol.

use super::trials::fair;
use super::*;
use crate::proof::Protocol;
use crate::proof::table::{Chance, Stage};
use crate::puzzle::samples;

fn audit(
    protocol: Protocol,
    runs: usize,
    without: Option<&'static str>,
    dice: fn(u64) -> Box<dyn Chance>,
) -> Report {
    let (puzzle, solution) = samples::figure_1();
    Audit { runs, without, dice, ..Audit::new(protocol, &puzzle, &solution, 1) }.run()
}

fn ids(stages: &std::collections::BTreeSet<&Stage>) -> Vec<&'static str> {
    stages.iter().map(|stage| stage.id).collect()
}

#[test]
fn every_protocol_passes() {
    for protocol in Protocol::all_with_toy() {
        let report = audit(protocol, 150, None, fair);
        assert_eq!(report.standing(), Standing::Passed, "{report:?}");
        assert_eq!(report.soundness.changed_numbers, 25 * 4);
    }
}

#[test]
fn too_few_runs_are_inconclusive_unless_the_exact_check_fails() {
    for protocol in Protocol::all_with_toy() {
        let report = audit(protocol, 1, None, fair);
        assert!(report.passed && report.standing() == Standing::Inconclusive);
        for omission in protocol.about().omissions.iter().take(1) {
            assert_eq!(audit(protocol, 1, Some(omission.id), fair).standing(), Standing::Failed);
        }
    }
}

#[test]
fn both_measures_find_each_missing_precaution_and_blame_only_its_stage() {
    for protocol in Protocol::all_with_toy() {
        for omission in protocol.about().omissions {
            let report = audit(protocol, 150, Some(omission.id), fair);
            assert!(!report.passed && report.completeness.passed, "{omission:?}");
            let stage = omission.leaks_in.id;
            let is_a_shuffle = omission.id == stage;
            assert!(report.soundness.passed || !is_a_shuffle, "soundness needs no shuffle");
            assert_eq!(ids(&report.zero_knowledge_exact.leaks), [stage]);
            assert_eq!(ids(&report.zero_knowledge_sampled.leaks), [stage]);
        }
    }
}

/// One time in four, it does not shuffle.
struct Lazy(Box<dyn Chance>);

impl Chance for Lazy {
    fn below(&mut self, bound: usize) -> usize {
        if self.0.below(4) == 0 { 0 } else { self.0.below(bound) }
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(Self(self.0.fork()))
    }
}

#[test]
fn a_biased_shuffle_is_found_even_under_brians_cuts() {
    for protocol in Protocol::all_with_toy() {
        let report = audit(protocol, 600, None, |seed| Box::new(Lazy(fair(seed))));
        assert!(
            report.completeness.passed && !report.zero_knowledge_sampled.passed,
            "{protocol:?}"
        );
    }
}

#[test]
fn an_audit_that_is_called_off_tries_nothing_more() {
    let (puzzle, solution) = samples::figure_1();
    for protocol in Protocol::all_with_toy() {
        let usual = Audit::new(protocol, &puzzle, &solution, 1);
        let audit = Audit { proceed: &|| false, ..usual };
        assert_eq!(exact::compare(&audit).outcomes, 0);
        assert_eq!(sampled::compare(&audit).0.accepted, 0);
        assert_eq!(soundness::test(&audit).rejected, 0);
    }
}
