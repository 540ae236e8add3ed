//! The quick protocol on screen.

use super::prove::proving;
use super::teaching::open;
use super::*;
use crate::proof::{Cheat, Protocol, Prover};
use crate::store;
use crate::tui::ProofPlan;

#[test]
fn the_first_screen_offers_both_protocols_with_their_costs() {
    let mut player = open("Follow a proof");
    player.shows("304 shuffles, 310 cards").click("quick").press("End").shows("42 shuffles");

    let mut player = proving("first-01", Protocol::PAPER);
    player.shows("70 shuffles, 78 cards").shows("12 shuffles (or 2 all together), 44 cards");
    player.press("Tab").watch("Space").shows("4 numbers to hide");
    // Going back must not offer the same shuffles to another protocol.
    player.press("Home Tab End").shows("12 shuffles");
    proving("first-01", Protocol::QUICK)
        .click("paper's protocol")
        .press("End")
        .shows("70 shuffles");
}

#[test]
fn a_clue_is_checked_first_and_the_decoys_come_just_after_their_reason() {
    let mut player = proving("paper", Protocol::QUICK);
    for text in ["You make 4 stacks", "Agnes peeks", "A1 is laid", "Space checks D1", "A row for"] {
        player.watch_until(text);
    }
    player.hides("decoys").watch_until("Do exactly 2 envelopes show a ♥?");
    player.hides("2 with a ♥");
    player.shows("Your call").watch("y").shows("Right").shows("D1 has passed");
    player.watch_until("that count is A1's secret");
    player.watch("Space x y").shows("A staircase of decoys").shows("+ 1 of the decoys");
}

#[test]
fn a_whole_proof_takes_few_presses() {
    for (id, most_presses) in [("first-01", 35), ("paper", 50)] {
        let presses = proving(id, Protocol::QUICK).watch_until("Accepted");
        println!("{id}: {presses} presses, {} s", proving(id, Protocol::QUICK).autoplay());
        assert!(presses <= most_presses, "{presses}");
    }
}

#[test]
fn one_key_leads_to_the_finale_from_any_point() {
    for presses in 0..26 {
        let mut player = proving("first-01", Protocol::QUICK);
        (0..presses).for_each(|_| _ = player.press("Space"));
        player.watch("t").shows("Every envelope into one box").watch("Space").shows("♥ due");
        player.watch_until("Does each arrow");
        player.watch("y").shows("Right").watch_until("Accepted");
    }
    proving("paper", Protocol::QUICK)
        .watch("t")
        .shows("123 envelopes")
        .press("End")
        .shows("2 shuffles");
    proving("paper", Protocol::PAPER).press("t").shows("one cell at a time");
}

#[test]
fn the_finale_stops_at_the_arrow_that_fails() {
    let (protocol, prover) = (Protocol::QUICK, Prover::Cheating(Cheat::WrongNumber));
    let mut player = Player::start(Start::Prove(ProofPlan {
        protocol,
        prover,
        ..ProofPlan::new(store::paper())
    }));
    player.watch("t").watch_until("Your call");
    player.watch("n").shows("Rejected. You caught her");
}

#[test]
fn a_cheat_that_the_other_protocol_lacks_keeps_the_first_one_chosen() {
    let prover = Prover::Cheating(Cheat::ForgedCards);
    let mut player =
        Player::start(Start::Prove(ProofPlan { prover, ..ProofPlan::new(store::paper()) }));
    player.resize(120, 30).press("Tab").shows("nothing to forge").press("End").shows("was forged");
}

#[test]
fn the_player_can_be_agnes_and_her_sleights_are_rejected() {
    let mut player = open("Be Agnes");
    player
        .press("Tab")
        .shows("The quick protocol")
        .press("Enter End")
        .shows("Accepted")
        .press("Esc");
    for key in "l l l j h h h".split(' ') {
        if !player.press("f").sees("You are honest") {
            player.shows("you will try").press("Enter End").shows("played falsely").press("Esc s");
            return;
        }
        player.press(key);
    }
    panic!("no cell had a trick");
}

#[test]
fn the_simulator_stands_beside_the_real_thing() {
    let mut player = open("The simulator");
    player
        .press("Tab")
        .shows("commit")
        .shows("cut ")
        .press_until("Right", ": count")
        .press("Space");
    while player.pass(25).app.next_change().is_some() {}
    player.shows("2,000 simulated proofs").shows("a cut moved").shows("gave a ♥");
    player.press("u End").shows("Accepted").shows("That was the simulator");
}

#[test]
fn each_precaution_left_out_fills_the_notebook() {
    for entry in ["Commit", "Count", "Decoys", "Hand"] {
        let mut player = open("Leave out a shuffle");
        player.click(entry).pass(2000).shows("Brian writes");
        player.press("End").shows("gave it all away");
    }
}

#[test]
fn the_audit_takes_it_too() {
    let mut player = open("Audit");
    player
        .press("Tab")
        .shows("quick")
        .shows("The audit passed")
        .press("Right")
        .shows("Leak in: commit");
}

#[test]
fn decoys_are_explained_on_an_arrow_that_has_a_secret() {
    let mut player = proving("first-01", Protocol::QUICK);
    player.watch_until("But that count is");
    player.shows("But that count is A2's secret");

    // All of B1's ray lies face up.
    let mut player = proving("first-01", Protocol::QUICK);
    player.watch_until("Space checks A1");
    player.press("Right").shows("Space checks B1").watch_until("B1's number was never a secret");
}
