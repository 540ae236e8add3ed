//! The text for comparing the numbers of two arrows in a line.
//!
//! Often it is enough that the wide arrow sees only a few cells more. Where it matters what those
//! cells hold, the text goes through the narrow arrow's candidates, case by case.

use super::cases::{Case, Facts, cases, struck};
use super::conclusion;
use super::phrases::{Phrases, is_short_enough, range};
use super::two_arrows::{opening, possibly_new};
use crate::puzzle::NumberSet;
use crate::puzzle::words::{all_of, count};
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::Pair;

/// The whole text for `changes`, which are to one or both of the arrows. It states the `facts`,
/// which include those [behind](Facts::behind) the changes.
pub(super) fn text(phrases: Phrases, pair: &Pair, facts: Facts, changes: &[Narrowing]) -> String {
    let opening = opening(phrases, pair);
    if !facts.needs_cases() {
        let relation = relation(phrases, pair, facts, changes);
        return format!("{opening}. So {relation}. {}", conclusion::of(phrases, changes));
    }
    let from_groups = |lead: &str, groups: Vec<Group>| {
        let ending = ending(phrases, pair, &groups, changes);
        format!("{opening}. {lead}{}.{ending}", sentences(phrases, pair, &groups))
    };
    let text = from_groups("", groups_by_reason(phrases, pair, changes));
    if phrases.is_brief && !is_short_enough(&text) {
        return from_groups(
            "Count the new numbers there. ",
            groups_by_count(phrases, pair, changes),
        );
    }
    text
}

/// The reason for `changes` alone, without an opening, a conclusion or a last full stop.
pub(super) fn reason(phrases: Phrases, pair: &Pair, changes: &[Narrowing]) -> String {
    let facts = Facts::behind(pair, phrases.before, changes);
    match facts.needs_cases() {
        true => sentences(phrases, pair, &groups_by_reason(phrases, pair, changes)),
        false => relation(phrases, pair, facts, changes),
    }
}

/// The text after the cases, if they do not state the changes already.
fn ending(phrases: Phrases, pair: &Pair, groups: &[Group], changes: &[Narrowing]) -> String {
    let wide = phrases.is(pair.wide);
    let counts = groups.iter().fold(NumberSet::EMPTY, |all, group| all | group.counts);
    match *changes {
        [(_, left)] if left.is_empty() => format!(" But {wide}: a contradiction."),
        [change] if change.0 == pair.narrow => {
            format!(" But {wide}, so {}.", phrases.is_left(change))
        }
        [(_, left)] if left == counts && groups.len() == 1 => String::new(),
        [change] if change.1 == counts => format!(" In each case, {}.", phrases.is_left(change)),
        [first, second] => {
            let [first, second] = [first, second].map(|change| phrases.left_for(change));
            format!(" As {wide}, that leaves {first}, and {second}.")
        }
        _ => format!(" {}", conclusion::of(phrases, changes)),
    }
}

/// How the two numbers compare whatever the cells hold, and the number that the changes start from.
fn relation(phrases: Phrases, pair: &Pair, facts: Facts, changes: &[Narrowing]) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    let other = |change: &Narrowing| if change.0 == pair.wide { pair.narrow } else { pair.wide };
    let known: Vec<String> = changes.iter().map(|change| phrases.is(other(change))).collect();
    let relation = match (pair.is_same_way, pair.extra.len() + 1) {
        (true, _) if !facts.few_cells && changes[0].0 == pair.narrow => {
            format!("{narrow} cannot be higher than {wide}")
        }
        (true, _) if !facts.few_cells => format!("{wide} cannot be lower than {narrow}"),
        (true, 1) => format!("{wide} equals {narrow} or is 1 more"),
        (true, more) => format!("{wide} equals {narrow} or is up to {more} more"),
        (false, more) => format!("{wide} is at most {more} more than {narrow}"),
    };
    match &known[..] {
        [only] => format!("{relation}, and {only}"),
        _ => format!("{relation}. {}", known.join(", and ")),
    }
}

/// Cases that share a sentence.
struct Group {
    numbers: NumberSet,
    counts: NumberSet,
    reason: Option<String>,
}

/// Puts each case into the first group that it `belongs` to, or else into a new one.
fn grouped(
    cases: impl Iterator<Item = (Case, Option<String>)>,
    belongs: impl Fn(&Group, &Group) -> bool,
) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    for (Case { number, counts, .. }, reason) in cases {
        let single = Group { numbers: NumberSet::only(number), counts, reason };
        match groups.iter_mut().find(|group| belongs(&single, group)) {
            Some(group) => {
                group.numbers |= single.numbers;
                group.counts |= single.counts;
            }
            None => groups.push(single),
        }
    }
    groups
}

fn groups_by_reason(phrases: Phrases, pair: &Pair, changes: &[Narrowing]) -> Vec<Group> {
    let cases = cases(pair, phrases.before, changes);
    grouped(cases.map(|case| (case, case_reason(phrases, pair, case))), |case, group| {
        case.reason == group.reason && (case.counts | group.counts).is_run()
    })
}

/// The fewest groups, for when the reasons take too many words. The reader must then count.
fn groups_by_count(phrases: Phrases, pair: &Pair, changes: &[Narrowing]) -> Vec<Group> {
    let cases = cases(pair, phrases.before, changes).map(|case| (case, None));
    let of_narrow = struck(pair.narrow, phrases.before, changes);
    grouped(cases, |case, group| {
        case.numbers.meets(of_narrow) == group.numbers.meets(of_narrow)
            && (case.counts | group.counts).is_run()
    })
}

fn sentences(phrases: Phrases, pair: &Pair, groups: &[Group]) -> String {
    let sentence = |Group { numbers, counts, reason }: &Group| {
        let premise = phrases.is_left((pair.narrow, *numbers));
        let result = format!("{} is {}", phrases.name(pair.wide), range(*counts));
        match (reason, phrases.before[pair.narrow].is_single()) {
            (Some(reason), true) => format!("{premise}, and {reason}, so {result}"),
            (Some(reason), false) => format!("If {premise}, {reason}, so {result}"),
            (None, true) => format!("{premise}, so {result}"),
            (None, false) => format!("If {premise}, {result}"),
        }
    };
    groups.iter().map(sentence).collect::<Vec<_>>().join(". ")
}

/// What the cells that only the wide arrow sees add to its count. `None` if that does not matter.
fn case_reason(phrases: Phrases, pair: &Pair, Case { number, facts, .. }: Case) -> Option<String> {
    if !facts.needs_cases() {
        return None;
    }
    if pair.extra.is_empty() {
        let reason = match (facts.repeats, phrases.is_brief) {
            (true, false) => "it repeats a number on its ray",
            (true, true) => "it repeats a number",
            (false, false) => "no cell further on can equal it",
            (false, true) => "it adds a number",
        };
        return Some(reason.into());
    }
    let narrow = phrases.name(pair.narrow);
    let cells = match (pair.is_same_way, phrases.is_brief) {
        (true, false) => "those cells".into(),
        (true, true) => "they".into(),
        (false, _) => all_of([pair.narrow].iter().chain(&pair.extra).map(|&it| phrases.name(it))),
    };
    let (least, most) = pair.limits(number);
    let most_added = most - usize::from(number);
    let certain = phrases.some(pair.extra_summary.seen.with(number) - pair.shared.possible());
    let possible = pair.extra_summary.possible().with(number) - pair.shared.seen;
    Some(match (facts.repeats, facts.is_new) {
        _ if most_added == 0 => format!("{cells} add nothing new"),
        (true, true) if least == most => format!("{cells} add just {certain}"),
        (true, true) => {
            format!("{cells} add {certain}, and {} at most", count(most_added, "number"))
        }
        (true, _) if most_added == possible.len() => {
            format!("{cells} can add only {}", phrases.some(possible))
        }
        (true, _) => format!("only {} can be new", all_of(possibly_new(phrases, pair, number))),
        _ if phrases.is_brief => format!("{cells} must add {certain}"),
        _ => format!("{cells} add {certain}, which {narrow} cannot see"),
    })
}
