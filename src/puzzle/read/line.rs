//! One line of a text grid: its words, and whether they make a row.

use super::cell::{self, Typo, WrittenCell};
use super::fences::is_fence;
use crate::puzzle::Cell;

pub(super) struct Word<'a> {
    pub text: &'a str,
    pub cell: Result<WrittenCell, Typo>,
}

pub(super) enum Line<'a> {
    /// Empty, or a ruled line.
    Blank,
    /// The start or the end of a block of code in Markdown.
    Fence,
    /// The letters A, B, C… above a grid, and how many there are.
    ColumnLetters(usize),
    /// Half or more of its words are cells.
    Row(Vec<Word<'a>>),
    Text(Vec<Word<'a>>),
}

/// The line must have its comment taken off.
pub(super) fn classify(line: &str) -> Line<'_> {
    if line.chars().all(|c| c != '`' && is_ruling(c)) {
        return Line::Blank;
    } else if line.chars().all(is_ruling) || is_fence(line) {
        return Line::Fence;
    }
    let words = words(line);
    let cells = words.iter().filter(|word| word.cell.is_ok()).count();
    let is_letter =
        |(column, word): (usize, &Word)| word.text.eq_ignore_ascii_case(&Cell::column_name(column));
    // A row number is left out of the count, or a narrow row could be taken for text.
    let numbered = words.len() > 2 && words[0].text.parse::<u8>().is_ok();
    if words[0].cell.is_err() && words.iter().enumerate().all(is_letter) {
        Line::ColumnLetters(words.len())
    } else if cells * 2 >= words.len() - usize::from(numbered) {
        Line::Row(words)
    } else {
        Line::Text(words)
    }
}

/// A spreadsheet may have remarks beside its grid, with an empty column in between. This gives the
/// part of such a line that is in the grid's columns, and `None` for any other line.
pub(super) fn without_side_remarks(line: &str) -> Option<&str> {
    let mut parts = split_at_empty_fields(line);
    if parts.len() < 2 {
        return None;
    }
    let cells = |part: &str| words(part).iter().filter(|word| word.cell.is_ok()).count();
    let most_cells = (0..parts.len()).rev().max_by_key(|&index| cells(parts[index]))?;
    let in_grid = parts.remove(most_cells);
    (fields(in_grid).count() > 1 && parts.into_iter().all(is_remark)).then_some(in_grid)
}

fn split_at_empty_fields(line: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let (mut start, mut end) = (0, 0);
    for field in line.split_inclusive(is_separator) {
        if field.chars().all(is_edge) {
            parts.push(&line[start..end]);
            start = end + field.len();
        }
        end += field.len();
    }
    parts.push(&line[start..]);
    parts.retain(|part| !part.is_empty());
    parts
}

fn fields(part: &str) -> impl Iterator<Item = &str> {
    part.trim_matches(is_edge).split(is_separator)
}

/// Whether fewer than half of the fields look like cells. A bare number looks like one, since it
/// may be a cell whose arrow was forgotten.
fn is_remark(part: &str) -> bool {
    let is_like_cell = |word: &Word| matches!(word.cell, Ok(_) | Err(Typo::NoArrow));
    let like_cells = fields(part).filter(|field| words(field).iter().all(is_like_cell));
    like_cells.count() * 2 < fields(part).count()
}

/// Whether a whole grid was typed on this line, as in "→ ↓; ↑ ←".
pub(super) fn has_several_rows(line: &str) -> bool {
    let is_row =
        |part: &&str| part.split_whitespace().filter(|word| cell::parse(word).is_ok()).count() > 1;
    line.split([';', ',']).filter(is_row).count() > 1
}

fn is_separator(c: char) -> bool {
    matches!(c, '\t' | ',' | ';' | '|' | '│' | '┃' | '║')
}

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”' | '„')
}

fn is_edge(c: char) -> bool {
    c.is_whitespace() || is_separator(c) || is_quote(c)
}

fn is_ruling(c: char) -> bool {
    matches!(c, '+' | '-' | '=' | ':' | '_' | '~' | '*' | '`' | '─'..='╿') || is_edge(c)
}

fn word(text: &str) -> Word<'_> {
    Word { text, cell: cell::parse(text) }
}

fn words(line: &str) -> Vec<Word<'_>> {
    let mut words = Vec::with_capacity(16);
    if !line.contains(|c| is_separator(c) || is_quote(c)) {
        words.extend(line.split_whitespace().map(word));
        return words;
    }
    let line = line.trim_matches(is_edge);
    // The comma that is added at the end closes the last field.
    let ends = line.char_indices().filter(|&(_, c)| is_separator(c) || is_quote(c));
    let (mut start, mut is_column_empty) = (0, true);
    for (end, mark) in ends.chain([(line.len(), ',')]) {
        let field = line[start..end].trim();
        start = end + mark.len_utf8();
        if !field.is_empty() {
            is_column_empty = false;
            match word(field) {
                whole if whole.cell.is_ok() => words.push(whole),
                _ => words.extend(field.split_whitespace().map(word)),
            }
        }
        // Several tabs may only align columns, but nothing between two commas is a missing cell.
        if mark != '\t' && !is_quote(mark) {
            words.extend(is_column_empty.then(|| word("")));
            is_column_empty = true;
        }
    }
    words
}
