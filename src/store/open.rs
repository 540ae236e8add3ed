//! Finding the puzzle that the player names.

use std::io;
use std::path::Path;

use jiff::civil::Date;

use super::{BuiltIn, Clock, Daily, LARGEST_TEXT, Link, Store, cause_of, shown};
use crate::puzzle::words::{excerpt, printable};
use crate::puzzle::{Level, Puzzle};

const LINK_ADVICE: &str = "links are not read, except Zeiger's own. Open it in a browser, and copy \
    the puzzle into the editor (`zeiger edit`), or type it into a text file";

/// A web address, such as one of puzz.link. A browser often leaves out the `https://`.
pub(crate) fn is_a_link(name: &str) -> bool {
    let name = name.to_lowercase();
    let beginnings = ["http://", "https://", "www.", "puzz.link/", "pzv.jp/"];
    beginnings.iter().any(|beginning| name.starts_with(beginning))
}

/// `name` is a file, a level's id, a daily puzzle's name or a puzzle code. `file` is the result of
/// reading a file of that name. If that file could be read, it is used.
pub(crate) fn level_named(
    name: &Path,
    file: io::Result<Vec<u8>>,
    today: impl FnOnce() -> Date,
) -> Result<Level, String> {
    match file {
        Ok(bytes) => level_in_file(name, &bytes),
        Err(error) => level_without_a_file(name, &error, today),
    }
}

/// A level without a title is named after its file.
pub(crate) fn level_in_file(name: &Path, bytes: &[u8]) -> Result<Level, String> {
    let mut level =
        Level::from_bytes(bytes).map_err(|error| format!("{}: {error}", shown(name)))?;
    let stem = name.file_stem().filter(|&stem| stem != "-");
    level.title = level.title.or_else(|| Some(printable(&stem?.to_string_lossy())));
    Ok(level)
}

/// A link can name a level, a daily puzzle or a code, but no file.
pub(crate) fn level_in_link(name: &str, today: impl FnOnce() -> Date) -> Result<Level, String> {
    let unknown = || Err(format!("there is no puzzle called \"{}\"", excerpt(name, 32)));
    known_level(name, today).unwrap_or_else(unknown)
}

/// `None` if the text is not meant as a level's id, a daily puzzle's name or a code.
fn known_level(text: &str, today: impl FnOnce() -> Date) -> Option<Result<Level, String>> {
    let padded = || {
        let (pack, number) = text.rsplit_once('-')?;
        BuiltIn::named(&format!("{pack}-0{number}"))
    };
    if let Some(built_in) = BuiltIn::named(text).or_else(padded) {
        return Some(Ok(built_in.level));
    }
    if let Some(daily) = Daily::named(text, today) {
        let with_name = |cause| format!("{}: {cause}", excerpt(text, 40));
        return Some(daily.map(Daily::level).map_err(with_name));
    }
    let shared = Puzzle::from_code(text)?.map(|puzzle| Level::titled(puzzle, "Shared puzzle"));
    Some(shared.map_err(|cause| format!("{}: {cause}", excerpt(text, 24))))
}

fn level_without_a_file(
    name: &Path,
    error: &io::Error,
    today: impl FnOnce() -> Date,
) -> Result<Level, String> {
    let text = name.to_string_lossy();
    if let Some(puzzle) = Link::puzzle_in(&text) {
        return level_in_link(&puzzle, today);
    }
    known_level(&text, today).unwrap_or_else(|| {
        Err(match error.kind() {
            _ if is_a_link(&text) => format!("{}: {LINK_ADVICE}", excerpt(&text, 32)),
            io::ErrorKind::NotFound => {
                format!("{}: no such file or level. `zeiger levels` lists the levels", shown(name))
            }
            _ => format!("{}: cannot be read: {}", shown(name), cause_of(error)),
        })
    })
}

impl Store {
    pub fn open(&self, name: &Path, clock: &dyn Clock) -> Result<Level, String> {
        level_named(name, self.storage.read(name, LARGEST_TEXT), || clock.today())
    }

    /// A name that was typed into the game.
    pub fn open_typed(&self, text: &str, clock: &dyn Clock) -> Result<Level, String> {
        self.open(&self.storage.typed_path(text), clock)
    }

    /// A grid, a code, a link, a line that someone has shared, or the path of a dropped file.
    pub fn open_pasted(&self, text: &str, clock: &dyn Clock) -> Result<Level, String> {
        if let Some(puzzle) = Link::puzzle_in(&text.split_whitespace().collect::<String>()) {
            return level_in_link(&puzzle, || clock.today());
        }
        // A shared line may have been wrapped anywhere.
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let shared = words.rsplit_once("zeiger play ").map(|(_, name)| name);
        let name = shared.unwrap_or(text.trim());
        let has_lines = name.contains(['\r', '\n']);
        let is_a_name = shared.is_some()
            || Puzzle::from_code(name).is_some()
            || is_a_link(name) && !has_lines
            || self.storage.exists(&self.storage.typed_path(name)).unwrap_or(false);
        if is_a_name {
            return self.open_typed(name, clock);
        }
        let cause = |error| match has_lines {
            true => format!("As a grid: {error}"),
            false => "You can paste a grid, a code, or a file's path.".into(),
        };
        let mut level = Level::from_bytes(text.as_bytes()).map_err(cause)?;
        level.title.get_or_insert_with(|| "Pasted puzzle".into());
        Ok(level)
    }
}
