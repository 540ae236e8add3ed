//! Places on the screen.
//!
//! [`Area`] is ratatui's `Rect` with signed numbers. So a card that slides in from outside, or a
//! layout in too small a window, can lie beyond the edge without an integer overflow.

use ratatui::layout::{Constraint, Layout, Rect};

/// `Constraint::Length`, for a number of rows or columns that was worked out.
pub(crate) fn length(cells: i32) -> Constraint {
    Constraint::Length(unsigned(cells))
}

fn unsigned(number: i32) -> u16 {
    number.clamp(0, u16::MAX.into()) as u16
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Point {
    pub x: i32,
    pub y: i32,
}

pub(crate) const fn at(x: i32, y: i32) -> Point {
    Point { x, y }
}

impl Point {
    pub const fn moved(self, right: i32, down: i32) -> Self {
        at(self.x + right, self.y + down)
    }

    /// A point on the way to `goal`: `part` is 0 at this point, and 1 at the goal.
    pub fn towards(self, goal: Self, part: f32) -> Self {
        let between = |from: i32, to: i32| from + ((to - from) as f32 * part).round() as i32;
        at(between(self.x, goal.x), between(self.y, goal.y))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl From<Rect> for Area {
    fn from(Rect { x, y, width, height }: Rect) -> Self {
        Self::new(at(x.into(), y.into()), width.into(), height.into())
    }
}

/// For an area that lies on the screen.
impl From<Area> for Rect {
    fn from(Area { x, y, width, height }: Area) -> Self {
        Self::new(unsigned(x), unsigned(y), unsigned(width), unsigned(height))
    }
}

impl Area {
    pub fn new(corner: Point, width: i32, height: i32) -> Self {
        Self { x: corner.x, y: corner.y, width: width.max(0), height: height.max(0) }
    }

    pub const fn corner(self) -> Point {
        at(self.x, self.y)
    }

    pub const fn right(self) -> i32 {
        self.x + self.width
    }

    pub const fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub const fn centre(self) -> Point {
        at(self.x + self.width / 2, self.y + self.height / 2)
    }

    pub const fn contains(self, point: Point) -> bool {
        point.x >= self.x && point.x < self.right() && point.y >= self.y && point.y < self.bottom()
    }

    pub const fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0
    }

    /// Too narrow for two panels side by side, as on a phone that is held upright.
    pub const fn is_narrow(self) -> bool {
        self.width < 60
    }

    /// Big where there is room for that, as on a projector.
    pub const fn text_size(self) -> TextSize {
        if self.width >= 150 && self.height >= 42 { TextSize::Big } else { TextSize::Plain }
    }

    pub fn moved(self, by: Point) -> Self {
        Self { x: self.x + by.x, y: self.y + by.y, ..self }
    }

    pub fn inset(self, sides: i32, ends: i32) -> Self {
        Self::new(self.corner().moved(sides, ends), self.width - 2 * sides, self.height - 2 * ends)
    }

    pub fn overlap(self, other: Self) -> Self {
        let corner = at(self.x.max(other.x), self.y.max(other.y));
        let right = self.right().min(other.right());
        let bottom = self.bottom().min(other.bottom());
        Self::new(corner, right - corner.x, bottom - corner.y)
    }

    /// The smallest area that holds both.
    pub fn joined(self, other: Self) -> Self {
        let corner = at(self.x.min(other.x), self.y.min(other.y));
        let right = self.right().max(other.right());
        let bottom = self.bottom().max(other.bottom());
        Self::new(corner, right - corner.x, bottom - corner.y)
    }

    /// This area, moved just far enough to lie inside `bounds`.
    pub fn kept_inside(self, bounds: Self) -> Self {
        let x = self.x.min(bounds.right() - self.width).max(bounds.x);
        Self { x, y: self.y.min(bounds.bottom() - self.height).max(bounds.y), ..self }
    }

    /// An area of at most this size in the middle.
    pub fn centred(self, width: i32, height: i32) -> Self {
        let width = width.min(self.width);
        let height = height.min(self.height);
        Self::new(
            self.corner().moved((self.width - width) / 2, (self.height - height) / 2),
            width,
            height,
        )
    }

    pub fn row(self, index: i32) -> Self {
        Self::new(self.corner().moved(0, index), self.width, 1)
    }

    /// As `Rect::layout`.
    pub fn layout<const N: usize>(self, layout: &Layout) -> [Self; N] {
        let at_origin = Rect::from(Self { x: 0, y: 0, ..self });
        at_origin.layout(layout).map(|part: Rect| Self {
            x: self.x + i32::from(part.x),
            y: self.y + i32::from(part.y),
            ..part.into()
        })
    }

    /// Two equal parts with a gap between: side by side, or in a narrow area one above the other.
    pub fn halves(self) -> [Self; 2] {
        let (columns, rows) = ((self.width - 1) / 2, (self.height - 1) / 2);
        let [first, _, second] = self.layout(&match self.width < 50 {
            true => Layout::vertical([length(rows), Constraint::Fill(1), length(rows)]),
            false => Layout::horizontal([length(columns), Constraint::Fill(1), length(columns)]),
        });
        [first, second]
    }

    /// Cuts rows off the top, and gives them. The `take_` methods are for things that follow each
    /// other, such as lines of text. To split a screen into panels, use [`Self::layout`].
    pub fn take_top(&mut self, rows: i32) -> Self {
        let taken = Self::new(self.corner(), self.width, rows.min(self.height));
        *self = Self::new(at(self.x, taken.bottom()), self.width, self.height - taken.height);
        taken
    }

    pub fn take_bottom(&mut self, rows: i32) -> Self {
        let kept = self.take_top(self.height - rows);
        std::mem::replace(self, kept)
    }

    pub fn take_left(&mut self, columns: i32) -> Self {
        let taken = Self::new(self.corner(), columns.min(self.width), self.height);
        *self = Self::new(at(taken.right(), self.y), self.width - taken.width, self.height);
        taken
    }
}

/// The size of a screen's main words. Layouts measure their room for words with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TextSize {
    Plain,
    /// Letters built from blocks, readable from the back of a room.
    Big,
}

impl TextSize {
    /// How many columns a letter takes, and how many rows.
    const fn scale(self) -> i32 {
        match self {
            Self::Plain => 1,
            Self::Big => 4,
        }
    }

    pub const fn rows(self, lines: i32) -> i32 {
        lines * self.scale()
    }

    pub const fn columns(self, letters: i32) -> i32 {
        letters * self.scale()
    }

    pub const fn letters_in(self, columns: i32) -> i32 {
        columns / self.scale()
    }

    /// The blank rows or columns that text of this size needs around it.
    pub const fn margin(self) -> i32 {
        self.scale() / 4
    }
}
