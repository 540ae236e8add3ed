//! How many numbers the wide arrow of a pair counts in the cells that only it sees, and why.

use super::super::cases::Case;
use super::super::phrases::{Phrases, amount, amount_of};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Number, NumberSet};
use crate::solve::deduce::argument::Pair;

/// The sentences for one case. The last says how many numbers are added, and has no full stop.
pub(super) fn reason(phrases: Phrases, pair: &Pair, case: Case) -> String {
    let Case { number, counts, facts } = case;
    let [least, most] = [counts.lowest(), counts.highest()]
        .map(|count| usize::from(count.unwrap_or(0).saturating_sub(number)));
    let mut sentences = Vec::new();
    if facts.is_new {
        sentences.push(certainly_new(phrases, pair, number));
    }
    if facts.repeats {
        sentences.push(not_new(phrases, pair, number, most));
    }
    let numbers = |many| amount_of(many, "number");
    let added = match (facts.is_new, facts.repeats) {
        _ if most == 0 => "no number".into(),
        _ if least == most => numbers(most),
        (true, true) => format!("{} to {}", amount(least), numbers(most)),
        (true, false) => format!("at least {}", numbers(least)),
        (false, _) => format!("at most {}", numbers(most)),
    };
    let [wide, narrow] = [pair.wide, pair.narrow].map(|cell| phrases.name(cell));
    sentences.push(format!("So {wide} sees {added} that {narrow} does not see"));
    sentences.join(". ")
}

/// Why the narrow arrow sees none of these numbers.
pub(super) fn why_new(phrases: Phrases, pair: &Pair, numbers: NumberSet) -> String {
    match phrases.ray_map.rays[pair.narrow].len() {
        0 => format!("{} points at no cell", phrases.name(pair.narrow)),
        1 | 2 => format!("{} cannot be {}", phrases.ray_of(pair.narrow), one_of(numbers)),
        _ => format!("no cell on {}'s ray can be {}", phrases.name(pair.narrow), one_of(numbers)),
    }
}

/// The added cells whose number is known, if the narrow arrow holds `number`.
fn known_cells(phrases: Phrases, pair: &Pair, number: Number) -> Vec<(usize, Number)> {
    let written =
        pair.extra.iter().filter_map(|&cell| Some((cell, phrases.before[cell].single()?)));
    [(pair.narrow, number)].into_iter().chain(written).collect()
}

fn certainly_new(phrases: Phrases, pair: &Pair, number: Number) -> String {
    let new = pair.extra_summary.seen.with(number) - pair.shared.possible();
    let known = known_cells(phrases, pair, number);
    let in_cell = |number| {
        let &(cell, _) = known.iter().find(|it| it.1 == number)?;
        Some(format!("the {number} in {}", phrases.name(cell)))
    };
    let verb = if new.is_single() { "is" } else { "are" };
    let why = why_new(phrases, pair, new);
    format!("{} {verb} new, because {why}", all_of(new.iter().filter_map(in_cell)))
}

/// Why the added cells give no more than `most` new numbers.
fn not_new(phrases: Phrases, pair: &Pair, number: Number, most: usize) -> String {
    let narrow = phrases.name(pair.narrow);
    let sees =
        |numbers| format!("{narrow} already sees {}", phrases.each_seen_in(pair.narrow, numbers));
    let known = known_cells(phrases, pair, number);
    let written = pair.extra_summary.seen.with(number);
    let open: Vec<usize> =
        pair.extra.iter().copied().filter(|&cell| !phrases.before[cell].is_single()).collect();

    // The open cells may have so few notes that these set the limit.
    if most < (written - pair.shared.seen).len() + open.len() {
        let held = pair.extra_summary.possible().with(number);
        let cells = [&[pair.narrow], &pair.extra[..]].concat();
        let holding =
            format!("{} can then hold only {}", phrases.names(&cells), phrases.some(held));
        return match (held & pair.shared.seen, held - pair.shared.seen) {
            (NumberSet::EMPTY, _) => holding,
            (repeated, NumberSet::EMPTY) => format!("{holding}. {}", sees(repeated)),
            (repeated, rest) => {
                format!("{holding}. {}, so only {} can be new", sees(repeated), phrases.some(rest))
            }
        };
    }
    let holding = |numbers: NumberSet| -> Vec<usize> {
        known.iter().filter(|it| numbers.contains(it.1)).map(|it| it.0).collect()
    };
    let mut sentences = Vec::new();
    let repeated = written & pair.shared.seen;
    if !repeated.is_empty() {
        let cells = holding(repeated);
        let (what, verb) = match repeated.single() {
            Some(only) => (only.to_string(), "is"),
            None => ("numbers".into(), "are"),
        };
        let cells = phrases.names(&cells);
        sentences.push(format!("{}, so the {what} in {cells} {verb} not new", sees(repeated)));
    }
    let others = [holding(written - repeated), open].concat();
    if !others.is_empty() && !repeated.is_empty() {
        sentences.push(format!("only {} can be new", phrases.names(&others)));
    }
    for unseen in (written - repeated).iter() {
        let cells = holding(NumberSet::only(unseen));
        if cells.len() > 1 {
            sentences.push(format!(
                "{} hold the same {unseen}, which counts once",
                phrases.names(&cells)
            ));
        }
    }
    sentences.join(". ")
}
