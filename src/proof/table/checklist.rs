//! Brian's list of the cells that he has to check.

use crate::puzzle::{Cell, Grid, Size};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Waiting,
    /// Its envelopes are made, and wait to be shuffled together with others.
    Packed,
    Passed,
    /// It has passed without any cards.
    ByEye,
}

/// What Brian wants done in the next round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Choice {
    #[default]
    ReadingOrder,
    /// The cell that the protocol thinks best for a viewer to see next.
    Suggested,
    Cell(Cell),
    /// All the remaining cells, with one shuffle. A protocol that cannot do so uses reading order.
    Together,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Checklist {
    statuses: Grid<Status>,
    suggestion: Option<Cell>,
}

impl Checklist {
    pub(super) fn new(size: Size) -> Self {
        Self { statuses: Grid::from_fn(size, |_| Status::Waiting), suggestion: None }
    }

    pub fn status(&self, cell: Cell) -> Status {
        self.statuses[cell]
    }

    pub fn mark(&mut self, cell: Cell, status: Status) {
        self.statuses[cell] = status;
    }

    pub fn suggest(&mut self, cell: Option<Cell>) {
        self.suggestion = cell;
    }

    /// The cells that have not been checked yet, in reading order.
    pub fn waiting(&self) -> impl Iterator<Item = Cell> {
        let statuses = self.statuses.values().iter().enumerate();
        let waiting = statuses.filter(|(_, status)| **status == Status::Waiting);
        waiting.map(|(index, _)| self.statuses.size().cell_at(index))
    }

    /// The cell to check next: the chosen one if it is still waiting, or else the first that is.
    pub fn next(&self, choice: Choice) -> Option<Cell> {
        let wanted = match choice {
            Choice::Cell(cell) => Some(cell),
            Choice::Suggested => self.suggestion,
            Choice::ReadingOrder | Choice::Together => None,
        };
        let waits = |&cell: &Cell| {
            self.statuses.size().contains(cell) && self.statuses[cell] == Status::Waiting
        };
        wanted.filter(waits).or_else(|| self.waiting().next())
    }

    pub fn passed(&self) -> usize {
        self.statuses.values().iter().filter(|&&status| status == Status::Passed).count()
    }

    /// How many cells need cards to be checked.
    pub fn total(&self) -> usize {
        self.statuses.values().iter().filter(|&&status| status != Status::ByEye).count()
    }
}
