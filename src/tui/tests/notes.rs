//! Notes on the board: their places, and the spotlight.

use std::collections::BTreeSet;

use ratatui::style::Modifier;

use super::*;
use crate::puzzle::Cell;
use crate::puzzle::samples::cell;
use crate::store::BuiltIn;
use crate::tui::geometry::{Area, Point};

const USUAL_WINDOWS: [(u16, u16); 5] = [(40, 40), (80, 24), (120, 30), (160, 45), (200, 60)];

impl Player {
    /// The place of each cell that is in view.
    pub(super) fn cell_places(&self) -> Vec<(Cell, Area)> {
        let buttons = self.app.measure(|canvas| canvas.buttons().to_vec());
        let place = |(area, key)| if let Key::Cell(cell) = key { Some((cell, area)) } else { None };
        buttons.into_iter().filter_map(place).collect()
    }

    /// Each character in a cell, with its place from the cell's corner.
    pub(super) fn signs_in(&self, wanted: Cell) -> Vec<(Point, ratatui::buffer::Cell)> {
        let (_, place) = self.cell_places().into_iter().find(|&(cell, _)| cell == wanted).unwrap();
        let frame = self.frame();
        let sign = |position: ratatui::layout::Position| {
            let point = at(i32::from(position.x) - place.x, i32::from(position.y) - place.y);
            (point, frame[position].clone())
        };
        Rect::from(place).positions().map(sign).collect()
    }

    pub(super) fn text_in(&self, name: &str) -> String {
        self.signs_in(cell(name)).iter().map(|(_, sign)| sign.symbol()).collect()
    }
}

fn empty_grid(side: usize) -> Level {
    level(&format!("{}\n", "→. ".repeat(side)).repeat(side))
}

#[test]
fn a_note_has_the_same_place_in_every_cell_whatever_its_neighbours() {
    for side in 4..=10 {
        let mut player = Player::start(Start::Play(empty_grid(side)));
        player.press("n 2 j 1 2 j 1 2 3 j 2 3 k k");
        for (width, height) in USUAL_WINDOWS {
            player.resize(width, height);
            let places_of_two = |row| {
                let is_note = |sign: &ratatui::buffer::Cell| {
                    ["2", "²"].contains(&sign.symbol()) && !sign.modifier.contains(Modifier::BOLD)
                };
                let signs = player.signs_in(Cell::new(row, 0)).into_iter();
                signs.filter(|(_, sign)| is_note(sign)).map(|(at, _)| (at.x, at.y)).collect()
            };
            let places: BTreeSet<Vec<(i32, i32)>> = (0..4).map(places_of_two).collect();
            assert_eq!(places.len(), 1, "{side} at {width}");
            assert_eq!(places.first().unwrap().len(), 1, "{side} at {width}");
        }
    }
}

#[test]
fn up_to_7_by_7_every_note_has_its_own_place_in_the_usual_windows() {
    let is_small = |built_in: &BuiltIn| {
        let size = built_in.level.puzzle.size();
        size.rows().max(size.columns()) <= 7
    };
    for built_in in BuiltIn::all().filter(is_small).step_by(5) {
        let mut player = Player::start(Start::Play(built_in.level));
        player.press("f");
        for (width, height) in USUAL_WINDOWS {
            player.resize(width, height).hides("⁺").hides("+");
        }
    }
}

#[test]
fn the_highest_notes_share_a_place_in_a_small_cell() {
    let mut player = Player::start(Start::Play(empty_grid(10)));
    assert!(player.press("n 8").text_in("A1").contains('⁸'));
    assert!(player.press("9").text_in("A1").contains('⁺'));
    player.shows("Your notes: 8 or 9");
}

#[test]
fn the_spotlight_lights_the_cells_that_can_hold_each_number_in_turn() {
    let lit_cells = |player: &mut Player| -> Vec<String> {
        let is_lit = |&cell: &Cell| {
            player.signs_in(cell).iter().any(|sign| sign.1.modifier.contains(Modifier::REVERSED))
        };
        let cells = player.cell_places().into_iter().map(|(cell, _)| cell);
        cells.filter(is_lit).map(|cell| cell.to_string()).collect()
    };
    let mut player = Player::start(Start::Play(level("→. →. →. ←.")));
    assert_eq!(lit_cells(player.press("z").shows("can be 1.")), ["A1", "B1", "C1", "D1"]);
    assert_eq!(lit_cells(player.press("z")), ["A1", "B1", "D1"]);
    assert_eq!(lit_cells(player.press("- 2")), ["B1", "D1"]);
    assert_eq!(lit_cells(player.press("z").shows("can be 3.")), ["A1", "D1"]);
    assert!(lit_cells(player.press("z")).is_empty());
    assert!(lit_cells(player.press("z Esc").shows("0/4")).is_empty());
}
