//! Putting inferences into words.

mod cases;
mod conclusion;
mod counts_compared;
mod one_arrow;
mod phrases;
mod relay;
mod run;
mod shapes;
mod step;
mod two_arrows;

#[cfg(test)]
pub(super) use phrases::is_short_enough;
pub(super) use relay::describe_relay;
pub(crate) use step::{HintPage, SolvingStep};

use super::argument::{Argument, Reason};
use super::inference::{Basis, Inference};
use super::technique::Technique;
use crate::puzzle::words::one_of;
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::{Narrowing, RayMap};
use cases::Facts;
use phrases::{Detail, Phrases, fitting_text};

/// Describes an inference that was drawn on the candidates `before`. A comparison of two arrows
/// goes on to all that the same reason shows, as far as the words fit in one step.
pub(super) fn describe_fully(
    ray_map: &RayMap,
    inference: &Inference,
    before: &[NumberSet],
) -> SolvingStep {
    run::describe(ray_map, inference, before)
        .unwrap_or_else(|| describe(ray_map, inference, before))
}

/// Describes an inference that was drawn on the candidates `before`.
fn describe(ray_map: &RayMap, inference: &Inference, before: &[NumberSet]) -> SolvingStep {
    let Inference { technique, ref changes, ref basis } = *inference;
    match basis {
        Basis::ShortRay => short_ray(ray_map, changes[0]),
        Basis::Argument(rule, argument) => {
            let text = fitting_text(ray_map, before, |phrases| {
                argument_text(phrases, ray_map, argument, changes)
            });
            let arrows: Vec<usize> = rule.arrows().collect();
            let step = SolvingStep::about(ray_map, technique, text, &arrows, before, changes);
            let Reason::Conflict(conflict) = &argument.reason else { return step };
            match shapes::two_pages(Phrases { ray_map, before, detail: Detail::Full }, conflict) {
                Some(texts) => step.with_pages_in_full(texts),
                None => step,
            }
        }
        Basis::Supposition { number, links } => {
            supposition(ray_map, technique, (changes[0].0, *number), links, before)
        }
    }
}

fn argument_text(
    phrases: Phrases,
    ray_map: &RayMap,
    argument: &Argument,
    changes: &[Narrowing],
) -> String {
    if let Some(pair) = argument.compared_pair() {
        let facts = Facts::behind(pair, phrases.before, changes);
        return counts_compared::text(phrases, pair, facts, changes);
    }
    let reason = match &argument.reason {
        Reason::Count(ray, count) => one_arrow::count_reason(phrases, ray_map, ray, count),
        Reason::Demand(ray, demand) => {
            one_arrow::demand_reason(phrases, ray, demand, argument.allowed, changes)
        }
        Reason::Comparison(pair, comparison) => {
            two_arrows::ray_reason(phrases, pair, *comparison, changes)
        }
        Reason::Conflict(conflict) => return shapes::text(phrases, conflict),
    };
    reason + &conclusion::after(phrases, argument, changes)
}

fn short_ray(ray_map: &RayMap, (cell, number): Narrowing) -> SolvingStep {
    let name = ray_map.size.cell_at(cell);
    let ray = ray_map.rays[cell];
    let page = HintPage {
        highlighted: ray.cells().map(|cell| ray_map.size.cell_at(cell)).collect(),
        changes: vec![(name, number)],
        ..HintPage::new(one_arrow::short_ray(name, ray.len()), [name])
    };
    SolvingStep {
        technique: Technique::ShortRay,
        page,
        pages_in_full: Vec::new(),
        chain: Vec::new(),
    }
}

fn supposition(
    ray_map: &RayMap,
    technique: Technique,
    (index, number): (usize, Number),
    links: &[Inference],
    before: &[NumberSet],
) -> SolvingStep {
    let cell = ray_map.size.cell_at(index);
    let page = |text, left| HintPage {
        candidates: vec![(cell, before[index])],
        changes: vec![(cell, left)],
        ..HintPage::new(text, [cell])
    };

    let opening = format!("{cell} is {}. Suppose it were {number}.", one_of(before[index]));
    let opening = page(opening, NumberSet::only(number));
    let mut chain = vec![SolvingStep {
        technique,
        page: opening,
        pages_in_full: Vec::new(),
        chain: Vec::new(),
    }];
    let mut supposed = before.to_vec();
    supposed[index] = NumberSet::only(number);
    for link in links {
        chain.push(describe(ray_map, link, &supposed));
        link.apply(&mut supposed);
    }

    let left = before[index].without(number);
    let closing = format!("So {cell} cannot be {number}, which leaves {}.", one_of(left));
    SolvingStep { technique, page: page(closing, left), pages_in_full: Vec::new(), chain }
}
