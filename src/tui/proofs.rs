//! The "Prove it" menu: every way to meet the proof, simplest first.

use super::audit::Auditor;
use super::be_agnes::BeAgnes;
use super::cheat::CatchTheCheat;
use super::lesson;
use super::list::List;
use super::prove::ProofPlan;
use super::screen::{Context, Go};
use super::simulator::Simulator;
use crate::generate::{Recipe, generate};
use crate::proof::{Dice, Rules, Stage};
use crate::puzzle::{Grid, Level, Number, Puzzle, Size};
use crate::solve::{Grade, solve};
use crate::store;

type Entry = (&'static str, &'static str, fn(&mut Context) -> Go);

const ENTRIES: [Entry; 8] = [
    ("Verify a proof", "Sit in Brian's chair, and check every card", |context| {
        ProofPlan::new(store::paper()).open(context)
    }),
    ("Guided lesson", "The whole idea in 15 minutes", |_| Go::open(lesson::chapters())),
    ("X-ray", "A proof with see-through cards", xray),
    ("Catch the cheat", "Is Agnes lying? You make the calls", |context| {
        Go::open(CatchTheCheat::new(context))
    }),
    ("Be Agnes", "Lay what you like, and face Brian", |context| {
        Go::open(BeAgnes::new(&mut context.dice))
    }),
    ("The simulator", "Tell a real proof from a fake, if you can", |context| {
        Go::open(Simulator::new(context))
    }),
    ("Leave out a shuffle", "Watch the secret leak", |_| Go::open(shuffles())),
    ("Audit", "Measure that it all holds", |context| Go::open(Auditor::new(context))),
];

pub(super) fn menu() -> List {
    let entries = ENTRIES.map(|(name, remark, _)| (name, remark));
    List::new(("Prove it", "Convince someone, and give nothing away"), entries, |index, context| {
        ENTRIES[index].2(context)
    })
}

/// A fresh square puzzle with its solution, so that showing it spoils nothing. It is so small that
/// making it takes a fraction of a frame.
pub(super) fn small_puzzle(side: usize, dice: &mut Dice) -> (Puzzle, Grid<Number>) {
    let puzzle = generate(Recipe::new(Size::clamped(side, side), Grade::Easy), dice.seed());
    let puzzle = puzzle.expect("every size has easy puzzles");
    let solution = solve(&puzzle, 1).grids()[0].clone();
    (puzzle, solution)
}

fn small_plan(title: String, context: &mut Context) -> ProofPlan {
    ProofPlan {
        spoils: false,
        ..ProofPlan::new(Level::titled(small_puzzle(4, &mut context.dice).0, title))
    }
}

fn xray(context: &mut Context) -> Go {
    ProofPlan { xray: true, ..small_plan("A fresh puzzle".into(), context) }.open(context)
}

fn shuffles() -> List {
    let entries = [
        ("Copy", "The shift before a copy is turned over"),
        ("Set size", "The scrambles while repeats are merged"),
        ("Sum", "The shifts while the marks are added up"),
        ("Compare", "The scramble before the comparison"),
        ("Wash", "The mixing of the leftovers"),
    ];
    List::new(
        ("Leave out a shuffle", "Which one? Brian keeps a notebook"),
        entries,
        |index, context| {
            let stage = Stage::OF_A_CELL[index];
            let rules = Rules { without: Some(stage), ..Rules::default() };
            ProofPlan { rules, ..small_plan(format!("No {} shuffle", stage.name()), context) }
                .open(context)
        },
    )
}
