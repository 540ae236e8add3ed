//! The real binary, as scripts use it.

mod audit;
mod making;
mod paper;
mod prove;
mod quick;
mod solve;
mod transfer;

use std::io::Write;
use std::process::{Command, Output};

use serde_json::Value;

/// What a run of the binary gave.
struct Run {
    code: i32,
    out: String,
    errors: String,
}

impl Run {
    fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Arguments are split at spaces. Relative paths start in the fixtures.
fn zeiger_given(arguments: &str, input: impl Into<Vec<u8>>) -> Run {
    let home = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_zeiger"));
    command
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures"))
        .env("ZEIGER_HOME", home.path());
    let (stdin, mut pipe) = std::io::pipe().unwrap();
    let input = input.into();
    // A command may well end without reading all of its input.
    std::thread::spawn(move || pipe.write_all(&input).ok());
    let Output { status, stdout, stderr } =
        command.args(arguments.split_whitespace()).stdin(stdin).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: status.code().unwrap(), out: text(stdout), errors: text(stderr) }
}

fn zeiger(arguments: &str) -> Run {
    zeiger_given(arguments, "")
}

#[test]
fn without_a_terminal_the_game_names_the_alternative() {
    for (arguments, alternative) in [("", "zeiger --help"), ("play paper", "zeiger solve")] {
        let run = zeiger(arguments);
        assert!(run.code == 2 && run.errors.contains(alternative), "{}", run.errors);
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_zeiger"));
    let output = command.args(["prove", "--transcript"]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
#[cfg(unix)]
fn trouble_with_a_file_is_told_in_the_systems_words() {
    for (arguments, ending) in [
        ("reduce missing.cnf", "missing.cnf: cannot be read: no such file or directory\n"),
        ("solve large", "large: cannot be read: is a directory\n"),
        ("print paper --out paper/fig1.txt/a.pdf", "a.pdf: not a directory\n"),
        ("generate --out paper/fig1.txt/class --seed 1", "medium-1.toml: not a directory\n"),
    ] {
        let run = zeiger(arguments);
        assert!(run.code == 2 && run.errors.ends_with(ending), "{}", run.errors);
    }
}

#[test]
fn ascii_holds_for_errors_and_titles_too() {
    for command in ["play", "solve", "explain", "prove", "audit", "share", "edit"] {
        let run = zeiger(&format!("--ascii {command} typed/refused/typo-in-first-row.txt"));
        assert!(run.errors.is_ascii() && run.errors.contains("such as v. or >2"), "{}", run.errors);
    }
    assert!(zeiger("--ascii generate --size 2x2").errors.contains("2x2"));
    for title in ["Rätsel", "Ra\u{308}tsel"] {
        let run = zeiger_given("--ascii explain -", format!("{title}\n→1 ←1"));
        assert!(run.out.starts_with("Ratsel\n"), "{}", run.out);
    }
}

#[test]
fn the_manual_page_has_every_command_with_its_flags() {
    let page = zeiger("man").out;
    assert!(page.contains(".TH zeiger 1") && page.contains(r"\-\-min\-ray"));
    let help = zeiger("--help").out;
    let commands =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let names = commands
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    for name in names.filter(|&name| name != "help") {
        assert!(page.contains(&format!(".SS zeiger {name}\n")), "{name}");
    }
}
