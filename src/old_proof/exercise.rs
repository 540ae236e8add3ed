//! One part of the protocol alone, on chosen numbers: for the lesson, the audit and the tests.

use super::cards::{Label, Pile, Suit, in_cards, in_piles};
use super::chance::Chance;
use super::protocol::Rules;
use super::simulator::{Backing, Pattern};
use super::steps;
use super::table::{Cards, Ledger, Table};
use super::verifier::Rejection;
use super::view::{Brian, Shuffle, Stage};
use crate::puzzle::{Cell, Size};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Exercise {
    /// Shuffles some numbers, one to a row, and turns over the first.
    Shuffle(Shuffle, Vec<usize>),
    Copy(usize),
    SetSize(Vec<usize>),
    Sum(Vec<bool>),
    Compare(usize, usize),
    /// Washes what the check of a cell leaves over, when its ray holds these numbers.
    Wash(Vec<usize>),
}

impl Exercise {
    /// Plays it with rows of `q` piles, and gives the cards as they lie at the end. The numbers lie
    /// on cells A1, B1 and so on.
    pub(super) fn play<H: Backing>(
        &self,
        q: usize,
        chance: &mut dyn Chance,
        brian: &mut dyn Brian,
        rules: Rules,
    ) -> Result<Cards<H>, Rejection> {
        let (mut cards, mut ledger) = (Cards::none(Size::clamped(1, 1)), Ledger::default());
        let table = &mut Table::new((&mut cards, &mut ledger), chance, brian, rules);
        let cell = Cell::default();
        match self {
            Self::Shuffle(shuffle, numbers) => {
                table.announce(Stage::SetSize, 1, 1);
                copies_in_tray(table, q, numbers);
                table.gather(numbers.len());
                table.shuffle(*shuffle);
                table.turn_over(0..1, Pattern::OneMarkedPile);
            }
            Self::Copy(x) => {
                in_tray(table, Label::Number(cell), in_piles(q, *x));
                table.cards.grid[cell] = table.cards.tray.pop();
                table.announce(Stage::Copy, 1, 1);
                steps::copy(table, cell)?;
            }
            Self::SetSize(numbers) => {
                copies_in_tray(table, q, numbers);
                steps::set_size(table, numbers.len())?;
            }
            Self::Sum(bits) => {
                in_tray(table, Label::Marks, bits.iter().map(|&bit| Pile::bit(bit)));
                steps::sum(table)?;
            }
            Self::Compare(claim, total) => {
                copies_in_tray(table, q, &[*claim]);
                in_tray(table, Label::Total, in_cards(Suit::Club, q + 1, *total));
                steps::compare(table, false)?;
            }
            Self::Wash(numbers) => {
                // As set size leaves them: a marked pile for each number that came before.
                for (index, x) in numbers.iter().enumerate().skip(1) {
                    let repeats = numbers[..index].contains(x);
                    in_tray(
                        table,
                        Label::Leftovers,
                        (0..q).map(|at| Pile::bit(repeats && at == *x)),
                    );
                }
                // The copy's top cards. Taken modulo q, as tiny sizes allow no ray with a repeat.
                let different = (0..q).filter(|x| numbers.contains(x)).count();
                in_tray(table, Label::Leftovers, in_cards(Suit::Heart, q, different % q));
                let rows = std::mem::take(&mut table.cards.tray);
                table.cards.leftovers.extend(rows.iter().flat_map(|row| row.cards()));
                steps::recycle(table);
            }
        }
        Ok(cards)
    }
}

/// Every list of `length` numbers below `q`.
pub(super) fn lists(q: usize, length: u32) -> impl Iterator<Item = Vec<usize>> {
    (0..q.pow(length)).map(move |code| (0..length).map(|place| code / q.pow(place) % q).collect())
}

fn in_tray<H: Backing>(
    table: &mut Table<H>,
    label: Label,
    piles: impl Iterator<Item = Pile<Suit>>,
) {
    let mut row = table.build(label, piles);
    row.turn_down();
    table.cards.tray.push(row);
}

fn copies_in_tray<H: Backing>(table: &mut Table<H>, q: usize, numbers: &[usize]) {
    for (column, &x) in numbers.iter().enumerate() {
        in_tray(table, Label::Copy(Cell::new(0, column)), in_piles(q, x));
    }
}
