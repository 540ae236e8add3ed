//! Applying the rules until nothing more follows, without keeping track of why.

use super::rule::Rule;
use super::technique::Grade;
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};
use crate::solve::candidates::{
    self, Agenda, Candidates, Contradiction, Findings, Narrowing, RayMap,
};
use crate::solve::{ARROWS_BETWEEN_ASKING, GiveUp};

pub(crate) struct Reasoner {
    pub(super) ray_map: RayMap,
    /// The pair rules of all arrows in one list. Those of an arrow start at `first_pair[arrow]`.
    pairs: Vec<Rule>,
    first_pair: Vec<usize>,
    /// What the last call of `conclude` found.
    pub(super) narrowings: Vec<Narrowing>,
}

impl Reasoner {
    pub fn new(puzzle: &Puzzle) -> Self {
        let ray_map = RayMap::of(puzzle);
        let (mut pairs, mut first_pair) = (Vec::new(), vec![0]);
        for arrow in 0..ray_map.rays.len() {
            pairs.extend(Rule::pairs_of(&ray_map, arrow));
            first_pair.push(pairs.len());
        }
        Self { ray_map, pairs, first_pair, narrowings: Vec::new() }
    }

    /// One of the rules that this grade has for an arrow, or `None` after the last. Index 0 is the
    /// rule of the arrow alone, and its pair rules follow.
    pub(super) fn rule(&self, arrow: usize, index: usize, grade: Grade) -> Option<Rule> {
        match (grade, index) {
            (Grade::Easy, 0) => Some(Rule::Count(arrow)),
            (Grade::Easy, _) => None,
            (_, 0) => Some(Rule::Arrow(arrow)),
            _ => self.pairs[self.first_pair[arrow]..self.first_pair[arrow + 1]]
                .get(index - 1)
                .copied(),
        }
    }

    pub(super) fn conclude(&mut self, rule: Rule, candidates: &[NumberSet]) {
        rule.conclude(&self.ray_map, &mut Findings::new(candidates, &mut self.narrowings));
    }

    pub(super) fn agenda_after(&self, changed: usize) -> Agenda {
        let mut agenda = Agenda::empty(&self.ray_map);
        agenda.note_change(&self.ray_map, changed);
        agenda
    }

    pub(super) fn propagate(
        &mut self,
        candidates: &mut [NumberSet],
        agenda: Agenda,
        grade: Grade,
    ) -> Result<(), Contradiction> {
        self.propagate_until(candidates, agenda, grade, &|| false)
    }

    /// If the caller gives up, some candidates stay that could have been removed.
    fn propagate_until(
        &mut self,
        candidates: &mut [NumberSet],
        mut agenda: Agenda,
        grade: Grade,
        give_up: GiveUp,
    ) -> Result<(), Contradiction> {
        let (mut next, mut arrows) = (0, 0);
        while let Some(arrow) = agenda.take_from(next) {
            arrows += 1;
            if arrows % ARROWS_BETWEEN_ASKING == 0 && give_up() {
                break;
            }
            for index in 0.. {
                let Some(rule) = self.rule(arrow, index, grade) else { break };
                self.conclude(rule, candidates);
                candidates::apply(&self.narrowings, candidates, |cell| {
                    agenda.note_change(&self.ray_map, cell)
                })?;
            }
            next = arrow + 1;
        }
        Ok(())
    }

    /// For each grade from easy up, the candidates that are left after its techniques. A stage is
    /// only worked out when it is asked for, and starts from the one before. The numbers of
    /// `solution` are never supposed, because they cannot lead to a contradiction.
    pub fn stages(
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        give_up: GiveUp,
    ) -> impl Iterator<Item = (Grade, Candidates)> {
        let mut reasoner = Self::new(puzzle);
        let mut candidates = reasoner.ray_map.initial_candidates(puzzle);
        Grade::ALL.into_iter().map(move |grade| {
            reasoner.apply_techniques(&mut candidates, solution, grade, give_up).ok();
            (grade, candidates.clone())
        })
    }

    /// The candidates that the techniques of one grade leave.
    pub fn remaining(
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        grade: Grade,
        give_up: GiveUp,
    ) -> Candidates {
        let stage = Self::stages(puzzle, solution, give_up).nth(grade as usize);
        stage.expect("every grade has a stage").1
    }

    /// Whether the arrow in `cell`, which has just been turned, takes any of these candidates away.
    pub fn arrow_removes_any(
        puzzle: &Puzzle,
        cell: Cell,
        candidates: &[NumberSet],
        grade: Grade,
    ) -> bool {
        let ray_map = RayMap::of(puzzle);
        let arrow = puzzle.size().index_of(cell);
        let rules: Vec<Rule> = match grade {
            Grade::Easy => vec![Rule::Count(arrow)],
            _ => Rule::pairs_of(&ray_map, arrow).chain([Rule::Arrow(arrow)]).collect(),
        };
        rules.into_iter().any(|rule| {
            let mut narrowings = Vec::new();
            rule.conclude(&ray_map, &mut Findings::new(candidates, &mut narrowings));
            !narrowings.is_empty()
        })
    }

    /// Removes candidates by the medium techniques, and then by supposing each candidate once. This
    /// makes the SAT solver about three times faster. On a very large grid with many candidates,
    /// the suppositions would take too long and are left out.
    pub(in crate::solve) fn narrow_before_sat(
        &mut self,
        candidates: &mut Candidates,
        give_up: GiveUp,
    ) -> Result<(), Contradiction> {
        self.propagate_until(
            candidates,
            Agenda::everything(&self.ray_map),
            Grade::Medium,
            give_up,
        )?;
        let is_small_enough =
            candidates.iter().map(|numbers| numbers.len() - 1).sum::<usize>() < 4000;
        // The candidates that were left after each supposition that led to no contradiction. If a
        // cell is settled in one of these, supposing its number cannot lead to a contradiction
        // either.
        let mut consistent: Vec<Candidates> = Vec::new();
        for cell in (0..candidates.len()).take_while(|_| is_small_enough && !give_up()) {
            for number in candidates[cell].iter() {
                let only = NumberSet::only(number);
                if candidates[cell].is_single() || consistent.iter().any(|end| end[cell] == only) {
                    continue;
                }
                let mut supposed = candidates.clone();
                supposed[cell] = only;
                if self.propagate(&mut supposed, self.agenda_after(cell), Grade::Medium).is_ok() {
                    consistent.push(supposed);
                } else {
                    candidates[cell] = candidates[cell].without(number);
                    self.propagate(candidates, self.agenda_after(cell), Grade::Medium)?;
                    consistent.retain(|end| !end[cell].contains(number));
                }
            }
        }
        Ok(())
    }

    fn apply_techniques(
        &mut self,
        candidates: &mut Candidates,
        solution: &Grid<Number>,
        grade: Grade,
        give_up: GiveUp,
    ) -> Result<(), Contradiction> {
        self.propagate(candidates, Agenda::everything(&self.ray_map), grade)?;
        let (mut cell, mut cells_without_progress) = (0, 0);
        while !give_up() && grade >= Grade::Hard && cells_without_progress < candidates.len() {
            let mut wrong = candidates[cell].without(solution.values()[cell]).iter();
            let refuted = wrong.find(|&number| match grade {
                Grade::Hard => self.short_refutation(candidates, cell, number).is_some(),
                _ => self.is_refutable(candidates, cell, number),
            });
            if let Some(number) = refuted {
                candidates[cell] = candidates[cell].without(number);
                self.propagate(candidates, self.agenda_after(cell), grade)?;
                cells_without_progress = 0;
            } else {
                (cell, cells_without_progress) =
                    ((cell + 1) % candidates.len(), cells_without_progress + 1);
            }
        }
        Ok(())
    }
}
