//! Places for the kit's cards at their real size, and labels for its envelopes.

use super::cards::CARD;
use super::flow::{PageFlow, TEXT_SIZE};
use super::kit::Kit;
use super::page::{Font, PdfPage, Point, Region};
use super::{PaperSize, shapes};
use crate::puzzle::{Cell, Puzzle};

/// The size of a card, with a small margin on every side.
pub(super) const SLOT: Point = (CARD.0 + 4.0, CARD.1 + 4.0);
const SLOTS_ACROSS: usize = 4;
const STRIP_HEIGHT: f32 = SLOT.1 + 10.0;
/// Two dashed edges in one place would look like one solid line.
const STRIP_GAP: f32 = 4.0;
const NAME_WIDTH: f32 = 70.0;

/// Draws a name and a line of slots. A long line is split into several strips.
fn strips(flow: &mut PageFlow, slots: &[String], draw_name: impl Fn(&mut PdfPage, Region)) {
    for names in slots.chunks(SLOTS_ACROSS) {
        let mut strip = flow.take(STRIP_HEIGHT + STRIP_GAP).take_top(STRIP_HEIGHT);
        strip.width = NAME_WIDTH + (SLOT.0 + 2.0) * names.len() as f32 + 4.0;
        let page = &mut flow.page;
        page.content.set_dash_pattern([6.0, 3.0], 0.0);
        page.outline(strip, 0.3);
        page.content.set_dash_pattern([], 0.0);
        strip.take_top(5.0);
        draw_name(page, strip.take_left(NAME_WIDTH));
        for name in names {
            let slot = Region { width: SLOT.0, height: SLOT.1, ..strip.take_left(SLOT.0 + 2.0) };
            page.outline(slot, 0.8);
            let size = if name.chars().count() > 2 { 14.0 } else { 40.0 };
            page.content.set_fill_gray(0.55);
            page.centred(slot.middle(), Font::Bold, size, name);
            page.content.set_fill_gray(0.0);
        }
    }
}

fn name_cell(page: &mut PdfPage, region: Region, puzzle: &Puzzle, cell: Cell) {
    let (x, y) = region.middle();
    page.centred((x, y - 42.0), Font::Bold, 22.0, &cell.to_string());
    shapes::arrow(page, (x, y + 10.0), 56.0, puzzle.arrow(cell));
    if let Some(clue) = puzzle.clue(cell) {
        page.centred((x, y + 10.0), Font::Bold, 22.0, &clue.to_string());
    }
}

pub(super) fn pages(paper: PaperSize, puzzle: &Puzzle, kit: &Kit) -> Vec<PdfPage> {
    let mut flow = PageFlow::titled(paper, "The table mat");
    let how = "Print at actual size, and cut along the dashes. Lay the cells' strips as they lie in the \
        puzzle; a cell without a strip takes no cards. Lay the work rows one below another beside \
        them, and fill each from the left. A name with several strips is one long row: put them side by side.";
    flow.paragraph(Font::Regular, TEXT_SIZE, how);
    for cell in puzzle.cells() {
        let slots: Vec<String> =
            kit.protocol.places_on(puzzle, cell).map(|number| number.to_string()).collect();
        strips(&mut flow, &slots, |page, region| name_cell(page, region, puzzle, cell));
    }
    let name = |page: &mut PdfPage, region: Region, words: [&str; 2]| {
        let (x, y) = region.middle();
        page.centred((x, y - 12.0), Font::Bold, 16.0, words[0]);
        page.centred((x, y + 10.0), Font::Bold, 16.0, words[1]);
    };
    for row in 1..=kit.work_rows {
        let slots = vec![String::new(); kit.work_columns];
        strips(&mut flow, &slots, |page, region| {
            name(page, region, ["Work", &format!("row {row}")])
        });
    }
    let heaps = ["stock ♥", "stock ♣", "discards"].map(String::from);
    strips(&mut flow, &heaps, |page, region| name(page, region, ["Spare", "cards"]));
    flow.pages()
}

/// The labels are printed, because handwriting would let Brian tell a cell's envelopes apart.
pub(super) fn labels(paper: PaperSize, kit: &Kit) -> Vec<PdfPage> {
    const LABEL: Point = (62.0, 36.0);
    let mut flow = PageFlow::titled(paper, "Labels");
    let how = "For shaking many cells' envelopes in one box. Cut them out, and stick each in the same place on its \
        envelope. The same labels serve for every shake, so some may be left over in one.";
    flow.paragraph(Font::Regular, TEXT_SIZE, how);
    let labels: Vec<Cell> =
        kit.labels.iter().flat_map(|(&cell, &count)| vec![cell; count]).collect();
    for cells in labels.chunks((flow.width() / LABEL.0) as usize) {
        let mut line = flow.take(LABEL.1);
        for cell in cells {
            let label = line.take_left(LABEL.0);
            flow.page.outline(label, 0.3);
            flow.page.centred(label.middle(), Font::Bold, 20.0, &cell.to_string());
        }
    }
    if labels.is_empty() { Vec::new() } else { flow.pages() }
}
