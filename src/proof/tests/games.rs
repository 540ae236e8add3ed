//! A player against an Agnes who may be lying, in every protocol.

use std::collections::{BTreeMap, BTreeSet};

use crate::proof::table::{Choice, Event};
use crate::proof::*;
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::solve::solve;
use crate::store::BuiltIn;

fn solved(id: &str) -> (Puzzle, Grid<Number>) {
    let puzzle = BuiltIn::named(id).unwrap().level.puzzle;
    let solution = solve(&puzzle, 1).grids()[0].clone();
    (puzzle, solution)
}

/// Plays to the verdict. At each call, `accepts` is told whether the cards are right.
fn judge(playback: &mut Playback, choice: Choice, accepts: fn(bool) -> bool) {
    while !playback.is_over() {
        let frame = playback.frame();
        assert!(frame.fault.is_none() || frame.caption.call().is_some(), "a fault that is no call");
        assert!(frame.picture.xray.is_none());
        if frame.caption.call().is_some() {
            playback.call(accepts(!playback.shows_a_fault()));
        }
        playback.forward(choice);
    }
}

fn outcome(playback: &Playback, misdeal: Option<Position>) -> Outcome {
    Review::of(playback, misdeal, false).unwrap().outcome
}

/// Plays every cheat on two small puzzles, checks each, and returns the names of their tricks.
pub(in crate::proof) fn check_plots(protocol: Protocol) -> BTreeSet<Option<&'static str>> {
    let mut names = BTreeSet::new();
    let mut dice = Dice::seeded(3);
    for (puzzle, solution) in ["first-01", "first-02"].map(solved).iter() {
        let is_hidden = |&cell: &Cell| puzzle.clue(cell).is_none() && puzzle.ray(cell).len() > 1;
        for arrow in puzzle.cells().filter(is_hidden) {
            let check = ArrowCheck { protocol, puzzle, solution, arrow };
            for (name, hands) in check.cheats() {
                names.insert(name);
                for hand in hands {
                    let is_a_misdeal = hand.tricks().any(|(_, it)| it.kind == TrickKind::Misdeal);
                    let DealtCheck { mut playback, misdeal, .. } = check.deal(hand, &mut dice);
                    assert_eq!(misdeal.is_some(), is_a_misdeal, "{name:?}");
                    judge(&mut playback, Choice::Cell(arrow), |is_right| is_right);
                    let by_the_cards = if is_a_misdeal { Outcome::Fooled } else { Outcome::Caught };
                    assert_eq!(outcome(&playback, misdeal), by_the_cards, "{name:?}");
                }
            }
        }
    }
    names
}

#[test]
fn only_a_misdeal_gets_past_the_cards_and_each_trick_has_its_case() {
    for protocol in Protocol::all_with_toy() {
        let names = check_plots(protocol);
        assert!(names.contains(&None), "a plain wrong number is always possible");
        let taught = protocol.about().cases.iter().flat_map(|case| case.tricks);
        assert_eq!(BTreeSet::from_iter(taught), names.iter().flatten().collect());
    }
}

fn unknown(protocol: Protocol, id: &str, seed: u64) -> Proof {
    let (puzzle, solution) = solved(id);
    Prover::Unknown.proof(protocol, &puzzle, Some(solution), &mut Dice::seeded(seed)).unwrap()
}

fn lies(proof: &Proof) -> bool {
    proof.hand().unwrap().cheat(proof.puzzle()).is_some()
}

#[test]
fn an_unknown_agnes_lies_half_the_time_in_every_way_and_the_rule_always_catches_her() {
    for protocol in Protocol::all_with_toy() {
        let mut ways: BTreeMap<Option<&str>, usize> = BTreeMap::new();
        for seed in 0..400 {
            let mut proof = unknown(protocol, "paper", seed);
            assert_eq!(proof.run_unwatched().is_accepted(), !lies(&proof));
            if lies(&proof) {
                let trick = proof.hand().unwrap().tricks().next();
                *ways.entry(trick.map(|(_, trick)| trick.name)).or_default() += 1;
            }
        }
        assert!((170..230).contains(&ways.values().sum::<usize>()), "{ways:?}");
        let (puzzle, solution) = solved("paper");
        let tricks = puzzle.cells().flat_map(|cell| protocol.0.tricks(&puzzle, &solution, cell));
        let names: BTreeSet<_> = tricks.map(|trick| Some(trick.name)).chain([None]).collect();
        assert_eq!(names, ways.into_keys().collect());
    }
}

#[test]
fn the_calls_are_the_verdict_right_or_wrong() {
    for &protocol in Protocol::ALL {
        for seed in 0..24 {
            let proof = unknown(protocol, "first-01", seed);
            let played = |accepts| {
                let mut playback = Playback::in_mode(proof.clone(), Mode::Judging);
                judge(&mut playback, Choice::Suggested, accepts);
                (playback.frame().step.verdict().unwrap().is_accepted(), outcome(&playback, None))
            };
            let (careful, trusting, wrong) = match lies(&proof) {
                true => ((false, Outcome::Caught), Outcome::Fooled, Outcome::Guessed),
                false => ((true, Outcome::Trusted), Outcome::Trusted, Outcome::Wronged),
            };
            assert_eq!(played(|is_right| is_right), careful);
            assert_eq!(played(|_| true), (true, trusting));
            assert_eq!(played(|is_right| !is_right), (false, wrong));
        }
    }
}

#[test]
fn a_call_that_is_taken_back_leaves_the_cuts_and_choices_as_they_were() {
    for protocol in Protocol::all_with_toy() {
        let (puzzle, solution) = solved("first-01");
        let mut playback = Playback::new(super::honest(protocol, &puzzle, &solution, 1));
        let mut seen = Vec::new();
        while playback.forward(Choice::Cell(Cell::new(2, 1))) {
            playback.cut(1);
            seen.push(playback.frame().clone());
        }
        playback.rewind();
        while playback.frame().caption.call().is_none() {
            playback.forward(Choice::ReadingOrder);
        }
        playback.call(false);
        playback.hurry(Choice::ReadingOrder, |rounds| rounds == 9);
        assert!(matches!(playback.frame().step.event, Event::Verdict(it) if !it.is_accepted()));
        playback.rewind();
        playback.take_back_calls();
        for frame in seen {
            playback.forward(Choice::ReadingOrder);
            assert_eq!(*playback.frame(), frame);
        }
    }
}
