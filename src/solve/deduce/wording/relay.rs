//! One step for several uses of a technique, where a later one builds on the first or is like it.

use super::phrases::{Detail, Phrases, is_short_enough};
use super::step::{HintPage, SolvingStep};
use super::{conclusion, counts_compared, one_arrow, pages};
use crate::puzzle::words::{all_of, one_of};
use crate::solve::Technique;
use crate::solve::candidates::{Candidates, Narrowing, RayMap};
use crate::solve::deduce::argument::{self, Argument, Count, LowerLimit, RayView, Reason};
use crate::solve::deduce::inference::{Basis, Inference};
use crate::solve::deduce::rule::Rule;

/// One of the uses, with the phrases for the candidates that it starts from.
#[derive(Clone, Copy)]
struct Leg<'a> {
    phrases: Phrases<'a>,
    rule: Rule,
    argument: &'a Argument,
    changes: &'a [Narrowing],
}

impl<'a> Leg<'a> {
    fn parts(&self) -> Vec<HintPage> {
        let arrows: Vec<usize> = self.rule.arrows().collect();
        pages::parts(self.phrases, &arrows, self.argument, self.changes)
    }

    /// The ray and the limits, if the argument limits an arrow's own number.
    fn counted(self) -> Option<(&'a RayView, &'a Count)> {
        if let Reason::Count(ray, count) = &self.argument.reason {
            Some((ray, count))
        } else {
            None
        }
    }
}

/// `uses` follow each other, and each comes with the candidates that it was drawn on. `None` if they
/// are no relay, or take too many words for one step.
pub(in crate::solve::deduce) fn describe_relay(
    ray_map: &RayMap,
    uses: &[(Inference, Candidates)],
) -> Option<SolvingStep> {
    let [(first, before), _, ..] = uses else { return None };
    let mut arrows: Vec<usize> = Vec::new();
    let mut changes: Vec<Narrowing> = Vec::new();
    let mut legs = Vec::new();
    for (inference, before) in uses {
        let Basis::Argument(rule, argument) = &inference.basis else { return None };
        // A number deserves a step of its own.
        if inference.technique != first.technique || changes.iter().any(|it| it.1.is_single()) {
            return None;
        }
        let further: Vec<usize> = rule.arrows().filter(|arrow| !arrows.contains(arrow)).collect();
        arrows.extend(further);
        changes.retain(|change| inference.changes.iter().all(|later| later.0 != change.0));
        changes.extend(&inference.changes);
        let phrases = Phrases::in_full(ray_map, before);
        legs.push(Leg { phrases, rule: *rule, argument, changes: &inference.changes });
    }
    let write = |detail| {
        let legs: Vec<Leg> = legs
            .iter()
            .map(|&leg| Leg { phrases: Phrases { detail, ..leg.phrases }, ..leg })
            .collect();
        same_limit(&legs).or_else(|| {
            let [first, second] = legs[..] else { return None };
            counts_handed_on(first, second)
                .or_else(|| limits_in_line(first, second))
                .or_else(|| facing_both_ways(first, second))
        })
    };
    let text =
        Detail::NAMING_CELLS.into_iter().filter_map(write).find(|text| is_short_enough(text))?;
    let page = HintPage::about(ray_map, first.technique, text, &arrows, before, &changes);
    Some(SolvingStep::new(first.technique, page, pages::packed(legs.iter().map(Leg::parts))))
}

/// Several arrows have the same limit, because they see the same.
fn same_limit(legs: &[Leg]) -> Option<String> {
    let (first, later) = legs.split_first()?;
    let (ray, count) = first.counted()?;
    let mut arrows = vec![ray.arrow];
    for leg in later {
        let (other_ray, other_count) = leg.counted()?;
        let is_same = match [count, other_count].map(|count| (&count.floor, &count.cap)) {
            [(Some(LowerLimit::Apart(cells)), None), (Some(LowerLimit::Apart(others)), None)] => {
                cells == others && ray.summary.seen == other_ray.summary.seen
            }
            [(None, Some(_)), (None, Some(_))] if count.technique(ray) == Technique::FewNumbers => {
                ray.summary.possible() == other_ray.summary.possible()
            }
            _ => false,
        };
        if !is_same || arrows.contains(&other_ray.arrow) {
            return None;
        }
        arrows.push(other_ray.arrow);
    }
    let changes: Vec<Narrowing> = legs.iter().flat_map(|leg| leg.changes).copied().collect();
    Some(format!(
        "{}. The same is then true of {}. {}",
        one_arrow::count_reason(first.phrases, ray, count),
        all_of(arrows[1..].iter().map(|&arrow| first.phrases.name(arrow))),
        conclusion::of(first.phrases, &changes)
    ))
}

/// Two arrows stand in one line, and a reason of the same kind limits the count of each.
fn limits_in_line(first: Leg, second: Leg) -> Option<String> {
    let (ray, count) = first.counted()?;
    let (other_ray, other_count) = second.counted()?;
    let [cell, other] = [ray.arrow, other_ray.arrow].map(|arrow| first.phrases.name(arrow));
    let is_seen =
        ray.open_cells().contains(&other_ray.arrow) || other_ray.open_cells().contains(&ray.arrow);
    let is_in_line = is_seen || (cell.row() == other.row()) != (cell.column() == other.column());
    // Other reasons rest on notes, which a brief text leaves out.
    let is_whole = count.technique(ray) == Technique::FewNumbers || !first.phrases.is_brief();
    let conclusion = match [first.changes[0], second.changes[0]] {
        [(cell, left), (other, other_left)] if left == other_left => {
            format!("{} are {}", first.phrases.names(&[cell, other]), one_of(left))
        }
        changes => changes.map(|change| first.phrases.is_left(change)).join(", and "),
    };
    (is_in_line && is_whole).then(|| {
        format!(
            "{}. Likewise, {}. So {conclusion}.",
            one_arrow::count_reason(first.phrases, ray, count),
            one_arrow::count_reason(second.phrases, other_ray, other_count),
        )
    })
}

/// One arrow's count is limited, and that limits the count of an arrow which sees it.
fn counts_handed_on(first: Leg, second: Leg) -> Option<String> {
    let (first_ray, first_count) = first.counted()?;
    let (second_ray, second_count) = second.counted()?;
    let (cell, left) = second.changes[0];
    let earlier = argument::of_one_arrow(first.phrases.ray_map, cell, first.phrases.before);
    let worked_already = earlier.iter().any(|argument| {
        argument.technique() == second.argument.technique()
            && argument.cells == [cell]
            && (first.phrases.before[cell] & argument.allowed).is_within(left)
    });
    (second_ray.open_cells().contains(&first_ray.arrow) && !worked_already).then(|| {
        format!(
            "{}. Then {}. So {}.",
            one_arrow::count_reason(first.phrases, first_ray, first_count),
            one_arrow::count_reason(second.phrases, second_ray, second_count),
            second.phrases.is_left((cell, left))
        )
    })
}

/// Of two arrows that face each other, one limits the other from above and from below.
fn facing_both_ways(first: Leg, second: Leg) -> Option<String> {
    let (pair, reversed) = (first.argument.compared_pair()?, second.argument.compared_pair()?);
    let (&[(cell, _)], &[change]) = (first.changes, second.changes) else { return None };
    let other = if cell == pair.wide { pair.narrow } else { pair.wide };
    let phrases = first.phrases;
    ((pair.wide, pair.narrow) == (reversed.narrow, reversed.wide) && cell == change.0).then(|| {
        format!(
            "{} and {} face each other. {}. {}. As {}, {}.",
            phrases.name(other),
            phrases.name(cell),
            counts_compared::reason(first.phrases, pair, first.changes),
            counts_compared::reason(second.phrases, reversed, second.changes),
            phrases.is(other),
            phrases.is_left(change)
        )
    })
}
