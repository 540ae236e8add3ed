//! Where the rows being worked on lie.

use std::ops::Range;

use super::hand::HandSize;
use super::sprite::{Spot, Spread};
use crate::proof::table::{Headings, Scene, SpaceNeeded};
use crate::tui::geometry::{Area, Point};
use crate::tui::widgets::card::CardSize;
use crate::tui::widgets::lettering::LETTER;

/// Room on the left for the rows' names: in a narrow felt, in a usual one, and in big letters.
const NARROW_GUTTER: i32 = 7;
const GUTTER: i32 = 11;
const BIG_GUTTER: i32 = 6 * LETTER + 2;

/// Between two groups of columns.
const GROUP_GAP: i32 = 2;

/// On the right of a second group, for the names of its rows.
pub(super) const BLOCK_NAMES: i32 = 2;

/// A row and a column of the mat.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Position {
    pub row: usize,
    pub column: usize,
}

pub(super) struct Mat {
    /// `area` is the whole mat. `block` is the part that the cards in view take.
    pub area: Area,
    pub block: Area,
    pub card: CardSize,
    pub gutter: i32,
    spread: Spread,
    pitch: i32,
    /// The first column of the second group, if there is one.
    divide: Option<usize>,
    /// If a single row is too long for the mat, it continues on a new line after so many cards.
    pub fold: Option<usize>,
    /// The rows and columns in view. Some are out of view only on a very large grid.
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub is_scrolled: bool,
}

/// The room for a round's cards, without the lines of text above and below them.
fn inside(area: Area, room: SpaceNeeded) -> Area {
    let mut inside = area.inset(1, 1);
    inside.take_top(i32::from(room.has_titles));
    inside
}

fn width_of(columns: usize, card: CardSize, is_in_pairs: bool) -> i32 {
    (columns as i32 - 1).max(0) * card.pitch(is_in_pairs) + card.pile_width(is_in_pairs)
}

/// A range of `fitting` items out of `all`, with `focus` as near to its middle as possible.
fn window(all: usize, fitting: i32, focus: usize) -> Range<usize> {
    let shown = all.min(fitting.max(1) as usize);
    let first = focus.saturating_sub(shown / 2).min(all - shown);
    first..first + shown
}

impl Mat {
    /// The cards' size follows from the topic alone, so it stays the same through a round.
    pub fn new(area: Area, scene: &Scene, focus: Position) -> Self {
        let room = scene.topic.room;
        let inside = inside(area, room);
        let needed = |card| {
            width_of(room.columns, card, room.is_in_pairs)
                + (GROUP_GAP + BLOCK_NAMES - 1) * i32::from(room.has_titles)
        };
        let least_gutter = if inside.width < 50 { NARROW_GUTTER } else { GUTTER };
        // Even a single row needs the height of two: a card above the envelope that it goes into.
        let fits = |&card: &CardSize| {
            least_gutter + needed(card) <= inside.width
                && room.rows as i32 * card.height <= inside.height
                && 2 * card.height <= area.height
        };
        let card = CardSize::ALL.into_iter().find(fits).unwrap_or(CardSize::TINY);
        let has_big_names =
            area.width >= 110 && card.height >= 6 && BIG_GUTTER + needed(card) <= inside.width;

        let length = scene.mat.iter().map(|row| row.piles.len()).max().unwrap_or(0);
        let is_folded = matches!(scene.headings, Headings::Heap(_));
        let has_names = scene.mat.iter().any(|row| !row.name.is_empty());
        let gutter = match (!has_names, has_big_names) {
            (true, _) => 0,
            (false, true) => BIG_GUTTER,
            (false, false) => least_gutter,
        };
        let has_pairs = scene.mat.iter().flat_map(|row| &row.piles).any(|pile| pile.len() == 2);
        let is_in_pairs = room.is_in_pairs && has_pairs;
        // A single row lies at the top of its room, so that its piles can be spread out below it.
        let has_room_below = scene.mat.len() == 1 && !room.is_in_pairs && !is_folded;
        let spread = match (is_in_pairs, has_room_below) {
            (true, _) => Spread::Across,
            (false, true) => Spread::Down { rows: room.rows },
            (false, false) => Spread::Closed,
        };
        let divide = match &scene.headings {
            Headings::Groups(groups) if groups.len() > 1 => Some(groups[0].names.len()),
            _ => None,
        };

        let group_gap = GROUP_GAP * i32::from(divide.is_some());
        // The last of those columns is the mat's margin.
        let names = (BLOCK_NAMES - 1) * i32::from(divide.is_some());
        let spare = inside.width - gutter - group_gap - names - card.pile_width(is_in_pairs);
        let least_pitch = card.pitch(is_in_pairs);
        let fitting = spare / least_pitch + 1;
        let lines =
            if is_folded { length.div_ceil(fitting.max(1) as usize) } else { scene.mat.len() };
        let fold = is_folded.then(|| length.div_ceil(lines.max(1)).max(1));
        let all_columns = fold.unwrap_or(length);
        let columns = window(all_columns, fitting, focus.column);
        let rows = window(lines, inside.height / card.height, focus.row);
        // The widest row of the round decides, or the gaps would change as a row grows.
        let widest = if is_in_pairs == room.is_in_pairs { room.columns } else { room.columns + 1 };
        let gaps = (widest.max(all_columns) as i32 - 1).max(1);
        let pitch = (spare / gaps).clamp(least_pitch, least_pitch + 1 + card.width / 7);

        let width =
            (columns.len() as i32 - 1).max(0) * pitch + card.pile_width(is_in_pairs) + group_gap;
        let height = if has_room_below { room.rows } else { rows.len() } as i32 * card.height;
        let mut block = inside.centred(width, height);
        block.x = block.x.max(inside.x + gutter);
        // Spare rows go first to the far side, where Agnes's hands rest.
        let below_hands = inside.y + HandSize::for_mat(area).rows();
        block.y = block.y.max(below_hands.min(inside.bottom() - block.height));
        let is_scrolled = columns.len() < all_columns || rows.len() < lines;
        Self { area, block, card, gutter, spread, pitch, divide, fold, rows, columns, is_scrolled }
    }

    /// How many cards of a pile can be laid out in a column. None if piles are not laid out so.
    pub fn places_in_a_column(&self) -> Option<usize> {
        match self.head(self.columns.start)?.spread {
            Spread::Down { rows } => Some(rows),
            _ => None,
        }
    }

    pub fn has_big_names(&self) -> bool {
        self.gutter == BIG_GUTTER
    }

    /// Where a pile lies, if it is in view.
    pub fn spot(&self, Position { row, column }: Position) -> Option<Spot> {
        let (row, column) = self.fold.map_or((row, column), |fold| (column / fold, column % fold));
        if !self.rows.contains(&row) || !self.columns.contains(&column) {
            return None;
        }
        let gap = GROUP_GAP * i32::from(self.divide.is_some_and(|divide| column >= divide));
        let across = (column - self.columns.start) as i32 * self.pitch + gap;
        let corner =
            self.block.corner().moved(across, (row - self.rows.start) as i32 * self.card.height);
        let spread = match self.spread {
            Spread::Down { rows } => {
                Spread::Down { rows: rows.min((self.block.height / self.card.height) as usize) }
            }
            other => other,
        };
        Some(Spot { corner, size: self.card, spread })
    }

    /// The place of the second group's cards, as far as they are in view, and of the names of its
    /// rows. Those keep clear of a thick stack's edge, if there is room.
    pub fn second_block(&self) -> Option<Area> {
        let left = self.head(self.divide?.max(self.columns.start))?.corner.x - 1;
        let right = (self.block.right() + BLOCK_NAMES + self.card.width / 5).min(self.area.right());
        Some(Area { x: left, width: right - left, ..self.block })
    }

    /// The top of a column that is in view.
    pub fn head(&self, column: usize) -> Option<Spot> {
        self.spot(Position { row: self.rows.start, column })
    }

    /// The top left corner of a row's first pile, if the row is in view.
    pub fn start_of(&self, row: usize) -> Option<Point> {
        Some(self.spot(Position { row, column: self.columns.start })?.corner)
    }
}
