//! Where every slot of a scene is on the screen.

use super::mat::{Mat, Position};
use super::rim::Rim;
use super::sprite::Spot;
use super::tiles::Tiles;
use crate::proof::table::{Place, Scene, Slot};
use crate::puzzle::Cell;
use crate::tui::geometry::Area;

pub(super) struct Layout<'a> {
    pub scene: &'a Scene,
    pub mat: Mat,
    pub rim: Rim,
    /// Shown instead of the mat while there are no cards on the mat.
    pub tiles: Option<Tiles>,
}

impl<'a> Layout<'a> {
    /// If a `cell` is given and the mat is empty, the grid is shown, with that cell in view.
    pub fn new(mut area: Area, scene: &'a Scene, focus: Position, cell: Option<Cell>) -> Self {
        let rim = Rim::new(&mut area, scene);
        let tiles =
            scene.board.as_ref().zip(cell).map(|(board, cell)| Tiles::new(area, board, cell));
        Self { scene, mat: Mat::new(area, scene, focus), rim, tiles }
    }

    /// None for a slot that is not in view on the felt.
    pub fn spot(&self, Slot { place, column }: Slot) -> Option<Spot> {
        match place {
            Place::Stock => Some(self.rim.stock()),
            Place::Discards => Some(self.rim.discards()),
            Place::Cell(cell) | Place::Beside(cell) => {
                self.tiles.as_ref()?.spot(cell, self.scene.row(place)?, column)
            }
            Place::Row(_) => match self.mat_row(place) {
                Some(row) => self.mat.spot(Position { row, column }),
                None => {
                    let index = self.scene.aside.iter().position(|row| row.place == place)?;
                    Some(self.rim.waiting[index].spot(column))
                }
            },
        }
    }

    pub fn mat_row(&self, place: Place) -> Option<usize> {
        self.scene.mat.iter().position(|row| row.place == place)
    }
}
