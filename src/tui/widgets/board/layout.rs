//! Where the arrow, the number and the notes lie in a cell. All cells of a board share one layout.
//!
//! The first column is kept free for small signs, such as the letters of marks.

use super::arrows::ArrowSize;
use super::notes::{NoteGrid, NoteSize};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::widgets::lettering::Font;

/// A way to draw the arrow and the number as pictures, and the smallest cell that has room for it.
struct Picture {
    width: i32,
    height: i32,
    arrow: ArrowSize,
    font: Font,
}

const PICTURES: [Picture; 4] = [
    Picture { width: 26, height: 8, arrow: ArrowSize::Pixels(11), font: Font::Large(2) },
    Picture { width: 19, height: 6, arrow: ArrowSize::Pixels(9), font: Font::Large(1) },
    Picture { width: 16, height: 5, arrow: ArrowSize::ThreeRows, font: Font::Large(1) },
    Picture { width: 10, height: 3, arrow: ArrowSize::ThreeRows, font: Font::Small },
];

/// What a board asks of its cells.
#[derive(Clone, Copy, Debug)]
pub(super) struct CellShape {
    pub width: i32,
    pub height: i32,
    /// The highest number that a cell can hold.
    pub highest: i32,
    /// The arrow is made smaller, if that is the only way to give so many notes a place each.
    pub wanted_places: i32,
}

/// All places count from the cell's top left corner.
#[derive(Clone, Copy, Debug)]
pub(super) struct CellLayout {
    pub arrow: ArrowSize,
    pub arrow_corner: Point,
    /// The room for a number.
    pub number: Area,
    /// `None` if numbers are plain text.
    pub font: Option<Font>,
    pub notes: NoteGrid,
}

impl CellLayout {
    /// The layout with the largest arrow that leaves the wanted places for notes, or else the one
    /// with the most places.
    pub fn new(shape: CellShape, is_ascii: bool) -> Self {
        let choices = [
            Self::with_picture(shape).filter(|_| !is_ascii),
            Self::with_notes_beside_arrow(shape),
            Self::with_notes_below_arrow(shape),
            Some(Self::with_glyph(shape, 1)),
            // In ASCII, a diagonal arrow takes two columns.
            (!is_ascii).then(|| Self::with_glyph(shape, 0)),
        ];
        let missing_places = |layout: &Self| (shape.wanted_places - layout.notes.places()).max(0);
        choices.into_iter().flatten().min_by_key(missing_places).expect("a glyph always fits")
    }

    fn with_picture(shape: CellShape) -> Option<Self> {
        let CellShape { width, height, .. } = shape;
        let &Picture { arrow, font, .. } =
            PICTURES.iter().find(|picture| width >= picture.width && height >= picture.height)?;
        let margin = ((width - arrow.columns() - font.size("0").0 - 1) / 3).max(1);
        let mut number = Area::new(Point::default(), width, height);
        number.take_left(margin + arrow.columns());
        let notes = Area::new(number.corner().moved(1, 0), number.width - 1, height);
        Some(Self {
            arrow,
            arrow_corner: at(margin, (height - arrow.rows()) / 2),
            number,
            font: Some(font),
            notes: NoteGrid::new(notes, shape.highest, NoteSize::Plain),
        })
    }

    fn with_notes_beside_arrow(shape: CellShape) -> Option<Self> {
        let CellShape { width, height, .. } = shape;
        let top = (height - 2) / 2;
        let notes = Area::new(at(5, 0), width - 5, height);
        (width >= 6 && height >= 2).then(|| Self::with_two_row_arrow(shape, top, notes))
    }

    fn with_notes_below_arrow(shape: CellShape) -> Option<Self> {
        let CellShape { width, height, .. } = shape;
        let notes = Area::new(at(1, 2), width - 1, height - 2);
        (width >= 6 && height >= 3).then(|| Self::with_two_row_arrow(shape, 0, notes))
    }

    fn with_two_row_arrow(shape: CellShape, top: i32, notes: Area) -> Self {
        // In the narrowest cells that have this arrow, the corner is needed for a tick.
        let left = if shape.width < 7 { 4 } else { 5 };
        Self {
            arrow: ArrowSize::TwoRows,
            arrow_corner: at(1, top),
            number: Area::new(at(left, top), shape.width - left, 1),
            font: None,
            notes: NoteGrid::new(notes, shape.highest, NoteSize::Raised),
        }
    }

    /// `gap` columns stay free between the arrow and the notes.
    fn with_glyph(shape: CellShape, gap: i32) -> Self {
        let CellShape { width, height, .. } = shape;
        let top = (height - 1) / 2;
        let notes = Area::new(at(2 + gap, 0), width - 2 - gap, height);
        Self {
            arrow: ArrowSize::Glyph,
            arrow_corner: at(1, top),
            number: Area::new(at(3, top), width - 3, 1),
            font: None,
            notes: NoteGrid::new(notes, shape.highest, NoteSize::Raised),
        }
    }

    /// The part of the bottom row that lies free under the arrow, if there is one.
    pub fn under_arrow(&self, height: i32) -> Option<Area> {
        let is_free = self.font.is_some() && self.arrow_corner.y + self.arrow.rows() < height;
        is_free.then(|| Area::new(at(0, height - 1), self.number.x + 1, 1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn notes_stay_in_their_cell_and_off_the_arrow_at_every_size() {
        for (width, height) in (4..40).flat_map(|width| (1..13).map(move |height| (width, height)))
        {
            for (highest, wanted_places) in [(2, 2), (4, 0), (6, 6), (9, 6), (11, 6), (63, 6)] {
                let shape = CellShape { width, height, highest, wanted_places };
                let layout = CellLayout::new(shape, false);
                let arrow =
                    Area::new(layout.arrow_corner, layout.arrow.columns(), layout.arrow.rows());
                let gap = i32::from(layout.arrow != ArrowSize::Glyph);
                let inside = Area::new(at(1, 0), width - 1, height);
                let places: Vec<Area> = layout.notes.all_places().collect();
                assert!(!places.is_empty(), "{shape:?}");
                for (index, &place) in places.iter().enumerate() {
                    assert_eq!(place.overlap(inside), place, "{shape:?}");
                    assert!(place.overlap(arrow.inset(-gap, 0)).is_empty(), "{shape:?}");
                    assert!(places[..index].iter().all(|other| other.overlap(place).is_empty()));
                }
            }
        }
    }
}
