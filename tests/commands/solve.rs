use serde_json::json;

use crate::{zeiger, zeiger_given};

#[test]
fn the_papers_puzzle_has_its_one_solution() {
    let grid =
        [[3, 3, 2, 2, 3], [3, 2, 1, 3, 3], [1, 1, 1, 1, 1], [2, 3, 1, 3, 2], [2, 3, 2, 2, 2]];
    let run = zeiger("solve paper --json");
    assert_eq!(
        run.json(),
        [json!({"puzzle": "paper", "solutions": 1, "complete": true, "grids": [grid]})]
    );
    assert_eq!(run.code, 0);
    assert!(zeiger("solve paper --ascii").out.starts_with("paper: 1 solution\nv3 v3 v2 <2 v3\n"));
}

#[test]
fn counting_stops_at_the_limit() {
    let counted = |arguments| {
        let report = &zeiger(arguments).json()[0];
        (report["solutions"].as_u64().unwrap(), report["complete"] == true)
    };
    assert_eq!(counted("solve paper/fig3.txt --json"), (2, false));
    assert_eq!(counted("solve paper/fig3.txt --json --limit 99"), (12, true));
}

#[test]
fn each_puzzle_gets_its_answer_and_the_highest_code_counts() {
    let run = zeiger_given("solve - paper", "→. →3 ←.");
    assert!(
        run.out.starts_with("-: no solution: B1 holds 3") && run.out.contains("paper: 1 solution")
    );
    assert_eq!(run.code, 1);
    let run = zeiger("solve typed/refused/short-row.txt missing.txt paper");
    assert!(run.errors.contains("short-row.txt: line 3") && run.errors.contains("missing.txt"));
    assert!(run.code == 2 && run.out.contains("paper: 1 solution"));
}

#[test]
fn a_link_to_the_page_names_its_puzzle() {
    let run = zeiger("solve --json paper https://example.org/zeiger/#play=paper");
    assert_eq!((run.code, &run.json()[0]["grids"]), (0, &run.json()[1]["grids"]));
    let run = zeiger("solve https://example.org/#play=large/8x8.txt");
    assert!(run.code == 2 && run.errors.contains("there is no puzzle called"));
}

#[test]
fn a_timeout_is_exit_3_and_never_no_solution() {
    let run = zeiger("solve large/14x14.txt --timeout 0 --json");
    assert_eq!((run.code, &run.json()[0]["complete"]), (3, &json!(false)));
    assert_eq!(zeiger("solve paper --timeout 1e400").code, 2);
    assert_eq!(zeiger("solve paper --timeout 1e18").code, 0);
}
