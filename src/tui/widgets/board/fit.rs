//! How large a board's cells are, and which of them are in view.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use super::layout::{CellLayout, CellShape};
use super::{Board, MARGIN};
use crate::puzzle::{Cell, Direction, Size};
use crate::tui::geometry::{Area, Point, at, length};
use crate::tui::screen::Context;

/// The narrowest panel beside a board in an area this wide. The board may use all the rest.
fn narrowest_panel(width: i32) -> i32 {
    match width {
        ..110 => 24,
        110..150 => 30,
        _ => 36,
    }
}

const WIDEST_PANEL: i32 = 72;

/// A board of up to this many rows and columns is shown whole, even if that makes it hard to tap.
const ALWAYS_WHOLE: i32 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cells {
    Snug,
    /// Wider, for notes.
    Roomy,
    /// Roomy, and large enough for a finger, even if the board must then pan.
    Tappable,
}

/// The part of a board that is in view, for a board that is larger than its room.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Viewport {
    corner: Cell,
    /// The player has swiped, so the cursor may be out of view.
    is_panned: bool,
}

impl Viewport {
    /// The view that `board` has. From here on it follows the cursor.
    pub fn of(board: &Board) -> Self {
        Self { corner: board.scroll, is_panned: false }
    }

    /// The view of `board`, moved by one cell.
    pub fn panned(board: &Board, direction: Direction) -> Self {
        Self { corner: direction.next_to(board.scroll, board.size), is_panned: true }
    }
}

/// Higher numbers are so rare that their notes may share a place.
const ENOUGH_PLACES: i32 = 6;

/// The inside of a cell, and the thickness of the lines between cells.
struct CellSize {
    shape: CellShape,
    line: i32,
}

impl CellSize {
    /// The largest that lets the board fit into so many columns and rows. The board has lines,
    /// unless they take room that the notes need.
    fn fitting(cells: Cells, size: Size, room_x: i32, room_y: i32) -> Self {
        let without_lines = Self::without_lines(cells, size, room_x, room_y);
        let with_lines = Self::with_lines(cells, size, room_x, room_y);
        with_lines
            .filter(|lined| note_places(lined.shape) >= note_places(without_lines.shape))
            .unwrap_or(without_lines)
    }

    fn with_lines(cells: Cells, size: Size, room_x: i32, room_y: i32) -> Option<Self> {
        let most_x = (room_x - 1) / size.columns() as i32 - 1;
        let most_y = (room_y - 1) / size.rows() as i32 - 1;
        if most_x < 5 || most_y < 1 {
            return None;
        }
        // Characters are about twice as tall as wide, and a cell holds two things side by side.
        let tallest = ((most_x - 3) / 2).clamp(1 + i32::from(cells != Cells::Snug), 12);
        let height = most_y.min(tallest);
        let widest = match (height, cells) {
            (1, Cells::Snug) => 5,
            (2, Cells::Snug) => 7,
            (1, _) => 9,
            (2, _) => 11,
            (3, Cells::Roomy | Cells::Tappable) => 14,
            _ => 3 * height + 3,
        };
        Some(Self { shape: cells.shape(size, most_x.min(widest), height), line: 1 })
    }

    fn without_lines(cells: Cells, size: Size, room_x: i32, room_y: i32) -> Self {
        let (rows, columns) = (size.rows() as i32, size.columns() as i32);
        let pans_instead = |count: i32| cells == Cells::Tappable && count > ALWAYS_WHOLE;
        let width = match (room_x / columns, cells) {
            (..5, _) if pans_instead(columns) => 5,
            (..4, _) if room_x < 25 => 4,
            (4, _) => 4,
            (_, Cells::Snug) => 5,
            (width, _) => width.clamp(5, 11),
        };
        // More rows, where there is room, are for notes.
        let is_wide_enough = room_x / columns >= 5 || cells != Cells::Snug;
        let height = match room_y / rows {
            3.. if width >= 7 => 3,
            2.. if is_wide_enough => 2,
            _ => 1 + i32::from(pans_instead(rows)),
        };
        Self { shape: cells.shape(size, width, height), line: 0 }
    }
}

impl Cells {
    fn shape(self, size: Size, width: i32, height: i32) -> CellShape {
        let highest = (size.rows().max(size.columns()) as i32 - 1).max(1);
        let wanted_places = if self == Self::Snug { 0 } else { highest.min(ENOUGH_PLACES) };
        CellShape { width, height, highest, wanted_places }
    }
}

/// How many of the wanted places for notes such a cell has.
fn note_places(shape: CellShape) -> i32 {
    CellLayout::new(shape, false).notes.places().min(shape.wanted_places)
}

impl Board {
    /// The largest board that fits, in the middle of `area`. If none fits, the board scrolls: it
    /// moves from `view` just far enough to show `focus`.
    fn fit(cells: Cells, size: Size, area: Area, focus: Cell, view: Viewport) -> Self {
        let (room_x, room_y) = (area.width - MARGIN, area.height - 1);
        let CellSize { shape, line } = CellSize::fitting(cells, size, room_x, room_y);
        let CellShape { width, height, .. } = shape;
        let fitting = |room: i32, cell: i32, all: usize| {
            ((room - line) / (cell + line)).clamp(1, all as i32) as usize
        };
        let shown = Size::clamped(
            fitting(room_y, height, size.rows()),
            fitting(room_x, width, size.columns()),
        );

        let follow = |first: usize, focus: usize, shown: usize, all: usize| {
            let margin = (shown / 4).min(3);
            let to_the_focus = first
                .min(focus.saturating_sub(margin))
                .max((focus + margin + 1).saturating_sub(shown));
            (if view.is_panned { first } else { to_the_focus }).min(all - shown)
        };
        let scroll = Cell::new(
            follow(view.corner.row(), focus.row(), shown.rows(), size.rows()),
            follow(view.corner.column(), focus.column(), shown.columns(), size.columns()),
        );
        let bounds = area.centred(
            MARGIN + line + shown.columns() as i32 * (width + line),
            1 + line + shown.rows() as i32 * (height + line),
        );
        Self { bounds, scroll, size, shown, cell: shape, line }
    }

    /// The smallest width that shows every column.
    pub fn least_width(size: Size) -> i32 {
        MARGIN + 4 * size.columns() as i32
    }

    /// For a board that has no cursor to follow.
    pub fn whole(size: Size, area: Area) -> Self {
        Self::fit(Cells::Snug, size, area, Cell::default(), Viewport::default())
    }

    /// For a board that keeps `focus` in the middle.
    pub fn around(size: Size, area: Area, focus: Cell) -> Self {
        let shown = Self::whole(size, area).shown;
        let corner = Cell::new(
            focus.row().saturating_sub(shown.rows() / 2),
            focus.column().saturating_sub(shown.columns() / 2),
        );
        Self::fit(Cells::Snug, size, area, focus, Viewport { corner, is_panned: false })
    }

    /// A board and a panel of text. The panel goes beside the board, or below it if that makes the
    /// board easier to read.
    pub fn with_panel(
        size: Size,
        area: Area,
        focus: Cell,
        view: Viewport,
        context: &Context,
    ) -> (Self, Area) {
        let cells = if context.has_big_buttons { Cells::Tappable } else { Cells::Roomy };
        let fit = |room| Self::fit(cells, size, room, focus, view);
        if area.is_narrow() {
            // The board gets two rows for each of its own, if the panel can spare them.
            let wanted = 1 + 2 * (size.rows() as i32).min(ALWAYS_WHOLE + 2);
            let least_panel = if context.has_big_buttons { 8 } else { 5 };
            let height = (area.height - wanted).clamp(least_panel, 15);
            let board = fit(Area { height: area.height - height, ..area });
            let gap = i32::from(area.height - board.bounds.height > 13);
            let board = board.moved_to(at(board.bounds.x, area.y));
            let mut panel = area.inset(1, 0);
            panel.take_top(board.bounds.height + gap);
            return (board, panel);
        }
        let narrowest = narrowest_panel(area.width) + if context.has_big_buttons { 6 } else { 0 };
        let [left, _] = area.layout(&Layout::horizontal([Fill(1), length(narrowest + 3)]));
        let low_rows = if area.height > 30 { 9 } else { 6 };
        let [top, low_panel] = area.layout(&Layout::vertical([Fill(1), length(low_rows)]));
        let beside = fit(left);
        let above = fit(top);
        let merit = |board: &Self| (board.shows_all(), note_places(board.cell), board.cell_room());
        let has_room_below = !context.has_big_buttons || area.height > 30;
        if has_room_below && above.shows_all() && merit(&above) > merit(&beside) {
            return (above, low_panel.inset(1, 0));
        }

        let panel_width = (area.width - beside.bounds.width - 4).clamp(narrowest, WIDEST_PANEL);
        let both = area.centred(beside.bounds.width + 2 + panel_width, area.height);
        let [_, panel] = both.layout(&Layout::horizontal([Fill(1), length(panel_width)]));
        (beside.moved_to(at(both.x, beside.bounds.y)), panel)
    }

    pub fn shows_all(&self) -> bool {
        self.shown == self.size
    }

    /// Larger for a board that is easier to read, up to cells that hold the largest pictures.
    fn cell_room(&self) -> i32 {
        let CellShape { width, height, .. } = self.cell;
        (width.min(26).min(3 * height + 3) * height.min(8)) * (1 + 2 * self.line)
    }

    fn moved_to(self, corner: Point) -> Self {
        Self { bounds: Area::new(corner, self.bounds.width, self.bounds.height), ..self }
    }
}
