//! Selecting several cells, and marking them as equal or different.

use super::*;
use crate::puzzle::samples::{cell, figure_1};
use crate::tui::geometry::Point;

impl Player {
    fn middle_of(&self, name: &str) -> Point {
        self.cell_places().into_iter().find(|place| place.0 == cell(name)).unwrap().1.centre()
    }

    fn point(&mut self, input: fn(Point) -> Input, name: &str) -> &mut Self {
        self.app.handle(input(self.middle_of(name)));
        self.settle()
    }

    fn marked(&self, letter: char) -> Vec<String> {
        let names = self.cell_places().into_iter().map(|(cell, _)| cell.to_string());
        names.filter(|name| self.text_in(name).contains(letter)).collect()
    }
}

#[test]
fn shift_a_drag_the_ray_and_picking_all_select() {
    paper().press("Shift-Right Shift-Down").shows("A1, B1 and B2 are");
    paper().point(Input::Click, "A3").point(Input::Drag, "C3").shows("A3, B3 and C3 are");
    paper().point(Input::Grab, "A3").point(Input::Drag, "A4").shows("A3 and A4 are");
    paper().press("w").shows("A2, A3, A4 and A5 are");
    let mut player = paper();
    player.press("v l l v").point(Input::Click, "E5").shows("A1, C1 and E5 are");
    player.point(Input::Click, "C1").shows("A1 and E5 are").press("Esc").hides("selected");
    player.press("Shift-Down k").hides("selected");
    paper().press("= Tab =").shows("A1 and B1 are equal");
}

#[test]
fn a_drag_that_began_off_the_board_selects_nothing_and_shift_still_moves_in_menus() {
    paper().click("Zeiger").point(Input::Drag, "C3").hides("selected");
    let selected = |keys| Player::start(Start::Home).press(keys).frame();
    assert!(selected("Shift-Down") == selected("Down") && selected("Down") != selected(""));
}

#[test]
fn numbers_notes_and_the_eraser_go_to_all_selected_cells_in_one_move() {
    let mut player = paper();
    player.press("Shift-Right Shift-Right Shift-Right 2").shows("7/25").hides("selected");
    player.press("u").shows("4/25");
    player.press("h h h m 1 Shift-Right m 1 m 2");
    assert_eq!([player.marked('¹'), player.marked('²')], [["A1", "B1"]; 2]);
    assert!(player.press("m 1").marked('¹').is_empty());
    assert!(player.press("Del").marked('²').is_empty());
    assert_eq!(player.press("u").marked('²'), ["A1", "B1"]);
}

#[test]
fn marks_show_at_every_size_with_or_without_colour() {
    let displays = [COLOUR, Display { colours: Colours::None, ascii: Some(true), ..COLOUR }];
    for display in displays {
        let mut player = Player::start_on(Start::Play(crate::store::paper()), display);
        player.press("f = l l =").shows("A1 and C1 are equal").press("Shift-Down # j");
        for (width, height) in [(40, 40), (80, 24), (120, 30), (160, 45), (200, 60)] {
            player.resize(width, height);
            assert_eq!([player.marked('a'), player.marked('z')], [["A1", "C1"], ["C1", "C2"]]);
        }
    }
}

#[test]
fn marks_are_saved_undone_and_dropped_with_their_trial() {
    let mut player = paper();
    player.press("Shift-Right = t Shift-Down #");
    let mut player = player.killed_and_restarted(Start::Play(crate::store::paper()));
    assert_eq!(player.marked('z'), ["B1", "B2"]);
    assert!(player.press("d").marked('z').is_empty());
    assert_eq!(player.press("u").marked('z'), ["B1", "B2"]);
    player.press("l l j j u").shows("B2 ");
    assert!(player.marked('z').is_empty() && player.marked('a') == ["A1", "B1"]);
    assert!(player.press("k Del").marked('a').is_empty());
}

#[test]
fn a_mark_hides_the_notes_that_it_rules_out_until_it_is_taken_off() {
    let mut player = paper();
    player.press("f Shift-Right = < 2 h").shows("Your notes: 1 or 2");
    player
        .press("Shift-Down # 2 k")
        .shows("Your notes: 1 ")
        .press("u u u u h")
        .shows("notes: 1 to 4");
}

#[test]
fn a_dropped_trial_says_whether_an_arrow_broke() {
    paper().press("t 3 d").shows("so the guess");
    paper().press("t 1 l 1 l 1 l").shows("Its clue is 2").press("d").shows("arrow in D1");
    paper().press("Shift-Right = t 3 h 2 d").shows("against mark a");
}

#[test]
fn fingers_can_select_and_mark() {
    let touch = Display { is_touch: true, ..COLOUR };
    let mut player = Player::start_on(Start::Play(crate::store::paper()), touch);
    player.resize(40, 40).click("select").point(Input::Click, "C4").click("differ ");
    assert_eq!(player.marked('z'), ["A1", "C4"]);
}

#[test]
fn a_check_and_a_hint_tell_of_a_false_mark_and_not_of_a_true_one() {
    let (_, solution) = figure_1();
    assert_eq!(solution[cell("A1")], solution[cell("B1")]);
    paper().press("Shift-Right = c").shows("Nothing is wrong");
    for key in ["c", "i"] {
        let mut player = paper();
        player.press("Shift-Right #").press(key).shows("Your mark z says").press("Enter");
        assert!(player.shows("mark z is erased").marked('z').is_empty());
    }
}

#[test]
fn where_there_are_several_solutions_a_mark_is_false_only_if_it_fits_none() {
    // The solutions are 1 1 1 and 2 1 2.
    let playing = || Player::start(Start::Play(level("→. →. ←.")));
    playing().press("Shift-Right = c").shows("Nothing is wrong");
    playing().press("Shift-Right # c").shows("Nothing is wrong");
    playing().press("2 Shift-Right = c").shows("Your mark a says");
    playing().press("# l l # c").shows("Your mark z says");
}

#[test]
fn the_cell_that_a_trial_began_with_has_a_sign() {
    let mut player = paper();
    player.press("t j j m 1 l 2 l 1").shows(" if ");
    let row = player.lines().iter().position(|line| line.contains(" if ")).unwrap();
    let (_, place) = player.cell_places().into_iter().find(|place| place.0 == cell("B3")).unwrap();
    assert_eq!(row as i32, place.y - 1);
    player.press("y").hides(" if ");
}

#[test]
fn picked_cells_take_notes_until_the_cursor_moves_on() {
    let mut player = paper();
    player.press("v l v m 1 m 2 l m 3");
    assert_eq!([player.marked('²'), player.marked('³')], [vec!["A1", "B1"], vec!["C1"]]);
    player.press("u").hides("Undone").press("u").shows("Undone in A1 and B1");
    player.press("f u").shows("Undone in 19 cells").press("r").shows("Redone in 19 cells");
}

#[test]
fn numbers_that_go_against_a_mark_are_errors() {
    let mut player = paper();
    player.press("Shift-Right # 3 h 3").shows("A1 is 3 and B1 is 3,");
    assert_eq!(player.marked('✗'), ["A1", "B1"]);
    assert!(player.press("2").marked('✗').is_empty());
}

#[test]
fn equal_cells_show_the_same_notes_when_the_ray_of_one_narrows_them() {
    let mut player = paper();
    player.press("f Shift-Right = j 1 j 2 j 3 k k k").shows("Your notes: 3 or 4");
    player.press("h").shows("Your notes: 3 or 4");
}

#[test]
fn a_hint_knows_what_a_mark_rules_out() {
    paper().press("a f Shift-Right = 3 i").shows("notes in A1 leave only");
}
