//! The steps of a solve before they are put into words, and the choice of an argument for each link
//! of a route.

use super::argument::{Argument, Reason};
use super::reasoner::Reasoner;
use super::rule::Rule;
use super::suppose::{MAX_SHORT_LINKS, Supposition};
use super::technique::Technique;
use super::trail::{Link, Replayable};
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::{Narrowing, RayMap};

/// One use of one technique.
#[derive(Clone, Debug)]
pub(super) struct Inference {
    pub technique: Technique,
    /// The cells that lose candidates, each with those that remain. A contradiction has one cell,
    /// in which none remain.
    pub changes: Vec<Narrowing>,
    pub basis: Basis,
}

#[derive(Clone, Debug)]
pub(super) enum Basis {
    ShortRay,
    Argument(Rule, Argument),
    /// With this number in the changed cell, the links end in a contradiction.
    Supposition {
        number: Number,
        links: Vec<Inference>,
    },
}

/// What the arguments for a link must show.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// That this cell has no candidates but these.
    Narrow(usize, NumberSet),
    Contradiction,
}

/// Gets an inference and the candidates before it, and returns the inference to use in its place.
pub(super) type Revise<'a> = &'a dyn Fn(&RayMap, Inference, &[NumberSet]) -> Inference;

/// The [`Revise`] that changes nothing.
pub(super) fn unrevised(_: &RayMap, inference: Inference, _: &[NumberSet]) -> Inference {
    inference
}

impl Inference {
    pub fn short_ray(cell: usize, candidates: &[NumberSet]) -> Self {
        let changes = vec![(cell, candidates[cell])];
        Self { technique: Technique::ShortRay, changes, basis: Basis::ShortRay }
    }

    pub fn argued(rule: Rule, argument: Argument, candidates: &[NumberSet]) -> Self {
        let mut changes = argument.changes(candidates);
        if let Some(&emptied) = changes.iter().find(|change| change.1.is_empty()) {
            changes = vec![emptied];
        }
        Self { technique: argument.technique(), changes, basis: Basis::Argument(rule, argument) }
    }

    /// The inferences of a rule that remove a candidate.
    pub fn all_of(
        rule: Rule,
        ray_map: &RayMap,
        candidates: &[NumberSet],
    ) -> impl Iterator<Item = Self> {
        let arguments = rule.arguments(ray_map, candidates).into_iter();
        let inferences = arguments.map(move |argument| Self::argued(rule, argument, candidates));
        inferences.filter(|inference| !inference.changes.is_empty())
    }

    /// For a comparison of two arrows' numbers, all that follows for `cell`. Any other inference
    /// stays as it is.
    pub fn with_whole_comparison(mut self, cell: usize, candidates: &[NumberSet]) -> Self {
        if let Basis::Argument(_, argument) = &self.basis
            && let Some(pair) = argument.compared_pair()
        {
            self.changes = pair.changes(candidates);
            self.changes.retain(|change| change.0 == cell);
        }
        self
    }

    /// A supposition's links. Other inferences have none.
    pub fn links(&self) -> &[Self] {
        if let Basis::Supposition { links, .. } = &self.basis { links } else { &[] }
    }

    /// The cells whose candidates it reads.
    pub fn scope(&self, ray_map: &RayMap) -> Vec<usize> {
        match &self.basis {
            Basis::ShortRay => Vec::new(),
            Basis::Argument(rule, _) => rule.scope(ray_map).collect(),
            Basis::Supposition { links, .. } => {
                links.iter().flat_map(|link| link.scope(ray_map)).collect()
            }
        }
    }

    pub fn effort(&self) -> usize {
        self.technique.effort() + 2 * self.links().iter().map(Self::effort).sum::<usize>()
    }

    pub fn apply(&self, candidates: &mut [NumberSet]) {
        self.changes.iter().for_each(|&(cell, left)| candidates[cell] = left);
    }

    /// The inference of a supposition that was found on the candidates `found_on`. It is drawn on
    /// `candidates`, which may be fewer. `None` if it does not end in a contradiction there.
    pub fn supposed(
        reasoner: &mut Reasoner,
        supposition: &Supposition,
        found_on: &[NumberSet],
        candidates: &[NumberSet],
        revise: Revise,
    ) -> Option<Self> {
        let Supposition { cell, number, ref chain } = *supposition;
        let mut needed = found_on.to_vec();
        let mut supposed = candidates.to_vec();
        needed[cell] = NumberSet::only(number);
        supposed[cell] = NumberSet::only(number);
        let mut links = Vec::new();
        for &link in chain {
            let aim = match link.replay(reasoner, &mut needed) {
                Ok(()) => Aim::Narrow(link.cell, needed[link.cell]),
                Err(_) => Aim::Contradiction,
            };
            let is_used = |cell| {
                chain.iter().any(|other: &Link| other.rule == link.rule && other.cell == cell)
            };
            links.extend(reach(&reasoner.ray_map, link.rule, aim, &mut supposed, is_used, revise));
        }
        supposed.iter().find(|numbers| numbers.is_empty())?;

        let technique = match supposition.links() {
            ..=MAX_SHORT_LINKS => Technique::ShortSupposition,
            _ => Technique::LongSupposition,
        };
        let changes = vec![(cell, candidates[cell].without(number))];
        Some(Self { technique, changes, basis: Basis::Supposition { number, links } })
    }
}

/// The inferences by which a rule reaches its aim. They are applied to `candidates`. Where they
/// can, they change only the cell aimed at and the cells that are `of_interest`.
pub(super) fn reach(
    ray_map: &RayMap,
    rule: Rule,
    aim: Aim,
    candidates: &mut [NumberSet],
    of_interest: impl Fn(usize) -> bool,
    revise: Revise,
) -> Vec<Inference> {
    let is_reached = |candidates: &[NumberSet]| match aim {
        _ if candidates.iter().any(|numbers| numbers.is_empty()) => true,
        Aim::Narrow(cell, left) => candidates[cell].is_within(left),
        Aim::Contradiction => false,
    };
    let mut inferences = Vec::new();
    while !is_reached(candidates) {
        let Some(mut argument) = simplest(ray_map, rule, aim, candidates) else { break };
        let is_aimed_at = |cell: usize| matches!(aim, Aim::Narrow(target, _) if target == cell);
        let is_emptied = |cell: usize| !candidates[cell].meets(argument.allowed);
        let matters = |&cell: &usize| of_interest(cell) || is_aimed_at(cell) || is_emptied(cell);
        let mattering: Vec<usize> = argument.cells.iter().copied().filter(matters).collect();
        if mattering.iter().any(|&cell| !candidates[cell].is_within(argument.allowed)) {
            argument.cells = mattering;
        }
        let inference = revise(ray_map, Inference::argued(rule, argument, candidates), candidates);
        inference.apply(candidates);
        inferences.push(inference);
    }
    inferences
}

/// The rule's simplest argument that reaches the aim. If there is none, one that gets closer to it.
/// If there is none of those either, one that narrows an arrow's own number, since more may follow
/// from that.
pub(super) fn simplest(
    ray_map: &RayMap,
    rule: Rule,
    aim: Aim,
    candidates: &[NumberSet],
) -> Option<Argument> {
    let rank = |argument: &Argument| {
        let changes = argument.changes(candidates);
        let distance = match aim {
            _ if changes.is_empty() => return None,
            Aim::Contradiction if changes.iter().any(|change| change.1.is_empty()) => 0,
            Aim::Narrow(cell, wanted) => match changes.iter().find(|change| change.0 == cell) {
                Some(&(_, left)) if left.is_within(wanted) => 0,
                Some(&(_, left)) if left - wanted != candidates[cell] - wanted => 1,
                _ if matches!(argument.reason, Reason::Count(..)) => 2,
                _ => 3,
            },
            Aim::Contradiction => 2,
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
