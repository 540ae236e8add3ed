//! Putting a route into words. Each link is described by the simplest argument that proves it. If
//! no single argument does, several are used.

mod one_arrow;
mod phrases;
mod shapes;
mod step;
mod two_arrows;

#[cfg(test)]
pub(super) use phrases::is_short_enough;
pub(crate) use step::{HintPage, SolvingStep};

use super::argument::{Argument, Reason};
use super::reasoner::Reasoner;
use super::route::Route;
use super::rule::Rule;
use super::suppose::{Deduction, MAX_SHORT_LINKS, Supposition};
use super::technique::Technique;
use super::trail::{Link, Replayable};
use crate::puzzle::NumberSet;
use crate::puzzle::words::one_of;
use crate::solve::candidates::RayMap;

/// What the arguments for a link must show.
#[derive(Clone, Copy)]
enum Goal {
    /// That this cell has no candidates but these.
    Narrow(usize, NumberSet),
    Contradiction,
}

/// Describes the route as steps, and applies those steps to `candidates`. A step includes
/// everything that its argument proves, so the player never has to read the same argument twice.
pub(super) fn describe_route(
    reasoner: &mut Reasoner,
    route: &Route,
    candidates: &mut [NumberSet],
) -> Vec<SolvingStep> {
    if route.deductions.is_empty() {
        return vec![short_ray(&reasoner.ray_map, route.cell, candidates)];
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
                steps.extend(describe_rule(&reasoner.ray_map, link.rule, goal, candidates, |_| {
                    true
                }));
            }
            Deduction::Supposition(supposition) => {
                steps.extend(describe_supposition(reasoner, supposition, &before, candidates));
            }
        }
        // An earlier step may have removed more than the route planned, so that this argument no
        // longer applies. The next route continues from here.
        if !candidates[cell].is_within(needed[cell]) {
            break;
        }
    }
    steps
}

pub(super) fn short_ray(ray_map: &RayMap, cell: usize, candidates: &[NumberSet]) -> SolvingStep {
    let name = ray_map.size.cell_at(cell);
    let ray = ray_map.rays[cell];
    let page = HintPage {
        highlighted: ray.cells().map(|cell| ray_map.size.cell_at(cell)).collect(),
        changes: vec![(name, candidates[cell])],
        ..HintPage::new(one_arrow::short_ray(name, ray.len()), [name])
    };
    SolvingStep { technique: Technique::ShortRay, page, chain: Vec::new() }
}

/// The steps by which a rule reaches a goal. Where they can, they mention only the goal and the
/// cells that are `of_interest`.
fn describe_rule(
    ray_map: &RayMap,
    rule: Rule,
    goal: Goal,
    candidates: &mut [NumberSet],
    of_interest: impl Fn(usize) -> bool,
) -> Vec<SolvingStep> {
    let is_reached = |candidates: &[NumberSet]| match goal {
        _ if candidates.iter().any(|numbers| numbers.is_empty()) => true,
        Goal::Narrow(cell, left) => candidates[cell].is_within(left),
        Goal::Contradiction => false,
    };
    let mut steps = Vec::new();
    while !is_reached(candidates) {
        let Some(mut argument) = simplest(ray_map, rule, goal, candidates) else { break };
        let is_goal = |cell: usize| matches!(goal, Goal::Narrow(target, _) if target == cell);
        let is_emptied = |cell: usize| !candidates[cell].meets(argument.allowed);
        let is_mentioned = |&cell: &usize| of_interest(cell) || is_goal(cell) || is_emptied(cell);
        let mentioned: Vec<usize> = argument.cells.iter().copied().filter(is_mentioned).collect();
        if mentioned.iter().any(|&cell| !candidates[cell].is_within(argument.allowed)) {
            argument.cells = mentioned;
        }
        let step = SolvingStep::of(&argument, rule, ray_map, candidates);
        for &(cell, left) in &step.page.changes {
            candidates[ray_map.size.index_of(cell)] = left;
        }
        steps.push(step);
    }
    steps
}

/// The simplest argument that reaches the goal. If there is none, one that gets closer to it. If
/// there is none of those either, one that narrows an arrow's own number, since more may follow
/// from that.
fn simplest(
    ray_map: &RayMap,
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
        // If the lower and the upper limit are equally easy to see, give both. The other would soon
        // be needed too.
        let left: usize = changes.iter().map(|change| change.1.len()).sum();
        let thoroughness = if matches!(argument.reason, Reason::Count(..)) { left } else { 0 };
        Some((distance, argument.technique(), thoroughness))
    };
    let ranked = rule
        .arguments(ray_map, candidates)
        .into_iter()
        .filter_map(|argument| Some((rank(&argument)?, argument)));
    ranked.min_by_key(|(rank, _)| *rank).map(|(_, argument)| argument)
}

/// Describes a supposition that was found on the candidates `found_on`. It is described on
/// `candidates`, which may be fewer. `None` if it does not end in a contradiction there.
pub(super) fn describe_supposition(
    reasoner: &mut Reasoner,
    supposition: &Supposition,
    found_on: &[NumberSet],
    candidates: &mut [NumberSet],
) -> Option<SolvingStep> {
    let Supposition { cell: index, number, .. } = *supposition;
    let cell = reasoner.ray_map.size.cell_at(index);
    let before = candidates[index];
    let technique = match supposition.links() {
        ..=MAX_SHORT_LINKS => Technique::ShortSupposition,
        _ => Technique::LongSupposition,
    };
    let page = |text, left| HintPage {
        candidates: vec![(cell, before)],
        changes: vec![(cell, left)],
        ..HintPage::new(text, [cell])
    };

    let opening = format!("{cell} is {}. Suppose it were {number}.", one_of(before));
    let opening = page(opening, NumberSet::only(number));
    let mut chain = vec![SolvingStep { technique, page: opening, chain: Vec::new() }];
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
        chain.extend(describe_rule(&reasoner.ray_map, link.rule, goal, &mut supposed, is_used));
    }

    supposed.iter().find(|numbers| numbers.is_empty())?;

    let left = before.without(number);
    candidates[index] = left;
    let closing = format!("So {cell} cannot be {number}, which leaves {}.", one_of(left));
    Some(SolvingStep { technique, page: page(closing, left), chain })
}
