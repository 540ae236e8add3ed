use super::*;
use crate::puzzle::samples;

#[test]
fn the_cursor_moves_by_arrows_letters_and_clicks_and_stops_at_the_edge() {
    let mut player = paper();
    player.shows("A1 ↓ looks at A2 A3 A4 A5").press("Up Left").shows("A1 ↓");
    player.press("l l l l l l J").shows("E2 ←").press("Down h k").shows("D2 ↓");
    player.click("◀━━ 1").shows("D3 ←");
}

#[test]
fn the_panel_says_what_the_arrow_sees_and_allows() {
    let mut player = paper();
    player
        .resize(120, 24)
        .press("Down Right Right 1 Left")
        .shows("It sees 1 and 3, and 1 empty")
        .shows("So it can be 2 or 3.");
    player.shows("B2 is seen by B1 A2 E2 B5");
    player.press("1").shows("It needs 2 or 3, not 1.").shows("✗║");
    player.press("2").hides("✗").press("Right Right 3 Left Left").shows("Its 2 is satisfied");
}

#[test]
fn notes_erasing_undo_redo_and_restart() {
    let mut player = paper();
    player
        .press("n 2 4")
        .shows("Your notes: 2 or 4")
        .shows("4/25")
        .press("2")
        .shows("Your notes: 4");
    player.press("n 3").shows("5/25").press("Del").shows("4/25").press("u").shows("5/25");
    player.press("x").shows("4/25").press("u").shows("5/25").press("u").shows("Your notes: 4");
    player.press("r r r r").shows("nothing to redo");
    player.press("l l l 4").shows("D1 is a clue");
}

#[test]
fn the_number_pad_takes_clicks() {
    paper().click("2   3").shows("5/25").click("write").click("3   4").shows("Your notes: 2 or 3");
}

#[test]
fn two_digits_join_only_where_the_ray_is_that_long() {
    let mut player = Player::start(Start::Play(level(&format!("{}←.", "→. ".repeat(12)))));
    player.press("n 1 2").shows("Your notes: 12").press("1 3").shows("Your notes: 1, 3 or 12");
    player.press("n 1 0").shows("10").press("u").shows("Your notes: 1, 3 or 12");
    player.press("l l l 1 0").shows("not 0");
}

#[test]
fn solving_is_celebrated_and_then_the_screen_is_still() {
    let ((puzzle, solution), mut player) = (samples::figure_1(), paper());
    player.hides("Solved").fill(&puzzle, &solution).shows("Solved").shows("Press p to prove it");
    player.pass(600).shows("★").pass(2000).hides("★");
    assert_eq!(player.app.next_change(), None);
    player.press("p End").shows("Accepted").press("Esc u").hides("Solved");
}

#[test]
fn a_large_board_scrolls_to_follow_the_cursor() {
    let row = format!("{}\n", "↓. ".repeat(64));
    let mut player = Player::start(Start::Play(level(&row.repeat(64))));
    for _ in 0..70 {
        player.press("Down Right");
    }
    player.shows("BL64 ↓ looks off the").shows(" BL").shows("64 ");
}

#[test]
fn a_hint_comes_in_three_presses() {
    let mut player = paper();
    player.press("i").shows("Look along the arrow in C2.").shows("4/25");
    player.press("i").shows("C2 points at just one cell.").shows("4/25");
    player.press("i").shows("C2 is 1 (short ray).").shows("5/25");
    player.press("i Esc").hides("Hint").shows("5/25");
}

#[test]
fn hints_walk_through_suppositions_and_finish_the_puzzle() {
    let mut player = paper();
    player.press_until("i", "Try a number").press("i").shows("Suppose");
    player.press("b").shows("Try a number").press("i Left");
    player.press_until("i", "contradiction").press_until("i", "Solved");
}

#[test]
fn a_hint_points_at_a_mistake_first() {
    paper()
        .press("1 i")
        .shows("Before going on")
        .press("i i")
        .shows("A1 is empty again")
        .shows("4/25");
}

#[test]
fn a_new_puzzle_is_made_to_order() {
    let mut player = Player::start(Start::Home);
    player
        .click("New puzzle")
        .press("Left Left Down Left Left Down Right")
        .shows("too small to have that grade");
    player.press("Enter").shows("too small").press("Esc Up Right Enter").shows("3×4");
}
