//! A level: a puzzle with its title, from TOML or from a text grid.

use serde::Deserialize;
use toml::Spanned;

use super::{ReadError, decode, line_at, parse_toml, read_whole_or_fenced, rows};
use crate::puzzle::Puzzle;
use crate::puzzle::words::excerpt;

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Level {
    pub puzzle: Puzzle,
    pub title: Option<String>,
    pub author: Option<String>,
}

#[derive(Deserialize)]
struct LevelFile {
    version: Option<Spanned<u32>>,
    title: Option<String>,
    author: Option<String>,
    grid: Option<Spanned<String>>,
}

impl Level {
    /// In characters. A longer title is cut short.
    pub const MAX_TITLE: usize = 200;

    pub fn titled(puzzle: Puzzle, title: impl Into<String>) -> Self {
        Self { puzzle, title: Some(title.into()), author: None }
    }

    pub fn name(&self) -> &str {
        self.title.as_deref().unwrap_or("Untitled")
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        let text = decode(bytes)?;
        if text.contains('=') && is_toml(&text) {
            return read_whole_or_fenced(&text, is_toml, Self::from_typed_toml);
        }
        let (puzzle, title) = rows::read(&text, 1)?;
        let is_padding = |c: char| c.is_whitespace() || ",;|\"".contains(c);
        let title = title.filter(|title| !title.starts_with("sep="));
        Ok(Self { puzzle, title: label(title.map(|t| t.trim_matches(is_padding))), author: None })
    }

    pub fn to_toml(&self) -> String {
        let mut text = format!("version = {VERSION}\n");
        for (key, value) in [("title", &self.title), ("author", &self.author)] {
            if let Some(value) = value {
                text += &format!("{key} = {}\n", toml::Value::from(&**value));
            }
        }
        text + &format!("grid = \"\"\"\n{}\"\"\"\n", self.puzzle)
    }

    /// Chats and word processors curl quotes. Those are straightened only if the level cannot be
    /// read with them. A line with a pair of straight quotes is left alone: its curly ones are
    /// text.
    fn from_typed_toml(text: &str) -> Result<Self, ReadError> {
        const CURLY_QUOTES: [char; 3] = ['“', '”', '„'];
        Self::from_toml(text).or_else(|error| {
            let straighten = |line: &str| match line.matches('"').count() {
                2 => line.to_owned(),
                _ => line.replace(CURLY_QUOTES, "\""),
            };
            let straight: String = text.split_inclusive('\n').map(straighten).collect();
            if straight == text { Err(error) } else { Self::from_toml(&straight) }
        })
    }

    fn from_toml(text: &str) -> Result<Self, ReadError> {
        let fix = "A level is TOML: title = \"…\" and grid = \"\"\"…\"\"\", with the rows inside";
        let file: LevelFile = parse_toml(text, fix)?;
        if let Some(version) = file.version.filter(|version| *version.get_ref() > VERSION) {
            let cause = format!("the level has format version {version}, newer than {VERSION}");
            return Err(ReadError::at(line_at(text, version.span().start), cause, "Update zeiger"));
        }
        let grid = file.grid.ok_or_else(|| ReadError::at(1, "the level has no grid", fix))?;

        // TOML drops a line end that comes straight after the opening quotes.
        let source = &text[grid.span()];
        let dropped = source.starts_with("\"\"\"\n") || source.starts_with("'''\n");
        let first_line = line_at(text, grid.span().start) + usize::from(dropped);
        let (puzzle, _) = rows::read(grid.get_ref(), first_line).map_err(|error| {
            if source.contains('\n') {
                error
            } else {
                ReadError { line: Some(first_line), ..error }
            }
        })?;
        let (title, author) = (label(file.title.as_deref()), label(file.author.as_deref()));
        Ok(Self { puzzle, title, author })
    }
}

fn label(text: Option<&str>) -> Option<String> {
    text.map(|text| excerpt(text, Level::MAX_TITLE)).filter(|text| !text.is_empty())
}

fn is_toml(text: &str) -> bool {
    text.lines().filter_map(|line| line.split_once('=')).any(|(key, value)| {
        let key = key.trim().trim_matches(['"', '\'', '`']);
        let quoted = value.trim_start().starts_with(['"', '\'', '“', '„']);
        key.eq_ignore_ascii_case("grid") || quoted && matches!(key, "title" | "author")
    })
}
