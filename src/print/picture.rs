//! Draws one frame of any protocol's proof: the table after the frame's step.

use super::page::{Font, PdfPage, Region};
use super::piles::{self, CARD_HEIGHT};
use crate::proof::Frame;
use crate::proof::table::{ColumnGroup, Event, Headings, Seen, SeenRow, Shuffle};
use crate::puzzle::{Grid, Puzzle};

/// These five lengths are in card widths.
const ROW_PITCH: f32 = CARD_HEIGHT + 0.4;
const NAME_WIDTH: f32 = 1.4;
const BLOCK_NAMES: f32 = 1.3;
const HEADROOM: f32 = 1.1;
const LETTERING: f32 = 0.42;

/// The rows that wait next to the mat are drawn at this scale.
const WAITING_SCALE: f32 = 0.45;

pub(super) fn draw(page: &mut PdfPage, region: Region, frame: &Frame, puzzle: &Puzzle) {
    let scene = &frame.picture.scene;
    match (&scene.board, &frame.step.event) {
        (_, &Event::Shuffle { kind, envelopes, .. }) => shuffle(page, region, kind, envelopes),
        (_, Event::Shake(_)) => shuffle(page, region, Shuffle::Scramble, 9),
        (_, Event::WashDiscards { .. }) => shuffle(page, region, Shuffle::Wash, 9),
        (Some(board), _) if scene.aside.is_empty() => {
            draw_board(page, region, frame, board, puzzle)
        }
        _ => draw_mat(page, region, frame),
    }
}

/// A shift is drawn as a stack, and any other shuffle as a ring.
fn shuffle(page: &mut PdfPage, region: Region, kind: Shuffle, count: usize) {
    let width = (region.height / 4.2).min(region.width / 8.0);
    let (x, y) = region.middle();
    for index in 0..count {
        let along = index as f32 - (count - 1) as f32 / 2.0;
        let angle = std::f32::consts::TAU * index as f32 / count as f32 + 0.4;
        let (right, down) = match kind {
            Shuffle::Shift => (0.45 * along, 0.2 * along),
            _ => (2.2 * angle.cos(), 1.2 * angle.sin()),
        };
        let corner = (x + width * (right - 0.5), y + width * (down - CARD_HEIGHT / 2.0));
        match kind {
            Shuffle::Wash => piles::pile(page, corner, width, false, Seen::Down { cards: 1 }, None),
            _ => piles::envelope(page, corner, width),
        }
    }
}

fn slot_pitch(is_in_pairs: bool) -> f32 {
    if is_in_pairs { 2.4 } else { 1.3 }
}

fn has_pairs(frame: &Frame, rows: &[SeenRow]) -> bool {
    let is_a_pair = |pile: &Seen| pile.len() == 2 && !pile.is_envelope();
    frame.picture.scene.topic.room.is_in_pairs
        && rows.iter().flat_map(|row| &row.piles).any(is_a_pair)
}

fn draw_row(
    page: &mut PdfPage,
    (left, top): (f32, f32),
    width: f32,
    is_in_pairs: bool,
    frame: &Frame,
    row: &SeenRow,
) {
    for (column, &seen) in row.piles.iter().enumerate() {
        let corner = (left + width * slot_pitch(is_in_pairs) * column as f32, top);
        let xray = frame.picture.see_through(row.place.slot(column));
        piles::pile(page, corner, width, is_in_pairs, seen, xray);
    }
}

/// What stands above a column. Only the first column of a group has a title.
struct Heading {
    name: String,
    title: &'static str,
}

fn headings(frame: &Frame, columns: usize) -> Vec<Heading> {
    let scene = &frame.picture.scene;
    let is_sealed = scene.mat.iter().flat_map(|row| &row.piles).any(|pile| pile.is_envelope());
    match &scene.headings {
        Headings::Positions if !is_sealed => {
            (0..columns).map(|column| Heading { name: column.to_string(), title: "" }).collect()
        }
        Headings::Groups(groups) => {
            let mut headings = Vec::new();
            for group in groups {
                for (index, name) in group.names.iter().cloned().enumerate() {
                    headings
                        .push(Heading { name, title: if index == 0 { group.title } else { "" } });
                }
            }
            headings
        }
        _ => Vec::new(),
    }
}

fn name_of(row: &SeenRow) -> String {
    if row.is_shuffled { format!("was {}", row.name) } else { row.name.clone() }
}

/// The second group of columns, if it is a block with rows of its own, and its first column.
fn second_block(frame: &Frame) -> Option<(&ColumnGroup, usize)> {
    let Headings::Groups(groups) = &frame.picture.scene.headings else { return None };
    Some((groups.get(1)?, groups[0].names.len()))
}

fn draw_mat(page: &mut PdfPage, region: Region, frame: &Frame) {
    let scene = &frame.picture.scene;
    let is_in_pairs = has_pairs(frame, &scene.mat);
    let pitch = slot_pitch(is_in_pairs);
    let columns = scene.mat.iter().map(|row| row.piles.len()).max().unwrap_or(0);
    let waiting: Vec<&SeenRow> =
        scene.aside.iter().filter(|row| row.piles.iter().any(|pile| !pile.is_empty())).collect();

    // These lengths are in card widths.
    let waiting_width = |row: &&SeenRow| {
        let name = Font::Regular.width(0.85 * LETTERING, &format!("{} waits", row.name));
        name.max(WAITING_SCALE * slot_pitch(true) * row.piles.len() as f32) + WAITING_SCALE
    };
    let name_width = |row| Font::Regular.width(LETTERING, &name_of(row)) + 0.25;
    let names = scene.mat.iter().map(name_width).fold(NAME_WIDTH, f32::max);
    let beyond = if second_block(frame).is_some() { BLOCK_NAMES } else { 0.0 };
    let across = names + pitch * columns as f32 + beyond;
    let room = scene.topic.room;
    let widest = across.max(NAME_WIDTH + slot_pitch(room.is_in_pairs) * room.columns as f32);
    let below = if waiting.is_empty() { 0.0 } else { WAITING_SCALE * ROW_PITCH + 0.5 };
    let down = HEADROOM + ROW_PITCH * scene.mat.len() as f32 + below;

    let width = (region.width / widest.max(waiting.iter().map(waiting_width).sum()))
        .min(region.height / down.max(HEADROOM + ROW_PITCH * room.rows.max(2) as f32));
    let lettering = LETTERING * width;
    let left = region.corner.0 + (region.width - across * width) / 2.0 + names * width;
    let mut top = region.corner.1 + (region.height - down * width) / 2.0 + HEADROOM * width;
    let x_of = |column: usize| left + width * pitch * column as f32;

    if let Some((block, first)) = second_block(frame) {
        let corner = (x_of(first) - 0.15 * width, top - HEADROOM * width);
        let right = x_of(columns) + (BLOCK_NAMES - 0.05) * width;
        page.content.set_fill_gray(0.93);
        page.rectangle(corner, right - corner.0, (down - below) * width)
            .fill_nonzero()
            .set_fill_gray(0.0);
        for (row, name) in block.row_names.iter().enumerate() {
            let start = (x_of(columns) - 0.1 * width, top + (ROW_PITCH * row as f32 + 0.8) * width);
            page.text(start, Font::Regular, 0.85 * lettering, &format!("stack {name}"));
        }
    }
    let pile_width = if is_in_pairs { 2.0 * width } else { width };
    for (column, Heading { name, title }) in
        headings(frame, columns).iter().enumerate().take(columns)
    {
        let middle = (x_of(column) + pile_width / 2.0, top - 0.3 * width);
        page.centred(middle, Font::Bold, lettering, ColumnGroup::shortened(name));
        page.text((x_of(column), top - 0.68 * width), Font::Regular, 0.9 * lettering, title);
    }
    for row in &scene.mat {
        let name = name_of(row);
        let start = left - 0.25 * width - Font::Regular.width(lettering, &name);
        page.text((start, top + 0.8 * width), Font::Regular, lettering, &name);
        draw_row(page, (left, top), width, is_in_pairs, frame, row);
        top += ROW_PITCH * width;
    }

    let mut x = region.middle().0 - width * waiting.iter().map(waiting_width).sum::<f32>() / 2.0;
    for row in waiting {
        let name = format!("{} waits", row.name);
        page.text((x, top + 0.3 * width), Font::Regular, 0.85 * lettering, &name);
        draw_row(page, (x, top + 0.45 * width), WAITING_SCALE * width, true, frame, row);
        x += width * waiting_width(&row);
    }
}

/// Every cell's own cards, where they lie on the grid. A cell without any shows what Brian knows.
fn draw_board(
    page: &mut PdfPage,
    region: Region,
    frame: &Frame,
    board: &Grid<SeenRow>,
    puzzle: &Puzzle,
) {
    let size = board.size();
    let is_in_pairs = has_pairs(frame, board.values());
    let longest = board.values().iter().map(|row| row.piles.len()).max().unwrap_or(0).max(2);
    let cell_width = region.width / size.columns() as f32;
    let cell_height = region.height / size.rows() as f32;
    let width =
        (cell_width / (slot_pitch(is_in_pairs) * longest as f32 + 0.5)).min(cell_height / 2.6);
    let lettering = (cell_height / 4.0).min(11.0);
    for (cell, row) in board.iter() {
        let left = region.corner.0 + cell_width * cell.column() as f32;
        let top = region.corner.1 + cell_height * cell.row() as f32;
        page.outline(Region { corner: (left, top), width: cell_width, height: cell_height }, 0.3);
        let has_tally = row.place.cell().is_some() && row.name != cell.to_string();
        let name = format!("{cell}  {}", if has_tally { &row.name } else { "" });
        page.text((left + 2.0, top + lettering), Font::Regular, lettering, &name);
        if row.piles.is_empty() {
            let known = puzzle.public_number(cell);
            let text = known.map_or("?".into(), |number| number.to_string());
            let middle = (left + cell_width / 2.0, top + (cell_height + lettering) / 2.0);
            page.centred(middle, Font::Bold, 0.5 * cell_height.min(cell_width), &text);
        }
        // The kit has few envelopes, so a stack on the grid is drawn without one.
        let unwrapped = |&seen: &Seen| match seen {
            Seen::InEnvelope { cards } => Seen::Down { cards },
            bare => bare,
        };
        let row = SeenRow { piles: row.piles.iter().map(unwrapped).collect(), ..row.clone() };
        let corner = (left + 0.35 * width, top + 1.3 * lettering);
        draw_row(page, corner, width, is_in_pairs, frame, &row);
    }
}
