//! A puzzle's grid.

use super::page::{Font, PdfPage, Point, Region};
use super::shapes;
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// The room for the names of rows and columns.
pub(super) const NAMES_MARGIN: f32 = 12.0;

#[derive(Clone, Copy)]
pub(super) struct GridDrawing<'a> {
    pub puzzle: &'a Puzzle,
    pub numbers: Option<&'a Grid<Number>>,
    /// This arrow is shaded, and its ray more lightly.
    pub lit: Option<Cell>,
}

impl GridDrawing<'_> {
    /// Draws it at the top left of a region, as large as fits.
    pub fn fit(self, page: &mut PdfPage, region: Region) {
        let size = self.puzzle.size();
        let side = ((region.width - NAMES_MARGIN) / size.columns() as f32)
            .min((region.height - NAMES_MARGIN) / size.rows() as f32);
        self.draw(page, (region.corner.0 + NAMES_MARGIN, region.corner.1 + NAMES_MARGIN), side);
    }

    pub fn draw(self, page: &mut PdfPage, (left, top): Point, side: f32) {
        let puzzle = self.puzzle;
        let size = puzzle.size();
        let corner =
            |cell: Cell| (left + side * cell.column() as f32, top + side * cell.row() as f32);
        if let Some(arrow) = self.lit {
            for cell in puzzle.ray(arrow).chain([arrow]) {
                page.content.set_fill_gray(if cell == arrow { 0.7 } else { 0.9 });
                page.rectangle(corner(cell), side, side).fill_nonzero().set_fill_gray(0.0);
            }
        }
        let lettering = (side * 0.5).min(8.0);
        for cell in size.cells() {
            let (x, y) = Region { corner: corner(cell), width: side, height: side }.middle();
            if cell.row() == 0 {
                let name = Cell::column_name(cell.column());
                page.centred((x, top - NAMES_MARGIN / 2.0), Font::Regular, lettering, &name);
            }
            if cell.column() == 0 {
                let name = (cell.row() + 1).to_string();
                page.centred((left - NAMES_MARGIN / 2.0 - 1.0, y), Font::Regular, lettering, &name);
            }
            page.content.set_line_width(0.3).set_stroke_gray(0.55);
            page.rectangle(corner(cell), side, side).stroke().set_stroke_gray(0.0);
            shapes::arrow(page, (x, y), side, puzzle.arrow(cell));

            let answer = self.numbers.map(|numbers| (numbers[cell], Font::Regular));
            let clue = puzzle.clue(cell).map(|clue| (clue, Font::Bold));
            if let Some((number, font)) = clue.or(answer) {
                let lettering = side * if number > 9 { 0.34 } else { 0.42 };
                page.centred((x, y), font, lettering, &number.to_string());
            }
        }
        page.content.set_line_width((side / 30.0).clamp(0.6, 1.6));
        page.rectangle((left, top), side * size.columns() as f32, side * size.rows() as f32)
            .stroke();
    }
}
