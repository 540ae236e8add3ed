//! The entries of the "Prove it" menu, and what each one opens.

use crate::proof::{Omission, Protocol, Prover};
use crate::puzzle::{Level, Puzzle};
use crate::store;
use crate::tui::screen::{Context, Go};
use crate::tui::screens::audit::AuditScreen;
use crate::tui::screens::be_agnes::BeAgnes;
use crate::tui::screens::cheat::{Cases, CatchTheCheat};
use crate::tui::screens::examples::{leaky_puzzle, puzzle_to_judge};
use crate::tui::screens::lesson;
use crate::tui::screens::menu::{Choice, MenuScreen};
use crate::tui::screens::prove::{ProofPlan, Spoils};
use crate::tui::screens::simulator::Simulator;
use crate::tui::screens::spot_checks::SpotCheckGame;

/// In the order in which a newcomer should meet them.
pub(super) const GROUPS: [(&str, &[Choice]); 3] =
    [("Learn", LEARN), ("Verify", VERIFY), ("Behind the scenes", BEHIND_THE_SCENES)];

const LEARN: &[Choice] = &[
    ("Guided lessons", "What a zero-knowledge proof is", |_| Go::open(lesson::menu())),
    ("Follow a proof", "With every step explained", |context| {
        ProofPlan::new(store::paper()).open(context)
    }),
];

const VERIFY: &[Choice] = &[
    ("Cases", "Learn her tricks, one by one", |context| Go::open(Cases::new(context))),
    ("Agnes may be lying", "A whole proof, and you decide", unknown_agnes),
    ("Catch the cheat", "One arrow, any trick, for a score", |_| Go::open(CatchTheCheat::new())),
    ("Spot checks", "When will you believe her?", |context| {
        Go::open(SpotCheckGame::new(&mut context.dice))
    }),
];

const BEHIND_THE_SCENES: &[Choice] = &[
    ("X-ray", "A proof with see-through cards", xray),
    ("Be Agnes", "Lay any cards, and face Brian", |context| {
        Go::open(BeAgnes::new(Protocol::default(), &mut context.dice))
    }),
    ("The simulator", "Tell a real proof from a fake", |context| {
        Go::open(Simulator::new(Protocol::default(), context))
    }),
    ("Leave out a shuffle", "Watch the secret leak", |_| Go::open(omissions())),
    ("Audit", "Measure that it all holds", |context| Go::open(AuditScreen::new(context))),
];

fn unknown_agnes(context: &mut Context) -> Go {
    let (puzzle, _) = puzzle_to_judge(&mut context.dice);
    let plan = plan_for(puzzle, "A fresh puzzle".into());
    ProofPlan { prover: Prover::Unknown, next_puzzle: Some(puzzle_to_judge), ..plan }.open(context)
}

fn plan_for(puzzle: Puzzle, title: String) -> ProofPlan {
    ProofPlan { spoils: Spoils::Nothing, ..ProofPlan::new(Level::titled(puzzle, title)) }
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
