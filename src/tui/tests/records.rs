//! What counts as a solve and a time, and how progress is deleted and moved.

use std::path::Path;

use jiff::civil::date;

use super::*;
use crate::store::{Daily, IfExists, Storage};

fn todays_hard_daily() -> Daily {
    Daily::all_on(date(2027, 1, 1))[2]
}

#[test]
fn a_shown_solution_is_no_solve_time_or_day_and_nor_is_typing_it_again() {
    let mut player = Player::start(Start::Play(todays_hard_daily().level()));
    player.press("s y").shows("The solution").hides("share");
    player.press("x").pass(4000).solve_it().pass(9000).shows("Replayed!").hides("share");
    player.press("Esc").hides("streak 1").click("Daily puzzle").shows("× shown");
    player.shows("Streak: 0 days").press("Esc").click("Statistics").shows("No puzzle is solved");
    player.shows("Left out: 1 replay and 1 shown solution.");
}

#[test]
fn a_replay_leaves_the_first_time_in_the_list_and_in_the_shared_line() {
    let mut player = paper();
    player.pass(95_000).solve_it().shows("In 1:35, without help");
    player.press("x").shows("0:00").pass(3000).solve_it().shows("Replayed").press("c");
    assert!(
        matches!(&player.app.take_requests()[..], [Request::Copy(line)] if line.contains("1:35"))
    );
    player.press("Esc Esc").click("Play").press("End Up Enter").shows("★ 1:35").hides("0:03");
}

#[test]
fn the_xray_makes_a_later_solve_a_replay_even_after_a_kill() {
    let mut player = paper();
    player.press("p x y");
    let mut player = player.killed_and_restarted(Start::Play(crate::store::paper()));
    player.solve_it().shows("Replayed");

    let plan = crate::tui::ProofPlan::new(crate::store::paper());
    let mut player = Player::start(Start::Prove(plan));
    player.press("Space x y").shows("X-RAY");
    player.killed_and_restarted(Start::Play(crate::store::paper())).solve_it().shows("Replayed");
}

#[test]
fn time_runs_whenever_the_board_is_in_view_and_only_then() {
    let mut player = paper();
    player.pass(9000).shows("0:09").press("b").hides("looks at").pass(60_000).press("Space");
    player.press("p").pass(60_000).press("Esc").shows("0:09");

    player.app.handle(Input::Focus(false));
    player.settle().shows("Paused").hides("looks at").pass(60_000);
    player.app.handle(Input::Focus(true));
    player.settle().pass(1000).shows("0:10").resize(10, 5).settle().pass(60_000);
    player.resize(80, 24).settle().shows("0:10");

    // The look counts, although there was no move.
    player.press("Esc").hides("Continue").click("Play").click("The paper").shows("0:10");
    player.press("o Down Space Esc").hides("0:10");
}

#[test]
fn a_daily_is_hidden_until_it_is_over() {
    let arrows =
        |player: &mut Player| player.lines()[1..23].concat().matches(['←', '◀', '→', '▶']).count();
    let mut player = Player::start(Start::Home);
    assert_eq!(arrows(player.click("Daily puzzle")), 0);
    assert_eq!(arrows(player.press("Enter i Enter Esc").shows("begun")), 0);
    assert_eq!(arrows(player.press("Esc").click("Play").press("End Up Enter").shows("Daily")), 0);
    assert!(arrows(player.press("Enter").solve_it().press("Esc")) > 0);
}

#[test]
fn a_daily_that_is_opened_by_its_code_is_that_daily() {
    let daily = todays_hard_daily();
    let mut player = Player::start(Start::Home);
    player.press("Enter o").type_text(&daily.level().puzzle.code()).press("Enter");
    player.shows("Daily 2027-01-01, hard").solve_it().press("Esc Esc").shows("streak 1");
    player.killed_and_restarted(Start::Play(daily.level())).shows("Solved!");
}

#[test]
fn the_calendar_turns_over_at_midnight() {
    let mut player = Player::start(Start::Home);
    let sleep = player.click("Daily puzzle").app.next_change().unwrap();
    player.clock.set_date(date(2027, 1, 2));
    player.pass(sleep.as_millis() as u64).shows("Today").press("Enter").shows("Daily 2027-01-02");
}

#[test]
fn a_saved_game_is_deleted_after_asking_and_its_solve_stays() {
    let mut player = paper();
    player.pass(7000).solve_it().press("Esc").click("Play").press("End Up Enter Del");
    assert_eq!(player.shows("Delete your game").press("n").store().all_saves().len(), 1);
    assert!(player.press("Del y").store().all_saves().is_empty());
    player.shows("1 of 1").click("The paper").shows("4/25").solve_it().shows("Replayed");
}

#[test]
fn starting_afresh_needs_a_typed_word_and_closes_the_open_game() {
    let mut player = paper();
    player.solve_it().press("x 3 o Right Right x").type_text("yes").press("Enter");
    player.shows("Nothing was deleted").press("Enter x").type_text("Delete").press("Enter");
    player.shows("You start afresh").press("Enter").hides("Continue");
    assert_eq!(player.store().settings().theme, crate::store::ThemeName::Light);
    player.click("Play").click("The paper").solve_it().shows("Solved!");
}

#[test]
fn progress_moves_through_the_settings() {
    let mut player = paper();
    player.pass(7000).solve_it().press("o Right Right e Enter").shows("Wrote zeiger-progress.txt");
    player.press("Enter e Enter").shows("Replace it?").press("y").shows("Wrote");
    let name = Path::new("zeiger-progress.txt");
    let file = player.storage.read(name, u64::MAX).unwrap();

    let mut other = Player::start(Start::Home);
    other.click("Settings").press("i Enter").shows("Nothing was imported").press("Enter");
    other.storage.write(name, &file, IfExists::Refuse).unwrap();
    let dark = other.frame()[(0, 1)].bg;
    other.press("i Enter").shows("Added 1 game, 1 solve and your settings.").press("Enter");
    assert_ne!(other.frame()[(0, 1)].bg, dark);
    other.press("Esc").click("Statistics").shows("1 solve in 0:07");
}

#[test]
fn esc_stops_an_import_before_it_adds_anything_or_not_at_all() {
    let mut player = paper();
    player.solve_it().press("o Right Right e Enter");
    let name = Path::new("zeiger-progress.txt");
    let file = player.storage.read(name, u64::MAX).unwrap();
    for is_read in [false, true] {
        let mut other = Player::start(Start::Home);
        other.storage.write(name, &file, IfExists::Refuse).unwrap();
        other.click("Settings").press("i").app.handle(Input::Key(Key::Enter));
        if is_read {
            other.jobs.run_waiting(usize::MAX);
        }
        other.pass(0).press("Esc");
        let has_settings = other.store().settings().theme == crate::store::ThemeName::Light;
        assert_eq!([has_settings, !other.store().all_saves().is_empty()], [is_read; 2]);
    }
}
