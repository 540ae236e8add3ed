//! The play screen's heading and board.

use std::time::Duration;

use super::marks::letters_in_use;
use super::{Play, celebration, panel};
use crate::game::Mark;
use crate::puzzle::Grid;
use crate::puzzle::words::clock;
use crate::store::Link;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::screen::{Context, FRAME, Go, Heading, View};
use crate::tui::widgets::board::{Badge, Board, Content, Look, NumberKind, Tint};
use crate::tui::widgets::text_column::TextColumn;

const SHORT_LOOK: Duration = Duration::from_secs(5);

impl Play {
    pub(super) fn layout(&self, context: &Context) -> (Board, Area) {
        Board::with_panel(
            self.game().puzzle().size(),
            context.area,
            self.save.cursor,
            self.view,
            context,
        )
    }

    fn looks(&self, context: &Context) -> Grid<Look> {
        if let Some(replay) = self.replay() {
            return replay.looks();
        }
        let puzzle = self.game().puzzle();
        let position = self.game().position();
        let cursor = self.save.cursor;
        let mut looks = Look::of_numbers(puzzle, &self.game().numbers());
        let depths = position.depths();
        let notes = self.shown_notes(context);
        for (cell, &mark) in position.marks.iter() {
            let look = &mut looks[cell];
            let kind = match depths[cell] {
                0 => NumberKind::Entry,
                depth if depth == position.open_trials() => NumberKind::Trial,
                _ => NumberKind::OuterTrial,
            };
            match mark {
                Mark::Notes(_) => look.content = Content::Notes(notes[cell], kind),
                Mark::Number(number) if kind != NumberKind::Entry => {
                    look.content = Content::Number(number, kind)
                }
                Mark::Number(_) => {}
            }
            if !self.is_solved {
                look.letters = position.letters[cell];
            }
            if !self.marks_errors(context) {
                look.badge = Badge::None;
            }
        }
        if self.marks_errors(context) && !self.is_solved {
            let breaches = letters_in_use(self.game()).filter_map(|it| self.game().breach_of(it));
            breaches.flatten().for_each(|cell| looks[cell].badge = Badge::Broken);
        }
        position.first_cells_of_trials().for_each(|cell| looks[cell].begins_trial = true);
        self.selection.cells().into_iter().for_each(|cell| looks[cell].is_selected = true);
        if let Some(reader) = self.coach.reader() {
            reader.show(&mut looks);
            return looks;
        }
        Look::light(&mut looks, puzzle, cursor);
        if let Some(lit) = self.spotlight {
            self.show_spotlight(lit, &mut looks, context);
        } else if !self.is_solved {
            Look::mark_equal_numbers(&mut looks, puzzle, &self.game().numbers(), cursor);
        }
        puzzle.watchers(cursor).into_iter().for_each(|cell| looks[cell].is_watching = true);
        if let Some(goal) = self
            .tutorial
            .and_then(|tutorial| tutorial.cell())
            .filter(|&goal| goal != cursor && !self.is_solved)
        {
            looks[goal].tint = Tint::Focus;
        }
        looks
    }

    /// This decides both ticks and crosses, because a missing tick would also reveal an error.
    pub(super) fn marks_errors(&self, context: &Context) -> bool {
        context.settings.mark_errors || self.tutorial.is_some() || self.is_solved
    }

    pub(super) fn shows_conclusions(&self, context: &Context) -> bool {
        context.settings.show_conclusions || self.tutorial.is_some()
    }

    /// How long the celebration has been running. `None` if it is not running.
    fn celebrating(&self, context: &Context) -> Option<Duration> {
        let began = self.won_at.filter(|_| self.replay().is_none())?;
        (context.progress(began, celebration::LENGTH) < 1.0)
            .then(|| context.now.saturating_sub(began))
    }
}

impl View for Play {
    fn heading(&self, context: &Context) -> Heading {
        let size = self.game().puzzle().size();
        let trials = self.game().position().open_trials();
        let filled = self.game().numbers().values().iter().flatten().count();
        let is_narrow = context.area.is_narrow();
        let progress = match self.is_solved {
            true => self.verdict().into(),
            false => format!("{filled}/{}{}", size.area(), if is_narrow { "" } else { " filled" }),
        };
        let parts = [
            self.is_unsaved.then(|| "NOT SAVED".into()),
            (trials > 0).then(|| format!("trial {trials}")),
            Some(progress),
            self.shows_timer(context).then(|| clock(self.time(context))),
        ];
        let status =
            Vec::from_iter(parts.into_iter().flatten()).join(if is_narrow { " " } else { "   " });
        let title = &self.save.title;
        let subject = if is_narrow { title.clone() } else { format!("{title} · {size}") };
        Heading::new("Zeiger", subject, status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if let Some(words) = self.pause_notice(context) {
            let middle = context.area.centred(context.area.width, 1);
            return canvas.centred(middle, words, bold(canvas.theme.accent));
        }
        let (board, panel) = self.layout(context);
        let mut looks = self.looks(context);
        let celebrating = self.celebrating(context);
        if let Some(since) = celebrating {
            celebration::sweep(&mut looks, since);
        }
        board.draw(canvas, self.game().puzzle(), &looks);
        canvas.within(panel, |canvas| {
            panel::draw(&mut TextColumn::beside(canvas, panel, &board, context), self, context)
        });
        if let Some(since) = celebrating {
            celebration::confetti(canvas, board.bounds, since);
        }
    }

    fn link(&self) -> Option<Link> {
        self.shared_name.clone().map(|puzzle| Link::Play { puzzle })
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        self.celebrating(context).map(|_| FRAME).or(self.next_second(context))
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        self.update_clock(true, context);
        if self.take_advice(context) {
            self.after_change(false, context);
        }
        self.note_conclusions(context);
        self.follow_review(context);
        Go::Stay
    }

    fn leave(&mut self, context: &mut Context) {
        // A short look at a puzzle does not count as beginning it.
        let is_begun = !self.game().history().0.is_empty() || self.time(context) >= SHORT_LOOK;
        self.is_unsaved |= is_begun && !self.save.is_finished;
        self.update_clock(false, context);
        self.store(context);
    }
}
