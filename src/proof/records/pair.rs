//! What Brian sees of a real proof and of a simulated one of the same puzzle.

use super::sheet::Sheet;
use crate::proof::protocol::{Hand, Proof, Protocol};
use crate::proof::table::Dice;
use crate::puzzle::{Cell, Grid, Number, Puzzle};

pub(crate) struct ProofPair {
    /// A sheet for each stage of each cell. One sheet for a whole cell would need tiny cards.
    pub sides: [Vec<Sheet>; 2],
    /// The index of the real side, chosen at random.
    pub real: usize,
}

impl ProofPair {
    pub fn deal(
        protocol: Protocol,
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        dice: &mut Dice,
    ) -> Self {
        let proofs = [
            Proof::new(protocol, puzzle, Hand::of(solution), dice.split()),
            Proof::simulated(protocol, puzzle, dice.split()),
        ];
        let mut sides = proofs.map(|mut proof| {
            let sheets = proof.sheets();
            sheets.iter().filter(|sheet| sheet.cell.is_some()).flat_map(Sheet::by_stage).collect()
        });
        let real = dice.pick(&[0, 1]).unwrap_or(0);
        sides.swap(0, real);
        Self { sides, real }
    }

    /// The index of the last sheet about this cell, or else of the first sheet.
    pub fn last_sheet_of(&self, cell: Option<Cell>) -> usize {
        self.sides[0].iter().rposition(|sheet| sheet.cell == cell).unwrap_or(0)
    }

    /// A side's title: its number, or if `is_told`, whether it is real.
    pub fn title(&self, side: usize, is_told: bool) -> String {
        match (is_told, side == self.real) {
            (false, _) => format!("Proof {}", side + 1),
            (true, true) => "Real cards".into(),
            (true, false) => "The simulator".into(),
        }
    }
}
