//! Each subprotocol, on every input and every outcome of its shuffles.

use std::collections::HashSet;

use crate::old_proof::cards::{Card, Row, in_cards, in_piles};
use crate::old_proof::exercise::lists;
use crate::old_proof::odometer::Odometer;
use crate::old_proof::table::Cards;
use crate::old_proof::verifier::{Fault, Rejection};
use crate::old_proof::*;
use crate::puzzle::Cell;

/// Gives the number of outcomes.
fn for_every_outcome(
    exercise: &Exercise,
    q: usize,
    mut check: impl FnMut(Result<Cards<Suit>, Rejection>),
) -> usize {
    let mut outcomes = 0;
    Odometer::every_outcome(|chance| {
        check(exercise.play(q, chance, &mut |_: Step| {}, Rules::default()));
        outcomes += 1;
    });
    outcomes
}

fn face_down(row: &Row<Suit>) -> Vec<Pile<Suit>> {
    assert!(row.cards().all(|card| card.face().is_none()), "a result lies face up");
    row.piles.iter().map(|pile| pile.map(Card::suit)).collect()
}

#[test]
fn the_three_encodings_are_the_papers() {
    let text = |piles: Vec<Pile<Suit>>| serde_json::to_string(&piles).unwrap().replace('"', "");
    assert_eq!(text(in_cards(Suit::Club, 4, 1).collect()), "[H,C,H,H]");
    assert_eq!(text(in_cards(Suit::Heart, 4, 1).collect()), "[C,H,C,C]");
    assert_eq!(text(in_piles(4, 1).collect()), "[CH,HC,CH,CH]");
}

#[test]
fn a_shift_gives_each_rotation_once_and_a_scramble_each_order_once() {
    for (shuffle, orders) in [(Shuffle::Shift, 4), (Shuffle::Scramble, 24)] {
        let mut seen = HashSet::new();
        let outcomes =
            for_every_outcome(&Exercise::Shuffle(shuffle, vec![0, 1, 2, 3]), 4, |cards| {
                let mark =
                    |row: &Row<Suit>| row.piles.iter().position(|p| p.top.suit() == Suit::Heart);
                let order: Vec<usize> = cards.unwrap().mat.iter().filter_map(mark).collect();
                assert!(
                    shuffle == Shuffle::Scramble || (0..4).all(|i| order[i] == (order[0] + i) % 4)
                );
                seen.insert(order);
            });
        assert_eq!((outcomes, seen.len()), (orders, orders));
    }
}

#[test]
fn copying_gives_the_number_twice() {
    for (q, x) in (1..=7).flat_map(|q| (0..q).map(move |x| (q, x))) {
        let outcomes = for_every_outcome(&Exercise::Copy(x), q, |cards| {
            let (cards, number) = (cards.unwrap(), in_piles(q, x).collect::<Vec<_>>());
            assert_eq!(face_down(cards.grid[Cell::default()].as_ref().unwrap()), number);
            assert_eq!(face_down(&cards.tray[0]), number);
        });
        assert_eq!(outcomes, q);
    }
}

#[test]
fn set_size_leaves_a_mark_for_each_different_number() {
    for (q, p) in [(2, 1), (2, 4), (3, 1), (3, 2), (3, 3), (4, 2)] {
        for numbers in lists(q, p) {
            let different = numbers.iter().collect::<HashSet<_>>().len();
            for_every_outcome(&Exercise::SetSize(numbers), q, |cards| {
                let marks = face_down(&cards.unwrap().tray[0]);
                let count = |kind| marks.iter().filter(|&&pile| pile == kind).count();
                assert_eq!((count(Pile::MARKED), count(Pile::PLAIN)), (different, q - different));
            });
        }
    }
}

#[test]
fn the_sum_puts_its_club_at_the_number_of_marks() {
    for q in 2..=5 {
        for bits in lists(2, q as u32) {
            let total = in_cards(Suit::Club, q + 1, bits.iter().sum()).collect::<Vec<_>>();
            let exercise = Exercise::Sum(bits.iter().map(|&bit| bit == 1).collect());
            for_every_outcome(&exercise, q, |cards| {
                assert_eq!(face_down(&cards.unwrap().tray[0]), total)
            });
        }
    }
}

#[test]
fn comparing_rejects_exactly_the_unequal() {
    for q in 1..=4 {
        for (claim, total) in (0..q).flat_map(|claim| (0..=q).map(move |total| (claim, total))) {
            for_every_outcome(&Exercise::Compare(claim, total), q, |cards| {
                let fault = cards.err().map(|rejection| rejection.fault);
                assert_eq!(fault, (claim != total).then_some(Fault::Unequal));
            });
        }
    }
}
