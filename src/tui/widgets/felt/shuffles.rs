//! The three shuffles as little scenes. Each plays the same way whatever its outcome.

use std::f32::consts::{PI, TAU};

use super::layout::Layout;
use super::{Moment, faces, piles};
use crate::old_proof::{Frame, Shuffle};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::keys::Key;
use crate::tui::widgets::card::{envelope, turning};
use crate::tui::widgets::scatter;

/// The envelopes' row across the middle of the mat.
struct Envelopes<'a> {
    layout: &'a Layout,
    count: usize,
    height: i32,
}

impl<'a> Envelopes<'a> {
    fn new(layout: &'a Layout, frame: &Frame) -> Self {
        let count = frame.scene.mat.first().map_or(0, |row| row.piles.len());
        Self { layout, count, height: layout.card.height.max(3) }
    }

    fn home(&self, column: usize) -> Point {
        at(self.layout.place(0, column).x, self.layout.mat.centre().y - self.height / 2)
    }

    /// The middle of those that are in view.
    fn middle(&self) -> Point {
        let mat = self.layout.mat;
        let last = self.home(self.count.saturating_sub(1));
        self.home(0).towards(at(last.x.min(mat.right() - self.layout.pile_width), last.y), 0.5)
    }

    fn draw(&self, canvas: &mut Canvas, corner: Point, is_open: bool) {
        envelope(canvas, Area::new(corner, self.layout.pile_width, self.height), is_open);
    }

    /// The cards, `inside` of the way from their rows into the open envelopes.
    fn fill(&self, canvas: &mut Canvas, frame: &Frame, inside: f32, is_open: bool) {
        for (row, column) in piles(frame).filter(|_| inside < 1.0) {
            let point = self.layout.place(row, column).towards(self.home(column), inside);
            self.layout.card.draw_pile(
                canvas,
                point,
                faces(frame, row, column).map(|face| (face, 1.0)),
            );
        }
        (0..self.count)
            .filter(|_| inside > 0.0)
            .for_each(|column| self.draw(canvas, self.home(column), is_open));
    }

    /// How far up or down an envelope can go without leaving the mat.
    fn headroom(&self) -> f32 {
        ((self.layout.mat.height - self.height) / 2).min(self.height + 1) as f32
    }

    /// Stacked; the top half is lifted out and put underneath, three times; and spread again.
    fn cut_in_a_stack(&self, canvas: &mut Canvas, moment: Moment) {
        let stacked = moment.during(0.42, 0.53) - moment.during(0.9, 1.0);
        let cuts = ((moment.progress - 0.53) / 0.37).clamp(0.0, 1.0) * 3.0;
        let (part, layers) = (cuts.fract(), self.count.min(6));
        let half = layers / 2;
        let mut stack: Vec<(f32, Point)> = (0..self.count)
            .map(|column| {
                let layer = column % layers;
                let depth = layer as f32
                    + (((layer + layers - half) % layers) as f32 - layer as f32) * part;
                let out = if layer < half {
                    (part * PI).sin() * (self.layout.pile_width + 4) as f32
                } else {
                    0.0
                };
                let lean = depth - (layers - 1) as f32 / 2.0;
                let in_stack =
                    self.middle().moved((out + lean).round() as i32, lean.round() as i32);
                (depth, self.home(column).towards(in_stack, stacked))
            })
            .collect();
        stack.sort_by(|a, b| b.0.total_cmp(&a.0));
        stack.into_iter().for_each(|(_, point)| self.draw(canvas, point, false));
    }

    /// Round the table in two rings that turn against each other.
    fn swirl(&self, canvas: &mut Canvas, moment: Moment) {
        let (away, turns) =
            (moment.during(0.42, 0.52) - moment.during(0.9, 1.0), moment.during(0.42, 1.0));
        let reach = (self.middle().x - self.home(0).x).max(self.layout.pile_width) as f32;
        for column in 0..self.count {
            let (speed, radius) = if column % 2 == 0 { (1.5, 1.0) } else { (-2.0, 0.55) };
            let angle = TAU * (column as f32 / self.count as f32 + speed * turns);
            let (across, down) =
                (angle.cos() * reach * radius, angle.sin() * self.headroom() * radius);
            let in_ring = self.middle().moved(across.round() as i32, down.round() as i32);
            self.draw(canvas, self.home(column).towards(in_ring, away), false);
        }
    }
}

/// The cards turn face down and slide into envelopes, which close and are shuffled by Agnes.
pub(super) fn seal(canvas: &mut Canvas, layout: &Layout, moment: Moment, shuffle: Shuffle) {
    let (frame, envelopes) = (moment.frame, Envelopes::new(layout, moment.frame));
    if moment.progress < 0.12 {
        for (row, column) in piles(frame) {
            let cards =
                faces(moment.before.unwrap_or(frame), row, column).zip(faces(frame, row, column));
            let cards = cards.map(|(old, new)| turning(old, new, moment.during(0.0, 0.12)));
            layout.card.draw_pile(canvas, layout.place(row, column), cards);
        }
    } else if moment.progress < 0.42 {
        envelopes.fill(canvas, frame, moment.during(0.12, 0.33), moment.progress < 0.36);
    } else if moment.progress >= 1.0 {
        for column in 0..envelopes.count {
            let area = Area::new(envelopes.home(column), layout.pile_width, envelopes.height);
            envelopes.draw(canvas, area.corner(), false);
            canvas.centred(
                area.row(area.height),
                &(column + 1).to_string(),
                bold(canvas.theme.felt_text),
            );
            canvas.button(area, Key::Item(column + 1));
        }
    } else if shuffle == Shuffle::Shift {
        envelopes.cut_in_a_stack(canvas, moment);
    } else {
        envelopes.swirl(canvas, moment);
    }
}

/// Brian lifts `cut` envelopes from the front to the back. They open, and the cards slide out.
pub(super) fn deal(canvas: &mut Canvas, layout: &Layout, moment: Moment, cut: usize) {
    let envelopes = Envelopes::new(layout, moment.frame);
    if moment.progress >= 0.45 {
        return envelopes.fill(canvas, moment.frame, 1.0 - moment.during(0.6, 1.0), true);
    }
    let part = moment.during(0.0, 0.42);
    for column in (0..envelopes.count).rev() {
        let goal = envelopes.home((column + envelopes.count - cut) % envelopes.count);
        let lift = if column < cut { (part * PI).sin() * envelopes.headroom() } else { 0.0 };
        envelopes.draw(
            canvas,
            envelopes.home(column).towards(goal, part).moved(0, -lift.round() as i32),
            false,
        );
    }
}

/// Single cards are pushed about all over the mat, and gathered up again.
pub(super) fn wash(canvas: &mut Canvas, layout: &Layout, moment: Moment) {
    let frame =
        if moment.progress < 0.5 { moment.before.unwrap_or(moment.frame) } else { moment.frame };
    let away = moment.during(0.0, 0.2) - moment.during(0.8, 1.0);
    let (mat, card) = (layout.mat, layout.card);
    let middle = mat.centre().moved(-card.width / 2, -card.height / 2);
    // Beyond a few hundred, more cards would only cover each other.
    for (row, column) in piles(frame).filter(|&(_, column)| away == 0.0 || column < 400) {
        let speed = if column % 2 == 0 { 1.2 } else { -0.9 };
        let angle = TAU * (scatter(column, 1) + speed * moment.progress);
        let radius = scatter(column, 2).sqrt() / 2.0;
        let across = angle.cos() * radius * (mat.width - card.width) as f32;
        let adrift = middle.moved(
            across as i32,
            (angle.sin() * radius * (mat.height - card.height) as f32) as i32,
        );
        let point = layout.place(row, column).towards(adrift, away);
        layout.card.draw_pile(canvas, point, faces(frame, row, column).map(|face| (face, 1.0)));
    }
}
