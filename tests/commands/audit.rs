use crate::{zeiger, zeiger_given};

#[test]
fn the_protocol_passes_and_a_missing_shuffle_fails() {
    let run = zeiger("audit --runs 100 --seed 1 --json");
    assert!(run.code == 0 && run.json()[0]["passed"] == true);
    let run = zeiger("audit --runs 100 --seed 1 --without recycle");
    assert!(run.code == 1 && run.out.contains("FAIL") && run.out.contains("wash"), "{}", run.out);
}

#[test]
fn any_solvable_puzzle_can_be_audited() {
    assert_eq!(zeiger_given("audit - --runs 50 --seed 1", "↑.").code, 0);
    assert_eq!(zeiger_given("audit - --runs 50 --seed 1", "↘. →. ↓.\n↑. ↖. ←.").code, 0);
    let run = zeiger_given("audit -", "→2 →. ←1");
    assert!(run.code == 1 && run.errors.contains("no solution"));
    assert_eq!(zeiger("audit --timeout 0").code, 3);
}

#[test]
fn a_check_too_weak_to_find_a_leak_says_so() {
    let run = zeiger("audit --runs 1 --seed 1");
    assert!(run.code == 0 && run.out.contains("The audit is inconclusive."), "{}", run.out);
    for (runs, inconclusive) in [(1, true), (100, false)] {
        let report = &zeiger(&format!("audit --runs {runs} --seed 1 --json")).json()[0];
        assert_eq!(report["inconclusive"], inconclusive);
        assert_eq!(report["zero_knowledge_sampled"]["inconclusive"], inconclusive);
    }
}
