//! Each subprotocol on every input and every outcome of its shuffles, and the costs of the whole.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use proptest::prelude::*;

use super::alone::Subprotocol;
use super::encoding::{MARKED, in_cards, in_piles};
use super::stages;
use crate::proof::protocol::lists;
use crate::proof::protocol::script::Section;
use crate::proof::table::{
    AllOutcomes, Brian, Chance, Event, Pile, Place, Rejection, Seen, Shuffle, Table, TableState,
    TableStep, View,
};
use crate::proof::tests::games::check_plots;
use crate::proof::tests::whole::{check_readings, notebook_after, right_and_wrong};
use crate::proof::tests::{checklist_puzzles, column_total, counts_of, honest};
use crate::proof::{Audit, Cheat, Dice, Proof, Protocol};
use crate::puzzle::samples::{self, cell, seeded};
use crate::puzzle::{Cell, Size};

/// Calls `check` with the resulting rows of each outcome. Returns the number of outcomes.
fn for_every_outcome(
    subprotocol: &Subprotocol,
    q: usize,
    mut check: impl FnMut(Result<Vec<Vec<Pile>>, Rejection>),
) -> usize {
    let mut outcomes = 0;
    AllOutcomes::for_each(|chance| {
        let mut state = TableState::new(Size::clamped(1, 2), chance);
        state.hand_over_xray(true);
        let rows = subprotocol.play(&mut Table::new(&mut state, &mut |_: &TableStep| {}), q);
        let scene = state.picture().scene;
        let mut last_row =
            scene.mat.last().iter().flat_map(|row| row.piles.clone()).collect::<Vec<_>>();
        last_row.retain(|pile| matches!(pile, Seen::Up(_)));
        assert!(rows.is_err() || last_row.is_empty(), "a result lies face up");
        check(rows.map(|rows| rows.iter().filter_map(|&row| state.see_through(row)).collect()));
        outcomes += 1;
    });
    outcomes
}

#[test]
fn the_three_encodings_are_the_papers() {
    let text = |piles: Vec<Pile>| serde_json::to_string(&piles).unwrap().replace('"', "");
    assert_eq!(text(in_cards(Pile::CLUB, 4, 1).collect()), "[H,C,H,H]");
    assert_eq!(text(in_cards(Pile::HEART, 4, 1).collect()), "[C,H,C,C]");
    assert_eq!(text(in_piles(4, 1).collect()), "[CH,HC,CH,CH]");
}

#[test]
fn a_shift_gives_each_rotation_once_and_a_scramble_each_order_once() {
    for (shuffle, orders) in [(Shuffle::Shift, 4), (Shuffle::Scramble, 24)] {
        let mut seen = HashSet::new();
        let outcomes =
            for_every_outcome(&Subprotocol::Shuffle(shuffle, vec![0, 1, 2, 3]), 4, |rows| {
                let order: Vec<usize> =
                    rows.unwrap().iter().filter_map(|row| MARKED.lone_in(row)).collect();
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
        let twice = vec![in_piles(q, x).collect::<Vec<_>>(); 2];
        assert_eq!(
            for_every_outcome(&Subprotocol::Copy(x), q, |rows| assert_eq!(rows.unwrap(), twice)),
            q
        );
    }
}

#[test]
fn set_size_leaves_a_mark_for_each_different_number() {
    for (q, p) in [(2, 1), (2, 4), (3, 1), (3, 2), (3, 3), (4, 2)] {
        for numbers in lists(q, p) {
            let different = numbers.iter().collect::<HashSet<_>>().len();
            for_every_outcome(&Subprotocol::SetSize(numbers), q, |rows| {
                let marks = &rows.unwrap()[0];
                let count = |kind| marks.iter().filter(|&&pile| pile == kind).count();
                assert_eq!((count(MARKED), count(MARKED.opposite())), (different, q - different));
            });
        }
    }
}

#[test]
fn the_sum_puts_its_club_at_the_number_of_marks() {
    for q in 2..=5 {
        for bits in lists(2, q) {
            let count = in_cards(Pile::CLUB, q + 1, bits.iter().sum()).collect::<Vec<_>>();
            let subprotocol = Subprotocol::Sum(bits);
            for_every_outcome(&subprotocol, q, |rows| assert_eq!(rows.unwrap()[0], count));
        }
    }
}

#[test]
fn comparing_rejects_exactly_the_unequal() {
    for q in 1..=4 {
        for (number, count) in (0..q).flat_map(|number| (0..=q).map(move |count| (number, count))) {
            for_every_outcome(&Subprotocol::Compare { number, count }, q, |rows| {
                assert_eq!(rows.is_ok(), number == count);
            });
        }
    }
}

#[test]
fn the_papers_figures_cost_what_the_formulas_say() {
    let costs = [samples::figure_1(), samples::figure_3()].map(|(puzzle, solution)| {
        let verdict = honest(Protocol::PAPER, &puzzle, &solution, 1).run_unwatched();
        (verdict.is_accepted(), verdict.shuffles(), verdict.washes(), verdict.cards())
    });
    assert_eq!(costs, [(true, 304, 25, 310), (true, 1462, 70, 1620)]);
}

#[test]
fn a_wrong_clue_and_a_number_too_large_for_the_cards_end_at_the_setup() {
    let (puzzle, solution) = samples::figure_1();
    for (name, number, reason) in [("D1", 3, "is not its clue, 2"), ("A2", 5, "up to 4")] {
        let mut numbers = solution.clone();
        numbers[cell(name)] = number;
        let mut proof = honest(Protocol::PAPER, &puzzle, &numbers, 1);
        assert_eq!(proof.run_unwatched().shuffles(), 0);
        let rejection = proof.rejection().unwrap();
        assert_eq!((rejection.cell, rejection.stage), (cell(name), &stages::SETUP));
        assert!(rejection.reason.contains(reason));
    }
}

#[test]
fn each_cheat_is_caught_at_its_own_stage() {
    let (puzzle, solution) = samples::figure_1();
    for (cheat, stage) in [
        (Cheat::WrongNumber, &stages::COMPARE),
        (Cheat::ForgedCards, &stages::COPY),
        (Cheat::ChangedClue, &stages::SETUP),
    ] {
        for seed in 0..40 {
            let mut dice = Dice::seeded(seed);
            let hand = cheat.make_hand(Protocol::PAPER, &puzzle, &solution, &mut dice).unwrap();
            let mut proof = Proof::new(Protocol::PAPER, &puzzle, hand, dice.split());
            assert_eq!(proof.run_unwatched().rejected_in(), Some(stage));
        }
    }
}

#[test]
fn agnes_has_six_forgeries_of_each_cell_and_six_kinds_of_plot() {
    let (puzzle, solution) = samples::figure_1();
    let lies = Protocol::PAPER.0.lies(&puzzle, &solution, None);
    assert_eq!(lies.iter().filter(|lie| lie.plan.trick.is_some()).count(), 25 * 6);
    // A wrong number, three forgeries and two misdeals.
    assert_eq!(check_plots(Protocol::PAPER).len(), 6);
}

#[test]
fn every_omission_but_the_sums_gives_away_all_19_secrets() {
    for omission in Protocol::PAPER.about().omissions {
        let notebook = notebook_after(Protocol::PAPER, omission, Some(omission.id));
        assert_eq!(notebook.known() == 19, omission.id != stages::SUM.id, "{omission:?}");
    }
}

#[test]
fn the_xray_reads_the_zeros_and_the_finished_count() {
    let (_, solution) = samples::figure_1();
    let truth = |name: &str, step: &TableStep| match name {
        "zero" => Some(0),
        "count" if step.phase.stage() == &stages::COMPARE => Some(solution[step.phase.cell?]),
        _ => None,
    };
    assert!(check_readings(Protocol::PAPER, truth) > 100);
}

/// Each choice is uniform, but they are all the same one.
struct Stuck(usize);

impl Chance for Stuck {
    fn below(&mut self, bound: usize) -> usize {
        self.0 % bound
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(Self(self.0))
    }
}

#[test]
fn the_audit_finds_a_shift_that_repeats_another() {
    let (puzzle, solution) = samples::figure_1();
    let dice = |seed| -> Box<dyn Chance> { Box::new(Stuck(Dice::seeded(seed).below(60))) };
    let audit = Audit { runs: 150, dice, ..Audit::new(Protocol::PAPER, &puzzle, &solution, 1) };
    let report = serde_json::to_value(audit.run()).unwrap();
    assert!(report["zero_knowledge_sampled"]["leaks"].as_array().unwrap().contains(&"copy".into()));
}

#[test]
fn the_script_adds_up_to_what_the_table_counts_and_has_every_cut_made_in_plain_sight() {
    for puzzle in checklist_puzzles() {
        let script = Protocol::PAPER.0.script(&puzzle);
        assert_eq!(column_total(&script, "Shuffles"), counts_of(Protocol::PAPER, &puzzle).shuffles);
        let text: String = script.sections.iter().map(|section| &*section.text).collect();
        assert!(text.contains("in plain sight") && !text.contains("unwatched"));
    }
    let [small, ..] = checklist_puzzles();
    let counts = counts_of(Protocol::PAPER, &small);
    assert_eq!((counts.clubs, counts.hearts, counts.envelopes), (39, 39, 4));
}

/// What the table does for one cell.
#[derive(Default)]
struct CellLog {
    shuffles: BTreeMap<&'static str, usize>,
    /// The stages in which cards went back to the stock.
    returning: BTreeSet<&'static str>,
    /// The cards taken from the stock, minus those that went back.
    borrowed: isize,
}

#[derive(Default)]
struct Bookkeeper(BTreeMap<Cell, CellLog>);

impl Brian for Bookkeeper {
    fn follows_every_card(&self) -> bool {
        true
    }

    fn watch(&mut self, step: &TableStep, _: &View) {
        let Some(cell) = step.phase.cell else { return };
        let log = self.0.entry(cell).or_default();
        let stage = step.phase.stage().name;
        if matches!(step.event, Event::Shuffle { .. } | Event::WashMat) {
            *log.shuffles.entry(stage).or_default() += 1;
        }
        for moved in &step.moves {
            let cards = moved.cards.len() as isize;
            if moved.from.place == Place::Stock {
                log.borrowed += cards;
            } else if moved.to.place == Place::Stock {
                log.borrowed -= cards;
                log.returning.insert(stage);
            }
        }
    }
}

#[test]
fn each_line_of_the_checklist_replays_and_the_script_returns_every_card_to_the_stock() {
    for puzzle in checklist_puzzles() {
        let script = Protocol::PAPER.0.script(&puzzle);
        let mut books = Bookkeeper::default();
        Proof::simulated(Protocol::PAPER, &puzzle, Dice::seeded(1).split()).run(&mut books);
        for (line, cell) in script.lists[0].rows.iter().zip(puzzle.cells()) {
            let log = &books.0[&cell];
            let played = |stage| log.shuffles.get(stage).unwrap_or(&0).to_string();
            assert_eq!(line[2..6], ["copy", "set size", "sum", "compare"].map(played));
            assert_eq!((&line[7], log.borrowed), (&played("wash"), 0));
            // The table reports the comparison's cards going back with the first step of the wash.
            for stage in log.returning.iter().chain(&["compare"]) {
                let is_its_own = |section: &&Section| section.title.to_lowercase().ends_with(stage);
                let section = script.sections.iter().find(is_its_own).unwrap();
                assert!(section.text.contains("to the stock"), "{stage}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_accepted_proof_costs_what_the_formulas_say((puzzle, numbers) in right_and_wrong()) {
        let verdict = honest(Protocol::PAPER, &puzzle, &numbers, 1).run_unwatched();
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
}
