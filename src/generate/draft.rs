//! From a solution to a puzzle of the right grade, by aiming arrows and choosing clues.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::quality::Quality;
use super::{Random, Recipe, numbers};
use crate::puzzle::{Cell, Direction, Grid, Number, NumberSet, Puzzle};
use crate::solve::{GiveUp, Grade, Reasoner, rate};

pub(super) struct Draft<'a> {
    recipe: Recipe,
    solution: Grid<Number>,
    /// For each cell, the directions in which its number is the right count.
    fitting_directions: Grid<Vec<Direction>>,
    puzzle: Puzzle,
    random: &'a mut Random,
    give_up: GiveUp<'a>,
}

pub(crate) struct RatedPuzzle {
    pub puzzle: Puzzle,
    pub quality: Quality,
}

/// How many wrong candidates remain. It is 0 when the techniques finish the puzzle.
fn wrong_candidates(remaining: &[NumberSet]) -> usize {
    remaining.iter().map(|numbers| numbers.len() - 1).sum()
}

impl<'a> Draft<'a> {
    pub fn new(
        recipe: Recipe,
        solution: Grid<Number>,
        random: &'a mut Random,
        give_up: GiveUp<'a>,
    ) -> Self {
        let fitting_directions = Grid::from_fn(recipe.size, |cell| {
            let fitting = numbers::counts(recipe, &solution, cell)
                .filter(|&(_, count)| count == solution[cell]);
            fitting.map(|(way, _)| way).collect::<Vec<_>>()
        });
        let puzzle =
            Puzzle::new(fitting_directions.map(|ways| ways[random.random_range(0..ways.len())]));
        Self { recipe, solution, fitting_directions, puzzle, random, give_up }
    }

    /// `None` if this solution did not lead to the grade.
    pub fn finish(mut self) -> Option<RatedPuzzle> {
        let Recipe { grade, size, .. } = self.recipe;
        // Suppositions are slow to try, so the arrows are tuned without them.
        let quick = grade.min(Grade::Medium);
        self.add_clues(quick);
        self.remove_spare_clues(quick);
        self.replace_clues_by_turns(quick, self.clues_to_aim_for());
        let reached = if grade > quick { self.remove_clues_for_grade() } else { self.grade()? };
        if !self.has_few_enough_clues() || !self.raise_grade(reached) {
            return None;
        }
        if size.cells().any(|cell| self.puzzle.arrow(cell).is_diagonal()) != self.recipe.diagonals {
            return None;
        }
        let rating = rate(&self.puzzle, &self.solution, self.give_up);
        let quality = Quality::of(&rating, &self.solution);
        (rating.grade == Some(grade)).then_some(RatedPuzzle { puzzle: self.puzzle, quality })
    }

    /// The number of clues to aim for at first. A hard grade may remove more later.
    fn clues_to_aim_for(&self) -> usize {
        let area = self.recipe.size.area();
        match self.recipe.grade {
            _ if self.recipe.is_demanding() => area * 30 / 100,
            Grade::Easy | Grade::Medium => area * 15 / 100,
            Grade::Hard | Grade::Expert => area * 8 / 100,
        }
    }

    /// How many wrong candidates may remain when the medium techniques get stuck. With more, a
    /// large puzzle needs dozens of suppositions. It is then slow to grade and dull to solve.
    fn most_wrong(&self) -> usize {
        self.recipe.size.area().max(64)
    }

    fn has_few_enough_clues(&self) -> bool {
        self.puzzle.clue_count() <= self.recipe.max_clues()
    }

    /// The cell and its partner under symmetry. Without symmetry, and in the centre, that is the
    /// cell itself.
    fn with_partner(&self, cell: Cell) -> [Cell; 2] {
        let size = self.recipe.size;
        let opposite = size.cell_at(size.area() - 1 - size.index_of(cell));
        [cell, if self.recipe.symmetric { opposite } else { cell }]
    }

    fn add_clue(&mut self, cell: Cell) {
        for cell in self.with_partner(cell) {
            self.puzzle.set_clue(cell, Some(self.solution[cell]));
        }
    }

    fn remove_clue(&mut self, cell: Cell) {
        for cell in self.with_partner(cell) {
            self.puzzle.set_clue(cell, None);
        }
    }

    fn remaining(&self, grade: Grade) -> Vec<NumberSet> {
        Reasoner::remaining(&self.puzzle, &self.solution, grade, self.give_up)
    }

    fn finishes(&self, grade: Grade) -> bool {
        wrong_candidates(&self.remaining(grade)) == 0
    }

    /// The puzzle's grade. `None` if it is harder than the recipe's, or would need too many
    /// suppositions.
    fn grade(&self) -> Option<Grade> {
        let stages = Reasoner::stages(&self.puzzle, &self.solution, self.give_up);
        for (grade, remaining) in stages {
            match wrong_candidates(&remaining) {
                0 => return Some(grade),
                wrong if grade == Grade::Medium && wrong > self.most_wrong() => break,
                _ if grade == self.recipe.grade => break,
                _ => {}
            }
        }
        None
    }

    /// The cells with clues, shuffled. Of two symmetric partners, only one is listed.
    fn shuffled_clues(&mut self) -> Vec<Cell> {
        let is_listed =
            |&cell: &Cell| self.puzzle.clue(cell).is_some() && cell <= self.with_partner(cell)[1];
        let mut clues: Vec<Cell> = self.puzzle.cells().filter(is_listed).collect();
        clues.shuffle(self.random);
        clues
    }

    /// Adds clues until the techniques finish. Each goes in one of the cells with the most
    /// candidates.
    fn add_clues(&mut self, grade: Grade) {
        loop {
            let (remaining, size) = (self.remaining(grade), self.recipe.size);
            let most = remaining.iter().map(|numbers| numbers.len()).max().filter(|&most| most > 1);
            let open: Vec<Cell> = size
                .cells()
                .filter(|&cell| Some(remaining[size.index_of(cell)].len()) == most)
                .collect();
            let Some(&cell) = open.choose(self.random) else { return };
            self.add_clue(cell);
        }
    }

    fn remove_spare_clues(&mut self, grade: Grade) {
        for cell in self.shuffled_clues() {
            self.remove_clue(cell);
            if !self.finishes(grade) {
                self.add_clue(cell);
            }
        }
    }

    /// Removes clues until the puzzle has the recipe's grade and few enough clues. Removing more
    /// would only force the player to make more suppositions.
    fn remove_clues_for_grade(&mut self) -> Grade {
        let mut reached = Grade::Medium;
        for cell in self.shuffled_clues() {
            let before = self.puzzle.clone();
            self.remove_clue(cell);
            if !self.has_few_enough_clues() {
                self.turn_arrows_until(Grade::Medium, self.most_wrong());
            }
            match self.grade() {
                Some(grade) => reached = grade,
                None => self.puzzle = before,
            }
            if reached == self.recipe.grade && self.has_few_enough_clues() {
                break;
            }
        }
        reached
    }

    /// All the ways to turn one arrow so that its number stays right, shuffled.
    fn shuffled_turns(&mut self) -> Vec<(Cell, Direction)> {
        let of_cell =
            |cell: Cell| self.fitting_directions[cell].iter().map(move |&way| (cell, way));
        let all = self.puzzle.cells().flat_map(of_cell);
        let mut turns: Vec<_> = all.filter(|&(cell, way)| way != self.puzzle.arrow(cell)).collect();
        turns.shuffle(self.random);
        turns
    }

    /// Turns arrows wherever that helps the techniques. Returns true once they leave at most
    /// `most_wrong` wrong candidates.
    fn turn_arrows_until(&mut self, grade: Grade, most_wrong: usize) -> bool {
        let mut remaining = self.remaining(grade);
        for (cell, direction) in self.shuffled_turns() {
            if wrong_candidates(&remaining) <= most_wrong {
                break;
            }
            let old = self.puzzle.arrow(cell);
            self.puzzle.set_arrow(cell, direction);
            // This test is much quicker than solving again, and most turns fail it.
            let is_promising = Reasoner::arrow_removes_any(&self.puzzle, cell, &remaining, grade);
            match is_promising.then(|| self.remaining(grade)) {
                Some(now) if wrong_candidates(&now) <= wrong_candidates(&remaining) => {
                    remaining = now
                }
                _ => self.puzzle.set_arrow(cell, old),
            }
        }
        wrong_candidates(&remaining) <= most_wrong
    }

    fn replace_clues_by_turns(&mut self, grade: Grade, goal: usize) {
        for clue in self.shuffled_clues() {
            if self.puzzle.clue_count() <= goal || (self.give_up)() {
                return;
            }
            self.remove_clue(clue);
            if !self.turn_arrows_until(grade, 0) {
                self.add_clues(grade);
                self.remove_spare_clues(grade);
            }
        }
    }

    /// Turns arrows until the puzzle has the recipe's grade, and returns whether that worked.
    /// `reached` is its grade at the start.
    fn raise_grade(&mut self, mut reached: Grade) -> bool {
        for (cell, direction) in self.shuffled_turns() {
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
