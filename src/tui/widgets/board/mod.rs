//! The grid of arrows, at whatever size there is room for. Every screen that shows a puzzle draws
//! it with this, and says only how each cell should look.

mod arrows;
mod cell;
mod look;
mod notes;

pub(crate) use look::{Badge, Content, Look, NumberKind, Tint};

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;
use ratatui::symbols::border;

use crate::puzzle::{Cell, Direction, Grid, Puzzle, Size};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point, at, length};
use crate::tui::keys::Key;

/// Room for the row numbers.
const MARGIN: i32 = 3;

/// The narrowest panel beside a board in an area this wide. The board may use all the rest.
fn narrowest_panel(width: i32) -> i32 {
    match width {
        ..110 => 24,
        110..150 => 30,
        _ => 36,
    }
}

const WIDEST_PANEL: i32 = 72;

/// How wide a cell of few rows may be.
#[derive(Clone, Copy)]
enum Cells {
    Snug,
    /// Wider, for notes.
    Roomy,
}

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
    width: i32,
    height: i32,
    /// 1 if there are lines between the cells.
    line: i32,
}

impl Board {
    /// The largest board that fits, in the middle of `area`. If none fits, the board scrolls: it
    /// moves from `scroll` just far enough to show `focus`.
    pub fn fit(size: Size, area: Area, focus: Cell, scroll: Cell) -> Self {
        Self::fit_with(Cells::Snug, size, area, focus, scroll)
    }

    fn fit_with(cells: Cells, size: Size, area: Area, focus: Cell, scroll: Cell) -> Self {
        let rows = size.rows() as i32;
        let columns = size.columns() as i32;
        let room_x = area.width - MARGIN;
        let room_y = area.height - 1;
        let lined_x = (room_x - 1) / columns - 1;
        let lined_y = (room_y - 1) / rows - 1;
        let (width, height, line) = if lined_x >= 5 && lined_y >= 1 {
            // Characters are about twice as tall as wide, and a cell holds two things side by side.
            let height = lined_y.min(12).min((lined_x - 3) / 2);
            (
                lined_x.min(match (height, cells) {
                    (1, Cells::Snug) => 5,
                    (2, Cells::Snug) => 7,
                    (1, Cells::Roomy) => 9,
                    (2, Cells::Roomy) => 10,
                    (3, Cells::Roomy) => 14,
                    _ => 3 * height + 3,
                }),
                height,
                1,
            )
        } else {
            let width = match (room_x / columns, cells) {
                _ if room_x < 25 => 4,
                (4, _) => 4,
                (width, Cells::Roomy) => width.clamp(5, 8),
                (_, Cells::Snug) => 5,
            };
            // A second row, where there is room, is for notes.
            (width, if room_x / columns >= 5 && room_y / rows >= 2 { 2 } else { 1 }, 0)
        };
        let fitting =
            |room: i32, cell: i32, all: i32| ((room - line) / (cell + line)).clamp(1, all) as usize;
        let shown = Size::clamped(fitting(room_y, height, rows), fitting(room_x, width, columns));

        let follow = |first: usize, focus: usize, shown: usize, all: usize| {
            let margin = (shown / 4).min(3);
            let first = first.min(focus.saturating_sub(margin));
            first.max((focus + margin + 1).saturating_sub(shown)).min(all - shown)
        };
        let scroll = Cell::new(
            follow(scroll.row(), focus.row(), shown.rows(), size.rows()),
            follow(scroll.column(), focus.column(), shown.columns(), size.columns()),
        );
        let bounds = area.centred(
            MARGIN + line + shown.columns() as i32 * (width + line),
            1 + line + shown.rows() as i32 * (height + line),
        );
        Self { bounds, scroll, size, shown, width, height, line }
    }

    /// The smallest width that shows every column.
    pub fn least_width(size: Size) -> i32 {
        MARGIN + 4 * size.columns() as i32
    }

    /// For a board that has no cursor to follow.
    pub fn whole(size: Size, area: Area) -> Self {
        Self::fit(size, area, Cell::default(), Cell::default())
    }

    /// For a board that keeps `focus` in the middle.
    pub fn around(size: Size, area: Area, focus: Cell) -> Self {
        let shown = Self::whole(size, area).shown;
        let row = focus.row().saturating_sub(shown.rows() / 2);
        Self::fit(
            size,
            area,
            focus,
            Cell::new(row, focus.column().saturating_sub(shown.columns() / 2)),
        )
    }

    /// A board and a panel of text. The panel goes beside the board, or below it if that makes the
    /// board easier to read.
    pub fn with_panel(size: Size, area: Area, focus: Cell, scroll: Cell) -> (Self, Area) {
        let fit = |room| Self::fit_with(Cells::Roomy, size, room, focus, scroll);
        let narrowest = narrowest_panel(area.width);
        let [left, _] = area.layout(&Layout::horizontal([Fill(1), length(narrowest + 3)]));
        let low_rows = if area.height > 30 { 9 } else { 6 };
        let [top, low_panel] = area.layout(&Layout::vertical([Fill(1), length(low_rows)]));
        let beside = fit(left);
        let above = fit(top);
        let merit = |board: &Self| (board.shows_all(), board.cell_room());
        if above.shows_all() && merit(&above) > merit(&beside) {
            return (above, low_panel.inset(1, 0));
        }

        let panel_width = (area.width - beside.bounds.width - 4).clamp(narrowest, WIDEST_PANEL);
        let both = area.centred(beside.bounds.width + 2 + panel_width, area.height);
        let [_, panel] = both.layout(&Layout::horizontal([Fill(1), length(panel_width)]));
        (beside.moved_to(at(both.x, beside.bounds.y)), panel)
    }

    /// Whether its numbers are large pictures, so that big letters beside them do not look too big.
    pub fn has_big_numbers(&self) -> bool {
        self.height >= 5
    }

    fn shows_all(&self) -> bool {
        self.shown == self.size
    }

    /// Larger for a board that is easier to read, up to cells that hold the largest pictures.
    fn cell_room(&self) -> i32 {
        (self.width.min(26).min(3 * self.height + 3) * self.height.min(8)) * (1 + 2 * self.line)
    }

    fn moved_to(self, corner: Point) -> Self {
        Self { bounds: Area::new(corner, self.bounds.width, self.bounds.height), ..self }
    }

    /// The inside of a cell, which is outside the bounds if the cell has scrolled away.
    pub fn place(&self, cell: Cell) -> Area {
        let across =
            (cell.column() as i32 - self.scroll.column() as i32) * (self.width + self.line);
        let down = (cell.row() as i32 - self.scroll.row() as i32) * (self.height + self.line);
        let first = self.bounds.corner().moved(MARGIN + self.line, 1 + self.line);
        Area::new(first.moved(across, down), self.width, self.height)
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
            for cell in self.cells() {
                let place = self.place(cell);
                let look = looks[cell];
                let is_shaded = self.line == 0 && (cell.row() + cell.column()) % 2 == 1;
                cell::draw(canvas, place, puzzle.arrow(cell), look, is_shaded);
                canvas.button(place, Key::Cell(cell));
                if self.line == 1 {
                    self.join_beam(canvas, cell, looks);
                } else if look.tint == Tint::Cursor {
                    cell::bracket(canvas, place);
                }
            }
            if let Some(cursor) = cursor.filter(|_| self.line == 1) {
                canvas.outline(
                    self.place(cursor).inset(-1, -1),
                    border::DOUBLE,
                    bold(canvas.theme.accent),
                );
            }
            for (cell, label) in self.cells().filter_map(|cell| Some((cell, looks[cell].label?))) {
                self.draw_label(canvas, cell, label);
            }
        });
    }

    /// Draws the label on the line above the cell. On a board without lines, draws only its last
    /// digit, in the cell's corner.
    fn draw_label(&self, canvas: &mut Canvas, cell: Cell, label: usize) {
        let text = if self.line == 1 { format!(" {label} ") } else { (label % 10).to_string() };
        let place = Area::new(self.place(cell).corner().moved(0, -self.line), text.len() as i32, 1);
        canvas.text(place.corner(), &text, bold(canvas.theme.background));
        canvas.highlight(place, canvas.theme.accent);
    }

    /// Lights the line between two lit cells, so that a ray looks like one beam.
    fn join_beam(&self, canvas: &mut Canvas, cell: Cell, looks: &Grid<Look>) {
        let place = self.place(cell);
        let right = Area::new(at(place.right(), place.y), 1, place.height);
        for (direction, between) in
            [(Direction::Right, right), (Direction::Down, place.row(place.height))]
        {
            let next = direction.next_to(cell, self.size);
            if next != cell && looks[cell].tint == Tint::Ray && looks[next].tint == Tint::Ray {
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
            let beside = at(self.bounds.x, self.place(Cell::new(row, 0)).y + (self.height - 1) / 2);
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
        let across = self.width + 1;
        let down = self.height + 1;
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
