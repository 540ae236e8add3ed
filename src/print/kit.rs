//! What a proof takes.

use std::collections::BTreeMap;

use crate::proof::script::Script;
use crate::proof::table::{Brian, Counts, Event, TableStep, View};
use crate::proof::{Dice, Proof, Protocol};
use crate::puzzle::words::thousands;
use crate::puzzle::{Cell, Puzzle};
use crate::solve::GiveUp;

/// The most cards that the first round of a kit's proof may use. They fill two hundred sheets.
const MOST_CARDS: usize = 5000;

/// What a proof needs, as the table counts it, and how to act it out.
pub(super) struct Kit {
    pub protocol: Protocol,
    pub counts: Counts,
    pub script: Script,
    /// The most rows and columns that lie on the mat at one time.
    pub work_rows: usize,
    pub work_columns: usize,
    /// How many envelopes bear each cell's name, if many cells' are shaken together.
    pub labels: BTreeMap<Cell, usize>,
}

impl Brian for Kit {
    fn watch(&mut self, step: &TableStep, view: &View) {
        self.counts = step.counts;
        self.work_rows = self.work_rows.max(view.topic().room.rows);
        if let (Event::Shuffle { envelopes, .. }, Some(cell)) = (&step.event, step.phase.cell) {
            self.work_columns = self.work_columns.max(*envelopes);
            if self.protocol.about().can_batch {
                let labels = self.labels.entry(cell).or_default();
                *labels = (*labels).max(*envelopes);
            }
        }
    }
}

impl Kit {
    /// Runs the simulator, which uses as many cards as Agnes and needs no solution.
    pub fn new(protocol: Protocol, puzzle: &Puzzle, give_up: GiveUp) -> Result<Self, String> {
        let mut proof = Proof::simulated(protocol, puzzle, Box::new(Dice::seeded(0)));
        let mut kit = Self {
            protocol,
            counts: Counts::default(),
            script: Script::default(),
            work_rows: 0,
            work_columns: 0,
            labels: BTreeMap::new(),
        };
        proof.play_round(&mut kit);
        if kit.counts.cards() > MOST_CARDS {
            return Err(format!(
                "the first puzzle needs over {} cards. Put a small one first: a 3×3 needs under 100",
                thousands(MOST_CARDS)
            ));
        }
        while !give_up() && proof.play_round(&mut kit).is_none() {}
        match proof.rejection() {
            Some(rejection) => {
                Err(format!("the first puzzle cannot be laid in cards. {}", rejection.reason))
            }
            None => Ok(Self { script: protocol.0.script(puzzle), ..kit }),
        }
    }
}
