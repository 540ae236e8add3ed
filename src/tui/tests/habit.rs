//! What brings a player back: the daily puzzles, sharing, statistics and suggestions.

use jiff::civil::date;

use super::*;
use crate::solve::solve;
use crate::store::{BuiltIn, Daily};

impl Player {
    /// Fills in the puzzle that is being played.
    pub(super) fn solve_it(&mut self) -> &mut Self {
        let puzzle = self.app.context.last_played.clone().unwrap();
        self.fill(&puzzle, &solve(&puzzle, 1).grids()[0]).hides(" filled")
    }
}

#[test]
fn a_daily_leaves_its_mark_on_the_calendar_and_the_home_screen() {
    let mut player = Player::start(Start::Home);
    player.click("Daily puzzle").shows("January 2027").shows("Today").press("Enter");
    player.shows("Daily 2027-01-01, easy").press("Right").pass(75_000).solve_it().press("Enter");
    player.shows("★ 1:15").shows("▸ medium").shows("Streak: 1 day");
    player.press("Left").shows("December 2026").press("3").shows("Daily 2026-12-31, hard");
    player.solve_it().press("Esc Esc").shows("Today: 1 of 3 solved · streak 2");

    let mut player = player.killed_and_restarted(Start::Home);
    player.clock.set_date(date(2027, 1, 2));
    player.shows("Today's three are waiting · streak 2");
    // After a flight west, the first of January is tomorrow again.
    player.clock.set_date(date(2026, 12, 31));
    player.shows("streak 2").click("Daily puzzle").press("Right").shows("★ 1:15");
}

#[test]
fn the_calendar_opens_past_days_and_no_future_ones() {
    let mut player = Player::start(Start::Home);
    player.click("Daily puzzle").press("Down Right ] 2").shows("Daily 2027-01-01, medium");
    player.press("Esc [").click("24").click("hard").shows("Daily 2026-12-24, hard");
    player.press("Esc t").shows("January 2027");
}

#[test]
fn a_solve_and_a_code_go_to_the_clipboard_and_are_shown() {
    let daily = Daily::all_on(date(2027, 2, 28))[0];
    let mut player = Player::start(Start::Play(daily.level()));
    player.press("e").shows("Copied").shows("zeiger-");
    assert_eq!(player.app.take_requests(), [Request::Copy(daily.level().puzzle.code())]);
    player.press("Esc i Enter").pass(62_000).solve_it().press("c").shows("Your turn");
    let line = "Zeiger: Daily 2027-02-28, easy (6×6), solved in 1:02 with 1 hint. \
        Your turn: zeiger play daily-easy:2027-02-28";
    assert_eq!(player.app.take_requests(), [Request::Copy(line.into())]);
}

#[test]
fn statistics_tell_of_solves_and_lead_to_the_course() {
    let mut player = Player::start(Start::Home);
    player.click("Statistics").shows("No puzzle is solved yet").press("Esc");
    player.click("Play").press("Enter i Enter").pass(30_000).solve_it().press("Esc Esc");
    player.click("Statistics").shows("1 solve in 0:30: 0 alone, and 1 with help");
    player.shows("3×3    easy    with help       1     0:30     0:30  ■");
    player.shows("Where you took hints").press("g").shows("Course");
}

#[test]
fn the_suggestion_moves_up_to_the_ladder_after_six_easy_solves() {
    let mut player = Player::start(Start::Home);
    player.click("Play").shows("First steps 1").shows("6 more easy levels");
    for _ in 0..6 {
        player.press("Enter").solve_it().press("Esc");
    }
    player.shows("Rung 1: all alike").press("Enter");
    let rung = BuiltIn::named("ladder-01").unwrap().level.puzzle;
    assert_eq!(player.app.context.last_played, Some(rung));
}

#[test]
fn a_new_puzzle_can_be_symmetric_with_long_rays_and_the_choice_is_kept() {
    let mut player = Player::start(Start::Home);
    player.click("New puzzle").click("Symmetric").click("Shortest ray").press("Enter");
    let puzzle = player.app.context.last_played.clone().unwrap();
    assert!(puzzle.cells().all(|cell| puzzle.ray(cell).len() >= 2));
    let mut player = player.killed_and_restarted(Start::Home);
    player.click("New puzzle").shows("Symmetric     ◂ on").shows("Shortest ray  ◂ 2");
    player.press("Left Left Down Left Left").shows("middle of that grid");
}
