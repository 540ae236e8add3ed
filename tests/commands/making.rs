//! `explain` and `generate`.

use serde_json::json;

use crate::{zeiger, zeiger_given};

#[test]
fn an_explanation_narrows_every_empty_cell_to_its_number() {
    let report = zeiger("explain paper --json").json().remove(0);
    let changes = report["steps"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|step| step["changes"].as_array().unwrap());
    let last: std::collections::BTreeMap<_, _> =
        changes.map(|c| (c["cell"].as_str().unwrap(), &c["candidates"])).collect();
    assert_eq!((last.len(), last["A1"], last["E5"]), (21, &json!([3]), &json!([2])));
    assert!(last.values().all(|candidates| candidates.as_array().unwrap().len() == 1));
    assert!(
        zeiger("explain paper")
            .out
            .contains(&format!("Grade: {}.", report["grade"].as_str().unwrap()))
    );
}

#[test]
fn a_puzzle_without_one_solution_has_no_grade_and_is_told_why() {
    for (grid, code, reason) in
        [("→. →. ←.", 0, "several solutions"), ("→2 →. ←1", 1, "no solution")]
    {
        let run = zeiger_given("explain - --json", grid);
        assert_eq!((run.code, &run.json()[0]["grade"]), (code, &json!(null)));
        assert!(run.out.contains(reason));
    }
    assert_eq!(zeiger("explain large/14x14.txt --timeout 0").code, 3);
}

#[test]
fn a_seed_gives_the_same_puzzles_on_any_number_of_threads() {
    let made = |threads: &str| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_zeiger"));
        command.args("generate --size 5x4 --grade hard --seed 3 --count 70 --json".split(' '));
        command.env("RAYON_NUM_THREADS", threads).output().unwrap().stdout
    };
    assert!(made("1") == made("5") && made("1").split(|&byte| byte == b'\n').count() == 71);
}

#[test]
fn what_is_printed_can_be_read_back_at_its_grade() {
    for style in ["", "--ascii"] {
        let printed =
            zeiger(&format!("generate --size 4x6 --grade medium --diagonals {style}")).out;
        assert_eq!(zeiger_given("explain - --json", printed).json()[0]["grade"], "medium");
    }
}

#[test]
fn saved_puzzles_replace_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let generate = || {
        zeiger(&format!(
            "generate --size 4x4 --seed 1 --count 3 --out {}/new",
            folder.path().display()
        ))
    };
    let files = generate().out;
    assert_eq!(zeiger(&format!("solve {files}")).out.matches(": 1 solution").count(), 3);
    assert_eq!(generate().code, 0);
    let first = files.lines().next().unwrap();
    std::fs::write(first, "mine").unwrap();
    assert_eq!((generate().code, std::fs::read_to_string(first).unwrap()), (2, "mine".into()));
}

#[test]
fn what_cannot_be_made_is_refused() {
    for arguments in
        ["--size 3x3 --grade hard", "--size 13x5", "--size 5", "--grade devious", "--count 0"]
    {
        let run = zeiger(&format!("generate {arguments}"));
        assert!(run.code == 2 && run.out.is_empty() && !run.errors.is_empty(), "{arguments}");
    }
}

#[test]
fn symmetry_and_long_rays_are_named_in_the_title_or_refused() {
    let run = zeiger("generate --symmetric --min-ray 2 --seed 1");
    assert!(run.out.starts_with("6×6 medium symmetric min-ray 2, seed 1\n"), "{}", run.out);
    let run = zeiger("generate --size 5x5 --min-ray 3");
    assert!(run.code == 2 && run.errors.contains("2 cells at most"), "{}", run.errors);
}

#[test]
#[cfg(unix)]
fn the_daily_puzzle_follows_the_local_date() {
    let code_in = |zone: &str| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_zeiger"));
        command.args(["share", "daily"]).env("TZ", zone).output().unwrap().stdout
    };
    // These are 26 hours apart, so they never have the same date.
    assert_ne!(code_in("EAST-14"), code_in("WEST+12"));
}

#[test]
fn any_days_puzzles_can_be_named() {
    for (name, grade) in [("daily-easy", "easy"), ("daily", "medium"), ("daily-hard", "hard")] {
        assert_eq!(zeiger(&format!("explain {name}:2027-02-28 --json")).json()[0]["grade"], grade);
    }
    let run = zeiger("solve daily:2027-02-30");
    assert!(run.code == 2 && run.errors.contains("no day of the calendar"), "{}", run.errors);
}

#[test]
fn statistics_begin_at_nothing() {
    assert!(zeiger("stats").out.starts_with("No puzzle is solved yet."));
    let statistics = &zeiger("stats --json").json()[0];
    assert_eq!([&statistics["solves"], &statistics["streak"]], [0, 0]);
}
