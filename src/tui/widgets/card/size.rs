//! The sizes that cards come in, and the space between them.

use crate::tui::geometry::{Area, Point, at};

/// A card's size in columns and rows. This includes a thin margin, so rows of cards need no gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CardSize {
    pub width: i32,
    pub height: i32,
}

impl CardSize {
    pub const LARGE: Self = Self { width: 11, height: 9 };
    pub const MEDIUM: Self = Self { width: 6, height: 5 };
    pub const SMALL: Self = Self { width: 3, height: 3 };
    pub const SMALLER: Self = Self { width: 2, height: 2 };
    pub const TINY: Self = Self { width: 1, height: 1 };

    /// Largest first.
    pub const ALL: [Self; 15] = [
        Self { width: 14, height: 11 },
        Self::LARGE,
        Self { width: 10, height: 8 },
        Self { width: 9, height: 7 },
        Self { width: 8, height: 6 },
        Self { width: 7, height: 5 },
        Self::MEDIUM,
        Self { width: 6, height: 4 },
        Self { width: 5, height: 4 },
        Self { width: 4, height: 3 },
        Self::SMALL,
        Self { width: 3, height: 2 },
        Self::SMALLER,
        Self { width: 2, height: 1 },
        Self::TINY,
    ];

    /// The largest size that fits. If none fits, the smallest.
    pub fn fitting(width: i32, height: i32) -> Self {
        let fits = |size: &Self| size.width <= width && size.height <= height;
        Self::ALL.into_iter().find(fits).unwrap_or(Self::TINY)
    }

    /// The size `part` of the way to another.
    pub fn towards(self, goal: Self, part: f32) -> Self {
        let between = at(self.width, self.height).towards(at(goal.width, goal.height), part);
        Self::fitting(between.x, between.y)
    }

    pub fn has_round_corners(self) -> bool {
        self.height >= 7
    }

    /// Whether the right half of the last column is left free.
    fn has_side_margin(self) -> bool {
        self.width >= 4
    }

    /// The gap between the two cards of a pair. A card of two columns has its suit in the first,
    /// so the second column serves as the gap.
    pub(super) fn gap(self) -> i32 {
        i32::from(self.width != 2 && !self.has_side_margin())
    }

    /// The width of a pile. The two cards of a pair lie side by side.
    pub fn pile_width(self, is_pair: bool) -> i32 {
        if is_pair { 2 * self.width + self.gap() } else { self.width }
    }

    /// The least step from one pile to the next. Pairs lie further apart than their two cards do.
    pub fn pitch(self, is_pair: bool) -> i32 {
        let between_pairs = self.gap() + i32::from(self.width >= 6);
        self.pile_width(is_pair) + 1 + if is_pair { between_pairs } else { 0 }
    }

    pub(super) fn area(self, corner: Point) -> Area {
        Area::new(corner, self.width, self.height)
    }

    pub(super) fn middle(self, corner: Point) -> Point {
        corner.moved((self.width - 1) / 2, (self.height - 1) / 2)
    }

    /// The card without its margin, in [pixels](super::pixels).
    pub fn pixels(self, corner: Point) -> Area {
        let (top, height) = match self.height {
            ..=2 => (0, self.height + 1),
            3 if self.width < 4 => (1, 4),
            3..=6 => (1, 2 * self.height - 1),
            _ => (1, 2 * self.height - 2),
        };
        let width = 2 * self.width - i32::from(self.has_side_margin());
        Area::new(at(2 * corner.x, 2 * corner.y + top), width, height)
    }
}
