//! A group's two pages: the moves in pictures, and its own checklist.

use super::Group;
use crate::print::flow::{PageFlow, TEXT_SIZE};
use crate::print::grid::GridDrawing;
use crate::print::page::{Font, PdfPage, Region};
use crate::print::piles::{self, CARD_HEIGHT};
use crate::print::{PaperSize, shapes};
use crate::proof::script::{ArrowCards, Drawn, GroupMove, Source};
use crate::proof::table::Suit;
use crate::puzzle::Direction;
use crate::puzzle::words::count;

/// The width of a card in the pictures of the moves, and the room for those pictures.
const CARD: f32 = 21.0;
const PICTURES: f32 = 205.0;

const TICK: f32 = 10.0;

pub(in crate::print) fn sheet(paper: PaperSize, group: &Group) -> Vec<PdfPage> {
    [moves(paper, group), checklist(paper, group)].into_iter().flat_map(PageFlow::pages).collect()
}

fn moves(paper: PaperSize, group: &Group) -> PageFlow {
    let mut flow =
        PageFlow::titled(paper, &format!("Group {}: prove it with a deck of cards", group.number));
    let mut top = flow.take(150.0);
    let grid = GridDrawing { puzzle: &group.puzzle, numbers: None, lit: None };
    grid.fit(&mut flow.page, Region { height: 124.0, ..top.take_left(140.0) });
    let opening = "Look along an arrow, up to the edge. Its number is how many different numbers it \
        sees: 2 and 2 make 1, but 1 and 2 make 2. Do not solve the puzzle. You need a full deck, scraps \
        of paper, and 3 envelopes that look alike. Do not mark or seal them.";
    flow.page.write(&mut top, Font::Regular, TEXT_SIZE, opening);
    for [name, task] in group.script.roles {
        top.take_top(5.0);
        let mut line = top.take_top(Font::Regular.height(TEXT_SIZE, top.width - 60.0, task));
        flow.page.write(&mut line.take_left(60.0), Font::Bold, TEXT_SIZE, name);
        flow.page.write(&mut line, Font::Regular, TEXT_SIZE, task);
    }
    let key = "The pictures are examples. Grey cards lie face down, though you see their suits here. ×2 is a stack of 2.";
    flow.paragraph(Font::Regular, 9.0, key);
    group.script.moves.iter().for_each(|step| draw_move(&mut flow, step));
    flow
}

fn draw_move(flow: &mut PageFlow, step: &GroupMove) {
    let text_height = Font::Regular.height(TEXT_SIZE, flow.width() - PICTURES, step.text) + 16.0;
    let mut band = flow.take(text_height.max(2.0 * CARD * (CARD_HEIGHT + 0.1)) + 12.0);
    let page = &mut flow.page;
    page.content.set_line_width(0.3);
    page.line(band.corner, (band.corner.0 + band.width, band.corner.1));
    band.take_top(4.0);
    let mut room = band.take_left(PICTURES);
    for (index, picture) in step.pictures.iter().enumerate() {
        if index > 0 {
            shapes::arrow(page, room.take_left(22.0).middle(), 14.0, Direction::Right);
        }
        let columns = picture.iter().map(Vec::len).max().unwrap_or(0);
        draw_picture(page, room.take_left(CARD * (1.15 * columns as f32 - 0.15)), picture);
    }
    page.write(&mut band, Font::Bold, 11.0, step.title);
    page.write(&mut band, Font::Regular, TEXT_SIZE, step.text);
}

fn draw_picture(page: &mut PdfPage, region: Region, rows: &[Vec<Drawn>]) {
    let pitch = CARD * (CARD_HEIGHT + 0.1);
    let top = region.middle().1 - pitch * rows.len() as f32 / 2.0;
    for (row, piles) in rows.iter().enumerate() {
        for (column, &Drawn { seen, suits }) in piles.iter().enumerate() {
            let corner = (region.corner.0 + 1.15 * CARD * column as f32, top + pitch * row as f32);
            piles::pile(page, corner, CARD, false, seen, suits);
        }
    }
}

fn tick_box(page: &mut PdfPage, line: &mut Region) {
    let (left, top) = line.take_left(TICK + 6.0).corner;
    page.outline(Region { corner: (left, top + 2.0), width: TICK, height: TICK }, 0.6);
}

fn checklist(paper: PaperSize, group: &Group) -> PageFlow {
    let script = &group.script;
    let mut flow = PageFlow::titled(paper, &format!("Group {}: checklist", group.number));
    flow.heading("Part A: hide each secret number (moves 2 and 3)");
    for stacks in script.stacks.chunks(2) {
        let mut line = flow.take(18.0);
        let width = line.width / 2.0;
        for &(cell, height) in stacks {
            let mut entry = line.take_left(width);
            tick_box(&mut flow.page, &mut entry);
            let words = format!("{cell}: {} in each stack", count(height, "card"));
            flow.page.write(&mut entry, Font::Regular, 11.0, &words);
        }
    }
    flow.heading("Part B: check each arrow, from left to right (moves 4 to 6)");
    let example = script.stacks.first().map(|&(cell, _)| cell).unwrap_or_default();
    let how = format!(
        "Each box is one card. \"{example} left\" is the top card of {example}'s left stack. \"red\" and \"black\" come from the heaps. Deal only what the boxes say, and never ask Agnes for a number."
    );
    flow.paragraph(Font::Regular, TEXT_SIZE, &how);
    for checks in script.checks.chunks(3) {
        let mut line = flow.take(122.0);
        let width = line.width / 3.0;
        for check in checks {
            draw_check(&mut flow.page, line.take_left(width).inset(3.0), check);
        }
    }
    flow.take(6.0);
    flow.paragraph(Font::Regular, TEXT_SIZE, &script.remarks);
    flow.heading("The verdict");
    let mut line = flow.take(22.0);
    for verdict in ["Brian accepts.", "Brian rejects at arrow ______."] {
        let mut entry = line.take_left(190.0);
        tick_box(&mut flow.page, &mut entry);
        flow.page.write(&mut entry, Font::Regular, 11.0, verdict);
    }
    let talk = "Talk about it: did the cards tell Brian anything that the puzzle does not? What would he learn without the decoys?";
    flow.paragraph(Font::Regular, TEXT_SIZE, talk);
    flow
}

fn name_of(source: Source) -> String {
    match source {
        Source::Stock(Suit::Heart) => "red".into(),
        Source::Stock(Suit::Club) => "black".into(),
        Source::Stack(cell, 1) => format!("{cell} left"),
        Source::Stack(cell, _) => format!("{cell} right"),
    }
}

fn draw_check(page: &mut PdfPage, region: Region, check: &ArrowCards) {
    const BOX: (f32, f32) = (46.0, 28.0);
    page.outline(region, 0.3);
    let mut room = region.inset(6.0);
    let mut title = room.take_top(19.0);
    tick_box(page, &mut title);
    page.write(&mut title, Font::Bold, 11.0, &format!("Arrow {}", check.arrow));
    let mut cards = room.take_top(12.0 + 2.0 * (BOX.1 + 3.0) + 3.0);
    for column in &check.columns {
        let mut place = cards.take_left(BOX.0 + 4.0).take_left(BOX.0);
        page.centred(place.take_top(12.0).middle(), Font::Regular, 8.0, &column.name);
        for &source in &column.cards {
            let card = place.take_top(BOX.1 + 3.0).take_top(BOX.1);
            page.outline(card, 0.8);
            page.centred(card.middle(), Font::Regular, TEXT_SIZE, &name_of(source));
        }
    }
    page.write(
        &mut room,
        Font::Bold,
        TEXT_SIZE,
        &format!("Red due: {}    Shown: ____", check.hearts_due),
    );
}
