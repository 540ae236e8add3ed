//! Paths as people type them.

use std::path::{Path, PathBuf};

/// A path typed or dropped into the game, where no shell removes its quotes or expands `~`.
pub(super) fn typed_path(text: &str) -> PathBuf {
    let text = text.trim();
    let bare = text.trim_matches(['"', '\'']);
    // On macOS a dropped file arrives as `my\ puzzle.toml`. On Windows a backslash is part of the
    // path.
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
