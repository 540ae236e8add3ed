//! A text grid: finding its rows among titles and ruled lines, and checking that they make one
//! puzzle.

use super::ReadError;
use super::cell::{self, Spelling, Typo, WrittenCell};
use super::line::{Line, Word, classify, has_several_rows, without_side_remarks};
use crate::puzzle::scripts::in_plain_forms;
use crate::puzzle::words::{count, excerpt};
use crate::puzzle::{Cell, Grid, Puzzle, Size};

const HOW_TO_WRITE: &str =
    "Write a cell as an arrow and then its number or a dot, such as ↓. or →2";
const ONE_PUZZLE: &str = "Keep one puzzle to a file, and start a remark with #";

struct Row<'a> {
    line: usize,
    text: &'a str,
    words: Vec<Word<'a>>,
    after_gap: bool,
}

/// The puzzle in `text`, and its title: the first line of words above the grid. `first_line` is the
/// line number at which `text` starts in its file.
pub(super) fn read(text: &str, first_line: usize) -> Result<(Puzzle, Option<&str>), ReadError> {
    let (mut rows, mut text_lines) = (Vec::<Row>::new(), Vec::new());
    let (mut title, mut ended_at, mut after_gap) = (None, None, false);
    let mut lettered = None;
    let mut is_in_quoted_remark = false;
    let plain = in_plain_forms(text);
    let has_comments = plain.contains('#');
    for (line, whole) in (first_line..).zip(plain.lines()) {
        let comment = if has_comments { whole.find('#') } else { None };
        let uncommented = &whole[..comment.unwrap_or(whole.len())];
        let (content, kind) = classify_beside_remarks(uncommented);
        // A spreadsheet puts quotes around a remark that has several lines.
        let continues_remark = is_in_quoted_remark && !matches!(kind, Line::Row(_));
        let has_remark = continues_remark || content.len() < uncommented.len();
        let has_odd_quotes = has_remark && whole.matches('"').count() % 2 == 1;
        is_in_quoted_remark = continues_remark != has_odd_quotes;
        match kind {
            Line::Blank => after_gap |= whole.trim_start().is_empty(),
            Line::Row(words) => {
                if let Some(end) = ended_at {
                    let cause = format!(
                        "this is not a row of cells, but there are rows above it and from line \
                         {line} on: a second puzzle, or a mistyped row"
                    );
                    return Err(ReadError::at(end, cause, ONE_PUZZLE));
                }
                if rows.len() == Size::MAX_SIDE {
                    return Err(too_large(line, "rows"));
                }
                rows.push(Row {
                    line,
                    text: content,
                    words,
                    after_gap: std::mem::take(&mut after_gap),
                });
            }
            other => {
                if !rows.is_empty() && !continues_remark {
                    ended_at.get_or_insert(line);
                }
                if let (Line::ColumnLetters(columns @ 2..), true) = (&other, rows.is_empty()) {
                    lettered = Some((line, *columns));
                }
                if let Line::Text(words) = other {
                    if title.is_none() && rows.is_empty() && content.contains(char::is_alphabetic) {
                        let as_written = text.lines().nth(line - first_line);
                        title = as_written.map(|text| without_side_remarks(text).unwrap_or(text));
                    }
                    text_lines.push(TextLine::of(line, content, &words));
                }
            }
        }
    }
    if rows.is_empty() {
        return Err(no_grid(first_line, &text_lines));
    }
    if let [only] = &rows[..]
        && has_several_rows(only.text)
    {
        return Err(ReadError::at(
            only.line,
            "this looks like several rows on one line",
            "Give each row a line of its own",
        ));
    }
    drop_row_numbers(&mut rows);
    let mut cells = Vec::with_capacity(rows.len() * rows[0].words.len());
    for (index, row) in rows.iter().enumerate() {
        read_cells(index, row, &mut cells)?;
    }
    let size = common_size(&rows)?;
    check_letters(lettered, size)?;
    check_text_lines(&text_lines, size)?;
    check_single_puzzle(&rows, size)?;
    check_spelling(&rows, &cells, size)?;

    let cells = Grid::from_values(size, cells);
    let arrows = cells.map(|written| written.direction);
    Ok((Puzzle { arrows, clues: cells.map(|written| written.clue) }, title))
}

/// The part of a line that is in the grid's columns, and what kind of line that part is.
fn classify_beside_remarks(line: &str) -> (&str, Line<'_>) {
    match classify(line) {
        Line::Blank => (line, Line::Blank),
        Line::Row(words) if words.iter().all(|word| word.cell.is_ok()) => (line, Line::Row(words)),
        kind => without_side_remarks(line).map_or((line, kind), |part| (part, classify(part))),
    }
}

/// Facts about a line that is not a row. They later show whether it was meant to be one.
struct TextLine {
    line: usize,
    words: usize,
    glyphs: usize,
    /// See [`cell::spelt_out`].
    spelt: usize,
    /// True if every word is as short as a cell, unless the words are just column numbers.
    cell_sized: bool,
}

impl TextLine {
    fn of(line: usize, content: &str, words: &[Word]) -> Self {
        let glyphs = content.chars().filter_map(cell::glyph).count();
        let counts_from = |start| (start..).zip(words).all(|(n, word)| word.text.parse() == Ok(n));
        let short = words.iter().all(|word| word.text.chars().count() <= 2);
        let cell_sized = short && !counts_from(0) && !counts_from(1usize);
        Self { line, words: words.len(), glyphs, spelt: cell::spelt_out(content), cell_sized }
    }
}

fn too_large(line: usize, what: &str) -> ReadError {
    ReadError::at(line, format!("the grid has more than 64 {what}"), "The limit is 64×64 cells")
}

fn no_grid(first_line: usize, text_lines: &[TextLine]) -> ReadError {
    let fix = "Write one row to a line, with spaces between the cells, such as ↓. ↓. ←2, and save it as UTF-8";
    match text_lines.first() {
        None => ReadError::at(first_line, "the file is empty: it has no grid", fix),
        Some(text_line) => ReadError::at(text_line.line, "no row of arrows here or below", fix),
    }
}

/// A spreadsheet or a printed board may number its rows.
fn drop_row_numbers(rows: &mut [Row]) {
    let numbered_from = |start: usize| {
        (start..).zip(rows.iter()).all(|(number, row)| row.words[0].text.parse() == Ok(number))
    };
    if rows.len() > 1 && (numbered_from(1) || numbered_from(0)) {
        for row in rows {
            row.words.remove(0);
        }
    }
}

/// Adds the cells of one row to `cells`.
fn read_cells(row_index: usize, row: &Row, cells: &mut Vec<WrittenCell>) -> Result<(), ReadError> {
    if row.words.len() > Size::MAX_SIDE && row.words.iter().all(|word| word.cell.is_ok()) {
        return Err(too_large(row.line, "columns"));
    }
    let read = |(column, word): (usize, &Word)| {
        word.cell.map_err(|typo| {
            let place = match column {
                ..Size::MAX_SIDE => format!("cell {}", Cell::new(row_index, column)),
                _ => format!("word {}", column + 1),
            };
            let (fault, fix) = match typo {
                Typo::NoArrow => (
                    "has no arrow",
                    "Every cell needs one, with no space between it and its number, as in →2",
                ),
                Typo::NumberTooLong => {
                    ("has too long a number", "No arrow sees more than 63 cells")
                }
                Typo::Unknown if row.words.iter().filter(|word| word.cell.is_ok()).count() == 1 => {
                    (
                        "is not an arrow with a number",
                        "If this line is a title, start it with #; a cell looks like →2",
                    )
                }
                Typo::Unknown => ("is not an arrow with a number", HOW_TO_WRITE),
            };
            ReadError::at(
                row.line,
                format!("{place}, \"{}\", {fault}", excerpt(word.text, 16)),
                fix,
            )
        })
    };
    for word in row.words.iter().enumerate() {
        cells.push(read(word)?);
    }
    Ok(())
}

/// The grid's size. If the rows differ in width, the error names a row that differs from most.
fn common_size(rows: &[Row]) -> Result<Size, ReadError> {
    let votes = |width: &usize| rows.iter().filter(|row| row.words.len() == *width).count();
    let width = rows.iter().rev().map(|row| row.words.len()).max_by_key(votes).unwrap_or(0);
    match rows.iter().find(|row| row.words.len() != width) {
        None => Ok(Size::clamped(rows.len(), width)),
        Some(odd) => Err(ReadError::at(
            odd.line,
            format!("this row has {}, but the others have {width}", count(odd.words.len(), "cell")),
            "Give every row the same number of cells",
        )),
    }
}

/// `lettered` has the line number of the column letters, and how many letters there are.
fn check_letters(lettered: Option<(usize, usize)>, size: Size) -> Result<(), ReadError> {
    lettered.filter(|&(_, letters)| letters != size.columns()).map_or(Ok(()), |(line, letters)| {
        let cause = format!(
            "there are {letters} column letters, but the rows have {}",
            count(size.columns(), "cell")
        );
        Err(ReadError::at(line, cause, "Fill in the missing column, or mend the letters"))
    })
}

/// Refuses a first or last row that is so badly mistyped that it was taken for a title or a remark.
fn check_text_lines(text_lines: &[TextLine], size: Size) -> Result<(), ReadError> {
    let width = size.columns();
    let is_row = |text_line: &&TextLine| {
        text_line.glyphs >= width.div_ceil(2).max(2)
            || text_line.spelt == width && width > 1
            || (text_line.cell_sized || text_line.glyphs > 0)
                && text_line.words == width
                && width > 2
    };
    text_lines.iter().find(is_row).map_or(Ok(()), |text_line| {
        let fix =
            "Write its cells like →2 with spaces between, or start it with # if it is a title";
        Err(ReadError::at(
            text_line.line,
            "this looks like a row, but its cells cannot be read",
            fix,
        ))
    })
}

/// Blank lines inside a grid are allowed. But if they cut it into squares, it is probably several
/// puzzles.
fn check_single_puzzle(rows: &[Row], size: Size) -> Result<(), ReadError> {
    let blocks: Vec<&[Row]> = rows.chunk_by(|_, next| !next.after_gap).collect();
    if blocks.len() > 1 && size.columns() > 2 && blocks.iter().all(|b| b.len() == size.columns()) {
        let fix = "Keep one puzzle to a file; if it is one, take out the blank line above";
        return Err(ReadError::at(blocks[1][0].line, "a second puzzle seems to start here", fix));
    }
    Ok(())
}

fn check_spelling(rows: &[Row], cells: &[WrittenCell], size: Size) -> Result<(), ReadError> {
    let first = |spelling| cells.iter().position(|cell| cell.spelling == spelling);
    match (first(Spelling::WithO), first(Spelling::ClashesWithO)) {
        (Some(index), Some(_)) => Err(ReadError::at(
            rows[index / size.columns()].line,
            "O is unclear in a grid that also has E, U, L or R: it could be east, west or up",
            "Write the arrows as N S E W, as N S O W, or as U D L R",
        )),
        _ => Ok(()),
    }
}
