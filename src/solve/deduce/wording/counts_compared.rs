//! The text for comparing the numbers of two arrows in a line.
//!
//! Often it is enough that the wide arrow sees only a few cells more. Where it matters what those
//! cells hold, the text goes through the narrow arrow's candidates, case by case.

use super::cases::{Case, Facts, cases, struck};
use super::conclusion;
use super::phrases::{Detail, Phrases, amount_of, is_short_enough, range};
use super::two_arrows::{opening, possibly_new};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Number, NumberSet};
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
    let from_groups = |lead: &str, groups: &[Group]| {
        let ending = ending(phrases, pair, groups, changes);
        format!("{opening}. {lead}{}.{ending}", sentences(phrases, pair, groups))
    };
    let groups = groups_by_reason(phrases, pair, changes);
    if phrases.detail != Detail::Least {
        return from_groups("", &groups);
    }
    // It takes fewer words to give the evidence once, ahead of all the cases.
    let additions = || groups.iter().filter_map(|group| group.reason.as_ref());
    let unnamed = additions().filter(|it| !names_its_repeat(phrases, pair, it));
    let repeated = unnamed.fold(NumberSet::EMPTY, |all, it| all | it.repeated);
    let new = additions().fold(NumberSet::EMPTY, |all, it| all | it.new);
    let lead = evidence(phrases, pair, repeated, new).map_or(String::new(), |why| why + ". ");
    let mut texts = [&lead, ""].into_iter().map(|lead| from_groups(lead, &groups));
    texts.find(|text| is_short_enough(text)).unwrap_or_else(|| {
        from_groups("Count the new numbers there. ", &groups_by_count(phrases, pair, changes))
    })
}

/// The whole text for a change to the wide arrow, if its cases show no more than that the arrow is
/// at least `least`.
pub(super) fn lower_limit(
    phrases: Phrases,
    pair: &Pair,
    change: Narrowing,
    least: Number,
) -> Option<String> {
    let high_enough = NumberSet::between(least.into(), 63);
    let mut groups = groups_by_reason(phrases, pair, &[change]);
    let is_shown = groups.iter().all(|group| group.counts.is_within(high_enough));
    if !is_shown
        || groups.len() < 2
        || change != (pair.wide, phrases.before[pair.wide] & high_enough)
    {
        return None;
    }
    for group in groups.iter_mut().filter(|group| group.reason.is_none()) {
        group.counts = high_enough;
    }
    let summary = if groups.len() == 2 { "Either way" } else { "In each case" };
    Some(format!(
        "{}. {}. {summary}, {} is at least {least}.",
        opening(phrases, pair),
        sentences(phrases, pair, &groups),
        phrases.name(pair.wide)
    ))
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
            let wide = if pair.is_same_way { wide } else { phrases.is_at_least(pair.wide) };
            format!(" But {wide}, so {}.", phrases.is_left(change))
        }
        [(_, left)] if left == counts && groups.len() == 1 => String::new(),
        [change] if change.1 == counts => {
            format!(" In each case, {}.", phrases.is_left(change))
        }
        [(_, left), (_, of_narrow)] if left == of_narrow => {
            format!(" But {wide}, so both are {}.", one_of(left))
        }
        [of_wide, of_narrow] => {
            let [of_wide, of_narrow] = [of_wide, of_narrow].map(|change| phrases.is_left(change));
            format!(" But {wide}. So {of_narrow}, and {of_wide}.")
        }
        [(cell, left)] if !phrases.is_brief() => {
            format!(" Of {}'s notes, that leaves {}.", phrases.name(cell), one_of(left))
        }
        [(cell, left)] => {
            let lost = one_of(phrases.before[cell] - left);
            match left.is_single() {
                true => format!(" So {}, not {lost}.", phrases.is_left((cell, left))),
                false => format!(" So {} is not {lost}.", phrases.name(cell)),
            }
        }
        _ => format!(" {}", conclusion::of(phrases, changes)),
    }
}

/// How the two numbers compare whatever the cells hold, and the number that the changes start from.
fn relation(phrases: Phrases, pair: &Pair, facts: Facts, changes: &[Narrowing]) -> String {
    let other = |change: &Narrowing| if change.0 == pair.wide { pair.narrow } else { pair.wide };
    let known: Vec<String> = changes.iter().map(|change| phrases.is(other(change))).collect();
    let comparison = comparison(phrases, pair, facts, changes[0].0);
    match &known[..] {
        [only] => format!("{comparison}, and {only}"),
        _ => format!("{comparison}. {}", known.join(", and ")),
    }
}

/// How the two numbers compare whatever the cells hold, worded to limit the arrow that is `changed`.
pub(super) fn comparison(phrases: Phrases, pair: &Pair, facts: Facts, changed: usize) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    match (pair.is_same_way, pair.extra.len() + 1) {
        (true, _) if !facts.few_cells && changed == pair.narrow => {
            format!("{narrow} cannot be higher than {wide}")
        }
        (true, _) if !facts.few_cells => format!("{wide} cannot be lower than {narrow}"),
        (true, 1) => format!("{wide} equals {narrow} or is 1 more"),
        (true, more) => format!("{wide} equals {narrow} or is up to {more} more"),
        (false, more) => format!("{wide} is at most {more} more than {narrow}"),
    }
}

/// Cases that share a sentence.
struct Group {
    numbers: NumberSet,
    counts: NumberSet,
    reason: Option<Addition>,
}

/// What the cells that only the wide arrow sees add to its count, and why.
struct Addition {
    /// "it adds nothing", "only a 3 can be new".
    text: String,
    /// Their numbers that add nothing, because the narrow arrow sees them already.
    repeated: NumberSet,
    /// Their numbers that the narrow arrow cannot see.
    new: NumberSet,
}

/// Puts each case into the first group that it `belongs` to, or else into a new one.
fn grouped(
    cases: impl Iterator<Item = (Case, Option<Addition>)>,
    belongs: impl Fn(&Group, &Group) -> bool,
) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    for (Case { number, counts, .. }, reason) in cases {
        let single = Group { numbers: NumberSet::only(number), counts, reason };
        match groups.iter_mut().find(|group| belongs(&single, group)) {
            Some(group) => {
                group.numbers |= single.numbers;
                group.counts |= single.counts;
                if let (Some(all), Some(one)) = (&mut group.reason, single.reason) {
                    all.repeated |= one.repeated;
                    all.new |= one.new;
                }
            }
            None => groups.push(single),
        }
    }
    groups
}

fn groups_by_reason(phrases: Phrases, pair: &Pair, changes: &[Narrowing]) -> Vec<Group> {
    let cases = cases(pair, phrases.before, changes);
    grouped(cases.map(|case| (case, addition(phrases, pair, case))), |case, group| {
        let [one, all] = [case, group].map(|it| it.reason.as_ref().map(|reason| &reason.text));
        one == all && (case.counts | group.counts).is_run()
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
    groups.iter().map(|group| sentence(phrases, pair, group)).collect::<Vec<_>>().join(". ")
}

fn sentence(phrases: Phrases, pair: &Pair, group: &Group) -> String {
    let wide = phrases.name(pair.wide);
    let narrow = phrases.name(pair.narrow);
    let premise = phrases.is_left((pair.narrow, group.numbers));
    let result = format!("{wide} is {}", range(group.counts));
    let is_known = phrases.before[pair.narrow].is_single();
    let Some(addition) = &group.reason else {
        return match is_known {
            true => format!("{premise}, so {result}"),
            false => format!("If {premise}, {result}"),
        };
    };
    let text = &addition.text;
    let sees_all = format!("{narrow} sees every number that {wide} sees");
    let is_facing_alone = !pair.is_same_way && pair.extra.is_empty();
    if names_its_repeat(phrases, pair, addition) {
        let holders = phrases.holders(pair.narrow, addition.repeated);
        return format!("If {premise}, like {}, {text}, so {result}", phrases.names(&holders));
    }
    let why = evidence(phrases, pair, addition.repeated, addition.new);
    match (why.filter(|_| phrases.detail != Detail::Least), is_known) {
        (Some(why), true) if is_facing_alone => {
            format!("{premise}, and {why}. So {sees_all}, and {result}")
        }
        (Some(why), false) if is_facing_alone => {
            format!("Suppose {premise}. {why}, so {sees_all}. Then {result}")
        }
        (Some(why), true) => format!("{premise}. {text}, because {why}. So {result}"),
        (Some(why), false) => format!("If {premise}, {text}, because {why}. Then {result}"),
        (None, true) => format!("{premise}. {text}, so {result}"),
        (None, false) => format!("If {premise}, {text}, so {result}"),
    }
}

/// Whether the case is told as "If C1 is 2, like A1, it adds nothing".
fn names_its_repeat(phrases: Phrases, pair: &Pair, addition: &Addition) -> bool {
    let is_open = !phrases.before[pair.narrow].is_single();
    phrases.is_brief() && is_open && pair.extra.is_empty() && addition.repeated.is_single()
}

/// The cells on the narrow arrow's ray that make some numbers `repeated`, and others `new`.
fn evidence(phrases: Phrases, pair: &Pair, repeated: NumberSet, new: NumberSet) -> Option<String> {
    let mut facts = Vec::new();
    let follows_its_number = pair.extra.is_empty() && phrases.detail != Detail::Least;
    match &phrases.holders(pair.narrow, repeated)[..] {
        [] => {}
        &[holder] if follows_its_number => {
            facts.push(format!("{} is also {}", phrases.name(holder), one_of(repeated)));
        }
        _ => {
            let narrow = phrases.name(pair.narrow);
            facts.push(format!("{narrow} already sees {}", phrases.seen_in(pair.narrow, repeated)));
        }
    }
    if !new.is_empty() && !pair.shared.possible().is_empty() {
        facts.push(format!("{} cannot be {}", phrases.ray_of(pair.narrow), one_of(new)));
    }
    (!facts.is_empty()).then(|| facts.join(", and "))
}

/// `None` if it does not matter what the cells hold.
fn addition(phrases: Phrases, pair: &Pair, Case { number, facts, .. }: Case) -> Option<Addition> {
    if !facts.needs_cases() {
        return None;
    }
    let (least, most) = pair.limits(number);
    let most_added = most - usize::from(number);
    let settled = pair.extra_summary.seen.with(number);
    let mut held = pair.extra_summary.possible().with(number);
    let new = settled - pair.shared.possible();
    let certain = match new.single() {
        Some(only) => format!("the {only} is"),
        None => format!("the {} are", phrases.all(new)),
    };
    let possible = held - pair.shared.seen;
    let text = match (facts.repeats, facts.is_new) {
        (true, _) if pair.extra.is_empty() => "it adds nothing".into(),
        _ if pair.extra.is_empty() && phrases.is_brief() => "it is new".into(),
        _ if pair.extra.is_empty() => "it adds a number".into(),
        _ if most_added == 0 => "nothing is new".into(),
        (true, true) if least == most => format!("just {certain} new"),
        (true, true) => {
            format!("{certain} new, but {} at most", amount_of(most_added, "number"))
        }
        // Beside a written number, "only a 2 can be new" would look false.
        (true, _) if most_added == possible.len() && pair.extra_summary.open > 0 => {
            format!("only {} can be new", phrases.some(possible))
        }
        (true, _) => {
            held = settled;
            format!("only {} can be new", all_of(possibly_new(phrases, pair, number)))
        }
        _ => format!("{certain} new"),
    };
    Some(Addition {
        text,
        repeated: if facts.repeats { held & pair.shared.seen } else { NumberSet::EMPTY },
        new: if facts.is_new { new } else { NumberSet::EMPTY },
    })
}
