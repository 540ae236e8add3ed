//! Paths and file errors, in words for the player.

use std::io;
use std::path::Path;

use crate::puzzle::words::printable;

/// The last part of a path, safe to show.
pub(crate) fn file_name(path: &Path) -> String {
    printable(&path.file_name().unwrap_or_default().to_string_lossy())
}

pub(crate) fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

pub(crate) fn means_no_such_file(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory)
}

/// The system's own words, to follow a colon: "no such file or directory". An error's `kind` gives
/// less detail, and for some errors none.
pub(crate) fn cause_of(error: &io::Error) -> String {
    let text = error.to_string();
    let mut cause =
        text.split(" (os error").next().unwrap_or_default().trim_end_matches('.').to_owned();
    cause.get_mut(..1).map(str::make_ascii_lowercase);
    cause
}
