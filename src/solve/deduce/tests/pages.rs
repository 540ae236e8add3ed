//! A hint gives its reason in full, and the board shows what each page takes as given.

use super::*;

fn hard_levels() -> impl Iterator<Item = BuiltIn> {
    BuiltIn::all().filter(|built_in| built_in.grade == Grade::Hard)
}

/// The first hint on the level whose reason has these words.
fn hint_with(id: &str, words: &str) -> Hint {
    let has_words = |hint: &Hint| hint.pages.iter().any(|page| page.text.contains(words));
    play_by_hints(&level(id)).0.into_iter().find(has_words).expect(words)
}

fn reason(hint: &Hint) -> Vec<&str> {
    hint.pages[1..].iter().map(|page| &*page.text).collect()
}

#[test]
fn a_hint_shows_no_note_that_the_numbers_on_the_board_have_hidden() {
    for built_in in BuiltIn::all().filter(|built_in| built_in.grade == Grade::Hard) {
        let mut board = Board::new(&built_in.level.puzzle);
        while board.numbers.complete().is_none() {
            let numbers = board.numbers.clone();
            let hint = board.take_hint();
            // Counting is the reason why those notes are hidden, so it shows them once more.
            let pages = hint.pages.iter().chain(&hint.chain);
            for page in pages.filter(|_| hint.technique > Some(Technique::Counting)) {
                for &(cell, notes) in page.candidates.iter().filter(|it| numbers[it.0].is_none()) {
                    let allowed = board.puzzle.sight(cell, &numbers).allows();
                    assert!(notes.is_within(allowed), "{} {cell}: {}", built_in.id, page.text);
                }
            }
        }
    }
}

#[test]
fn a_shape_names_and_shows_every_cell_that_its_second_half_rests_on() {
    let is_shape = |hint: &Hint| {
        matches!(hint.technique, Some(Technique::Ceiling | Technique::Mirror | Technique::KnockOn))
    };
    let hints = hard_levels().flat_map(|built_in| play_by_hints(&built_in.level.puzzle).0);
    let mut with_further_cells = 0;
    for hint in hints.filter(is_shape) {
        let last = hint.pages.last().unwrap();
        let forcing = hint.pages.iter().find(|page| !page.changes.is_empty()).unwrap();
        let (tried, forced) = last.given.split_first().unwrap();
        assert_eq!(tried.0, hint.marks[0].0);
        assert_eq!(forced, forcing.changes);
        let named: Vec<_> = forcing.named_cells().collect();
        let is_named = forced.len() > 6 || forced.iter().all(|it| named.contains(&it.0));
        assert!(is_named, "{}", forcing.text);
        with_further_cells += usize::from(forced.len() > 1);
    }
    assert!(with_further_cells > 0);
}

#[test]
fn a_case_says_which_numbers_are_new_and_how_many_that_makes() {
    let hint = hint_with("suppose-14", "A5 sees all that A3 sees");
    assert_eq!(
        reason(&hint),
        [
            "A5 sees all that A3 sees, plus two extra cells: A3 itself and the 5 in A4. A3 is 1 or 2. Take each case in turn.",
            "Suppose A3 is 1. The 1 in A3 and the 5 in A4 are new, because A1 and A2 cannot be 1 or 5. So A5 sees two numbers that A3 does not see. A3 counts 1, so A5 is 3.",
            "Suppose A3 is 2. The 5 in A4 is new, because A1 and A2 cannot be 5. So A5 sees at least one number that A3 does not see. A3 counts 2, so A5 is at least 3.\nSo whatever A3 is, A5 cannot be 2. That leaves 3.",
        ]
    );
}

#[test]
fn a_page_with_one_case_shows_its_number_on_the_board() {
    let hint = hint_with("plain-11", "Suppose C8 is 1");
    let page = hint.pages.iter().find(|page| page.text.contains("Suppose C8 is 1")).unwrap();
    assert_eq!(page.given, [(cell("C8"), NumberSet::only(1))]);
    assert_eq!(hint.pages.last().unwrap().given, [(cell("C8"), NumberSet::only(2))]);
}

#[test]
fn a_mirror_is_told_as_what_it_forces_and_what_then_breaks() {
    let hint = hint_with("suppose-14", "Try a 2 in F2");
    assert_eq!(hint.offer, "write 3 in F2");
    assert_eq!(
        reason(&hint),
        [
            "F2 and D2 face each other. Try a 2 in F2.\nNow F2 is 2 and already sees 1 and 3, so nothing new can appear on its ray. That rules out 2 in D2 and E2, leaving 1 or 3.",
            "Then D2 sees a 2. The last empty cell on its ray, E2 (1 or 3), must be a new number, so D2 counts 2. But D2 is 1 or 3: a contradiction.\nSo F2 cannot be 2, which leaves 3."
        ]
    );
}

#[test]
fn each_page_of_a_short_supposition_takes_as_given_what_came_before_it_and_no_more() {
    let hint = hint_with("show-15", "F3 is 2, 3 or 4. Suppose it were 4.");
    let given: Vec<usize> = hint.pages[1..].iter().map(|page| page.given.len()).collect();
    assert_eq!(given, [1, 2, 3, 0]);
    assert_eq!(
        hint.pages[2].given,
        [("F3", 4), ("F5", 1)].map(|(name, it)| (cell(name), NumberSet::only(it)))
    );
}

#[test]
fn the_pages_make_all_of_a_hints_changes_and_no_other() {
    let is_plain = |hint: &Hint| hint.technique.is_some_and(|it| it.grade() < Grade::Hard);
    let hints = hard_levels().flat_map(|built_in| play_by_hints(&built_in.level.puzzle).0);
    for hint in hints.filter(is_plain) {
        let changes = hint.pages.iter().flat_map(|page| page.changes.iter().copied());
        let made: std::collections::BTreeMap<_, _> = changes.collect();
        assert_eq!(made, hint.marks.iter().copied().collect(), "{:?}", reason(&hint));
    }
}
