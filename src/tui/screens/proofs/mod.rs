//! The "Prove it" menu: every way to meet the proof, simplest first.

use crate::proof::{Omission, Protocol};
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
        Go::open(BeAgnes::new(Protocol::default(), &mut context.dice))
    }),
    ("The simulator", "Tell a real proof from a fake, if you can", |context| {
        Go::open(Simulator::new(Protocol::default(), context))
    }),
    ("Leave out a shuffle", "Watch the secret leak", |_| Go::open(omissions())),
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

/// Every protocol's precautions, in one list.
fn all_omissions() -> impl Iterator<Item = (Protocol, &'static Omission)> {
    let of = |&protocol: &Protocol| {
        protocol.about().omissions.iter().map(move |omission| (protocol, omission))
    };
    Protocol::ALL.iter().flat_map(of)
}

fn omissions() -> List {
    let entry = |(protocol, omission): (Protocol, &Omission)| {
        let (first, rest) = omission.name.split_at(1);
        (first.to_uppercase() + rest, format!("{}: {}", protocol.about().id, omission.what))
    };
    let names = ("Leave out a shuffle", "Which one? Brian keeps a notebook");
    List::new(names, all_omissions().map(entry), |index, context| {
        let Some((protocol, omission)) = all_omissions().nth(index) else { return Go::Stay };
        let plan = small_plan(format!("Without {}", omission.what), context);
        ProofPlan { protocol, without: Some(omission), ..plan }.open(context)
    })
}
