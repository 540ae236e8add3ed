mod claims;

use super::glossary::terms_in;
use super::*;
use crate::proof::Protocol;
use crate::solve::solve;

#[test]
fn each_lesson_is_short_and_the_manual_says_how_short() {
    for script in SCRIPTS.iter() {
        let (screens, words) = (script.screens(), script.words());
        assert!(screens <= 60 && words <= 1700, "{screens} screens, {words} words");
        let votes = script.slides().filter(|slide| !slide.choices.is_empty()).count();
        let claim = format!("| {screens} | {words} | {} | {votes} |", script.minutes());
        let manual = include_str!("../../../docs/teaching.md").replace(',', "");
        assert!(manual.contains(&claim), "{claim}");
        assert_eq!(solve(&script.puzzle, 2).grids().len(), 1);
        let says =
            |word| script.slides().flat_map(|slide| &slide.points).any(|point| point[0] == word);
        assert!(["Completeness", "Soundness", "Zero knowledge"].into_iter().all(says));
    }
}

#[test]
fn every_slide_fits_in_big_letters_and_has_its_answer_and_its_frame() {
    for script in SCRIPTS.iter() {
        for slide in script.slides() {
            let fits =
                slide.title.chars().count() <= 37 && textwrap::wrap(&slide.text, 49).len() <= 3;
            assert!(fits, "{}", slide.text);
            assert!(slide.answer.is_none_or(|answer| (1..=slide.choices.len()).contains(&answer)));
            if slide.show == Picture::Animation {
                let frames = script.record(&script.demos[slide.demo.as_ref().unwrap()]);
                assert!(slide.until.find(&frames).is_some(), "{}", slide.title);
            }
        }
    }
}

#[test]
fn every_choice_of_a_question_has_a_reason_and_no_letter_is_always_right() {
    for script in SCRIPTS.iter() {
        assert_eq!(script.questions.len(), 8);
        for question in &script.questions {
            assert!(question.right() < question.choices.len());
            assert!(question.choices.iter().all(|choice| choice.reason.ends_with('.')));
        }
        for letters in ["aaaaaaaa", "bbbbbbbb", "cccccccc"] {
            assert!(Answers { questions: &script.questions, letters }.score() <= 3);
        }
    }
}

#[test]
fn the_first_answer_counts_and_stored_nonsense_is_no_answer() {
    let questions = &SCRIPTS[0].questions;
    let letters = Answers { questions, letters: "" }.with(1, 2);
    assert_eq!(letters, "-c------");
    assert_eq!(Answers { questions, letters: &letters }.with(1, 0), letters);
    let answers = Answers { questions, letters: "bz♥a, and far too long" };
    assert_eq!(
        answers.line_to_hand_in("Kim", "Zero knowledge", 2),
        "Kim, \"Zero knowledge\": 1 of 8 right, at try 2. Answers: 1b 2- 3- 4a 5- 6- 7a 8-"
    );
}

#[test]
fn a_term_is_found_in_any_form_but_not_inside_another_word() {
    let names = |text, protocol| {
        Vec::from_iter(terms_in(text, protocol).into_iter().map(|term| term.name.as_str()))
    };
    let text = "The X-RAY shows marked piles, decoys and the set\n size of an array.";
    assert_eq!(names(text, Protocol::PAPER), ["Mark", "Pile", "Set size", "X-ray"]);
    assert_eq!(names(text, Protocol::QUICK), ["Decoy", "X-ray"]);
}

#[test]
fn the_text_has_every_word_and_keeps_the_answers_for_the_end() {
    for script in SCRIPTS.iter() {
        let text = Vec::from_iter(in_text(script).split_whitespace()).join(" ");
        let (lesson, answers) = text.split_once("Answers to the questions").unwrap();
        assert!(script.slides().all(|slide| lesson.contains(&slide.text)));
        for question in &script.questions {
            assert!(lesson.contains(&question.ask));
            let reasons = || question.choices.iter().map(|choice| &choice.reason);
            assert!(reasons().all(|reason| answers.contains(reason) && !lesson.contains(reason)));
        }
    }
}
