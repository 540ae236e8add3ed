//! Marks that say "these cells are equal" or "these cells all differ". Each mark is a letter, which
//! its cells share.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Game, Mark, Move};
use crate::puzzle::{Cell, Grid, Number, NumberSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    Different,
}

impl Relation {
    pub fn holds(self, one: Number, other: Number) -> bool {
        (one == other) == (self == Self::Equal)
    }

    /// Its letters, in the order in which they are given out.
    fn alphabet(self) -> &'static str {
        match self {
            Self::Equal => "abcdefghijklm",
            Self::Different => "zyxwvutsrqpon",
        }
    }

    fn letters(self) -> impl Iterator<Item = Letter> {
        self.alphabet().bytes().map(Letter)
    }
}

/// One of `a` to `z`. The first half of the alphabet is for equal cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Letter(u8);

impl Letter {
    /// Those for equal cells come first.
    pub fn all() -> impl Iterator<Item = Self> {
        Relation::Equal.letters().chain(Relation::Different.letters())
    }

    pub fn relation(self) -> Relation {
        if self.0 <= b'm' { Relation::Equal } else { Relation::Different }
    }

    /// How many letters of its relation are given out before it.
    pub fn rank(self) -> usize {
        self.relation().letters().take_while(|&letter| letter != self).count()
    }

    fn bit(self) -> u32 {
        1 << (self.0 - b'a')
    }
}

impl fmt::Display for Letter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        char::from(self.0).fmt(formatter)
    }
}

/// The letters of one cell. In a save they are a text, such as `"az"`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) struct Letters(u32);

impl Letters {
    pub const NONE: Self = Self(0);

    pub fn contains(self, letter: Letter) -> bool {
        self.0 & letter.bit() != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Letter> {
        Letter::all().filter(move |&letter| self.contains(letter))
    }

    fn with(self, letter: Letter) -> Self {
        Self(self.0 | letter.bit())
    }

    fn without(self, letter: Letter) -> Self {
        Self(self.0 & !letter.bit())
    }
}

impl From<Letters> for String {
    fn from(letters: Letters) -> Self {
        letters.iter().map(|letter| letter.to_string()).collect()
    }
}

impl TryFrom<String> for Letters {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        if !text.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Err("a mark is a letter from a to z");
        }
        Ok(text.bytes().map(Letter).fold(Self::NONE, Self::with))
    }
}

/// What came of marking some cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Marking {
    Added(Letter),
    Removed(Letter),
    /// There is a single cell, and it has no such mark to remove.
    TooFewCells,
    NoLetterLeft,
}

fn cells_with(letters: &Grid<Letters>, letter: Letter) -> Vec<Cell> {
    letters.iter().filter(|(_, letters)| letters.contains(letter)).map(|(cell, _)| cell).collect()
}

impl Game {
    /// The cells that carry this letter, in reading order.
    pub fn marked_with(&self, letter: Letter) -> Vec<Cell> {
        cells_with(&self.position.letters, letter)
    }

    /// What the numbers and the `notes` of the other cells in its marks leave for this cell.
    pub(super) fn allowed_by_marks(&self, cell: Cell, notes: &Grid<NumberSet>) -> NumberSet {
        let mut allowed = NumberSet::ALL;
        for letter in self.position.letters[cell].iter() {
            for other in self.marked_with(letter).into_iter().filter(|&other| other != cell) {
                allowed &= match (letter.relation(), self.position.marks[other]) {
                    (Relation::Equal, Mark::Number(number)) => NumberSet::only(number),
                    (Relation::Equal, Mark::Notes(_)) if !notes[other].is_empty() => notes[other],
                    (Relation::Different, Mark::Number(number)) => NumberSet::ALL.without(number),
                    _ => NumberSet::ALL,
                };
            }
        }
        allowed
    }

    /// Two cells of the mark whose numbers go against it, if there are such.
    pub fn breach_of(&self, letter: Letter) -> Option<[Cell; 2]> {
        let with_number = |cell| Some((cell, self.position.marks[cell].number()?));
        let filled: Vec<(Cell, Number)> =
            self.marked_with(letter).into_iter().filter_map(with_number).collect();
        filled.iter().enumerate().find_map(|(index, &(cell, number))| {
            let clashes = |other: &&(Cell, Number)| !letter.relation().holds(number, other.1);
            filled[index + 1..].iter().find(clashes).map(|other| [cell, other.0])
        })
    }

    /// Gives the cells a letter. If they already share one of this relation, takes it from them.
    ///
    /// Cells that are equal to one cell are equal to each other, so equal marks that meet become
    /// one. A mark of different cells only grows if all its cells are among the new ones.
    pub fn toggle_relation(&mut self, relation: Relation, cells: &[Cell]) -> Marking {
        let mut letters = self.position.letters.clone();
        let is_shared = |letter: &Letter| cells.iter().all(|&cell| letters[cell].contains(*letter));
        if let Some(shared) = relation.letters().find(is_shared).filter(|_| !cells.is_empty()) {
            cells.iter().for_each(|&cell| letters[cell] = letters[cell].without(shared));
            self.set_letters(letters);
            return Marking::Removed(shared);
        }
        if cells.len() < 2 {
            return Marking::TooFewCells;
        }

        let is_joined = |letter: &Letter| {
            let marked = self.marked_with(*letter);
            let in_both = marked.iter().filter(|cell| cells.contains(cell)).count();
            in_both > 0 && (relation == Relation::Equal || in_both == marked.len())
        };
        let joined: Vec<Letter> = relation.letters().filter(is_joined).collect();
        let unused = relation.letters().find(|&letter| self.marked_with(letter).is_empty());
        let Some(letter) = joined.first().copied().or(unused) else {
            return Marking::NoLetterLeft;
        };
        for old in joined {
            for cell in self.marked_with(old) {
                letters[cell] = letters[cell].without(old).with(letter);
            }
        }
        cells.iter().for_each(|&cell| letters[cell] = letters[cell].with(letter));
        self.set_letters(letters);
        Marking::Added(letter)
    }

    pub fn erase_letters(&mut self, cells: &[Cell]) -> bool {
        let mut letters = self.position.letters.clone();
        cells.iter().for_each(|&cell| letters[cell] = Letters::NONE);
        self.set_letters(letters)
    }

    /// Takes a letter from all its cells.
    pub fn erase_letter(&mut self, letter: Letter) -> bool {
        self.set_letters(self.position.letters.map(|letters| letters.without(letter)))
    }

    /// A letter that is left on one cell says nothing, so it goes too.
    fn set_letters(&mut self, mut letters: Grid<Letters>) -> bool {
        for letter in Letter::all() {
            if let [alone] = cells_with(&letters, letter)[..] {
                letters[alone] = letters[alone].without(letter);
            }
        }
        let changed = letters.iter().filter(|&(cell, &new)| new != self.position.letters[cell]);
        self.play(Move::Letters(changed.map(|(cell, &new)| (cell, new)).collect()))
    }
}
