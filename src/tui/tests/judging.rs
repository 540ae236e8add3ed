//! The seat in which Agnes may be lying.

use super::teaching::open;
use super::*;
use crate::proof::{Mode, Proof, Protocol, Prover};
use crate::solve::solve;
use crate::store::BuiltIn;
use crate::tui::ProofPlan;
use crate::tui::screen::Go;
use crate::tui::screens::prove::Prove;
use crate::tui::theme::Theme;

/// With one seed, every prover gets the same shuffles.
fn proof_of(puzzle: &Puzzle, prover: Prover, protocol: Protocol, seed: u64) -> Proof {
    let solution = solve(puzzle, 1).grids().first().cloned();
    prover.proof(protocol, puzzle, solution, &mut Dice::seeded(seed)).unwrap()
}

fn puzzle(id: &str) -> Puzzle {
    BuiltIn::named(id).unwrap().level.puzzle
}

fn proof(prover: Prover, protocol: Protocol, seed: u64) -> Proof {
    proof_of(&puzzle("first-01"), prover, protocol, seed)
}

/// One liar for each kind of lie, on the first puzzle that has room for it, with her seed.
fn liars(protocol: Protocol) -> Vec<(u64, Proof)> {
    let mut by_kind = std::collections::BTreeMap::new();
    for puzzle in ["first-01", "first-03", "paper"].map(puzzle) {
        for seed in 0..100 {
            let proof = proof_of(&puzzle, Prover::Unknown, protocol, seed);
            let hand = proof.hand().unwrap();
            if let Some(cheat) = hand.cheat(&puzzle) {
                let kind = (cheat.id(), hand.tricks().next().map(|(_, trick)| trick.name));
                by_kind.entry(kind).or_insert((seed, proof));
            }
        }
    }
    by_kind.into_values().collect()
}

fn facing(proof: Proof) -> Player {
    let mut player = Player::start(Start::Home);
    player.app.go(Go::open(Prove::new("Test", proof, Mode::Judging)));
    player
}

impl Player {
    fn key_of_a_trusting_judge(&self) -> &'static str {
        if self.sees("Your call") { "y" } else { "Space" }
    }

    /// Accepts everything. It allows three seconds for a call, and one for any other key.
    pub(super) fn seconds_to_judge(&mut self) -> u64 {
        let start = self.app.context.now;
        while !self.sees("You decided") {
            while self.pass(50).app.next_change().is_some() && !self.sees("You decided") {}
            let key = self.key_of_a_trusting_judge();
            if !self.sees("You decided") {
                self.pass(if key == "y" { 3000 } else { 1000 }).press(key);
            }
        }
        (self.app.context.now - start).as_secs()
    }

    /// The header, the question, the caption, the prompt and the footer.
    fn words(&self) -> Vec<String> {
        let lines = self.lines();
        [&lines[..4], &lines[lines.len() - 4..]].concat()
    }

    /// Every letter and digit on the screen.
    fn writing(&self) -> String {
        self.lines().concat().chars().filter(char::is_ascii_alphanumeric).collect()
    }

    fn has_a_lit_card(&self) -> bool {
        let theme = Theme::new(Default::default(), COLOUR, false);
        self.frame().content.iter().any(|cell| cell.bg == theme.felt_accent)
    }
}

#[test]
fn stops_timing_captions_and_lights_do_not_depend_on_whether_she_cheats() {
    for (protocol, kinds) in [(Protocol::PAPER, 5), (Protocol::QUICK, 3)] {
        assert_eq!(liars(protocol).len(), kinds);
        for (seed, liar) in liars(protocol) {
            let honest = proof_of(liar.puzzle(), Prover::Honest, protocol, seed);
            let [mut honest, mut liar] = [honest, liar].map(facing);
            let mut has_seen_other_cards = false;
            while !honest.sees("You decided") {
                assert_eq!(honest.app.next_change(), liar.app.next_change());
                assert_eq!(honest.words(), liar.words());
                assert!(!honest.has_a_lit_card() && !liar.has_a_lit_card());
                if honest.app.next_change().is_some() {
                    _ = (honest.pass(100), liar.pass(100));
                    continue;
                }
                assert_eq!(honest.writing(), liar.writing(), "{}", liar.lines().join("\n"));
                has_seen_other_cards |= honest.frame() != liar.frame();
                let key = honest.key_of_a_trusting_judge();
                _ = (honest.press(key), liar.press(key));
            }
            assert!(has_seen_other_cards);
            honest.shows("Accepted. You were right");
            assert!(liar.pass(9000).shows("Accepted. She fooled you").sees("She had no solution"));
        }
    }
    // The same test does see the light on the last screen.
    assert!(facing(liars(Protocol::PAPER).remove(0).1).press("End").pass(9000).has_a_lit_card());
}

#[test]
fn a_three_by_three_takes_about_two_minutes() {
    for &protocol in Protocol::ALL {
        let seconds = facing(proof(Prover::Honest, protocol, 1)).seconds_to_judge();
        println!("{}: {seconds} s", protocol.about().id);
        assert!((50..150).contains(&seconds), "{seconds}");
    }
}

#[test]
fn space_never_makes_a_call_and_a_call_is_final() {
    let mut player = facing(proof(Prover::Honest, Protocol::PAPER, 1));
    // The first y only ends the animation.
    player.press("Space y").shows("Your call");
    let call = player.words()[4].clone();
    player.press("Space Space Enter Down").shows("This call is yours").shows(&call);
    player.press("x").shows("waits for your verdict").hides("X-RAY");
    player.press("s c t f v b Home").shows(&call);
    player.press("n").shows("Rejected. She was honest").shows("X-RAY ON").shows("0 of 1 proof");
    player.press("Left b Home y").shows("Rejected");
}

#[test]
fn brian_picks_cuts_opens_and_points_by_key_or_click() {
    let (_, liar) = liars(Protocol::QUICK).remove(0);
    let mut player = facing(liar);
    player.watch("Space").shows("Pick an arrow").watch("Space").shows("Your cut");
    player.watch("1").shows("has her open the envelopes");
    player.app.handle(Input::Click(at(50, 10)));
    player.watch("x").shows("waits").watch("Tab").shows("Is the fault there?");
    player.app.handle(Input::Key(Key::Item(1)));
    player.shows("Is the fault there?").app.handle(Input::Key(Key::Item(1)));
    player.shows("Rejected");
}

#[test]
fn the_last_screen_says_whether_the_player_pointed_at_the_fault() {
    let is_forged = |(_, proof): &(u64, Proof)| {
        proof.hand().unwrap().tricks().any(|(_, trick)| trick.name.contains('♥'))
    };
    let (_, forger) = liars(Protocol::PAPER).into_iter().find(is_forged).unwrap();
    let mut endings = Vec::new();
    for calls in 0..12 {
        for pointing in ["Tab", "Tab Tab", "Tab Tab Tab"] {
            let mut player = facing(forger.clone());
            (0..calls)
                .for_each(|_| _ = player.press_until("Space", "Your call").pass(900).press("y"));
            player.press_until("Space", "Your call").pass(900).press(pointing).press("n");
            endings.extend(
                ["pointed at the fault", "pointed elsewhere"].map(|text| player.sees(text)),
            );
        }
        if endings.contains(&true) {
            break;
        }
    }
    assert_eq!(endings.iter().step_by(2).filter(|&&is_right| is_right).count(), 1);
    assert_eq!(endings.iter().filter(|&&is_said| is_said).count(), 3);
}

#[test]
fn end_hands_over_to_the_rule_and_scores_nothing() {
    let mut player = facing(liars(Protocol::PAPER).remove(0).1);
    player.press("End").shows("Rejected. The rule decided").shows("She had no solution");
    player.hides("trick");
    let mut honest = facing(proof(Prover::Honest, Protocol::QUICK, 1));
    honest.press("End").shows("You left every call to the rule").shows("She had a solution");
    assert!([player, honest].iter().all(|it| it.store().settings().unknown_agnes.rounds == 0));
}

#[test]
fn the_seat_is_chosen_on_the_first_screen_and_a_new_agnes_follows_the_last() {
    let level = BuiltIn::named("first-01").unwrap().level;
    let mut player = Player::start(Start::Prove(ProofPlan { xray: true, ..ProofPlan::new(level) }));
    player.shows("▸ 1 Guided").shows("X-RAY ON").press("2").shows("▸ 2 Agnes may").hides("X-RAY");
    player.click("Guided").shows("▸ 1").click("may be lying").press("Space 1").hides("Guided");

    let mut player = open("may be lying");
    let is_a_liar = |_: &usize| {
        let is_a_liar = player.shows("▸ 2").press("Tab End").sees("Rejected");
        player.press("Space").hides("X-RAY");
        is_a_liar
    };
    assert!((5..15).contains(&(0..20).filter(is_a_liar).count()));
}

#[test]
fn the_last_screen_does_not_spoil_the_game_that_is_being_played() {
    let mut player = paper();
    player.press("p 2 Space n").shows("Rejected").hides("X-RAY").hides("holds");
    let is_spoilt = |player: &mut Player| {
        player.store().past_of(&crate::store::paper().puzzle).has(crate::store::SolveKind::XRay)
    };
    assert!(!is_spoilt(player.press("x").shows("spoil")));
    assert!(is_spoilt(player.press("y").shows("X-RAY ON")));
}

#[test]
fn a_clicker_can_drive_a_proof_and_cannot_throw_it_away() {
    let mut player = open("Follow a proof");
    player.press("Down Down Esc").shows("Leave this proof?").press("Esc").hides("Leave this");
    player.press("Esc Down").hides("Leave this").press_until("Down", "Space checks");
    player.press("Up").hides("Space checks").press_until("Down", "Accepted");
    player.press("Esc").shows("Follow a proof");
    player.press("Enter Space Esc y").shows("Follow a proof");

    player.click("Guided lessons").press("Enter Enter");
    let first = player.frame();
    player.press("Down Esc").shows("Leave this lesson?").press("Up Up");
    assert!(player.frame() == first);
}
