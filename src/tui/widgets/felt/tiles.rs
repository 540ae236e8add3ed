//! While the mat is clear, the felt shows the grid itself, with the cards that lie on each cell.

use super::moment::Moment;
use super::sprite::{Spot, Strip};
use crate::proof::table::{Seen, SeenRow, Status};
use crate::puzzle::{Cell, Grid, Puzzle, Size};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at};
use crate::tui::keys::Key;
use crate::tui::widgets::board::{Content, Look, NumberKind, Tint};
use crate::tui::widgets::card::CardSize;

/// The least width of a tile. If the grid does not fit at this width, only a part is shown.
const LEAST_WIDTH: i32 = 5;

pub(super) struct Tiles {
    pub area: Area,
    /// The top left cell that is shown, and the size of the part that is shown.
    first: Cell,
    shown: Size,
    /// From one tile to the next.
    across: i32,
    down: i32,
    card: CardSize,
}

impl Tiles {
    pub fn new(area: Area, board: &Grid<SeenRow>, focus: Cell) -> Self {
        let size = board.size();
        let room = area;
        let shown = Size::clamped(
            size.rows().min(room.height.max(1) as usize),
            size.columns().min((room.width / LEAST_WIDTH).max(1) as usize),
        );
        let first = Cell::new(
            focus.row().saturating_sub(shown.rows() / 2).min(size.rows() - shown.rows()),
            focus
                .column()
                .saturating_sub(shown.columns() / 2)
                .min(size.columns() - shown.columns()),
        );
        let across = (room.width / shown.columns() as i32).min(44);
        let down = (room.height / shown.rows() as i32).clamp(1, 10);
        let area = room.centred(across * shown.columns() as i32, down * shown.rows() as i32);
        let mut tiles = Self { area, first, shown, across, down, card: CardSize::TINY };
        let longest = board.values().iter().map(|row| row.piles.len()).max().unwrap_or(0);
        tiles.card = Strip::size_for(
            tiles.room_for_cards(tiles.tile_at(Cell::default())),
            longest,
            CardSize::LARGE,
        );
        tiles
    }

    /// Low tiles have no room for gaps. They alternate in colour instead, as on a chessboard.
    fn has_gaps(&self) -> bool {
        self.down > 4
    }

    fn tile_at(&self, offset: Cell) -> Area {
        let corner = self
            .area
            .corner()
            .moved(offset.column() as i32 * self.across, offset.row() as i32 * self.down);
        let gap = i32::from(self.has_gaps());
        Area::new(corner, self.across - 2 * gap, self.down - gap)
    }

    /// A tile without its margins.
    fn inside(tile: Area) -> Area {
        Area::new(
            tile.corner().moved(i32::from(tile.width > 11), 0),
            tile.width - 1 - i32::from(tile.width > 11),
            tile.height,
        )
    }

    fn tile(&self, cell: Cell) -> Option<Area> {
        let row = cell.row().checked_sub(self.first.row())?;
        let offset = Cell::new(row, cell.column().checked_sub(self.first.column())?);
        self.shown.contains(offset).then(|| self.tile_at(offset))
    }

    fn room_for_cards(&self, tile: Area) -> Area {
        let mut room = Self::inside(tile);
        room.take_top(i32::from(room.height > 1));
        room
    }

    pub fn spot(&self, cell: Cell, row: &SeenRow, column: usize) -> Option<Spot> {
        let room = self.room_for_cards(self.tile(cell)?);
        let area = room.centred(room.width, self.card.height);
        Some(Strip { area, size: self.card, piles: row.piles.len() }.spot(column))
    }

    pub fn draw(&self, canvas: &mut Canvas, moment: Moment, puzzle: &Puzzle, looks: &Grid<Look>) {
        let theme = canvas.theme;
        let scene = moment.scene();
        let Some(board) = &scene.board else { return };
        for (cell, row) in board.iter() {
            let Some(tile) = self.tile(cell) else { continue };
            let look = looks[cell];
            canvas.button(tile, Key::Cell(cell));
            match look.tint {
                Tint::Cursor => canvas.highlight(tile, theme.felt_lit),
                _ if self.has_gaps() || (cell.row() + cell.column()) % 2 == 1 => {
                    canvas.tint(tile, theme.felt_edge)
                }
                _ => {}
            }
            if tile.height == 1 && !row.piles.is_empty() {
                continue;
            }
            let line = Self::inside(tile).row(0);
            let has_passed = matches!(scene.checklist.status(cell), Status::Passed | Status::ByEye);
            let remark = match look.content {
                _ if !row.name.is_empty() => row.name.clone(),
                Content::Number(number, NumberKind::XRay) => format!("= {number}"),
                Content::Number(number, _) if has_passed => format!("{number} ✓"),
                Content::Number(number, _) => number.to_string(),
                _ if has_passed
                    && line.width >= 17
                    && row.piles.iter().any(|pile| pile.is_envelope()) =>
                {
                    "✓ left over".into()
                }
                _ if has_passed => "✓".into(),
                _ => String::new(),
            };
            let names = [format!("{cell} {}", puzzle.arrow(cell).glyph()), cell.to_string()];
            let name =
                names.into_iter().find(|name| width(name) + 1 + width(&remark) <= line.width);
            let is_lit = look.tint != Tint::Plain;
            let ink = if is_lit { bold(theme.felt_accent) } else { theme.felt_muted.into() };
            canvas.within(line, |canvas| {
                let after_name =
                    name.map(|name| canvas.text(line.corner(), &name, ink).moved(1, 0));
                canvas.text(after_name.unwrap_or(line.corner()), &remark, bold(theme.felt_text));
            });
        }
    }

    /// A tile has no room to lay out the cards that an envelope gave. So each face-up stack has
    /// the number of its cards written on a corner.
    pub fn write_stack_sizes(&self, canvas: &mut Canvas, moment: Moment) {
        let theme = canvas.theme;
        for (cell, row) in moment.scene().board.iter().flat_map(Grid::iter) {
            // The smallest cards are all suit, so their number needs a gap after them.
            let Some(room) = self.tile(cell).map(|tile| self.room_for_cards(tile)) else {
                continue;
            };
            if room.width < 2 * row.piles.len() as i32 {
                continue;
            }
            for (column, &pile) in row.piles.iter().enumerate() {
                let has_arrived = || {
                    moment.is_at_rest()
                        || moment.before.scene.pile(row.place.slot(column)) == Some(pile)
                };
                if !matches!(pile, Seen::Up(cards) if cards.len() > 1) || !has_arrived() {
                    continue;
                }
                let Some(card) = self.spot(cell, row, column).map(Spot::area) else { continue };
                let text = format!("{}{}", if card.width >= 5 { "×" } else { "" }, pile.len());
                let x = (card.right() - width(&text)).max(card.x + 1);
                let label = Area::new(at(x, card.bottom() - 1), width(&text), 1);
                canvas.fill(label, theme.felt_edge);
                canvas.text(label.corner(), &text, bold(theme.felt_text));
            }
        }
    }

    pub fn centre(&self, width: i32, height: i32) -> Area {
        self.area.centred(width, height)
    }
}
