//! The grid as Brian knows it: clues, face-down cards, and the cells that have passed.

use super::board::{Badge, Content, Look, NumberKind, Tint};
use crate::proof::table::{Event, Status};
use crate::proof::{Frame, Hand, Notebook, TrickKind};
use crate::puzzle::{Cell, Grid, Puzzle};

#[derive(Clone, Copy)]
pub(crate) struct ProofMap<'a> {
    pub puzzle: &'a Puzzle,
    pub frame: &'a Frame,
    pub xray: Option<&'a Hand>,
    pub notebook: Option<&'a Notebook>,
}

impl ProofMap<'_> {
    /// `focus` is the cell that the proof is working on.
    pub fn looks(self, focus: Option<Cell>) -> Grid<Look> {
        let step = &self.frame.step;
        let mut looks = Grid::from_fn(self.puzzle.size(), |cell| self.look(cell));
        match focus {
            Some(cell) if step.phase.cell.is_some() || step.event == Event::AskForCell => {
                Look::light(&mut looks, self.puzzle, cell)
            }
            Some(cell) => looks[cell].tint = Tint::Cursor,
            None => {}
        }
        if let Some(subject) = step.phase.subject.filter(|&subject| Some(subject) != focus) {
            looks[subject].tint = Tint::Focus;
        }
        looks
    }

    fn look(self, cell: Cell) -> Look {
        let Self { puzzle, frame, xray, notebook } = self;
        let scene = &frame.picture.scene;
        let status = scene.checklist.status(cell);
        let has_passed = matches!(status, Status::Passed | Status::ByEye);
        let is_laid =
            scene.has_cards[cell] || scene.topic.cell.is_some() && puzzle.reach(cell).len() > 1;
        let lay = xray.map(|hand| hand.0[cell]).filter(|_| is_laid || has_passed);
        let forced =
            puzzle.reach(cell).single().filter(|_| status == Status::ByEye || notebook.is_some());
        let noted = notebook.and_then(|notebook| notebook.numbers_left(cell));

        if lay.and_then(|lay| lay.trick_of(TrickKind::Forgery)).is_some() {
            return Look { content: Content::Cards, badge: Badge::Broken, ..Look::default() };
        }
        let content = match (lay, puzzle.clue(cell), noted) {
            (Some(lay), clue, _) if clue != Some(lay.number) => {
                Content::Number(lay.number, NumberKind::XRay)
            }
            (None, None, _) if status == Status::Passed && notebook.is_none() => Content::Tick,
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
        let has_tick = has_passed && matches!(content, Content::Number(..));
        Look {
            content,
            badge: if has_tick { Badge::Satisfied } else { Badge::None },
            ..Look::default()
        }
    }
}
