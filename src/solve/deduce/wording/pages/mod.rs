//! A reason in full, as a hint gives it: on as many pages as it needs.
//!
//! A step of `explain` has to fit in one paragraph, and leaves out details to do so. A hint leaves
//! out nothing. It is written as short *parts* of one thought each, and parts that fit share a page.

mod added_numbers;
mod comparison;
mod shape;
mod supposition;

use super::phrases::{Phrases, fits_a_page, fitting_text};
use super::step::HintPage;
use super::{conclusion, reason_text};
use crate::solve::Technique;
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::{Argument, Reason};
pub(super) use comparison::{parts as of_comparison, parts_further_on, same_again};
pub(super) use supposition::pages as of_supposition;

/// The pages for one argument. `arrows` are those that it is about.
pub(super) fn of(
    phrases: Phrases,
    arrows: &[usize],
    argument: &Argument,
    changes: &[Narrowing],
) -> Vec<HintPage> {
    match &argument.reason {
        Reason::Conflict(conflict) => shape::pages(phrases, conflict),
        _ => packed([parts(phrases, arrows, argument, changes)]),
    }
}

/// The parts for an argument that is no shape.
pub(super) fn parts(
    phrases: Phrases,
    arrows: &[usize],
    argument: &Argument,
    changes: &[Narrowing],
) -> Vec<HintPage> {
    if let Some(pair) = argument.compared_pair() {
        return of_comparison(phrases, pair, changes);
    }
    let part = |text, changes| part(phrases, argument.technique(), text, arrows, changes);
    let whole =
        reason_text(phrases, argument, changes) + &conclusion::after(phrases, argument, changes);
    if fits_a_page(&whole) {
        return vec![part(whole, changes)];
    }
    let reason = fitting_part(phrases, |it| reason_text(it, argument, changes) + ".");
    let conclusion = fitting_part(phrases, |it| conclusion::of(it, changes));
    vec![part(reason, &[]), part(conclusion, changes)]
}

/// The fullest text from `write` that fits on a page. Only on a long ray is that not the full one.
fn fitting_part(phrases: Phrases, write: impl Fn(Phrases) -> String) -> String {
    let full = Some(write(phrases)).filter(|text| fits_a_page(text));
    full.unwrap_or_else(|| fitting_text(phrases.ray_map, phrases.before, write))
}

fn part(
    phrases: Phrases,
    technique: Technique,
    text: String,
    arrows: &[usize],
    changes: &[Narrowing],
) -> HintPage {
    HintPage::about(phrases.ray_map, technique, text, arrows, phrases.before, changes)
}

/// The pages for several arguments, each given by its parts. An argument shares a page with the one
/// before it only if it fits there whole.
pub(super) fn packed(arguments: impl IntoIterator<Item = Vec<HintPage>>) -> Vec<HintPage> {
    let mut pages: Vec<HintPage> = Vec::new();
    for parts in arguments {
        match (pages.last_mut(), &pages_of(parts)[..]) {
            (Some(last), [only]) if fit_together(last, only) => last.go_on_with(only.clone()),
            (_, further) => pages.extend_from_slice(further),
        }
    }
    let mut found = Vec::new();
    for page in &mut pages {
        // A cell can show one supposed number, but not two, and not beside the notes that it loses.
        let is_changed = |cell| page.changes.iter().any(|change| change.0 == cell);
        if !matches!(page.given[..], [(cell, number)] if number.is_single() && !is_changed(cell)) {
            page.given.clear();
        }
        page.found.clone_from(&found);
        found.extend(&page.changes);
    }
    pages
}

/// Fills the pages from the last one, so that a conclusion does not stand alone.
fn pages_of(parts: Vec<HintPage>) -> Vec<HintPage> {
    let mut pages: Vec<HintPage> = Vec::new();
    for mut part in parts.into_iter().flat_map(cut_to_fit).rev() {
        if let Some(later) = pages.pop_if(|later| fit_together(&part, later)) {
            part.go_on_with(later);
        }
        pages.push(part);
    }
    pages.reverse();
    pages
}

/// Cuts a part that is too long in two, before a conclusion if it can.
fn cut_to_fit(part: HintPage) -> Vec<HintPage> {
    if fits_a_page(&part.text) {
        return vec![part];
    }
    let mut stops = part.text.rmatch_indices(". So ").chain(part.text.rmatch_indices(". "));
    let cut = stops.find(|&(stop, _)| fits_a_page(&part.text[..stop]));
    let Some((stop, _)) = cut else { return vec![part] };
    let [first, rest] = [&part.text[..=stop], &part.text[stop + 2..]].map(String::from);
    vec![
        HintPage { text: first, changes: Vec::new(), ..part.clone() },
        HintPage { text: rest, ..part },
    ]
}

fn fit_together(first: &HintPage, second: &HintPage) -> bool {
    fits_a_page(&format!("{} {}", first.text, second.text))
}

/// The parts, with `word` in front if there is room for it.
fn led_by(word: &str, mut parts: Vec<HintPage>) -> Vec<HintPage> {
    let text = format!("{word} {}", parts[0].text);
    if fits_a_page(&text) {
        parts[0].text = text;
    }
    parts
}
