//! Applying the rules until nothing more follows, without keeping track of why.

use super::rule::Rule;
use super::technique::Grade;
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};
use crate::solve::GiveUp;
use crate::solve::candidates::{
    self, Agenda, Candidates, Contradiction, Findings, Narrowing, Network,
};

pub(crate) struct Reasoner {
    pub(super) network: Network,
    /// The pair rules of all arrows, end to end, and where each arrow's begin.
    pairs: Vec<Rule>,
    first_pair: Vec<usize>,
    /// The latest conclusions.
    pub(super) narrowings: Vec<Narrowing>,
}

impl Reasoner {
    pub fn new(puzzle: &Puzzle) -> Self {
        let network = Network::of(puzzle);
        let (mut pairs, mut first_pair) = (Vec::new(), vec![0]);
        for arrow in 0..network.rays.len() {
            pairs.extend(Rule::pairs_of(&network, arrow));
            first_pair.push(pairs.len());
        }
        Self { network, pairs, first_pair, narrowings: Vec::new() }
    }

    /// The rules of this grade that concern an arrow: index 0 is its own, then come its pairs.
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
        rule.conclude(&self.network, &mut Findings::new(candidates, &mut self.narrowings));
    }

    pub(super) fn agenda_after(&self, changed: usize) -> Agenda {
        let mut agenda = Agenda::empty(&self.network);
        agenda.note_change(&self.network, changed);
        agenda
    }

    pub(super) fn settle(
        &mut self,
        candidates: &mut [NumberSet],
        mut agenda: Agenda,
        grade: Grade,
    ) -> Result<(), Contradiction> {
        let mut next = 0;
        while let Some(arrow) = agenda.take_from(next) {
            for index in 0.. {
                let Some(rule) = self.rule(arrow, index, grade) else { break };
                self.conclude(rule, candidates);
                candidates::apply(&self.narrowings, candidates, |cell| {
                    agenda.note_change(&self.network, cell)
                })?;
            }
            next = arrow + 1;
        }
        Ok(())
    }

    /// The candidates that each grade's techniques leave, from easy up. Each stage goes on from the
    /// last, when it is asked for. Knowing the `solution` saves supposing its numbers, which could
    /// lead to no contradiction.
    pub fn stages(
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        give_up: GiveUp,
    ) -> impl Iterator<Item = (Grade, Candidates)> {
        let (mut reasoner, mut candidates) = (Self::new(puzzle), candidates::initial(puzzle));
        Grade::ALL.into_iter().map(move |grade| {
            reasoner.exhaust(&mut candidates, solution, grade, give_up).ok();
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
    pub fn gets_further(
        puzzle: &Puzzle,
        cell: Cell,
        candidates: &[NumberSet],
        grade: Grade,
    ) -> bool {
        let network = Network::of(puzzle);
        let arrow = puzzle.size().index_of(cell);
        let rules: Vec<Rule> = match grade {
            Grade::Easy => vec![Rule::Count(arrow)],
            _ => Rule::pairs_of(&network, arrow).chain([Rule::Arrow(arrow)]).collect(),
        };
        rules.into_iter().any(|rule| {
            let mut narrowings = Vec::new();
            rule.conclude(&network, &mut Findings::new(candidates, &mut narrowings));
            !narrowings.is_empty()
        })
    }

    /// Removes what pairs of arrows and one pass of suppositions can. It makes the SAT solver's
    /// part about three times shorter, but on a vast and open grid it would itself take too long.
    pub(in crate::solve) fn sift(
        &mut self,
        candidates: &mut Candidates,
        give_up: GiveUp,
    ) -> Result<(), Contradiction> {
        self.settle(candidates, Agenda::everything(&self.network), Grade::Medium)?;
        let is_modest = candidates.iter().map(|numbers| numbers.len() - 1).sum::<usize>() < 4000;
        // Where earlier suppositions came to rest without a contradiction. Supposing a number that
        // one of these has settled cannot lead to a contradiction either.
        let mut consistent: Vec<Candidates> = Vec::new();
        for cell in (0..candidates.len()).take_while(|_| is_modest && !give_up()) {
            for number in candidates[cell].iter() {
                let only = NumberSet::only(number);
                if candidates[cell].is_single() || consistent.iter().any(|end| end[cell] == only) {
                    continue;
                }
                let mut supposed = candidates.clone();
                supposed[cell] = only;
                if self.settle(&mut supposed, self.agenda_after(cell), Grade::Medium).is_ok() {
                    consistent.push(supposed);
                } else {
                    candidates[cell] = candidates[cell].without(number);
                    self.settle(candidates, self.agenda_after(cell), Grade::Medium)?;
                    consistent.retain(|end| !end[cell].contains(number));
                }
            }
        }
        Ok(())
    }

    fn exhaust(
        &mut self,
        candidates: &mut Candidates,
        solution: &Grid<Number>,
        grade: Grade,
        give_up: GiveUp,
    ) -> Result<(), Contradiction> {
        self.settle(candidates, Agenda::everything(&self.network), grade)?;
        let (mut cell, mut fruitless) = (0, 0);
        while grade >= Grade::Hard && fruitless < candidates.len() && !give_up() {
            let mut wrong = candidates[cell].without(solution.values()[cell]).iter();
            let refuted = wrong.find(|&number| match grade {
                Grade::Hard => self.short_refutation(candidates, cell, number).is_some(),
                _ => self.is_refutable(candidates, cell, number),
            });
            if let Some(number) = refuted {
                candidates[cell] = candidates[cell].without(number);
                self.settle(candidates, self.agenda_after(cell), grade)?;
                fruitless = 0;
            } else {
                (cell, fruitless) = ((cell + 1) % candidates.len(), fruitless + 1);
            }
        }
        Ok(())
    }
}
