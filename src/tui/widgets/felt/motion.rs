//! Piles on their way: carried, turned over, swapped and shifted.

use std::f32::consts::PI;

use super::layout::Layout;
use super::{Moment, faces, piles};
use crate::old_proof::{Event, Place};
use crate::puzzle::Cell;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Point;
use crate::tui::widgets::card::{Face, turning};

/// Where a pile was before this step.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Mat(usize, usize),
    Away(Place),
}

fn origin(moment: Moment, row: usize, column: usize) -> Origin {
    let columns = moment.frame.scene.mat[row].piles.len();
    let is_last = column + 1 == columns;
    match moment.frame.step.event {
        Event::Fetch(cell) => Origin::Away(Place::Grid(cell)),
        Event::Reverse => Origin::Mat(row, (columns - column) % columns),
        Event::ShowClue { .. } => Origin::Away(Place::Stock),
        Event::LayZeros if row > 0 => Origin::Away(Place::Stock),
        Event::Gather | Event::Spread => Origin::Away(Place::Tray),
        Event::Extend if row == 1 && (column == 0 || is_last) => Origin::Away(Place::Tray),
        Event::Extend if row == 1 || is_last => Origin::Away(Place::Stock),
        Event::Align { public_zero } if row == 0 && is_last || row == 1 && public_zero => {
            Origin::Away(Place::Stock)
        }
        Event::Align { .. } => Origin::Away(Place::Tray),
        Event::SpreadLeftovers => Origin::Away(Place::Leftovers),
        Event::Swap { row: lower, column: swapped }
            if column == swapped && (row == 0 || row == lower) =>
        {
            Origin::Mat(lower - row, column)
        }
        Event::Shift { column: by } => Origin::Mat(row, (column + by) % columns),
        _ => Origin::Mat(row, column),
    }
}

pub(super) fn draw(
    canvas: &mut Canvas,
    layout: &Layout,
    moment: Moment,
    on_grid: &dyn Fn(Cell) -> Point,
) {
    let frame = moment.frame;
    let away = |place: Place| match place {
        Place::Grid(cell) => on_grid(cell),
        _ => layout.heap(place).moved(0, 1 - layout.card.height),
    };
    // Piles set off one after another, so that the eye can follow a row being dealt.
    let in_turn = |column: usize, columns: usize| {
        let start = 0.45 * column as f32 / columns.max(1) as f32;
        moment.during(start, start + 0.55)
    };

    let mut travelling = Vec::new();
    for (row, column) in piles(frame) {
        let (goal, columns) = (layout.place(row, column), frame.scene.mat[row].piles.len());
        let part = in_turn(column, columns);
        match origin(moment, row, column) {
            Origin::Mat(old_row, old_column) if (old_row, old_column) == (row, column) => {
                let old = faces(moment.before.unwrap_or(frame), row, column);
                let cards =
                    old.zip(faces(frame, row, column)).map(|(old, new)| turning(old, new, part));
                layout.card.draw_pile(canvas, goal, cards);
            }
            Origin::Mat(old_row, old_column) => {
                let part =
                    if frame.step.event == Event::Reverse { part } else { moment.during(0.0, 1.0) };
                let start = layout.place(old_row, old_column);
                let swing = (part * PI).sin()
                    * if (old_row, old_column) < (row, column) { 1.0 } else { -1.0 };
                let point = start.towards(goal, part);
                travelling.push((
                    row,
                    column,
                    match frame.step.event {
                        // Two piles that trade places pass each other on either side.
                        Event::Swap { .. } => {
                            point.moved((swing * layout.pile_width as f32 * 0.6) as i32, 0)
                        }
                        Event::Reverse => point.moved(
                            0,
                            (swing.abs() * (1.5 + swing / 2.0) * layout.card.height as f32) as i32,
                        ),
                        // The columns that go round the end pass above the others.
                        _ => point
                            .moved(0, -(swing * (layout.card.height as f32 / 4.0 + 0.4)) as i32),
                    },
                ));
            }
            Origin::Away(_) if part <= 0.0 => {}
            Origin::Away(place) => travelling.push((row, column, away(place).towards(goal, part))),
        }
    }
    for (row, column, point) in travelling {
        layout.card.draw_pile(canvas, point, faces(frame, row, column).map(|face| (face, 1.0)));
    }

    let (Event::Clear(places), Some(before)) = (&frame.step.event, moment.before) else { return };
    let first = frame.scene.mat.len();
    for (row, column) in piles(before).filter(|&(row, _)| row >= first) {
        let (place, part) =
            (places[row - first], in_turn(column, before.scene.mat[row].piles.len()));
        let leaving = |face| match (place, face) {
            (Place::Stock, _) | (_, Face::Down | Face::SeenThrough(_)) => (face, 1.0),
            _ => turning(face, Face::Down, (part * 3.0).min(1.0)),
        };
        if part < 1.0 {
            let point = layout.place(row, column).towards(away(place), part);
            layout.card.draw_pile(canvas, point, faces(before, row, column).map(leaving));
        }
    }
}
