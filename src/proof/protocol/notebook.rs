//! What Brian can work out when a precaution is left out. It uses only the puzzle and the steps
//! that he sees.

use super::secrets::is_a_secret;
use crate::proof::table::{Reveal, Stage, TableStep};
use crate::puzzle::{Cell, Grid, NumberSet, Puzzle};

/// A precaution that a class can leave out, to see what it was for.
#[derive(Debug)]
pub(crate) struct Omission {
    /// If the precaution is a stage's shuffle, this is the id of that stage.
    pub id: &'static str,
    pub name: &'static str,
    /// The stage in which the secret shows when the precaution is left out.
    pub leaks_in: &'static Stage,
    /// The words that follow "Without" in a sentence.
    pub what: &'static str,
    /// How Brian reads the secret from the cards.
    pub how: &'static str,
    /// What a step of that stage gives away. `earlier` has the stage's earlier reveals for the same
    /// cell.
    pub read: fn(puzzle: &Puzzle, step: &TableStep, earlier: &[Reveal]) -> Option<Finding>,
}

/// What one step has told Brian.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finding {
    /// How he works it out from the cards.
    pub reasoning: String,
    /// What he has learnt about each cell. The reasoning is about the first entry.
    pub entries: Vec<Entry>,
    /// False if these numbers make a step of the reasoning look as if it did nothing.
    pub shows_every_step: bool,
}

/// The numbers that a cell can still be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub cell: Cell,
    pub numbers: NumberSet,
}

impl Finding {
    pub fn exactly(cell: Cell, number: usize, reasoning: String) -> Self {
        let numbers = NumberSet::between(number, number);
        Self { reasoning, entries: vec![Entry { cell, numbers }], shows_every_step: true }
    }

    /// Whether it is worth showing to a class.
    pub fn is_a_clear_example(&self, puzzle: &Puzzle) -> bool {
        self.shows_every_step && self.entries.first().is_some_and(|it| is_a_secret(puzzle, it.cell))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Notebook {
    omission: &'static Omission,
    /// For each secret cell, the numbers that it can still be.
    entries: Grid<Option<NumberSet>>,
    /// The reveals so far in the leaking stage, and the cell that they are about.
    earlier: Vec<Reveal>,
    earlier_cell: Option<Cell>,
    has_learnt_something: bool,
}

impl Notebook {
    pub fn new(puzzle: &Puzzle, omission: &'static Omission) -> Self {
        // A clue is not a secret. Neither is the number of an arrow that sees at most one cell.
        let if_secret = |cell| {
            Some(puzzle.reach(cell))
                .filter(|reach| puzzle.clue(cell).is_none() && !reach.is_single())
        };
        let entries = Grid::from_fn(puzzle.size(), if_secret);
        Self {
            omission,
            entries,
            earlier: Vec::new(),
            earlier_cell: None,
            has_learnt_something: false,
        }
    }

    /// The numbers that a cell can still be, or `None` if it was never a secret.
    pub fn numbers_left(&self, cell: Cell) -> Option<NumberSet> {
        self.entries[cell]
    }

    pub fn has_learnt_something(&self) -> bool {
        self.has_learnt_something
    }

    pub fn secrets(&self) -> usize {
        self.entries.values().iter().flatten().count()
    }

    /// How many of the secrets he knows exactly.
    pub fn known(&self) -> usize {
        self.entries.values().iter().flatten().filter(|numbers| numbers.is_single()).count()
    }

    /// Notes what a step gives away, and returns it if any of it is new.
    pub fn see(&mut self, puzzle: &Puzzle, step: &TableStep) -> Option<Finding> {
        if step.phase.stage() != self.omission.leaks_in {
            return None;
        }
        if step.phase.cell != self.earlier_cell {
            self.earlier.clear();
            self.earlier_cell = step.phase.cell;
        }
        let finding = (self.omission.read)(puzzle, step, &self.earlier);
        self.earlier.extend(step.reveal().cloned());
        finding.filter(|finding| self.write(finding))
    }

    /// Notes a finding. Returns false if he knew all of it already.
    pub fn write(&mut self, finding: &Finding) -> bool {
        let mut is_news = false;
        for entry in &finding.entries {
            if let Some(left) = &mut self.entries[entry.cell] {
                is_news |= !left.is_within(entry.numbers);
                *left &= entry.numbers;
            }
        }
        self.has_learnt_something |= is_news;
        is_news
    }
}
