use super::*;
use crate::old_proof::tests::{honest, with_the_reveals_of};
use crate::puzzle::samples::{self, all_solutions, cell};
use crate::store;
use crate::tui::ProofPlan;
use crate::tui::screen::Go;
use crate::tui::screens::prove::Prove;

fn paper() -> Player {
    Player::start(Start::Prove(ProofPlan::new(store::paper())))
}

#[test]
fn brian_chooses_cuts_turns_over_and_calls() {
    let mut player = paper();
    player
        .press("Space")
        .shows("D1 is a clue: 2")
        .press("y")
        .shows("Right")
        .press("s")
        .shows("Choose a cell");
    player.press("Down Right").shows("Space checks B2").press("Space").shows("Copy B2");
    player.press_until("Space", "Your cut").press("3").shows("you cut 3 envelopes");
    player.shows("Space turns over row 1").press("Space").shows("you learn nothing about B2");
    player
        .press("s")
        .shows("copy 4/4")
        .press("s")
        .shows("set size 3/3")
        .press("s s")
        .shows("Your call");
    player.press("n").shows("Not so").shows("1 of 2 calls right");
    player.press("c").shows("B2 has passed").shows("1 of 25 passed").shows("12 shuffles");
    player.press("Down Right Space").shows("B2 has passed already");
    player
        .press("End")
        .shows("Accepted")
        .shows("304 shuffles")
        .shows("310 cards")
        .shows("He does not know");
}

#[test]
fn space_alone_gets_from_the_start_to_the_verdict() {
    Player::start(Start::Prove(ProofPlan::new(level("→1 ↑.\n↗. ←."))))
        .press_until("Space", "Accepted");
}

#[test]
fn stepping_back_shows_the_same_cards_and_takes_no_new_cut() {
    let mut player = paper();
    let revealed =
        player.press("s").press_until("Space", "Your cut").press("2 Space").pass(5000).frame();
    player.press("Left Left").shows("Looking back").press("4").shows("no envelopes");
    assert_eq!(
        player.press("Space").shows("you cut 2").press("Space").pass(5000).frame(),
        revealed
    );
}

#[test]
fn a_key_ends_the_running_animation_and_still_acts() {
    let mut player = paper();
    player.press("s").press_until("Space", "Your cut");
    assert!(player.app.next_change().is_some());
    player.press("Space Space").shows("Row 1 is turned over").press("Left");
    assert_eq!(player.app.next_change(), None);
}

#[test]
fn autoplay_runs_pauses_and_stops_at_the_verdict() {
    let mut player = paper();
    player.press("a + + + +").shows("100× speed");
    (0..40).for_each(|_| _ = player.pass(25));
    let paused = player.press("Space").hides("100×").hides(" 0 shuffles").frame();
    assert_eq!(player.pass(9000).frame(), paused);
    player.press("a");
    while player.pass(90).app.next_change().is_some() {}
    player.shows("Accepted");
}

#[test]
fn a_full_grid_is_laid_as_it_stands_and_a_wrong_call_changes_nothing() {
    let (puzzle, mut numbers) = samples::figure_1();
    numbers[cell("A1")] = 2;
    let mut player = Player::start(Start::Play(store::paper()));
    player.fill(&puzzle, &numbers).press("p s s s s s").shows("Your call");
    player.press("y").shows("Rejected").shows("Not so").shows("they fail at A1");
}

#[test]
fn without_a_solution_agnes_bluffs_and_is_caught() {
    let mut player = Player::start(Start::Play(level("→2 →. ←1")));
    player.press("p").hides("bluff").press("End").shows("Rejected").shows("no solution, so Agnes");
}

#[test]
fn a_long_search_shows_its_time_and_can_be_cancelled() {
    // Random arrows on so large a grid keep the solver busy far longer than this test runs.
    let arrow = |index: usize| {
        ["↑ ", "→ ", "↓ ", "← "][(crate::tui::widgets::scatter(index, 1) * 4.0) as usize]
    };
    let grid: String = (0..64)
        .map(|row| (0..64).map(|column| arrow(64 * row + column)).collect::<String>() + "\n")
        .collect();
    let mut player = Player::start(Start::Play(level(&grid)));
    player.app.handle(Input::Key(Key::Char('p')));
    player
        .pass(3000)
        .shows("Agnes is looking")
        .shows("3 s so far")
        .press("Esc")
        .shows("0/4096 filled");
}

#[test]
fn a_seed_is_owned_up_to() {
    let mut player = paper();
    player.hides("Seed").app.context.seed = Some(5);
    player.shows("Seed 5: whoever");
}

#[test]
fn two_solutions_with_the_same_reveals_draw_the_same_frames() {
    let puzzle: Puzzle = "→. →. ←.\n↑. ↑. ←.".parse().unwrap();
    let solutions = all_solutions(&puzzle);
    assert!(solutions.len() >= 2);
    for (seed, (width, height)) in [(1, (80, 24)), (2, (80, 24)), (3, (160, 46))] {
        let first = honest(&puzzle, &solutions[0], seed);
        let second = with_the_reveals_of(&first, &solutions[1]);
        let mut players = [first, second].map(|proof| {
            let mut player = Player::start(Start::Home);
            player.resize(width, height).app.go(Go::open(Prove::new("Test", proof)));
            player
        });
        while !players[0].sees("Accepted") {
            players.iter_mut().for_each(|player| _ = player.press("Space"));
            for _ in 0..3 {
                let [ours, theirs] =
                    players.each_mut().map(|player| player.pass(400 + 60 * seed).frame());
                assert!(ours == theirs, "{}", players[0].lines().join("\n"));
            }
        }
        // The same test does tell them apart once the x-ray is on.
        let [ours, theirs] = players.each_mut().map(|player| player.press("x").frame());
        assert!(ours != theirs);
    }
}
