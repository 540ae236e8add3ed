//! Finding the puzzle that the player names.

use std::fs::File;
use std::io;
use std::path::Path;

use super::recent::Recent;
use super::{BuiltIn, DRAFT, Daily, cause_of, file_name, shown, today, typed_path};
use crate::puzzle::words::{excerpt, printable};
use crate::puzzle::{Level, Puzzle, read_limited};

/// A file, or standard input for `-`.
pub(crate) fn read_input(name: &Path) -> io::Result<Vec<u8>> {
    if name == Path::new("-") {
        read_limited(io::stdin().lock())
    } else if let Some(recent) = recent_draft(name) {
        Ok(recent.bytes)
    } else {
        File::open(name).and_then(read_limited)
    }
}

fn recent_draft(path: &Path) -> Option<Recent> {
    file_name(path).starts_with(DRAFT).then(|| Recent::read(path))?
}

/// `name` is a file, `-`, a level's id, a daily puzzle's name or a puzzle code. A file of that name comes first.
pub(crate) fn open_puzzle(name: &Path) -> Result<Level, String> {
    let bytes = match read_input(name) {
        Ok(bytes) => bytes,
        Err(error) => return not_a_file(name, &error),
    };
    let mut level =
        Level::from_bytes(&bytes).map_err(|error| format!("{}: {error}", shown(name)))?;
    let stem = name.file_stem().filter(|&stem| stem != "-");
    level.title = level.title.or_else(|| Some(printable(&stem?.to_string_lossy())));
    Ok(level)
}

/// A name typed into the game. Reading a pipe, a device or standard input would freeze the screen.
pub(crate) fn open_typed(text: &str) -> Result<Level, String> {
    let name = typed_path(text);
    if name == Path::new("-") || name.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir()) {
        return Err(format!("{}: it is not a plain file", shown(&name)));
    }
    open_puzzle(&name)
}

/// A grid, a code, a line that someone has shared, or the path of a dropped file.
pub(crate) fn open_pasted(text: &str) -> Result<Level, String> {
    // A shared line may have been wrapped anywhere.
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let shared = words.rsplit_once("zeiger play ").map(|(_, name)| name);
    let name = shared.unwrap_or(text.trim());
    if shared.is_some() || Puzzle::from_code(name).is_some() || typed_path(name).is_file() {
        return open_typed(name);
    }
    let cause = |error| match name.contains(['\r', '\n']) {
        true => format!("As a grid: {error}"),
        false => "You can paste a grid, a code, or a file's path.".into(),
    };
    let mut level = Level::from_bytes(text.as_bytes()).map_err(cause)?;
    level.title.get_or_insert_with(|| "Pasted puzzle".into());
    Ok(level)
}

/// An answer to `puzzle`: a puzzle file of its own, or rows of bare numbers for the same arrows.
pub(crate) fn open_answer(name: &Path, puzzle: &Puzzle) -> Result<Puzzle, String> {
    match read_input(name) {
        Ok(bytes) => {
            puzzle.answer_from(&bytes).map_err(|error| format!("{}: {error}", shown(name)))
        }
        Err(error) => not_a_file(name, &error).map(|level| level.puzzle),
    }
}

fn not_a_file(name: &Path, error: &io::Error) -> Result<Level, String> {
    let text = name.to_string_lossy();
    let padded = || {
        text.rsplit_once('-')
            .and_then(|(pack, number)| BuiltIn::named(&format!("{pack}-0{number}")))
    };
    if let Some(built_in) = BuiltIn::named(&text).or_else(padded) {
        return Ok(built_in.level);
    }
    if let Some(daily) = Daily::named(&text, today) {
        return daily.map(Daily::level).map_err(|cause| format!("{}: {cause}", shown(name)));
    }
    match (Puzzle::from_code(&text), error.kind()) {
        (Some(Ok(puzzle)), _) => Ok(Level::titled(puzzle, "Shared puzzle")),
        (Some(Err(cause)), _) => Err(format!("{}: {cause}", excerpt(&text, 24))),
        (None, io::ErrorKind::NotFound) => {
            Err(format!("{}: no such file or level. `zeiger levels` lists the levels", shown(name)))
        }
        (None, _) => Err(format!("{}: cannot be read: {}", shown(name), cause_of(error))),
    }
}
