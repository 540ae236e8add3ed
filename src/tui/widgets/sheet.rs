//! Rows of cards side by side on felt, as large as fits.

use super::card::{CardSize, Face, envelope, turning};
use super::lettering::{self, LETTER};
use crate::proof::Sheet;
use crate::proof::table::Pile;
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at};

pub(crate) struct CardRow<'a> {
    pub label: String,
    /// An empty pile stands for a closed envelope.
    pub piles: &'a [Pile],
    /// If there is a sign, it stands before the label, and the label is lit.
    pub sign: Option<char>,
    /// The piles to highlight in colour.
    pub lit: &'a [usize],
}

impl<'a> CardRow<'a> {
    pub fn new(label: String, piles: &'a [Pile]) -> Self {
        Self { label, piles, sign: None, lit: &[] }
    }

    /// Whether every pile has two cards. Otherwise only the top cards are shown.
    fn is_in_pairs(&self) -> bool {
        self.piles.iter().all(|pile| pile.len() == 2)
    }
}

/// The height to give a felt with one numbered row, on a screen of this height.
pub(crate) fn one_row(screen_height: i32) -> i32 {
    (screen_height * 2 / 7).clamp(6, 16)
}

/// A round's reveals, with the odd piles highlighted.
pub(crate) fn draw(canvas: &mut Canvas, area: Area, sheet: &Sheet) {
    let rows = sheet.rows.iter();
    let lines: Vec<CardRow> = rows
        .map(|row| CardRow { lit: &row.odd_columns, ..CardRow::new(row.label.clone(), &row.piles) })
        .collect();
    draw_rows(canvas, area, &lines, 1.0, None);
}

struct Block<'a> {
    lines: &'a [CardRow<'a>],
    card: CardSize,
    label_width: i32,
}

impl<'a> Block<'a> {
    fn new(lines: &'a [CardRow], card: CardSize) -> Self {
        let letters = lines.iter().map(|line| width(&line.label)).max().unwrap_or(0);
        Self { lines, card, label_width: 3 + letters * if card.height >= 9 { LETTER } else { 1 } }
    }

    fn width(&self) -> i32 {
        let of_line = |line: &CardRow| {
            let pitch = self.card.pitch(line.is_in_pairs());
            pitch * (line.piles.len() as i32 - 1) + self.card.pile_width(line.is_in_pairs())
        };
        self.label_width + self.lines.iter().map(of_line).max().unwrap_or(0)
    }

    fn height(&self) -> i32 {
        self.top_of(self.lines.len().saturating_sub(1)) + self.card.height
    }

    /// Cards that are one line high have no margin, so a blank line separates the stages.
    fn top_of(&self, row: usize) -> i32 {
        let changes =
            self.lines[..=row].windows(2).filter(|pair| pair[0].label != pair[1].label).count();
        row as i32 * self.card.height + if self.card.height == 1 { changes as i32 } else { 0 }
    }

    fn draw(&self, canvas: &mut Canvas, area: Area, turned: f32, first_number: Option<usize>) {
        let theme = canvas.theme;
        let card = self.card;
        let left = area.x + self.label_width;
        for (row, line) in self.lines.iter().enumerate() {
            let top = area.y + self.top_of(row);
            let middle = top + (card.height - 1) / 2;
            let colour = if line.sign.is_some() { theme.felt_accent } else { theme.felt_text };
            if card.height >= 9 {
                lettering::big(canvas, at(area.x + 2, middle - 1), &line.label, colour);
            } else {
                canvas.text(at(left - 1 - width(&line.label), middle), &line.label, bold(colour));
            }
            canvas.put(at(area.x, middle), line.sign.unwrap_or(' '), bold(colour));

            let part = (turned * 1.5 - 0.5 * row as f32 / self.lines.len() as f32).clamp(0.0, 1.0);
            let is_in_pairs = line.is_in_pairs();
            for (column, pile) in line.piles.iter().enumerate() {
                let corner = at(left + column as i32 * card.pitch(is_in_pairs), top);
                let place = Area::new(corner, card.pile_width(is_in_pairs), card.height);
                let face = if line.lit.contains(&column) { Face::Lit } else { Face::Up };
                let cards = pile.cards().take(if is_in_pairs { 2 } else { 1 });
                card.draw_pile(
                    canvas,
                    corner,
                    cards.map(|suit| turning(Face::Down, face(suit), part)),
                );
                if pile.is_empty() {
                    envelope::draw_closed(canvas, place);
                }
                if let Some(first) = first_number.filter(|_| row == 0) {
                    let number = (first + column).to_string();
                    lettering::heading(
                        canvas,
                        place.row(-1),
                        card.height >= 7,
                        &number,
                        bold(theme.felt_muted),
                    );
                }
            }
        }
    }
}

/// Blocks side by side.
struct Arrangement<'a> {
    blocks: Vec<Block<'a>>,
    /// The rows above the cards, for their numbers.
    headroom: i32,
}

impl<'a> Arrangement<'a> {
    fn new(parts: [&'a [CardRow]; 2], card: CardSize, is_numbered: bool) -> Self {
        let blocks =
            parts.into_iter().filter(|part| !part.is_empty()).map(|part| Block::new(part, card));
        let number_rows = if card.height >= 7 { 3 } else { 1 };
        Self { blocks: blocks.collect(), headroom: if is_numbered { number_rows } else { 0 } }
    }

    fn width(&self) -> i32 {
        self.blocks.iter().map(|block| block.width() + 1).sum()
    }

    fn height(&self) -> i32 {
        self.headroom + self.blocks.iter().map(Block::height).max().unwrap_or(0)
    }
}

/// Rows of pairs and rows of single cards go into two blocks, if that allows larger cards. With a
/// `first_number`, the columns are numbered from it.
pub(crate) fn draw_rows(
    canvas: &mut Canvas,
    area: Area,
    lines: &[CardRow],
    turned: f32,
    first_number: Option<usize>,
) {
    canvas.fill(area, canvas.theme.felt);
    let (pairs, singles) =
        lines.split_at(lines.iter().take_while(|line| line.is_in_pairs()).count());
    let arrange = |parts, card| Arrangement::new(parts, card, first_number.is_some());
    let mut arrangements = CardSize::ALL
        .into_iter()
        .flat_map(|card| [arrange([lines, &[]], card), arrange([pairs, singles], card)]);
    let arrangement = arrangements
        .find(|arrangement| {
            arrangement.width() <= area.width && arrangement.height() <= area.height
        })
        .unwrap_or_else(|| arrange([pairs, singles], CardSize::TINY));

    let gap = ((area.width - arrangement.width()) / (arrangement.blocks.len() as i32 + 1)).max(0);
    let mut room = area.centred(area.width, arrangement.height());
    room.take_top(arrangement.headroom);
    canvas.within(area, |canvas| {
        for block in &arrangement.blocks {
            room.take_left(gap);
            block.draw(canvas, room.take_left(block.width() + 1), turned, first_number);
        }
    });
}
