//! Draws one frame of any protocol's proof: the table after the frame's step.

use super::page::{Font, PdfPage, Region};
use super::piles::{self, CARD_HEIGHT};
use crate::proof::Frame;
use crate::proof::table::{Event, Headings, Seen, SeenRow, Shuffle};
use crate::puzzle::Grid;

/// These four lengths are in card widths.
const ROW_PITCH: f32 = CARD_HEIGHT + 0.4;
const NAME_WIDTH: f32 = 2.2;
const HEADROOM: f32 = 1.1;
const LETTERING: f32 = 0.42;

/// The rows that wait next to the mat are drawn at this scale.
const WAITING_SCALE: f32 = 0.45;

pub(super) fn draw(page: &mut PdfPage, region: Region, frame: &Frame) {
    let scene = &frame.picture.scene;
    match (&scene.board, &frame.step.event) {
        (_, &Event::Shuffle { kind, envelopes, .. }) => shuffle(page, region, kind, envelopes),
        (_, Event::Shake(_)) => shuffle(page, region, Shuffle::Scramble, 9),
        (_, Event::WashDiscards { .. }) => shuffle(page, region, Shuffle::Wash, 9),
        (Some(board), _) if scene.aside.is_empty() => draw_board(page, region, frame, board),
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

fn draw_mat(page: &mut PdfPage, region: Region, frame: &Frame) {
    let scene = &frame.picture.scene;
    let is_in_pairs = has_pairs(frame, &scene.mat);
    let columns = scene.mat.iter().map(|row| row.piles.len()).max().unwrap_or(0);
    let waiting: Vec<&SeenRow> =
        scene.aside.iter().filter(|row| row.piles.iter().any(|pile| !pile.is_empty())).collect();
    let waiting_width =
        |row: &&SeenRow| WAITING_SCALE * (slot_pitch(true) * row.piles.len() as f32 + 1.0);
    let room = scene.topic.room;
    let across = NAME_WIDTH + slot_pitch(is_in_pairs) * columns as f32;
    let widest = across.max(NAME_WIDTH + slot_pitch(room.is_in_pairs) * room.columns as f32);
    let below = if waiting.is_empty() { 0.0 } else { WAITING_SCALE * ROW_PITCH + 0.5 };
    let down = HEADROOM + ROW_PITCH * scene.mat.len() as f32 + below;
    let width = (region.width / widest.max(waiting.iter().map(waiting_width).sum()))
        .min(region.height / down.max(HEADROOM + ROW_PITCH * room.rows.max(2) as f32));
    let lettering = LETTERING * width;

    let left = region.corner.0 + (region.width - across * width) / 2.0 + NAME_WIDTH * width / 2.0;
    let mut top = region.corner.1 + (region.height - down * width) / 2.0 + HEADROOM * width;
    let pile_width = if is_in_pairs { 2.0 * width } else { width };
    for (column, Heading { name, title }) in
        headings(frame, columns).iter().enumerate().take(columns)
    {
        let x = left + width * slot_pitch(is_in_pairs) * column as f32;
        page.centred((x + pile_width / 2.0, top - 0.3 * width), Font::Bold, lettering, name);
        page.text((x, top - 0.68 * width), Font::Regular, 0.9 * lettering, title);
    }
    for row in &scene.mat {
        let name = if row.is_shuffled { format!("was {}", row.name) } else { row.name.clone() };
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

/// Every cell's own cards, where they lie on the grid.
fn draw_board(page: &mut PdfPage, region: Region, frame: &Frame, board: &Grid<SeenRow>) {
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
