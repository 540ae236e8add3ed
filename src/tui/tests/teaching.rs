//! The ways to meet the proof, each reached from the home screen.

use super::*;

fn open(entry: &str) -> Player {
    let mut player = Player::start(Start::Home);
    player.click("Prove it").click(entry);
    player
}

#[test]
fn the_xray_is_marked_and_asks_before_it_spoils() {
    let mut player = open("Verify a proof");
    player.press("s x").shows("spoil").press("n").hides("X-RAY");
    player.press("x y").shows("X-RAY ON").press("Space").pass(900).shows("= 3");
    player.press("x").hides("= 3").press("x").hides("spoil").shows("X-RAY ON");
    open("X-ray").shows("X-RAY ON");
}

#[test]
fn trusting_everything_wins_only_against_an_honest_agnes() {
    let mut player = open("Catch the cheat");
    player.press("Space");
    let (mut honest, mut missed) = (0, 0);
    for round in 1..=24 {
        player.press_until("y", "The cards ").pass(900);
        if player.sees("she was honest") {
            honest += 1;
            player.shows("The cards accept her");
        } else {
            missed += 1;
            player.shows("You missed it").shows("The cards reject her").press("b").shows("✗");
        }
        player.shows(&format!("score {honest} of {round}")).press("Space");
    }
    assert!(honest > 3 && missed > 3);
}

#[test]
fn accusing_at_once_is_seldom_right_and_no_sheet_marks_its_fault() {
    let mut player = open("Catch the cheat");
    let mut endings = std::collections::BTreeSet::new();
    for _ in 0..40 {
        player.press("Space").pass(900).shows("in order?").hides("✗").press("n");
        endings.extend(
            ["Caught her", "You accused an honest", "Too soon"]
                .into_iter()
                .filter(|text| player.sees(text)),
        );
    }
    assert_eq!(endings.len(), 3);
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
fn without_a_shuffle_the_notebook_fills() {
    let mut player = open("Leave out a shuffle");
    player
        .click("Compare")
        .shows("Notebook: 0 of")
        .press_until("Space", "Brian writes")
        .shows("Notebook: 1 of");
    player.press("End").shows("Accepted").shows("gave it all away");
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
fn the_lesson_plays_through_at_both_sizes() {
    for (width, height) in [(80, 24), (200, 60)] {
        let mut player = open("Guided lesson");
        player
            .resize(width, height)
            .press("Enter")
            .press_until("Space", "That was the whole lesson");
    }
}

#[test]
fn the_class_picks_the_numbers_and_the_teacher_jumps_between_chapters() {
    let mut player = open("Guided lesson");
    player.click("Set size").press("3 0 9 2").shows("A1=3").shows("B1=0").shows("C1=2");
    player.watch_until("One mark for each");
    player.shows("3 marked").press("Left").shows("Its mark moves");
    player.press("Tab Tab").shows("count=2").press("1 3").watch_until("Not equal");
    player.shows("held 1").shows("held 3").hides("= ");
    player
        .press("Tab Tab")
        .press_until("Space", "Rejected")
        .press("[")
        .shows("One whole cell")
        .press("a");
    while player.pass(100).app.next_change().is_some() {}
    player.shows("Washed, they say nothing");
}

#[test]
fn the_reduction_is_built_part_by_part_and_its_variables_flip() {
    let mut player = Player::start(Start::Home);
    player.click("Why it is hard").press("Enter").shows("x1 x2 x3").hides("↓");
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
