//! The text for what two arrows in a line say of the cells that they see.

use super::phrases::{Detail, Phrases, amount};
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
    let narrow = phrases.name(pair.narrow);
    let both = one_of(phrases.before[pair.wide]);
    let cells: Vec<usize> = changes.iter().map(|change| change.0).collect();
    let rest = match comparison {
        Comparison::TwinsNeed(number) if !phrases.is_brief() => format!(
            "Both are {both}, so they see the same numbers. {} sees {}, so {narrow} must see {} too. Only {} can hold it",
            phrases.name(pair.wide),
            phrases.seen_in(pair.wide, NumberSet::only(number)),
            phrases.some(NumberSet::only(number)),
            phrases.names(&cells)
        ),
        Comparison::TwinsRepeat if !phrases.is_brief() => format!(
            "Both are {both}, so they see the same numbers. So {} must repeat a number on {narrow}'s ray, which can hold only {}",
            phrases.names(&cells),
            phrases.some(pair.shared.possible())
        ),
        Comparison::TwinsNeed(number) => format!(
            "Both are {both}, so they see the same numbers. {narrow} must see {} too, and only {} can hold it",
            phrases.some(NumberSet::only(number)),
            phrases.names(&cells)
        ),
        Comparison::StepUp(banned) => step_up(phrases, pair, banned, &cells),
        _ => format!(
            "Both are {both}, so they see the same numbers, and {narrow} can see only {}",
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
        false => format!("{narrow} can see no {}", one_of(banned)),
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
    let extra = match pair.extra.len() {
        0 if phrases.is_brief() => narrow.to_string(),
        0 => format!("{narrow} itself"),
        1 => format!("{narrow} and {}", phrases.with_candidates(&pair.extra)),
        2 if !phrases.is_brief() || !pair.is_same_way && phrases.detail != Detail::Least => {
            format!("{narrow}, {}", phrases.with_candidates(&pair.extra))
        }
        many if phrases.is_brief() => format!("{} cells", amount(many + 1)),
        more => format!("{narrow} and the {} cells between", amount(more)),
    };
    match (pair.is_same_way, phrases.is_brief()) {
        (true, false) => format!("{wide} sees all that {narrow} sees, plus {extra}"),
        (true, true) => format!("{wide} sees {narrow}'s ray, plus {extra}"),
        (false, false) => {
            format!(
                "{wide} and {narrow} face each other. {narrow} sees all that {wide} sees, except {extra}"
            )
        }
        (false, true) => format!("{narrow} sees all that {wide} sees, except {extra}"),
    }
}
