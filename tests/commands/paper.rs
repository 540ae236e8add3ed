//! `reduce`, `print`, and the commands that list and share.

use serde_json::json;

use crate::{zeiger, zeiger_given};

#[test]
fn figure_2_reduces_to_figure_3_and_is_solved_through_it() {
    assert_eq!(zeiger("reduce paper/fig2.cnf").out, include_str!("../fixtures/paper/fig3.txt"));
    let assignment = zeiger("reduce paper/fig2.cnf --solve --json").json()[0]["assignment"].clone();
    for clause in [["1", "2", "3"], ["2", "3", "5"], ["1", "4", "5"], ["2", "4", "5"]] {
        let values = clause.map(|variable| assignment[variable].as_bool().unwrap());
        assert!(values.contains(&true) && values.contains(&false));
    }
    let solved = zeiger("reduce paper/fig2.cnf --solve --ascii").out;
    assert!(zeiger_given("solve - --limit 99", solved).out.starts_with("-: 12 solutions"));
}

#[test]
fn a_formula_without_an_assignment_is_exit_1_and_a_bad_one_exit_2() {
    let run = zeiger("reduce paper/fano.cnf --solve --json");
    assert_eq!((run.code, run.json()[0].get("assignment")), (1, Some(&json!(null))));
    let run = zeiger_given("reduce -", "1 2 3\n1 -2 4");
    assert!(run.code == 2 && run.errors.contains("line 2"));
    let run = zeiger_given("reduce - --solve --json", "1 3 7");
    assert!(
        run.errors.contains("dropped")
            && run.json()[0]["assignment"].as_object().unwrap().keys().eq(["1", "3", "7"])
    );
}

#[test]
fn printing_replaces_nothing_unasked_and_leaves_nothing_half_done() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("sheet.pdf");
    let print = |arguments: &str| zeiger(&format!("print --out {} {arguments}", file.display()));
    assert_eq!((print("paper missing.txt").code, print("large/14x14.txt --cards").code), (2, 2));
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);

    assert_eq!(print("first-01 paper --solutions --cards --paper Letter").code, 0);
    let first = std::fs::read(&file).unwrap();
    assert!(first.starts_with(b"%PDF"));
    assert!(print("paper").errors.contains("--force") && std::fs::read(&file).unwrap() == first);
    assert!(print("paper --force").code == 0 && std::fs::read(&file).unwrap() != first);

    let run =
        zeiger_given(&format!("print - --force --out {}", file.display()), "Łódź puzzle\n→. ←.");
    assert!(run.code == 0 && run.errors.contains("Ł (U+0141)"));
}

#[test]
fn slides_handouts_and_kits_are_printed_for_either_protocol_or_refused_with_a_reason() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("class.pdf");
    let print = |arguments: &str| format!("print --force --out {} {arguments}", file.display());
    for protocol in ["paper", "quick"] {
        let run = zeiger(&print(&format!("first-01 --handout --protocol {protocol}")));
        assert!(run.code == 0 && run.out.contains("5 pages") && run.errors.is_empty());
        let run = zeiger(&print(&format!("first-01 --slides --cards --protocol {protocol}")));
        assert!(run.code == 0 && run.out.contains("on both sides") && run.errors.is_empty());
        // Nothing is hidden here, and one arrow points off the grid.
        let run =
            zeiger_given(&print(&format!("- --slides --cards --protocol {protocol}")), "→. →.");
        assert_eq!(run.code, 0, "{}", run.errors);
    }
    let run = zeiger_given(&print("- --slides"), "→2 →. ←1");
    assert!(run.code == 2 && run.errors.contains("no proof to put on slides"));
}

#[test]
fn groups_need_no_puzzle_and_their_key_can_have_a_file_of_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let [main, key] = ["groups.pdf", "key.pdf"].map(|name| folder.path().join(name));
    let print = |arguments: &str| zeiger(&format!("print --out {} {arguments}", main.display()));
    let apart = format!("--key-out {}", key.display());
    for (arguments, cause) in [
        ("--groups 0", "0 is not in 1..=60"),
        ("--groups 2 --cards", "<PUZZLE>"),
        (
            &format!("--groups 2 --key-out {}/./groups.pdf", folder.path().display()),
            "the same file",
        ),
        (
            &format!("--groups 2 --key-out {}/no/key.pdf", folder.path().display()),
            "folder does not exist",
        ),
        (&format!("first-01 --slides {apart}"), "no answers"),
    ] {
        let run = print(arguments);
        assert!(run.code == 2 && run.errors.contains(cause), "{}", run.errors);
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);

    let run = print(&format!("--groups 4 --seed 1 --paper a4 {apart}"));
    assert!(
        run.out.contains("groups.pdf: 9 pages") && run.out.contains("key.pdf: 1 page."),
        "{}",
        run.out
    );
    let first = std::fs::read(&main).unwrap();
    std::fs::remove_file(&main).unwrap();
    assert!(
        print(&format!("--groups 4 {apart}")).errors.contains("key.pdf exists") && !main.exists()
    );
    print(&format!("--groups 4 --seed 1 --paper a4 --force {apart}"));
    assert_eq!(std::fs::read(&main).unwrap(), first);
}

#[test]
fn the_paper_follows_the_locale_and_is_named() {
    let folder = tempfile::tempdir().unwrap();
    for (all, paper, flag, name) in [
        ("", "", "--force", "Letter, from your locale"),
        ("", "de_DE.UTF-8", "--force", "A4, from your locale"),
        ("es_MX", "de_DE.UTF-8", "--force", "Letter"),
        ("", "", "--paper=a4", "A4."),
    ] {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_zeiger"));
        command.envs([("LC_ALL", all), ("LC_PAPER", paper), ("LANG", "en_US.UTF-8")]);
        let file = folder.path().join(format!("{flag}.pdf"));
        let out =
            command.args(["print", "paper", flag, "--out"]).arg(file).output().unwrap().stdout;
        assert!(
            String::from_utf8(out).unwrap().contains(&format!("The paper is {name}")),
            "{name}"
        );
    }
}

#[test]
fn a_lesson_is_printed_with_its_cards_or_names_the_way_to_do_that() {
    let run = zeiger("lesson Zero-Knowledge --text");
    assert!(run.code == 0 && run.out.contains("A2  ♣  ♥  ♣") && run.out.contains("- Decoy: "));
    assert!(zeiger("lesson paper --text --ascii").out.is_ascii());
    assert!(zeiger("lesson paper").errors.contains("zeiger lesson paper --text"));
    assert!(zeiger("lesson quick").errors.contains("zero-knowledge, paper"));
}

#[test]
#[cfg(unix)]
fn even_by_force_only_a_plain_file_is_replaced() {
    use std::os::unix::fs::FileTypeExt;
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let run = zeiger(&format!("print paper --force --out {}", pipe.display()));
    assert!(run.code == 2 && run.errors.contains("not a plain file"));
    assert!(pipe.metadata().unwrap().file_type().is_fifo());
}

#[test]
fn every_level_is_listed_and_opens_by_its_id_and_by_its_code() {
    let levels = zeiger("levels --json").json();
    assert!(levels.len() > 100 && levels.iter().any(|level| level["id"] == "paper"));
    let grids = |key: &str| {
        let names: Vec<&str> = levels.iter().map(|level| level[key].as_str().unwrap()).collect();
        zeiger(&format!("solve --json {}", names.join(" ")))
            .json()
            .into_iter()
            .map(|report| report["grids"].clone())
            .collect::<Vec<_>>()
    };
    assert!(grids("id") == grids("code") && grids("id").len() == levels.len());
    assert_eq!(zeiger("share paper").out.trim(), levels.last().unwrap()["code"]);
    assert_eq!(zeiger("solve daily").code, 0);
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(zeiger(&format!("completions {shell}")).out.contains("transcript"), "{shell}");
    }
}
