//! The ways to meet the proof, each reached from the home screen.

use super::*;

pub(super) fn open(entry: &str) -> Player {
    let mut player = Player::start(Start::Home);
    player.click("Prove it").click(entry);
    player
}

#[test]
fn the_xray_is_marked_and_asks_before_it_spoils() {
    let mut player = open("Follow a proof");
    player.press("s x").shows("spoil").press("n").hides("X-RAY");
    player.press("x y").shows("X-RAY ON").press("Space").pass(900).shows("= 3");
    player.press("x").hides("= 3").press("x").hides("spoil").shows("X-RAY ON");
    open("X-ray").shows("X-RAY ON");
}

impl Player {
    /// Lets time pass until some text is on screen, and gives how many seconds that took.
    pub(super) fn wait_for(&mut self, text: &str) -> u64 {
        let tenths = (0..2000).find(|_| self.pass(100).sees(text));
        self.shows(text);
        tenths.unwrap() / 10
    }
}

#[test]
fn spot_checks_catch_a_cheat_in_the_end_and_never_an_honest_agnes() {
    let mut player = open("Spot checks");
    while player.pass(25).app.next_change().is_some() {}
    player.shows("measured in 1,000 games, for r = 0: 100%");
    let mut endings = std::collections::BTreeSet::new();
    for _ in 0..6 {
        for _ in 0..60 {
            if player.press("r").pass(20_000).sees("has failed") {
                break;
            }
        }
        player.press("y").hides("She fooled you");
        endings
            .extend(["Caught her", "She was honest"].into_iter().filter(|text| player.sees(text)));
        player.press("Space");
    }
    assert_eq!(endings.len(), 2);
}

#[test]
fn a_forewarned_agnes_passes_every_check_without_a_solution() {
    let mut player = open("Spot checks");
    player.press("w");
    while player.pass(25).app.next_change().is_some() {}
    for _ in 0..20 {
        player.press("r").pass(20_000).shows("has passed");
    }
    player.press("Space").shows("games, for r = 20: 100%").press("y").shows("has no solution");
}

#[test]
fn brian_accepts_the_players_solution_and_rejects_each_lie() {
    let mut player = open("Be Agnes");
    player
        .shows("You are honest")
        .press("Enter")
        .shows("You are Agnes")
        .pass(5000)
        .press("End")
        .shows("Accepted");
    player.press("Esc 0").shows("You lie in 1 cell").press("Enter End").shows("Rejected");
    for forgery in ["two marked", "no marked", "♥ ♥"] {
        player.press("Esc").press(if forgery == "two marked" { "s f" } else { "f" }).shows(forgery);
        player.press("Enter End").shows("Rejected");
    }
    player.press("Esc 7").shows("cannot write a 7").press("Enter End").shows("cannot lay A1");
}

#[test]
fn the_simulator_is_guessed_counted_and_explained() {
    let mut player = open("The simulator");
    player.shows("Proof 1").hides("Real cards").shows("cell A1: copy");
    player.press_until("Right", "cell A1: compare").press("Right").shows("cell B1: copy");
    player.press("1").shows("Real cards").shows("of 1 guessed").press("2").shows("of 1 guessed");
    player.press("g").click("Proof 2").shows("of 2 guessed").press("Space");
    while player.pass(25).app.next_change().is_some() {}
    player.shows("2,000 simulated proofs").press("Space").shows("Why Agnes cannot cheat");
    player
        .press("u x")
        .shows("no cards")
        .press("Esc End")
        .shows("Accepted")
        .shows("That was the simulator");
}

#[test]
fn whatever_is_left_out_the_first_screen_is_a_leak_and_the_last_says_so() {
    for entry in ["Copy", "Set size", "Sum", "Compare", "Wash", "Commit", "Count", "Decoys", "Hand"]
    {
        let mut player = open("Leave out a shuffle");
        player.click(entry).shows("Brian writes").shows("Without");
        player.press("Space Space Space");
        player.wait_for("The secret is out");
    }
    let mut player = open("Leave out a shuffle");
    player.click("Compare").shows("Notebook: 1 of").press("Space").shows("Brian writes");
    player.hides("Notebook: 1 of").press("End").shows("gave it all away");
}

#[test]
fn the_audit_passes_and_then_finds_a_leak() {
    open("Audit")
        .shows("The audit passed")
        .press("Right")
        .shows("The audit failed")
        .shows("Leak in: copy");
}

#[test]
fn the_reduction_is_built_part_by_part_and_its_variables_flip() {
    let mut player = Player::start(Start::Home);
    player.click("Why it is hard").press("Enter").shows("x1  x2  x3").hides("↓");
    player.shows("called a clause").press("Space").hides("x2 false");
    player.click("x2 true").shows("x2 false").press("5").shows("Every clause is met").press("2 5");
    player.press("Space Space").shows("That is NP-complete");
    player.press("Space").shows("↓").hides("→ 4").press("Space").shows("→ 4").hides("← 3");
    player.press("End").shows("4 clauses all alike").shows("← 3✗").hides("↓ 3");
    player
        .press("2")
        .shows("↓ 3")
        .shows("1 clause all alike")
        .press("Right Right Right Space")
        .shows("Every clause is met");
    player
        .hides("✗")
        .press("p End")
        .shows("Accepted")
        .press("Esc Enter")
        .shows("53/70 filled")
        .press("Esc Esc");

    player
        .click("Fano")
        .press("End s")
        .shows("has no solution")
        .press("p End")
        .shows("Rejected")
        .press("Esc Esc");
    player.click("Your own").type_text("; 1 -2 7").press("Enter").shows("negated");
    player
        .press("Del Del Del Del")
        .type_text("2 7")
        .press("Enter")
        .shows("x5 and x6 are in no clause");
    player.press("End s").shows("Every clause is met");
}

#[test]
fn a_leak_in_the_copy_is_shown_only_on_numbers_that_reversing_moves() {
    let mut player = Player::start(Start::Home);
    player.click("Prove it").click("Leave out");
    for _ in 0..8 {
        player.click("Copy");
        for _ in 0..3 {
            player.pass(5000).shows("Brian writes").hides("its mark at 2").press("Space");
        }
        player.shows("The secret is out").press("Esc");
    }
}
