//! The play screen's layout, and its board.

use std::time::Duration;

use super::{Play, celebration, coach, panel};
use crate::game::Mark;
use crate::puzzle::Grid;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, at};
use crate::tui::screen::{Context, FRAME, Go, Heading, View};
use crate::tui::widgets::board::{Board, Content, Look, Pen};

impl Play {
    /// The panel goes beside the board, unless below it leaves the board easier to read.
    pub(super) fn layout(&self, area: Area) -> (Board, Area) {
        let fit = |room| Board::fit(self.game.puzzle().size(), room, self.cursor, self.scroll);
        let (narrowest, widest) = if area.is_grand() { (46, 64) } else { (24, 44) };
        let (mut left, mut top) = (area, area);
        left.take_right(narrowest + 3);
        let low_panel = top.take_bottom(if area.height > 30 { 9 } else { 6 }).inset(1, 0);
        let (beside, above) = (fit(left), fit(top));
        let merit = |board: &Board| (board.shows_all(), board.cell_room());
        if above.shows_all() && merit(&above) > merit(&beside) {
            return (above, low_panel);
        }

        let panel_width = (area.width - beside.bounds.width - 4).clamp(narrowest, widest);
        let mut both = area.centred(
            beside.bounds.width + 2 + panel_width,
            beside.bounds.height.max(area.height - 2),
        );
        let board = beside.moved_to(at(both.x, beside.bounds.y));
        (board, both.take_right(panel_width))
    }

    fn looks(&self) -> Grid<Look> {
        let puzzle = self.game.puzzle();
        let mut looks = Look::of_numbers(puzzle, &self.game.numbers());
        for (cell, &mark) in self.game.position().marks.iter() {
            if let Mark::Notes(notes) = mark {
                looks[cell].content = Content::Notes(notes, Pen::Entry);
            }
        }
        if let Some((page, _)) = self.coach.page() {
            coach::show(&mut looks, page);
            return looks;
        }
        Look::light(&mut looks, puzzle, self.cursor);
        puzzle.watchers(self.cursor).into_iter().for_each(|cell| looks[cell].is_watching = true);
        looks
    }

    /// How long the celebration has been running, while it is.
    fn celebrating(&self, context: &Context) -> Option<Duration> {
        let since = context.now - self.solved_at?;
        (since < celebration::LENGTH && !context.settings.reduced_motion).then_some(since)
    }
}

impl View for Play {
    fn heading(&self, _: &Context) -> Heading {
        let (size, numbers) = (self.game.puzzle().size(), self.game.numbers());
        let status = match self.solved_at {
            Some(_) => "Solved".into(),
            None => format!("{}/{} filled", numbers.values().iter().flatten().count(), size.area()),
        };
        Heading::new("Zeiger", format!("{} · {size}", self.title), status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let ((board, panel), mut looks) = (self.layout(context.area), self.looks());
        let celebrating = self.celebrating(context);
        if let Some(since) = celebrating {
            celebration::sweep(&mut looks, since);
        }
        board.draw(canvas, self.game.puzzle(), &looks);
        canvas.within(panel, |canvas| panel::draw(canvas, panel, self, context));
        if let Some(since) = celebrating {
            celebration::confetti(canvas, board.bounds, since);
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        self.celebrating(context).map(|_| FRAME)
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.hear_from_coach() {
            self.take_stock(context);
        }
        Go::Stay
    }

    fn is_busy(&self) -> bool {
        self.coach.is_thinking()
    }
}
