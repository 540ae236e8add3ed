//! The games with a single arrow.

use super::teaching::open;
use super::*;

impl Player {
    /// Skips through a round, and makes the same call every time.
    fn always_call(&mut self, key: &str) -> &mut Self {
        while !self.sees("You decided") {
            let is_asked = self.pass(5000).sees("Your call");
            self.press(if is_asked { key } else { "Space" });
        }
        self
    }
}

#[test]
fn trusting_everything_wins_only_against_an_honest_agnes_and_the_score_is_kept() {
    let mut player = open("Catch the cheat");
    let mut honest = 0;
    for round in 1..=24 {
        player.press("Tab Space y").shows("nothing to accept").press("x").hides("X-RAY");
        match player.always_call("y").shows("X-RAY ON").sees("played fair") {
            true => honest += 1,
            false => _ = player.shows("She fooled you"),
        }
        player.shows(&format!("score {honest} of {round}")).press("Esc");
    }
    assert!((4..20).contains(&honest));
    let mut player = player.killed_and_restarted(Start::Home);
    player.click("Prove it").click("Catch").shows(&format!("score {honest} of 24"));
}

#[test]
fn accusing_is_right_only_once_there_is_something_to_see() {
    let mut player = open("Catch the cheat");
    player.press("Tab");
    for _ in 0..8 {
        player.press("Space n").hides("You caught her").shows("score 0 of");
    }
    player.press("Esc Tab");
    let is_caught = |_: &usize| player.press("Space").always_call("n").sees("You caught her");
    assert!((4..20).contains(&(0..20).filter(is_caught).count()));
}

#[test]
fn a_round_takes_under_a_minute_and_can_be_paused_or_left_to_the_rule() {
    let mut player = open("Catch the cheat");
    for _ in 0..4 {
        let seconds = player.press("Tab Space").seconds_to_judge();
        assert!((10..60).contains(&seconds), "{seconds}");
        player.press("Esc");
    }
    player.press("Space a").pass(100_000).shows("Paused").press("a").hides("Paused");
    player.press("End").shows("the rule").shows("of 4 ·").press("Space").shows("Press n");
}

#[test]
fn space_cannot_skip_a_step_in_which_she_could_misdeal() {
    let mut player = open("Cases");
    player.click("false zero").press("Space").press_until("Space", "Watch her hands");
    let first = player.frame();
    assert!(player.press("Space Space y").press("Space").frame() == first);
}

#[test]
fn a_case_is_solved_by_one_catch_and_one_trust_and_stays_solved() {
    let mut player = open("Cases");
    player.shows("0 of 8 solved").press("Enter").shows("A blunt lie");
    // Trust alone never solves it.
    for _ in 0..6 {
        player.press("Space").always_call("y").hides("Solved");
    }
    // Every second catch would do, so chance gets there in the end.
    let mut calls = ["y", "n"].into_iter().cycle().take(200);
    while !player.sees("Solved") {
        player.press("Space").always_call(calls.next().unwrap());
    }
    player.shows("✓ solved").press("Space").shows("2. Two ♣s apart");
    let mut player = player.killed_and_restarted(Start::Home);
    player.click("Prove it").click("Cases").shows("1 of 8 solved").shows("▸ 2.");
}

#[test]
fn every_case_can_be_dealt_and_her_lie_is_the_one_that_it_teaches() {
    let lies = [
        ("blunt", "different number"),
        ("apart", "different number"),
        ("forged", "forge the row"),
        ("Two ♥s", "two ♥s"),
        ("held back", "back"),
        ("out of place", "under the wrong number"),
        ("false zero", "zero"),
        ("sleight", "envelopes"),
    ];
    for (case, lie) in lies {
        let mut player = open("Cases");
        player.resize(200, 24).click(case).shows("Cheating: reject");
        let is_fooled = |_| player.press("Space").always_call("y").sees("She fooled you");
        assert!((0..4).any(is_fooled), "after two honest rounds she must cheat");
        let truth = player.lines().into_iter().find(|line| line.contains("The truth")).unwrap();
        assert!(truth.contains(lie), "{truth}");
    }
}
