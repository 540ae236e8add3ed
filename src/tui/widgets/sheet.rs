//! Rows of cards side by side on felt, as large as fits.

use super::card::{CardSize, Face, turning};
use super::lettering::{self, LETTER};
use crate::old_proof::{Pile, Sheet, SheetRow, Stage, Suit};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, at};

pub(crate) struct Line<'a> {
    pub label: String,
    pub piles: &'a [Pile<Suit>],
    /// Its label is lit, with this sign before it.
    pub sign: Option<char>,
    /// A pile to pick out in colour.
    pub lit: Option<usize>,
}

impl<'a> Line<'a> {
    pub fn new(label: String, piles: &'a [Pile<Suit>]) -> Self {
        Self { label, piles, sign: None, lit: None }
    }
}

/// What a sheet points out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Marking {
    Nothing,
    Faults,
    OddPiles,
}

fn lines(sheet: &Sheet, marking: Marking) -> Vec<Line<'_>> {
    let label = |row: &SheetRow| match row.clue {
        Some((cell, clue)) => format!("{cell}={clue}"),
        None if row.stage == Stage::SetSize => "set".into(),
        None => row.stage.name().into(),
    };
    // What follows a forged row may be wrong only because of it, so just the first fault is marked.
    let first_fault = sheet
        .rows
        .iter()
        .find(|row| row.is_faulty)
        .map(|row| row.stage)
        .filter(|_| marking == Marking::Faults);
    let sign = |row: &SheetRow| (row.is_faulty && Some(row.stage) == first_fault).then_some('✗');
    let is_odd = |row: &SheetRow, column: usize| {
        row.piles.iter().filter(|&&pile| pile == row.piles[column]).count() == 1
    };
    let lit = |row: &SheetRow| {
        (0..row.piles.len()).find(|&column| marking == Marking::OddPiles && is_odd(row, column))
    };
    sheet
        .rows
        .iter()
        .map(|row| Line { label: label(row), piles: &row.piles, sign: sign(row), lit: lit(row) })
        .collect()
}

/// A round's reveals, `turned` of the way through being turned over.
pub(crate) fn draw(canvas: &mut Canvas, area: Area, sheet: &Sheet, turned: f32, marking: Marking) {
    draw_lines(canvas, area, &lines(sheet, marking), turned, sheet.cell.is_none());
}

struct Block<'a> {
    lines: &'a [Line<'a>],
    card: CardSize,
    label_width: i32,
}

impl<'a> Block<'a> {
    fn new(lines: &'a [Line], card: CardSize) -> Self {
        let letters = lines.iter().map(|line| width(&line.label)).max().unwrap_or(0);
        Self { lines, card, label_width: 3 + letters * if card.height >= 9 { LETTER } else { 1 } }
    }

    fn pile(&self, line: &Line) -> (i32, i32) {
        self.card.pile(line.piles.first().is_some_and(|pile| pile.under.is_some()))
    }

    fn width(&self) -> i32 {
        let of_line =
            |line: &Line| self.pile(line).1 * (line.piles.len() as i32 - 1) + self.pile(line).0;
        self.label_width + self.lines.iter().map(of_line).max().unwrap_or(0)
    }

    fn height(&self) -> i32 {
        self.top_of(self.lines.len().saturating_sub(1)) + self.card.height
    }

    /// Cards of one line have no margin of their own, so each stage is set off from the last.
    fn top_of(&self, row: usize) -> i32 {
        let changes =
            self.lines[..=row].windows(2).filter(|pair| pair[0].label != pair[1].label).count();
        row as i32 * self.card.height + if self.card.height == 1 { changes as i32 } else { 0 }
    }

    fn draw(&self, canvas: &mut Canvas, area: Area, turned: f32, is_numbered: bool) {
        let (theme, card, left) = (canvas.theme, self.card, area.x + self.label_width);
        for (row, line) in self.lines.iter().enumerate() {
            let (top, (pile_width, pitch)) = (area.y + self.top_of(row), self.pile(line));
            let (middle, colour) = (
                top + (card.height - 1) / 2,
                if line.sign.is_some() { theme.felt_accent } else { theme.felt_text },
            );
            if card.height >= 9 {
                lettering::big(canvas, at(area.x + 2, middle - 1), &line.label, colour);
            } else {
                canvas.text(at(left - 1 - width(&line.label), middle), &line.label, bold(colour));
            }
            canvas.put(at(area.x, middle), line.sign.unwrap_or(' '), bold(colour));
            let part = (turned * 1.5 - 0.5 * row as f32 / self.lines.len() as f32).clamp(0.0, 1.0);
            for (column, pile) in (0..).zip(line.piles) {
                let corner = at(left + column * pitch, top);
                let face = if line.lit == Some(column as usize) { Face::Lit } else { Face::Up };
                card.draw_pile(
                    canvas,
                    corner,
                    pile.cards().map(|suit| turning(Face::Down, face(suit), part)),
                );
                if is_numbered && row == 0 {
                    let above = Area::new(corner.moved(0, -1), pile_width, 1);
                    lettering::position(
                        canvas,
                        above,
                        card.height >= 7,
                        column as usize,
                        bold(theme.felt_muted),
                    );
                }
            }
        }
    }
}

/// Rows of pairs and rows of single cards go into two blocks, if that allows larger cards.
/// `is_numbered` writes the positions above the first row.
pub(crate) fn draw_lines(
    canvas: &mut Canvas,
    area: Area,
    lines: &[Line],
    turned: f32,
    is_numbered: bool,
) {
    canvas.fill(area, canvas.theme.felt);
    let pairs = lines
        .iter()
        .take_while(|line| line.piles.first().is_some_and(|pile| pile.under.is_some()))
        .count();
    let arrangements = CardSize::ALL.into_iter().flat_map(|card| {
        let parts = [vec![lines], vec![&lines[..pairs], &lines[pairs..]]];
        parts.map(|parts| {
            parts
                .into_iter()
                .filter(|part| !part.is_empty())
                .map(|part| Block::new(part, card))
                .collect::<Vec<_>>()
        })
    });
    let size = |blocks: &[Block]| {
        let headroom = blocks
            .first()
            .filter(|_| is_numbered)
            .map_or(0, |block| if block.card.height >= 7 { 3 } else { 1 });
        let height = blocks.iter().map(Block::height).max().unwrap_or(0);
        (blocks.iter().map(|block| block.width() + 1).sum::<i32>(), height + headroom, headroom)
    };
    let mut arrangements: Vec<_> = arrangements.collect();
    let fitting = arrangements
        .iter()
        .position(|blocks| size(blocks).0 <= area.width && size(blocks).1 <= area.height);
    let blocks = arrangements.swap_remove(fitting.unwrap_or(arrangements.len() - 1));

    let (width, height, headroom) = size(&blocks);
    let gap = ((area.width - width) / (blocks.len() as i32 + 1)).max(0);
    let mut room = area.centred(area.width, height);
    room.take_top(headroom);
    canvas.within(area, |canvas| {
        for block in &blocks {
            room.take_left(gap);
            block.draw(canvas, room.take_left(block.width() + 1), turned, is_numbered);
        }
    });
}
