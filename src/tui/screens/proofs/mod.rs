//! The "Prove it" menu: every way to meet the proof, simplest first.

use crate::old_proof::{Rules, Stage};
use crate::puzzle::Level;
use crate::store;
use crate::tui::screen::{Context, Go};
use crate::tui::screens::audit::Auditor;
use crate::tui::screens::be_agnes::BeAgnes;
use crate::tui::screens::cheat::CatchTheCheat;
use crate::tui::screens::examples::small_puzzle;
use crate::tui::screens::lesson;
use crate::tui::screens::list::List;
use crate::tui::screens::prove::ProofPlan;
use crate::tui::screens::simulator::Simulator;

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

pub(in crate::tui) fn menu() -> List {
    let entries = ENTRIES.map(|(name, remark, _)| (name, remark));
    List::new(("Prove it", "Convince someone, and give nothing away"), entries, |index, context| {
        ENTRIES[index].2(context)
    })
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
