//! The end of a step's text: which candidates go, and which remain.

use super::phrases::{Detail, Phrases};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::{Argument, LowerLimit, Reason};

/// The text after an argument's reason. It starts with the punctuation that ends the reason.
pub(super) fn after(phrases: Phrases, argument: &Argument, changes: &[Narrowing]) -> String {
    if let (Reason::Count(ray, count), &[(cell, left)]) = (&argument.reason, changes) {
        let is_exact = ray.open.len() < 2 && argument.allowed.is_single();
        let names_range = matches!(count.floor, Some(LowerLimit::Seen)) && count.cap.is_some();
        if is_exact && left.is_empty() {
            let counted =
                format!(", so {} counts {}", phrases.name(cell), one_of(argument.allowed));
            return format!("{counted}. {}", of(phrases, changes));
        } else if is_exact {
            return format!(", so {}.", phrases.is_left((cell, left)));
        } else if left == argument.allowed && (names_range || phrases.is_brief()) {
            return ".".into();
        } else if left == argument.allowed {
            return format!(". So {}.", phrases.is_left((cell, left)));
        }
    }
    format!(". {}", of(phrases, changes))
}

/// A sentence on the changes.
pub(super) fn of(phrases: Phrases, changes: &[Narrowing]) -> String {
    let cells: Vec<usize> = changes.iter().map(|change| change.0).collect();
    let lost = |all, &(cell, left): &Narrowing| all | (phrases.before[cell] - left);
    let lost_numbers = changes.iter().fold(NumberSet::EMPTY, lost);
    let lost = phrases.listed(lost_numbers);
    let names = phrases.names(&cells);
    let outcomes = outcomes(changes);
    match *changes {
        [(cell, left)] if left.is_empty() => format!("But {}: a contradiction.", phrases.is(cell)),
        [change] if phrases.is_brief() => format!("So {}.", phrases.is_left(change)),
        [change] if change.1.is_single() => {
            format!("That rules out {lost} in {names}, so {}.", phrases.is_left(change))
        }
        [(_, left), ..] if outcomes.len() == 1 => {
            format!("That rules out {lost} in {names}, leaving {}.", one_of(left))
        }
        // Two arrows that are compared may each lose a number that the other keeps.
        [first, second] if lost_numbers.meets(first.1 | second.1) => {
            format!("That leaves {}, and {}.", phrases.left_for(first), phrases.left_for(second))
        }
        _ if !phrases.is_brief() && outcomes.len() == 2 => {
            let [first, second] =
                [0, 1].map(|index| phrases.are(&outcomes[index].1, outcomes[index].0));
            format!("That rules out {lost} in {names}. So {first}, and {second}.")
        }
        _ => {
            let settled = changes
                .iter()
                .filter(|change| change.1.is_single() && phrases.detail != Detail::Least);
            let numbers: Vec<String> = settled.map(|&change| phrases.is_left(change)).collect();
            let so = if numbers.is_empty() {
                String::new()
            } else {
                format!(" So {}.", all_of(numbers))
            };
            format!("That rules out {lost} in {names}.{so}")
        }
    }
}

/// The sentence after a number that was tried in `cell` has led to a contradiction.
pub(super) fn refuted(phrases: Phrases, cell: usize, number: Number) -> String {
    let left = one_of(phrases.before[cell].without(number));
    format!("So {} cannot be {number}, which leaves {left}.", phrases.name(cell))
}

/// Each different set of candidates that the changes leave, with its cells.
fn outcomes(changes: &[Narrowing]) -> Vec<(NumberSet, Vec<usize>)> {
    let mut groups: Vec<(NumberSet, Vec<usize>)> = Vec::new();
    for &(cell, left) in changes {
        match groups.iter_mut().find(|group| group.0 == left) {
            Some((_, cells)) => cells.push(cell),
            None => groups.push((left, vec![cell])),
        }
    }
    groups
}
