//! One page to draw on. Points are in PDF points, measured from the top left.

use std::collections::BTreeSet;

use encoding_rs::WINDOWS_1252;
use pdf_writer::{Content, Name, Str};
use unicode_normalization::UnicodeNormalization;

use super::PaperSize;

pub(super) type Point = (f32, f32);

pub(super) const MARGIN: f32 = 44.0;
const LINE_PITCH: f32 = 1.25;

/// Two of the fonts that every PDF reader has, so nothing needs embedding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Font {
    Regular,
    Bold,
}

impl Font {
    pub fn name(self) -> Name<'static> {
        Name(if self == Self::Bold { b"Helvetica-Bold" } else { b"Helvetica" })
    }

    pub fn wrap(self, size: f32, width: f32, text: &str) -> Vec<String> {
        let mut lines = vec![String::new()];
        for word in text.split_inclusive(' ') {
            let pieces: Vec<String> = if self.width(size, word) > width {
                word.chars().map(String::from).collect()
            } else {
                vec![word.into()]
            };
            for piece in pieces {
                match lines.last_mut() {
                    Some(line)
                        if self.width(size, line) + self.width(size, piece.trim_end()) <= width =>
                    {
                        *line += &piece
                    }
                    _ => lines.push(piece),
                }
            }
        }
        lines
    }

    /// The height of a paragraph that is wrapped to `width`.
    pub fn height(self, size: f32, width: f32, text: &str) -> f32 {
        self.wrap(size, width, text).len() as f32 * LINE_PITCH * size
    }

    /// The width of a text. It is exact for digits, which are centred in cells, and slightly too
    /// large for other characters.
    pub fn width(self, size: f32, text: &str) -> f32 {
        let of_letter = |c: char| match c {
            ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '!' => 0.28,
            'f' | 't' | 'r' | '(' | ')' | '-' => 0.33,
            '·' | '‘' | '’' => 0.28,
            'm' | 'w' | 'M' | 'W' | '%' | 'æ' | 'œ' => 0.95,
            '@' | 'Æ' | 'Œ' | '—' | '…' | '™' | '‰' => 1.015,
            '¼' | '½' | '¾' => 0.834,
            '©' | '®' | '&' => 0.737,
            '+' | '<' | '=' | '>' | '^' | '~' | '×' | '÷' | '±' | '¬' => 0.584,
            'ß' | 'ø' | '¿' => 0.611,
            'G' | 'O' | 'Q' | 'Ò'..='Ø' => 0.778,
            '♣' | '♥' => 0.753,
            _ if c.is_uppercase() => 0.74,
            _ => 0.556,
        };
        let boldness = |c: char| if self == Self::Bold && !c.is_ascii_digit() { 1.1 } else { 1.0 };
        size * text.chars().map(|c| of_letter(c) * boldness(c)).sum::<f32>()
    }
}

/// Every PDF reader has this font too. It supplies the few signs that the others lack.
pub(super) const SYMBOL_FONT: Name = Name(b"Symbol");

fn in_symbol_font(symbol: char) -> Option<u8> {
    match symbol {
        '♣' => Some(0xa7),
        '♥' => Some(0xa9),
        '−' => Some(0x2d),
        _ => None,
    }
}

/// A rectangle on a page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Region {
    pub corner: Point,
    pub width: f32,
    pub height: f32,
}

impl Region {
    pub fn take_top(&mut self, height: f32) -> Self {
        let top = Self { height, ..*self };
        self.corner.1 += height;
        self.height -= height;
        top
    }

    pub fn take_left(&mut self, width: f32) -> Self {
        let left = Self { width, ..*self };
        self.corner.0 += width;
        self.width -= width;
        left
    }

    /// A negative margin makes it larger.
    pub fn inset(self, margin: f32) -> Self {
        let corner = (self.corner.0 + margin, self.corner.1 + margin);
        Self { corner, width: self.width - 2.0 * margin, height: self.height - 2.0 * margin }
    }

    pub fn middle(self) -> Point {
        (self.corner.0 + self.width / 2.0, self.corner.1 + self.height / 2.0)
    }
}

pub(super) struct PdfPage {
    pub paper: PaperSize,
    pub content: Content,
    pub missing: BTreeSet<char>,
    /// Where each line of text and each rectangle lies, so that a test can see them collide.
    #[cfg(test)]
    pub texts: Vec<(Region, String)>,
    #[cfg(test)]
    pub rectangles: Vec<Region>,
}

impl PdfPage {
    pub fn new(paper: PaperSize) -> Self {
        Self {
            paper,
            content: Content::new(),
            missing: BTreeSet::new(),
            #[cfg(test)]
            texts: Vec::new(),
            #[cfg(test)]
            rectangles: Vec::new(),
        }
    }

    fn encode(&mut self, text: &str) -> Vec<u8> {
        let byte = |symbol: char| match WINDOWS_1252.encode(symbol.encode_utf8(&mut [0; 4])) {
            (bytes, _, false) => bytes[0],
            _ => {
                self.missing.insert(symbol);
                b'?'
            }
        };
        // Compose accents first, because macOS stores an accent apart from its letter.
        text.nfc().map(byte).collect()
    }

    /// Writes one line. `start` is on its baseline.
    pub fn text(&mut self, start: Point, font: Font, size: f32, text: &str) {
        #[cfg(test)]
        {
            let (corner, width) =
                ((start.0, start.1 - 0.72 * size), font.width(size, text.trim_end()));
            self.texts.push((Region { corner, width, height: 0.8 * size }, text.into()));
        }
        self.content.begin_text().next_line(start.0, self.paper.height - start.1);
        for piece in text.split_inclusive(|symbol| in_symbol_font(symbol).is_some()) {
            let symbol = piece.chars().next_back().and_then(in_symbol_font);
            let letters = piece.trim_end_matches(|symbol| in_symbol_font(symbol).is_some());
            let bytes = self.encode(letters);
            self.content.set_font(font.name(), size).show(Str(&bytes));
            if let Some(byte) = symbol {
                self.content.set_font(SYMBOL_FONT, size).show(Str(&[byte]));
            }
        }
        self.content.end_text();
    }

    /// Writes one line, so that the middle of its digits is at `middle`.
    pub fn centred(&mut self, middle: Point, font: Font, size: f32, text: &str) {
        let start = (middle.0 - font.width(size, text) / 2.0, middle.1 + 0.35 * size);
        self.text(start, font, size, text);
    }

    pub fn inside_margins(&self) -> Region {
        let PaperSize { width, height, .. } = self.paper;
        Region {
            corner: (MARGIN, MARGIN),
            width: width - 2.0 * MARGIN,
            height: height - 2.0 * MARGIN,
        }
    }

    /// Writes a paragraph at the top of a region, and removes the space that it used from the
    /// region.
    pub fn write(&mut self, region: &mut Region, font: Font, size: f32, text: &str) {
        region.take_top(self.paragraph(region.corner, region.width, font, size, text));
    }

    pub fn outline(&mut self, region: Region, line_width: f32) {
        self.content.set_line_width(line_width);
        self.rectangle(region.corner, region.width, region.height).stroke();
    }

    /// Writes a paragraph below `corner`, wrapped to `width`. Returns its height.
    pub fn paragraph(
        &mut self,
        corner: Point,
        width: f32,
        font: Font,
        size: f32,
        text: &str,
    ) -> f32 {
        let lines = font.wrap(size, width, text);
        let pitch = LINE_PITCH * size;
        for (index, line) in (0u8..).zip(&lines) {
            let baseline = corner.1 + size + f32::from(index) * pitch;
            self.text((corner.0, baseline), font, size, line.trim_end());
        }
        lines.len() as f32 * pitch
    }

    /// Adds a closed shape to the path, to be stroked or filled.
    pub fn polygon(&mut self, corners: impl IntoIterator<Item = Point>) -> &mut Content {
        for (index, (x, y)) in corners.into_iter().enumerate() {
            let draw = if index == 0 { Content::move_to } else { Content::line_to };
            draw(&mut self.content, x, self.paper.height - y);
        }
        self.content.close_path()
    }

    /// Like [`Self::polygon`], with Bézier curves. Each has two control points, and its end.
    pub fn curves(&mut self, start: Point, curves: [[Point; 3]; 4]) -> &mut Content {
        let height = self.paper.height;
        self.content.move_to(start.0, height - start.1);
        for [a, b, end] in curves {
            self.content.cubic_to(a.0, height - a.1, b.0, height - b.1, end.0, height - end.1);
        }
        self.content.close_path()
    }

    pub fn circle(&mut self, (x, y): Point, radius: f32) -> &mut Content {
        // With its control points this far from its ends, a curve is nearly a quarter circle.
        let (r, k) = (radius, 0.552 * radius);
        let quarters = [
            [(x + r, y + k), (x + k, y + r), (x, y + r)],
            [(x - k, y + r), (x - r, y + k), (x - r, y)],
            [(x - r, y - k), (x - k, y - r), (x, y - r)],
            [(x + k, y - r), (x + r, y - k), (x + r, y)],
        ];
        self.curves((x + r, y), quarters)
    }

    pub fn rectangle(&mut self, corner: Point, width: f32, height: f32) -> &mut Content {
        #[cfg(test)]
        self.rectangles.push(Region { corner, width, height });
        self.content.rect(corner.0, self.paper.height - corner.1 - height, width, height)
    }

    pub fn line(&mut self, from: Point, to: Point) {
        let height = self.paper.height;
        self.content.move_to(from.0, height - from.1).line_to(to.0, height - to.1).stroke();
    }
}
