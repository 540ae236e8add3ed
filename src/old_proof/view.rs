//! Brian's side of the table. Nothing in a [`Step`] or a [`Scene`] can hold the suit of a
//! face-down card or the outcome of a shuffle.

use serde::Serialize;

use super::cards::{Label, Matrix, Row, Unknown};
use super::verifier::Verdict;
use crate::puzzle::{Cell, Number};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stage {
    Setup,
    Copy,
    SetSize,
    Sum,
    Compare,
    Recycle,
}

impl Stage {
    /// The stages of checking one cell, in order. Each has a shuffle of its own.
    pub const OF_A_CELL: [Self; 5] =
        [Self::Copy, Self::SetSize, Self::Sum, Self::Compare, Self::Recycle];

    pub fn name(self) -> &'static str {
        ["setup", "copy", "set size", "sum", "compare", "wash"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Shuffle {
    /// The columns keep their cyclic order.
    Shift,
    /// The columns take any order.
    Scramble,
    /// Single cards are mixed, without envelopes.
    Wash,
}

/// Where cards can be, besides the mat on which the subprotocols are played.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Grid(Cell),
    Stock,
    /// Rows waiting for a later subprotocol.
    Tray,
    /// Used face-down cards, waiting for the wash.
    Leftovers,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// The grid is still bare.
    Begin,
    /// Agnes lays a row face up for a cell that has this clue.
    ShowClue {
        cell: Cell,
        clue: Number,
        rows: Matrix,
    },
    /// She lays all the other cells face down.
    LayHidden {
        cards: usize,
    },
    /// The mat is clear, and Brian may choose a cell.
    Ready,
    Fetch(Cell),
    Reverse,
    /// Two zeros from the stock, face up.
    LayZeros,
    /// Rows come from the tray to the mat.
    Gather,
    /// The first pile of a sum is spread into a row.
    Spread,
    /// The next pile of a sum is spread below it, with face-up cards from the stock.
    Extend,
    /// The two rows to compare. The second is a 0 in public when the arrow points off the grid.
    Align {
        public_zero: bool,
    },
    /// The leftovers are spread out as single cards.
    SpreadLeftovers,
    /// Each column goes into an envelope, and Agnes shuffles them.
    Seal(Shuffle),
    /// Brian has cut so many envelopes, and they are dealt out again.
    Deal {
        shuffle: Shuffle,
        cut: usize,
    },
    /// The class has switched this shuffle off.
    SkipShuffle(Shuffle),
    Reveal {
        first_row: usize,
        rows: Matrix,
    },
    /// The pile here trades places with the one in row 1.
    Swap {
        row: usize,
        column: usize,
    },
    /// The columns move left, going round, until this one is first.
    Shift {
        column: usize,
    },
    /// Each row leaves the mat for its place.
    Clear(Vec<Place>),
    Verdict(Verdict),
}

/// What the table has done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub shuffles: usize,
    pub washes: usize,
    pub cards: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    /// The cell being checked; none during the setup.
    pub cell: Option<Cell>,
    pub stage: Stage,
    /// Which of the stage's shuffles this step belongs to, from 1, and how many there are.
    pub lap: (usize, usize),
    pub event: Event,
    pub counts: Counts,
}

/// The table as it looks from Brian's chair.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scene {
    pub mat: Vec<Row<Unknown>>,
    pub tray: Vec<Label>,
    pub leftovers: usize,
}

/// Whoever sits in the verifier's chair: the screen, the transcript, the audit.
pub(crate) trait Brian {
    /// `look` is only called by those who want the whole table, which can be large.
    fn watch(&mut self, step: Step, look: &dyn Fn() -> Scene);

    /// How many envelopes he moves from the top to the bottom, after Agnes's secret shuffle.
    fn cut(&mut self) -> usize {
        0
    }

    /// The teacher's x-ray, and the only way for a face-down suit to leave the table: if this
    /// gives a place, the real mat is written there before each call of `watch`.
    fn xray(&mut self) -> Option<&mut Option<Matrix>> {
        None
    }
}

/// Someone who only wants the steps.
impl<F: FnMut(Step)> Brian for F {
    fn watch(&mut self, step: Step, _: &dyn Fn() -> Scene) {
        self(step);
    }
}
