//! The "Prove it" menu: every way to meet the proof, simplest first.

use crate::proof::{Cost, Omission, Protocol};
use crate::puzzle::{Level, Puzzle};
use crate::store;
use crate::tui::screen::{Context, Go};
use crate::tui::screens::audit::AuditScreen;
use crate::tui::screens::be_agnes::BeAgnes;
use crate::tui::screens::cheat::CatchTheCheat;
use crate::tui::screens::examples::leaky_puzzle;
use crate::tui::screens::lesson;
use crate::tui::screens::menu::MenuScreen;
use crate::tui::screens::prove::ProofPlan;
use crate::tui::screens::simulator::Simulator;
use crate::tui::screens::spot_checks::SpotCheckGame;

type Entry = (&'static str, &'static str, fn(&mut Context) -> Go);

/// Those after the one for each protocol.
const ENTRIES: [Entry; 8] = [
    ("Guided lessons", "Zero knowledge, and the paper's protocol", |_| Go::open(lesson::menu())),
    ("X-ray", "A proof with see-through cards", xray),
    ("Catch the cheat", "Watch her hands, and make the call", |_| Go::open(CatchTheCheat::new())),
    ("Spot checks", "One arrow a round. When will you believe her?", |context| {
        Go::open(SpotCheckGame::new(&mut context.dice))
    }),
    ("Be Agnes", "Lay what you like, and face Brian", |context| {
        Go::open(BeAgnes::new(Protocol::default(), &mut context.dice))
    }),
    ("The simulator", "Tell a real proof from a fake, if you can", |context| {
        Go::open(Simulator::new(Protocol::default(), context))
    }),
    ("Leave out a shuffle", "Watch the secret leak", |_| Go::open(omissions())),
    ("Audit", "Measure that it all holds", |context| Go::open(AuditScreen::new(context))),
];

/// The default protocol's entry is simply the way to verify a proof.
fn verifying(protocol: Protocol) -> (String, String) {
    let name = match protocol == Protocol::default() {
        true => "Verify a proof".into(),
        false => format!("Verify a {} one", protocol.about().id),
    };
    let cost = Cost::of(protocol, &store::paper().puzzle, &|| false);
    (name, cost.map(|cost| cost.in_brief()).unwrap_or_default())
}

pub(in crate::tui) fn menu() -> MenuScreen {
    let protocols = Protocol::ALL.iter().map(|&protocol| verifying(protocol));
    let others = ENTRIES.map(|(name, remark, _)| (name.into(), remark.into()));
    let names = ("Prove it", "Convince someone, and give nothing away");
    MenuScreen::new(names, protocols.chain(others), |index, context| {
        match Protocol::ALL.get(index) {
            Some(&protocol) => {
                ProofPlan { protocol, ..ProofPlan::new(store::paper()) }.open(context)
            }
            None => ENTRIES[index - Protocol::ALL.len()].2(context),
        }
    })
}

fn plan_for(puzzle: Puzzle, title: String) -> ProofPlan {
    ProofPlan { spoils: false, ..ProofPlan::new(Level::titled(puzzle, title)) }
}

/// Where a protocol's first step would leak clearly, the x-ray also shows that step at work.
fn xray(context: &mut Context) -> Go {
    let protocol = Protocol::default();
    let puzzle = leaky_puzzle(protocol, &protocol.about().omissions[0], &mut context.dice);
    ProofPlan { xray: true, ..plan_for(puzzle, "A fresh puzzle".into()) }.open(context)
}

/// Every protocol's precautions, in one list.
fn all_omissions() -> impl Iterator<Item = (Protocol, &'static Omission)> {
    let of = |&protocol: &Protocol| {
        protocol.about().omissions.iter().map(move |omission| (protocol, omission))
    };
    Protocol::ALL.iter().flat_map(of)
}

fn omissions() -> MenuScreen {
    let entry = |(protocol, omission): (Protocol, &Omission)| {
        let (first, rest) = omission.name.split_at(1);
        (first.to_uppercase() + rest, format!("{}: {}", protocol.about().id, omission.what))
    };
    let names = ("Leave out a shuffle", "Which one? Brian keeps a notebook");
    MenuScreen::new(names, all_omissions().map(entry), |index, context| {
        let Some((protocol, omission)) = all_omissions().nth(index) else { return Go::Stay };
        let puzzle = leaky_puzzle(protocol, omission, &mut context.dice);
        let plan = plan_for(puzzle, format!("Without {}", omission.what));
        ProofPlan { protocol, without: Some(omission), starts_at_a_leak: true, ..plan }
            .open(context)
    })
}
