//! Cards that are turned face up, and what they must show.

use super::chance::Chance;
use super::pile::Pile;
use super::place::Place;
use crate::puzzle::Number;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reveal {
    pub kind: RevealKind,
    /// Where each of `rows` lies.
    pub places: Vec<Place>,
    pub rows: Vec<Vec<Pile>>,
    pub expected: Expected,
    /// False if the shuffle before it was left out.
    pub was_shuffled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RevealKind {
    /// A row laid face up, for a cell that has this clue.
    Clue(Number),
    /// Rows turned over as they lie.
    Turned,
    /// What came out of each envelope of a row.
    Played,
    /// Washed cards, turned up only to be sorted. There is nothing to judge in them.
    Sorted,
}

/// What a reveal shows in every accepted proof: some columns of `odd` piles, among `usual` ones.
/// The simulator draws its reveals from this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Expected {
    pub odd: Pile,
    pub usual: Pile,
    pub columns: OddColumns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OddColumns {
    At(usize),
    /// One column, and every column is equally likely.
    AnyOne,
    /// This many columns, and every such set of columns is equally likely.
    Any(usize),
}

impl Expected {
    /// One `odd` pile among its opposites, anywhere.
    pub const fn one(odd: Pile) -> Self {
        Self { odd, usual: odd.opposite(), columns: OddColumns::AnyOne }
    }

    /// A row of `width` piles, drawn by chance.
    pub(super) fn draw(self, width: usize, chance: &mut dyn Chance) -> Vec<Pile> {
        let mut piles = vec![self.usual; width];
        match self.columns {
            OddColumns::At(column) if column < width => piles[column] = self.odd,
            OddColumns::At(_) => {}
            OddColumns::AnyOne => piles[chance.below(width)] = self.odd,
            OddColumns::Any(count) => {
                piles[..count.min(width)].fill(self.odd);
                chance.permute(width, |a, b| piles.swap(a, b));
            }
        }
        piles
    }
}

impl Reveal {
    pub fn width(&self) -> usize {
        self.rows[0].len()
    }

    /// The columns in which a row does not have the usual pile.
    pub fn odd_columns(&self, row: usize) -> impl Iterator<Item = usize> {
        (0..self.width()).filter(move |&column| self.rows[row][column] != self.expected.usual)
    }

    /// The columns that have a pile which no honest proof shows.
    pub fn strange_columns(&self) -> impl Iterator<Item = usize> {
        let Expected { odd, usual, .. } = self.expected;
        let is_strange = move |pile| pile != odd && pile != usual;
        (0..self.width()).filter(move |&column| self.rows.iter().any(|row| is_strange(row[column])))
    }

    /// Whether someone who points at this column points at what is wrong with faulty cards.
    pub fn shows_fault_in(&self, column: usize) -> bool {
        let is_odd = |row| self.odd_columns(row).any(|odd| odd == column);
        match self.expected.columns {
            _ if self.strange_columns().next().is_some() => {
                self.strange_columns().any(|it| it == column)
            }
            OddColumns::At(right) => column == right || is_odd(0),
            OddColumns::AnyOne if self.odd_columns(0).next().is_some() => {
                (0..self.rows.len()).any(is_odd)
            }
            // A wrong count, or a missing mark, is a fault of the whole row.
            OddColumns::AnyOne | OddColumns::Any(_) => true,
        }
    }

    /// The one column that differs from the rest, if the reveal is as expected and has just one.
    pub fn position(&self) -> Option<usize> {
        let is_single = !matches!(self.expected.columns, OddColumns::Any(_));
        self.odd_columns(0).next().filter(|_| is_single && self.is_as_expected())
    }

    pub fn is_as_expected(&self) -> bool {
        let first = &self.rows[0];
        let are_rows_alike = self.rows.iter().all(|row| row == first);
        let are_piles_known = self.odd_columns(0).all(|column| first[column] == self.expected.odd);
        let are_columns_right = match self.expected.columns {
            OddColumns::At(column) => self.odd_columns(0).eq([column]),
            OddColumns::AnyOne => self.odd_columns(0).count() == 1,
            OddColumns::Any(count) => self.odd_columns(0).count() == count,
        };
        are_rows_alike && are_piles_known && are_columns_right
    }
}
