//! The reasons that one arrow gives. Each starts with a cell's name, and ends without a stop.

use super::{Case, some};
use crate::puzzle::words::{all_of, count, one_of};
use crate::puzzle::{Cell, Number, NumberSet};
use crate::solve::Technique::{self, *};
use crate::solve::arrow::Tally;

pub(super) fn short_ray(case: &Case) -> String {
    let name = case.name(case.cell);
    match case.network.rays[case.cell].len() {
        0 => format!("{name} points straight off the grid and sees no numbers, so it is 0."),
        _ => format!(
            "{name} points at just one cell. Whatever goes there is one number, so {name} is 1."
        ),
    }
}

/// One arrow's ray, as the reasons speak of it.
struct View<'a> {
    case: &'a Case<'a>,
    name: Cell,
    tally: Tally,
    open: Vec<usize>,
}

impl<'a> View<'a> {
    fn new(case: &'a Case, arrow: usize) -> Self {
        let ray = case.network.rays[arrow].cells();
        let open = ray.clone().filter(|&cell| !case.before[cell].is_single()).collect();
        Self { case, name: case.name(arrow), tally: Tally::of(ray, case.before), open }
    }

    /// The open cells that could hold a number that the arrow does not see yet.
    fn able(&self) -> Vec<usize> {
        self.open
            .iter()
            .copied()
            .filter(|&cell| self.case.before[cell].meets(self.tally.fresh))
            .collect()
    }

    /// Open cells that cannot repeat a number seen, nor each other's.
    fn bound_to_be_new(&self) -> Vec<usize> {
        let mut by_choices = self.open.clone();
        by_choices.sort_by_key(|&cell| self.case.before[cell].len());
        let mut taken = self.tally.seen;
        by_choices.retain(|&cell| {
            let is_apart = !self.case.before[cell].meets(taken);
            taken |= if is_apart { self.case.before[cell] } else { NumberSet::EMPTY };
            is_apart
        });
        by_choices
    }

    /// "C2 (1 or 2) and D2 (2 or 3)".
    fn with_candidates(&self, cells: impl Iterator<Item = usize>) -> String {
        all_of(cells.map(|cell| self.case.with_candidates(cell)))
    }

    /// "a 1, and also C2 (1 or 2) and D2 (2 or 3)".
    fn everything(&self, except: usize) -> String {
        let open = self.with_candidates(self.open.iter().copied().filter(|&cell| cell != except));
        match (self.tally.seen.is_empty(), self.open.iter().all(|&cell| cell == except)) {
            (true, _) => open,
            (false, true) => some(self.tally.seen),
            (false, false) => format!("{}, and also {open}", some(self.tally.seen)),
        }
    }
}

/// Why the arrow's own number is limited.
pub(super) fn about_itself(case: &Case) -> (Technique, String) {
    let view = View::new(case, case.cell);
    let View { name, tally, .. } = view;
    let (known, seen, empty) =
        (tally.seen.len(), some(view.tally.seen), count(tally.open, "empty cell"));
    if tally.open == 0 {
        let numbers: Vec<Number> = case.network.rays[case.cell]
            .cells()
            .filter_map(|cell| case.before[cell].single())
            .collect();
        let different = if known == 1 {
            "just one number".into()
        } else {
            format!("{known} different numbers")
        };
        let list = if numbers.len() > 8 { format!("nothing but {seen}") } else { all_of(numbers) };
        return (FullRay, format!("{name} points at {list}. That is {different}"));
    }

    // Each bound with its technique and its reason, simplest first.
    let (able, new, possible) = (view.able(), view.bound_to_be_new(), tally.possible());
    let newcomers = view.with_candidates(new.iter().copied());
    let repeaters =
        view.with_candidates(view.open.iter().copied().filter(|cell| !able.contains(cell)));
    let lower = [
        (known, Counting, format!("already sees {seen}")),
        (
            known + new.len(),
            MustBeNew,
            match (known, new.len()) {
                (0, _) => format!("sees {newcomers}, which cannot be alike"),
                (_, 1) => format!("sees {seen}, and {newcomers} has to be something else"),
                _ => format!("sees {seen}, and {newcomers} each have to be something new"),
            },
        ),
    ];
    let upper = [
        (known + tally.open, Counting, format!("sees only {seen} and {empty}")),
        (
            possible.len(),
            FewNumbers,
            format!("points at cells that can only hold {}", all_of(possible.iter())),
        ),
        (
            known + able.len(),
            MustRepeat,
            format!("sees {seen}, and {repeaters} can add nothing new"),
        ),
    ];
    let within = |low: usize, high: usize| case.follows_from(NumberSet::between(low, high));

    let below = lower.iter().filter(|bound| within(bound.0, 63));
    let below = below.map(|(low, technique, why)| {
        (*technique, format!("{name} {why}, so it counts at least {low}"))
    });
    let above = upper.iter().filter(|bound| within(0, bound.0));
    let above = above.map(|(high, technique, why)| {
        (*technique, format!("{name} {why}, so it counts at most {high}"))
    });
    let pairs = lower.iter().flat_map(|low| upper.iter().map(move |high| (low, high)));
    let both = pairs.filter(|(low, high)| within(low.0, high.0)).map(|(low, high)| {
        let text = match low.1.max(high.1) {
            Counting => format!(
                "{name} sees {seen}, and {empty}, so it counts from {} to {}",
                low.0, high.0
            ),
            _ => format!(
                "{name} {}, so it counts at least {}. It {}, so at most {}",
                low.2, low.0, high.2, high.0
            ),
        };
        (low.1.max(high.1), text)
    });
    below.chain(above).chain(both).min_by_key(|reason| reason.0.grade()).unwrap_or_else(|| {
        let (everything, ruled_out) =
            (view.everything(usize::MAX), one_of(case.before[case.cell] - case.left));
        (
            Candidates,
            format!(
                "{name} sees {everything}. However those are filled, the count is not {ruled_out}"
            ),
        )
    })
}

/// Why a cell on the arrow's ray is limited.
pub(super) fn about_its_ray(case: &Case, arrow: usize) -> (Technique, String) {
    let view = View::new(case, arrow);
    let (tally, seen, target) = (view.tally, some(view.tally.seen), case.name(case.cell));
    let (is, known, able) = (case.is(arrow), tally.seen.len(), view.able());
    let lowest = case.before[arrow].lowest().map_or(0, usize::from);
    let highest = case.before[arrow].highest().map_or(0, usize::from);
    let common = view.open.iter().fold(NumberSet::ALL, |common, &cell| common & case.before[cell]);
    let others = || view.open.iter().copied().filter(|&cell| cell != case.cell);
    let only_here = tally.fresh - Tally::of(others(), case.before).possible();
    let new = view.bound_to_be_new();

    if highest == known && case.follows_from(tally.seen) {
        (NothingNew, format!("{is} and already sees {seen}, so nothing new can appear on its ray"))
    } else if lowest == known + tally.open && case.follows_from(tally.fresh) {
        let cells = if tally.open == 1 { "its last empty cell" } else { "each of its empty cells" };
        (AllNew, format!("{is} but sees only {seen} so far, so {cells} must bring a new number"))
    } else if highest == 1 && case.follows_from(common) {
        (
            AllAlike,
            format!("{is}, so {} must be alike", view.with_candidates(view.open.iter().copied())),
        )
    } else if lowest == known + able.len() && case.follows_from(tally.fresh) {
        let cells = case.names(able.iter().copied());
        let must = if able.len() == 1 { "it" } else { "each" };
        (
            LastChance,
            format!(
                "{is} but sees only {seen} so far. Only {cells} can bring anything new, so {must} must"
            ),
        )
    } else if lowest == tally.possible().len()
        && only_here.is_single()
        && case.follows_from(only_here)
    {
        let (all, needed) = (all_of(tally.possible().iter()), one_of(only_here));
        (
            LastChance,
            format!("{is}, so it needs all of {all}, and only {target} can be the {needed}"),
        )
    } else if highest == known + new.len()
        && !new.contains(&case.cell)
        && case.follows_from(tally.seen | Tally::of(new.iter().copied(), case.before).possible())
    {
        let cells = view.with_candidates(new.iter().copied());
        let so_far =
            if known == 0 { cells } else { format!("{seen} and something new in {cells}") };
        (
            MustBeNew,
            format!("{is}, and it already sees {so_far}, so there is room for no other number"),
        )
    } else {
        let ruled_out = one_of(case.before[case.cell] - case.left);
        let rest = view.everything(case.cell);
        (
            Candidates,
            format!(
                "{is}, and besides {target} it sees {rest}. With {ruled_out} in {target}, no way of filling them gives that count"
            ),
        )
    }
}
