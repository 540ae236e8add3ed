//! Putting inferences into words.

mod cases;
mod conclusion;
mod counts_compared;
mod one_arrow;
mod pages;
mod phrases;
mod relay;
mod run;
mod shapes;
mod step;
mod two_arrows;

pub(super) use phrases::amount;
#[cfg(test)]
pub(super) use phrases::{fits_a_page, is_short_enough};
pub(super) use relay::describe_relay;
pub(crate) use step::{HintPage, SolvingStep};

use super::argument::{Argument, Reason};
use super::inference::{Basis, Inference};
use super::technique::Technique;
use crate::puzzle::words::one_of;
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::{Narrowing, RayMap};
use cases::Facts;
use phrases::{Phrases, fitting_text};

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
            let text = fitting_text(ray_map, before, |it| argument_text(it, argument, changes));
            let arrows: Vec<usize> = rule.arrows().collect();
            let page = HintPage::about(ray_map, technique, text, &arrows, before, changes);
            let in_full = pages::of(Phrases::in_full(ray_map, before), &arrows, argument, changes);
            SolvingStep::new(technique, page, in_full)
        }
        Basis::Supposition { number, links } => {
            supposition(ray_map, technique, (changes[0].0, *number), links, before)
        }
    }
}

fn argument_text(phrases: Phrases, argument: &Argument, changes: &[Narrowing]) -> String {
    if let Some(pair) = argument.compared_pair() {
        let facts = Facts::behind(pair, phrases.before, changes);
        return counts_compared::text(phrases, pair, facts, changes);
    }
    match &argument.reason {
        Reason::Conflict(conflict) => shapes::text(phrases, conflict),
        _ => {
            reason_text(phrases, argument, changes) + &conclusion::after(phrases, argument, changes)
        }
    }
}

/// The reason without its conclusion or its last full stop, for an argument that needs no cases.
fn reason_text(phrases: Phrases, argument: &Argument, changes: &[Narrowing]) -> String {
    match &argument.reason {
        Reason::Count(ray, count) => one_arrow::count_reason(phrases, ray, count),
        Reason::Demand(ray, demand) => {
            one_arrow::demand_reason(phrases, ray, demand, argument.allowed, changes)
        }
        Reason::Comparison(pair, comparison) => {
            two_arrows::ray_reason(phrases, pair, *comparison, changes)
        }
        Reason::Conflict(conflict) => shapes::text(phrases, conflict),
    }
}

fn short_ray(ray_map: &RayMap, (cell, number): Narrowing) -> SolvingStep {
    let name = ray_map.size.cell_at(cell);
    let ray = ray_map.rays[cell];
    let page = HintPage {
        highlighted: ray.cells().map(|cell| ray_map.size.cell_at(cell)).collect(),
        changes: vec![(name, number)],
        ..HintPage::new(one_arrow::short_ray(name, ray.len()), [name])
    };
    SolvingStep::of_one_page(Technique::ShortRay, page)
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
    let mut chain = vec![SolvingStep::of_one_page(technique, opening)];
    let mut supposed = before.to_vec();
    supposed[index] = NumberSet::only(number);
    for link in links {
        chain.push(describe(ray_map, link, &supposed));
        link.apply(&mut supposed);
    }

    let left = before[index].without(number);
    let closing = conclusion::refuted(Phrases::in_full(ray_map, before), index, number);
    let closing = page(closing, left);
    let mut pages_in_full = pages::of_supposition(&chain);
    pages_in_full.push(closing.clone());
    SolvingStep { technique, page: closing, pages_in_full, chain }
}
