//! A cell's notes. Each number has the same place in every cell of a board, as on a phone's keypad.
//!
//! Where a cell is too small for that, the highest numbers share the last place. It shows the one
//! that is noted, or `+` for several. A 0 shares the first place, since no cell allows both
//! 0 and 1.

use ratatui::style::{Color, Modifier};

use crate::puzzle::{Number, NumberSet};
use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, Point, at};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NoteSize {
    /// `¹²`, where numbers are plain digits. So a single note does not look like a number.
    Raised,
    Plain,
}

/// The places of the notes, counted from the cell's top left corner.
#[derive(Clone, Copy, Debug)]
pub(super) struct NoteGrid {
    size: NoteSize,
    first: Area,
    /// From one place to the next.
    step: Point,
    columns: i32,
    places: i32,
}

/// What one cell has noted.
#[derive(Clone, Copy)]
pub(super) struct Notes {
    pub numbers: NumberSet,
    /// The notes that a hint is ruling out.
    pub struck: NumberSet,
    /// The number that the player is looking for.
    pub spotted: Option<Number>,
    pub colour: Color,
}

impl NoteGrid {
    /// Places for 1 to `highest` in `room`: spread out if they all fit so, or else as many as fit.
    pub fn new(room: Area, highest: i32, size: NoteSize) -> Self {
        let digits = if highest > 9 { 2 } else { 1 };
        let widest_gap = if size == NoteSize::Plain && room.width > 9 { 2 } else { 1 };
        let mut spread = (1..=widest_gap).rev();
        let all = spread.find_map(|gap| Self::holding(highest, room, size, digits, gap));
        all.unwrap_or_else(|| Self::packed(highest, room, size))
    }

    /// Places of one column each, without gaps. They end with one for all numbers above 9.
    fn packed(highest: i32, room: Area, size: NoteSize) -> Self {
        let places = highest.min(10).min(room.width * room.height);
        Self::holding(places, room, size, 1, 0).expect("every cell has room for a note")
    }

    /// So many places of so many digits, `gap` columns apart, in rows of three if they fit so.
    fn holding(places: i32, room: Area, size: NoteSize, digits: i32, gap: i32) -> Option<Self> {
        let rows_of = |columns: i32| (places + columns - 1) / columns;
        let width_of = |columns: i32| columns * (digits + gap) - gap;
        let usual = if places == 4 { 2 } else { places.min(3) };
        let columns = (usual..=places)
            .chain((1..usual).rev())
            .find(|&columns| width_of(columns) <= room.width && rows_of(columns) <= room.height)?;
        let rows = rows_of(columns);
        let row_gap = i32::from(gap > 1 && 2 * rows < room.height);
        let step = at(digits + gap, 1 + row_gap);
        let block = room.centred(width_of(columns), rows * step.y - row_gap);
        let first = Area::new(block.corner(), digits, 1);
        Some(Self { size, first, step, columns, places })
    }

    pub fn places(&self) -> i32 {
        self.places
    }

    pub fn all_places(&self) -> impl Iterator<Item = Area> {
        (0..self.places).map(|index| {
            let (column, row) = (index % self.columns, index / self.columns);
            self.first.moved(at(column * self.step.x, row * self.step.y))
        })
    }

    /// The numbers that belong in the place with this index.
    fn numbers_at(&self, index: usize) -> NumberSet {
        let lowest = if index == 0 { 0 } else { index + 1 };
        let is_last = index + 1 == self.places as usize;
        NumberSet::between(lowest, if is_last { 63 } else { index + 1 })
    }

    pub fn draw(&self, canvas: &mut Canvas, cell_corner: Point, notes: Notes) {
        for (index, place) in self.all_places().enumerate() {
            let here = notes.numbers & self.numbers_at(index);
            if here.is_empty() {
                continue;
            }
            let place = place.moved(cell_corner);
            let spotted = notes.spotted.filter(|&number| here.contains(number));
            let shown = spotted.or(here.single()).map(|number| number.to_string());
            let text = shown.filter(|text| width(text) <= place.width).unwrap_or("+".into());
            let ink = ink(canvas, notes, here);
            match self.size {
                NoteSize::Raised if !canvas.theme.is_ascii && spotted.is_none() => {
                    canvas.centred(place, &raised(&text), ink)
                }
                _ => canvas.centred(place, &text, ink),
            }
        }
    }
}

/// The ink for a place that holds the notes `here`.
fn ink(canvas: &Canvas, notes: Notes, here: NumberSet) -> Ink {
    let theme = canvas.theme;
    if notes.struck.meets(here) {
        Ink { colour: theme.bad, modifier: Modifier::BOLD | Modifier::CROSSED_OUT }
    } else if notes.spotted.is_some_and(|number| here.contains(number)) {
        bold(theme.watcher).reversed()
    } else if theme.is_ascii {
        // ASCII has no raised digits.
        Ink { colour: notes.colour, modifier: Modifier::DIM }
    } else {
        notes.colour.into()
    }
}

fn raised(text: &str) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |symbol: char| symbol.to_digit(10).map_or('⁺', |digit| RAISED[digit as usize]);
    text.chars().map(raise).collect()
}
