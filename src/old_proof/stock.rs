//! The spare cards beside the table.

use super::cards::Suit;

/// A new card comes out of the box only when no returned one of its suit is at hand, so the cards
/// unboxed are the fewest that the proof can be done with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Stock {
    unboxed: [usize; 2],
    spare: [usize; 2],
}

impl Stock {
    pub fn take(&mut self, suit: Suit) -> Suit {
        match &mut self.spare[suit as usize] {
            0 => self.unboxed[suit as usize] += 1,
            spare => *spare -= 1,
        }
        suit
    }

    pub fn put_back(&mut self, suit: Suit) {
        self.spare[suit as usize] += 1;
    }

    pub fn unboxed(&self, suit: Suit) -> usize {
        self.unboxed[suit as usize]
    }

    /// How many of this suit are on the table.
    pub fn lent(&self, suit: Suit) -> usize {
        self.unboxed(suit) - self.spare[suit as usize]
    }
}
