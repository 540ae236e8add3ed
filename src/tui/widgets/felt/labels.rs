//! The writing on the mat: the names of the rows, the headings of the columns, and the counts.

use super::envelopes::Envelopes;
use super::layout::Layout;
use super::marks::{self, odd_spots};
use super::mat::{BLOCK_NAMES, Mat};
use super::moment::Lights;
use super::motion::Motion;
use crate::proof::table::{ColumnGroup, Event, Headings, Reading, Scene, SeenRow, Suit};
use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::keys::Key;
use crate::tui::widgets::lettering::{self, LETTER};

const SHUFFLED: &str = "shuffled: places tell nothing";
const OPENED: &str = "each column is one envelope";

pub(super) fn draw(canvas: &mut Canvas, motion: &Motion) {
    let moment = motion.moment;
    let mat = &motion.after.mat;
    let is_in_envelopes = match moment.frame.step.event {
        Event::Shuffle { .. } => true,
        Event::Deal { .. } => !moment.is_at_rest(),
        _ => false,
    };
    let top_line = mat.area.row(0);
    match moment.scene().headings {
        _ if moment.scene().mat.is_empty() => {}
        // Her arms would cover the words.
        _ if is_in_envelopes && !moment.is_at_rest() => {}
        _ if is_in_envelopes => {
            canvas.centred(top_line, &contents(moment.scene(), mat), canvas.theme.felt_muted);
            if !moment.is_brisk {
                number_envelopes(canvas, motion);
            }
        }
        Headings::Heap(title) => canvas.centred(
            mat.area.row(mat.block.y - mat.area.y - 1),
            title,
            canvas.theme.felt_muted,
        ),
        _ => {
            draw_second_block(canvas, motion);
            name_rows(canvas, motion);
            if moment.progress > 0.7 || motion.before.mat.block == mat.block {
                head_columns(canvas, motion);
            }
            write_below(canvas, motion);
            marks::draw(canvas, motion);
        }
    }
    if mat.is_scrolled {
        let note = "more cards lie beyond the edge";
        let corner = at(mat.area.right() - 1 - width(note), mat.area.bottom() - 1);
        canvas.text(corner, note, canvas.theme.felt_muted);
    }
}

/// The parts of the mat that hold cards or words when nothing moves. `is_shuffling` says whether
/// the cards are in envelopes for a shuffle.
pub(super) fn areas_in_use(layout: &Layout, is_shuffling: bool) -> Vec<Area> {
    let mat = &layout.mat;
    if let Some(tiles) = &layout.tiles {
        return vec![tiles.area];
    }
    let has_titles = layout.scene.topic.room.has_titles;
    let names = Area { x: mat.block.x - mat.gutter - 2, width: mat.gutter + 2, ..mat.block };
    let heading_rows =
        if has_big_headings(mat, has_titles) { 3 } else { 1 + i32::from(has_titles) };
    let overhang = match &layout.scene.headings {
        Headings::Groups(groups) => groups.iter().map(|group| overhang(mat, group)).max(),
        Headings::Heap(title) => Some((width(title) - mat.block.width) / 2 + 1),
        _ => None,
    };
    let note_overhang = (width(SHUFFLED) - mat.block.width) / 2 + 1;
    let headings =
        mat.block.inset(-overhang.unwrap_or(0).max(note_overhang).max(0), 0).row(-heading_rows);
    let mut areas = vec![mat.block, names, headings];
    areas.extend(mat.second_block().map(|block| block.inset(-1, -2)));
    if is_shuffling {
        areas.push(mat.area.row(0).centred(width(&contents(layout.scene, mat)), 1));
    }
    areas
}

/// The most that a group's title can stick out at the side of its cards.
fn overhang(mat: &Mat, group: &ColumnGroup) -> i32 {
    width(group.title) - group.names.len() as i32 * mat.card.width
}

fn has_big_headings(mat: &Mat, has_titles: bool) -> bool {
    mat.block.y - mat.area.y >= 3 && mat.card.height >= 7 && !has_titles
}

/// Whose cards are being shuffled.
fn contents(scene: &Scene, mat: &Mat) -> String {
    let Some(cell) = scene.topic.cell else { return String::new() };
    let cards = format!("the cards for {cell}");
    let in_full = format!("in the envelopes: {cards}");
    if width(&in_full) <= mat.area.width { in_full } else { cards }
}

/// A cut by one of these numbers brings that envelope to the front.
fn number_envelopes(canvas: &mut Canvas, motion: &Motion) {
    for (cut, home) in motion.after.mat.columns.clone().zip(Envelopes::new(motion).homes) {
        canvas.centred(
            home.area().row(home.size.height),
            &cut.to_string(),
            bold(canvas.theme.felt_text),
        );
        canvas.button(home.area(), Key::Item(cut));
    }
}

/// What the x-ray says of a row, in one or two short phrases.
fn phrases(reading: &Reading) -> Vec<String> {
    match reading {
        Reading::Number(number) => vec![format!("= {number}")],
        Reading::Position(column) => vec![format!("mark at {column}")],
        Reading::Count(count) => vec![format!("{count} marked")],
        Reading::Forged => vec!["forged".into()],
        Reading::Moved { was, now_at } => {
            let was = match &**was {
                Reading::Number(number) => format!("held {number}"),
                Reading::Position(column) => format!("from {column}"),
                _ => String::new(),
            };
            vec![was, format!("now at {now_at}")]
        }
    }
}

/// A second group has cards of its own. Its panel shows that the names on the left do not reach it.
fn draw_second_block(canvas: &mut Canvas, motion: &Motion) {
    let theme = canvas.theme;
    let mat = &motion.after.mat;
    let Headings::Groups(groups) = &motion.moment.scene().headings else { return };
    let (Some(group), Some(block)) = (groups.get(1), mat.second_block()) else { return };
    canvas.tint(block.joined(block.row(-2)), theme.felt_edge);
    let has_stacks = is_of_stacks(groups, mat.columns.end - 1);
    for (row, name) in group.row_names.iter().enumerate().filter(|_| has_stacks) {
        let Some(start) = mat.start_of(row) else { continue };
        let place = at(block.right() - width(name), start.y + (mat.card.height - 1) / 2);
        canvas.text(place, name, bold(theme.felt_text));
    }
}

fn name_rows(canvas: &mut Canvas, motion: &Motion) {
    let moment = motion.moment;
    let mat = &motion.after.mat;
    for (index, row) in moment.scene().mat.iter().enumerate() {
        let Some(goal) = mat.start_of(index) else { continue };
        let earlier_row = motion.before.mat_row(row.place);
        let start = earlier_row.and_then(|index| motion.before.mat.start_of(index));
        // A row takes its new name when its cards have arrived.
        let (row, picture) = match earlier_row {
            Some(earlier) if moment.progress < 0.8 => {
                (&moment.before.scene.mat[earlier], moment.before)
            }
            _ => (row, &moment.frame.picture),
        };
        let corner = start.unwrap_or(goal).towards(goal, moment.during(0.0, 0.7));
        let phrases = picture.reading(row.place).map(phrases).unwrap_or_default();
        name_row(canvas, mat, corner.moved(-2 - i32::from(mat.gutter > 8), 0), row, &phrases);
    }
}

/// `end` is the top right corner of the room for it.
fn name_row(canvas: &mut Canvas, mat: &Mat, end: Point, row: &SeenRow, phrases: &[String]) {
    let theme = canvas.theme;
    let height = mat.card.height;
    let write = |canvas: &mut Canvas, line: i32, text: &str, ink: Ink| {
        canvas.text(end.moved(1 - width(text), line), text, ink);
    };
    if mat.has_big_names() && !theme.is_ascii {
        let top = (height - LETTER) / 2;
        let colour = if row.is_shuffled { theme.felt_muted } else { theme.felt_text };
        write(
            canvas,
            top - 1,
            if row.is_shuffled { "before the shuffle:" } else { "" },
            colour.into(),
        );
        lettering::big(canvas, end.moved(1 - LETTER * width(&row.name), top), &row.name, colour);
        return write(canvas, top + LETTER, &phrases.join(", "), bold(theme.felt_accent));
    }
    let name = if row.is_shuffled { format!("was {}", row.name) } else { row.name.clone() };
    // Beside low cards, only the last phrase fits. It is the one that the cards can confirm.
    let phrases = &phrases[phrases.len().saturating_sub(height as usize - 1)..];
    let mut top = (height - 1 - phrases.len() as i32) / 2;
    // A name that is too long for its room takes two lines.
    let has_a_spare_line = phrases.len() as i32 + 1 < height;
    let mut name = name.as_str();
    if let Some((first, rest)) =
        name.split_once(' ').filter(|_| width(name) > mat.gutter && has_a_spare_line)
    {
        top = top.max(1);
        write(canvas, top - 1, first, bold(theme.felt_text));
        name = rest;
    }
    let fitting: String = name.chars().take(mat.gutter as usize).collect();
    write(canvas, top, &fitting, bold(theme.felt_text));
    for (line, phrase) in (top + 1..).zip(phrases).filter(|(_, phrase)| width(phrase) <= mat.gutter)
    {
        write(canvas, line, phrase, bold(theme.felt_accent));
    }
}

fn head_columns(canvas: &mut Canvas, motion: &Motion) {
    let theme = canvas.theme;
    let mat = &motion.after.mat;
    let scene = motion.moment.scene();
    // A viewer would mistake a number above a shuffled column for the secret. So the numbers are
    // shown only with the x-ray, whose remarks refer to them.
    let is_shuffled = scene.mat.iter().any(|row| row.is_shuffled);
    let note = match scene.headings {
        // Until the last one is open, her hand would cover these words.
        Headings::Nothing if motion.moment.is_opening_envelopes() => {
            motion.moment.frame.step.reveal().map(|_| OPENED)
        }
        _ => (is_shuffled && motion.moment.frame.picture.xray.is_none()).then_some(SHUFFLED),
    };
    if let Some(note) = note {
        let line =
            Area::new(at(mat.block.centre().x - width(note) / 2, mat.block.y - 1), width(note), 1);
        canvas.text(line.kept_inside(mat.area).corner(), note, theme.felt_muted);
        return;
    }
    let odd = odd_spots(motion);
    let has_titles = scene.topic.room.has_titles;
    let is_big = has_big_headings(mat, has_titles);
    for column in mat.columns.clone() {
        let Some(head) = mat.head(column) else { continue };
        let name = match &scene.headings {
            Headings::Nothing | Headings::Heap(_) => continue,
            Headings::Positions => column.to_string(),
            Headings::Groups(groups) => groups
                .iter()
                .flat_map(|group| &group.names)
                .nth(column)
                .cloned()
                .unwrap_or_default(),
        };
        // A long name may reach over the gaps on both sides of its column.
        let has_room = width(&name) <= head.width() + 2 * BLOCK_NAMES + 1
            && head.area().centre().x + width(&name) / 2 < mat.area.right() - 1;
        let name = if has_room { &name } else { ColumnGroup::shortened(&name) };
        let is_odd = odd.iter().any(|spot| spot.corner.x == head.corner.x);
        let ink = if is_odd { bold(theme.felt_accent) } else { theme.felt_muted.into() };
        lettering::heading(canvas, head.area().row(-1), is_big, name, ink);
    }
    if let (Headings::Groups(groups), true) = (&scene.headings, has_titles) {
        title_groups(canvas, mat, groups);
    }
}

fn title_groups(canvas: &mut Canvas, mat: &Mat, groups: &[ColumnGroup]) {
    let mut first = 0;
    for (index, group) in groups.iter().enumerate() {
        let last = first + group.names.len().saturating_sub(1);
        let last_in_view = last.min(mat.columns.end.saturating_sub(1));
        if let (Some(left), Some(right)) = (mat.head(first), mat.head(last_in_view)) {
            let span = left.area().joined(right.area()).row(-2);
            // A title that is wider than its group sticks out on the side away from the other group.
            let overhang = (width(group.title) - span.width).max(0);
            let corner = span.corner().moved(if index == 0 { -overhang } else { 0 }, 0);
            canvas.centred(
                Area::new(corner, span.width + overhang, 1),
                group.title,
                bold(canvas.theme.felt_text),
            );
        }
        first = last + 1;
    }
}

/// Whether this is the last column of a second group, which the group's row names stand beside.
fn is_of_stacks(groups: &[ColumnGroup], column: usize) -> bool {
    matches!(groups, [first, second] if column + 1 == first.names.len() + second.names.len())
}

/// Below the cards: the step's running count, or else a note for each column.
fn write_below(canvas: &mut Canvas, motion: &Motion) {
    let theme = canvas.theme;
    let moment = motion.moment;
    let mat = &motion.after.mat;
    let line = mat.block.row(mat.block.height);
    let is_explaining = moment.lights == Lights::Explaining;
    let tally = moment.frame.caption.tally.as_deref().filter(|_| is_explaining);
    if let Some(tally) = if moment.progress < 0.9 { tally.and(moment.earlier_tally) } else { tally }
    {
        let line = Area::new(at(line.centre().x - width(tally) / 2, line.y), width(tally), 1);
        canvas.text(line.kept_inside(mat.area).corner(), tally, bold(theme.felt_accent));
        return;
    }
    let rows = &moment.scene().mat;
    for column in mat.columns.clone().filter(|_| moment.is_at_rest()) {
        let Some(head) = mat.head(column) else { continue };
        let below = Area::new(at(head.corner.x, line.y), head.width(), 1);
        let has_heart = |row: &SeenRow| {
            Some(moment.frame.picture.see_through(row.place.slot(column))?.has(Suit::Heart))
        };
        match (&rows[..], &moment.scene().headings) {
            ([row], _) if !is_explaining && head.pile(row.piles[column], None).len() > 1 => {}
            ([row], _) if row.piles[column].len() > 2 && !row.piles[column].is_envelope() => {
                canvas.centred(below, &format!("×{}", row.piles[column].len()), theme.felt_muted);
            }
            // Stacks that only lie ready are not counted.
            ([_, _, ..], Headings::Groups(groups)) if is_of_stacks(groups, column) => {}
            ([_, _, ..], Headings::Groups(_)) if moment.frame.picture.xray.is_some() => {
                let mark =
                    if rows.iter().any(|row| has_heart(row) == Some(true)) { "♥" } else { "–" };
                canvas.centred(below, mark, bold(theme.felt_accent));
            }
            _ => {}
        }
    }
}
