//! Whole proofs.

use proptest::prelude::*;

use super::honest;
use crate::old_proof::cards::{Card, Row};
use crate::old_proof::protocol::Deck;
use crate::old_proof::prover::bluff;
use crate::old_proof::verifier::{Fault, Rejection};
use crate::old_proof::*;
use crate::puzzle::samples::{self, all_solutions, any_puzzle, cell, seeded};
use crate::puzzle::{Grid, Number, Puzzle};

fn verdict(mut proof: Proof) -> Verdict {
    proof.run(&mut |_: Step| {})
}

#[test]
fn the_papers_figures_cost_what_the_formulas_say() {
    let costs = [samples::figure_1(), samples::figure_3()].map(|(puzzle, solution)| {
        let verdict = verdict(honest(&puzzle, &solution, 1));
        (verdict.is_accepted(), verdict.shuffles(), verdict.washes(), verdict.cards())
    });
    assert_eq!(costs, [(true, 304, 25, 310), (true, 1462, 70, 1620)]);
}

#[test]
fn a_wrong_clue_and_a_number_too_large_for_the_cards_end_at_the_setup() {
    let (puzzle, solution) = samples::figure_1();
    for (name, number, fault) in
        [("D1", 3, Fault::WrongClue { clue: 2 }), ("A2", 5, Fault::TooLarge { piles: 5 })]
    {
        let mut numbers = solution.clone();
        numbers[cell(name)] = number;
        let verdict = verdict(honest(&puzzle, &numbers, 1));
        assert_eq!(
            verdict.rejection,
            Some(Rejection { cell: cell(name), stage: Stage::Setup, fault })
        );
        assert_eq!(verdict.shuffles(), 0);
    }
}

#[test]
fn each_cheat_is_caught_at_its_own_stage_however_brian_judges() {
    let (puzzle, solution) = samples::figure_1();
    for (cheat, stage) in [
        (Cheat::WrongNumber, Stage::Compare),
        (Cheat::ForgedCards, Stage::Copy),
        (Cheat::ChangedClue, Stage::Setup),
    ] {
        for seed in 0..40 {
            let mut dice = Dice::seeded(seed);
            let (hand, _) = Hand::cheating(cheat, &puzzle, &solution, &mut dice).unwrap();
            let rules = Rules { judged_by_sheet: seed % 2 == 0, ..Rules::default() };
            let rejection = verdict(Proof::new(&puzzle, hand, dice.split(), rules)).rejection;
            assert_eq!(rejection.map(|rejection| rejection.stage), Some(stage));
        }
    }
}

#[test]
fn the_wrong_number_breaks_as_few_arrows_as_any_could() {
    let (puzzle, solution) = samples::figure_1();
    let changes = puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()).flat_map(|cell| {
        puzzle.reach(cell).without(solution[cell]).iter().map(move |number| (cell, number))
    });
    let broken_by = |(cell, number)| {
        let mut numbers = solution.clone();
        numbers[cell] = number;
        puzzle.broken_arrows(&numbers).count()
    };
    let (hand, _) =
        Hand::cheating(Cheat::WrongNumber, &puzzle, &solution, &mut Dice::seeded(3)).unwrap();
    assert_eq!(Some(puzzle.broken_arrows(&hand.numbers()).count()), changes.map(broken_by).min());
}

#[test]
fn the_simulator_passes_without_a_solution_and_a_bluff_does_not() {
    let puzzle: Puzzle = "→2 →1 ←1\n→. →. ←.".parse().unwrap();
    assert!(all_solutions(&puzzle).is_empty());
    let simulated = Proof::simulated(&puzzle, Box::new(Dice::seeded(1)));
    assert!(simulated.xray().is_none());
    assert!(verdict(simulated).is_accepted());
    assert_eq!(
        verdict(honest(&puzzle, &bluff(&puzzle), 1)).rejection.unwrap().stage,
        Stage::Compare
    );

    let (puzzle, solution) = samples::figure_1();
    let simulated = Proof::simulated(&puzzle, Box::new(Dice::seeded(1)));
    assert_eq!(verdict(simulated), verdict(honest(&puzzle, &solution, 1)));
}

/// A puzzle and a grid for it: a solution where there is one, and often with one number changed.
fn right_and_wrong() -> impl Strategy<Value = (Puzzle, Grid<Number>)> {
    (any_puzzle(4), any::<(bool, prop::sample::Index)>(), 0..5u8).prop_map(
        |(puzzle, (change, at), number)| {
            let mut numbers = all_solutions(&puzzle).pop().unwrap_or_else(|| bluff(&puzzle));
            if change {
                numbers[puzzle.size().cell_at(at.index(puzzle.size().area()))] = number;
            }
            (puzzle, numbers)
        },
    )
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_verdict_equals_the_rule((puzzle, numbers) in right_and_wrong(), seed: u64) {
        let verdict = verdict(honest(&puzzle, &numbers, seed));
        prop_assert_eq!(verdict.is_accepted(), puzzle.is_solved_by(&numbers));
        if verdict.is_accepted() {
            let b = puzzle.size().longer_side();
            let lengths = || puzzle.cells().map(|cell| puzzle.ray(cell).len());
            let shuffles = lengths().map(|t| if t == 0 { 2 } else { 2 * t + b + 1 }).sum::<usize>();
            prop_assert_eq!(verdict.shuffles(), shuffles);
            let longest = lengths().max().unwrap();
            // With no ray at all, the stock is one ♥ short of the public zero.
            let cards = 2 * b * (puzzle.size().area() + longest + 2) + usize::from(longest == 0);
            prop_assert_eq!(verdict.cards(), cards);
        }
    }

    #[test]
    fn no_card_is_created_or_lost((puzzle, numbers) in right_and_wrong(), forge: bool, seed: u64) {
        let mut dice = Dice::seeded(seed);
        let forged = Hand::cheating(Cheat::ForgedCards, &puzzle, &numbers, &mut dice).ok();
        let hand = forged.filter(|_| forge).map_or(Hand::of(&numbers), |(hand, _)| hand);
        let mut proof = Proof::new(&puzzle, hand.clone(), dice.split(), Rules::default());
        loop {
            let verdict = proof.play_round(None, &mut |_: Step| {});
            let Deck::Real(cards) = &proof.deck else { unreachable!() };
            let rows = cards.grid.values().iter().flatten().chain(&cards.mat).chain(&cards.tray);
            let all: Vec<_> = rows.flat_map(Row::cards).chain(cards.leftovers.clone()).collect();
            for suit in [Suit::Club, Suit::Heart] {
                let on_table = all.iter().filter(|card| card.suit() == suit).count();
                prop_assert_eq!(on_table, proof.progress.ledger.stock.lent(suit));
            }
            if verdict.is_some() {
                break;
            }
            // Playback relies on this: a round that passes leaves the grid as Agnes laid it.
            for (cell, row) in cards.grid.iter() {
                let piles = row.as_ref().map(|row| row.piles.iter().map(|p| p.map(Card::suit)).collect());
                prop_assert_eq!(piles, hand.piles(cell));
            }
        }
    }
}
