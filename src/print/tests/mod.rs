mod groups;
mod overprinting;

use super::kit::Kit;
use super::page::Region;
use super::*;
use crate::proof::table::{Choice, Event, Suit};
use crate::proof::tests::{checklist_puzzles, honest};
use crate::proof::{Cost, Hand, Playback, Proof};
use crate::puzzle::samples;
use crate::solve::solve;
use crate::store::BuiltIn;

fn order(ids: &[&str]) -> PrintJob {
    let item = |id: &&str| {
        let level = BuiltIn::named(id).unwrap().level;
        PrintedPuzzle {
            solution: solve(&level.puzzle, 1).grids().first().cloned(),
            level,
            remark: None,
        }
    };
    PrintJob {
        items: ids.iter().map(item).collect(),
        paper: PaperSize::A4,
        per_page: None,
        with_key: false,
        protocol: Protocol::default(),
        with_cards: false,
        with_slides: false,
        with_handout: false,
        has_key_apart: false,
        groups: 0,
    }
}

fn render(order: &PrintJob) -> Result<Printed, String> {
    super::render(order, &mut Dice::seeded(1), &|| false)
}

fn pages_of(order: &PrintJob) -> Pages {
    Pages::of(order, &mut Dice::seeded(1), &|| false).unwrap()
}

fn words_on(pages: &[PdfPage]) -> String {
    Vec::from_iter(pages.iter().flat_map(|page| &page.texts).map(|(_, text)| text.as_str()))
        .join(" ")
}

fn occurrences(printed: &Printed, text: &[u8]) -> usize {
    printed.file.bytes.windows(text.len()).filter(|&window| window == text).count()
}

#[test]
fn the_kit_has_the_cards_that_a_real_proof_uses() {
    for protocol in Protocol::all_with_toy() {
        for (puzzle, solution) in [samples::figure_1(), samples::figure_3()] {
            let verdict = honest(protocol, &puzzle, &solution, 1).run_unwatched();
            assert_eq!(Kit::new(protocol, &puzzle, &|| false).unwrap().counts, verdict.counts);
        }
        assert!(Kit::new(protocol, &"→9 ←.".parse().unwrap(), &|| false).is_err());
    }
}

#[test]
fn the_kit_states_its_assumptions_and_has_a_label_for_every_envelope_in_the_box() {
    for protocol in Protocol::all_with_toy() {
        let about = protocol.about();
        for puzzle in checklist_puzzles() {
            let kit = Kit::new(protocol, &puzzle, &|| false).unwrap();
            assert!(
                kit.script.sections.iter().any(|section| section.text.contains(about.assumptions))
            );
            let together = Cost::of(protocol, &puzzle, &|| false).unwrap().together;
            let in_the_box = together.map_or(0, |counts| counts.envelopes);
            assert!(kit.labels.values().sum::<usize>() >= in_the_box);
        }
    }
}

#[test]
fn the_worked_arrow_ends_with_no_fault_and_any_cut_in_it_moves_an_envelope() {
    for protocol in Protocol::all_with_toy() {
        let panels = storyboard::worked_panels(protocol);
        let last_reveal = panels.iter().rev().find_map(|frame| frame.step.reveal_to_judge());
        assert!(last_reveal.unwrap().is_as_expected());
        assert!(!panels.iter().any(|frame| matches!(frame.step.event, Event::Cut { by: 0, .. })));
    }
}

#[test]
fn the_cards_begin_on_an_odd_page_and_every_sheet_has_a_back() {
    for protocol in Protocol::all_with_toy() {
        for with_key in [false, true] {
            let order = PrintJob { protocol, with_cards: true, with_key, ..order(&["first-01"]) };
            let kit = Kit::new(protocol, &order.items[0].level.puzzle, &|| false).unwrap();
            let sheets = kit.counts.cards().div_ceil(cards::ON_A_SHEET);
            let printed = render(&order).unwrap();
            let last = printed.file.pages;
            let first = last + 1 - 2 * sheets;
            assert!(
                first % 2 == 1 && printed.advice[0].contains(&format!("{first} to {last} on both"))
            );
            // Each front has a dashed outline, and a whole back is one clipped pattern.
            assert_eq!(occurrences(&printed, b"[3] 0 d"), sheets * cards::ON_A_SHEET);
            assert_eq!(occurrences(&printed, b"\nW\n"), sheets);
        }
    }
}

#[test]
fn neither_a_sheet_nor_a_printers_drift_tells_a_suit() {
    for protocol in Protocol::all_with_toy() {
        for puzzle in checklist_puzzles() {
            let counts = Kit::new(protocol, &puzzle, &|| false).unwrap().counts;
            let sheets = cards::sheets(counts, &mut Dice::seeded(1));
            let of_suit =
                |suit| move |sheet: &Vec<Suit>| sheet.iter().filter(|&&it| it == suit).count();
            let hearts = Vec::from_iter(sheets.iter().map(of_suit(Suit::Heart)));
            assert!(hearts.iter().sum::<usize>() >= counts.hearts);
            assert!(sheets.iter().map(of_suit(Suit::Club)).sum::<usize>() >= counts.clubs);
            assert!(hearts.iter().all(|&count| count > 0 && count.abs_diff(hearts[0]) <= 1));
            assert!(sheets.windows(2).all(|pair| pair[0] != pair[1]));
        }
    }
    // The pattern covers every card after a drift of 5 mm, and stays on the paper.
    for paper in [PaperSize::A4, PaperSize::LETTER] {
        let (cards, pattern) = (cards::block(paper).corner, cards::pattern(paper).corner);
        assert!(
            cards.0 - pattern.0 > 14.2
                && cards.1 - pattern.1 > 14.2
                && pattern.0.min(pattern.1) > 20.0
        );
    }
}

#[test]
fn a_checklist_gives_the_washes_that_the_table_counts() {
    for &protocol in Protocol::ALL {
        let order = PrintJob { protocol, with_cards: true, ..order(&["first-01"]) };
        let PrintedPuzzle { level, solution, .. } = &order.items[0];
        let verdict =
            honest(protocol, &level.puzzle, solution.as_ref().unwrap(), 1).run_unwatched();
        let words = match verdict.washes() {
            1 => "and one wash".into(),
            washes => format!("and {washes} washes"),
        };
        assert!(words_on(&pages_of(&order).main).contains(&words), "{words}");
    }
}

#[test]
fn a_key_of_its_own_leaves_no_answer_among_the_other_pages() {
    let all = PrintJob { with_key: true, with_handout: true, groups: 3, ..order(&["first-01"]) };
    let together = words_on(&pages_of(&all).main);
    let apart = pages_of(&PrintJob { has_key_apart: true, ..all });
    let (main, key) = (words_on(&apart.main), words_on(&apart.key.unwrap()));
    for answers in ["Zeiger: answers", "Answers, for the teacher", "WRONG", "Brian must accept"] {
        assert!(
            together.contains(answers) && key.contains(answers) && !main.contains(answers),
            "{answers}"
        );
    }
}

#[test]
fn the_handout_defines_every_term_that_it_uses() {
    for &protocol in Protocol::ALL {
        let mut pages = handout::pages(PaperSize::A4, protocol);
        let glossary = pages.remove(1);
        for term in crate::lesson::glossary::terms_in(&words_on(&pages), protocol) {
            assert!(glossary.texts.iter().any(|(_, text)| *text == term.name), "{}", term.name);
        }
    }
}

#[test]
fn no_slide_is_empty_or_opens_with_a_lone_it() {
    for &protocol in Protocol::ALL {
        let slides =
            pages_of(&PrintJob { protocol, with_slides: true, ..order(&["first-01"]) }).main;
        assert!(slides[0].texts.iter().all(|(_, text)| !text.starts_with("It ")));
        // Beside the puzzle, each slide has large words or numbers, or cards, which are upright.
        let is_on_the_stage =
            |place: &Region| place.corner.0 > 260.0 && (90.0..440.0).contains(&place.corner.1);
        for (slide, number) in slides.iter().zip(1..) {
            let has_words =
                slide.texts.iter().any(|(place, _)| is_on_the_stage(place) && place.height > 14.0);
            let has_cards = slide
                .rectangles
                .iter()
                .any(|place| is_on_the_stage(place) && place.height > place.width);
            assert!(has_words || has_cards, "slide {number}");
        }
    }
}

#[test]
fn pages_hold_as_many_puzzles_as_leave_room_to_write_and_answers_keep_apart() {
    let pages = |order: PrintJob| render(&order).unwrap().file.pages;
    assert_eq!(pages(order(&["first-01"; 7])), 2);
    assert_eq!(pages(order(&["giant-02"; 3])), 3);
    assert_eq!(pages(PrintJob { per_page: Some(1), with_key: true, ..order(&["first-01"; 3]) }), 6);
}

#[test]
fn titles_stay_text_and_missing_characters_are_reported() {
    let mut order = order(&["first-01"]);
    order.items[0].level.title = Some("Ra\u{308}tsel :) €łł".into());
    let printed = render(&order).unwrap();
    assert_eq!(printed.missing, ['ł'].into());
    assert_eq!(occurrences(&printed, b"<52E47473656C203A2920803F3F>"), 1);
}

#[test]
fn slides_have_a_page_for_each_press_of_space() {
    for protocol in Protocol::all_with_toy() {
        let order = PrintJob { protocol, with_slides: true, ..order(&["first-01"]) };
        let PrintedPuzzle { level, solution, .. } = &order.items[0];
        let hand = Hand::of(solution.as_ref().unwrap());
        let mut playback =
            Playback::new(Proof::new(protocol, &level.puzzle, hand, Dice::seeded(1).split()));
        let mut screens = 1;
        while playback.forward(Choice::Suggested) {
            playback.reach_a_stop(Choice::Suggested);
            screens += 1;
        }
        assert_eq!(render(&order).unwrap().file.pages, screens);
    }
    let refusal = render(&PrintJob { with_slides: true, ..order(&["giant-09"]) }).err().unwrap();
    assert!(refusal.contains("slides have room for 8×8"));
}

#[test]
fn every_kind_of_page_has_all_its_letters_and_a_die_covers_every_roll() {
    for protocol in Protocol::all_with_toy() {
        for paper in [PaperSize::A4, PaperSize::LETTER] {
            let handout = PrintJob { protocol, paper, with_handout: true, ..order(&["first-01"]) };
            assert_eq!(render(&handout).unwrap().file.pages, 5);
            let all = PrintJob { with_cards: true, with_slides: true, ..handout };
            assert_eq!(render(&all).unwrap().missing, std::collections::BTreeSet::new());
        }
        let rolls = handout::rolls(protocol, &handout::EXAMPLE.parse().unwrap());
        assert!(rolls.len() > 6 && rolls.iter().all(|roll| (1..=6).contains(&roll.outcomes.len())));
    }
    assert_eq!(solve(&handout::EXAMPLE.parse().unwrap(), 2).grids().len(), 1);
}

#[test]
fn no_sign_is_measured_narrower_than_helvetica_draws_it() {
    // In thousandths of the size, from Adobe's font metrics.
    let widths =
        [("™", 1000), ("‰", 1000), ("©", 737), ("½", 834), ("@", 1015), ("Ø", 778), ("&", 667)];
    for (sign, width) in widths {
        assert!(page::Font::Regular.width(1000.0, sign) >= width as f32 - 0.5, "{sign}");
    }
}
