//! Putting a route into words. Each of its links is told by the simplest argument that accounts for
//! it, or failing that by a few.

mod one_arrow;
mod shapes;
mod step;
mod two_arrows;
mod words;

pub(crate) use step::{Page, Step};
#[cfg(test)]
pub(super) use words::is_short_enough;

use super::argument::{Argument, Reason};
use super::reasoner::Reasoner;
use super::route::Route;
use super::rule::Rule;
use super::suppose::{Deduction, SHORT, Supposition};
use super::technique::Technique;
use super::trail::{Link, Replayable};
use crate::puzzle::NumberSet;
use crate::puzzle::words::one_of;
use crate::solve::candidates::Network;

/// What a link is there for.
#[derive(Clone, Copy)]
enum Goal {
    /// To leave a cell with no more than these candidates.
    Narrow(usize, NumberSet),
    Contradiction,
}

/// Tells the route, and brings `candidates` up to its end. An argument is drawn to its full
/// conclusion, so that nobody has to make it twice.
pub(super) fn tell(
    reasoner: &mut Reasoner,
    route: &Route,
    candidates: &mut [NumberSet],
) -> Vec<Step> {
    if route.deductions.is_empty() {
        return vec![short_ray(&reasoner.network, route.cell, candidates)];
    }
    let mut needed = candidates.to_vec();
    let mut steps = Vec::new();
    for deduction in &route.deductions {
        let before = needed.clone();
        deduction.replay(reasoner, &mut needed).ok();
        let cell = deduction.target();
        match deduction {
            _ if candidates[cell].is_within(needed[cell]) => {}
            Deduction::Link(link) => {
                let goal = Goal::Narrow(cell, needed[cell]);
                steps.extend(argue(&reasoner.network, link.rule, goal, candidates, |_| true));
            }
            Deduction::Supposition(supposition) => {
                steps.extend(tell_supposition(reasoner, supposition, &before, candidates));
            }
        }
        // A full conclusion may have taken a later step's footing away. The next route will do.
        if !candidates[cell].is_within(needed[cell]) {
            break;
        }
    }
    steps
}

pub(super) fn short_ray(network: &Network, cell: usize, candidates: &[NumberSet]) -> Step {
    let name = network.size.cell_at(cell);
    let ray = network.rays[cell];
    let page = Page {
        lit: ray.cells().map(|cell| network.size.cell_at(cell)).collect(),
        changes: vec![(name, candidates[cell])],
        ..Page::saying(one_arrow::short_ray(name, ray.len()), [name])
    };
    Step { technique: Technique::ShortRay, page, chain: Vec::new() }
}

/// The steps by which a rule reaches a goal. They speak only of cells that are `of_interest`.
fn argue(
    network: &Network,
    rule: Rule,
    goal: Goal,
    candidates: &mut [NumberSet],
    of_interest: impl Fn(usize) -> bool,
) -> Vec<Step> {
    let is_reached = |candidates: &[NumberSet]| match goal {
        _ if candidates.iter().any(|numbers| numbers.is_empty()) => true,
        Goal::Narrow(cell, left) => candidates[cell].is_within(left),
        Goal::Contradiction => false,
    };
    let mut steps = Vec::new();
    while !is_reached(candidates) {
        let Some(mut argument) = simplest(network, rule, goal, candidates) else { break };
        let is_goal = |cell: usize| matches!(goal, Goal::Narrow(target, _) if target == cell);
        let is_emptied = |cell: usize| !candidates[cell].meets(argument.allowed);
        let is_told = |&cell: &usize| of_interest(cell) || is_goal(cell) || is_emptied(cell);
        let told: Vec<usize> = argument.cells.iter().copied().filter(is_told).collect();
        if told.iter().any(|&cell| !candidates[cell].is_within(argument.allowed)) {
            argument.cells = told;
        }
        let step = Step::of(&argument, rule, network, candidates);
        for &(cell, left) in &step.page.changes {
            candidates[network.size.index_of(cell)] = left;
        }
        steps.push(step);
    }
    steps
}

/// The simplest argument that reaches the goal; or else one that gets nearer; or else one that
/// narrows an arrow's own number, from which more will follow.
fn simplest(
    network: &Network,
    rule: Rule,
    goal: Goal,
    candidates: &[NumberSet],
) -> Option<Argument> {
    let rank = |argument: &Argument| {
        let changes = argument.changes(candidates);
        let distance = match goal {
            _ if changes.is_empty() => return None,
            Goal::Contradiction if changes.iter().any(|change| change.1.is_empty()) => 0,
            Goal::Narrow(cell, wanted) => match changes.iter().find(|change| change.0 == cell) {
                Some(&(_, left)) if left.is_within(wanted) => 0,
                Some(&(_, left)) if left - wanted != candidates[cell] - wanted => 1,
                _ if matches!(argument.reason, Reason::Count(..)) => 2,
                _ => 3,
            },
            Goal::Contradiction => 2,
        };
        // Of two limits that are as easy to see, both are told: the second would soon be wanted.
        let left: usize = changes.iter().map(|change| change.1.len()).sum();
        let thoroughness = if matches!(argument.reason, Reason::Count(..)) { left } else { 0 };
        Some((distance, argument.technique(), thoroughness))
    };
    let ranked = rule
        .arguments(network, candidates)
        .into_iter()
        .filter_map(|argument| Some((rank(&argument)?, argument)));
    ranked.min_by_key(|(rank, _)| *rank).map(|(_, argument)| argument)
}

/// The chain was found on the candidates `found_on`, and is told on `candidates`, which may be fewer.
/// `None` if it no longer ends in a contradiction there.
pub(super) fn tell_supposition(
    reasoner: &mut Reasoner,
    supposition: &Supposition,
    found_on: &[NumberSet],
    candidates: &mut [NumberSet],
) -> Option<Step> {
    let Supposition { cell: index, number, .. } = *supposition;
    let cell = reasoner.network.size.cell_at(index);
    let before = candidates[index];
    let technique = match supposition.links() {
        ..=SHORT => Technique::ShortSupposition,
        _ => Technique::LongSupposition,
    };
    let page = |text, left| Page {
        candidates: vec![(cell, before)],
        changes: vec![(cell, left)],
        ..Page::saying(text, [cell])
    };

    let opening = format!("{cell} is {}. Suppose it were {number}.", one_of(before));
    let opening = page(opening, NumberSet::only(number));
    let mut chain = vec![Step { technique, page: opening, chain: Vec::new() }];
    let mut needed = found_on.to_vec();
    let mut supposed = candidates.to_vec();
    needed[index] = NumberSet::only(number);
    supposed[index] = NumberSet::only(number);
    for &link in &supposition.chain {
        let goal = match link.replay(reasoner, &mut needed) {
            Ok(()) => Goal::Narrow(link.cell, needed[link.cell]),
            Err(_) => Goal::Contradiction,
        };
        let is_used = |cell| {
            supposition
                .chain
                .iter()
                .any(|other: &Link| other.rule == link.rule && other.cell == cell)
        };
        chain.extend(argue(&reasoner.network, link.rule, goal, &mut supposed, is_used));
    }

    supposed.iter().find(|numbers| numbers.is_empty())?;

    let left = before.without(number);
    candidates[index] = left;
    let closing = format!("So {cell} cannot be {number}, which leaves {}.", one_of(left));
    Some(Step { technique, page: page(closing, left), chain })
}
