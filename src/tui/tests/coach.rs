//! Hints and notes.

use super::*;
use crate::game::Mark;
use crate::puzzle::samples::cell;
use crate::store::BuiltIn;

fn playing(id: &str) -> Player {
    let mut player = Player::start(Start::Play(BuiltIn::named(id).unwrap().level));
    player.resize(160, 30);
    player
}

impl Player {
    fn right_click(&mut self, key: Key) -> &mut Self {
        self.app.handle(Input::Key(key.by_right_click().unwrap()));
        self.settle()
    }

    /// What the latest save has in a cell.
    fn saved(&self, name: &str) -> Mark {
        let mut store = self.store();
        let path = store.all_saves().remove(0);
        store.load(&path).unwrap().game.position().marks[cell(name)]
    }
}

fn notes(numbers: &[Number]) -> Mark {
    Mark::Notes(numbers.iter().copied().collect())
}

#[test]
fn a_supposition_ends_on_one_screen_that_can_be_stepped_through_and_is_kept_in_the_notes() {
    let mut player = playing("deep-08");
    while !player.press("i").sees("Short supposition") {
        player.press("Enter");
    }
    player.press("i").shows("Suppose it were").hides("contradiction").shows("Press i for part 2");
    player.press_until("i", "Press i to note it");
    player.shows("Suppose it were").shows("contradiction").shows("cannot be");
    let whole = player.frame();
    assert_ne!(player.press("Right Right").frame(), whole);
    assert_eq!(player.press("Left Left").frame(), whole);
    player.press("g").shows("How to spot it").press("Esc").shows("Press i to note it");
    player.press("i").shows("Your notes:").press("i i");
    assert_ne!(player.frame(), whole);
}

#[test]
fn limits_and_single_notes_need_no_change_of_mode() {
    let mut player = playing("paper");
    assert_eq!(player.press("> 2").saved("A1"), notes(&[2, 3, 4]));
    assert_eq!(player.press("< 3").saved("A1"), notes(&[2, 3]));
    assert_eq!(player.press("m 1").saved("A1"), notes(&[1, 2, 3]));
    assert_eq!(player.press("- 2").saved("A1"), notes(&[1, 3]));
    assert_eq!(player.press("3").saved("A1"), Mark::Number(3));
    assert_eq!(player.press("4 Del").saved("A1"), notes(&[1, 3]));
    assert_eq!(player.press("Del").saved("A1"), Mark::EMPTY);
    player.press("> 9").shows("can only give 1 to 4").press("> Esc").shows("A1");
}

#[test]
fn notes_narrow_as_numbers_come_and_widen_as_they_go() {
    let mut player = playing("paper");
    player.press("> 1").shows("Your notes: 1 to 4");
    player.press("Down 1 Down 2 Up Up").shows("Your notes: 2, 3 or 4");
    player.press("o").click("Narrow notes").press("Esc").shows("Your notes: 1 to 4");
    player.press("o").click("Narrow notes").press("Esc Down Del Up").shows("Your notes: 1 to 4");
}

#[test]
fn a_dropped_trial_offers_to_strike_out_what_it_supposed() {
    let mut player = playing("paper");
    player.press("t 2 Right 1 d").shows("strike 2 out of A1");
    assert_eq!(player.press("Enter").saved("A1"), notes(&[1, 3, 4]));
}

#[test]
fn a_check_tells_of_notes_that_leave_out_the_answer() {
    let mut player = playing("paper");
    player.press("< 2 c").shows("your notes in A1");
    assert_eq!(player.press("i").saved("A1"), Mark::EMPTY);
}

#[test]
fn short_rays_fill_at_one_key_and_tab_passes_over_what_is_filled() {
    let mut player = playing("paper");
    player.press("a").shows("6/25").press("Tab Tab Tab").shows("E1 ↓ looks");
    player.press("Left").shows("Its 2 needs 2 different numbers");
}

#[test]
fn the_mouse_writes_notes_and_erases() {
    let mut player = playing("paper");
    assert_eq!(player.right_click(Key::Item(2)).saved("A1"), notes(&[2]));
    assert_eq!(player.click("erase").saved("A1"), Mark::EMPTY);
    assert_eq!(player.right_click(Key::Cell(cell("B1"))).press("3").saved("B1"), notes(&[3]));
    assert_eq!(player.click("help").click("Undo").saved("B1"), Mark::EMPTY);
}

#[test]
fn a_solve_by_hints_is_reviewed_and_is_no_best() {
    let mut player = playing("notes-02");
    while !player.sees("Solved!") {
        player.press("i Enter");
    }
    player.pass(9000).settle().shows("The key step was").shows("You took").hides("your best");
}

#[test]
fn a_solve_without_the_panels_conclusions_has_its_own_record() {
    let (puzzle, solution) = crate::puzzle::samples::figure_1();
    let mut player = playing("paper");
    player.shows("So it can be").press("o").click("Conclusions").press("Esc").hides("So it can be");
    player.fill(&puzzle, &solution).pass(9000).shows("conclusions");
    let records = player.store().past_of(&puzzle).records();
    assert!(records.unprompted.is_some() && records.unprompted == records.alone);
}

#[test]
fn the_list_points_at_the_level_just_left() {
    let mut player = Player::start(Start::Home);
    player.click("Play").press("Down Enter Down Down Enter s y").shows("Shown");
    player.press("Esc").shows("▸ First steps 3");
}

#[test]
fn a_tutorial_board_that_is_begun_is_not_skipped_unasked() {
    let mut player = Player::start(Start::Home);
    player.click("Learn").click("Tutorial").press("9 Enter").shows("Skip it?");
    player.press("n").shows("Tutorial 1 of").press("Enter y").shows("Tutorial 2 of");
}

#[test]
fn a_line_of_help_that_is_too_long_for_the_window_goes_on_below() {
    let mut player = Player::start(Start::Edit(None, None));
    let commands = player.app.commands();
    let first_page = player.press("?").lines().join("\n");
    let both_pages = first_page + &player.press("/").lines().join("\n");
    for word in commands.iter().flat_map(|command| command.help.split(' ')) {
        assert!(both_pages.contains(word), "no {word:?} in\n{both_pages}");
    }
}

#[test]
fn a_hint_does_not_repeat_the_supposition_that_the_player_has_just_made() {
    let mut player = playing("deep-02");
    player.press("f");
    for _ in 0..15 {
        player.press("i Enter");
    }
    player.app.handle(Input::Key(Key::Cell(cell("C5"))));
    player
        .press("t 1 d Enter i")
        .hides("Try a number in C5")
        .shows("Your notes in C5 leave only 2");
    assert_eq!(player.press("i").saved("C5"), Mark::Number(2));
}

#[test]
fn hints_count_down_to_one_goal() {
    let mut player = playing("show-12");
    player.press("i").shows("two more").shows("B1 will").press("Enter i").shows("one more");
    player.press("Esc i").shows("one more").press("Enter i").hides("more");
    assert_eq!(player.press("Enter").saved("B1"), Mark::Number(2));
}

#[test]
fn a_hint_finds_a_single_wrong_note_as_the_check_does() {
    let mut player = playing("paper");
    player.press("m 1 i").shows("your notes in A1 leave out its number");
    player.press("Esc c").shows("your notes in A1 leave out the answer");
}

#[test]
fn undo_and_redo_take_the_cursor_to_what_they_change() {
    let mut player = playing("paper");
    player.press("3 j j l 2 j l u").shows("B3 ↓ looks at").press("u").shows("A1 ↓ looks at");
    player.press("u").shows("A1 ↓ looks at").press("r r").shows("B3 ↓ looks at");
    // Of many changed cells, the cursor's own is the nearest.
    player.press("l f u").shows("C3 → looks at");
}

#[test]
fn the_editors_undo_takes_the_cursor_along_too() {
    let mut player = Player::start(Start::Edit(Some(BuiltIn::named("paper").unwrap().level), None));
    player.press("3 Down Down Right u 2 Enter");
    player.shows("A1 ↓ looks at").shows("Its 2");
}
