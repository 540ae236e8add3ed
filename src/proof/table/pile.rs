//! Cards, in piles.

use std::fmt;

use serde::{Serialize, Serializer};

use Suit::{Club, Heart};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Suit {
    Club,
    Heart,
}

impl Suit {
    pub const BOTH: [Self; 2] = [Club, Heart];

    pub const fn glyph(self) -> char {
        match self {
            Club => '♣',
            Heart => '♥',
        }
    }

    pub const fn letter(self) -> char {
        match self {
            Club => 'C',
            Heart => 'H',
        }
    }
}

/// A pile of cards, which can be empty.
///
/// The first 64 can be of any suits. Any below those have the suit of the 64th, so a tall stack of
/// one suit takes no more memory than a single card.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Pile {
    /// A set bit for each ♥. The lowest bit is the top card. The type is signed, so that a shift to
    /// the right repeats the 64th card.
    hearts: i64,
    len: u32,
}

impl Pile {
    pub const EMPTY: Self = Self { hearts: 0, len: 0 };
    pub const CLUB: Self = Self::all(Club, 1);
    pub const HEART: Self = Self::all(Heart, 1);

    const fn new(hearts: i64, len: usize) -> Self {
        let in_use = if len < 64 { !(-1 << len) } else { -1 };
        Self { hearts: hearts & in_use, len: len as u32 }
    }

    pub const fn all(suit: Suit, len: usize) -> Self {
        Self::new(if matches!(suit, Heart) { -1 } else { 0 }, len)
    }

    /// This pile on top of `under`. Together they must be at most 64 cards, unless one is empty.
    pub const fn on(self, under: Self) -> Self {
        Self::new(self.hearts | under.hearts.unbounded_shl(self.len), self.len() + under.len())
    }

    /// The top `count` cards, and the rest.
    pub fn split(self, count: usize) -> (Self, Self) {
        let count = count.min(self.len());
        (Self::new(self.hearts, count), Self::new(self.hearts >> count.min(63), self.len() - count))
    }

    /// The pile with a ♥ in place of every ♣, and a ♣ in place of every ♥.
    pub const fn opposite(self) -> Self {
        Self::new(!self.hearts, self.len())
    }

    pub const fn len(self) -> usize {
        self.len as usize
    }

    pub const fn is_empty(self) -> bool {
        self.len == 0
    }

    /// The suits, top card first.
    pub fn cards(self) -> impl DoubleEndedIterator<Item = Suit> + ExactSizeIterator {
        (0..self.len)
            .map(move |depth| if self.hearts >> depth.min(63) & 1 == 1 { Heart } else { Club })
    }

    pub fn count(self, suit: Suit) -> usize {
        let deep_hearts = if self.hearts < 0 { self.len() - 64 } else { 0 };
        let hearts = self.hearts.count_ones() as usize + deep_hearts;
        if suit == Heart { hearts } else { self.len() - hearts }
    }

    /// The column of this pile in `row`, if it occurs once and all the other piles are its
    /// opposite.
    pub fn lone_in(self, row: &[Self]) -> Option<usize> {
        let mut unusual = (0..row.len()).filter(|&column| row[column] != self.opposite());
        unusual.next().filter(|&column| row[column] == self && unusual.next().is_none())
    }

    pub fn has(self, suit: Suit) -> bool {
        self.count(suit) > 0
    }
}

/// As in "♥♣", top card first.
impl fmt::Display for Pile {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.cards().map(Suit::glyph).collect::<String>())
    }
}

/// As in "HC", top card first.
impl Serialize for Pile {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A large transcript has millions of short piles. This table saves an allocation for each.
        const SHORT: [[&str; 4]; 3] = [[""; 4], ["C", "H", "", ""], ["CC", "HC", "CH", "HH"]];
        match SHORT.get(self.len()) {
            Some(names) => serializer.serialize_str(names[self.hearts as usize]),
            None => serializer.serialize_str(&self.cards().map(Suit::letter).collect::<String>()),
        }
    }
}

/// A pile as Brian sees it. This type cannot hold the suit of a hidden card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Seen {
    Up(Pile),
    Down { cards: usize },
    InEnvelope { cards: usize },
}

impl Seen {
    pub const fn len(self) -> usize {
        match self {
            Self::Up(pile) => pile.len(),
            Self::Down { cards } | Self::InEnvelope { cards } => cards,
        }
    }

    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }

    pub const fn is_envelope(self) -> bool {
        matches!(self, Self::InEnvelope { .. })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Side {
    Up,
    #[default]
    Down,
    InEnvelope,
}

/// A pile on the table, with its true suits. Turning it over changes only its side, as if each card
/// were turned by itself. (Turning the whole pile at once would reverse its order.)
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct PlacedPile {
    pub pile: Pile,
    pub side: Side,
}

impl PlacedPile {
    pub const fn seen(self) -> Seen {
        match self.side {
            Side::Up => Seen::Up(self.pile),
            Side::Down => Seen::Down { cards: self.pile.len() },
            Side::InEnvelope => Seen::InEnvelope { cards: self.pile.len() },
        }
    }

    pub fn turn_down(&mut self) {
        if self.side == Side::Up {
            self.side = Side::Down;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn piles_keep_their_order_when_joined_and_split() {
        let pile = Pile::HEART.on(Pile::all(Club, 2)).on(Pile::HEART);
        assert_eq!(pile.to_string(), "♥♣♣♥");
        assert_eq!(pile.split(1), (Pile::HEART, Pile::all(Club, 2).on(Pile::HEART)));
        assert_eq!(serde_json::to_string(&pile.opposite()).unwrap(), r#""CHHC""#);
    }

    #[test]
    fn a_tall_stack_is_dealt_down_to_nothing() {
        for suit in Suit::BOTH {
            let mut stack = Pile::EMPTY.on(Pile::all(suit, 300));
            for left in (0..300).rev() {
                let (card, rest) = stack.split(1);
                assert_eq!((card, rest), (Pile::all(suit, 1), Pile::all(suit, left)));
                assert_eq!(rest.count(suit), left);
                stack = rest;
            }
        }
    }
}
