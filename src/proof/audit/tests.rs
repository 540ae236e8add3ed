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
    for &protocol in Protocol::ALL {
        let report = audit(protocol, 150, None, fair);
        assert_eq!(report.standing(), Standing::Passed, "{report:?}");
        assert_eq!(report.soundness.changed_numbers, 25 * 4);
    }
    assert_eq!(audit(Protocol::PAPER, 1, None, fair).soundness.forgeries, 25 * 6);
    assert!(audit(Protocol::QUICK, 1, None, fair).soundness.sleights > 2 * 23);
}

#[test]
fn too_few_runs_are_inconclusive() {
    let report = audit(Protocol::PAPER, 1, None, fair);
    assert!(report.passed && report.standing() == Standing::Inconclusive);
    assert_eq!(audit(Protocol::PAPER, 1, Some("sum"), fair).standing(), Standing::Failed);
}

#[test]
fn both_measures_find_each_missing_precaution_and_blame_only_its_stage() {
    for &protocol in Protocol::ALL {
        for omission in protocol.about().omissions {
            let report = audit(protocol, 150, Some(omission.id), fair);
            assert!(!report.passed && report.completeness.passed, "{omission:?}");
            // The decoys are also what ties an arrow's number to its count.
            assert_eq!(report.soundness.passed, omission.id != "decoys");
            let stage =
                if matches!(omission.id, "decoys" | "hand") { "count" } else { omission.id };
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
    for &protocol in Protocol::ALL {
        let report = audit(protocol, 600, None, |seed| Box::new(Lazy(fair(seed))));
        assert!(
            report.completeness.passed && !report.zero_knowledge_sampled.passed,
            "{protocol:?}"
        );
    }
}

/// Each choice is uniform, but they are all the same one.
struct Stuck(usize);

impl Chance for Stuck {
    fn below(&mut self, bound: usize) -> usize {
        self.0 % bound
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(Self(self.0))
    }
}

#[test]
fn a_shuffle_that_repeats_another_is_found() {
    let report = audit(Protocol::PAPER, 150, None, |seed| Box::new(Stuck(fair(seed).below(60))));
    assert!(ids(&report.zero_knowledge_sampled.leaks).contains(&"copy"));
}

#[test]
fn an_audit_that_is_called_off_tries_nothing_more() {
    let (puzzle, solution) = samples::figure_1();
    for &protocol in Protocol::ALL {
        let usual = Audit::new(protocol, &puzzle, &solution, 1);
        let audit = Audit { proceed: &|| false, ..usual };
        assert_eq!(exact::compare(&audit).outcomes, 0);
        assert_eq!(sampled::compare(&audit).0.accepted, 0);
        assert_eq!(soundness::test(&audit).rejected, 0);
    }
}
