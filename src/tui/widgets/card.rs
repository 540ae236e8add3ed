//! One playing card, and the envelopes that they go into.

use ratatui::style::Color;
use ratatui::symbols::border;

use crate::proof::table::Suit;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::theme::Theme;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Up(Suit),
    /// Face up, and picked out in colour.
    Lit(Suit),
    Down,
    /// Face down, with the teacher's x-ray on.
    SeenThrough(Suit),
}

impl Face {
    fn is_up(self) -> bool {
        matches!(self, Self::Up(_) | Self::Lit(_))
    }
}

/// A card's size in columns and rows. Its top and bottom half rows are left free where it can
/// spare them, so that rows of cards need no gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CardSize {
    pub width: i32,
    pub height: i32,
}

/// Each suit at a side of 5, 7 and 9 pixels, as rows of bits.
const HEARTS: [&[u16]; 3] = [
    &[0b01010, 0b11111, 0b11111, 0b01110, 0b00100],
    &[0b0110110, 0b1111111, 0b1111111, 0b1111111, 0b0111110, 0b0011100, 0b0001000],
    &[0o306, 0o757, 0o777, 0o777, 0o777, 0o376, 0o174, 0o070, 0o020],
];
const CLUBS: [&[u16]; 3] = [
    &[0b01110, 0b01110, 0b11111, 0b11111, 0b00100],
    &[0b0011100, 0b0011100, 0b1111111, 0b1111111, 0b1101011, 0b0001000, 0b0011100],
    &[0o070, 0o174, 0o174, 0o070, 0o757 | 0o020, 0o777, 0o326, 0o020, 0o070],
];

impl CardSize {
    pub const LARGE: Self = Self { width: 11, height: 9 };
    pub const MEDIUM: Self = Self { width: 5, height: 5 };
    pub const SMALL: Self = Self { width: 3, height: 3 };
    pub const SMALLER: Self = Self { width: 2, height: 2 };
    pub const TINY: Self = Self { width: 1, height: 1 };

    /// Largest first.
    pub const ALL: [Self; 12] = [
        Self { width: 13, height: 11 },
        Self::LARGE,
        Self { width: 9, height: 7 },
        Self { width: 7, height: 6 },
        Self { width: 7, height: 5 },
        Self::MEDIUM,
        Self { width: 5, height: 4 },
        Self::SMALL,
        Self { width: 3, height: 2 },
        Self::SMALLER,
        Self { width: 2, height: 1 },
        Self::TINY,
    ];

    /// The largest that is no larger than this, or else the smallest.
    pub fn fitting(width: i32, height: i32) -> Self {
        let fits = |size: &Self| size.width <= width && size.height <= height;
        Self::ALL.into_iter().find(fits).unwrap_or(Self::TINY)
    }

    /// The size `part` of the way to another.
    pub fn towards(self, goal: Self, part: f32) -> Self {
        let between = at(self.width, self.height).towards(at(goal.width, goal.height), part);
        Self::fitting(between.x, between.y)
    }

    /// The gap between the two cards of a pile. A suit on the narrowest card needs room after it.
    fn gap(self) -> i32 {
        i32::from(self.width != 2)
    }

    /// The width of a pile, spread out if it is a pair.
    pub fn pile_width(self, is_pair: bool) -> i32 {
        if is_pair { 2 * self.width + self.gap() } else { self.width }
    }

    /// The least step from one pile to the next. Piles stand further apart than the cards of one.
    pub fn pitch(self, is_pair: bool) -> i32 {
        let between_pairs = self.gap() * (1 + self.width / 5);
        self.pile_width(is_pair) + 1 + if is_pair { between_pairs } else { 0 }
    }

    /// A pile is spread so that its cards show: the top one is on the left.
    pub fn draw_pile(
        self,
        canvas: &mut Canvas,
        corner: Point,
        cards: impl Iterator<Item = (Face, f32)>,
    ) {
        for (depth, (face, openness)) in (0..).zip(cards) {
            self.draw(canvas, corner.moved(depth * (self.width + self.gap()), 0), face, openness);
        }
    }

    fn pixels(self, corner: Point, width: i32) -> Area {
        let corner = at(corner.x + (self.width - width) / 2, corner.y * 2);
        match self.height {
            1 | 2 => Area::new(corner, width, self.height + 1),
            _ => Area::new(corner.moved(0, 1), width, self.height * 2 - 2),
        }
    }

    /// Whether a pixel, counted from the card's middle, is part of the suit's picture.
    fn picture(self, suit: Suit) -> Option<impl Fn(i32, i32) -> bool> {
        let pictures = if suit == Suit::Heart { HEARTS } else { CLUBS };
        let rows = pictures.into_iter().rfind(|rows| rows.len() as i32 + 2 <= self.width)?;
        let half = rows.len() as i32 / 2;
        Some(move |x: i32, y: i32| {
            x.abs() <= half && y.abs() <= half && rows[(y + half) as usize] >> (x + half) & 1 == 1
        })
    }

    /// `openness` is 1 for a card lying flat and 0 for one on edge, half way through turning over.
    pub fn draw(self, canvas: &mut Canvas, corner: Point, face: Face, openness: f32) {
        let whole = Area::new(corner, self.width, self.height);
        if whole.overlap(canvas.area()).is_empty() {
            return;
        }
        let theme = canvas.theme;
        let middle = corner.moved((self.width - 1) / 2, (self.height - 1) / 2);
        if openness < 0.25 {
            let edge =
                Area::new(at(middle.x, corner.y), 1, self.height - i32::from(self.height == 2));
            return canvas.pattern(edge, '┃', theme.card);
        }
        if self.height == 1 && face == Face::Down && theme.can_paint() {
            // Whole cells of one colour would run together into stripes.
            return canvas.put(corner, if self.width == 1 { '▮' } else { '▆' }, theme.back_pattern);
        }
        let width = self.width - 2 * ((1.0 - openness) * self.width as f32 / 2.0) as i32;
        let (paper, suit) = colours(theme, face);
        let picture = suit.and_then(|(suit, _)| self.picture(suit)).filter(|_| !theme.is_ascii);
        let pixels = self.pixels(corner, width);
        let has_picture = |x: i32, y: i32| {
            let x = ((x - width / 2) as f32 * self.width as f32 / width as f32).round() as i32;
            picture.as_ref().is_some_and(|picture| picture(x, y - pixels.height / 2))
        };

        if theme.can_paint() {
            canvas.paint(pixels, |x, y| {
                let from_side = x.min(width - 1 - x);
                let from_end = y.min(pixels.height - 1 - y);
                match suit {
                    _ if self.width >= 9 && from_side + from_end == 0 => None,
                    Some((_, ink)) if has_picture(x, y) => Some(ink),
                    None if self.width >= 7 && from_side.min(from_end) == 0 => Some(theme.card),
                    None if self.width == 5 && from_side.min(from_end) == 0 => {
                        Some(theme.back_pattern)
                    }
                    None if self.width >= 7 && ((x + y) % 4 == 0 || (x - y) % 4 == 0) => {
                        Some(theme.back_pattern)
                    }
                    _ => Some(paper),
                }
            });
        } else {
            self.draw_plain(canvas, whole.centred(width, self.height), face, paper);
            let ink = suit.map_or(paper, |(_, ink)| ink);
            canvas.paint(pixels, |x, y| has_picture(x, y).then_some(ink));
        }
        match suit {
            Some((suit, ink)) if picture.is_none() => canvas.put(middle, suit.glyph(), bold(ink)),
            None if (3..7).contains(&self.width) && theme.can_paint() => {
                canvas.put(middle, '◆', theme.back_pattern)
            }
            _ => {}
        }
    }

    /// With lines instead of pixels, for terminals without colour or without block characters.
    fn draw_plain(self, canvas: &mut Canvas, area: Area, face: Face, paper: Color) {
        let theme = canvas.theme;
        let area = if self.height == 2 {
            area.row(0)
        } else {
            Area { height: area.height - i32::from(self.height == 5 || self.height > 7), ..area }
        };
        canvas.fill(area, paper);
        let ink = if face.is_up() { theme.club } else { theme.back_pattern };
        match face {
            Face::Up(_) | Face::Lit(_) => {}
            Face::Down => canvas.pattern(area, '▒', ink),
            Face::SeenThrough(_) => canvas.pattern(area, '░', ink),
        }
        if area.height > 2 && area.width > 2 {
            canvas.outline(area, border::ROUNDED, ink);
        }
        if matches!(face, Face::SeenThrough(_)) && area.height > 2 {
            canvas.pattern(area.row(0), '░', ink);
        }
    }
}

/// A card part way from showing `old` to showing `new`, and how open it is.
pub(crate) fn turning(old: Face, new: Face, part: f32) -> (Face, f32) {
    if old.is_up() == new.is_up() {
        return (new, 1.0);
    }
    (if part < 0.5 { old } else { new }, (part * std::f32::consts::PI).cos().abs())
}

/// The card's paper, and its suit with the suit's ink.
fn colours(theme: &Theme, face: Face) -> (Color, Option<(Suit, Color)>) {
    let inked = |suit, heart, club| Some((suit, if suit == Suit::Heart { heart } else { club }));
    match face {
        Face::Up(suit) => (theme.card, inked(suit, theme.heart, theme.club)),
        Face::Lit(suit) => (theme.felt_accent, inked(suit, theme.heart, theme.club)),
        Face::Down => (theme.back, None),
        Face::SeenThrough(Suit::Heart) => {
            (theme.xray_heart_paper, Some((Suit::Heart, theme.xray_heart)))
        }
        Face::SeenThrough(Suit::Club) => (theme.xray, Some((Suit::Club, theme.xray_club))),
    }
}

/// All envelopes look alike. An open one has its flap standing above `area`.
pub(crate) fn envelope(canvas: &mut Canvas, area: Area, is_open: bool) {
    let theme = canvas.theme;
    if area.height == 1 || area.width < 3 {
        let symbol = match (theme.can_paint(), area.height) {
            (false, _) => '=',
            (true, 1) if area.width == 1 => '▮',
            (true, _) => '▆',
        };
        return canvas.pattern(area.row(0), symbol, theme.envelope);
    } else if !theme.can_paint() {
        canvas.fill(area, theme.envelope);
        canvas.outline(area, border::PLAIN, theme.envelope_fold);
        let (row, flap) = if is_open { (-1, "╱╲") } else { (1, "╲╱") };
        return canvas.centred(
            area.row(row),
            flap,
            if is_open { theme.envelope } else { theme.envelope_fold },
        );
    }
    let pixels =
        CardSize { width: area.width, height: area.height }.pixels(area.corner(), area.width);
    let flap = (area.width / 2 + 1).min(pixels.height * 2 / 3);
    // How far the flap reaches at this column: not at all at the sides, fully in the middle.
    let reach = |x: i32| (x.min(area.width - 1 - x) + 1) * flap / ((area.width + 1) / 2).max(1);
    // Edges keep envelopes apart when they overlap. On a small one they would be all there is.
    let has_edges = area.width >= 7 && pixels.height >= 6;
    canvas.paint(pixels, |x, y| {
        let is_edge = has_edges && x.min(area.width - 1 - x).min(y).min(pixels.height - 1 - y) == 0;
        let is_fold = if is_open { y == 0 } else { y == (reach(x) - 1).max(0) };
        Some(if is_edge || is_fold { theme.envelope_fold } else { theme.envelope })
    });
    if is_open {
        let above = Area::new(pixels.corner().moved(0, -flap), area.width, flap);
        canvas.paint(above, |x, y| (flap - y <= reach(x)).then_some(theme.envelope_fold));
    }
}
