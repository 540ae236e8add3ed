//! The tutorial, the levels, the tools for hard puzzles, saves, settings and the editor.

use super::*;
use crate::puzzle::samples;
use crate::store::{self, Storage};

#[test]
fn the_tutorial_is_offered_once_and_can_be_played_as_it_says() {
    let mut player = Player::start_in(Arc::default(), Start::Home, COLOUR);
    player.shows("New here?").press("Enter");
    for (title, keys) in [
        ("The rule", "2 j j 3"),
        ("Follow the light", "l l 1 j j h 2 1 l 2"),
        ("Nothing new", "j l l l 2 h h h 2 k 1"),
        ("All new", "l l 2 h 1 j j 2"),
        ("Notes", "j j l l n 1 2 n h h 2 l l 2 h h k k 2"),
        ("Same way", "j j l l 2 h h 2 k k 1"),
    ] {
        player.shows(title).hides("Solved").press(keys).shows("Solved").press("Enter");
    }
    player
        .press("t")
        .shows("Write a 2 in B1")
        .press("l 2 h 2")
        .shows("Now C1 is broken")
        .shows("✗");
    player
        .press("d")
        .shows("So B1 is 1")
        .press("2 l 1 l l 2 j j 1 Enter")
        .shows("That is the tutorial");
    player
        .killed_and_restarted(Start::Home)
        .hides("New here?")
        .hides("Continue")
        .shows("Daily puzzle");
}

#[test]
fn someone_with_a_game_under_way_is_not_offered_the_tutorial() {
    let mut player = Player::start_in(Arc::default(), Start::Play(store::paper()), COLOUR);
    player.press("3");
    player.killed_and_restarted(Start::Home).hides("New here?").shows("Continue");
}

#[test]
fn every_move_survives_a_kill_with_its_notes_trials_time_and_history() {
    let mut player = paper();
    player.press("3 l n 2 3 n t j").pass(65_000).press("1 l 1 u");
    let mut player = player.killed_and_restarted(Start::Home);
    player
        .shows("Continue")
        .press("Enter")
        .shows("6/25")
        .shows("trial 1")
        .shows("1:05")
        .shows("²")
        .shows("³");
    player.press("r").shows("7/25").press("d").shows("5/25").press("u u u u u u u").shows("4/25");
    player.killed_and_restarted(Start::Play(store::paper())).shows("4/25").press("r").shows("5/25");
}

#[test]
fn checking_leads_back_to_the_last_right_position() {
    let mut player = paper();
    player
        .resize(160, 24)
        .press("3 c")
        .shows("Nothing is wrong")
        .press("l 1 l 2 c")
        .shows("One number is wrong")
        .shows("2 moves ago");
    player.press("i").shows("5/25").press("r").shows("6/25");
}

#[test]
fn settings_apply_at_once_and_are_remembered() {
    let mut player = paper();
    let dark = player.press("0").shows("✗").frame()[(0, 1)].bg;
    player
        .press("o Right Right Down Down Space End Space Esc")
        .hides("x It needs")
        .shows("+--------+");
    let mut player = player.killed_and_restarted(Start::Play(store::paper()));
    assert_ne!(player.shows("+--------+").frame()[(0, 1)].bg, dark);
}

#[test]
fn a_level_leads_to_the_next_and_the_browser_keeps_count() {
    let mut player = Player::start(Start::Home);
    player
        .press("Enter")
        .shows("0 of 15")
        .press("Down Enter")
        .shows("3×3, easy")
        .press("Enter s y Enter")
        .shows("First steps 2");
    player.press("i Enter Esc").shows("shown").shows("%").press("Esc").shows("0 of 15");
}

#[test]
fn a_shared_code_opens_the_same_puzzle() {
    let code = samples::figure_1().0.code();
    assert!(!paper().press("e").shows(&code).app.wants_mouse());
    let mut player = Player::start(Start::Home);
    player.press("Enter o").type_text(&code[..20]).press("Enter").shows("incomplete");
    player.press("Esc o").type_text(&code).press("Enter").shows("Shared puzzle").shows("4/25");
}

#[test]
fn a_damaged_save_is_named_and_a_disk_that_takes_nothing_is_owned_up_to() {
    let mut player = paper();
    let file = player.press("3").app.context.store.all_saves().remove(0);
    player.storage.autosave(&file, b"{").unwrap();
    let mut player = player.killed_and_restarted(Start::Home);
    player.shows("cannot be read").press("Enter").hides("Continue");

    player.storage.fill_up();
    let mut player = player.killed_and_restarted(Start::Play(store::paper()));
    player
        .press("3")
        .shows("cannot save")
        .press("l 3")
        .hides("cannot save")
        .shows("NOT SAVED")
        .shows("6/25");
}

#[test]
fn a_puzzle_is_copied_into_the_editor_checked_and_saved() {
    let mut player = Player::start(Start::Edit(None, None));
    player
        .type_text("sssa2sddwsa3wsda1wwdswwdww2aa")
        .shows("One solution")
        .shows("Its grade is expert");
    player
        .press("k k k k h Del")
        .shows("solutions")
        .shows("differ in")
        .press("m")
        .shows("One solution");
    player
        .press("u u ] +")
        .shows("6×6")
        .press("u u 9")
        .shows("No solution")
        .shows("D1 holds 9")
        .press("u");
    player
        .press("t")
        .type_text("Quite a puzzle?")
        .press("Enter f")
        .type_text("mine")
        .press("Enter")
        .shows("Saved as");

    let folder = player.app.context.store.levels_folder().unwrap();
    let store = player.store();
    let saved = || store.open(&folder.join("mine.toml"), &ManualClock::default()).unwrap();
    assert_eq!(saved(), Level::titled(samples::figure_1().0, "Quite a puzzle?"));
    assert_eq!(player.app.context.store.own_levels().len(), 1);
    player.press("Space f Enter").shows("Replace it?").press("n");
    assert_eq!(saved().puzzle, samples::figure_1().0);
    player.press("f Enter y");
    assert_ne!(saved().puzzle, samples::figure_1().0);
    player.press("u Enter").shows("4/25").press("Esc p End").shows("Accepted");
}

#[test]
fn unsaved_work_in_the_editor_survives_as_a_draft() {
    let mut player = Player::start(Start::Edit(None, None));
    player.press("[ [ s 2");
    let mut player = player.killed_and_restarted(Start::Home);
    player
        .click("Play")
        .click("Your files")
        .shows("draft-1")
        .shows("5×3")
        .press("e ]")
        .shows("5×4");
    assert_eq!(player.app.context.store.own_levels().len(), 1);
}

#[test]
fn a_prompt_is_edited_as_a_shells_line_is() {
    let mut player = Player::start(Start::Edit(None, None));
    player.press("t").type_text("bd1️⃣").press("Left Left c Home a End Del e").shows("abcde_");
    player.press("Home Right").app.handle(Input::Key(Key::Delete));
    player.app.handle(Input::Paste("XY".into()));
    player.press("Enter").shows("aXYcde · 5×5");

    player.press("t").type_text(&"x".repeat(90)).shows("xx_").hides("aXYcdex");
    player.press("Home").shows("aXYcdex");
}

#[test]
fn text_with_emoji_is_measured_as_it_is_drawn() {
    use crate::tui::canvas::{width, wrap};
    assert_eq!(["I❤️NY", "1️⃣2️⃣", "e\u{301}世", "👩‍👩‍👧"].map(width), [5, 4, 3, 2]);
    assert_eq!(wrap("I❤️NY ok", 7), ["I❤️NY", "ok"]);
}
