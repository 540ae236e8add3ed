use super::*;
use crate::puzzle::samples;

fn audit(without: Option<Stage>, dice: fn(u64) -> Box<dyn Chance>) -> Report {
    let (puzzle, solution) = samples::figure_1();
    Audit { runs: 150, without, dice, ..Audit::new(&puzzle, &solution, 1) }.run()
}

#[test]
fn the_protocol_passes() {
    let report = audit(None, fair);
    assert!(report.passed, "{report:?}");
    assert_eq!((report.soundness.changed_numbers, report.soundness.forgeries), (25 * 4, 25 * 6));
}

#[test]
fn both_measures_find_each_missing_shuffle_and_blame_only_it() {
    for stage in Stage::OF_A_CELL {
        let report = audit(Some(stage), fair);
        assert!(
            !report.passed && report.completeness.passed && report.soundness.passed,
            "{stage:?}"
        );
        assert_eq!(report.zero_knowledge_exact.leaks, [stage]);
        assert_eq!(report.zero_knowledge_sampled.leaks, [stage]);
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
fn a_biased_shuffle_is_found() {
    let report = audit(None, |seed| Box::new(Lazy(fair(seed))));
    assert!(!report.passed && report.completeness.passed && !report.zero_knowledge_sampled.passed);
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
    let report = audit(None, |seed| Box::new(Stuck(fair(seed).below(60))));
    assert!(report.zero_knowledge_sampled.leaks.contains(&Stage::Copy));
}
