//! `--protocol quick`.

use serde_json::{Value, json};

use crate::{zeiger, zeiger_given};

fn lines_of<'a>(lines: &'a [Value], event: &'a str) -> impl Iterator<Item = &'a Value> {
    lines.iter().filter(move |line| line["event"] == event)
}

#[test]
fn the_transcript_has_a_cut_for_each_secret_and_a_reveal_for_each_arrow() {
    for (flag, shuffles) in [("", 42), ("--together", 2)] {
        let run = zeiger(&format!("prove --protocol quick --transcript {flag}"));
        let lines = run.json();
        let verdict = json!({"event": "verdict", "accepted": true, "shuffles": shuffles, "washes": 1, "cards": 485});
        assert_eq!((run.code, lines.last()), (0, Some(&verdict)));
        assert_eq!(lines_of(&lines, "cut").count(), 19);
        assert_eq!(lines_of(&lines, "reveal").count(), 23);
        assert_eq!(lines_of(&lines, "shuffle").count(), shuffles + 1);
        let first = lines_of(&lines, "reveal").next().unwrap();
        let hearts = first["envelopes"].as_array().unwrap().iter().filter(|&shown| shown == "H");
        assert_eq!((&first["cell"], hearts.count()), (&json!("A1"), 4));
        assert!(!run.out.contains("before"));
    }
}

#[test]
fn the_xray_shows_each_cells_envelopes() {
    let lines = zeiger("prove first-01 --protocol quick --together --transcript --xray").json();
    let first = lines_of(&lines, "shuffle").next().unwrap();
    assert_eq!(first["cells"], json!(["B1", "A2", "C2", "C3"]));
    assert_eq!(first["before"]["B1"], json!(["HH", "CC"]));
    assert_eq!(first["after"].as_object().unwrap().len(), 4);
}

#[test]
fn each_prover_gets_her_verdict_or_a_reason() {
    for (prover, stage) in [("wrong-number", json!("count")), ("simulator", json!(null))] {
        let run = zeiger(&format!("prove --protocol quick --transcript --prover {prover}"));
        assert_eq!(
            (run.code, &run.json().pop().unwrap()["stage"]),
            (i32::from(!stage.is_null()), &stage)
        );
    }
    let wrong_clue = include_str!("../fixtures/paper/fig1.solution.txt").replacen("←2", "←3", 1);
    let run = zeiger_given("prove --protocol quick --transcript --answer -", wrong_clue);
    assert_eq!((run.code, &run.json()[0]["stage"]), (1, &json!("setup")));

    for (arguments, reason) in [
        ("prove --protocol quick --prover forged-cards", "nothing to forge"),
        ("prove --protocol quick --prover changed-clue", "no cards on a clue"),
        ("prove --together", "cannot shuffle cells together"),
        ("prove --protocol slow", "paper, quick"),
        ("audit --protocol quick --without copy", "It has commit, count"),
        ("audit --without commit", "the paper protocol has no commit"),
    ] {
        let run = zeiger(arguments);
        assert!(
            run.code == 2 && run.out.is_empty() && run.errors.contains(reason),
            "{}",
            run.errors
        );
    }
}

#[test]
fn one_seed_is_one_proof_whether_it_is_told_or_transcribed() {
    // One by one, the narration would choose its own order of arrows.
    let lines = zeiger("prove --protocol quick --together --transcript --seed 3").json();
    let told = zeiger("prove --protocol quick --together --ascii --seed 3").out;
    for line in lines_of(&lines, "reveal") {
        let envelopes = line["envelopes"].as_array().unwrap().iter();
        let shown: Vec<&str> = envelopes.map(|shown| shown.as_str().unwrap()).collect();
        assert!(told.contains(&format!(
            "{:5}count    {}\n",
            line["cell"].as_str().unwrap(),
            shown.join(" ")
        )));
    }
    let one_by_one = zeiger("prove --protocol quick --ascii").out;
    assert!(one_by_one.is_ascii() && one_by_one.contains("A staircase of decoys."));
}

#[test]
fn the_audit_passes_and_finds_each_missing_scramble() {
    assert_eq!(zeiger("audit --protocol quick --runs 100 --seed 1").code, 0);
    assert_eq!(zeiger_given("audit - --protocol quick --runs 100", "↑.").code, 0);
    for stage in ["commit", "count"] {
        let run =
            zeiger(&format!("audit --protocol quick --runs 100 --seed 1 --json --without {stage}"));
        assert_eq!(
            (run.code, &run.json()[0]["zero_knowledge_sampled"]["leaks"]),
            (1, &json!([stage]))
        );
    }
}
