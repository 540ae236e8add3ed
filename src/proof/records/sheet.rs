//! All the rows that are revealed for one cell, collected on one sheet.

use crate::proof::protocol::Proof;
use crate::proof::table::{Event, Pile, RevealKind, Stage, TableStep};
use crate::puzzle::Cell;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SheetRow {
    pub stage: &'static Stage,
    pub label: String,
    /// An empty pile stands for an envelope that stays closed.
    pub piles: Vec<Pile>,
    /// The columns that differ from the rest.
    pub odd_columns: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sheet {
    /// It is `None` for the sheet of the clues.
    pub cell: Option<Cell>,
    pub rows: Vec<SheetRow>,
}

impl Sheet {
    /// Splits it into one sheet for each stage.
    pub fn by_stage(&self) -> impl Iterator<Item = Self> {
        let stages = self.rows.chunk_by(|row, next| row.stage == next.stage);
        stages.map(|rows| Self { cell: self.cell, rows: rows.to_vec() })
    }
}

fn rows_of(step: &TableStep) -> Vec<SheetRow> {
    let stage = step.phase.stage();
    if let Event::Cut { by, envelopes } = step.event {
        let piles = vec![Pile::EMPTY; envelopes];
        let odd_columns = Vec::new();
        return vec![SheetRow { stage, label: format!("cut {by}"), piles, odd_columns }];
    }
    let Some(reveal) = step.reveal_to_judge() else { return Vec::new() };
    let label = match (reveal.kind, step.phase.subject) {
        (RevealKind::Clue(clue), Some(cell)) => format!("{cell}={clue}"),
        _ => stage.name.into(),
    };
    let row = |(index, piles): (usize, &Vec<Pile>)| SheetRow {
        stage,
        label: label.clone(),
        piles: piles.clone(),
        odd_columns: reveal.odd_columns(index).collect(),
    };
    reveal.rows.iter().enumerate().map(row).collect()
}

impl Proof {
    /// Plays to the end, and returns a sheet for each cell that shows any cards. Washed cards are
    /// left out, because there is nothing to judge in them.
    pub fn sheets(&mut self) -> Vec<Sheet> {
        let mut sheets: Vec<Sheet> = Vec::new();
        self.run(&mut |step: &TableStep| {
            let cell = step.phase.cell;
            let rows = rows_of(step);
            match sheets.last_mut().filter(|sheet| sheet.cell == cell) {
                Some(sheet) => sheet.rows.extend(rows),
                None if rows.is_empty() => {}
                None => sheets.push(Sheet { cell, rows }),
            }
        });
        sheets
    }
}
