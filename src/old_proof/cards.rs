//! Cards, piles, and the paper's three ways to write a number with them.

use crate::puzzle::Cell;
use Suit::{Club, Heart};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Suit {
    Club,
    Heart,
}

impl Suit {
    pub const fn other(self) -> Self {
        match self {
            Club => Heart,
            Heart => Club,
        }
    }

    pub const fn glyph(self) -> char {
        match self {
            Club => '♣',
            Heart => '♥',
        }
    }
}

/// All that Brian has of a face-down card. It has no room for a suit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Unknown;

impl From<Suit> for Unknown {
    fn from(_: Suit) -> Self {
        Self
    }
}

/// A card as it lies. `Hidden` is [`Suit`] on the real table and [`Unknown`] in Brian's eyes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Card<Hidden> {
    Up(Suit),
    Down(Hidden),
}

impl<Hidden: From<Suit>> Card<Hidden> {
    pub fn turned_down(self) -> Self {
        match self {
            Self::Up(suit) => Self::Down(suit.into()),
            down => down,
        }
    }

    /// Its suit, if anyone can see it.
    pub fn face(self) -> Option<Suit> {
        match self {
            Self::Up(suit) => Some(suit),
            Self::Down(_) => None,
        }
    }

    pub fn seen(self) -> Card<Unknown> {
        self.face().map_or(Card::Down(Unknown), Card::Up)
    }
}

impl Card<Suit> {
    pub(super) fn suit(self) -> Suit {
        let (Self::Up(suit) | Self::Down(suit)) = self;
        suit
    }
}

/// One card, or two on top of each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Pile<C> {
    pub top: C,
    pub under: Option<C>,
}

impl<C: Copy> Pile<C> {
    pub const fn single(card: C) -> Self {
        Self { top: card, under: None }
    }

    pub const fn pair(top: C, under: C) -> Self {
        Self { top, under: Some(under) }
    }

    /// Top card first.
    pub fn cards(self) -> impl Iterator<Item = C> {
        [self.top].into_iter().chain(self.under)
    }

    pub fn bottom(self) -> C {
        self.under.unwrap_or(self.top)
    }

    pub fn map<D>(self, mut change: impl FnMut(C) -> D) -> Pile<D> {
        Pile { top: change(self.top), under: self.under.map(change) }
    }
}

impl Pile<Suit> {
    /// ♣ on ♥: the bit 0.
    pub const PLAIN: Self = Self::pair(Club, Heart);
    /// ♥ on ♣: the bit 1, which marks a number's position.
    pub const MARKED: Self = Self::pair(Heart, Club);

    pub const fn bit(marked: bool) -> Self {
        if marked { Self::MARKED } else { Self::PLAIN }
    }
}

/// Rows of piles whose suits are known.
pub(crate) type Matrix = Vec<Vec<Pile<Suit>>>;

/// The paper's E_q(x): `q` two-card piles, with the one at position `x` marked.
pub(super) fn in_piles(q: usize, x: usize) -> impl Iterator<Item = Pile<Suit>> {
    (0..q).map(move |position| Pile::bit(position == x))
}

/// The paper's E♣_q(x) and E♥_q(x): `q` cards, the one at position `x` alone of suit `odd`.
pub(super) fn in_cards(odd: Suit, q: usize, x: usize) -> impl Iterator<Item = Pile<Suit>> {
    (0..q).map(move |position| Pile::single(if position == x { odd } else { odd.other() }))
}

/// What a row is for. Both players know this: it follows from the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    /// A cell's number, from the grid.
    Number(Cell),
    /// Minus that number, modulo the length of the row.
    Negative(Cell),
    /// The row that takes its place on the grid after copying.
    Replacement(Cell),
    Copy(Cell),
    /// One pile for each number, marked if the ray holds that number.
    Marks,
    /// The sum so far.
    Total,
    /// The pile being added to the sum, counted from 1.
    Term(usize),
    Leftovers,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Row<Hidden> {
    pub label: Label,
    pub piles: Vec<Pile<Card<Hidden>>>,
}

impl<Hidden: Copy + From<Suit>> Row<Hidden> {
    pub fn cards(&self) -> impl Iterator<Item = Card<Hidden>> {
        self.piles.iter().flat_map(|pile| pile.cards())
    }

    /// Card by card: turning a pile as a packet would swap its two cards, and so flip its bit.
    pub(super) fn turn_down(&mut self) {
        self.piles.iter_mut().for_each(|pile| *pile = pile.map(Card::turned_down));
    }

    pub(super) fn seen(&self) -> Row<Unknown> {
        Row {
            label: self.label,
            piles: self.piles.iter().map(|pile| pile.map(Card::seen)).collect(),
        }
    }
}
