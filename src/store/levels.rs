//! Finding the puzzle that the player names.

use std::fs::File;
use std::path::Path;

use crate::puzzle::words::printable;
use crate::puzzle::{Level, read_limited};

pub(crate) fn paper() -> Level {
    Level::from_bytes(include_bytes!("../../levels/paper.toml")).expect("a test reads every level")
}

pub(crate) fn open_puzzle(name: &Path) -> Result<Level, String> {
    let blame =
        |error: &dyn std::fmt::Display| format!("{}: {error}", printable(&name.to_string_lossy()));
    let bytes = match name.to_str() {
        Some("paper") => return Ok(paper()),
        Some("-") => read_limited(std::io::stdin().lock()),
        _ => File::open(name).and_then(read_limited),
    };
    let bytes = bytes.map_err(|error| blame(&error))?;
    let mut level = Level::from_bytes(&bytes).map_err(|error| blame(&error))?;
    level.title = level.title.or_else(|| Some(printable(&name.file_stem()?.to_string_lossy())));
    Ok(level)
}
