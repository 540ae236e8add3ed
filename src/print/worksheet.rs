//! Pages of puzzles, blank or with their answers.

use super::page::{Font, MARGIN, Page, Point};
use super::{Handout, Item, shapes};
use crate::puzzle::Cell;

const RULE: &str = "Write a number in every arrow. Each number is how many different numbers its arrow points at, \
    looking all the way to the edge of the grid. An arrow that points at 1, 3 and 1 holds 2.";

/// A cell grows to about 28 mm, and pages are filled for as long as it keeps 12.
const LARGEST_CELL: f32 = 80.0;
const ROOM_TO_WRITE: f32 = 34.0;

const GAP: f32 = 22.0;
const NAMES: f32 = 12.0;

/// Columns and rows of puzzles on a page.
fn arrangement(per_page: usize) -> (usize, usize) {
    if per_page <= 2 { (1, per_page) } else { (2, per_page.div_ceil(2)) }
}

/// The room for each puzzle, on a page whose heading ends at `top`.
fn room(handout: &Handout, per_page: usize, top: f32) -> Point {
    let ((columns, rows), paper) = (arrangement(per_page), handout.paper);
    (
        (paper.width - 2.0 * MARGIN + GAP) / columns as f32 - GAP,
        (paper.height - MARGIN - top + GAP) / rows as f32 - GAP,
    )
}

fn cell_side(item: &Item, (width, height): Point) -> f32 {
    let size = item.level.puzzle.size();
    ((width - NAMES) / size.columns() as f32)
        .min((height - NAMES) / size.rows() as f32)
        .min(LARGEST_CELL)
}

pub(super) fn pages(handout: &Handout, is_key: bool) -> Vec<Page> {
    let is_roomy = |&per_page: &usize| {
        let (width, height) = room(handout, per_page, 3.0 * MARGIN);
        per_page < handout.items.len() + 2 - per_page % 2
            && handout
                .items
                .iter()
                .all(|item| cell_side(item, (width, height - 32.0)) >= ROOM_TO_WRITE)
    };
    let roomiest = [6, 4, 2].into_iter().filter(|_| handout.items.len() > 1).find(is_roomy);
    let per_page = handout.per_page.or(roomiest).unwrap_or(1);
    let page = |items: &[Item]| {
        let mut page = Page::new(handout.paper);
        let top = heading(&mut page, items, is_key);
        let (columns, (width, height)) = (arrangement(per_page).0, room(handout, per_page, top));
        for (index, item) in items.iter().enumerate() {
            let corner = (
                MARGIN + (index % columns) as f32 * (width + GAP),
                top + (index / columns) as f32 * (height + GAP),
            );
            puzzle(&mut page, corner, (width, height), item, is_key);
        }
        page
    };
    handout.items.chunks(per_page).map(page).collect()
}

/// Gives where it ends.
fn heading(page: &mut Page, items: &[Item], is_key: bool) -> f32 {
    let (right, mut y) = (page.paper.width - MARGIN, MARGIN + 18.0);
    page.text((MARGIN, y), Font::Bold, 22.0, if is_key { "Zeiger: answers" } else { "Zeiger" });
    if !is_key {
        page.text((right - 210.0, y), Font::Regular, 10.0, "Name");
        page.content.set_line_width(0.5);
        page.line((right - 178.0, y + 1.0), (right, y + 1.0));
        let has_zero = |item: &Item| {
            item.level.puzzle.cells().any(|cell| item.level.puzzle.ray(cell).len() == 0)
        };
        let zeros = if items.iter().any(has_zero) {
            " An arrow that points straight off the grid holds 0."
        } else {
            ""
        };
        y += 8.0
            + page.paragraph(
                (MARGIN, y + 8.0),
                right - MARGIN,
                Font::Regular,
                10.5,
                &format!("{RULE}{zeros}"),
            );
    }
    y + GAP
}

fn puzzle(page: &mut Page, corner: Point, (width, height): Point, item: &Item, is_key: bool) {
    let (level, size) = (&item.level, item.level.puzzle.size());
    let about = [
        Some(size.to_string()),
        item.remark.clone(),
        level.author.as_ref().map(|author| format!("by {author}")),
    ];
    let mut used = page.paragraph(corner, width, Font::Bold, 12.0, level.name());
    used += 4.0
        + page.paragraph(
            (corner.0, corner.1 + used),
            width,
            Font::Regular,
            9.5,
            &about.into_iter().flatten().collect::<Vec<_>>().join(", "),
        );

    let side = cell_side(item, (width, height - used));
    let (across, down) = (side * size.columns() as f32, side * size.rows() as f32);
    let (left, top) = (
        corner.0 + NAMES + if width > 300.0 { (width - NAMES - across) / 2.0 } else { 0.0 },
        corner.1 + used + NAMES,
    );
    let middle = |cell: Cell| {
        (left + side * (cell.column() as f32 + 0.5), top + side * (cell.row() as f32 + 0.5))
    };
    let lettering = (side * 0.5).min(8.0);
    for cell in size.cells() {
        let (x, y) = middle(cell);
        if cell.row() == 0 {
            page.centred(
                (x, top - NAMES / 2.0),
                Font::Regular,
                lettering,
                &Cell::column_name(cell.column()),
            );
        }
        if cell.column() == 0 {
            page.centred(
                (left - NAMES / 2.0 - 1.0, y),
                Font::Regular,
                lettering,
                &(cell.row() + 1).to_string(),
            );
        }
        page.content.set_line_width(0.3).set_stroke_gray(0.55);
        page.rectangle((x - side / 2.0, y - side / 2.0), side, side).stroke().set_stroke_gray(0.0);
        shapes::arrow(page, (x, y), side, level.puzzle.arrow(cell));

        let answer = item
            .solution
            .as_ref()
            .filter(|_| is_key)
            .map(|solution| (solution[cell], Font::Regular));
        if let Some((number, font)) =
            level.puzzle.clue(cell).map(|clue| (clue, Font::Bold)).or(answer)
        {
            page.centred(
                (x, y),
                font,
                side * if number > 9 { 0.34 } else { 0.42 },
                &number.to_string(),
            );
        }
    }
    page.content.set_line_width((side / 30.0).clamp(0.6, 1.6));
    page.rectangle((left, top), across, down).stroke();
}
