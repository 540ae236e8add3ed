//! One deduction from a real solve, a step at a time: the position, where to look, why, and what is
//! left.

use super::board::{Content, Look, NumberKind, Tint};
use super::hint_reader::HintReader;
use super::text_column::TextColumn;
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Cell, Grid};
use crate::solve::{Drill, Technique};
use crate::tui::canvas::bold;
use crate::tui::keys::Key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Position,
    WhereToLook,
    /// A link of a supposition's chain.
    Link(usize),
    /// The hint's page with this index.
    Reason(usize),
    Outcome,
}

pub(crate) struct Walkthrough {
    pub drill: Drill,
    stages: Vec<Stage>,
    index: usize,
}

/// The position, with every cell's candidates as its notes.
pub(crate) fn position_of(drill: &Drill) -> Grid<Look> {
    let mut looks = Look::without_badges(&drill.puzzle, &drill.numbers);
    let needs_notes = drill.hint.technique > Some(Technique::FullRay);
    for (cell, &left) in
        drill.candidates.iter().filter(|(cell, _)| needs_notes && drill.numbers[*cell].is_none())
    {
        looks[cell].content = Content::Notes(left, NumberKind::Entry);
    }
    looks
}

impl Walkthrough {
    pub fn new(drill: Drill) -> Self {
        // A chain needs stages of its own only if no pages go through its links.
        let has_pages = drill.hint.pages.len() > 2;
        let links = (0..drill.hint.chain.len()).filter(|_| !has_pages).map(Stage::Link);
        let pages = (1..drill.hint.pages.len()).map(Stage::Reason);
        let stages = [Stage::Position, Stage::WhereToLook].into_iter().chain(links).chain(pages);
        Self { stages: stages.chain([Stage::Outcome]).collect(), drill, index: 0 }
    }

    pub fn is_at_start(&self) -> bool {
        self.index == 0
    }

    pub fn is_at_end(&self) -> bool {
        self.index + 1 == self.stages.len()
    }

    pub fn go_on(&mut self) {
        self.index += usize::from(!self.is_at_end());
    }

    pub fn go_back(&mut self) {
        self.index = self.index.saturating_sub(1);
    }

    pub fn rewind(&mut self) {
        self.index = 0;
    }

    fn reader(&self) -> Option<HintReader> {
        let hint = || self.drill.hint.clone();
        match self.stages[self.index] {
            Stage::Position | Stage::Outcome => None,
            Stage::WhereToLook => Some(HintReader::new(hint())),
            Stage::Reason(page) => Some(HintReader::at_page(hint(), page)),
            Stage::Link(link) => {
                let mut reader = HintReader::at_page(hint(), 1);
                reader.step(Key::Item(link));
                Some(reader)
            }
        }
    }

    /// The cell to keep in view.
    pub fn focus(&self) -> Cell {
        let changed = self.drill.hint.marks.first().map(|&(cell, _)| cell);
        self.reader().and_then(|reader| reader.focus()).or(changed).unwrap_or_default()
    }

    pub fn looks(&self) -> Grid<Look> {
        let mut looks = position_of(&self.drill);
        self.reader().inspect(|reader| reader.show(&mut looks));
        for &(cell, left) in self.drill.hint.marks.iter().filter(|_| self.is_at_end()) {
            looks[cell].tint = Tint::Focus;
            looks[cell].content = Content::of_candidates(left, NumberKind::Entry);
        }
        looks
    }

    /// The words for this step. At the start there are none: the screen introduces the position.
    pub fn draw(&self, column: &mut TextColumn) {
        let theme = column.canvas.theme;
        let title = match self.stages[self.index] {
            Stage::Position => return,
            Stage::WhereToLook => "Where to look",
            Stage::Link(_) => "Suppose",
            Stage::Reason(_) => "Why",
            Stage::Outcome => "What is left",
        };
        let place = format!("{} of {}", self.index, self.stages.len() - 1);
        column.paragraph(&format!("{title} ({place})"), bold(theme.accent));
        column.gap();
        match self.reader() {
            Some(reader) => reader.draw(column),
            None => column.large_paragraph(&self.outcome(), theme.text),
        }
    }

    fn outcome(&self) -> String {
        let marks = self.drill.hint.marks.iter();
        let facts = marks.map(|&(cell, left)| format!("{cell} is {}", one_of(left)));
        format!("Now {}.", all_of(facts))
    }
}
