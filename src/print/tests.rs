use super::kit::{Kit, middles};
use super::*;
use crate::proof::prove;
use crate::puzzle::samples;
use crate::solve::solve;
use crate::store::BuiltIn;

fn handout(ids: &[&str]) -> Handout {
    let item = |id: &&str| {
        let level = BuiltIn::named(id).unwrap().level;
        Item { solution: solve(&level.puzzle, 1).grids().first().cloned(), level, remark: None }
    };
    Handout {
        items: ids.iter().map(item).collect(),
        paper: Paper::A4,
        per_page: None,
        with_key: false,
        with_cards: false,
    }
}

fn occurrences(printed: &Printed, text: &[u8]) -> usize {
    printed.bytes.windows(text.len()).filter(|&window| window == text).count()
}

#[test]
fn the_kit_has_the_cards_that_a_real_proof_uses() {
    let small = BuiltIn::named("first-01").unwrap().level.puzzle;
    let kit = Kit::new(Protocol::PAPER, &small).unwrap().counts;
    assert_eq!((kit.clubs, kit.hearts, kit.envelopes), (39, 39, 4));
    for (puzzle, solution) in [samples::figure_1(), samples::figure_3()] {
        let (kit, verdict) = (
            Kit::new(Protocol::PAPER, &puzzle).unwrap().counts,
            prove(&puzzle, &solution, Some(1)).unwrap(),
        );
        assert_eq!((kit.clubs + kit.hearts, kit.shuffles), (verdict.cards(), verdict.shuffles()));
    }
    assert!(Kit::new(Protocol::PAPER, &"→9 ←.".parse().unwrap()).is_err());
}

#[test]
fn every_card_has_a_back_behind_it_on_the_same_sheet() {
    for (with_key, first_card_page) in [(false, 3), (true, 5)] {
        let printed =
            render(&Handout { with_cards: true, with_key, ..handout(&["first-01"]) }).unwrap();
        assert_eq!(
            (printed.first_card_page, printed.pages),
            (Some(first_card_page), first_card_page + 7)
        );
        // Each front has a dashed outline, and each back is clipped to its frame.
        assert_eq!((occurrences(&printed, b"[3] 0 d"), occurrences(&printed, b"\nW\n")), (78, 78));
    }
    for (paper, index) in [Paper::A4, Paper::LETTER]
        .into_iter()
        .flat_map(|paper| (0..25).map(move |index| (paper, index)))
    {
        let (front, back) = middles(paper, index);
        assert!((front.0 + back.0 - paper.width).abs() < 0.01 && front.1 == back.1);
    }
}

#[test]
fn pages_hold_as_many_puzzles_as_leave_room_to_write_and_answers_keep_apart() {
    let pages = |handout: Handout| render(&handout).unwrap().pages;
    assert_eq!(pages(handout(&["first-01"; 7])), 2);
    assert_eq!(pages(handout(&["giant-02"; 3])), 3);
    assert_eq!(
        pages(Handout { per_page: Some(1), with_key: true, ..handout(&["first-01"; 3]) }),
        6
    );
}

#[test]
fn titles_stay_text_and_missing_characters_are_reported() {
    let mut handout = handout(&["first-01"]);
    handout.items[0].level.title = Some("Ra\u{308}tsel :) €łł".into());
    let printed = render(&handout).unwrap();
    assert_eq!(printed.missing, ['ł'].into());
    assert_eq!(occurrences(&printed, b"<52E47473656C203A2920803F3F>"), 1);
}

#[test]
fn the_script_has_every_cut_made_in_plain_sight() {
    let script = Kit::new(Protocol::PAPER, &samples::figure_1().0).unwrap().script;
    let text: String = script.sections.iter().map(|section| &*section.text).collect();
    assert!(text.contains("in plain sight") && !text.contains("unwatched"));
    assert!(text.contains(Protocol::PAPER.about().assumptions));
}
