//! The grid as Brian knows it: clues, backs, and the cells that have passed.

use super::Prove;
use crate::proof::table::{Event, Status};
use crate::proof::{Notebook, TrickKind};
use crate::puzzle::{Cell, Grid};
use crate::tui::widgets::board::{Badge, Content, Look, NumberKind, Tint};

impl Prove {
    /// Whether the proof has paused between two cells.
    pub(super) fn is_between_cells(&self) -> bool {
        self.show.frame().step.event == Event::AskForCell && !self.show.is_running()
    }

    /// The cell that the proof is busy with.
    pub(super) fn focus(&self) -> Option<Cell> {
        let step = &self.show.frame().step;
        match step.verdict() {
            Some(verdict) => verdict.rejected_at(),
            None if self.is_between_cells() => Some(self.cursor),
            None => step.phase.focus(),
        }
    }

    pub(super) fn looks(&self) -> Grid<Look> {
        let puzzle = self.playback().puzzle();
        let phase = self.show.frame().step.phase;
        let notebook = self.playback().notebook();
        let mut looks = Grid::from_fn(puzzle.size(), |cell| self.look(cell, notebook.as_ref()));
        match self.focus() {
            Some(cell) if phase.cell.is_some() || self.is_between_cells() => {
                Look::light(&mut looks, puzzle, cell)
            }
            Some(cell) => looks[cell].tint = Tint::Cursor,
            None => {}
        }
        if let Some(subject) = phase.subject.filter(|&subject| Some(subject) != self.focus()) {
            looks[subject].tint = Tint::Focus;
        }
        looks
    }

    fn look(&self, cell: Cell, notebook: Option<&Notebook>) -> Look {
        let puzzle = self.playback().puzzle();
        let scene = &self.show.frame().picture.scene;
        let status = scene.checklist.status(cell);
        let has_passed = matches!(status, Status::Passed | Status::ByEye);
        let is_laid =
            scene.has_cards[cell] || scene.topic.cell.is_some() && puzzle.reach(cell).len() > 1;
        let lay = self.playback().xray().map(|hand| hand.0[cell]).filter(|_| is_laid || has_passed);
        let forced =
            puzzle.reach(cell).single().filter(|_| status == Status::ByEye || notebook.is_some());
        let noted = notebook.and_then(|notebook| notebook.numbers_left(cell));

        if lay.and_then(|lay| lay.trick).is_some_and(|trick| trick.kind == TrickKind::Forgery) {
            return Look { content: Content::Cards, badge: Badge::Broken, ..Look::default() };
        }
        let content = match (lay, puzzle.clue(cell), noted) {
            (Some(lay), clue, _) if clue != Some(lay.number) => {
                Content::Number(lay.number, NumberKind::XRay)
            }
            (None, ..) if status == Status::Passed && notebook.is_none() => Content::Tick,
            (_, Some(clue), _) => Content::Number(clue, NumberKind::Clue),
            (_, _, Some(left)) if left != puzzle.reach(cell) => {
                left.single().map_or(Content::Notes(left, NumberKind::Entry), |number| {
                    Content::Number(number, NumberKind::Entry)
                })
            }
            _ if let Some(number) = forced => Content::Number(number, NumberKind::Entry),
            _ if scene.has_cards[cell] => Content::Cards,
            _ => Content::Empty,
        };
        let has_tick = status == Status::Passed && lay.is_some();
        Look {
            content,
            badge: if has_tick { Badge::Satisfied } else { Badge::None },
            ..Look::default()
        }
    }
}
