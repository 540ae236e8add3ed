//! The reasons that two arrows in a line give.

use super::{Case, some};
use crate::puzzle::words::{all_of, count, one_of};
use crate::puzzle::{Number, NumberSet};
use crate::solve::Technique::{self, *};
use crate::solve::arrow::Tally;
use crate::solve::deduce::pairs::{additions, between, beyond};

/// How the number of `high` can differ from that of `low`, where `extra` are the cells besides
/// `low` that only `high` sees. `is_bounded_below` if `high` sees all that `low` does.
fn comparison(
    case: &Case,
    (high, low): (usize, usize),
    extra: &[usize],
    is_bounded_below: bool,
) -> String {
    let (high_name, low_name) = (case.name(high), case.name(low));
    let shared = Tally::of(case.network.rays[low].cells(), case.before);
    let tally = Tally::of(extra.iter().copied(), case.before);
    let range = |number: Number, (fewest, most): (usize, usize)| {
        let number = usize::from(number);
        NumberSet::between(if is_bounded_below { number + fewest } else { 0 }, number + most)
    };
    let suffices = |bounds: (usize, usize)| {
        let numbers = case.before[low].iter();
        case.follows_from(if case.cell == high {
            numbers.fold(NumberSet::EMPTY, |all, number| all | range(number, bounds))
        } else {
            numbers.filter(|&number| range(number, bounds).meets(case.before[high])).collect()
        })
    };
    let known = case.is(if case.cell == high { low } else { high });
    let each = || case.before[low].iter().map(|number| additions(tally, number, shared));
    let (fewest, most) =
        (each().map(|b| b.0).min().unwrap_or(0), each().map(|b| b.1).max().unwrap_or(0));
    let cells = extra.len() + 1;

    if is_bounded_below && suffices((0, 64)) {
        format!("So {high_name} is at least as large as {low_name}, and {known}")
    } else if suffices((0, cells)) {
        let relation = match (is_bounded_below, cells) {
            (true, 1) => format!("equals {low_name} or is 1 more"),
            (true, _) => format!("equals {low_name} or is up to {cells} more"),
            (false, _) => format!("is at most {cells} more than {low_name}"),
        };
        format!("So {high_name} {relation}, and {known}")
    } else if suffices((0, most)) {
        let adds = if most == 0 {
            "nothing new".into()
        } else {
            format!("at most {}", count(most, "new number"))
        };
        let because = match shared.seen.is_empty() {
            true => format!(
                "Those can only hold {}",
                all_of((tally.possible() | case.before[low]).iter())
            ),
            false => format!("{low_name} already sees {}", some(shared.seen)),
        };
        format!("{because}, so that adds {adds}, and {known}")
    } else if suffices((fewest, most)) {
        format!(
            "{low_name} can only see {}, so that adds at least {}, and {known}",
            one_of(shared.possible()),
            count(fewest, "new number")
        )
    } else {
        // The numbers of the lower arrow differ in whether it sees them itself.
        let tried = if case.cell == low { case.before[low] - case.left } else { case.before[low] };
        let outcome = |number: Number| {
            let (fewest, most) = additions(tally, number, shared);
            match (is_bounded_below && extra.is_empty(), fewest, most) {
                (true, 0, 0) => format!("that is a repeat, and {high_name} is the same"),
                (true, 1, _) => format!("that is new, and {high_name} is 1 more"),
                _ if is_bounded_below => {
                    format!("{high_name} is {}", one_of(range(number, (fewest, most))))
                }
                (_, _, 0) => format!("that is a repeat, and {high_name} is no larger"),
                _ => format!("{high_name} is at most {most} more"),
            }
        };
        let mut cases: Vec<(NumberSet, String)> = Vec::new();
        for (number, outcome) in tried.iter().map(|number| (number, outcome(number))) {
            match cases.iter_mut().find(|case| case.1 == outcome) {
                Some(case) => case.0 = case.0.with(number),
                None => cases.push((NumberSet::only(number), outcome)),
            }
        }
        let cases: Vec<String> = cases
            .iter()
            .map(|(numbers, outcome)| format!("{low_name} is {}, {outcome}", one_of(*numbers)))
            .collect();
        let yet = if case.cell == low { format!(". Yet {known}") } else { String::new() };
        format!("If {}{yet}", cases.join("; if "))
    }
}

/// "C2 itself and D2 (1 or 2)".
fn itself_and(case: &Case, arrow: usize, cells: &[usize]) -> String {
    let itself = format!("{} itself", case.name(arrow));
    all_of([itself].into_iter().chain(cells.iter().map(|&cell| case.with_candidates(cell))))
}

pub(super) fn same_way(case: &Case, rear: usize, front: usize) -> (Technique, String) {
    let gap: Vec<usize> = between(case.network, rear, front).collect();
    let (rear_name, front_name) = (case.name(rear), case.name(front));
    let extra = itself_and(case, front, &gap);
    let opening = format!("{rear_name} sees all that {front_name} sees, plus {extra}");
    let shared = Tally::of(case.network.rays[front].cells(), case.before);
    let (target, numbers) =
        (case.name(case.cell), (one_of(case.before[rear]), one_of(case.before[front])));

    if case.cell == rear || case.cell == front {
        (SameWay, format!("{opening}. {}", comparison(case, (rear, front), &gap, true)))
    } else if numbers.0 == numbers.1 && gap.contains(&case.cell) {
        let ahead = one_of(shared.possible());
        (
            Twins,
            format!(
                "{opening}. Both are {}, so {target} must repeat something that {front_name} sees: {ahead}",
                numbers.0
            ),
        )
    } else if numbers.0 == numbers.1 {
        let settled = Tally::of(gap.iter().copied().chain([front]), case.before).seen - shared.seen;
        let needed =
            if case.left.is_empty() { settled & case.before[case.cell] } else { case.left };
        let needed = all_of(needed.iter());
        (
            Twins,
            format!(
                "{opening}. Both are {}, so {front_name} must see the {needed} too, and only {target} can hold it",
                numbers.0
            ),
        )
    } else {
        let banned = all_of((case.before[case.cell] - case.left).iter());
        (
            StepUp,
            format!(
                "{opening}. To get from {} to {} that must add all it can, so the {banned} cannot show twice",
                numbers.1, numbers.0
            ),
        )
    }
}

pub(super) fn facing(case: &Case, arrow: usize, other: usize) -> (Technique, String) {
    let behind: Vec<usize> = beyond(case.network, arrow, other).collect();
    let (name, other_name) = (case.name(arrow), case.name(other));
    let extra = itself_and(case, other, &behind);
    let opening = format!(
        "{name} and {other_name} face each other, so {other_name} sees all that {name} does, except {extra}"
    );
    (Facing, format!("{opening}. {}", comparison(case, (arrow, other), &behind, false)))
}
