//! The spare cards beside the table.

use super::pile::{Pile, Suit};

/// A new card is taken from the box only if no returned card of its suit is left. So `unboxed`
/// counts the fewest cards that the proof needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Stock {
    unboxed: [usize; 2],
    spare: [usize; 2],
}

impl Stock {
    pub fn take(&mut self, pile: Pile) {
        for suit in Suit::BOTH {
            let wanted = pile.count(suit);
            let reused = wanted.min(self.spare[suit as usize]);
            self.spare[suit as usize] -= reused;
            self.unboxed[suit as usize] += wanted - reused;
        }
    }

    pub fn put_back(&mut self, pile: Pile) {
        for suit in Suit::BOTH {
            self.spare[suit as usize] += pile.count(suit);
        }
    }

    pub fn unboxed(&self, suit: Suit) -> usize {
        self.unboxed[suit as usize]
    }

    /// How many of this suit are on the table.
    #[cfg(test)]
    pub fn lent(&self, suit: Suit) -> usize {
        self.unboxed(suit) - self.spare[suit as usize]
    }
}
