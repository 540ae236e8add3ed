//! `zeiger export` and `zeiger import`.

use std::path::Path;
use std::process::Command;

use crate::{zeiger, zeiger_given};

/// What the command prints, with `folder` as its working folder and `home` in that.
fn printed(folder: &Path, home: &str, arguments: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_zeiger"));
    let output =
        command.current_dir(folder).env("ZEIGER_HOME", home).args(arguments).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[test]
fn progress_goes_from_one_data_folder_to_another() {
    let folder = tempfile::tempdir().unwrap();
    let run = |home, arguments: &[&str]| printed(folder.path(), home, arguments);
    let fixture = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/stored/progress-v1.txt");
    let added = run("one", &["import", fixture]);
    assert!(added.starts_with("Added 1 game, 2 solves, 1 level"), "{added}");

    let export = ["export", "--out", "moved.txt"];
    assert!(run("one", &export).starts_with("Wrote moved.txt. It has 1 game, 2 solves"));
    assert!(run("one", &export).contains("add --force"));
    assert!(run("one", &["export", "--out", "-"]).starts_with("zeiger-progress 1 "));
    assert_eq!(run("two", &["import", "moved.txt"]), added);
    assert!(run("two", &["import", "moved.txt"]).starts_with("Nothing was new"));
    assert_eq!(run("two", &["stats", "--json"]), run("one", &["stats", "--json"]));
}

#[test]
fn a_file_that_is_no_whole_export_is_bad_input() {
    let cut_short = &include_bytes!("../fixtures/stored/progress-v1.txt")[..500];
    for (run, cause) in [
        (zeiger("import paper/fig1.txt"), "not a file that Zeiger has exported"),
        (zeiger("import missing.txt"), "no such file"),
        (zeiger_given("import -", cut_short), "damaged or cut short"),
    ] {
        assert!(run.code == 2 && run.errors.contains(cause), "{}", run.errors);
    }
}
