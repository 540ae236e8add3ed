//! The card protocol.

use zeiger::Puzzle;

use crate::{binary, median, milliseconds, report, report_run, time};

pub fn figure_1() -> Puzzle {
    include_str!("../../tests/fixtures/paper/fig1.txt").parse().unwrap()
}

/// The most work that a grid can be: every arrow takes its longest way, and every cell holds 1.
pub fn largest(number: char) -> String {
    let cell = |row: usize, column: usize| {
        let ways = [(row, '↑'), (63 - row, '↓'), (column, '←'), (63 - column, '→')];
        format!("{}{number} ", ways.into_iter().max().unwrap().1)
    };
    (0..64).map(|row| (0..64).map(|column| cell(row, column)).collect::<String>() + "\n").collect()
}

pub fn proof() {
    let (puzzle, home) = (figure_1(), tempfile::tempdir().unwrap());
    let solutions = zeiger::solve(&puzzle, 1);
    report(
        "Figure 1",
        median(501, || time(|| zeiger::prove(&puzzle, &solutions.grids()[0], None))),
        milliseconds(1),
    );

    for (name, number) in [("puzzle", '.'), ("answer", '1')] {
        std::fs::write(home.path().join(name), largest(number)).unwrap();
    }
    let mut command = binary(home.path());
    command.current_dir(home.path()).args([
        "prove",
        "puzzle",
        "--answer",
        "answer",
        "--transcript",
    ]);
    report_run("64×64 transcript", &mut command, milliseconds(30_000), 100.0);
}

pub fn audit() {
    let home = tempfile::tempdir().unwrap();
    let run = || {
        time(|| {
            assert!(binary(home.path()).args(["audit", "--seed", "1"]).status().unwrap().success())
        })
    };
    report("the default run", median(3, run), milliseconds(5000));
}
