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
    /// The cells that lose candidates, each with those that remain. In a contradiction, none
    /// remain.
    pub changes: Vec<(Cell, NumberSet)>,
}

impl HintPage {
    pub fn new(text: String, arrows: impl IntoIterator<Item = Cell>) -> Self {
        Self { text, arrows: arrows.into_iter().collect(), ..Self::default() }
    }
}

/// One deduction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SolvingStep {
    pub technique: Technique,
    /// The reason and the conclusion. For a supposition, the conclusion alone.
    pub page: HintPage,
    /// The same in more detail, if that takes several pages. A hint shows these instead.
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

    /// A step about `arrows` and their rays, from the candidates `before`.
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
        let page = HintPage {
            text: with_capitals(text),
            arrows: arrows.iter().copied().map(name).collect(),
            highlighted: rays().map(name).collect(),
            candidates: cells.map(|cell| (name(cell), before[cell])).collect(),
            changes: changes.iter().map(|&(cell, left)| (name(cell), left)).collect(),
        };
        Self { technique, page, pages_in_full: Vec::new(), chain: Vec::new() }
    }

    /// The changes show only on the last page.
    pub(super) fn with_pages_in_full(self, [first, second]: [String; 2]) -> Self {
        let page = |text| HintPage { text: with_capitals(text), ..self.page.clone() };
        let pages_in_full = vec![HintPage { changes: Vec::new(), ..page(first) }, page(second)];
        Self { pages_in_full, ..self }
    }
}
