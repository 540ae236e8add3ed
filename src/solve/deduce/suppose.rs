//! Suppositions: we put a number in a cell and draw conclusions. If they end in a contradiction,
//! the cell cannot hold that number.

use super::reasoner::Reasoner;
use super::rule::Rule;
use super::technique::Grade;
use super::trail::{Link, Replayable};
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::Contradiction;

/// A supposition is short if it has at most this many links, including the contradiction. A person
/// can follow about that many without writing anything down.
pub(super) const MAX_SHORT_LINKS: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Supposition {
    pub cell: usize,
    pub number: Number,
    /// The conclusions, in order. The last one is the contradiction.
    pub chain: Vec<Link>,
}

impl Supposition {
    /// How many links a hint shows. Links that are described together count as one.
    pub fn links(&self) -> usize {
        self.chain.chunk_by(|link, next| link.shares_step_with(*next)).count()
    }
}

/// One step of a route: a rule applied, or a supposition refuted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Deduction {
    Link(Link),
    Supposition(Supposition),
}

impl Deduction {
    /// For a shape or a supposition, the cell and the number that it rules out there.
    pub fn ruled_out(&self) -> Option<(usize, Number)> {
        match *self {
            Self::Link(Link { rule: Rule::Shape(shape), .. }) => Some((shape.cell(), shape.number)),
            Self::Link(_) => None,
            Self::Supposition(Supposition { cell, number, .. }) => Some((cell, number)),
        }
    }

    pub fn links(&self) -> usize {
        if let Self::Supposition(supposition) = self { supposition.links() } else { 1 }
    }

    pub fn link(&mut self) -> Option<&mut Link> {
        if let Self::Link(link) = self { Some(link) } else { None }
    }
}

impl Replayable for Deduction {
    fn target(&self) -> usize {
        match self {
            Self::Link(link) => link.cell,
            Self::Supposition(supposition) => supposition.cell,
        }
    }

    fn mark_scope(&self, reasoner: &Reasoner, needed: &mut [bool]) {
        match self {
            Self::Link(link) => link.mark_scope(reasoner, needed),
            Self::Supposition(supposition) => {
                supposition.chain.iter().for_each(|link| link.mark_scope(reasoner, needed));
            }
        }
    }

    fn replay(
        &self,
        reasoner: &mut Reasoner,
        candidates: &mut [NumberSet],
    ) -> Result<(), Contradiction> {
        match self {
            Self::Link(link) => return link.replay(reasoner, candidates),
            Self::Supposition(Supposition { cell, number, chain }) => {
                let mut supposed = candidates.to_vec();
                supposed[*cell] = NumberSet::only(*number);
                if reasoner.replay_all(chain, &mut supposed).is_err() {
                    candidates[*cell] = candidates[*cell].without(*number);
                }
            }
        }
        Ok(())
    }
}

fn supposing(candidates: &[NumberSet], cell: usize, number: Number) -> Vec<NumberSet> {
    let mut supposed = candidates.to_vec();
    supposed[cell] = NumberSet::only(number);
    supposed
}

impl Reasoner {
    /// Whether the supposition leads to a contradiction, however far away.
    pub(super) fn is_refutable(
        &mut self,
        candidates: &[NumberSet],
        cell: usize,
        number: Number,
    ) -> bool {
        self.propagate(
            &mut supposing(candidates, cell, number),
            self.agenda_after(cell),
            Grade::Medium,
        )
        .is_err()
    }

    /// Draws conclusions from a supposition for at most `waves` waves. If they reach a
    /// contradiction, returns all of them and the number of waves that it took.
    pub(super) fn trail_to_contradiction(
        &mut self,
        candidates: &[NumberSet],
        (cell, number): (usize, Number),
        waves: usize,
    ) -> Option<(Vec<Link>, usize)> {
        let (mut supposed, mut agenda) =
            (supposing(candidates, cell, number), self.agenda_after(cell));
        let mut trail = Vec::new();
        for depth in (1..).take(waves) {
            let length = trail.len();
            if self.wave(&mut supposed, &mut agenda, Grade::Medium, &mut trail).is_err() {
                return Some((trail, depth));
            } else if trail.len() == length {
                break;
            }
        }
        None
    }

    pub(super) fn supposition(
        &mut self,
        candidates: &[NumberSet],
        (cell, number): (usize, Number),
        trail: &[Link],
    ) -> Supposition {
        let chain =
            self.prune(&supposing(candidates, cell, number), trail, |_, ending| ending.is_err());
        Supposition { cell, number, chain }
    }

    /// The simplest form of a supposition on `candidates`, which may be fewer than when it was
    /// found. The result may be a single link that needs no supposition.
    pub(super) fn simplest_form(
        &mut self,
        candidates: &[NumberSet],
        found: &Supposition,
    ) -> Deduction {
        let Supposition { cell, number, .. } = *found;
        let supposed = supposing(candidates, cell, number);
        let end = self
            .replay_all(&found.chain, &mut supposed.clone())
            .err()
            .unwrap_or(found.chain.len() - 1);
        let pruned = self.supposition(candidates, (cell, number), &found.chain[..=end]);
        if let [only] = pruned.chain[..] {
            let (direct, mut after) = (Link::new(only.rule, cell), candidates.to_vec());
            if direct.replay(self, &mut after).is_ok() && !after[cell].contains(number) {
                return Deduction::Link(direct);
            }
        }
        let mut plain = pruned.clone();
        self.simplify(&supposed, &mut plain.chain, |link| Some(link), |_, ending| ending.is_err());
        Deduction::Supposition(if plain.links() == pruned.links() { plain } else { pruned })
    }

    pub(super) fn short_refutation(
        &mut self,
        candidates: &[NumberSet],
        cell: usize,
        number: Number,
    ) -> Option<Supposition> {
        let (trail, _) =
            self.trail_to_contradiction(candidates, (cell, number), MAX_SHORT_LINKS)?;
        Some(self.supposition(candidates, (cell, number), &trail))
            .filter(|found| found.links() <= MAX_SHORT_LINKS)
    }
}
