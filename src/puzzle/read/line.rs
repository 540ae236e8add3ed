//! One line of a text grid: its words, and whether they make a row.

use super::cell::{self, Typo, Written};
use crate::puzzle::Cell;

pub(super) struct Word<'a> {
    pub text: &'a str,
    pub cell: Result<Written, Typo>,
}

pub(super) enum Line<'a> {
    /// Empty, a comment, or ruled.
    Blank,
    /// So many of them.
    ColumnLetters(usize),
    /// Half or more of its words are cells.
    Row(Vec<Word<'a>>),
    Text(Vec<Word<'a>>),
}

const SEPARATORS: [char; 7] = ['\t', ',', ';', '|', '│', '┃', '║'];
const QUOTES: [char; 4] = ['"', '“', '”', '„'];

pub(super) fn classify(line: &str) -> Line<'_> {
    let line = line.split_once('#').map_or(line, |(before, _comment)| before);
    if line.chars().all(is_ruling) {
        return Line::Blank;
    }
    let words = words(line);
    let cells = words.iter().filter(|word| word.cell.is_ok()).count();
    let is_letter =
        |(column, word): (usize, &Word)| word.text.eq_ignore_ascii_case(&Cell::column_name(column));
    // A row number must not tip a narrow row into being text.
    let numbered = words.len() > 2 && words[0].text.parse::<u8>().is_ok();
    if words.iter().enumerate().all(is_letter) {
        Line::ColumnLetters(words.len())
    } else if cells * 2 >= words.len() - usize::from(numbered) {
        Line::Row(words)
    } else {
        Line::Text(words)
    }
}

/// As in "→ ↓; ↑ ←".
pub(super) fn has_several_rows(line: &str) -> bool {
    let is_row =
        |part: &&str| part.split_whitespace().filter(|word| cell::parse(word).is_ok()).count() > 1;
    line.contains([';', ',']) && line.split([';', ',']).filter(is_row).count() > 1
}

fn is_edge(c: char) -> bool {
    c.is_whitespace() || SEPARATORS.contains(&c) || QUOTES.contains(&c)
}

fn is_ruling(c: char) -> bool {
    matches!(c, '+' | '-' | '=' | ':' | '_' | '~' | '*' | '`' | '─'..='╿') || is_edge(c)
}

fn word(text: &str) -> Word<'_> {
    Word { text, cell: cell::parse(text) }
}

fn words(line: &str) -> Vec<Word<'_>> {
    let mut fields = Vec::with_capacity(16);
    // Several tabs may only align columns, but nothing between two commas is a missing cell.
    for stretch in line.trim_matches(is_edge).split(&SEPARATORS[1..]) {
        let pieces = stretch.split(|c| c == '\t' || QUOTES.contains(&c)).map(str::trim);
        let before = fields.len();
        fields.extend(pieces.filter(|piece| !piece.is_empty()));
        if fields.len() == before {
            fields.push("");
        }
    }

    let separated = line.contains(SEPARATORS) || line.contains(QUOTES);
    let mut words = Vec::with_capacity(fields.len());
    for &field in &fields {
        match separated.then(|| word(field)) {
            Some(whole) if field.is_empty() || whole.cell.is_ok() => {
                words.push(whole);
            }
            _ => words.extend(field.split_whitespace().map(word)),
        }
    }
    words
}
