//! Reasoning that keeps track of why, and cutting it down to what a conclusion depends on.

use super::reasoner::Reasoner;
use super::rule::Rule;
use super::technique::Grade;
use crate::puzzle::NumberSet;
use crate::solve::candidates::{Agenda, Contradiction};

/// One rule's conclusion about one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Link {
    pub rule: Rule,
    pub cell: usize,
    /// Numbers that it leaves alone even if it could remove them, because nothing needs that.
    pub spared: NumberSet,
}

impl Link {
    pub fn new(rule: Rule, cell: usize) -> Self {
        Self { rule, cell, spared: NumberSet::EMPTY }
    }

    /// Ways to say less, plainest first: mere counting, or only one of an arrow's two bounds.
    pub fn plainer(self, left: NumberSet) -> Vec<Self> {
        let (Rule::Arrow(arrow) | Rule::Count(arrow)) = self.rule else { return Vec::new() };
        let mut spared = vec![NumberSet::EMPTY];
        if let (true, Some(low), Some(high)) = (arrow == self.cell, left.lowest(), left.highest()) {
            spared.splice(
                0..0,
                [NumberSet::between(low.into(), 63), NumberSet::between(0, high.into())],
            );
        }
        let with_rule = |rule| spared.iter().map(move |&spared| Self { rule, spared, ..self });
        with_rule(Rule::Count(arrow)).chain(with_rule(self.rule)).collect()
    }

    /// Whether the two are told as one: the same rule, about cells other than its arrows.
    pub fn goes_with(self, next: Self) -> bool {
        self.rule == next.rule
            && self.rule.arrows().all(|arrow| arrow != self.cell && arrow != next.cell)
    }
}

/// Something that can be done again on other candidates, to see whether it still works.
pub(super) trait Replayable: Clone {
    fn target(&self) -> usize;

    /// Marks the cells whose candidates it reads.
    fn mark_scope(&self, reasoner: &Reasoner, needed: &mut [bool]);

    fn replay(
        &self,
        reasoner: &mut Reasoner,
        candidates: &mut [NumberSet],
    ) -> Result<(), Contradiction>;
}

impl Replayable for Link {
    fn target(&self) -> usize {
        self.cell
    }

    fn mark_scope(&self, reasoner: &Reasoner, needed: &mut [bool]) {
        self.rule.scope(&reasoner.network).for_each(|cell| needed[cell] = true);
    }

    fn replay(
        &self,
        reasoner: &mut Reasoner,
        candidates: &mut [NumberSet],
    ) -> Result<(), Contradiction> {
        reasoner.conclude(self.rule, candidates);
        for &(cell, allowed) in &reasoner.narrowings {
            if !candidates[cell].meets(allowed) {
                return Err(Contradiction);
            } else if cell == self.cell {
                // A ray that gives one exact count cannot be told as giving less.
                candidates[cell] &=
                    if allowed.is_single() { allowed } else { allowed | self.spared };
            }
        }
        Ok(())
    }
}

impl Reasoner {
    /// The error says which of them met a contradiction.
    pub(super) fn replay_all<R: Replayable>(
        &mut self,
        trail: &[R],
        candidates: &mut [NumberSet],
    ) -> Result<(), usize> {
        trail.iter().position(|item| item.replay(self, candidates).is_err()).map_or(Ok(()), Err)
    }

    /// Draws every conclusion that is one step from the candidates as they now stand, and adds it
    /// to `trail`. Going wave by wave finds the shallowest reasons first.
    pub(super) fn wave(
        &mut self,
        candidates: &mut [NumberSet],
        agenda: &mut Agenda,
        grade: Grade,
        trail: &mut Vec<Link>,
    ) -> Result<(), Contradiction> {
        let mut links = Vec::with_capacity(32);
        while let Some(arrow) = agenda.take_from(0) {
            for index in 0.. {
                let Some(rule) = self.rule(arrow, index, grade) else { break };
                self.conclude(rule, candidates);
                for &(cell, allowed) in &self.narrowings {
                    if !candidates[cell].meets(allowed) {
                        trail.push(Link::new(rule, cell));
                        return Err(Contradiction);
                    }
                    links.push(Link::new(rule, cell));
                }
            }
        }
        for link in links {
            let before = candidates[link.cell];
            trail.push(link);
            link.replay(self, candidates)?;
            if candidates[link.cell] != before {
                agenda.note_change(&self.network, link.cell);
            }
        }
        Ok(())
    }

    /// The items that the last one can depend on at all.
    pub(super) fn slice<R: Replayable>(&self, trail: &[R]) -> Vec<R> {
        let mut needed = vec![false; self.network.rays.len()];
        let mut kept = Vec::new();
        for item in trail.iter().rev() {
            if kept.is_empty() || needed[item.target()] {
                needed[item.target()] = true;
                item.mark_scope(self, &mut needed);
                kept.push(item.clone());
            }
        }
        kept.reverse();
        kept
    }

    /// Puts a plainer link in the place of each one, wherever the trail still `arrives`. `link_in`
    /// gives the link that an item is, if it is one.
    pub(super) fn simplify<R: Replayable>(
        &mut self,
        start: &[NumberSet],
        trail: &mut [R],
        link_in: fn(&mut R) -> Option<&mut Link>,
        arrives: impl Fn(&[NumberSet], Result<(), usize>) -> bool,
    ) {
        let mut before = start.to_vec();
        for index in 0..trail.len() {
            let mut after = before.clone();
            trail[index].replay(self, &mut after).ok();
            let original = link_in(&mut trail[index]).copied();
            let plainer = original.map(|link| link.plainer(after[link.cell])).unwrap_or_default();
            // The original comes last, and is known to arrive.
            for plainer in plainer.into_iter().chain(original) {
                link_in(&mut trail[index]).into_iter().for_each(|link| *link = plainer);
                after.copy_from_slice(&before);
                let ending = self.replay_all(&trail[index..], &mut after);
                if arrives(&after, ending) {
                    break;
                }
            }
            trail[index].replay(self, &mut before).ok();
        }
    }

    /// Drops each item without which the trail still `arrives`, latest first, so that shallow
    /// reasons are kept in favour of deep ones. `arrives` is given how a replay ended.
    pub(super) fn prune<R: Replayable>(
        &mut self,
        start: &[NumberSet],
        trail: &[R],
        arrives: impl Fn(&[NumberSet], Result<(), usize>) -> bool,
    ) -> Vec<R> {
        let mut trail = self.slice(trail);
        // The candidates before each item, so that a replay need only start there.
        let (mut states, mut state) =
            (Vec::with_capacity(trail.len() * start.len()), start.to_vec());
        for item in &trail {
            states.extend_from_slice(&state);
            item.replay(self, &mut state).ok();
        }
        for (index, before) in states.chunks(start.len()).enumerate().rev() {
            state.copy_from_slice(before);
            let ending = self.replay_all(&trail[index + 1..], &mut state);
            if arrives(&state, ending) {
                trail.truncate(ending.map_or_else(|last| index + last + 2, |()| usize::MAX));
                trail.remove(index);
            }
        }
        trail
    }
}
