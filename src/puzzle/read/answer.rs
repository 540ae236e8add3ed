//! An answer, which may leave out the arrows.

use super::fences::is_fence;
use super::{ReadError, decode};
use crate::puzzle::scripts::in_plain_forms;
use crate::puzzle::words::count;
use crate::puzzle::{Grid, Number, Puzzle};

impl Puzzle {
    /// Rows of bare numbers get this puzzle's arrows. Anything else is read as a puzzle.
    pub(crate) fn answer_from(&self, bytes: &[u8]) -> Result<Self, ReadError> {
        let text = decode(bytes)?;
        let text = in_plain_forms(&text);
        let numbers = |line: &str| {
            let words = line.split(|c: char| c.is_whitespace() || ",;|".contains(c));
            words
                .filter(|word| !word.is_empty())
                .map(|word| word.parse::<Number>().ok())
                .collect::<Option<Vec<Number>>>()
        };
        let lines = (1..).zip(text.lines()).filter(|(_, content)| !is_fence(content));
        let rows = lines.map(|(line, content)| Some((line, numbers(content)?)));
        let Some(mut rows) = rows.collect::<Option<Vec<_>>>() else {
            return Self::from_bytes(bytes);
        };
        rows.retain(|(_, row)| !row.is_empty());

        let size = self.size();
        let fix = format!("The puzzle is {size}, and an answer needs a number for every cell");
        if let Some((line, row)) = rows.iter().find(|(_, row)| row.len() != size.columns()) {
            return Err(ReadError::at(
                *line,
                format!("this row has {}", count(row.len(), "number")),
                fix,
            ));
        } else if rows.len() != size.rows() {
            return Err(ReadError::whole(
                format!("the answer has {}", count(rows.len(), "row")),
                fix,
            ));
        }
        Ok(self.filled_with(&Grid::from_fn(size, |cell| rows[cell.row()].1[cell.column()])))
    }
}
