//! The easiest reason for a strike. A route finds *a* rule for each strike, but another arrow may
//! show the same more simply.

use super::argument::Shape;
use super::inference::Inference;
use super::rule::Rule;
use super::technique::Technique;
use crate::puzzle::NumberSet;
use crate::solve::candidates::RayMap;

/// The inference of the easiest technique that makes all the strikes of `inference`. It may make
/// others too. Of equally easy ones, `inference` itself is preferred.
pub(super) fn easiest(
    ray_map: &RayMap,
    inference: Inference,
    candidates: &[NumberSet],
) -> Inference {
    let Some(&(cell, left)) = inference.changes.first() else { return inference };
    let mut rules: Vec<Rule> = ray_map.dependents(cell).map(Rule::Arrow).collect();
    if inference.technique > Technique::SameWay {
        rules.extend(ray_map.dependents(cell).flat_map(|arrow| Rule::pairs_of(ray_map, arrow)));
    }
    if inference.technique > Technique::Ceiling {
        let struck = |other| if other == cell { candidates[cell] - left } else { NumberSet::EMPTY };
        rules.extend(Shape::find_all(ray_map, candidates, struck).into_iter().map(Rule::Shape));
    }
    let strikes_as_much = |other: &Inference| {
        inference.changes.iter().all(|&(cell, left)| {
            other.changes.iter().any(|change| change.0 == cell && change.1.is_within(left))
        })
    };
    rules
        .into_iter()
        .flat_map(|rule| Inference::all_of(rule, ray_map, candidates))
        .filter(|other| other.technique < inference.technique)
        .map(|other| other.with_whole_comparison(cell, candidates))
        .filter(strikes_as_much)
        .min_by_key(|other| other.technique)
        .unwrap_or(inference)
}

/// As [`easiest`], for a link of a supposition. Strikes in other cells would only distract there.
pub(super) fn easiest_link(
    ray_map: &RayMap,
    link: Inference,
    candidates: &[NumberSet],
) -> Inference {
    let cells: Vec<usize> = link.changes.iter().map(|change| change.0).collect();
    let mut easier = easiest(ray_map, link, candidates);
    easier.changes.retain(|change| cells.contains(&change.0));
    easier
}
