//! A step that a player can read and see on the board.

use super::phrases::with_capitals;
use crate::puzzle::{Cell, NumberSet};
use crate::solve::candidates::{Narrowing, RayMap};
use crate::solve::{Grade, Technique};

/// A sentence or two, and what to show on the board with them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct HintPage {
    pub text: String,
    /// The cells to look at first.
    pub arrows: Vec<Cell>,
    pub highlighted: Vec<Cell>,
    /// The candidates that the text refers to.
    pub candidates: Vec<(Cell, NumberSet)>,
    /// What earlier pages of the hint have found. The player's board does not hold it yet.
    pub found: Vec<(Cell, NumberSet)>,
    /// What the text only supposes, and what has followed from that so far.
    pub given: Vec<(Cell, NumberSet)>,
    /// The cells that lose candidates, each with those that remain. In a contradiction, none
    /// remain.
    pub changes: Vec<(Cell, NumberSet)>,
}

impl HintPage {
    pub fn new(text: String, arrows: impl IntoIterator<Item = Cell>) -> Self {
        Self { text, arrows: arrows.into_iter().collect(), ..Self::default() }
    }

    /// A page about `arrows` and their rays, from the candidates `before`.
    pub(super) fn about(
        ray_map: &RayMap,
        technique: Technique,
        text: String,
        arrows: &[usize],
        before: &[NumberSet],
        changes: &[Narrowing],
    ) -> Self {
        let name = |cell: usize| ray_map.size.cell_at(cell);
        let rays = || arrows.iter().flat_map(|&arrow| ray_map.rays[arrow].cells());
        let matters = |cell: &usize| {
            technique.grade() > Grade::Easy
                || before[*cell].is_single()
                || arrows.contains(cell)
                || changes.iter().any(|change| change.0 == *cell)
        };
        let cells = rays().chain(arrows.iter().copied()).filter(matters);
        Self {
            text: with_capitals(text),
            arrows: arrows.iter().copied().map(name).collect(),
            highlighted: rays().map(name).collect(),
            candidates: cells.map(|cell| (name(cell), before[cell])).collect(),
            found: Vec::new(),
            given: Vec::new(),
            changes: changes.iter().map(|&(cell, left)| (name(cell), left)).collect(),
        }
    }

    /// The cells whose names are in the text.
    pub fn named_cells(&self) -> impl Iterator<Item = Cell> {
        self.text.split(|it: char| !it.is_ascii_alphanumeric()).filter_map(|word| word.parse().ok())
    }

    /// Adds `later` as a new paragraph. The candidates stay those from before the first.
    pub(super) fn go_on_with(&mut self, later: Self) {
        self.text = format!("{}\n{}", self.text, later.text);
        for arrow in later.arrows {
            if !self.arrows.contains(&arrow) {
                self.arrows.push(arrow);
            }
        }
        self.highlighted.extend(later.highlighted);
        for (cell, numbers) in later.candidates {
            if self.candidates.iter().all(|known| known.0 != cell) {
                self.candidates.push((cell, numbers));
            }
        }
        self.given.extend(later.given);
        self.changes.retain(|change| later.changes.iter().all(|other| other.0 != change.0));
        self.changes.extend(later.changes);
    }
}

/// One deduction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SolvingStep {
    pub technique: Technique,
    /// The reason and the conclusion, cut to one paragraph. For a supposition, the conclusion alone.
    pub page: HintPage,
    /// The same with nothing left out, as a hint shows it. Never empty.
    pub pages_in_full: Vec<HintPage>,
    /// For a supposition: what is supposed, and then each link up to the contradiction.
    pub chain: Vec<SolvingStep>,
}

impl SolvingStep {
    /// The step's whole text, with a paragraph for each page.
    pub fn paragraphs(&self) -> Vec<String> {
        let joints = ["", "Then "].into_iter().chain(std::iter::repeat("Next, "));
        let links =
            joints.zip(&self.chain).map(|(joint, link)| format!("{joint}{}", link.page.text));
        links.chain([self.page.text.clone()]).collect()
    }

    pub fn text(&self) -> String {
        self.paragraphs().join(" ")
    }

    pub(super) fn new(technique: Technique, page: HintPage, pages_in_full: Vec<HintPage>) -> Self {
        Self { technique, page, pages_in_full, chain: Vec::new() }
    }

    /// A step that is short enough in full.
    pub(super) fn of_one_page(technique: Technique, page: HintPage) -> Self {
        Self::new(technique, page.clone(), vec![page])
    }

    /// The whole reason on one page, however long that is. For a link that has no pages of its own.
    pub(in crate::solve::deduce) fn on_one_page(self) -> HintPage {
        let texts: Vec<&str> = self.pages_in_full.iter().flat_map(|it| it.text.lines()).collect();
        HintPage { text: texts.join(" "), ..self.page }
    }
}
