//! The grid of arrows, at whatever size there is room for. Every screen that shows a puzzle draws
//! it with this, and says only how each cell should look.

mod arrows;
mod cell;
mod fit;
mod layout;
mod letters;
mod look;
mod notes;

pub(crate) use fit::Viewport;
pub(crate) use look::{Badge, Content, Likeness, Look, NumberKind, Tint};

use ratatui::style::Color;
use ratatui::symbols::border;

use self::cell::{CellView, Edge};
use self::layout::{CellLayout, CellShape};
use crate::puzzle::{Cell, Direction, Grid, Puzzle, Size};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, at};
use crate::tui::keys::Key;

/// Room for the row numbers.
const MARGIN: i32 = 3;

/// Where a board's cells lie on the screen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Board {
    /// With the row numbers and column letters.
    pub bounds: Area,
    /// The top left cell that is visible.
    pub scroll: Cell,
    size: Size,
    shown: Size,
    /// The inside of a cell.
    cell: CellShape,
    /// 1 if there are lines between the cells.
    line: i32,
}

impl Board {
    /// Whether its numbers are large pictures, so that big letters beside them do not look too big.
    pub fn has_big_numbers(&self) -> bool {
        self.cell.height >= 5
    }

    /// The inside of a cell, which is outside the bounds if the cell has scrolled away.
    pub fn place(&self, cell: Cell) -> Area {
        let across =
            (cell.column() as i32 - self.scroll.column() as i32) * (self.cell.width + self.line);
        let down = (cell.row() as i32 - self.scroll.row() as i32) * (self.cell.height + self.line);
        let first = self.bounds.corner().moved(MARGIN + self.line, 1 + self.line);
        Area::new(first.moved(across, down), self.cell.width, self.cell.height)
    }

    fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let scroll = self.scroll;
        self.shown
            .cells()
            .map(move |cell| Cell::new(scroll.row() + cell.row(), scroll.column() + cell.column()))
    }

    pub fn draw(&self, canvas: &mut Canvas, puzzle: &Puzzle, looks: &Grid<Look>) {
        canvas.within(self.bounds, |canvas| {
            let cursor = self.cells().find(|&cell| looks[cell].tint == Tint::Cursor);
            self.draw_names(canvas, cursor);
            if self.line == 1 {
                self.draw_rows(canvas);
            }
            let layout = &CellLayout::new(self.cell, canvas.theme.is_ascii);
            for cell in self.cells() {
                let place = self.place(cell);
                let look = looks[cell];
                let edge = match (self.line, (cell.row() + cell.column()) % 2) {
                    (1, _) => Edge::Lines,
                    (_, 1) => Edge::Shaded,
                    _ => Edge::Unshaded,
                };
                CellView { place, layout, edge, direction: puzzle.arrow(cell), look }.draw(canvas);
                let with_lines = Area::new(
                    place.corner(),
                    self.cell.width + self.line,
                    self.cell.height + self.line,
                );
                canvas.button(with_lines, Key::Cell(cell));
                if self.line == 1 {
                    self.join_beam(canvas, cell, looks);
                }
            }
            if let Some(cursor) = cursor.filter(|_| self.line == 1) {
                canvas.outline(
                    self.place(cursor).inset(-1, -1),
                    border::DOUBLE,
                    bold(canvas.theme.accent),
                );
            }
            for cell in self.cells() {
                match looks[cell] {
                    Look { label: Some(step), .. } => {
                        self.draw_label(canvas, cell, &step.to_string(), canvas.theme.accent)
                    }
                    Look { begins_trial: true, .. } => {
                        let text = if self.line == 1 { "if" } else { "!" };
                        self.draw_label(canvas, cell, text, canvas.theme.trial)
                    }
                    _ => {}
                }
            }
        });
    }

    /// Draws the label on the line above the cell. On a board without lines, draws only its last
    /// character, in the cell's corner.
    fn draw_label(&self, canvas: &mut Canvas, cell: Cell, label: &str, colour: Color) {
        let text =
            if self.line == 1 { format!(" {label} ") } else { label[label.len() - 1..].into() };
        let place = Area::new(self.place(cell).corner().moved(0, -self.line), text.len() as i32, 1);
        canvas.text(place.corner(), &text, bold(canvas.theme.background));
        canvas.highlight(place, colour);
    }

    /// Lights the line between two lit cells, so that a ray looks like one beam.
    fn join_beam(&self, canvas: &mut Canvas, cell: Cell, looks: &Grid<Look>) {
        let place = self.place(cell);
        let right = Area::new(at(place.right(), place.y), 1, place.height);
        for (direction, between) in
            [(Direction::Right, right), (Direction::Down, place.row(place.height))]
        {
            let next = direction.next_to(cell, self.size);
            let is_lit = |cell| matches!(looks[cell].tint, Tint::Ray | Tint::Named);
            if next != cell && is_lit(cell) && is_lit(next) {
                canvas.tint(between, canvas.theme.ray);
            }
        }
    }

    fn draw_names(&self, canvas: &mut Canvas, cursor: Option<Cell>) {
        let theme = canvas.theme;
        let ink = |is_lit: bool| if is_lit { bold(theme.accent) } else { theme.muted.into() };
        let first = self.scroll;
        let all = self.size;
        let rows = first.row() + self.shown.rows();
        let columns = first.column() + self.shown.columns();
        for column in first.column()..columns {
            let above = self.place(Cell::new(first.row(), column)).row(-1 - self.line);
            canvas.centred(
                above,
                &Cell::column_name(column),
                ink(cursor.is_some_and(|c| c.column() == column)),
            );
        }
        for row in first.row()..rows {
            let beside =
                at(self.bounds.x, self.place(Cell::new(row, 0)).y + (self.cell.height - 1) / 2);
            canvas.text(
                beside,
                &format!("{:>2}", row + 1),
                ink(cursor.is_some_and(|c| c.row() == row)),
            );
        }
        let corner = self.bounds.corner();
        let bounds = self.bounds;
        for (more, point, symbol) in [
            (first.column() > 0, corner.moved(2, 0), '◂'),
            (columns < all.columns(), at(bounds.right() - 1, bounds.y), '▸'),
            (first.row() > 0, corner.moved(2, 1), '▴'),
            (rows < all.rows(), at(bounds.x + 2, bounds.bottom() - 1), '▾'),
        ] {
            if more {
                canvas.put(point, symbol, bold(theme.accent));
            }
        }
    }

    fn draw_rows(&self, canvas: &mut Canvas) {
        const JOINTS: [[char; 3]; 3] = [['┌', '┬', '┐'], ['├', '┼', '┤'], ['└', '┴', '┘']];
        let theme = canvas.theme;
        let corner = self.bounds.corner().moved(MARGIN, 1);
        let rows = self.shown.rows() as i32;
        let columns = self.shown.columns() as i32;
        let across = self.cell.width + 1;
        let down = self.cell.height + 1;
        let whole = Area::new(corner, columns * across + 1, rows * down + 1);
        canvas.fill(whole, theme.cell);
        for column in 0..=columns {
            canvas.pattern(
                Area::new(corner.moved(column * across, 0), 1, whole.height),
                '│',
                theme.line,
            );
        }
        let side = |index: i32, last: i32| usize::from(index > 0) + usize::from(index == last);
        for row in 0..=rows {
            canvas.pattern(whole.row(row * down), '─', theme.line);
            for column in 0..=columns {
                let joint = JOINTS[side(row, rows)][side(column, columns)];
                canvas.put(corner.moved(column * across, row * down), joint, theme.line);
            }
        }
    }
}

/// Where a key takes a cursor. It stops at the edge.
pub(crate) fn moved(cursor: Cell, key: Key, size: Size) -> Cell {
    match (key, key.direction()) {
        (Key::Cell(cell) | Key::RightCell(cell), _) if size.contains(cell) => cell,
        (_, Some(direction)) => direction.next_to(cursor, size),
        _ => cursor,
    }
}

/// The one of these cells that is nearest to the cursor. If there is none, the cursor stays.
pub(crate) fn nearest(cursor: Cell, cells: impl Iterator<Item = Cell>) -> Cell {
    let distance =
        |cell: &Cell| cell.row().abs_diff(cursor.row()) + cell.column().abs_diff(cursor.column());
    cells.min_by_key(distance).unwrap_or(cursor)
}
