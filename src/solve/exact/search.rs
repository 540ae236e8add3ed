//! Depth-first search, with every arrow narrowed after each guess.

use super::Ending;
use crate::puzzle::{Grid, Number, NumberSet};
use crate::solve::candidates::{self, Agenda, Contradiction, Findings, Narrowing, Network};
use crate::solve::{GiveUp, arrow};

pub(super) struct Search<'a> {
    network: &'a Network,
    limit: usize,
    give_up: GiveUp<'a>,
    agenda: Agenda,
    narrowings: Vec<Narrowing>,
    /// How often each cell has been part of a dead end. Guessing there first fails soonest.
    trouble: Vec<u32>,
    pub found: Vec<Grid<Number>>,
}

impl<'a> Search<'a> {
    pub fn new(network: &'a Network, limit: usize, give_up: GiveUp<'a>) -> Self {
        let mut trouble = vec![1; network.rays.len()];
        network.rays.iter().flat_map(|ray| ray.cells()).for_each(|cell| trouble[cell] += 1);
        Self {
            network,
            limit,
            give_up,
            agenda: Agenda::empty(network),
            narrowings: Vec::new(),
            trouble,
            found: Vec::new(),
        }
    }

    pub fn propagate_all(&mut self, candidates: &mut [NumberSet]) -> Result<(), Contradiction> {
        if candidates.iter().any(|numbers| numbers.is_empty()) {
            return Err(Contradiction);
        }
        self.agenda = Agenda::everything(self.network);
        self.propagate(candidates)
    }

    fn propagate(&mut self, candidates: &mut [NumberSet]) -> Result<(), Contradiction> {
        let mut next = 0;
        while let Some(arrow) = self.agenda.take_from(next) {
            let ray = self.network.rays[arrow];
            let changed = |cell| self.agenda.note_change(self.network, cell);
            let is_finished =
                arrow::narrow(arrow, ray, &mut Findings::new(candidates, &mut self.narrowings));
            if let Err(contradiction) = candidates::apply(&self.narrowings, candidates, changed) {
                for cell in ray.cells().chain([arrow]) {
                    self.trouble[cell] = self.trouble[cell].saturating_add(2);
                }
                self.agenda.clear();
                return Err(contradiction);
            }
            if is_finished {
                self.agenda.remove(arrow);
            }
            next = arrow + 1;
        }
        Ok(())
    }

    /// `None` when it meets more than `patience` dead ends without a solution in between.
    pub fn run(&mut self, start: &[NumberSet], patience: usize) -> Option<Ending> {
        let mut current = start.to_vec();
        // The branches not yet taken, end to end, and the cell that each has changed.
        let (mut branches, mut guessed) = (Vec::new(), Vec::new());
        let mut dead_ends = 0;
        loop {
            if self.found.len() >= self.limit {
                return Some(Ending::ReachedLimit);
            } else if (self.give_up)() {
                return Some(Ending::GaveUp);
            } else if dead_ends > patience {
                return None;
            }
            if self.propagate(&mut current).is_err() {
                dead_ends += 1;
            } else if let Some((cell, number)) = self.best_guess(&current) {
                let others = current[cell].without(number);
                current[cell] = others;
                branches.extend_from_slice(&current);
                guessed.push(cell);
                current[cell] = NumberSet::only(number);
                self.agenda.note_change(self.network, cell);
                continue;
            } else {
                self.found.extend(candidates::settled(self.network.size, &current));
                dead_ends = 0;
            }
            let Some(cell) = guessed.pop() else { return Some(Ending::Exhausted) };
            let rest = branches.len() - current.len();
            current.copy_from_slice(&branches[rest..]);
            branches.truncate(rest);
            self.agenda.note_change(self.network, cell);
        }
    }

    fn best_guess(&self, candidates: &[NumberSet]) -> Option<(usize, Number)> {
        let open = (0..candidates.len()).filter(|&cell| !candidates[cell].is_single());
        let cell = open.max_by_key(|&cell| {
            u64::from(self.trouble[cell]) * 64 / candidates[cell].len() as u64
        })?;
        Some((cell, candidates[cell].lowest()?))
    }
}
