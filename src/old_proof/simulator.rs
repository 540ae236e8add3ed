//! What lies under a face-down card: a suit in a real proof, and nothing at all in a simulated one.
//!
//! The simulator of the paper's zero-knowledge lemma runs the same steps on a table that holds
//! only what Brian sees. Whenever a row is turned over, it draws one by chance.

use super::cards::{Card, Matrix, Pile, Row, Suit, Unknown, in_cards, in_piles};
use super::chance::Chance;

/// What a reveal shows in an accepted proof, up to the position, which is uniform.
#[derive(Clone, Copy, Debug)]
pub(super) enum Pattern {
    OneMarkedPile,
    OneHeart,
    ClubsTogether,
    Mixed { clubs: usize },
}

pub(super) trait Backing: Copy + From<Suit> {
    /// The suits that show when these rows are turned over.
    fn turn_over(rows: &[Row<Self>], pattern: Pattern, chance: &mut dyn Chance) -> Matrix;

    fn xray(rows: &[Row<Self>]) -> Option<Matrix>;
}

/// Real cards show what they are.
impl Backing for Suit {
    fn turn_over(rows: &[Row<Self>], _: Pattern, _: &mut dyn Chance) -> Matrix {
        suits(rows)
    }

    fn xray(rows: &[Row<Self>]) -> Option<Matrix> {
        Some(suits(rows))
    }
}

fn suits(rows: &[Row<Suit>]) -> Matrix {
    rows.iter().map(|row| row.piles.iter().map(|pile| pile.map(Card::suit)).collect()).collect()
}

impl Backing for Unknown {
    fn turn_over(rows: &[Row<Self>], pattern: Pattern, chance: &mut dyn Chance) -> Matrix {
        let q = rows[0].piles.len();
        match pattern {
            Pattern::OneMarkedPile => vec![in_piles(q, chance.below(q)).collect()],
            Pattern::OneHeart => vec![in_cards(Suit::Heart, q, chance.below(q)).collect()],
            Pattern::ClubsTogether => vec![in_cards(Suit::Club, q, chance.below(q)).collect(); 2],
            Pattern::Mixed { clubs } => {
                let card =
                    |index| Pile::single(if index < clubs { Suit::Club } else { Suit::Heart });
                let mut cards: Vec<_> = (0..q).map(card).collect();
                chance.permute(q, |a, b| cards.swap(a, b));
                vec![cards]
            }
        }
    }

    fn xray(_: &[Row<Self>]) -> Option<Matrix> {
        None
    }
}
