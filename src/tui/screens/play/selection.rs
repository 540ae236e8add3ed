//! Several cells at once: selecting them, and marking them as equal or different.

use std::collections::BTreeSet;

use super::Play;
use super::marks::describe_mark;
use crate::game::{Marking, Relation};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Direction};
use crate::tui::host::Platform;
use crate::tui::keys::Key;
use crate::tui::screen::Context;
use crate::tui::widgets::board;

#[derive(Default)]
pub(super) struct Selection {
    cells: BTreeSet<Cell>,
    /// The player picks cells one by one. Moving then keeps the selection, and a click adds to it.
    is_picking: bool,
}

impl Selection {
    pub fn is_active(&self) -> bool {
        self.is_picking || !self.cells.is_empty()
    }

    pub fn cells(&self) -> Vec<Cell> {
        self.cells.iter().copied().collect()
    }

    fn toggle(&mut self, cell: Cell) {
        if !self.cells.remove(&cell) {
            self.cells.insert(cell);
        }
    }

    /// For the panel.
    pub fn advice(&self) -> String {
        let selected = match self.cells.len() {
            0 => "No cell is selected.".into(),
            1 => format!("{} is selected.", all_of(&self.cells)),
            2..=4 => format!("{} are selected.", all_of(&self.cells)),
            many => format!("{many} cells are selected."),
        };
        let more = if self.is_picking { " Add a cell with v or a click." } else { "" };
        selected + more
    }
}

impl Play {
    /// The cells that a number, a note or the eraser goes to.
    pub(super) fn target_cells(&self) -> Vec<Cell> {
        match self.selection.cells() {
            cells if cells.is_empty() => vec![self.save.cursor],
            cells => cells,
        }
    }

    pub(super) fn end_selection(&mut self) {
        self.selection = Selection::default();
    }

    /// Once the picked cells have been used, a move ends the selection. Otherwise the next note would
    /// go to them by surprise.
    pub(super) fn stop_picking(&mut self) {
        self.selection.is_picking = false;
    }

    pub(super) fn move_cursor(&mut self, to: Cell) {
        self.save.cursor = to;
        if !self.selection.is_picking {
            self.end_selection();
        }
    }

    /// For an arrow key or a click.
    pub(super) fn press_on_board(&mut self, key: Key) {
        self.move_cursor(board::moved(self.save.cursor, key, self.game().puzzle().size()));
        if self.selection.is_picking && key.cell().is_some() {
            self.selection.toggle(self.save.cursor);
        }
    }

    /// Whether this is a drag that selects nothing: one inside the cursor's cell, or one that pans.
    pub(super) fn ignores_drag(&self, key: Key, context: &Context) -> bool {
        // In a browser, a drag pans a board that is larger than its room.
        let pans = || context.platform == Platform::Browser && !self.layout(context).0.shows_all();
        key == Key::Drag(self.save.cursor) || matches!(key, Key::Grab(_) | Key::Drag(_)) && pans()
    }

    pub(super) fn extend_selection(&mut self, key: Key) {
        let size = self.game().puzzle().size();
        let from = self.save.cursor;
        let to = match key {
            Key::ShiftArrow(direction) => direction.next_to(from, size),
            Key::Grab(cell) => return self.press_on_board(Key::Cell(cell)),
            Key::Drag(cell) if size.contains(cell) => cell,
            _ => return,
        };
        // A quick drag along a line jumps over cells.
        let mut lines = Direction::ALL.into_iter().map(|direction| direction.ray(from, size));
        let line = lines.find(|line| line.clone().any(|cell| cell == to));
        self.selection.cells.extend(line.into_iter().flatten().take_while(|&cell| cell != to));
        self.selection.cells.insert(from);
        self.selection.cells.insert(to);
        self.save.cursor = to;
    }

    pub(super) fn pick_cursors_cell(&mut self) {
        self.selection.is_picking = true;
        self.selection.toggle(self.save.cursor);
    }

    pub(super) fn select_ray(&mut self) {
        let ray: Vec<Cell> = self.game().puzzle().ray(self.save.cursor).collect();
        if ray.is_empty() {
            self.remark = Some(format!("{} looks at no cell.", self.save.cursor));
        }
        self.selection.cells.extend(ray);
    }

    /// With no cells selected, this begins to pick them: the same key on another cell ends that.
    pub(super) fn relate(&mut self, relation: Relation) {
        let cursor = self.save.cursor;
        if !self.selection.is_active() {
            self.pick_cursors_cell();
            return self.remark = Some(self.how_to_relate(relation));
        }
        if self.selection.cells.len() < 2 {
            self.selection.cells.insert(cursor);
        }
        let cells = self.selection.cells();
        let marking = self.save.game.toggle_relation(relation, &cells);
        self.remark = Some(match marking {
            Marking::Added(letter) => describe_mark(self.game(), letter),
            Marking::Removed(letter) => {
                format!("The mark {letter} is taken off {}.", all_of(&cells))
            }
            Marking::TooFewCells => return self.remark = Some(self.how_to_relate(relation)),
            Marking::NoLetterLeft => "All 13 letters are in use. Take a mark off first.".into(),
        });
        self.is_unsaved |= marking != Marking::NoLetterLeft;
        self.end_selection();
    }

    fn how_to_relate(&self, relation: Relation) -> String {
        let cursor = self.save.cursor;
        let (verb, key) = match relation {
            Relation::Equal => ("equals", '='),
            Relation::Different => ("differs from", '#'),
        };
        let mut letters = self.game().position().letters[cursor].iter();
        let removal = letters
            .find(|letter| letter.relation() == relation)
            .map(|letter| format!(" Or press {key} here, to take mark {letter} off."));
        format!("Go to a cell that {verb} {cursor}, and press {key}.")
            + &removal.unwrap_or_default()
    }
}
