//! Reading puzzles as people type and save them.
//!
//! The worst outcome is to read a file wrongly without saying so. So we refuse anything that could
//! mean two things.

mod answer;
mod cell;
mod encoding;
mod fences;
mod level;
mod line;
mod rows;
#[cfg(test)]
mod tests;

use std::fmt;

pub(crate) use encoding::{decode, read_limited};
pub(crate) use fences::read_whole_or_fenced;
pub(crate) use level::Level;

/// Why a file could not be read. It displays as the line, the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    line: Option<usize>,
    cause: String,
    fix: String,
}

impl ReadError {
    pub(crate) fn at(line: usize, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into(), fix: fix.into() }
    }

    pub(crate) fn whole(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into(), fix: fix.into() }
    }

    pub(crate) fn cause_and_fix(&self) -> String {
        format!("{}. {}.", self.cause, self.fix)
    }

    /// The line at fault, counted from 1, unless the fault is with the whole file.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(out, "line {line}: ")?;
        }
        out.write_str(&self.cause_and_fix())
    }
}

impl std::error::Error for ReadError {}

/// Reads TOML. If that fails, the error gives `fix` as its advice.
pub(crate) fn parse_toml<T: serde::de::DeserializeOwned>(
    text: &str,
    fix: &str,
) -> Result<T, ReadError> {
    // The parser stores all tokens before it notices deep nesting, and they take fifty times the
    // memory of the text. So refuse a text with very many tokens first.
    const MOST_PUNCTUATION: usize = 40_000;
    if let Some((offset, _)) = text.match_indices(['[', '{', '.', ',', '=']).nth(MOST_PUNCTUATION) {
        return Err(ReadError::at(
            line_at(text, offset),
            "this is nested or divided far beyond any need",
            fix,
        ));
    }
    toml::from_str(text).map_err(|error| {
        let line = error.span().map(|span| line_at(text, span.start));
        ReadError { line, cause: super::words::excerpt(error.message(), 200), fix: fix.into() }
    })
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}
