//! The text for what two arrows in a line say of the cells that they see.

use super::phrases::{Detail, Phrases, amount, amount_of};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::{Comparison, Pair};

/// Why the numbers of the two arrows, which are both known, lead to `changes` on their rays.
pub(super) fn ray_reason(
    phrases: Phrases,
    pair: &Pair,
    comparison: Comparison,
    changes: &[Narrowing],
) -> String {
    let [wide, narrow] = [pair.wide, pair.narrow].map(|cell| phrases.name(cell));
    let both = one_of(phrases.before[pair.wide]);
    let cells: Vec<usize> = changes.iter().map(|change| change.0).collect();
    let rest = match comparison {
        Comparison::TwinsNeed(number) if !phrases.is_brief() => format!(
            "{wide} and {narrow} are both {both}, so they see the same numbers. {wide} sees {}, so {narrow} must see {} too. Only {} can hold it",
            phrases.seen_in(pair.wide, NumberSet::only(number)),
            phrases.some(NumberSet::only(number)),
            phrases.names(&cells)
        ),
        Comparison::TwinsRepeat if !phrases.is_brief() => format!(
            "{wide} and {narrow} are both {both}, so they see the same numbers. So {} must repeat a number on {narrow}'s ray, which can hold only {}",
            phrases.names(&cells),
            phrases.some(pair.shared.possible())
        ),
        Comparison::TwinsNeed(number) => format!(
            "{wide} and {narrow} are both {both}, so they see the same numbers. {narrow} must see {} too, and only {} can hold it",
            phrases.some(NumberSet::only(number)),
            phrases.names(&cells)
        ),
        Comparison::StepUp(banned) => step_up(phrases, pair, banned, &cells),
        _ => format!(
            "{wide} and {narrow} are both {both}, so they see the same numbers, and {narrow} can see only {}",
            phrases.some(pair.shared.possible())
        ),
    };
    format!("{}. {rest}", opening(phrases, pair))
}

/// Why `cells` cannot hold the `banned` numbers.
fn step_up(phrases: Phrases, pair: &Pair, banned: NumberSet, cells: &[usize]) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    let [high, low] =
        [pair.wide, pair.narrow].map(|cell| phrases.before[cell].lowest().unwrap_or(0));
    let gap = format!(
        "{wide} ({high}) counts {} more than {narrow} ({low})",
        amount((high - low).into())
    );
    if pair.extra.is_empty() {
        return format!("{gap}, so the {low} in {narrow} must be new: no {low} appears further on");
    }
    let result = match cells.iter().all(|cell| pair.extra.contains(cell)) {
        true => format!(
            "{} must differ from the {} that {narrow} sees",
            phrases.names(cells),
            phrases.all(banned)
        ),
        false => format!("no {} can appear on {narrow}'s ray", one_of(banned)),
    };
    let sources = all_of(possibly_new(phrases, pair, low));
    let repeated = pair.extra_summary.seen.with(low) & pair.shared.seen;
    if phrases.detail == Detail::Least {
        format!("{gap}, the most that those cells can add. So {result}")
    } else if repeated.is_empty() {
        let cells: Vec<usize> = [pair.narrow].into_iter().chain(pair.extra.clone()).collect();
        format!("{gap}, so {} must each add a new number. So {result}", phrases.names(&cells))
    } else {
        let seen = phrases.seen_in(pair.narrow, repeated);
        format!("{gap}. {narrow} already sees {seen}, so only {sources} can add that. So {result}")
    }
}

/// What only the wide arrow sees and may be new to it, if the narrow arrow holds `number`: "the 3",
/// "C4".
pub(super) fn possibly_new(phrases: Phrases, pair: &Pair, number: Number) -> Vec<String> {
    let settled = pair.extra_summary.seen.with(number) - pair.shared.seen;
    let open = pair.extra.iter().filter(|&&cell| !phrases.before[cell].is_single());
    let numbers = settled.iter().map(|number| format!("the {number}"));
    numbers.chain(open.map(|&cell| phrases.name(cell).to_string())).collect()
}

/// What the wide arrow sees and the narrow one does not.
pub(super) fn opening(phrases: Phrases, pair: &Pair) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    if phrases.is_brief() {
        let extra = match pair.extra.len() {
            0 | 1 => phrases.names(&[&[pair.narrow], &pair.extra[..]].concat()),
            2 if !pair.is_same_way && phrases.detail != Detail::Least => {
                format!("{narrow}, {}", phrases.names(&pair.extra))
            }
            more => amount_of(more + 1, "cell"),
        };
        return match pair.is_same_way {
            true => format!("{wide} sees {narrow}'s ray, plus {extra}"),
            false => format!("{narrow} sees all that {wide} sees, except {extra}"),
        };
    }
    let with_number = |&cell: &usize| match phrases.before[cell].single() {
        Some(number) => format!("the {number} in {}", phrases.name(cell)),
        None => phrases.with_candidates(&[cell]),
    };
    let others = match pair.extra.len() {
        ..=2 => pair.extra.iter().map(with_number).collect(),
        many if pair.is_same_way => vec![format!("the {} between", amount(many))],
        many => vec![format!("the {} behind it", amount(many))],
    };
    let extra = all_of([format!("{narrow} itself")].into_iter().chain(others));
    let cells = match pair.extra.len() {
        0 => "one cell".into(),
        more => amount_of(more + 1, "extra cell"),
    };
    match (pair.is_same_way, pair.extra.is_empty()) {
        (true, true) => format!("{wide} sees all that {narrow} sees, plus {extra}"),
        (true, false) => format!("{wide} sees all that {narrow} sees, plus {cells}: {extra}"),
        (false, _) => format!(
            "{wide} and {narrow} face each other. {wide} sees only {cells} that {narrow} does not see: {extra}"
        ),
    }
}
