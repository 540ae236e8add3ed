//! One step for two uses of a technique, where the second builds on the first or repeats its reason.

use super::phrases::{Phrases, is_short_enough};
use super::step::SolvingStep;
use super::{conclusion, counts_compared, one_arrow};
use crate::puzzle::NumberSet;
use crate::solve::Technique;
use crate::solve::candidates::{Narrowing, RayMap};
use crate::solve::deduce::argument::{self, Argument, Count, LowerLimit, RayView, Reason};
use crate::solve::deduce::inference::{Basis, Inference};

/// One of the two uses, with the phrases for the candidates that it starts from.
#[derive(Clone, Copy)]
struct Leg<'a> {
    phrases: Phrases<'a>,
    argument: &'a Argument,
    changes: &'a [Narrowing],
}

impl<'a> Leg<'a> {
    /// The ray and the limits, if the argument limits an arrow's own number.
    fn counted(self) -> Option<(&'a RayView, &'a Count)> {
        if let Reason::Count(ray, count) = &self.argument.reason {
            Some((ray, count))
        } else {
            None
        }
    }
}

/// `first` was drawn on the candidates `before`, and `second` right after it. `None` if the two are
/// no relay, or take too many words for one step.
pub(in crate::solve::deduce) fn describe_relay(
    ray_map: &RayMap,
    [first, second]: [&Inference; 2],
    before: &[NumberSet],
) -> Option<SolvingStep> {
    let (
        Basis::Argument(first_rule, first_argument),
        Basis::Argument(second_rule, second_argument),
    ) = (&first.basis, &second.basis)
    else {
        return None;
    };
    // A number deserves a step of its own.
    if first.technique != second.technique || first.changes.iter().any(|it| it.1.is_single()) {
        return None;
    }
    let mut between = before.to_vec();
    first.apply(&mut between);
    let write = |is_brief| {
        let leg = |before, argument, changes| Leg {
            phrases: Phrases { size: ray_map.size, before, is_brief },
            argument,
            changes,
        };
        let first = leg(before, first_argument, &first.changes);
        let second = leg(&between, second_argument, &second.changes);
        same_limit(ray_map, first, second)
            .or_else(|| counts_handed_on(ray_map, first, second))
            .or_else(|| facing_both_ways(first, second))
    };
    let text = [false, true].into_iter().filter_map(write).find(|text| is_short_enough(text))?;

    let mut arrows: Vec<usize> = first_rule.arrows().collect();
    arrows.extend(second_rule.arrows().filter(|&arrow| first_rule.arrows().all(|it| it != arrow)));
    let mut changes = first.changes.clone();
    changes.retain(|change| second.changes.iter().all(|later| later.0 != change.0));
    changes.extend(&second.changes);
    Some(SolvingStep::about(ray_map, first.technique, text, &arrows, before, &changes))
}

/// Two arrows have the same limit, because they see the same.
fn same_limit(ray_map: &RayMap, first: Leg, second: Leg) -> Option<String> {
    let (ray, count) = first.counted()?;
    let (other_ray, other_count) = second.counted()?;
    let is_same = match [count, other_count].map(|count| (&count.floor, &count.cap)) {
        [(Some(LowerLimit::Apart(cells)), None), (Some(LowerLimit::Apart(others)), None)] => {
            cells == others && ray.summary.seen == other_ray.summary.seen
        }
        [(None, Some(_)), (None, Some(_))] if count.technique(ray) == Technique::FewNumbers => {
            ray.summary.possible() == other_ray.summary.possible()
        }
        _ => false,
    };
    (is_same && ray.arrow != other_ray.arrow).then(|| {
        format!(
            "{}. The same is then true of {}. {}",
            one_arrow::count_reason(first.phrases, ray_map, ray, count),
            first.phrases.name(other_ray.arrow),
            conclusion::of(first.phrases, &[first.changes, second.changes].concat())
        )
    })
}

/// One arrow's count is limited, and that limits the count of an arrow which sees it.
fn counts_handed_on(ray_map: &RayMap, first: Leg, second: Leg) -> Option<String> {
    let (first_ray, first_count) = first.counted()?;
    let (second_ray, second_count) = second.counted()?;
    let (cell, left) = second.changes[0];
    let earlier = argument::of_one_arrow(ray_map, cell, first.phrases.before);
    let worked_already = earlier.iter().any(|argument| {
        argument.technique() == second.argument.technique()
            && argument.cells == [cell]
            && (first.phrases.before[cell] & argument.allowed).is_within(left)
    });
    (second_ray.open_cells().contains(&first_ray.arrow) && !worked_already).then(|| {
        format!(
            "{}. Then {}. So {}.",
            one_arrow::count_reason(first.phrases, ray_map, first_ray, first_count),
            one_arrow::count_reason(second.phrases, ray_map, second_ray, second_count),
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
