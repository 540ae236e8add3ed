//! The picture of one hand, with its sleeve.

use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, Point, at};
use crate::tui::widgets::card::pixels::paint;

/// Each row holds an open hand, a space, and a hand that holds something. The fingers point down,
/// and the thumb is on the right. `=` is the cuff, and `#` is skin.
const SMALL: &[&str] = &[
    "..==========.... ..==========....",
    "..==========.... ..==========....",
    "...########..... ...########.....",
    "..###########... ..##########....",
    ".##############. .#############..",
    ".###########.### .##############.",
    ".##.##.##.##..## .###########.##.",
    ".##.##.##.##.... .##.##.##.##.##.",
    "....##.##.##.... .##.##.##.####..",
    ".......##....... ....##.##.##....",
];
const LARGE: &[&str] = &[
    "..==============........ ..==============........",
    "..==============........ ..==============........",
    "....##########.......... ....##########..........",
    "...#############........ ...############.........",
    "..#################..... ..###############.......",
    ".####################... .##################.....",
    ".###############..####.. .###################....",
    ".###############...####. .###############..###...",
    ".###.###.###.###....###. .###############..###...",
    ".###.###.###.###........ .###.###.###.###..###...",
    ".###.###.###.###........ .###.###.###.###.###....",
    ".....###.###.###........ .###.###.###.######.....",
    ".....###.###.###........ .....###.###.###........",
    ".........###............ .........###............",
];

/// The hand for terminals that cannot show pixels. Its first row is repeated as the sleeve.
const PLAIN: [&str; 5] = [" |:::|", " |===|", "/     \\", "|     |\\", "|_|_|_|"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum HandSize {
    Small,
    Large,
}

impl HandSize {
    pub fn for_mat(mat: Area) -> Self {
        if mat.height >= 26 && mat.width >= 100 { Self::Large } else { Self::Small }
    }

    fn picture(self) -> &'static [&'static str] {
        if self == Self::Small { SMALL } else { LARGE }
    }

    /// From the cuff to the fingertips.
    pub fn rows(self) -> i32 {
        self.picture().len() as i32 / 2
    }

    pub fn columns(self) -> i32 {
        self.picture()[0].len() as i32 / 4
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Player {
    /// She sits at the far edge of the felt, which is at the top.
    Agnes,
    /// He sits at the near edge.
    Brian,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Hand {
    pub player: Player,
    pub size: HandSize,
    /// The cell of the middle fingertip.
    pub tip: Point,
    /// Where the arm comes over the edge of the felt.
    pub entry: Point,
    pub is_thumb_on_the_left: bool,
    pub is_holding: bool,
}

impl Hand {
    /// The cells of the hand without its sleeve.
    pub fn area(self) -> Area {
        let (columns, rows) = (self.size.columns(), self.size.rows());
        let top = if self.player == Player::Agnes { self.tip.y + 1 - rows } else { self.tip.y };
        Area::new(at(self.tip.x - columns / 2, top), columns, rows)
    }

    /// The cells of `uncovered` are left as they are, so the hand seems to pass under them.
    pub fn draw(self, canvas: &mut Canvas, uncovered: &[Area]) {
        let hand = self.area();
        let shoulder = Area::new(at(self.entry.x - hand.width / 2, self.entry.y), hand.width, 1);
        let whole = hand.joined(shoulder).inset(-1, 0);
        let uncovered: Vec<Area> =
            uncovered.iter().copied().filter(|area| !area.overlap(whole).is_empty()).collect();
        let is_free = |cell: Point| !uncovered.iter().any(|area| area.contains(cell));
        if canvas.theme.can_paint() {
            self.draw_painted(canvas, whole, is_free);
        } else {
            self.draw_plain(canvas, whole, is_free);
        }
    }

    fn draw_painted(self, canvas: &mut Canvas, whole: Area, is_free: impl Fn(Point) -> bool) {
        let theme = canvas.theme;
        let is_agnes = self.player == Player::Agnes;
        let sleeve = if is_agnes { theme.agnes_sleeve } else { theme.brian_sleeve };
        let picture = self.size.picture();
        let hand = self.area();
        let (width, height) = (2 * hand.width, 2 * hand.height);
        let pose = if self.is_holding { width + 1 } else { 0 };
        let cuff_start = picture[0].find('=').unwrap_or(0) as i32;
        let cuff_width = picture[0].matches('=').count() as i32 / 2;
        let arm_length = (2 * ((self.tip.y - self.entry.y).abs() + 1) - height).max(1);
        // A short arm cannot lean far.
        let lean = (2 * (self.entry.x - self.tip.x)).clamp(-arm_length, arm_length);

        let pixels = Area::new(at(2 * whole.x, 2 * whole.y), 2 * whole.width, 2 * whole.height);
        paint(canvas, pixels, |x, y| {
            let cell = whole.corner().moved(x / 2, y / 2);
            let (x, y) = (pixels.x + x - 2 * hand.x, pixels.y + y - 2 * hand.y);
            // `row` and `column` are in the picture. The sleeve has the rows below 0.
            let row = if is_agnes { y } else { height - 1 - y };
            let x = x + lean * row.min(0) / arm_length;
            let column = if self.is_thumb_on_the_left { width - 1 - x } else { x };
            let colour = if row < 0 {
                (cuff_start - 1..=cuff_start + cuff_width).contains(&column).then_some(sleeve)
            } else if row < height && (0..width).contains(&column) {
                match picture[row as usize].as_bytes()[(pose + column) as usize] {
                    b'=' if row == 0 => Some(sleeve),
                    b'=' => Some(theme.cuff),
                    b'#' => Some(theme.skin),
                    _ => None,
                }
            } else {
                None
            };
            colour.filter(|_| is_free(cell))
        });
    }

    fn draw_plain(self, canvas: &mut Canvas, whole: Area, is_free: impl Fn(Point) -> bool) {
        let theme = canvas.theme;
        let is_brian = self.player == Player::Brian;
        for y in whole.y..whole.bottom() {
            let from_tip = if is_brian { y - self.tip.y } else { self.tip.y - y };
            let Ok(from_tip) = usize::try_from(from_tip) else { continue };
            let line = PLAIN[(PLAIN.len() - 1).saturating_sub(from_tip)];
            for (x, symbol) in (-4..).zip(line.chars()).skip_while(|&(_, symbol)| symbol == ' ') {
                let cell = at(self.tip.x + if self.is_thumb_on_the_left { -1 - x } else { x }, y);
                let symbol = match symbol {
                    '/' if is_brian != self.is_thumb_on_the_left => '\\',
                    '\\' if is_brian != self.is_thumb_on_the_left => '/',
                    '_' if is_brian => '\'',
                    other => other,
                };
                if is_free(cell) {
                    canvas.fill(Area::new(cell, 1, 1), theme.felt);
                    canvas.put(cell, symbol, theme.skin);
                }
            }
        }
    }
}
