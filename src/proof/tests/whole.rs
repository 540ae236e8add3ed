//! Whole proofs, by every protocol.

use proptest::prelude::*;

use super::{frames, honest};
use crate::proof::protocol::bluff;
use crate::proof::table::{AlwaysChoosing, Choice, Departures, Event, Reading, Seat, TableStep};
use crate::proof::*;
use crate::puzzle::samples::{self, all_solutions, any_puzzle, cell, seeded};
use crate::puzzle::{Grid, Number, Puzzle};

const CHEATS: [Cheat; 3] = [Cheat::WrongNumber, Cheat::ForgedCards, Cheat::ChangedClue];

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
    let lie =
        Cheat::WrongNumber.make_hand(Protocol::default(), &puzzle, &solution, &mut Dice::seeded(3));
    let broken = puzzle.broken_arrows(&lie.unwrap().numbers()).count();
    assert_eq!(Some(broken), changes.map(broken_by).min());
}

#[test]
fn the_simulator_passes_without_a_solution_and_a_bluff_does_not() {
    let (puzzle, solution) = samples::figure_1();
    for protocol in Protocol::all_with_toy() {
        let simulated = |puzzle| Proof::simulated(protocol, puzzle, Box::new(Dice::seeded(1)));
        assert_eq!(
            simulated(&puzzle).run_unwatched(),
            honest(protocol, &puzzle, &solution, 1).run_unwatched()
        );
        assert!(simulated(&puzzle).hand().is_none());

        let unsolvable: Puzzle = "→2 →. →. ←1\n↑. ↑. ↑. ←.".parse().unwrap();
        assert!(all_solutions(&unsolvable).is_empty());
        let mut proof = Proof::simulated(protocol, &unsolvable, Box::new(Dice::seeded(1)));
        assert!(proof.run_unwatched().is_accepted());
        assert!(
            !honest(protocol, &unsolvable, &bluff(&unsolvable), 1).run_unwatched().is_accepted()
        );
    }
}

#[test]
fn changing_a_clue_never_puts_a_wrong_answer_right() {
    let (puzzle, mut numbers) = samples::figure_1();
    numbers[cell("D1")] = 3;
    for seed in 0..30 {
        let mut dice = Dice::seeded(seed);
        let hand = Cheat::ChangedClue.make_hand(Protocol::default(), &puzzle, &numbers, &mut dice);
        assert!(!puzzle.is_solved_by(&hand.unwrap().numbers()));
    }
}

/// What Brian notes when he reads a proof of Figure 1 as if `omission` were left out. `without` is
/// what really is left out.
pub(in crate::proof) fn notebook_after(
    protocol: Protocol,
    omission: &'static Omission,
    without: Option<&'static str>,
) -> Notebook {
    let (puzzle, solution) = samples::figure_1();
    let mut notebook = Notebook::new(&puzzle, omission);
    let departures = Departures { without, ..Departures::default() };
    let mut proof = honest(protocol, &puzzle, &solution, 1).departing(departures);
    assert!(proof.run(&mut |step: &TableStep| _ = notebook.see(&puzzle, step)).is_accepted());
    notebook
}

#[test]
fn every_omission_gives_away_true_numbers_and_none_does_with_the_precaution_taken() {
    let (puzzle, solution) = samples::figure_1();
    let is_true = |notebook: &Notebook| {
        let is_left =
            |cell| notebook.numbers_left(cell).is_none_or(|left| left.contains(solution[cell]));
        puzzle.cells().all(is_left)
    };
    for protocol in Protocol::all_with_toy() {
        for omission in protocol.about().omissions {
            let notebook = notebook_after(protocol, omission, Some(omission.id));
            let is_narrowed = |&cell: &_| {
                notebook.numbers_left(cell).is_some_and(|left| left != puzzle.reach(cell))
            };
            assert!(is_true(&notebook), "{omission:?}");
            assert!(puzzle.cells().filter(is_narrowed).count() > 10, "{omission:?}");

            let guesswork = notebook_after(protocol, omission, None);
            assert!(!is_true(&guesswork) || guesswork.known() == 0, "{omission:?}");
        }
    }
}

/// Checks the x-ray's reading of each row in a proof of Figure 1, and returns how many it checked.
/// `truth` gives the number that a row of this name must hold, if the test knows it.
pub(in crate::proof) fn check_readings(
    protocol: Protocol,
    truth: impl Fn(&str, &TableStep) -> Option<Number>,
) -> usize {
    let (puzzle, solution) = samples::figure_1();
    let mut playback = Playback::new(honest(protocol, &puzzle, &solution, 4));
    playback.set_xray(true);
    let mut checked = 0;
    for frame in frames(&mut playback, Choice::Suggested) {
        let scene = &frame.picture.scene;
        for row in scene.mat.iter().chain(&scene.aside) {
            let reading = match frame.picture.reading(row.place) {
                Some(Reading::Moved { was, .. }) if row.is_shuffled => was,
                Some(reading) if !row.is_shuffled => reading,
                other => {
                    assert_eq!(other, None, "{}", row.name);
                    continue;
                }
            };
            if let Some(number) = truth(&row.name, &frame.step) {
                let expected = Reading::Number(number.to_string());
                assert_eq!(reading, &expected, "{}: {:?}", row.name, frame.caption);
                checked += 1;
            }
        }
    }
    checked
}

#[test]
fn a_row_named_after_a_cell_holds_its_number_and_a_shuffled_one_says_what_it_was() {
    let (_, solution) = samples::figure_1();
    for protocol in Protocol::all_with_toy() {
        let truth = |name: &str, _: &TableStep| name.parse().ok().map(|cell| solution[cell]);
        assert!(check_readings(protocol, truth) > 100, "{protocol:?}");
    }
}

#[test]
fn a_lesson_writes_a_number_with_the_cards_that_a_proof_lays() {
    let (puzzle, solution) = samples::figure_1();
    let arrow = cell("A1");
    for protocol in Protocol::all_with_toy() {
        let laid = protocol.0.cards_for(&puzzle, arrow, Hand::of(&solution).0[arrow]).unwrap();
        let notation = protocol.0.notation();
        assert!(notation.row(5, solution[arrow].into()).eq(laid.piles), "{protocol:?}");
        assert_eq!(notation.lowest, laid.first_number);
    }
}

#[test]
fn captions_are_short_and_claim_nothing_for_brians_cut() {
    let (puzzle, solution) = samples::figure_1();
    for protocol in Protocol::all_with_toy() {
        let omissions = protocol.about().omissions.iter().map(|omission| Some(omission.id));
        for (without, choice) in omissions
            .map(|id| (id, Choice::Suggested))
            .chain([(None, Choice::Suggested), (None, Choice::Together)])
        {
            let proof = honest(protocol, &puzzle, &solution, 1);
            let proof = proof.departing(Departures { without, ..Departures::default() });
            for frame in frames(&mut Playback::new(proof), choice) {
                let words = frame.caption.sentences(Seat::Audience);
                assert!(words.split(' ').count() <= 25 && !words.contains(['[', '|']), "{words}");
                assert!(!words.contains("add up") && !words.contains("in secret"), "{words}");
                let is_a_cut = matches!(frame.step.event, Event::Deal { .. });
                assert!(!is_a_cut || frame.caption.text.is_empty());
            }
        }
    }
}

/// A puzzle and a grid for it: a solution where there is one, and often with one number changed.
pub(in crate::proof) fn right_and_wrong() -> impl Strategy<Value = (Puzzle, Grid<Number>)> {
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
        for protocol in Protocol::all_with_toy() {
            for choice in [Choice::ReadingOrder, Choice::Together] {
                let mut proof = honest(protocol, &puzzle, &numbers, seed);
                let verdict = proof.run(&mut AlwaysChoosing(choice, |_: &TableStep| {}));
                prop_assert_eq!(verdict.is_accepted(), puzzle.is_solved_by(&numbers));
            }
        }
    }

    #[test]
    fn no_cheat_is_accepted_and_no_card_is_lost((puzzle, numbers) in right_and_wrong(), seed: u64) {
        for protocol in Protocol::all_with_toy() {
            for prover in CHEATS.map(Prover::Cheating).into_iter().chain([Prover::Honest]) {
                let mut dice = Dice::seeded(seed);
                let Ok(mut proof) = prover.proof(protocol, &puzzle, Some(numbers.clone()), &mut dice) else {
                    continue;
                };
                while proof.play_round(&mut |_: &TableStep| {}).is_none() {
                    prop_assert!(proof.has_every_card());
                }
                prop_assert!(prover == Prover::Honest || proof.rejection().is_some());
            }
        }
    }
}
