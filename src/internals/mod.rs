//! What the benchmarks, the tests and the level maker need from inside the crate. This is not part
//! of the API.

mod offscreen;
mod setting;

use std::time::{Duration, Instant};

use crate::puzzle::{Level, NumberSet, Puzzle};
use crate::reduce::Formula;
use crate::tui::host::Host;
use crate::tui::{App, Start};
use crate::{solve, terminal};
pub use offscreen::Offscreen;
pub use setting::{Appraisal, appraise, first_candidate, guide_techniques, with_clues};

/// The puzzle as DIMACS clauses, and the literals that choose its numbers.
pub fn clauses(puzzle: &Puzzle) -> (Vec<Vec<i32>>, Vec<i32>) {
    solve::clauses(puzzle)
}

/// Plays a puzzle by hints alone, and gives the time that each took. The first includes solving.
pub fn time_hints(puzzle: &Puzzle) -> Vec<Duration> {
    let (mut numbers, mut times) = (puzzle.clues().clone(), Vec::new());
    let mut notes = numbers.map(|_| NumberSet::EMPTY);
    let mut goal = solve::Goal::default();
    let mut start = Instant::now();
    let solutions = solve::solve(puzzle, 2);
    while numbers.complete().is_none() {
        let hint = solve::hint(puzzle, &solutions, (&numbers, &notes), &mut goal, &|| false);
        times.push(start.elapsed());
        for (cell, marks) in hint.expect("nothing gives up").marks {
            (numbers[cell], notes[cell]) = (marks.single(), marks);
        }
        start = Instant::now();
    }
    times
}

/// Opens the game on this process's terminal, whatever its arguments are, with `job` running.
pub fn open_game(job: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
    let open = |host: Host| {
        host.runner.run(Box::new(|_| job()));
        App::new(host, Start::Home)
    };
    terminal::run(terminal::Options::default(), open).map(drop)
}

/// Gives the bytes to every reader, and panics if one misbehaves. Gives whether any took them.
pub fn read_everything(bytes: &[u8]) -> bool {
    let (level, formula) = (Level::from_bytes(bytes), Formula::from_bytes(bytes));
    for error in [level.as_ref().err(), formula.as_ref().err()].into_iter().flatten() {
        assert!(!error.to_string().contains(char::is_control), "{error:?}");
    }
    if let Ok(level) = &level {
        assert!(!level.name().contains(char::is_control));
        assert_eq!(
            Level::from_bytes(level.to_toml().as_bytes()).map(|again| again.puzzle).as_ref(),
            Ok(&level.puzzle)
        );
    }
    let coded = Puzzle::from_code(&String::from_utf8_lossy(bytes)).and_then(Result::ok);
    let grid = formula.ok().map(|formula| (formula.grid(), formula.note_on_unused()));
    crate::store::is_readable(bytes) || level.is_ok() || grid.is_some() || coded.is_some()
}
