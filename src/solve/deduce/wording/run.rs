//! One step for all that a comparison shows: in both of its arrows, and on along a line of arrows
//! that point the same way.

use super::cases::Facts;
use super::counts_compared;
use super::phrases::{Phrases, fitting_text, is_short_enough};
use super::step::SolvingStep;
use crate::puzzle::NumberSet;
use crate::puzzle::words::{all_of, one_of};
use crate::solve::candidates::{Narrowing, RayMap};
use crate::solve::deduce::argument::Pair;
use crate::solve::deduce::inference::{Basis, Inference};

/// `None` unless the inference compares the numbers of two arrows.
pub(super) fn describe(
    ray_map: &RayMap,
    inference: &Inference,
    before: &[NumberSet],
) -> Option<SolvingStep> {
    let Basis::Argument(_, argument) = &inference.basis else { return None };
    let pair = argument.compared_pair()?;
    let step = |first: &[Narrowing], run: &[RunLink]| {
        let facts =
            run.iter().fold(Facts::behind(pair, before, first), |all, it| all.and(it.facts));
        let further: Vec<Narrowing> = run.iter().map(|link| link.change).collect();
        let text = fitting_text(ray_map.size, before, |phrases| {
            counts_compared::text(phrases, pair, facts, first) + &likewise(phrases, &further)
        });
        let others = further.iter().map(|change| change.0);
        let arrows: Vec<usize> = [pair.wide, pair.narrow].into_iter().chain(others).collect();
        let changes = [first, &further].concat();
        is_short_enough(&text).then(|| {
            SolvingStep::about(ray_map, inference.technique, text, &arrows, before, &changes)
        })
    };
    let in_both = pair.changes(before);
    let is_asked_for = |change: &Narrowing| inference.changes.iter().any(|it| it.0 == change.0);
    let in_one: Vec<Narrowing> = in_both.iter().copied().filter(is_asked_for).collect();
    [&in_both, &in_one, &inference.changes].into_iter().find_map(|first| {
        let run = run_from(ray_map, pair, first, before);
        (0..=run.len()).rev().find_map(|length| step(first, &run[..length]))
    })
}

/// A change further along the line, and the facts that it needs.
struct RunLink {
    change: Narrowing,
    facts: Facts,
}

/// The changes that reasons of the same kind give along the line, on both sides of the pair.
fn run_from(
    ray_map: &RayMap,
    pair: &Pair,
    first: &[Narrowing],
    before: &[NumberSet],
) -> Vec<RunLink> {
    let shown = Facts::behind(pair, before, first);
    let mut candidates = before.to_vec();
    first.iter().for_each(|&(cell, left)| candidates[cell] = left);
    let is_changed = |arrow: usize| first.iter().any(|change| change.0 == arrow);
    let mut starts = vec![pair.wide, pair.narrow];
    starts.sort_by_key(|&start| !is_changed(start));
    // Cases argue in one direction, so they are no model for the other side of the pair.
    starts.retain(|&start| pair.is_same_way && (is_changed(start) || !shown.needs_cases()));

    let mut run = Vec::new();
    for start in starts {
        let goes_back = start == pair.wide;
        let mut last = start;
        while let Some(next) = neighbour(ray_map, last, goes_back) {
            let (wide, narrow) = if goes_back { (next, last) } else { (last, next) };
            let pair = Pair::new(ray_map, wide, narrow, &candidates);
            let change = pair.changes(&candidates).into_iter().find(|change| change.0 == next);
            let Some(change) = change else { break };
            let facts = Facts::behind(&pair, &candidates, &[change]);
            if !shown.shows_cases_of(facts) {
                break;
            }
            candidates[next] = change.1;
            run.push(RunLink { change, facts });
            last = next;
        }
    }
    run
}

/// The nearest arrow in the same line that points the same way, behind `arrow` or ahead of it.
fn neighbour(ray_map: &RayMap, arrow: usize, is_behind: bool) -> Option<usize> {
    let direction = ray_map.rays[arrow].direction;
    let ahead_of = |arrow: usize| {
        ray_map.rays[arrow].cells().find(|&cell| ray_map.rays[cell].direction == direction)
    };
    let is_just_behind = |&other: &usize| {
        ray_map.rays[other].direction == direction && ahead_of(other) == Some(arrow)
    };
    if is_behind { ray_map.dependents(arrow).find(is_just_behind) } else { ahead_of(arrow) }
}

/// " In the same way, B6 and B7 are 1 or 2."
fn likewise(phrases: Phrases, further: &[Narrowing]) -> String {
    let clause = |alike: &[Narrowing]| {
        let cells = all_of(alike.iter().map(|change| phrases.name(change.0)));
        format!("{cells} {} {}", if alike.len() == 1 { "is" } else { "are" }, one_of(alike[0].1))
    };
    let clauses: Vec<String> = further.chunk_by(|a, b| a.1 == b.1).map(clause).collect();
    if clauses.is_empty() {
        return String::new();
    }
    format!(" In the same way, {}.", clauses.join(", and "))
}
