//! The text for the arguments from two arrows in a line.

use super::phrases::Phrases;
use crate::puzzle::words::{all_of, count, one_of};
use crate::puzzle::{Number, NumberSet};
use crate::solve::deduce::argument::{Comparison, Pair};

/// `cells` are those that the argument is about.
pub(super) fn comparison_reason(
    phrases: Phrases,
    pair: &Pair,
    comparison: Comparison,
    cells: &[usize],
) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    let is_about_wide = cells == [pair.wide];
    let known = phrases.is(if is_about_wide { pair.narrow } else { pair.wide });
    let rest = match comparison {
        Comparison::NoSmaller if is_about_wide => {
            format!("So it counts no less, and {}", phrases.is_at_least(pair.narrow))
        }
        Comparison::NoSmaller => {
            format!("So {narrow} counts no more than {wide}, and {}", phrases.is_at_most(pair.wide))
        }
        Comparison::FewCellsMore => {
            let relation = match (pair.is_same_way, pair.extra.len() + 1) {
                (true, 1) => format!("equals {narrow} or is 1 more"),
                (true, more) => format!("equals {narrow} or is up to {more} more"),
                (false, more) => format!("is at most {more} more than {narrow}"),
            };
            format!("So {wide} {relation}, and {known}")
        }
        Comparison::Top(number) if pair.extra.is_empty() && pair.shared.seen.contains(number) => {
            let is_equal = pair.is_same_way && phrases.before[pair.narrow].is_single();
            format!(
                "{} and already sees {}, so {wide} is {}",
                phrases.is_at_most(pair.narrow),
                phrases.some(NumberSet::only(number)),
                if is_equal { format!("{number} as well") } else { format!("at most {number}") }
            )
        }
        Comparison::Top(number) => format!(
            "{}, and {}, so {wide} is at most {}",
            phrases.is_at_most(pair.narrow),
            adding_little(phrases, pair, number),
            pair.limits(number).1
        ),
        Comparison::Bottom(number) => format!(
            "{}, and {}, so {wide} is at least {}",
            phrases.is_at_least(pair.narrow),
            adding_much(pair, number),
            pair.limits(number).0
        ),
        Comparison::Gap(low, high) if pair.extra.is_empty() => {
            let side =
                |number, counts| format!("{number} makes {wide} {}", phrases.becoming(counts));
            let (top, bottom) = (pair.limits(low).1, pair.limits(high).0);
            format!(
                "In {narrow}, a{} {}, and a{} {}",
                if top == usize::from(low) { " repeated" } else { "" },
                side(low, NumberSet::between(0, top)),
                if bottom > usize::from(high) { " new" } else { "" },
                side(high, NumberSet::between(bottom, 63)),
            )
        }
        Comparison::Gap(low, high) => {
            let below = outcome(phrases, pair, low, NumberSet::between(0, pair.limits(low).1));
            let above = outcome(phrases, pair, high, NumberSet::between(pair.limits(high).0, 63));
            format!("{below}. {above}")
        }
        Comparison::Misfit(number) => {
            let near = pair.near(phrases.before);
            let (least, most) = pair.limits(number);
            let wanted = phrases.before[pair.wide];
            let counts = match (wanted.lowest().map(usize::from), wanted.highest().map(usize::from))
            {
                _ if least == most => NumberSet::between(least, most),
                (lowest, _) if lowest > Some(most) => NumberSet::between(0, most),
                (_, highest) if highest < Some(least) => NumberSet::between(least, 63),
                _ => NumberSet::between(least, most),
            };
            let so = match near == phrases.before[pair.narrow] {
                true => String::new(),
                false => format!(", so {narrow} is {}", one_of(near)),
            };
            format!("{known}{so}. {}", outcome(phrases, pair, number, counts))
        }
        Comparison::TwinsRepeat => format!(
            "Both are {}, so that adds nothing new. {narrow} can see only {}",
            one_of(phrases.before[pair.wide]),
            phrases.some(pair.shared.possible())
        ),
        Comparison::TwinsNeed(number) => format!(
            "Both are {}, so {narrow} must see that {number} again, and only {} can hold it",
            one_of(phrases.before[pair.wide]),
            phrases.names(cells)
        ),
        Comparison::StepUp(banned) => {
            let numbers =
                cells.iter().fold(NumberSet::EMPTY, |all, &cell| all | phrases.before[cell]);
            format!(
                "To get from {} up to {}, that must add all it can, so the {} cannot show twice",
                one_of(phrases.before[pair.narrow]),
                one_of(phrases.before[pair.wide]),
                all_of((banned & numbers).iter())
            )
        }
    };
    format!("{}. {rest}", opening(phrases, pair))
}

fn opening(phrases: Phrases, pair: &Pair) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    let extra = match pair.extra.len() {
        many @ 1.. if phrases.is_brief => format!("{} cells", many + 1),
        0 => format!("{narrow} itself"),
        1 => format!("{narrow} and {}", phrases.with_candidates(&pair.extra)),
        2 => format!("{narrow}, {}", phrases.with_candidates(&pair.extra)),
        more => format!("{narrow} and the {more} cells between"),
    };
    match (pair.is_same_way, phrases.is_brief) {
        (true, false) => format!("{wide} sees all that {narrow} sees, plus {extra}"),
        (true, true) => format!("{wide} sees {narrow}'s ray, plus {extra}"),
        (false, false) => {
            format!(
                "{wide} and {narrow} face each other, so {narrow} sees all that {wide} does, except {extra}"
            )
        }
        (false, true) => format!("{narrow} sees all that {wide} does, except {extra}"),
    }
}

/// "A 3 in C2 would repeat, making B2 3".
fn outcome(phrases: Phrases, pair: &Pair, number: Number, counts: NumberSet) -> String {
    let added = |limit: Option<Number>| usize::from(limit.unwrap_or(0).saturating_sub(number));
    let mut a_number = phrases.some(NumberSet::only(number));
    a_number[..1].make_ascii_uppercase();
    let narrow = phrases.name(pair.narrow);
    let wide = phrases.name(pair.wide);
    let why = if added(counts.highest()) <= pair.extra.len() {
        adding_little(phrases, pair, number)
    } else if added(counts.lowest()) > 0 {
        adding_much(pair, number)
    } else {
        return format!("{a_number} in {narrow} makes {wide} {}", phrases.becoming(counts));
    };
    match pair.extra.is_empty() {
        true if pair.shared.seen.contains(number) => {
            format!(
                "{a_number} in {narrow} would repeat a number that it sees, making {wide} {}",
                phrases.becoming(counts)
            )
        }
        true => format!(
            "{a_number} in {narrow} would be new to its ray, making {wide} {}",
            phrases.becoming(counts)
        ),
        false => {
            format!("With {narrow} at {number}, {why}, making {wide} {}", phrases.becoming(counts))
        }
    }
}

/// Why the cells that only the wide arrow sees cannot each add a number, if the narrow arrow holds
/// `number`.
fn adding_little(phrases: Phrases, pair: &Pair, number: Number) -> String {
    let extra = pair.extra_summary;
    let settled = extra.seen.with(number) - pair.shared.seen;
    let possible = extra.possible().with(number) - pair.shared.seen;
    let most = pair.limits(number).1 - usize::from(number);
    if pair.extra.is_empty() {
        format!("{} would repeat", phrases.some(NumberSet::only(number)))
    } else if most == 0 {
        "those cells only repeat".into()
    } else if most == possible.len() {
        format!("those cells can add only {}", phrases.some(possible))
    } else if settled.is_empty() {
        format!("only {} there can add anything", count(extra.open, "empty cell"))
    } else {
        format!(
            "only {} and {} can add anything",
            phrases.some(settled),
            count(extra.open, "empty cell")
        )
    }
}

/// Why the cells that only the wide arrow sees must add a number, if the narrow arrow holds
/// `number`.
fn adding_much(pair: &Pair, number: Number) -> String {
    let unseen = pair.extra_summary.seen.with(number) - pair.shared.possible();
    format!("its own ray can hold no {}", one_of(unseen))
}
