//! The paper's three ways to write a number in cards.

use crate::proof::protocol::Notation;
use crate::proof::table::{Label, Meaning, Name, Pile};

/// ♥ on ♣: the bit 1, which marks a number's position. The bit 0 is ♣ on ♥.
pub(super) const MARKED: Pile = Pile::HEART.on(Pile::CLUB);

pub(super) const NOTATION: Notation = Notation { lowest: 0, mark: MARKED, remark: |_| None };

pub(super) const fn bit(is_marked: bool) -> Pile {
    NOTATION.pile(is_marked)
}

/// The paper's E_q(x): `q` two-card piles, with the one at position `x` marked.
pub(super) fn in_piles(q: usize, x: usize) -> impl Iterator<Item = Pile> {
    NOTATION.row(q, x)
}

/// The paper's E♣_q(x) and E♥_q(x): `q` single cards, of which only the one at position `x` is
/// `odd`.
pub(super) fn in_cards(odd: Pile, q: usize, x: usize) -> impl Iterator<Item = Pile> {
    (0..q).map(move |position| if position == x { odd } else { odd.opposite() })
}

/// For a row that holds a number in two-card piles.
pub(super) fn number_in_piles(name: impl Into<Name>) -> Label {
    Label::new(name, Meaning::Number(MARKED))
}

/// For a row that holds a number in single cards, as its one ♣.
pub(super) fn number_in_cards(name: impl Into<Name>) -> Label {
    Label::new(name, Meaning::Number(Pile::CLUB))
}

/// For a row with a marked pile for each number that has been seen.
pub(super) fn marks() -> Label {
    Label::new("marks", Meaning::Count(MARKED))
}
