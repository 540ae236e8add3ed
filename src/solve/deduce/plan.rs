//! The steps that hints give on the way to one number.

use super::easiest::{easiest, easiest_link};
use super::inference::{Aim, Inference, simplest, unrevised};
use super::reasoner::Reasoner;
use super::route::{Route, SolvingState};
use super::rule::Rule;
use super::suppose::{Deduction, MAX_SHORT_LINKS, Supposition};
use super::technique::Technique;
use super::trail::{Link, Replayable};
use super::wording::{SolvingStep, describe_fully, describe_relay};
use crate::puzzle::NumberSet;
use crate::solve::GiveUp;
use crate::solve::candidates::{Candidates, RayMap};

/// How many rounds of suppositions a hint looks ahead for a number. Any further would be slow.
pub(super) const HINT_ROUNDS: usize = 4;

#[derive(Clone, Debug)]
pub(super) struct Plan {
    /// Never empty. The last one settles the route's cell, unless the search for the route ran out
    /// of rounds.
    pub steps: Vec<PlannedStep>,
    /// The route that leads to the last step.
    pub route: Route,
}

#[derive(Clone, Debug)]
pub(super) struct PlannedStep {
    /// The candidates that the step starts from.
    pub before: Candidates,
    pub step: SolvingStep,
}

impl Plan {
    /// The plan for the easiest next number. Afterwards, `state` is at the end of the plan. `None`
    /// if no technique helps, or if the caller gives up.
    pub fn find(
        reasoner: &mut Reasoner,
        state: &mut SolvingState,
        rounds: usize,
        give_up: GiveUp,
    ) -> Option<Self> {
        let (mut steps, mut last_route) = (Vec::new(), None);
        while let Some(route) = reasoner.route(state, rounds, give_up) {
            let planned = steps.len();
            let has_arrived = follow(reasoner, &route, state, &mut steps);
            last_route = Some(route);
            // A step may remove more than its route expects, so that a later argument no longer
            // applies. Another route then continues from there.
            if has_arrived || steps.len() == planned {
                break;
            }
        }
        last_route.filter(|_| !steps.is_empty()).map(|route| Self { steps, route })
    }

    /// The plan by a route that was found in another position. `None` if that route does not settle
    /// its cell from here.
    pub fn along(reasoner: &mut Reasoner, route: &Route, state: &mut SolvingState) -> Option<Self> {
        if state.candidates[route.cell].is_single() {
            return None;
        }
        state.apply_visible_counts(&reasoner.ray_map);
        let mut steps = Vec::new();
        follow(reasoner, route, state, &mut steps);
        (state.is_filled[route.cell] && !steps.is_empty())
            .then(|| Self { steps, route: route.clone() })
    }
}

/// Adds the steps of a route to `steps`, and applies them. Returns whether they reach its end.
fn follow(
    reasoner: &mut Reasoner,
    route: &Route,
    state: &mut SolvingState,
    steps: &mut Vec<PlannedStep>,
) -> bool {
    let mut steps = StepWriter { steps, last: Vec::new() };
    if route.deductions.is_empty() {
        steps.take(&reasoner.ray_map, Inference::short_ray(route.cell, &state.candidates), state);
        return true;
    }
    let mut end = state.candidates.clone();
    reasoner.replay_all(&route.deductions, &mut end).ok();
    let has_arrived = |candidates: &[NumberSet]| candidates[route.cell].is_within(end[route.cell]);

    let deductions = reasoner.in_reading_order(&route.deductions);
    for (index, deduction) in deductions.iter().enumerate() {
        // Earlier steps remove all that they can, which may make this deduction needless.
        let is_enough = |reasoner: &mut Reasoner, mut candidates: Candidates| {
            reasoner.replay_all(&deductions[index + 1..], &mut candidates).ok();
            has_arrived(&candidates)
        };
        while !is_enough(reasoner, state.candidates.clone()) {
            let Some(inference) = infer(reasoner, deduction, &state.candidates, &is_enough) else {
                return false;
            };
            let ray_map = &reasoner.ray_map;
            let inference = easiest(ray_map, inference, &state.candidates);
            steps.take(ray_map, counting_first(ray_map, inference, state), state);
            if !has_arrived(&state.candidates) {
                state.apply_visible_counts(ray_map);
            }
        }
    }
    true
}

/// An earlier step may have settled a number on the side, which leaves just one note in another
/// cell. If `inference` looks at such a cell, this gives the step that fills it in. Otherwise a hint
/// would speak of notes that the board no longer shows.
fn counting_first(ray_map: &RayMap, inference: Inference, state: &SolvingState) -> Inference {
    if inference.technique <= Technique::Counting {
        return inference;
    }
    let counting = |cell: usize| {
        let left = state.left_by_counting(ray_map, cell);
        if state.candidates[cell].is_single() || !left.is_single() {
            return None;
        }
        let rule = Rule::Count(cell);
        let argument = simplest(ray_map, rule, Aim::Narrow(cell, left), &state.candidates)?;
        Some(Inference::argued(rule, argument, &state.candidates))
    };
    inference.scope(ray_map).into_iter().find_map(counting).unwrap_or(inference)
}

/// Puts inferences into words, and joins those that read well as one step.
struct StepWriter<'a> {
    steps: &'a mut Vec<PlannedStep>,
    /// The inferences of the last step, each with the candidates before it. Empty if that step shows
    /// more than they do.
    last: Vec<(Inference, Candidates)>,
}

impl StepWriter<'_> {
    /// Adds the inference to the steps, and applies its step to `state`.
    fn take(&mut self, ray_map: &RayMap, inference: Inference, state: &mut SolvingState) {
        let before = state.candidates.clone();
        self.last.push((inference.clone(), before.clone()));
        if let Some(planned) = self.steps.last_mut()
            && let Some(relay) = describe_relay(ray_map, &self.last)
        {
            state.apply(ray_map.size, &relay);
            planned.step = relay;
            return;
        }
        let step = describe_fully(ray_map, &inference, &before);
        state.apply(ray_map.size, &step);
        self.steps.push(PlannedStep { before: before.clone(), step });
        let mut inferred = before.clone();
        inference.apply(&mut inferred);
        self.last.clear();
        if inferred == state.candidates {
            self.last.push((inference, before));
        }
    }
}

/// Whether the rest of a route works from these candidates.
type IsEnough<'a> = &'a dyn Fn(&mut Reasoner, Candidates) -> bool;

/// The next inference for a deduction. `None` if the deduction removes nothing here.
fn infer(
    reasoner: &mut Reasoner,
    deduction: &Deduction,
    candidates: &[NumberSet],
    is_enough: IsEnough,
) -> Option<Inference> {
    let cell = deduction.target();
    let mut after = candidates.to_vec();
    deduction.replay(reasoner, &mut after).ok();
    if after[cell] == candidates[cell] {
        return None;
    }
    let simplest_form = match deduction {
        Deduction::Supposition(supposition) => reasoner.simplest_form(candidates, supposition),
        Deduction::Link(_) => deduction.clone(),
    };
    match simplest_form {
        Deduction::Link(link) => infer_link(reasoner, link, after[cell], candidates, is_enough),
        Deduction::Supposition(supposition) => infer_supposition(reasoner, supposition, candidates),
    }
}

/// The link's easiest inference that is enough. If it takes several, the first of them.
fn infer_link(
    reasoner: &mut Reasoner,
    link: Link,
    left: NumberSet,
    candidates: &[NumberSet],
    is_enough: IsEnough,
) -> Option<Inference> {
    let mut inferences: Vec<Inference> =
        Inference::all_of(link.rule, &reasoner.ray_map, candidates).collect();
    let strikes = |inference: &Inference| -> usize {
        inference.changes.iter().map(|&(cell, left)| (candidates[cell] - left).len()).sum()
    };
    // An argument that strikes more than is needed takes more words.
    inferences.sort_by_key(|inference| (inference.technique, strikes(inference)));
    let enough = inferences.into_iter().find(|inference| {
        let mut after = candidates.to_vec();
        inference.apply(&mut after);
        is_enough(reasoner, after)
    });
    enough.or_else(|| {
        let aim = Aim::Narrow(link.cell, left);
        let argument = simplest(&reasoner.ray_map, link.rule, aim, candidates)?;
        Some(Inference::argued(link.rule, argument, candidates))
    })
}

/// The inference of a supposition, with the easiest reason for each link.
pub(super) fn infer_supposition(
    reasoner: &mut Reasoner,
    mut supposition: Supposition,
    candidates: &[NumberSet],
) -> Option<Inference> {
    if supposition.links() > MAX_SHORT_LINKS {
        let short = reasoner.short_refutation(candidates, supposition.cell, supposition.number);
        supposition = short.unwrap_or(supposition);
    }
    // An easier link may remove more, so that a later link no longer applies.
    Inference::supposed(reasoner, &supposition, candidates, candidates, &easiest_link)
        .or_else(|| Inference::supposed(reasoner, &supposition, candidates, candidates, &unrevised))
}
