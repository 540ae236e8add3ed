//! The protocol's costs, its worked example, and what only it can get wrong.

use std::collections::BTreeMap;

use super::sleight::Sleight;
use super::stages::{COUNT, DECOYS, HAND, SETUP};
use crate::proof::table::{
    AlwaysChoosing, Choice, Counts, Departures, Event, Pile, Place, Seen, Suit, TableStep,
};
use crate::proof::tests::games::check_plots;
use crate::proof::tests::whole::notebook_after;
use crate::proof::tests::{checklist_puzzles, column_total, counts_of, frames, honest};
use crate::proof::{Audit, Dice, Hand, Playback, Proof, Protocol};
use crate::puzzle::samples::{self, all_solutions, cell};
use crate::puzzle::{Grid, Number, Puzzle};

fn counts(puzzle: &Puzzle, solution: &Grid<Number>, choice: Choice) -> Counts {
    let verdict = honest(Protocol::QUICK, puzzle, solution, 1)
        .run(&mut AlwaysChoosing(choice, |_: &TableStep| {}));
    assert!(verdict.is_accepted());
    verdict.counts
}

#[test]
fn the_table_counts_the_costs_that_the_manual_gives() {
    let small: Puzzle = "↓1 ↓. ↓1\n→. →. ←.\n↑2 ↑2 ↑.".parse().unwrap();
    let small_solution = all_solutions(&small).remove(0);
    for ((puzzle, solution), expected) in [
        ((small, small_solution), [12, 20, 24, 8, 20, 3]),
        (samples::figure_1(), [42, 117, 368, 61, 123, 7]),
        (samples::figure_3(), [54, 291, 1399, 84, 263, 11]),
    ] {
        let alone = counts(&puzzle, &solution, Choice::ReadingOrder);
        assert_eq!(
            [alone.shuffles, alone.hearts, alone.clubs, alone.peeks, alone.hands, alone.envelopes],
            expected
        );
        let together = counts(&puzzle, &solution, Choice::Together);
        assert_eq!(together, Counts { shuffles: 2, envelopes: alone.hands, ..alone });
        assert_eq!(alone.washes, 1);
    }
}

#[test]
fn a_grid_with_no_hidden_cell_takes_no_cards() {
    let puzzle: Puzzle = "→2 ↑. ←2".parse().unwrap();
    assert_eq!(counts(&puzzle, &all_solutions(&puzzle)[0], Choice::Together), Counts::default());
    let wrong: Puzzle = "→1 ↑. ←2".parse().unwrap();
    let mut proof = Proof::simulated(Protocol::QUICK, &wrong, Box::new(Dice::seeded(1)));
    assert_eq!(proof.run_unwatched().rejected_in(), Some(&SETUP));
}

/// It is the manual's example: A1 holds 3, and sees 3, 1, 2 and 2.
#[test]
fn the_decoys_make_a_staircase() {
    let (puzzle, solution) = samples::figure_1();
    let mut playback = Playback::new(honest(Protocol::QUICK, &puzzle, &solution, 1));
    playback.set_xray(true);
    let all = frames(&mut playback, Choice::ReadingOrder);
    let frame = all.iter().find(|frame| frame.caption.headline.contains("staircase")).unwrap();
    let xray = frame.picture.xray.as_ref().unwrap();
    let in_suits =
        |place: Place| xray.rows[&place].piles[..7].iter().map(Pile::to_string).collect::<String>();
    let rows: Vec<String> = frame.picture.scene.mat.iter().map(|row| in_suits(row.place)).collect();
    assert_eq!(rows, ["♣♣♥♣♣♣♣", "♥♣♣♣♣♣♣", "♣♥♣♣♣♣♥", "♣♥♣♣♣♣♣"]);
    assert!(xray.remark.as_ref().unwrap().contains("3 real columns + 1 of the decoys = 4"));
}

#[test]
fn brian_can_have_the_rest_done_together_at_any_point() {
    let (puzzle, solution) = samples::figure_1();
    for (rounds_alone, shuffles) in [(1, 2), (6, 5 + 2), (20, 19 + 1), (30, 29 + 1), (43, 42)] {
        let mut proof = honest(Protocol::QUICK, &puzzle, &solution, 1);
        (0..rounds_alone).for_each(|_| _ = proof.play_round(&mut |_: &TableStep| {}));
        let verdict = proof.run(&mut AlwaysChoosing(Choice::Together, |_: &TableStep| {}));
        assert_eq!(
            (verdict.is_accepted(), verdict.shuffles(), verdict.cards()),
            (true, shuffles, 485)
        );
    }
}

#[test]
fn a_sleight_that_puts_the_count_right_is_still_rejected() {
    let (puzzle, solution) = samples::figure_1();
    let arrow = cell("A1");
    for sleight in [Sleight::TwoHearts, Sleight::HoldBack] {
        let mut hand = Hand::of(&solution);
        hand.0[arrow].number = sleight.covers(solution[arrow]);
        hand.0[arrow].trick = Some(sleight.trick());
        let mut hearts_shown = 0;
        let mut proof = Proof::new(Protocol::QUICK, &puzzle, hand, Box::new(Dice::seeded(1)));
        proof.run(&mut |step: &TableStep| {
            let piles = step.reveal().into_iter().flat_map(|reveal| &reveal.rows[0]);
            hearts_shown += piles.map(|pile| pile.count(Suit::Heart)).sum::<usize>();
        });
        let rejection = proof.rejection().unwrap();
        assert_eq!((hearts_shown, rejection.cell, rejection.stage), (4, arrow, &COUNT));
        assert!(rejection.reason.contains("played falsely"));
    }
}

#[test]
fn without_decoys_nothing_ties_an_arrow_to_its_number() {
    let puzzle: Puzzle = "→. ↑0 ↑0".parse().unwrap();
    let accepts = |without| {
        let proof = honest(Protocol::QUICK, &puzzle, &samples::numbers("→2 ↑0 ↑0"), 1);
        proof
            .departing(Departures { without, ..Departures::default() })
            .run_unwatched()
            .is_accepted()
    };
    assert!(accepts(Some("decoys")) && !accepts(None));
}

#[test]
fn no_hidden_card_is_turned_over_or_used_again_before_the_wash() {
    let (puzzle, solution) = samples::figure_1();
    let all = frames(
        &mut Playback::new(honest(Protocol::QUICK, &puzzle, &solution, 1)),
        Choice::ReadingOrder,
    );
    let moves = || all.iter().flat_map(|frame| &frame.step.moves);
    assert!(moves().any(|moved| moved.to.place == Place::Discards));
    assert!(
        moves().all(|moved| moved.to.place != Place::Stock && moved.from.place != Place::Discards)
    );
    assert_eq!(all[all.len() - 2].step.event, Event::WashDiscards { cards: 485 });
}

#[test]
fn the_audit_finds_it_unsound_without_decoys_but_not_without_her_hand() {
    let (puzzle, solution) = samples::figure_1();
    for (without, is_sound) in [(DECOYS, false), (HAND, true)] {
        let usual = Audit::new(Protocol::QUICK, &puzzle, &solution, 1);
        let report = Audit { runs: 1, without: Some(without), ..usual }.run();
        assert_eq!(serde_json::to_value(report).unwrap()["soundness"]["passed"], is_sound);
    }
}

#[test]
fn agnes_has_sleights_for_every_arrow_and_four_kinds_of_plot() {
    let (puzzle, solution) = samples::figure_1();
    let lies = Protocol::QUICK.0.lies(&puzzle, &solution, None);
    assert!(lies.iter().filter(|lie| lie.plan.trick.is_some()).count() > 2 * 23);
    // A wrong number, two sleights and a misdeal.
    assert_eq!(check_plots(Protocol::QUICK).len(), 4);
}

#[test]
fn every_omission_gives_away_all_19_secrets() {
    for omission in Protocol::QUICK.about().omissions {
        assert_eq!(notebook_after(Protocol::QUICK, omission, Some(omission.id)).known(), 19);
    }
}

#[test]
fn the_checklists_add_up_to_what_the_table_counts() {
    for puzzle in checklist_puzzles() {
        let script = Protocol::QUICK.0.script(&puzzle);
        let counts = counts_of(Protocol::QUICK, &puzzle);
        let totals = ["Stock ♥", "Stock ♣", "Envelopes"].map(|name| column_total(&script, name));
        assert_eq!(totals, [counts.hearts, counts.clubs, counts.hands]);
    }
}

#[test]
fn each_line_of_the_checklists_replays_on_the_table() {
    for puzzle in checklist_puzzles() {
        // For each stage and cell: the ♥s and ♣s from the stock, the envelopes, and the ♥s shown.
        let mut played: BTreeMap<(&str, String), [usize; 4]> = BTreeMap::new();
        let mut proof = Proof::simulated(Protocol::QUICK, &puzzle, Dice::seeded(1).split());
        proof.run(&mut |step: &TableStep| {
            let Some(cell) = step.phase.cell else { return };
            let [hearts, clubs, envelopes, shown] =
                played.entry((step.phase.stage().id, cell.to_string())).or_default();
            for moved in &step.moves {
                let Seen::Up(pile) = moved.cards else { continue };
                *hearts += pile.count(Suit::Heart);
                *clubs += pile.count(Suit::Club);
            }
            match &step.event {
                Event::Shuffle { envelopes: count, .. } => *envelopes = *count,
                Event::Reveal(reveal) => *shown = super::verifier::hearts(&reveal.rows[0]),
                _ => {}
            }
        });
        let script = Protocol::QUICK.0.script(&puzzle);
        let numbers = |line: &[String], columns: &[usize]| {
            Vec::from_iter(columns.iter().map(|&column| line[column].parse::<usize>().unwrap()))
        };
        for line in &script.lists[0].rows {
            assert_eq!(numbers(line, &[3, 4, 1]), played[&("commit", line[0].clone())][..3]);
        }
        for line in &script.lists[1].rows {
            let arrow = line[0].split('=').next().unwrap().into();
            assert_eq!(numbers(line, &[4, 5, 6, 7]), played[&("count", arrow)]);
        }
    }
}

#[test]
fn the_script_says_when_one_deck_will_do() {
    let says = |puzzle, words| {
        let script = Protocol::QUICK.0.script(puzzle);
        script.sections.iter().any(|section| section.text.contains(words))
    };
    let [small, _, figure_1, _] = checklist_puzzles();
    assert!(says(&small, "One ordinary deck will do"));
    assert!(says(&figure_1, "but 15 with the same backs"));
}
