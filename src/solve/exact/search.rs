//! Depth-first search. After each guess, the arrows remove all the candidates that they can.

use super::Ending;
use crate::puzzle::{Grid, Number, NumberSet};
use crate::solve::candidates::{self, Agenda, Contradiction, Findings, Narrowing, RayMap};
use crate::solve::{ARROWS_BETWEEN_ASKING, GiveUp, arrow};

pub(super) struct Search<'a> {
    ray_map: &'a RayMap,
    limit: usize,
    give_up: GiveUp<'a>,
    /// Then the candidates may not have been narrowed to the end.
    has_given_up: bool,
    agenda: Agenda,
    narrowings: Vec<Narrowing>,
    /// A weight for each cell, which grows whenever the cell is part of a dead end. A wrong guess
    /// in a heavy cell tends to fail soon, so those cells are guessed first.
    weights: Vec<u32>,
    pub found: Vec<Grid<Number>>,
}

impl<'a> Search<'a> {
    pub fn new(ray_map: &'a RayMap, limit: usize, give_up: GiveUp<'a>) -> Self {
        let mut weights = vec![1; ray_map.rays.len()];
        ray_map.rays.iter().flat_map(|ray| ray.cells()).for_each(|cell| weights[cell] += 1);
        Self {
            ray_map,
            limit,
            give_up,
            has_given_up: false,
            agenda: Agenda::empty(ray_map),
            narrowings: Vec::new(),
            weights,
            found: Vec::new(),
        }
    }

    pub fn propagate_all(&mut self, candidates: &mut [NumberSet]) -> Result<(), Contradiction> {
        if candidates.iter().any(|numbers| numbers.is_empty()) {
            return Err(Contradiction);
        }
        self.agenda = Agenda::everything(self.ray_map);
        self.propagate(candidates)
    }

    fn propagate(&mut self, candidates: &mut [NumberSet]) -> Result<(), Contradiction> {
        let (mut next, mut arrows) = (0, 0);
        while let Some(arrow) = self.agenda.take_from(next) {
            arrows += 1;
            if arrows % ARROWS_BETWEEN_ASKING == 0 && (self.give_up)() {
                self.has_given_up = true;
                break;
            }
            let ray = self.ray_map.rays[arrow];
            let changed = |cell| self.agenda.note_change(self.ray_map, cell);
            let is_finished =
                arrow::narrow(arrow, ray, &mut Findings::new(candidates, &mut self.narrowings));
            if let Err(contradiction) = candidates::apply(&self.narrowings, candidates, changed) {
                for cell in ray.cells().chain([arrow]) {
                    self.weights[cell] = self.weights[cell].saturating_add(2);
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

    /// Searches from `start`. `None` if it meets more than `patience` dead ends with no solution in
    /// between.
    pub fn run(&mut self, start: &[NumberSet], patience: usize) -> Option<Ending> {
        let mut current = start.to_vec();
        // Two stacks of the branches still to try: the candidates of each, one after another, and
        // the cell that was guessed there.
        let (mut branches, mut guessed) = (Vec::new(), Vec::new());
        let mut dead_ends = 0;
        loop {
            if self.found.len() >= self.limit {
                return Some(Ending::ReachedLimit);
            } else if self.has_given_up || (self.give_up)() {
                return Some(Ending::GaveUp);
            } else if dead_ends > patience {
                return None;
            }
            if self.propagate(&mut current).is_err() {
                dead_ends += 1;
            } else if self.has_given_up {
                return Some(Ending::GaveUp);
            } else if let Some((cell, number)) = self.best_guess(&current) {
                let others = current[cell].without(number);
                current[cell] = others;
                branches.extend_from_slice(&current);
                guessed.push(cell);
                current[cell] = NumberSet::only(number);
                self.agenda.note_change(self.ray_map, cell);
                continue;
            } else {
                self.found.extend(candidates::settled(self.ray_map.size, &current));
                dead_ends = 0;
            }
            let Some(cell) = guessed.pop() else { return Some(Ending::Exhausted) };
            let rest = branches.len() - current.len();
            current.copy_from_slice(&branches[rest..]);
            branches.truncate(rest);
            self.agenda.note_change(self.ray_map, cell);
        }
    }

    fn best_guess(&self, candidates: &[NumberSet]) -> Option<(usize, Number)> {
        let open = (0..candidates.len()).filter(|&cell| !candidates[cell].is_single());
        let cell = open.max_by_key(|&cell| {
            u64::from(self.weights[cell]) * 64 / candidates[cell].len() as u64
        })?;
        Some((cell, candidates[cell].lowest()?))
    }
}
