use super::script::{Picture, SCRIPTS, Slide, minutes};
use crate::proof::Dice;
use crate::proof::table::Suit;
use crate::solve::solve;
use crate::tui::canvas::wrap;

#[test]
fn each_lesson_is_short_and_every_line_can_be_big() {
    for script in SCRIPTS.iter() {
        let words: usize = script.slides().map(Slide::words).sum();
        let screens = script.slides().count();
        assert!(screens <= 60 && words <= 1500, "{screens} screens, {words} words");
        let questions = script.slides().filter(|slide| !slide.choices.is_empty()).count();
        let claim = format!("| {screens} | {words} | {} | {questions} |", minutes(script.slides()));
        assert!(
            include_str!("../../../../docs/teaching.md").replace(',', "").contains(&claim),
            "{claim}"
        );
        assert_eq!(solve(&script.puzzle, 2).grids().len(), 1);
        for slide in script.slides() {
            assert!(
                wrap(&slide.title, 37).len() == 1 && wrap(&slide.text, 49).len() <= 3,
                "{}",
                slide.text
            );
            assert!(slide.answer.is_none_or(|answer| (1..=slide.choices.len()).contains(&answer)));
        }
        let says =
            |word| script.slides().flat_map(|slide| &slide.points).any(|point| point[0] == word);
        assert!(["Completeness", "Soundness", "Zero knowledge"].into_iter().all(says));
    }
}

#[test]
fn every_cue_is_in_its_film_and_the_cards_show_what_the_words_say() {
    let mut hearts_shown = Vec::new();
    for script in SCRIPTS.iter() {
        for slide in script.slides().filter(|slide| slide.show == Picture::Animation) {
            let demo = &script.demos[slide.demo.as_ref().unwrap()];
            let frames = demo.record(
                script.protocol,
                &script.puzzle,
                &script.solution,
                &mut Dice::seeded(1),
            );
            let stop = slide.until.find(&frames).unwrap_or_else(|| panic!("{}", slide.title));
            let Some(reveal) = frames[stop].step.reveal() else { continue };
            let is_wrong = slide.title == "Brian rejects" || slide.title == "The secret is out";
            assert_eq!(reveal.is_as_expected(), !is_wrong, "{}", slide.title);
            if script.protocol.about().can_batch {
                hearts_shown
                    .push(reveal.rows[0].iter().filter(|pile| pile.has(Suit::Heart)).count());
            }
        }
    }
    // A1 twice, A4 without decoys and with them, D4, the cheat, and the simulator.
    assert_eq!(hearts_shown, [2, 2, 2, 3, 3, 2, 3]);
}
