//! The card protocol.

use zeiger::{ProofOptions, Protocol, Puzzle};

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
    let time_of = |protocol| {
        let options = ProofOptions::new(protocol);
        median(2001, || time(|| zeiger::prove_with(&puzzle, &solutions.grids()[0], options)))
    };
    let by_the_paper = time_of(Protocol::PAPER);
    report("Figure 1, paper", by_the_paper, milliseconds(1));
    report("Figure 1, quick", time_of(Protocol::QUICK), Some(by_the_paper));

    for (name, number) in [("puzzle", '.'), ("answer", '1')] {
        std::fs::write(home.path().join(name), largest(number)).unwrap();
    }
    for (flags, megabytes) in [("paper", 100.0), ("quick", 200.0), ("quick --together", 200.0)] {
        let mut command = binary(home.path());
        let arguments = format!("prove puzzle --answer answer --transcript --protocol {flags}");
        command.current_dir(home.path()).args(arguments.split(' '));
        report_run(
            &format!("64×64 transcript, {flags}"),
            &mut command,
            milliseconds(30_000),
            megabytes,
        );
    }
}

pub fn audit() {
    let home = tempfile::tempdir().unwrap();
    for protocol in ["paper", "quick"] {
        let arguments = ["audit", "--seed", "1", "--protocol", protocol];
        let run =
            || time(|| assert!(binary(home.path()).args(arguments).status().unwrap().success()));
        report(&format!("the default run, {protocol}"), median(3, run), milliseconds(5000));
    }
}
