//! What a slide says of its cards is checked on those cards. Each claim is found by its words.

use std::collections::BTreeSet;

use crate::lesson::{Picture, SCRIPTS, Script};
use crate::proof::Frame;
use crate::proof::table::{Event, Pile, Reading, Seen, Suit};

const FIRST: usize = 0;
const SECOND: usize = 1;

/// The frames up to the one on which the slide with these words stops.
fn frames_for(lesson: usize, words: &str) -> Vec<Frame> {
    let script = &SCRIPTS[lesson];
    let slide = script.slides().find(|slide| slide.text.contains(words)).expect(words);
    let mut frames = script.record(&script.demos[slide.demo.as_ref().expect(words)]);
    frames.truncate(slide.until.find(&frames).expect(words) + 1);
    frames
}

/// The mat's rows, as the x-ray sees them.
fn mat(lesson: usize, words: &str) -> Vec<Vec<Pile>> {
    let picture = frames_for(lesson, words).pop().unwrap().picture;
    let rows = &picture.xray.as_ref().unwrap().rows;
    picture.scene.mat.iter().map(|row| rows[&row.place].piles.clone()).collect()
}

fn written(lesson: usize, words: &str) -> Vec<String> {
    let row = |piles: Vec<Pile>| Vec::from_iter(piles.iter().map(Pile::to_string)).join(" ");
    mat(lesson, words).into_iter().map(row).collect()
}

fn columns_with_a_heart(words: &str) -> usize {
    let rows = mat(FIRST, words);
    let has_one = |&column: &usize| rows.iter().any(|row| row[column].has(Suit::Heart));
    (0..rows[0].len()).filter(has_one).count()
}

#[test]
fn each_obvious_way_fails_as_its_slide_says() {
    assert_eq!(written(FIRST, "A4 is 2 for one arrow"), ["♣ ♥ ♣", "♣ ♣ ♥"]);
    assert_eq!(written(FIRST, "count as two numbers")[1], "♣ ♥ ♥");
    assert_eq!(written(FIRST, "Two are for A4's own check"), ["♥♥♥♥ ♣♣♣♣ ♣♣♣♣"]);
    assert_eq!(written(FIRST, "reads 2, 3 and 2"), ["♣ ♥ ♣", "♣ ♣ ♥", "♣ ♥ ♣"]);
    assert!(written(FIRST, "at the top and at the bottom")[0].contains("♥♣♥"));
    assert_eq!(columns_with_a_heart("That count, 2, is A4's number"), 2);
}

#[test]
fn each_mend_works_as_its_slide_says() {
    for words in ["moves the ♥s to place 2", "until the ♥s lie second"] {
        assert_eq!(written(FIRST, words), ["♣♣♣♣ ♥♥♥♥ ♣♣♣♣"]);
        let cut = frames_for(FIRST, words).pop().unwrap().step.event;
        assert!(matches!(cut, Event::Cut { by: 1.., .. }), "{words}");
    }
    assert_eq!(columns_with_a_heart("How many hold a ♥?"), 2);
    assert_eq!(columns_with_a_heart("discards the rest unseen"), 2);
    let decoys = mat(FIRST, "Stack 2 gives one");
    let has_a_heart = |column: usize| decoys.iter().any(|row| row[column] == Pile::HEART);
    assert_eq!([has_a_heart(3), has_a_heart(4)], [false, true]);
    assert_eq!(columns_with_a_heart("How many will show a ♥?"), 3);
    assert_eq!(columns_with_a_heart("so no decoy got one"), 2);
}

#[test]
fn the_open_cards_rule_out_no_number_that_brian_is_said_not_to_know() {
    let frames = frames_for(FIRST, "cannot tell whether it is 1, 2 or 3");
    let laid_out = frames.iter().rfind(|frame| frame.step.phase.part.id == "lay out").unwrap();
    // Each row's ♥ could be any card that is not an open ♣.
    let mut seen = BTreeSet::from([BTreeSet::new()]);
    for row in &laid_out.picture.scene.mat {
        let columns =
            (0..row.piles.len()).filter(|&column| row.piles[column] != Seen::Up(Pile::CLUB));
        let with = |column: usize| seen.iter().map(move |set| set | &BTreeSet::from([column]));
        seen = columns.flat_map(with).collect();
    }
    assert_eq!(BTreeSet::from_iter(seen.iter().map(BTreeSet::len)), [1, 2, 3].into());
}

#[test]
fn only_a_cheat_or_a_missing_rule_shows_wrong_cards() {
    for script in SCRIPTS.iter() {
        for slide in script.slides().filter(|slide| slide.show == Picture::Animation) {
            let demo = &script.demos[slide.demo.as_ref().unwrap()];
            let frames = script.record(demo);
            let reveal = frames[slide.until.find(&frames).unwrap()].step.reveal();
            let is_meant_to_fail = slide.title == "Brian rejects" || demo.leaves_something_out();
            if let Some(reveal) = reveal.filter(|_| demo.exercise.is_none()) {
                assert_eq!(reveal.is_as_expected(), !is_meant_to_fail, "{}", slide.title);
            }
        }
    }
}

#[test]
fn every_named_cell_in_the_second_lesson_keeps_its_number() {
    let script @ Script { solution, .. } = &SCRIPTS[SECOND];
    let mut rows_read = 0;
    for (_, demo) in script.demos.iter().filter(|(name, _)| *name != "cheat") {
        for Frame { picture, .. } in script.record(demo) {
            for row in picture.scene.mat.iter().chain(&picture.scene.aside) {
                let cell = solution.iter().find(|(cell, _)| cell.to_string() == row.name);
                if let (Some((_, number)), Some(Reading::Number(read))) =
                    (cell, picture.reading(row.place))
                {
                    assert_eq!(*read, number.to_string(), "{}", row.name);
                    rows_read += 1;
                }
            }
        }
    }
    assert!(rows_read > 20);
}

#[test]
fn the_second_lesson_describes_its_cards_truly() {
    let marks_at = |words| {
        let place = |row: &Vec<Pile>| row.iter().position(|pile| pile.to_string() == "♥♣").unwrap();
        Vec::from_iter(mat(SECOND, words).iter().map(place))
    };
    let (shifted, scrambled) = (marks_at("Distances stay"), marks_at("Distances are lost"));
    assert!(shifted[0] != 1 && shifted[2] == (shifted[0] + 1) % 4);
    assert!(scrambled[0] == scrambled[1] && scrambled[2] != (scrambled[0] + 1) % 4);
    assert_eq!(written(SECOND, "The mark lies at 3"), ["♣♥ ♣♥ ♣♥ ♥♣"]);
    assert_eq!(written(SECOND, "both rows hold 1")[1..], ["♣♥ ♥♣ ♣♥ ♣♥"; 2]);
    assert!(written(SECOND, "was marked too")[1].contains("♥♣"));
    assert!(!written(SECOND, "replaces a plain pile")[2].contains("♥♣"));
    // The sum begins with the very row that set size has left.
    let marks = mat(SECOND, "count its marks").remove(0);
    let bits = marks.iter().map(|pile| usize::from(pile.to_string() == "♥♣"));
    assert_eq!(Vec::from_iter(bits), SCRIPTS[SECOND].demos["sum"].numbers);
    assert_eq!(written(SECOND, "the count starts at 0"), ["♣ ♥"]);
    assert_eq!(written(SECOND, "marked pile's ♥ lies one step before 0"), ["♣ ♥ ♥", "♣ ♣ ♥"]);
    assert_eq!(written(SECOND, "lies at 1, the new count")[0], "♥ ♣ ♥");
    assert_eq!(written(SECOND, "the ♣ ends at 2")[0], "♥ ♥ ♣ ♥ ♥");
    // By chance, the ♣s could end at A1's own number, which would look like a leak.
    assert_ne!(written(SECOND, "so A1 obeys its arrow")[0], "♥ ♥ ♣ ♥ ♥");
    assert_eq!(written(SECOND, "both rows use one code"), ["♥ ♥ ♣ ♥ ♥"; 2]);
}
