use super::kit::{Kit, middles};
use super::*;
use crate::proof::script::List;
use crate::proof::table::Choice;
use crate::proof::{Hand, Playback, Proof, prove};
use crate::puzzle::samples;
use crate::solve::solve;
use crate::store::BuiltIn;

fn order(ids: &[&str]) -> Order {
    let item = |id: &&str| {
        let level = BuiltIn::named(id).unwrap().level;
        Item { solution: solve(&level.puzzle, 1).grids().first().cloned(), level, remark: None }
    };
    Order {
        items: ids.iter().map(item).collect(),
        paper: Paper::A4,
        per_page: None,
        with_key: false,
        protocol: Protocol::PAPER,
        with_cards: false,
        with_slides: false,
        with_handout: false,
    }
}

fn render(order: &Order) -> Result<Printed, String> {
    super::render(order, &mut Dice::seeded(1))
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
    for with_key in [false, true] {
        let printed =
            render(&Order { with_cards: true, with_key, ..order(&["first-01"]) }).unwrap();
        let first = printed.first_card_page.unwrap();
        assert_eq!((first % 2, printed.pages), (1, first + 7));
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
    let pages = |order: Order| render(&order).unwrap().pages;
    assert_eq!(pages(order(&["first-01"; 7])), 2);
    assert_eq!(pages(order(&["giant-02"; 3])), 3);
    assert_eq!(pages(Order { per_page: Some(1), with_key: true, ..order(&["first-01"; 3]) }), 6);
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
fn the_script_has_every_cut_made_in_plain_sight() {
    let script = Kit::new(Protocol::PAPER, &samples::figure_1().0).unwrap().script;
    let text: String = script.sections.iter().map(|section| &*section.text).collect();
    assert!(text.contains("in plain sight") && !text.contains("unwatched"));
    assert!(text.contains(Protocol::PAPER.about().assumptions));
}

fn column_total(kit: &Kit, name: &str) -> usize {
    let of_list = |list: &List| -> Option<usize> {
        let column = list.columns.iter().position(|&column| column == name)?;
        Some(list.rows.iter().map(|row| row[column].parse::<usize>().unwrap()).sum())
    };
    kit.script.lists.iter().filter_map(of_list).sum()
}

#[test]
fn the_checklists_add_up_to_what_the_table_counts() {
    let small = BuiltIn::named("first-01").unwrap().level.puzzle;
    let zeros = "→. →. →.\n↑. ←. ↓.".parse().unwrap();
    for puzzle in [small, zeros, samples::figure_1().0, samples::figure_3().0] {
        let paper = Kit::new(Protocol::PAPER, &puzzle).unwrap();
        assert_eq!(column_total(&paper, "Shuffles"), paper.counts.shuffles);
        let quick = Kit::new(Protocol::QUICK, &puzzle).unwrap();
        assert_eq!(column_total(&quick, "Stock ♥"), quick.counts.hearts);
        assert_eq!(column_total(&quick, "Stock ♣"), quick.counts.clubs);
        assert_eq!(column_total(&quick, "Envelopes"), quick.counts.hands);
        assert!(quick.labels.values().sum::<usize>() >= quick.counts.hands);
    }
}

#[test]
fn the_quick_kit_says_when_one_deck_will_do() {
    let says = |puzzle: &crate::puzzle::Puzzle, words| {
        let script = Kit::new(Protocol::QUICK, puzzle).unwrap().script;
        script.sections.iter().any(|section| section.text.contains(words))
    };
    assert!(says(&BuiltIn::named("first-01").unwrap().level.puzzle, "One ordinary deck will do"));
    assert!(says(&samples::figure_1().0, "but 15 with the same backs"));
}

#[test]
fn slides_have_a_page_for_each_press_of_space() {
    for &protocol in Protocol::ALL {
        let order = Order { protocol, with_slides: true, ..order(&["first-01"]) };
        let Item { level, solution, .. } = &order.items[0];
        let hand = Hand::of(solution.as_ref().unwrap());
        let mut playback =
            Playback::new(Proof::new(protocol, &level.puzzle, hand, Dice::seeded(1).split()));
        let mut screens = 1;
        while playback.forward(Choice::Suggested) {
            playback.reach_a_stop(Choice::Suggested);
            screens += 1;
        }
        assert_eq!(render(&order).unwrap().pages, screens);
    }
    let refusal = render(&Order { with_slides: true, ..order(&["giant-09"]) }).err().unwrap();
    assert!(refusal.contains("slides have room for 8×8"));
}

#[test]
fn every_kind_of_page_has_all_its_letters_and_a_die_covers_every_roll() {
    for &protocol in Protocol::ALL {
        for paper in [Paper::A4, Paper::LETTER] {
            let handout = Order { protocol, paper, with_handout: true, ..order(&["first-01"]) };
            assert_eq!(render(&handout).unwrap().pages, 4);
            let all = Order { with_cards: true, with_slides: true, ..handout };
            assert_eq!(render(&all).unwrap().missing, std::collections::BTreeSet::new());
        }
        let rolls = handout::rolls(protocol, &handout::EXAMPLE.parse().unwrap());
        assert!(rolls.len() > 6 && rolls.iter().all(|roll| (1..=6).contains(&roll.outcomes.len())));
    }
    assert_eq!(solve(&handout::EXAMPLE.parse().unwrap(), 2).grids().len(), 1);
}

#[test]
fn the_worked_arrow_shows_agnes_making_a_cut() {
    let panels = storyboard::worked_panels(Protocol::QUICK);
    assert!(panels.iter().any(|frame| frame.caption.headline.starts_with("Agnes moves 1")));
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
