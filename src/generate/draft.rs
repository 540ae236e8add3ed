//! From a solution to a puzzle of the right grade, by aiming arrows and choosing clues.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::{Random, Recipe, numbers};
use crate::puzzle::{Cell, Direction, Grid, Number, NumberSet, Puzzle};
use crate::solve::{GiveUp, Grade, Reasoner, explain};

pub(super) struct Draft<'a> {
    recipe: Recipe,
    solution: Grid<Number>,
    /// For each cell, the directions that show its number.
    aims: Grid<Vec<Direction>>,
    puzzle: Puzzle,
    random: &'a mut Random,
    give_up: GiveUp<'a>,
}

/// How far the techniques are from finishing: the candidates to spare.
fn slack(remaining: &[NumberSet]) -> usize {
    remaining.iter().map(|numbers| numbers.len() - 1).sum()
}

impl<'a> Draft<'a> {
    pub fn new(
        recipe: Recipe,
        solution: Grid<Number>,
        random: &'a mut Random,
        give_up: GiveUp<'a>,
    ) -> Self {
        let aims = Grid::from_fn(recipe.size, |cell| {
            let fitting = numbers::counts(recipe, &solution, cell)
                .filter(|&(_, count)| count == solution[cell]);
            fitting.map(|(way, _)| way).collect::<Vec<_>>()
        });
        let puzzle = Puzzle::new(aims.map(|ways| ways[random.random_range(0..ways.len())]));
        Self { recipe, solution, aims, puzzle, random, give_up }
    }

    /// `None` if this solution did not lead to the grade.
    pub fn finish(mut self) -> Option<Puzzle> {
        let Recipe { grade, size, .. } = self.recipe;
        // Suppositions are slow to try, so the arrows are tuned without them.
        let quick = grade.min(Grade::Medium);
        let allowance = size.area() * if grade <= Grade::Medium { 20 } else { 8 } / 100;
        self.add_clues(quick);
        self.remove_spare_clues(quick);
        let goal = if self.recipe.clueless {
            0
        } else if grade <= Grade::Medium {
            allowance * 3 / 4
        } else {
            allowance + 1
        };
        self.trade_clues_for_aim(quick, goal);
        if grade > quick {
            self.remove_spare_clues(grade);
        }
        self.harden();

        let clues = self.puzzle.clue_count();
        let is_lean =
            if self.recipe.clueless { clues == 0 } else { size.area() < 35 || clues <= allowance };
        let has_diagonal = size.cells().any(|cell| self.puzzle.arrow(cell).is_diagonal());
        let is_right = is_lean
            && has_diagonal == self.recipe.diagonals
            && !self.is_too_easy()
            && explain(&self.puzzle, &self.solution, self.give_up).grade == Some(grade);
        is_right.then_some(self.puzzle)
    }

    fn remaining(&self, grade: Grade) -> Vec<NumberSet> {
        Reasoner::remaining(&self.puzzle, &self.solution, grade, self.give_up)
    }

    fn finishes(&self, grade: Grade) -> bool {
        slack(&self.remaining(grade)) == 0
    }

    fn is_too_easy(&self) -> bool {
        Grade::ALL
            .into_iter()
            .rfind(|&easier| easier < self.recipe.grade)
            .is_some_and(|easier| self.finishes(easier))
    }

    fn clues_in_any_order(&mut self) -> Vec<Cell> {
        let mut clues: Vec<Cell> =
            self.puzzle.cells().filter(|&cell| self.puzzle.clue(cell).is_some()).collect();
        clues.shuffle(self.random);
        clues
    }

    /// Gives one of the most open cells, until the techniques finish.
    fn add_clues(&mut self, grade: Grade) {
        loop {
            let (remaining, size) = (self.remaining(grade), self.recipe.size);
            let most = remaining.iter().map(|numbers| numbers.len()).max().filter(|&most| most > 1);
            let open: Vec<Cell> = size
                .cells()
                .filter(|&cell| Some(remaining[size.index_of(cell)].len()) == most)
                .collect();
            let Some(&cell) = open.choose(self.random) else { return };
            self.puzzle.set_clue(cell, Some(self.solution[cell]));
        }
    }

    fn remove_spare_clues(&mut self, grade: Grade) {
        for cell in self.clues_in_any_order() {
            self.puzzle.set_clue(cell, None);
            if !self.finishes(grade) {
                self.puzzle.set_clue(cell, Some(self.solution[cell]));
            }
        }
    }

    /// Turns one arrow to another direction that fits, and gives what to restore to undo that.
    fn re_aim(&mut self, cells: &[Cell]) -> Option<(Cell, Direction)> {
        let cell = *cells.choose(self.random)?;
        let old = self.puzzle.arrow(cell);
        let others: Vec<Direction> =
            self.aims[cell].iter().copied().filter(|&way| way != old).collect();
        self.puzzle.set_arrow(cell, *others.choose(self.random)?);
        Some((cell, old))
    }

    fn turnable(&self) -> Vec<Cell> {
        self.puzzle.cells().filter(|&cell| self.aims[cell].len() > 1).collect()
    }

    /// Takes a clue away, and re-aims arrows for as long as that does not set the techniques back,
    /// in the hope that they finish again.
    fn trade_clues_for_aim(&mut self, grade: Grade, goal: usize) {
        let turnable = self.turnable();
        for clue in self.clues_in_any_order() {
            if self.puzzle.clue_count() <= goal || (self.give_up)() {
                return;
            }
            self.puzzle.set_clue(clue, None);
            let mut best = slack(&self.remaining(grade));
            for _ in 0..turnable.len() {
                let Some((cell, old)) = (best > 0).then(|| self.re_aim(&turnable)).flatten() else {
                    break;
                };
                match slack(&self.remaining(grade)) {
                    now if now <= best => best = now,
                    _ => self.puzzle.set_arrow(cell, old),
                }
            }
            if best > 0 {
                self.add_clues(grade);
                self.remove_spare_clues(grade);
            }
        }
    }

    /// While an easier grade finishes the puzzle, re-aims arrows as far as its own grade still does.
    fn harden(&mut self) {
        let turnable = self.turnable();
        for _ in 0..turnable.len() {
            let Some((cell, old)) = self.is_too_easy().then(|| self.re_aim(&turnable)).flatten()
            else {
                return;
            };
            if !self.finishes(self.recipe.grade) {
                self.puzzle.set_arrow(cell, old);
            }
        }
    }
}
