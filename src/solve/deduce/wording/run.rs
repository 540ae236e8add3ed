//! One step for all that a comparison shows: in both of its arrows, and on along a line of arrows
//! that point the same way.

use super::cases::{Facts, cases};
use super::phrases::{Detail, Phrases, is_short_enough, text_naming_cells};
use super::step::{HintPage, SolvingStep};
use super::{counts_compared, pages};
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
        let alike = run.iter().filter(|link| link.is_alike);
        let facts = alike.fold(Facts::behind(pair, before, first), |all, it| all.and(it.facts));
        let text = text_naming_cells(ray_map, before, |phrases| {
            counts_compared::text(phrases, pair, facts, first) + &likewise(phrases, run)
        });
        let text = text.or_else(|| shared_lower_limit(ray_map, pair, first, run, before))?;
        let further: Vec<Narrowing> = run.iter().map(|link| link.change).collect();
        let others = further.iter().map(|change| change.0);
        let arrows: Vec<usize> = [pair.wide, pair.narrow].into_iter().chain(others).collect();
        let changes = [first, &further].concat();
        let page = HintPage::about(ray_map, inference.technique, text, &arrows, before, &changes);
        let in_full = pages_in_full(ray_map, pair, first, run, before);
        Some(SolvingStep::new(inference.technique, page, in_full))
    };
    let in_both = pair.changes(before);
    let is_asked_for = |change: &Narrowing| inference.changes.iter().any(|it| it.0 == change.0);
    let in_one: Vec<Narrowing> = in_both.iter().copied().filter(is_asked_for).collect();
    // Cases for two arrows that face each other are hard enough with one conclusion.
    let is_hard = !pair.is_same_way && Facts::behind(pair, before, &in_both).needs_cases();
    let choices = [if is_hard { &in_one } else { &in_both }, &in_one, &inference.changes];
    choices.into_iter().find_map(|first| {
        let run = run_from(ray_map, pair, first, before);
        (0..=run.len()).rev().find_map(|length| step(first, &run[..length]))
    })
}

/// The pages for the first pair, and then for each further change.
fn pages_in_full(
    ray_map: &RayMap,
    pair: &Pair,
    first: &[Narrowing],
    run: &[RunLink],
    before: &[NumberSet],
) -> Vec<HintPage> {
    let mut arguments = vec![pages::of_comparison(Phrases::in_full(ray_map, before), pair, first)];
    let mut candidates = before.to_vec();
    first.iter().for_each(|&(cell, left)| candidates[cell] = left);
    // Cases take many words, so those that only hand the same numbers on are not told again.
    let is_same_again = |link: &RunLink| {
        let has_same_numbers = first.iter().all(|change| change.1 == link.change.1)
            && before[pair.narrow] == link.change.1;
        link.is_alike && link.facts.needs_cases() && has_same_numbers
    };
    let (again, others) = run.split_at(run.iter().take_while(|link| is_same_again(link)).count());
    if !again.is_empty() {
        let links: Vec<_> = again.iter().map(|link| (&link.pair, link.change)).collect();
        arguments.push(vec![pages::same_again(Phrases::in_full(ray_map, &candidates), &links)]);
        again.iter().for_each(|link| candidates[link.change.0] = link.change.1);
    }
    for RunLink { pair, change, .. } in others {
        let phrases = Phrases::in_full(ray_map, &candidates);
        arguments.push(pages::parts_further_on(phrases, pair, *change));
        candidates[change.0] = change.1;
    }
    pages::packed(arguments)
}

/// A change further along the line, and the facts that it needs.
struct RunLink {
    pair: Pair,
    change: Narrowing,
    facts: Facts,
    /// The words for the first pair fit this one too, so it needs no reason of its own.
    is_alike: bool,
}

/// The changes that follow in a few words along the line, on both sides of the pair.
fn run_from(
    ray_map: &RayMap,
    pair: &Pair,
    first: &[Narrowing],
    before: &[NumberSet],
) -> Vec<RunLink> {
    let shown = Facts::behind(pair, before, first);
    let shown_repeats = repeats(pair, before, first);
    let mut candidates = before.to_vec();
    first.iter().for_each(|&(cell, left)| candidates[cell] = left);
    let is_changed = |arrow: usize| first.iter().any(|change| change.0 == arrow);
    let mut starts = vec![pair.wide, pair.narrow];
    starts.sort_by_key(|&start| !is_changed(start));
    // Cases argue in one direction, so they are no model for the other side of the pair.
    starts.retain(|&start| pair.is_same_way && (is_changed(start) || !shown.needs_cases()));

    let mut run: Vec<RunLink> = Vec::new();
    for start in starts {
        let goes_back = start == pair.wide;
        let mut last = start;
        while let Some(next) = neighbour(ray_map, last, goes_back) {
            let (wide, narrow) = if goes_back { (next, last) } else { (last, next) };
            let link = Pair::new(ray_map, wide, narrow, &candidates);
            let change = link.changes(&candidates).into_iter().find(|change| change.0 == next);
            let Some(change) = change else { break };
            let facts = Facts::behind(&link, &candidates, &[change]);
            let are_neighbours = pair.extra.is_empty() && link.extra.is_empty();
            let has_same_reason = if facts.needs_cases() {
                let is_shown = repeats(&link, &candidates, &[change]).is_within(shown_repeats);
                are_neighbours && !facts.is_new && is_shown
            } else {
                !shown.needs_cases() && is_changed(start) && (are_neighbours || !facts.few_cells)
            };
            let is_alike = has_same_reason && run.iter().all(|earlier| earlier.is_alike);
            if facts.needs_cases() && !is_alike {
                break;
            }
            candidates[next] = change.1;
            run.push(RunLink { pair: link, change, facts, is_alike });
            last = next;
        }
    }
    run
}

/// The text for a run that only hands a lower limit on to the arrows behind. `None` if the run does
/// more, or if the text is too long.
fn shared_lower_limit(
    ray_map: &RayMap,
    pair: &Pair,
    first: &[Narrowing],
    run: &[RunLink],
    before: &[NumberSet],
) -> Option<String> {
    let &[change] = first else { return None };
    let least = change.1.lowest()?;
    let high_enough = NumberSet::between(least.into(), 63);
    let is_handed_on = |RunLink { pair, change, .. }: &RunLink| {
        *change == (pair.wide, before[pair.wide] & high_enough)
    };
    if run.is_empty() || !run.iter().all(is_handed_on) {
        return None;
    }
    let behind: Vec<usize> = run.iter().map(|link| link.change.0).collect();
    let write = |detail| {
        let phrases = Phrases { ray_map, before, detail };
        let reason = counts_compared::lower_limit(phrases, pair, change, least)?;
        Some(match behind.len() {
            1 => format!("{reason} So is {}, which sees more.", phrases.names(&behind)),
            _ => format!("{reason} So are {}, which see more.", phrases.names(&behind)),
        })
    };
    Detail::NAMING_CELLS.into_iter().filter_map(write).find(|text| is_short_enough(text))
}

/// The candidates of the narrow arrow for which `changes` need a repeat.
fn repeats(pair: &Pair, before: &[NumberSet], changes: &[Narrowing]) -> NumberSet {
    let repeating = cases(pair, before, changes).filter(|case| case.facts.repeats);
    repeating.map(|case| case.number).collect()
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

/// " In the same way, B6 and B7 are 1 or 2. Likewise, B9 cannot be higher than B7, so B9 is 1 or 2."
fn likewise(phrases: Phrases, run: &[RunLink]) -> String {
    let (alike, others) = run.split_at(run.partition_point(|link| link.is_alike));
    let clause = |links: &[RunLink]| {
        let cells = all_of(links.iter().map(|link| phrases.name(link.change.0)));
        let verb = if links.len() == 1 { "is" } else { "are" };
        format!("{cells} {verb} {}", one_of(links[0].change.1))
    };
    let clauses: Vec<String> =
        alike.chunk_by(|a, b| a.change.1 == b.change.1).map(clause).collect();
    let mut text = match &clauses[..] {
        [] => String::new(),
        [only] => format!(" In the same way, {only}."),
        [earlier @ .., last] => format!(" In the same way, {}, and {last}.", earlier.join(", ")),
    };
    for RunLink { pair, change, facts, .. } in others {
        let comparison = counts_compared::comparison(phrases, pair, *facts, change.0);
        text += &format!(" Likewise, {comparison}, so {}.", phrases.is_left(*change));
    }
    text
}
