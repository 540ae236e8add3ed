//! Pages of puzzles, blank or with their answers.

use super::grid::{GridDrawing, NAMES_MARGIN};
use super::page::{Font, MARGIN, PdfPage, Point};
use super::{PrintJob, PrintedPuzzle};
use crate::solve::GiveUp;

pub(super) const RULE: &str = "Write a number in every arrow. Each number is how many different numbers its arrow points at, \
    looking all the way to the edge of the grid. An arrow that points at 1, 3 and 1 holds 2.";

/// A cell is at most about 28 mm wide. A page takes more puzzles as long as cells stay 12 mm wide.
const LARGEST_CELL: f32 = 80.0;
const ROOM_TO_WRITE: f32 = 34.0;

const GAP: f32 = 22.0;

/// How the puzzles are arranged on a page.
struct Arrangement {
    columns: usize,
    rows: usize,
}

impl Arrangement {
    fn of(per_page: usize) -> Self {
        let columns = if per_page <= 2 { 1 } else { 2 };
        Self { columns, rows: per_page.div_ceil(columns) }
    }
}

/// The room for each puzzle, on a page whose heading ends at `top`.
fn room(order: &PrintJob, per_page: usize, top: f32) -> Point {
    let Arrangement { columns, rows } = Arrangement::of(per_page);
    let paper = order.paper;
    (
        (paper.width - 2.0 * MARGIN + GAP) / columns as f32 - GAP,
        (paper.height - MARGIN - top + GAP) / rows as f32 - GAP,
    )
}

fn cell_side(item: &PrintedPuzzle, (width, height): Point) -> f32 {
    let size = item.level.puzzle.size();
    ((width - NAMES_MARGIN) / size.columns() as f32)
        .min((height - NAMES_MARGIN) / size.rows() as f32)
        .min(LARGEST_CELL)
}

pub(super) fn pages(order: &PrintJob, is_key: bool, give_up: GiveUp) -> Vec<PdfPage> {
    let is_roomy = |&per_page: &usize| {
        let (width, height) = room(order, per_page, 3.0 * MARGIN);
        let fits = |item| cell_side(item, (width, height - 32.0)) >= ROOM_TO_WRITE;
        let has_enough_puzzles = per_page < order.items.len() + 2 - per_page % 2;
        has_enough_puzzles && order.items.iter().all(fits)
    };
    let roomiest = [6, 4, 2].into_iter().filter(|_| order.items.len() > 1).find(is_roomy);
    let per_page = order.per_page.or(roomiest).unwrap_or(1);
    let page = |items: &[PrintedPuzzle]| {
        let mut page = PdfPage::new(order.paper);
        let top = heading(&mut page, items, is_key);
        let columns = Arrangement::of(per_page).columns;
        let (width, height) = room(order, per_page, top);
        for (index, item) in items.iter().enumerate() {
            let left = MARGIN + (index % columns) as f32 * (width + GAP);
            let corner = (left, top + (index / columns) as f32 * (height + GAP));
            puzzle(&mut page, corner, (width, height), item, is_key);
        }
        page
    };
    order.items.chunks(per_page).take_while(|_| !give_up()).map(page).collect()
}

/// Draws the heading, and returns the height at which the puzzles can begin.
fn heading(page: &mut PdfPage, items: &[PrintedPuzzle], is_key: bool) -> f32 {
    let right = page.paper.width - MARGIN;
    let mut y = MARGIN + 18.0;
    page.text((MARGIN, y), Font::Bold, 22.0, if is_key { "Zeiger: answers" } else { "Zeiger" });
    if !is_key {
        page.text((right - 210.0, y), Font::Regular, 10.0, "Name");
        page.content.set_line_width(0.5);
        page.line((right - 178.0, y + 1.0), (right, y + 1.0));
        let has_zero = |item: &PrintedPuzzle| {
            item.level.puzzle.cells().any(|cell| item.level.puzzle.ray(cell).len() == 0)
        };
        let zeros = if items.iter().any(has_zero) {
            " An arrow that points straight off the grid holds 0."
        } else {
            ""
        };
        let rule = format!("{RULE}{zeros}");
        y += 8.0 + page.paragraph((MARGIN, y + 8.0), right - MARGIN, Font::Regular, 10.5, &rule);
    }
    y + GAP
}

fn puzzle(
    page: &mut PdfPage,
    corner: Point,
    (width, height): Point,
    item: &PrintedPuzzle,
    is_key: bool,
) {
    let level = &item.level;
    let size = level.puzzle.size();
    let about = [
        Some(size.to_string()),
        item.remark.clone(),
        level.author.as_ref().map(|author| format!("by {author}")),
    ];
    let about = about.into_iter().flatten().collect::<Vec<_>>().join(", ");
    let mut used = page.paragraph(corner, width, Font::Bold, 12.0, level.name());
    used += 4.0 + page.paragraph((corner.0, corner.1 + used), width, Font::Regular, 9.5, &about);

    let side = cell_side(item, (width, height - used));
    let across = side * size.columns() as f32;
    let indent = if width > 300.0 { (width - NAMES_MARGIN - across) / 2.0 } else { 0.0 };
    let left = corner.0 + NAMES_MARGIN + indent;
    let top = corner.1 + used + NAMES_MARGIN;
    let numbers = item.solution.as_ref().filter(|_| is_key);
    GridDrawing { puzzle: &level.puzzle, numbers, lit: None }.draw(page, (left, top), side);
}
