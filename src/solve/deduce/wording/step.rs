//! One argument, as a step that a player can read and see on the board.

use super::phrases::{Phrases, is_short_enough};
use super::{one_arrow, shapes, two_arrows};
use crate::puzzle::words::one_of;
use crate::puzzle::{Cell, NumberSet};
use crate::solve::candidates::RayMap;
use crate::solve::deduce::argument::{Argument, Comparison, Reason};
use crate::solve::deduce::rule::Rule;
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
    /// For a supposition: what is supposed, and then each link up to the contradiction.
    pub chain: Vec<SolvingStep>,
}

impl SolvingStep {
    pub fn effort(&self) -> usize {
        self.technique.effort() + 2 * self.chain.iter().skip(1).map(Self::effort).sum::<usize>()
    }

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

    /// Describes an argument that `rule` gave on the candidates `before`.
    pub(in crate::solve::deduce) fn of(
        argument: &Argument,
        rule: Rule,
        ray_map: &RayMap,
        before: &[NumberSet],
    ) -> Self {
        let technique = argument.technique();
        let mut changes = argument.changes(before);
        if let Some(&emptied) = changes.iter().find(|change| change.1.is_empty()) {
            changes = vec![emptied];
        }
        let text = |is_brief| {
            let phrases = Phrases { size: ray_map.size, before, is_brief };
            reason(phrases, ray_map, argument) + &conclusion(phrases, argument, &changes)
        };
        let name = |cell: usize| ray_map.size.cell_at(cell);
        let matters = |cell: &usize| {
            technique.grade() > Grade::Easy
                || before[*cell].is_single()
                || rule.arrows().any(|arrow| arrow == *cell)
                || changes.iter().any(|change| change.0 == *cell)
        };
        let page = HintPage {
            text: Some(text(false))
                .filter(|text| is_short_enough(text))
                .unwrap_or_else(|| text(true)),
            arrows: rule.arrows().map(name).collect(),
            highlighted: rule
                .arrows()
                .flat_map(|arrow| ray_map.rays[arrow].cells())
                .map(name)
                .collect(),
            candidates: rule.scope(ray_map).filter(matters).map(|c| (name(c), before[c])).collect(),
            changes: changes.iter().map(|&(cell, left)| (name(cell), left)).collect(),
        };
        Self { technique, page, chain: Vec::new() }
    }
}

fn reason(phrases: Phrases, ray_map: &RayMap, argument: &Argument) -> String {
    match &argument.reason {
        Reason::Count(ray, count) => one_arrow::count_reason(phrases, ray_map, ray, count),
        Reason::Demand(ray, demand) => {
            one_arrow::demand_reason(phrases, ray, demand, argument.allowed)
        }
        Reason::Comparison(pair, comparison) => {
            two_arrows::comparison_reason(phrases, pair, *comparison, &argument.cells)
        }
        Reason::Conflict(conflict) => shapes::conflict_reason(phrases, conflict),
    }
}

/// The text after a reason. It starts with the punctuation that ends the reason.
fn conclusion(phrases: Phrases, argument: &Argument, changes: &[(usize, NumberSet)]) -> String {
    let cells: Vec<usize> = changes.iter().map(|change| change.0).collect();
    match *changes {
        [] => ".".into(),
        [(cell, left)] if left.is_empty() => {
            format!(". But {}: a contradiction.", phrases.is(cell))
        }
        [(cell, left)] => {
            let is = format!("{} is {}", phrases.name(cell), one_of(left));
            match &argument.reason {
                Reason::Count(ray, _) if ray.open.len() < 2 && argument.allowed.is_single() => {
                    format!(", so {is}.")
                }
                Reason::Count(..) if left == argument.allowed && !left.is_single() => ".".into(),
                Reason::Comparison(_, Comparison::Top(_)) if argument.allowed.is_single() => {
                    ".".into()
                }
                Reason::Comparison(_, Comparison::TwinsNeed(_) | Comparison::Misfit(_))
                | Reason::Conflict(_) => format!(". So {is}."),
                Reason::Comparison(_, Comparison::FewCellsMore) => {
                    format!(". That leaves {} for {}.", one_of(left), phrases.name(cell))
                }
                _ if phrases.is_brief || left == argument.allowed => format!(". So {is}."),
                _ => format!(
                    ". That rules out {}, so {is}.",
                    phrases.all(phrases.before[cell] - left)
                ),
            }
        }
        [(_, left), ..] if changes.iter().all(|change| change.1 == left) => {
            format!(". That leaves {} for {}.", one_of(left), phrases.names(&cells))
        }
        [(first, first_left), (second, second_left)] if !phrases.is_brief => format!(
            ". That leaves {} for {}, and {} for {}.",
            one_of(first_left),
            phrases.name(first),
            one_of(second_left),
            phrases.name(second)
        ),
        _ => {
            let lost =
                |all, &(cell, left): &(usize, NumberSet)| all | (phrases.before[cell] - left);
            let lost = changes.iter().fold(NumberSet::EMPTY, lost);
            format!(". That takes {} out of {}.", phrases.all(lost), phrases.names(&cells))
        }
    }
}
