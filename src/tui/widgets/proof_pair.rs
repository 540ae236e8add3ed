//! A real proof and a simulated one of the same puzzle, side by side.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use super::lettering;
use super::sheet;
use crate::proof::{Dice, Hand, Proof, Protocol, Sheet};
use crate::puzzle::{Grid, Number, Puzzle};
use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, TextSize, length};
use crate::tui::keys::Key;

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

    /// Draws sheet `at` of each side. The title is a number, or if `is_told`, says which is real.
    pub fn draw(&self, canvas: &mut Canvas, area: Area, size: TextSize, at: usize, is_told: bool) {
        let colour = if is_told { canvas.theme.accent } else { canvas.theme.text };
        for (side, half) in area.halves().into_iter().enumerate() {
            let [title, cards] = half.layout(&Layout::vertical([length(size.rows(1)), Fill(1)]));
            canvas.button(half, Key::Item(side));
            let name = match (is_told, side == self.real) {
                (false, _) => format!("Proof {}", side + 1),
                (true, true) => "Real cards".into(),
                (true, false) => "The simulator".into(),
            };
            lettering::paragraph(canvas, &mut title.inset(1, 0), size, &name, colour);
            sheet::draw(canvas, cards, &self.sides[side][at]);
        }
    }
}
