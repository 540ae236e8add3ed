//! A step of `explain` names the cells and the notes that its reason rests on.

use super::*;

fn texts(id: &str) -> Vec<String> {
    let puzzle = level(id);
    let steps = explain(&puzzle, &solve(&puzzle, 1).grids()[0], &|| false).steps;
    steps.iter().map(SolvingStep::text).collect()
}

#[track_caller]
fn assert_says(id: &str, sentences: &[&str]) {
    let texts = texts(id);
    for sentence in sentences {
        assert!(texts.iter().any(|text| text.contains(sentence)), "{sentence}\n{texts:#?}");
    }
}

#[test]
fn same_way_names_the_cell_that_is_repeated_and_those_that_make_a_number_new() {
    assert_says(
        "suppose-15",
        &[
            "If C1 is 2, it adds nothing, because A1 is also 2. Then D1 is 2.",
            "If C1 is 1, it adds a number, because A1 and B1 cannot be 1. Then D1 is 2.",
        ],
    );
}

#[test]
fn a_run_stops_or_gives_a_reason_where_the_next_arrow_is_a_different_case() {
    assert!(!texts("suppose-15").iter().any(|text| text.contains("In the same way, G1")));
    assert_says("suppose-16", &["Likewise, E7 equals D7 or is 1 more, so E7 is 2 or 3."]);
}

#[test]
fn a_lower_limit_is_handed_on_with_its_reason() {
    assert_says("ladder-11", &["Either way, E2 is at least 2. So is E1, which sees more."]);
}

#[test]
fn arrows_that_see_the_same_numbers_share_a_step() {
    assert_says("suppose-15", &["so G3 counts at most 3. The same is then true of E5 and G5."]);
}

#[test]
fn facing_names_the_cell_that_is_repeated_and_says_why_that_matters() {
    assert_says(
        "suppose-15",
        &[
            "Suppose A7 is 2. D7 is also 2, so A7 sees every number that F7 sees. Then F7 is at most 2. But F7 is at least 3, so A7 is 3.",
        ],
    );
    assert_says(
        "slant-13",
        &["G3 is 3, and E3 is also 3. So G3 sees every number that A3 sees, and A3 is at most 3."],
    );
}

#[test]
fn a_shape_says_where_each_number_comes_from_and_states_the_clash() {
    assert_says(
        "slant-13",
        &[
            "Suppose C1 were 4. It sees 1 and 3, and G1 can add only a 4. So E1 (2, 3 or 4) must add another number: 2.",
        ],
    );
    assert_says(
        "suppose-16",
        &[
            "Suppose B2 were 2. It sees a 1. B4 and B7 cannot be 1, so both must be the same number: 4.",
            "Only H8 can add a number, and its only new note is 4. But then H8 sees 1 to 5, so H8 counts at least 5, not 4.",
        ],
    );
}

#[test]
fn a_conclusion_says_why_it_follows_and_what_to_write() {
    assert_says("suppose-17", &["So A1 is not 5."]);
    assert_says("suppose-18", &["So B1 is 4, not 5."]);
    assert_says("suppose-11", &["so A4 and A3 must each add a new number."]);
    assert_says("show-14", &["That makes two already, so", "which are too few."]);
    assert_says("cold-11", &["That rules out 2 in A4, A5 and A6. So A5 is 3."]);
}

#[test]
fn the_words_fit_in_every_level_and_on_large_grids() {
    let large = (0..12).map(|seed| {
        let size = ["8x8", "9x9"][seed as usize % 2].parse().unwrap();
        generate(Recipe::new(size, Grade::Hard), seed).unwrap()
    });
    for puzzle in BuiltIn::all().map(|built_in| built_in.level.puzzle).chain(large) {
        for step in explain(&puzzle, &solve(&puzzle, 1).grids()[0], &|| false).steps {
            for SolvingStep { page, pages_in_full, .. } in step.chain.iter().chain([&step]) {
                assert!(is_short_enough(&page.text), "{}", page.text);
                assert!(pages_in_full.iter().all(|it| fits_a_page(&it.text)), "{pages_in_full:?}");
            }
        }
    }
}
