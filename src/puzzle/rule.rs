//! The rule: a cell's number is how many different numbers its arrow points at.

use super::{Cell, Grid, Number, NumberSet, Puzzle};

/// What one arrow sees in a partly filled grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct VisibleNumbers {
    /// One bit for each number seen. A wrong clue can be as high as 99, which does not fit in a
    /// `NumberSet`.
    seen: u128,
    pub empty_cells: usize,
}

/// Whether an arrow's number obeys the rule so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ArrowStatus {
    Open,
    Satisfied,
    /// Whatever goes into the empty cells of its ray, the count will be wrong.
    Broken,
}

impl VisibleNumbers {
    pub fn of(ray: impl Iterator<Item = Option<Number>>) -> Self {
        ray.fold(Self { seen: 0, empty_cells: 0 }, |sight, number| match number {
            Some(number) => Self { seen: sight.seen | 1 << number.min(127), ..sight },
            None => Self { empty_cells: sight.empty_cells + 1, ..sight },
        })
    }

    pub fn numbers(self) -> impl Iterator<Item = Number> {
        (0..128).filter(move |number| self.seen >> number & 1 == 1)
    }

    pub fn different(self) -> usize {
        self.seen.count_ones() as usize
    }

    /// The counts still possible: each empty cell may repeat a number or bring a new one.
    pub fn allows(self) -> NumberSet {
        let fewest = self.different().max(self.empty_cells.min(1));
        NumberSet::between(fewest, self.different() + self.empty_cells)
    }

    pub fn status(self, number: Option<Number>) -> ArrowStatus {
        match number {
            Some(number) if !self.allows().contains(number) => ArrowStatus::Broken,
            Some(_) if self.empty_cells == 0 => ArrowStatus::Satisfied,
            _ => ArrowStatus::Open,
        }
    }
}

impl Puzzle {
    /// Whether these numbers keep every clue and obey every arrow.
    pub fn is_solved_by(&self, numbers: &Grid<Number>) -> bool {
        numbers.size() == self.size()
            && self.clues.iter().all(|(cell, clue)| clue.is_none_or(|clue| clue == numbers[cell]))
            && self.broken_arrows(numbers).next().is_none()
    }

    /// The cells of a full grid whose number is not their arrow's count.
    pub(crate) fn broken_arrows(&self, numbers: &Grid<Number>) -> impl Iterator<Item = Cell> {
        self.cells().filter(|&cell| self.count(cell, numbers) != usize::from(numbers[cell]))
    }

    /// How many different numbers a cell's arrow points at in a full grid.
    pub(crate) fn count(&self, cell: Cell, numbers: &Grid<Number>) -> usize {
        VisibleNumbers::of(self.ray(cell).map(|seen| Some(numbers[seen]))).different()
    }

    pub(crate) fn sight(&self, cell: Cell, numbers: &Grid<Option<Number>>) -> VisibleNumbers {
        VisibleNumbers::of(self.ray(cell).map(|seen| numbers[seen]))
    }

    /// The numbers that this cell can hold, going only by the length of its ray.
    pub(crate) fn reach(&self, cell: Cell) -> NumberSet {
        let length = self.ray(cell).len();
        NumberSet::between(length.min(1), length)
    }

    /// Names a clue that no solution can have, and says why.
    pub(crate) fn impossible_clue(&self) -> Option<String> {
        self.clues.iter().find_map(|(cell, clue)| {
            let clue = clue.filter(|&clue| !self.reach(cell).contains(clue))?;
            Some(match self.ray(cell).len() {
                0 => {
                    format!("{cell} holds {clue}, but its arrow points off the grid, which gives 0")
                }
                length => format!(
                    "{cell} holds {clue}, but its arrow points at {}, which can only give {}",
                    super::words::count(length, "cell"),
                    super::words::one_of(self.reach(cell))
                ),
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::samples::{self, cell};

    #[test]
    fn the_papers_solutions_obey_the_rule_and_a_changed_number_does_not() {
        for (puzzle, mut numbers) in [samples::figure_1(), samples::figure_3()] {
            assert!(puzzle.is_solved_by(&numbers));
            numbers[cell("A1")] += 1;
            assert!(!puzzle.is_solved_by(&numbers));
        }
    }

    #[test]
    fn an_arrow_is_broken_only_when_no_filling_can_meet_it() {
        let sight = VisibleNumbers::of([Some(1), None, Some(3), Some(1)].into_iter());
        let standings = [1, 2, 3, 4].map(|number| sight.status(Some(number)));
        assert_eq!(
            standings,
            [ArrowStatus::Broken, ArrowStatus::Open, ArrowStatus::Open, ArrowStatus::Broken]
        );
        assert_eq!(
            VisibleNumbers::of([None, None].into_iter()).status(Some(0)),
            ArrowStatus::Broken
        );
        assert_eq!(VisibleNumbers::of([].into_iter()).status(Some(0)), ArrowStatus::Satisfied);
    }

    #[test]
    fn watchers_are_the_arrows_whose_ray_holds_the_cell() {
        let puzzle: Puzzle = "↘. ↓. ↙.\n→. ↑. ↖.\n↗. ←. ↖.".parse().unwrap();
        for target in puzzle.cells() {
            let looks = |&from: &Cell| puzzle.ray(from).any(|seen| seen == target);
            assert_eq!(puzzle.watchers(target), puzzle.cells().filter(looks).collect::<Vec<_>>());
        }
    }

    #[test]
    fn an_impossible_clue_is_named() {
        let puzzle: Puzzle = "→. →3 ←.".parse().unwrap();
        let reason = "B1 holds 3, but its arrow points at 1 cell, which can only give 1";
        assert_eq!(puzzle.impossible_clue().as_deref(), Some(reason));
    }
}
