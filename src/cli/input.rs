//! Reading the inputs named on the command line. Unlike the game, a command may wait for a pipe.

use std::fs::File;
use std::io;
use std::path::Path;

use crate::puzzle::{Level, Puzzle, read_limited};
use crate::store::{Clock, is_named_as_a_draft, level_named, shown};
use crate::terminal::{Blocking, SystemClock, read_autosaved};

/// A file, or standard input for `-`.
pub(super) fn read_input(name: &Path) -> io::Result<Vec<u8>> {
    if name == Path::new("-") {
        return read_limited(Blocking(io::stdin().lock()));
    }
    // Of the files that a command reads, only the editor's drafts are autosaved.
    match is_named_as_a_draft(name).then(|| read_autosaved(name)).transpose()?.flatten() {
        Some(bytes) => Ok(bytes),
        None => File::open(name).and_then(read_limited),
    }
}

/// `name` is a file, `-`, a level's id, a daily puzzle's name or a puzzle code.
pub(super) fn open_puzzle(name: &Path) -> Result<Level, String> {
    level_named(name, read_input(name), || SystemClock::start().today())
}

/// An answer to `puzzle`: a puzzle file of its own, or rows of bare numbers for the same arrows.
pub(super) fn open_answer(name: &Path, puzzle: &Puzzle) -> Result<Puzzle, String> {
    match read_input(name) {
        Ok(bytes) => {
            puzzle.answer_from(&bytes).map_err(|error| format!("{}: {error}", shown(name)))
        }
        no_file => Ok(level_named(name, no_file, || SystemClock::start().today())?.puzzle),
    }
}
