//! Reasoning that records each conclusion in a list, the *trail*. The trail is then cut down to the
//! part that one result depends on.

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
    /// Candidates that this link does not remove although its rule could, because no later link
    /// needs that.
    pub kept_numbers: NumberSet,
}

impl Link {
    pub fn new(rule: Rule, cell: usize) -> Self {
        Self { rule, cell, kept_numbers: NumberSet::EMPTY }
    }

    /// Weaker forms of this link, simplest first. They use only counting, or give only the lower or
    /// the upper limit of an arrow. `left` is what the full link leaves in its cell.
    pub fn weaker_forms(self, left: NumberSet) -> Vec<Self> {
        let (Rule::Arrow(arrow) | Rule::Count(arrow)) = self.rule else { return Vec::new() };
        let mut kept_numbers = vec![NumberSet::EMPTY];
        if let (true, Some(low), Some(high)) = (arrow == self.cell, left.lowest(), left.highest()) {
            kept_numbers.splice(
                0..0,
                [NumberSet::between(low.into(), 63), NumberSet::between(0, high.into())],
            );
        }
        let with_rule = |rule| {
            kept_numbers.iter().map(move |&kept_numbers| Self { rule, kept_numbers, ..self })
        };
        with_rule(Rule::Count(arrow)).chain(with_rule(self.rule)).collect()
    }

    /// Whether a hint describes the two links in one step. It does if they have the same rule, and
    /// neither is about the cell of one of that rule's arrows.
    pub fn shares_step_with(self, next: Self) -> bool {
        self.rule == next.rule
            && self.rule.arrows().all(|arrow| arrow != self.cell && arrow != next.cell)
    }
}

/// A deduction that can be repeated on other candidates, to see whether it still works.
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
        self.rule.scope(&reasoner.ray_map).for_each(|cell| needed[cell] = true);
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
                // If the rule leaves one number, no weaker statement can be made, so nothing is
                // kept.
                candidates[cell] &=
                    if allowed.is_single() { allowed } else { allowed | self.kept_numbers };
            }
        }
        Ok(())
    }
}

impl Reasoner {
    /// Repeats the items in order. The error is the index of the one that met a contradiction.
    pub(super) fn replay_all<R: Replayable>(
        &mut self,
        trail: &[R],
        candidates: &mut [NumberSet],
    ) -> Result<(), usize> {
        trail.iter().position(|item| item.replay(self, candidates).is_err()).map_or(Ok(()), Err)
    }

    /// One *wave*: draws every conclusion that follows in one step from the present candidates, and
    /// adds it to `trail`. Working in waves finds the shortest reasons first.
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
                agenda.note_change(&self.ray_map, link.cell);
            }
        }
        Ok(())
    }

    /// The last item, and the earlier ones that change a cell that it depends on, directly or not.
    pub(super) fn last_with_dependencies<R: Replayable>(&self, trail: &[R]) -> Vec<R> {
        let mut needed = vec![false; self.ray_map.rays.len()];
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

    /// The same items, with each as close as it can be before the one that uses it. Waves put
    /// unrelated items next to each other, and a reader would have to jump between them.
    pub(super) fn in_reading_order<R: Replayable>(&self, trail: &[R]) -> Vec<R> {
        let (mut is_placed, mut ordered) = (vec![false; trail.len()], Vec::new());
        let mut waiting: Vec<usize> = (0..trail.len()).collect();
        while let Some(&index) = waiting.last() {
            let mut is_read = vec![false; self.ray_map.rays.len()];
            trail[index].mark_scope(self, &mut is_read);
            match (0..index)
                .find(|&earlier| !is_placed[earlier] && is_read[trail[earlier].target()])
            {
                Some(needed) => waiting.push(needed),
                None => {
                    waiting.pop();
                    if !std::mem::replace(&mut is_placed[index], true) {
                        ordered.push(trail[index].clone());
                    }
                }
            }
        }
        ordered
    }

    /// Replaces each link with its simplest form for which the trail still `reaches_goal`.
    /// `link_in` returns an item's link, if the item is a link.
    pub(super) fn simplify<R: Replayable>(
        &mut self,
        start: &[NumberSet],
        trail: &mut [R],
        link_in: fn(&mut R) -> Option<&mut Link>,
        reaches_goal: impl Fn(&[NumberSet], Result<(), usize>) -> bool,
    ) {
        let mut before = start.to_vec();
        for index in 0..trail.len() {
            let mut after = before.clone();
            trail[index].replay(self, &mut after).ok();
            let original = link_in(&mut trail[index]).copied();
            let forms =
                original.map(|link| link.weaker_forms(after[link.cell])).unwrap_or_default();
            // The original link is tried last, and is known to reach the goal.
            for form in forms.into_iter().chain(original) {
                link_in(&mut trail[index]).into_iter().for_each(|link| *link = form);
                after.copy_from_slice(&before);
                let ending = self.replay_all(&trail[index..], &mut after);
                if reaches_goal(&after, ending) {
                    break;
                }
            }
            trail[index].replay(self, &mut before).ok();
        }
    }

    /// Drops every item that the trail does not need to reach its goal. The latest items are tried
    /// first, so that short reasons are kept rather than long ones. `reaches_goal` gets the
    /// candidates after a replay, and the result of that replay.
    pub(super) fn prune<R: Replayable>(
        &mut self,
        start: &[NumberSet],
        trail: &[R],
        reaches_goal: impl Fn(&[NumberSet], Result<(), usize>) -> bool,
    ) -> Vec<R> {
        let mut trail = self.last_with_dependencies(trail);
        // Save the candidates before each item, so that a replay can start at that item.
        let (mut states, mut state) =
            (Vec::with_capacity(trail.len() * start.len()), start.to_vec());
        for item in &trail {
            states.extend_from_slice(&state);
            item.replay(self, &mut state).ok();
        }
        for (index, before) in states.chunks(start.len()).enumerate().rev() {
            state.copy_from_slice(before);
            let ending = self.replay_all(&trail[index + 1..], &mut state);
            if reaches_goal(&state, ending) {
                trail.truncate(ending.map_or_else(|last| index + last + 2, |()| usize::MAX));
                trail.remove(index);
            }
        }
        trail
    }
}
