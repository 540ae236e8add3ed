//! Export and import.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use zeiger::{Grade, Puzzle};

use crate::making::make;
use crate::{binary, milliseconds, report, time};

const GAMES: u64 = 10_000;

/// A finished game, in which every open cell had notes before it got its number.
fn solved_game(puzzle: &Puzzle, milliseconds: u64) -> Value {
    let solutions = zeiger::solve(puzzle, 1);
    let size = puzzle.size();
    let open = size.cells().filter(|&cell| puzzle.clue(cell).is_none());
    let marks =
        open.flat_map(|cell| [json!([cell, [1, 2, 3]]), json!([cell, solutions.grids()[0][cell]])]);
    let moves: Vec<Value> = marks.map(|mark| json!({"mark": [mark]})).collect();
    json!({
        "version": 2, "title": "Benchmark", "grid": puzzle.to_string(), "cursor": "A1",
        "milliseconds": milliseconds, "helped": false, "finished": true,
        "best": {"alone": milliseconds, "helped": null},
        "solves": [{"milliseconds": milliseconds, "helped": false, "hints": [], "daily": null}],
        "played": moves.len(), "moves": moves,
    })
}

pub fn import() {
    let folder = tempfile::tempdir().unwrap();
    let [from, to, file] = ["from", "to", "progress.txt"].map(|name| folder.path().join(name));
    fs::create_dir_all(from.join("saves")).unwrap();
    for seed in 0..GAMES {
        let game = solved_game(&make("6x6", Grade::Medium, false, seed), 60_000 + seed);
        fs::write(from.join(format!("saves/{seed}.json")), game.to_string()).unwrap();
    }
    let run = |home: &Path, arguments: &[&str]| {
        time(|| assert!(binary(home).args(arguments).arg(&file).status().unwrap().success()))
    };
    let exporting = run(&from, &["export", "--out"]);
    let megabytes = file.metadata().unwrap().len() / 1_000_000;
    report(&format!("exporting {GAMES} solved 6×6 games, {megabytes} MB"), exporting, None);
    report("importing them", run(&to, &["import"]), milliseconds(5000));
    assert_eq!(to.join("saves").read_dir().unwrap().count() as u64, GAMES);
    report("importing them again", run(&to, &["import"]), milliseconds(5000));
}
