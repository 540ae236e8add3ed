//! All the rows turned over in one round, to be looked at together.

use super::cards::{Matrix, Pile, Suit};
use super::protocol::Proof;
use super::verifier::{self, Verdict};
use super::view::{Event, Stage, Step};
use crate::puzzle::{Cell, Number};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SheetRow {
    pub stage: Stage,
    /// For a row of the setup: its cell, and the clue that it should show.
    pub clue: Option<(Cell, Number)>,
    pub piles: Vec<Pile<Suit>>,
    /// What the verifier makes of it.
    pub is_faulty: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sheet {
    /// None for the setup.
    pub cell: Option<Cell>,
    pub rows: Vec<SheetRow>,
}

impl Sheet {
    /// A shorter sheet for each subprotocol.
    pub fn by_stage(&self) -> impl Iterator<Item = Self> {
        let stages = self.rows.chunk_by(|row, next| row.stage == next.stage);
        stages.map(|rows| Self { cell: self.cell, rows: rows.to_vec() })
    }
}

/// Where the odd pile of a reveal lies, if the reveal is in order. A wash has no odd pile.
pub(crate) fn position_shown(stage: Stage, rows: &Matrix) -> Option<usize> {
    match stage {
        Stage::Setup | Stage::Copy | Stage::SetSize => verifier::marked_pile(&rows[0]).ok(),
        Stage::Sum => verifier::lone(Suit::Heart, &rows[0]).ok(),
        Stage::Compare => verifier::clubs_together(rows).ok(),
        Stage::Recycle => None,
    }
}

impl Proof {
    /// Plays to the end, with a sheet for each round that shows any cards. The wash is left off:
    /// it has nothing to judge, and its absence would tell that a comparison had failed.
    pub fn sheets(&mut self) -> (Vec<Sheet>, Verdict) {
        let mut sheets: Vec<Sheet> = Vec::new();
        let verdict = self.run(&mut |Step { cell, stage, event, .. }: Step| {
            let (rows, clue, is_faulty) = match event {
                Event::ShowClue { cell, clue, rows } => {
                    let is_faulty = verifier::shows_clue(&rows[0], clue).is_err();
                    (rows, Some((cell, clue)), is_faulty)
                }
                Event::Reveal { rows, .. } if stage != Stage::Recycle => {
                    let is_faulty = position_shown(stage, &rows).is_none();
                    (rows, None, is_faulty)
                }
                _ => return,
            };
            let rows = rows.into_iter().map(|piles| SheetRow { stage, clue, piles, is_faulty });
            match sheets.last_mut().filter(|sheet| sheet.cell == cell) {
                Some(sheet) => sheet.rows.extend(rows),
                None => sheets.push(Sheet { cell, rows: rows.collect() }),
            }
        });
        (sheets, verdict)
    }
}
