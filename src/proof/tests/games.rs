//! The check of one arrow against a cheat, by every protocol.

use std::collections::BTreeSet;

use crate::proof::{ArrowCheck, Dice, Protocol, TrickKind};
use crate::puzzle::Cell;
use crate::solve::solve;
use crate::store::BuiltIn;

/// Plays every plot on two small puzzles, checks each, and returns the names of the tricks in them.
pub(in crate::proof) fn check_plots(protocol: Protocol) -> BTreeSet<Option<&'static str>> {
    let mut names = BTreeSet::new();
    let mut dice = Dice::seeded(3);
    for id in ["first-01", "first-02"] {
        let puzzle = &BuiltIn::named(id).unwrap().level.puzzle;
        let solution = &solve(puzzle, 1).grids()[0].clone();
        let is_secret = |&cell: &Cell| puzzle.clue(cell).is_none() && puzzle.ray(cell).len() > 1;
        for arrow in puzzle.cells().filter(is_secret) {
            let setting = ArrowCheck { protocol, puzzle, solution, arrow };
            assert_eq!(setting.play(None, &mut dice).secret.evidence, None);
            for plot in setting.plots().into_values().flatten() {
                let challenge = setting.play(Some(plot), &mut dice);
                let trick = plot.trick.map(|(_, trick)| trick);
                let is_a_misdeal = trick.is_some_and(|trick| trick.kind == TrickKind::Misdeal);
                assert_eq!(setting.passes(plot), is_a_misdeal, "{plot:?}");
                assert!(challenge.secret.evidence > Some(0), "{plot:?}");
                assert!(challenge.frames.iter().all(|frame| frame.picture.xray.is_none()));
                names.insert(trick.map(|trick| trick.name));
            }
        }
    }
    names
}

#[test]
fn every_plot_leaves_evidence_and_only_a_misdeal_gets_past_the_cards() {
    for protocol in Protocol::all_with_toy() {
        assert!(check_plots(protocol).contains(&None), "a plain wrong number is always possible");
    }
}
