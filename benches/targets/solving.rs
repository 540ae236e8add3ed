//! Exact solving, beside CaDiCaL and beside another build.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use zeiger::{Formula, Grade, Puzzle};

use crate::making::{GRADES, make};
use crate::{
    binary, median, medians_in_turn, milliseconds, report, report_beside, report_run, time,
};

fn read(path: &Path) -> Puzzle {
    Puzzle::from_bytes(&fs::read(path).unwrap()).unwrap()
}

fn puzzles_in(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<PathBuf> =
        fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    files.retain(|path| !path.to_string_lossy().contains(".solution"));
    files.sort();
    files
}

/// CaDiCaL's search alone, for up to two solutions: building and loading the clauses is not timed.
#[cfg(feature = "cadical")]
fn cadical(puzzle: &Puzzle) -> Option<Duration> {
    let (clauses, choices) = zeiger::internals::clauses(puzzle);
    let mut solver: cadical::Solver = cadical::Solver::new();
    clauses.into_iter().for_each(|clause| solver.add_clause(clause));
    Some(time(|| {
        if solver.solve() == Some(true) {
            let chosen = choices.iter().filter(|&&literal| solver.value(literal) == Some(true));
            solver.add_clause(chosen.map(|literal| -literal).collect::<Vec<_>>());
            solver.solve();
        }
    }))
}

#[cfg(not(feature = "cadical"))]
fn cadical(_: &Puzzle) -> Option<Duration> {
    None
}

/// Times one `zeiger solve` process over all the files, against a limit that may depend on
/// CaDiCaL's time.
fn compare(
    what: &str,
    files: &[PathBuf],
    runs: usize,
    limit: impl Fn(Option<Duration>) -> Option<Duration>,
) {
    let (ours, peer) = medians_in_turn(runs, |mut command| {
        command.args(["solve", "--json"]).args(files);
        time(|| assert!(matches!(command.status().unwrap().code(), Some(0 | 1)), "{what} failed"))
    });
    let theirs = || files.iter().map(|path| cadical(&read(path))).sum::<Option<Duration>>();
    let theirs = theirs().map(|_| median(runs, || theirs().unwrap()));
    report(&format!("{what}: the whole process"), ours, limit(theirs));
    report_beside("the peer build", peer, ours);
    report_beside("CaDiCaL's search alone", theirs, ours);
}

fn saved(folder: &Path, puzzles: impl Iterator<Item = Puzzle>) -> Vec<PathBuf> {
    for (index, puzzle) in puzzles.enumerate() {
        fs::write(folder.join(format!("{index:03}.txt")), puzzle.to_string()).unwrap();
    }
    puzzles_in(folder)
}

/// `ZEIGER_BENCH_PUZZLES` may name a folder of published puzzles, to use instead of generated ones.
pub fn published() {
    let folder = tempfile::tempdir().unwrap();
    let like_published = (0..74).map(|seed| {
        make(
            ["4x4", "5x5", "5x5", "6x6", "6x6"][seed % 5],
            GRADES[seed % 4],
            seed % 3 == 0,
            seed as u64,
        )
    });
    let files = match std::env::var_os("ZEIGER_BENCH_PUZZLES") {
        Some(real) => puzzles_in(Path::new(&real)),
        None => saved(folder.path(), like_published),
    };
    // CaDiCaL takes 0.4 ms a puzzle on a straightforward encoding, and the target is a third of
    // that. It is faster here: it gets our tuned clauses, and simplifies them before the timing
    // starts.
    let limit = Duration::from_micros(400) * files.len() as u32 / 3;
    compare(&format!("{} puzzles", files.len()), &files, 201, |_| Some(limit));
    let (start, peer_start) =
        medians_in_turn(201, |mut command| time(|| command.arg("--version").status().unwrap()));
    report("starting the process alone", start, None);
    report_beside("the peer build", peer_start, start);
    let puzzles: Vec<Puzzle> = files.iter().map(|path| read(path)).collect();
    let solve_all =
        || puzzles.iter().map(|puzzle| zeiger::solve(puzzle, 2).grids().len()).sum::<usize>();
    report("our search alone", median(51, || time(solve_all)), None);
}

pub fn large() {
    let fixtures = puzzles_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/large"));
    for path in &fixtures {
        let (name, puzzle) = (path.file_stem().unwrap().to_string_lossy(), read(path));
        let theirs =
            cadical(&puzzle).map(|theirs| format!(" (CaDiCaL: {theirs:.2?})")).unwrap_or_default();
        report(&format!("{name}{theirs}"), time(|| zeiger::solve(&puzzle, 2)), None);
    }
    let home = tempfile::tempdir().unwrap();
    report_run(
        "one run over all of those",
        binary(home.path()).arg("solve").args(&fixtures),
        None,
        200.0,
    );
    compare("all of those", &fixtures, 11, |theirs| theirs);

    let folder = tempfile::tempdir().unwrap();
    let others = (0..12).map(|seed| {
        make(
            ["10x10", "12x12"][seed % 2],
            [Grade::Hard, Grade::Expert][seed / 6],
            seed % 3 == 0,
            seed as u64,
        )
    });
    compare("12 generated 10×10 and 12×12", &saved(folder.path(), others), 11, |theirs| theirs);
}

/// Formulas of 61 clauses: with 59 variables they fill 64×64, and with about 29 they are hardest.
pub fn reduce() {
    for variables in [59, 29] {
        let solve = |seed| {
            let mut random = ChaCha8Rng::seed_from_u64(seed);
            let clause = |index: u32| {
                let [second, third] = [1, variables / 2]
                    .map(|least| index + random.random_range(least..least + variables / 2 - 1));
                [index, second, third]
                    .map(|variable| format!("{} ", 1 + variable % variables))
                    .concat()
                    + "\n"
            };
            let grid = (0..61).map(clause).collect::<String>().parse::<Formula>().unwrap().grid();
            time(|| zeiger::solve(&grid, 2))
        };
        report(
            &format!("64×{}, slowest of 20", variables + 5),
            (0..20).map(solve).max().unwrap(),
            milliseconds(2000),
        );
    }
}
