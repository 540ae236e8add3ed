//! The editor's board and panel.

use super::analysis::{self, Solvability};
use super::{Analysis, Editor};
use crate::puzzle::Level;
use crate::store::{Slot, file_name};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::job::Job;
use crate::tui::screen::{Context, Go, Heading, View};
use crate::tui::widgets::board::{Board, Look, Tint, Viewport};
use crate::tui::widgets::text_column::TextColumn;
use crate::tui::widgets::{number_pad, spinner};

impl Editor {
    pub(super) fn layout(&self, context: &Context) -> (Board, Area) {
        Board::with_panel(self.level().puzzle.size(), context.area, self.cursor, self.view, context)
    }

    fn draw_words(&self, column: &mut TextColumn, context: &Context) {
        let theme = column.canvas.theme;
        column.gap();
        match &self.analysis {
            Analysis::Solving(job) if !job.is_running() => {}
            Analysis::Solving(_) => {
                column.paragraph(&format!("{} Solving", spinner(context)), theme.muted)
            }
            Analysis::AddingClues(_) => {
                column.paragraph(&format!("{} Choosing clues", spinner(context)), theme.muted)
            }
            Analysis::Done(solvability) => {
                let colour = match solvability {
                    Solvability::None(_) => theme.bad,
                    Solvability::One(_) => theme.good,
                    Solvability::Several { .. } => theme.accent,
                };
                let (title, text) = solvability.describe();
                column.heading(&title, colour);
                column.paragraph(&text, theme.text);
            }
        }
        column.gap();
        match &self.remark {
            Some(remark) => column.paragraph(remark, bold(theme.accent)),
            None if context.has_big_buttons => column.paragraph("Tap a cell again to turn its arrow. A digit sets its clue.", theme.muted),
            None => column.paragraph("To copy a puzzle in, type each arrow and then its clue, in reading order: w up, a left, s down, d right.", theme.muted),
        }
    }
}

impl View for Editor {
    fn heading(&self, context: &Context) -> Heading {
        let status = match (self.draft.as_ref().and_then(Slot::path), &self.file) {
            (Some(draft), _) if context.area.is_narrow() => file_name(draft),
            (Some(draft), _) => format!("kept in Your files as {}", file_name(draft)),
            (None, file) => file.as_deref().map(file_name).unwrap_or_default(),
        };
        Heading::new(
            "Editor",
            format!("{} · {}", self.level().name(), self.level().puzzle.size()),
            status,
        )
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let puzzle = &self.level().puzzle;
        let (board, panel) = self.layout(context);
        let mut looks = Look::of_numbers(puzzle, puzzle.clues());
        if let Analysis::Done(Solvability::Several { differing, .. }) = &self.analysis {
            differing.iter().for_each(|&cell| looks[cell].tint = Tint::Focus);
        }
        looks[self.cursor].tint = Tint::Cursor;
        board.draw(canvas, puzzle, &looks);

        let mut column = TextColumn::new(canvas, panel, context);
        if context.has_big_buttons {
            let digits = 0..=*number_pad::digits_for(puzzle).end();
            number_pad::draw(column.canvas, &mut column.area, digits, |_| theme.clue);
        }
        column.scrolling(|column| self.draw_words(column, context));
    }

    fn take_pasted(&mut self, pasted: &Level, context: &mut Context) -> bool {
        self.change(context, |level| level.puzzle = pasted.puzzle.clone());
        self.is_typing = false;
        self.entry.end();
        self.view = Viewport::of(&self.layout(context).0);
        self.remark = Some("The pasted puzzle is in. Press u to undo that.".into());
        true
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        match &mut self.analysis {
            Analysis::Solving(job) => {
                if let Some(solvability) = job.take_result() {
                    self.analysis = Analysis::Done(solvability);
                }
            }
            Analysis::AddingClues(job) => match job.take_result() {
                Some(Some(puzzle)) if puzzle != self.versions[self.at].puzzle => {
                    self.change(context, |level| level.puzzle = puzzle)
                }
                Some(_) => {
                    self.remark =
                        Some("Clues can only be added to a puzzle with several solutions.".into());
                    self.analysis =
                        Analysis::Solving(analysis::start(&self.level().puzzle, context));
                }
                None if job.is_running() => {}
                None => self.analysis = Analysis::Solving(Job::default()),
            },
            Analysis::Done(_) => {}
        }
        Go::Stay
    }
}
