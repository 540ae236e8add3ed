use serde_json::{Map, Value, json};

use crate::{zeiger, zeiger_given};

#[test]
fn the_transcript_ends_with_the_tables_own_counts() {
    for (puzzle, shuffles, washes, cards) in
        [("paper", 304, 25, 310), ("paper/fig3.txt", 1462, 70, 1620)]
    {
        let run = zeiger(&format!("prove {puzzle} --transcript"));
        let lines = run.json();
        let verdict = json!({"event": "verdict", "accepted": true, "shuffles": shuffles, "washes": washes, "cards": cards});
        assert_eq!((run.code, lines.last()), (0, Some(&verdict)));
        assert_eq!(
            lines.iter().filter(|line| line["event"] == "shuffle").count(),
            shuffles + washes
        );
        assert!(!run.out.contains("before"));
    }
}

#[test]
fn the_xray_shows_the_matrix_that_is_shuffled() {
    let lines = zeiger("prove --transcript --xray").json();
    let first = lines.iter().find(|line| line["event"] == "shuffle").unwrap();
    let zero = ["HC", "CH", "CH", "CH", "CH"];
    assert_eq!(first["before"], json!([["CH", "CH", "HC", "CH", "CH"], zero, zero]));
    assert_eq!(first["after"].as_array().unwrap().len(), 3);
}

#[test]
fn only_a_seed_repeats_a_proof() {
    let twice = |arguments| zeiger(arguments).out == zeiger(arguments).out;
    assert!(twice("prove --transcript --seed 4") && !twice("prove --transcript"));
}

#[test]
fn a_wrong_answer_is_laid_and_rejected() {
    let wrong = include_str!("../fixtures/paper/fig1.solution.txt").replacen('3', "2", 1);
    let run = zeiger_given("prove --transcript --answer -", wrong);
    let verdict = run.json().pop().unwrap();
    assert_eq!(
        (run.code, &verdict["cell"], &verdict["stage"]),
        (1, &json!("A1"), &json!("compare"))
    );
}

#[test]
fn an_answer_may_be_bare_numbers() {
    let numbers = "3 3 2 2 3\n3,2,1,3,3\n\n1 1 1 1 1\n2 3 1 3 2\n2 3 2 2 2\n";
    assert_eq!(zeiger_given("prove --transcript --answer -", numbers).code, 0);
    assert!(
        zeiger_given("prove --transcript --answer -", &numbers[2..])
            .errors
            .contains("line 1: this row has 4")
    );
}

#[test]
fn an_answer_that_does_not_fit_is_bad_input() {
    for (answer, cause) in
        [("paper/fig3.solution.txt", "is 7×10"), ("paper/fig1.txt", "A1 has no number")]
    {
        let run = zeiger(&format!("prove --transcript --answer {answer}"));
        assert!(run.code == 2 && run.errors.contains(cause), "{}", run.errors);
    }
}

#[test]
fn each_prover_gets_her_verdict() {
    for (prover, stage) in [
        ("wrong-number", json!("compare")),
        ("forged-cards", json!("copy")),
        ("changed-clue", json!("setup")),
        ("simulator", json!(null)),
    ] {
        let run = zeiger(&format!("prove --transcript --prover {prover}"));
        assert_eq!(
            (run.code, &run.json().pop().unwrap()["stage"]),
            (i32::from(!stage.is_null()), &stage)
        );
    }
    assert_eq!(zeiger_given("prove - --transcript --prover changed-clue", "→. ←.").code, 2);
}

#[test]
fn the_rule_judges_an_unknown_agnes_and_the_verdict_says_what_she_was() {
    let mut kinds = std::collections::BTreeSet::new();
    for seed in 0..40 {
        let command = format!("prove first-01 --prover unknown --seed {seed}");
        let run = zeiger(&format!("{command} --transcript"));
        let kind = run.json().pop().unwrap()["prover"].as_str().unwrap().to_string();
        assert_eq!(run.code, i32::from(kind != "honest"));
        assert_eq!(zeiger(&command).out.contains("played fair"), kind == "honest");
        kinds.insert(kind);
    }
    assert_eq!(Vec::from_iter(kinds), ["changed-clue", "forged-cards", "honest", "wrong-number"]);
    assert!(zeiger("prove first-01 --transcript").json().pop().unwrap().get("prover").is_none());
}

#[test]
fn without_a_terminal_the_proof_is_told_in_words() {
    let run = zeiger("prove --ascii");
    assert!(run.code == 0 && run.out.is_ascii() && run.out.contains("Shift the columns."));
    assert!(run.out.trim_end().ends_with("after 304 shuffles with 310 cards."));
    assert_eq!(zeiger("prove large/14x14.txt --timeout 0").code, 3);
}

/// Scripts may have stored these. Later versions can add fields to a line, and nothing else.
#[test]
fn a_seed_gives_the_transcript_that_it_gave_in_the_first_release() {
    for (name, arguments) in [
        ("honest", "first-01 --xray"),
        ("wrong-number", "first-01 --xray --prover wrong-number"),
        ("forged-cards", "first-01 --xray --prover forged-cards"),
        ("changed-clue", "first-01 --xray --prover changed-clue"),
        ("simulator", "first-01 --prover simulator"),
        ("zeros", "- --xray"),
    ] {
        let path =
            format!("{}/tests/fixtures/transcripts/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
        let released = std::fs::read_to_string(path).unwrap();
        let command = format!("prove {arguments} --transcript --seed 1");
        let lines = zeiger_given(&command, "↘. →. ↑.\n↑. ↖. ←.").json();
        assert_eq!(lines.len(), released.lines().count(), "{name}");
        for (line, released) in lines.iter().zip(released.lines()) {
            let fields: Map<String, Value> = serde_json::from_str(released).unwrap();
            assert!(fields.iter().all(|(key, value)| &line[key] == value), "{line}\n{released}");
        }
    }
}

#[test]
fn one_seed_is_one_proof_whether_it_is_told_or_transcribed() {
    // On this puzzle the best first example is also the first cell, so the order is the same.
    let lines = zeiger("prove paper --transcript --seed 3").json();
    let is_judged = |line: &&Value| line["event"] == "reveal" && line["stage"] != "recycle";
    let rows = lines.iter().filter(is_judged).flat_map(|line| line["rows"].as_array().unwrap());
    let row_in_words = |row: &Value| {
        let piles = row.as_array().unwrap().iter().map(|pile| pile.as_str().unwrap());
        piles.collect::<Vec<_>>().join(" ")
    };
    let told = zeiger("prove paper --narrate --ascii --seed 3").out;
    let told_rows = told.lines().filter(|line| line.starts_with("    ") && !line.contains("setup"));
    assert!(told_rows.map(|line| &line[18..]).eq(rows.map(row_in_words)));

    let mut in_envelopes =
        lines.iter().filter(|line| line["event"] == "shuffle" && line["kind"] != "wash");
    assert!(in_envelopes.all(|line| line["cut"] == 0));
}
