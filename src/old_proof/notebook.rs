//! What Brian can work out when one kind of shuffle is left out. It is given the puzzle and the
//! steps that he sees, and nothing else.

use super::cards::Suit;
use super::sheet::position_shown;
use super::verifier;
use super::view::{Event, Stage, Step};
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};

#[derive(Clone, Debug)]
pub(crate) struct Notebook {
    puzzle: Puzzle,
    without: Stage,
    /// For each hidden cell that the cards have told on, the numbers that it can still be.
    pub entries: Grid<Option<NumberSet>>,
    /// The marked piles seen so far in the sum at hand.
    marks: usize,
}

impl Notebook {
    pub fn new(puzzle: &Puzzle, without: Stage) -> Self {
        Self { puzzle: puzzle.clone(), without, entries: puzzle.clues().map(|_| None), marks: 0 }
    }

    /// The hidden numbers that he knows exactly, and how many there are in all.
    pub fn progress(&self) -> (usize, usize) {
        let known =
            self.entries.values().iter().flatten().filter(|numbers| numbers.is_single()).count();
        (known, self.puzzle.cells().filter(|&cell| self.is_secret(cell)).count())
    }

    /// Neither a clue, nor on so short a ray that anyone can tell.
    fn is_secret(&self, cell: Cell) -> bool {
        self.puzzle.clue(cell).is_none() && !self.puzzle.reach(cell).is_single()
    }

    /// Gives the entry that the step makes, if it tells him anything new.
    pub fn see(&mut self, step: &Step) -> Option<(Cell, NumberSet)> {
        let (cell, numbers) = self.leak(step)?;
        let before = self.entries[cell].unwrap_or(self.puzzle.reach(cell));
        let is_news = self.is_secret(cell) && !before.is_within(numbers);
        is_news.then(|| (cell, *self.entries[cell].insert(before & numbers)))
    }

    fn leak(&mut self, step: &Step) -> Option<(Cell, NumberSet)> {
        let (Event::Reveal { rows, .. }, true) = (&step.event, step.stage == self.without) else {
            return None;
        };
        let (checked, b) = (step.cell?, self.puzzle.size().longer_side());
        let along =
            |distance: usize| [checked].into_iter().chain(self.puzzle.ray(checked)).nth(distance);
        let exactly = |number: usize| NumberSet::only(number as Number);
        let position = position_shown(step.stage, rows);
        match step.stage {
            // The row was only reversed, so its mark is at minus the number.
            Stage::Copy => Some((along(step.lap.0 - 1)?, exactly((b - position?) % b))),
            // Lap i turns over the copy of the ray's cell i+1. The first cell's is never turned.
            Stage::SetSize => Some((along(step.lap.0 + 1)?, exactly(position?))),
            // Each lap shows one pile's bit, but the first pile's stays hidden.
            Stage::Sum => {
                self.marks =
                    if step.lap.0 == 1 { 0 } else { self.marks } + usize::from(position? > 0);
                (step.lap.0 == step.lap.1)
                    .then(|| (checked, NumberSet::between(self.marks, self.marks + 1)))
            }
            Stage::Compare => Some((checked, exactly(position?))),
            // The last leftovers are the top cards of the cell's copy.
            Stage::Recycle => Some((
                checked,
                exactly(verifier::lone(Suit::Heart, &rows[0][rows[0].len() - b..]).ok()?),
            )),
            Stage::Setup => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::old_proof::{Dice, Hand, Proof, Rules};
    use crate::puzzle::samples;

    fn after_a_proof(left_out: Option<Stage>, assumed: Stage) -> (Notebook, bool) {
        let (puzzle, solution) = samples::figure_1();
        let rules = Rules { without: left_out, ..Rules::default() };
        let mut notebook = Notebook::new(&puzzle, assumed);
        let mut proof = Proof::new(&puzzle, Hand::of(&solution), Box::new(Dice::seeded(1)), rules);
        assert!(proof.run(&mut |step: Step| _ = notebook.see(&step)).is_accepted());
        let is_true = notebook
            .entries
            .iter()
            .all(|(cell, entry)| entry.is_none_or(|e| e.contains(solution[cell])));
        (notebook, is_true)
    }

    #[test]
    fn each_missing_shuffle_gives_away_true_numbers() {
        for stage in Stage::OF_A_CELL {
            let (notebook, is_true) = after_a_proof(Some(stage), stage);
            let written = notebook.entries.values().iter().flatten().count();
            assert!(is_true && written > 10, "{stage:?}");
            if matches!(stage, Stage::Copy | Stage::Compare | Stage::Recycle) {
                assert_eq!(notebook.progress(), (19, 19));
            }
        }
    }

    #[test]
    fn the_same_reasoning_on_shuffled_cards_gives_nonsense() {
        for stage in [Stage::Copy, Stage::SetSize, Stage::Sum, Stage::Compare] {
            assert!(!after_a_proof(None, stage).1, "{stage:?}");
        }
    }
}
