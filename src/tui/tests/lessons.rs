//! The lessons, as a class and a student at home go through them.

use super::*;
use crate::lesson::{SCRIPTS, Script};

fn chapters_of(lesson: &str) -> Player {
    let mut player = Player::start(Start::Home);
    player.click("Prove it").click("Guided lesson").click(lesson);
    player
}

fn first_lesson() -> Start {
    Start::Lesson(Script::named("zero-knowledge").unwrap())
}

#[test]
fn each_lesson_plays_through_at_every_size_with_its_words_whole() {
    for (lesson, last_words) in [("Zero knowledge", "the secret."), ("The paper", "switched.")] {
        for (width, height) in [(80, 24), (120, 30), (160, 45), (200, 60)] {
            let mut player = chapters_of(lesson);
            player.resize(width, height).press("Enter");
            if width <= 120 {
                player.press_until("Space", last_words).press("Left");
            }
            player.press_until("Down", "That was the whole lesson");
        }
    }
}

#[test]
fn the_class_chooses_before_it_is_shown() {
    let mut player = chapters_of("Zero knowledge");
    player.click("Why decoys").shows("Choose:");
    player.press("1 Space").shows("✗ It was: Not safe.");
    player.press("Left").click("Not safe").press("7 0 Space").shows("✓ Right: Not safe.");
    player.press_until("Space", "if she is honest").shows("The answer: Three.");
}

#[test]
fn no_screen_names_a_step_that_its_obvious_way_leaves_out() {
    let mut player = chapters_of("Zero knowledge");
    player.click("Laying a number").press_until("Space", "he can follow").pass(9000);
    player.hides("scramble").press("Space").pass(9000).shows("scramble");
}

#[test]
fn the_class_picks_the_numbers_and_the_teacher_jumps_between_chapters() {
    let mut player = chapters_of("The paper");
    player.click("Your own numbers").press("Space Space 3 0 9 2");
    player.shows("B1=3").shows("C1=0").shows("D1=2");
    player.press("Space").pass(9000).shows("3 marked").press("x").hides("3 marked");
    player.press("Space Space Space").shows("count=2").press("1 3 Space").pass(9000);
    player.shows("held 1").shows("held 3").press("[ [").shows("Is A1 equal to the count?");
    player.press("Tab Tab Tab Tab").shows("Question 1 of 8").press("Up").shows("A zero-knowledge");
}

#[test]
fn a_lesson_keeps_its_place_across_esc_and_a_restart() {
    let mut player = chapters_of("Zero knowledge");
    player.press("Enter Down Down Down Up").shows("3 of 58").press("Esc y Enter").shows("3 of 58");
    let mut player = player.killed_and_restarted(first_lesson());
    player.shows("3 of 58").press("Home").shows("1 of 58");
}

#[test]
fn the_questions_give_reasons_a_score_and_a_line_to_hand_in() {
    let mut player = chapters_of("Zero knowledge");
    player.click("Questions").hides("would still pass").click("Completeness");
    player.shows("Completeness ✗").shows("would still pass").shows("Soundness ✓");
    player.press("b").shows("Completeness ✗").press("Space 3").hides("✗").press("Space a");

    let mut player = player.killed_and_restarted(first_lesson());
    player.shows("Lower the count ✓").press_until("Space", "hand in");
    player.shows("Right: 2, 3").shows("Wrong: 1").shows("Not answered: 4, 5, 6, 7, 8");
    player.press("h").type_text("Kim").press("Enter");
    player.shows("Kim, \"Zero knowledge\": 2 of 8 right, at try 1. Answers: 1a 2c 3a 4-");
    player.press("Esc r y").shows("Question 1 of 8").hides("✓").press_until("Space", "at try 2");
    player.press("Space");
    player.killed_and_restarted(first_lesson()).shows("1 of 58");
}

#[test]
fn one_key_explains_the_terms_that_are_on_the_screen() {
    let mut player = chapters_of("Zero knowledge");
    player
        .resize(120, 30)
        .click("Why decoys")
        .press_until("Space", "Dealing the decoys")
        .pass(9000);
    // The slide's own words have no stock, but the felt has.
    player.press("g").shows("An extra column").shows("The spare cards").hides("fakes all");
    player.press("g").hides("An extra column").shows("Dealing the decoys");
}

#[test]
fn no_question_loses_a_word_once_it_is_answered() {
    for script in SCRIPTS.iter() {
        let mut player = Player::start(Start::Lesson(script));
        player.press_until("Tab", "Question 1 of");
        for _ in &script.questions {
            player.press("a");
            for (width, height) in [(40, 40), (80, 18), (200, 60)] {
                assert_eq!(player.resize(width, height).app.read_frame().1.lost, [""; 0]);
            }
            player.press("Space");
        }
    }
}
