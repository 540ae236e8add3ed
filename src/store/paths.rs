//! Paths as people type and read them, and what the system says of them.

use std::io;
use std::path::{Path, PathBuf};

use crate::puzzle::words::printable;

/// The last part of a path, safe to show.
pub(crate) fn file_name(path: &Path) -> String {
    printable(&path.file_name().unwrap_or_default().to_string_lossy())
}

pub(crate) fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// A path typed or dropped into the game, where no shell takes off its quotes or reads `~`.
pub(crate) fn typed_path(text: &str) -> PathBuf {
    let text = text.trim();
    let bare = text.trim_matches(['"', '\'']);
    // macOS drops a file as `my\ puzzle.toml`. On Windows a backslash is part of the path.
    let is_escaped = cfg!(unix) && bare == text && !Path::new(text).exists();
    let path = PathBuf::from(if is_escaped { unescaped(text) } else { bare.into() });
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => path,
    }
}

fn unescaped(text: &str) -> String {
    let mut symbols = text.chars();
    std::iter::from_fn(|| match symbols.next()? {
        '\\' => symbols.next(),
        symbol => Some(symbol),
    })
    .collect()
}

/// The system's own words, to follow a colon: "no such file or directory". An error's `kind` says
/// less, and for some errors nothing.
pub(crate) fn cause_of(error: &io::Error) -> String {
    let text = error.to_string();
    let mut cause =
        text.split(" (os error").next().unwrap_or_default().trim_end_matches('.').to_owned();
    cause.get_mut(..1).map(str::make_ascii_lowercase);
    cause
}
