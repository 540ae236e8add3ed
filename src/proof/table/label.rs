//! What the rows and columns on the mat stand for. Both players know this: it follows from the
//! protocol.

use std::fmt;

use super::pile::Pile;
use crate::puzzle::Cell;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Label {
    pub name: Name,
    pub meaning: Meaning,
}

impl Label {
    pub fn new(name: impl Into<Name>, meaning: Meaning) -> Self {
        Self { name: name.into(), meaning }
    }
}

/// The name of a row. It is turned into text only when someone looks at the row.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Name {
    #[default]
    None,
    Word(&'static str),
    Cell(Cell),
    Minus(Cell),
    Numbered(&'static str, usize),
    Text(String),
}

impl From<&'static str> for Name {
    fn from(word: &'static str) -> Self {
        Self::Word(word)
    }
}

impl From<Cell> for Name {
    fn from(cell: Cell) -> Self {
        Self::Cell(cell)
    }
}

impl From<String> for Name {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => Ok(()),
            Self::Word(word) => out.write_str(word),
            Self::Cell(cell) => write!(out, "{cell}"),
            Self::Minus(cell) => write!(out, "−{cell}"),
            Self::Numbered(word, number) => write!(out, "{word} {number}"),
            Self::Text(text) => out.write_str(text),
        }
    }
}

/// How the x-ray reads a row. Each variant holds the pile to look for. An *odd* pile is one that
/// differs from the others in its row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Meaning {
    #[default]
    Nothing,
    /// The row stands for a number: the heading above its one odd pile.
    Number(Pile),
    /// The row is not a number, but the position of its one odd pile matters.
    Position(Pile),
    /// What matters is how many such piles it has.
    Count(Pile),
}

/// What the x-ray reads in a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Number(String),
    Position(usize),
    Count(usize),
    /// It should have exactly one odd pile, but it does not.
    Forged,
    /// It read as `was` before a shuffle, and its odd pile is now in column `now_at`.
    Moved {
        was: Box<Reading>,
        now_at: usize,
    },
}

/// What stands above the columns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Headings {
    Nothing,
    /// 0, 1, 2 and so on.
    #[default]
    Positions,
    /// The mat holds one loose row, which can run on over several lines.
    Heap(&'static str),
    /// Named groups of columns. A row's number is read from the first group only.
    Groups(Vec<ColumnGroup>),
}

/// Neighbouring columns that serve one purpose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ColumnGroup {
    pub title: &'static str,
    pub names: Vec<String>,
    /// If there are any, the group is a block of its own, and its rows have these names.
    pub row_names: Vec<String>,
}

impl ColumnGroup {
    /// For a column's name that has no room: "A4's stacks" becomes "A4".
    pub fn shortened(name: &str) -> &str {
        name.split('\'').next().unwrap_or(name)
    }
}

impl Meaning {
    /// Whether a shuffle of the columns leaves the row's name true.
    pub(super) const fn survives_a_shuffle(self) -> bool {
        matches!(self, Self::Nothing | Self::Count(_))
    }

    pub(super) fn read(self, row: &[Pile], headings: &Headings) -> Option<Reading> {
        let reading = match (self, headings) {
            (Self::Nothing, _) => return None,
            (Self::Count(odd), _) => {
                Some(Reading::Count(row.iter().filter(|&&pile| pile == odd).count()))
            }
            (Self::Position(odd), _) => odd.lone_in(row).map(Reading::Position),
            (Self::Number(odd), Headings::Groups(groups)) => {
                let names = &groups.first()?.names;
                let numbered = row.get(..names.len())?;
                // A row that has no cards yet is not forged.
                numbered.iter().find(|pile| !pile.is_empty())?;
                odd.lone_in(numbered).map(|column| Reading::Number(names[column].clone()))
            }
            (Self::Number(odd), _) => {
                odd.lone_in(row).map(|column| Reading::Number(column.to_string()))
            }
        };
        Some(reading.unwrap_or(Reading::Forged))
    }

    /// The reading of a shuffled row that read as `was` before.
    pub(super) fn read_moved(self, row: &[Pile], was: Reading) -> Reading {
        let (Self::Number(odd) | Self::Position(odd)) = self else { return was };
        let moved = |now_at| Reading::Moved { was: Box::new(was), now_at };
        odd.lone_in(row).map_or(Reading::Forged, moved)
    }
}
