//! Putting a route into words. Each conclusion is told by the simplest technique that accounts for
//! all of it.

mod one_arrow;
mod two_arrows;

use super::reasoner::Reasoner;
use super::route::Route;
use super::rule::Rule;
use super::suppose::{Deduction, SHORT, Supposition};
use super::technique::Technique;
use super::trail::{Link, Replayable};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Cell, NumberSet};
use crate::solve::candidates::Network;

/// A sentence or two, and what to show on the board with them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Page {
    pub text: String,
    /// The cells to look at first.
    pub arrows: Vec<Cell>,
    pub lit: Vec<Cell>,
    /// The candidates that the words speak of, as they stand afterwards.
    pub candidates: Vec<(Cell, NumberSet)>,
    /// The cells whose candidates hold only under a supposition.
    pub supposed: Vec<Cell>,
}

impl Page {
    pub fn saying(text: String, arrows: impl IntoIterator<Item = Cell>) -> Self {
        Self { text, arrows: arrows.into_iter().collect(), ..Self::default() }
    }

    pub(super) fn joined_with(&self, next: &Self) -> Self {
        Self {
            text: format!("{} {}", self.text, next.text),
            arrows: [&self.arrows[..], &next.arrows].concat(),
            lit: [&self.lit[..], &next.lit].concat(),
            candidates: [&self.candidates[..], &next.candidates].concat(),
            supposed: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub technique: Technique,
    pub effort: usize,
    /// One, or for a supposition one for each link and one at either end.
    pub pages: Vec<Page>,
    /// The candidates that remain.
    pub changes: Vec<(Cell, NumberSet)>,
}

impl Step {
    pub fn text(&self) -> String {
        self.pages.iter().map(|page| &*page.text).collect::<Vec<_>>().join(" ")
    }
}

/// A conclusion about one cell, with all that is needed to give its reason.
#[derive(Clone, Copy)]
struct Case<'a> {
    network: &'a Network,
    before: &'a [NumberSet],
    cell: usize,
    /// Empty for a contradiction.
    left: NumberSet,
}

impl Case<'_> {
    fn name(&self, cell: usize) -> Cell {
        self.network.size.cell_at(cell)
    }

    fn names(&self, cells: impl Iterator<Item = usize>) -> String {
        all_of(cells.map(|cell| self.name(cell)))
    }

    /// "C2 (1 or 2)".
    fn with_candidates(&self, cell: usize) -> String {
        format!("{} ({})", self.name(cell), one_of(self.before[cell]))
    }

    /// Whether allowing the cell only these numbers would remove all that the conclusion does.
    fn follows_from(&self, allowed: NumberSet) -> bool {
        (self.before[self.cell] & allowed).is_within(self.left)
    }

    /// "B2 is 3", "B2 is 1 or 2".
    fn is(&self, cell: usize) -> String {
        format!("{} is {}", self.name(cell), one_of(self.before[cell]))
    }

    fn reason(&self, rule: Rule) -> (Technique, String) {
        match rule {
            Rule::Count(arrow) | Rule::Arrow(arrow) if arrow == self.cell => {
                one_arrow::about_itself(self)
            }
            Rule::Count(arrow) | Rule::Arrow(arrow) => one_arrow::about_its_ray(self, arrow),
            Rule::SameWay { rear, front } => two_arrows::same_way(self, rear, front),
            Rule::Facing { arrow, other } => two_arrows::facing(self, arrow, other),
        }
    }
}

/// "a 3", "1 and 3".
fn some(numbers: NumberSet) -> String {
    match numbers.single() {
        Some(number @ (8 | 11 | 18)) => format!("an {number}"),
        Some(number) => format!("a {number}"),
        None => all_of(numbers.iter()),
    }
}

/// Tells the route, and brings `candidates` up to its end.
pub(super) fn tell(
    reasoner: &mut Reasoner,
    route: &Route,
    candidates: &mut [NumberSet],
) -> Vec<Step> {
    if route.deductions.is_empty() {
        let case = Case {
            network: &reasoner.network,
            before: candidates,
            cell: route.cell,
            left: candidates[route.cell],
        };
        let (technique, cell) = (Technique::ShortRay, case.name(route.cell));
        let changes = vec![(cell, case.left)];
        let lit = reasoner.network.rays[route.cell].cells().map(|cell| case.name(cell)).collect();
        let page = Page { lit, ..Page::saying(one_arrow::short_ray(&case), [cell]) };
        return vec![Step { technique, effort: technique.effort(), pages: vec![page], changes }];
    }
    let link = |deduction: &Deduction| {
        if let Deduction::Link(link) = deduction { Some(*link) } else { None }
    };
    let mut steps = Vec::new();
    for run in route.deductions.chunk_by(|a, b| link(a).is_some() && link(b).is_some()) {
        match &run[0] {
            Deduction::Supposition(supposition) => {
                steps.push(tell_supposition(reasoner, supposition, candidates))
            }
            Deduction::Link(_) => {
                steps.extend(tell_links(
                    reasoner,
                    &run.iter().filter_map(link).collect::<Vec<_>>(),
                    candidates,
                ));
            }
        }
    }
    steps
}

/// Neighbours with the same reason are told as one step. It stops at a contradiction.
fn tell_links(reasoner: &mut Reasoner, links: &[Link], candidates: &mut [NumberSet]) -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    let mut previous: Option<(Link, String, Vec<NumberSet>)> = None;
    for &link in links {
        let mut before = candidates.to_vec();
        let mut cell = link.cell;
        let is_contradiction = link.replay(reasoner, candidates).is_err();
        if is_contradiction {
            let emptied = reasoner
                .narrowings
                .iter()
                .find(|&&(cell, allowed)| !candidates[cell].meets(allowed));
            cell = emptied.map_or(cell, |narrowing| narrowing.0);
            candidates[cell] = NumberSet::EMPTY;
        } else if candidates[cell] == before[cell] {
            continue;
        }

        let network = &reasoner.network;
        let reason_from = |before: &[NumberSet]| {
            Case { network, before, cell, left: candidates[cell] }.reason(link.rule)
        };
        let (mut technique, mut reason) = reason_from(&before);
        let mut changed = Vec::new();
        if let Some((earlier, earlier_reason, earlier_before)) = previous.take()
            && earlier.goes_with(link)
            && !is_contradiction
            && let (same, same_reason) = reason_from(&earlier_before)
            && same_reason == earlier_reason
            && same != Technique::Candidates
        {
            changed = steps.pop().map_or(changed, |step| {
                step.changes.iter().map(|c| network.size.index_of(c.0)).collect()
            });
            (technique, reason, before) = (same, same_reason, earlier_before);
        }
        changed.push(cell);

        let name = |cell: usize| network.size.cell_at(cell);
        let page = Page {
            text: reason.clone() + &conclusion(technique, &changed, &before, candidates, network),
            arrows: link.rule.arrows().map(name).collect(),
            lit: link
                .rule
                .arrows()
                .flat_map(|arrow| network.rays[arrow].cells())
                .map(name)
                .collect(),
            candidates: (link.rule.scope(network))
                .filter(|cell| {
                    technique > Technique::AllNew
                        || changed.contains(cell)
                        || candidates[*cell].is_single()
                })
                .map(|cell| {
                    (
                        name(cell),
                        if candidates[cell].is_empty() { before[cell] } else { candidates[cell] },
                    )
                })
                .collect(),
            supposed: Vec::new(),
        };
        let changes = changed.iter().map(|&cell| (name(cell), candidates[cell])).collect();
        steps.push(Step { technique, effort: technique.effort(), pages: vec![page], changes });
        if is_contradiction {
            break;
        }
        previous = Some((link, reason, before));
    }
    steps
}

/// What follows a reason, from its closing punctuation on.
fn conclusion(
    technique: Technique,
    changed: &[usize],
    before: &[NumberSet],
    after: &[NumberSet],
    network: &Network,
) -> String {
    let name = |cell: usize| network.size.cell_at(cell);
    match *changed {
        [cell] if after[cell].is_empty() => {
            format!(". But {} is {}: a contradiction.", name(cell), one_of(before[cell]))
        }
        [cell] if technique == Technique::FullRay => {
            format!(", so {} is {}.", name(cell), one_of(after[cell]))
        }
        [cell] if after[cell].is_single() && before[cell].len() == 2 => {
            format!(
                ". {} was down to {}, so it is {}.",
                name(cell),
                one_of(before[cell]),
                one_of(after[cell])
            )
        }
        _ => {
            let alike = changed.chunk_by(|&a, &b| after[a] == after[b]);
            let part = |cells: &[usize]| {
                format!(
                    "{} for {}",
                    one_of(after[cells[0]]),
                    all_of(cells.iter().map(|&cell| name(cell)))
                )
            };
            format!(". That leaves {}.", alike.map(part).collect::<Vec<_>>().join(", and "))
        }
    }
}

fn tell_supposition(
    reasoner: &mut Reasoner,
    supposition: &Supposition,
    candidates: &mut [NumberSet],
) -> Step {
    let Supposition { cell: index, number, .. } = *supposition;
    let cell = reasoner.network.size.cell_at(index);
    let mut supposed = candidates.to_vec();
    supposed[index] = NumberSet::only(number);
    let links = tell_links(reasoner, &supposition.chain, &mut supposed);

    let technique = if supposition.links() <= SHORT {
        Technique::ShortSupposition
    } else {
        Technique::LongSupposition
    };
    let effort = technique.effort() + 2 * links.iter().map(|link| link.effort).sum::<usize>();
    let opening = format!("{cell} is {}. Suppose it were {number}.", one_of(candidates[index]));
    let mut so_far = vec![(cell, NumberSet::only(number))];
    let mut pages = vec![Page {
        candidates: so_far.clone(),
        supposed: vec![cell],
        ..Page::saying(opening, [cell])
    }];
    for link in links {
        so_far.extend(link.changes.into_iter().filter(|change| !change.1.is_empty()));
        for mut page in link.pages {
            page.text.insert_str(0, if pages.len() == 1 { "Then " } else { "Next, " });
            page.candidates.splice(0..0, so_far.clone());
            page.supposed = so_far.iter().map(|change| change.0).collect();
            pages.push(page);
        }
    }

    candidates[index] = candidates[index].without(number);
    let changes = vec![(cell, candidates[index])];
    let closing =
        format!("So {cell} cannot be {number}, which leaves {}.", one_of(candidates[index]));
    pages.push(Page { candidates: changes.clone(), ..Page::saying(closing, [cell]) });
    Step { technique, effort, pages, changes }
}
