//! From a solution to a puzzle of the right grade, by aiming arrows and choosing clues.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::quality::Quality;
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

pub(crate) struct Candidate {
    pub puzzle: Puzzle,
    pub quality: Quality,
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
    pub fn finish(mut self) -> Option<Candidate> {
        let Recipe { grade, size, .. } = self.recipe;
        // Suppositions are slow to try, so the arrows are tuned without them.
        let quick = grade.min(Grade::Medium);
        self.add_clues(quick);
        self.remove_spare_clues(quick);
        self.trade_clues_for_aim(quick, self.clues_to_aim_for());
        let reached = if grade > quick { self.remove_clues_for_grade() } else { self.grade()? };
        if !self.is_lean() || !self.harden(reached) {
            return None;
        }
        if size.cells().any(|cell| self.puzzle.arrow(cell).is_diagonal()) != self.recipe.diagonals {
            return None;
        }
        let explanation = explain(&self.puzzle, &self.solution, self.give_up);
        let quality = Quality::of(&explanation, &self.solution);
        (explanation.grade == Some(grade)).then_some(Candidate { puzzle: self.puzzle, quality })
    }

    /// Before any is removed for the sake of a hard grade.
    fn clues_to_aim_for(&self) -> usize {
        let area = self.recipe.size.area();
        match self.recipe.grade {
            _ if self.recipe.is_demanding() => area * 30 / 100,
            Grade::Easy | Grade::Medium => area * 15 / 100,
            Grade::Hard | Grade::Expert => area * 8 / 100,
        }
    }

    /// The most candidates to spare where the medium techniques get stuck. Beyond it, a large puzzle
    /// is a wall of dozens of suppositions, as slow to grade as it is dull to solve.
    fn most_slack(&self) -> usize {
        self.recipe.size.area().max(64)
    }

    fn is_lean(&self) -> bool {
        self.puzzle.clue_count() <= self.recipe.allowance()
    }

    /// The cell, and the one that symmetry ties to it, which may be itself.
    fn with_partner(&self, cell: Cell) -> [Cell; 2] {
        let size = self.recipe.size;
        let opposite = size.cell_at(size.area() - 1 - size.index_of(cell));
        [cell, if self.recipe.symmetric { opposite } else { cell }]
    }

    fn give(&mut self, cell: Cell) {
        for cell in self.with_partner(cell) {
            self.puzzle.set_clue(cell, Some(self.solution[cell]));
        }
    }

    fn withhold(&mut self, cell: Cell) {
        for cell in self.with_partner(cell) {
            self.puzzle.set_clue(cell, None);
        }
    }

    fn remaining(&self, grade: Grade) -> Vec<NumberSet> {
        Reasoner::remaining(&self.puzzle, &self.solution, grade, self.give_up)
    }

    fn finishes(&self, grade: Grade) -> bool {
        slack(&self.remaining(grade)) == 0
    }

    /// `None` if it has become harder than the recipe's, or a wall.
    fn grade(&self) -> Option<Grade> {
        let stages = Reasoner::stages(&self.puzzle, &self.solution, self.give_up);
        for (grade, remaining) in stages {
            match slack(&remaining) {
                0 => return Some(grade),
                slack if grade == Grade::Medium && slack > self.most_slack() => break,
                _ if grade == self.recipe.grade => break,
                _ => {}
            }
        }
        None
    }

    /// One of each symmetric pair.
    fn clues_in_any_order(&mut self) -> Vec<Cell> {
        let is_listed =
            |&cell: &Cell| self.puzzle.clue(cell).is_some() && cell <= self.with_partner(cell)[1];
        let mut clues: Vec<Cell> = self.puzzle.cells().filter(is_listed).collect();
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
            self.give(cell);
        }
    }

    fn remove_spare_clues(&mut self, grade: Grade) {
        for cell in self.clues_in_any_order() {
            self.withhold(cell);
            if !self.finishes(grade) {
                self.give(cell);
            }
        }
    }

    /// Stops as soon as the puzzle is hard and lean enough. Each further clue that went would only
    /// cost the player more suppositions.
    fn remove_clues_for_grade(&mut self) -> Grade {
        let mut reached = Grade::Medium;
        for cell in self.clues_in_any_order() {
            let before = self.puzzle.clone();
            self.withhold(cell);
            if !self.is_lean() {
                self.aim_until(Grade::Medium, self.most_slack());
            }
            match self.grade() {
                Some(grade) => reached = grade,
                None => self.puzzle = before,
            }
            if reached == self.recipe.grade && self.is_lean() {
                break;
            }
        }
        reached
    }

    /// Every other direction that would show a cell's number too.
    fn turns_in_any_order(&mut self) -> Vec<(Cell, Direction)> {
        let of_cell = |cell: Cell| self.aims[cell].iter().map(move |&way| (cell, way));
        let all = self.puzzle.cells().flat_map(of_cell);
        let mut turns: Vec<_> = all.filter(|&(cell, way)| way != self.puzzle.arrow(cell)).collect();
        turns.shuffle(self.random);
        turns
    }

    /// Turns arrows, where that takes the techniques further, in the hope that they come within
    /// `most_slack` of finishing.
    fn aim_until(&mut self, grade: Grade, most_slack: usize) -> bool {
        let mut remaining = self.remaining(grade);
        for (cell, direction) in self.turns_in_any_order() {
            if slack(&remaining) <= most_slack {
                break;
            }
            let old = self.puzzle.arrow(cell);
            self.puzzle.set_arrow(cell, direction);
            // This is far quicker than solving afresh, and most turns fail it.
            let is_promising = Reasoner::gets_further(&self.puzzle, cell, &remaining, grade);
            match is_promising.then(|| self.remaining(grade)) {
                Some(now) if slack(&now) <= slack(&remaining) => remaining = now,
                _ => self.puzzle.set_arrow(cell, old),
            }
        }
        slack(&remaining) <= most_slack
    }

    fn trade_clues_for_aim(&mut self, grade: Grade, goal: usize) {
        for clue in self.clues_in_any_order() {
            if self.puzzle.clue_count() <= goal || (self.give_up)() {
                return;
            }
            self.withhold(clue);
            if !self.aim_until(grade, 0) {
                self.add_clues(grade);
                self.remove_spare_clues(grade);
            }
        }
    }

    /// Turns arrows until the puzzle, which has `reached` some grade, has the recipe's.
    fn harden(&mut self, mut reached: Grade) -> bool {
        for (cell, direction) in self.turns_in_any_order() {
            if reached == self.recipe.grade {
                break;
            }
            let old = self.puzzle.arrow(cell);
            self.puzzle.set_arrow(cell, direction);
            match self.grade() {
                Some(grade) if grade >= reached => reached = grade,
                _ => self.puzzle.set_arrow(cell, old),
            }
        }
        reached == self.recipe.grade
    }
}
