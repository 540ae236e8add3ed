//! The parts of a comparison of two arrows: how their numbers are tied, and what follows in each
//! case.

use super::super::cases::{Case, Facts, cases};
use super::super::phrases::{Phrases, amount_of, range};
use super::super::step::HintPage;
use super::super::{conclusion, counts_compared, two_arrows};
use super::{added_numbers, part};
use crate::puzzle::words::one_of;
use crate::puzzle::{Number, NumberSet};
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::Pair;

/// The parts for `changes`, which are to one or both of the arrows.
pub(in super::super) fn parts(
    phrases: Phrases,
    pair: &Pair,
    changes: &[Narrowing],
) -> Vec<HintPage> {
    let opening =
        format!("{}.{}", two_arrows::opening(phrases, pair), rule(phrases, pair, changes));
    let mut parts = vec![Comparison::new(phrases, pair, changes[0]).part(opening, &[])];
    // What the narrow arrow loses comes first, since it spares the wide one some cases.
    let mut changes = changes.to_vec();
    changes.sort_by_key(|change| change.0 == pair.wide);
    let mut candidates = phrases.before.to_vec();
    for change in changes {
        parts.extend(
            Comparison::new(Phrases { before: &candidates, ..phrases }, pair, change).parts(),
        );
        candidates[change.0] = change.1;
    }
    parts
}

/// As [`parts`], for a later pair in a run. The first pair has explained the rule.
pub(in super::super) fn parts_further_on(
    phrases: Phrases,
    pair: &Pair,
    change: Narrowing,
) -> Vec<HintPage> {
    let comparison = Comparison::new(phrases, pair, change);
    if comparison.facts.needs_cases() {
        let opening = format!("Next, {}.", two_arrows::opening(phrases, pair));
        return [vec![comparison.part(opening, &[])], comparison.parts()].concat();
    }
    let [wide, narrow] = [pair.wide, pair.narrow].map(|cell| phrases.name(cell));
    let sight = match comparison.facts.few_cells {
        true => format!("{} more than {narrow}", amount_of(pair.extra.len() + 1, "cell")),
        false => format!("all that {narrow} sees"),
    };
    let rule = counts_compared::comparison(phrases, pair, comparison.facts, change.0);
    let text = format!("Next, {wide} sees {sight}, so {rule}. {}", comparison.limit());
    vec![comparison.part(text, &[change])]
}

/// One part for further pairs in a run, to which the words for the first pair apply unchanged.
pub(in super::super) fn same_again(phrases: Phrases, links: &[(&Pair, Narrowing)]) -> HintPage {
    let (first, (_, left)) = links[0];
    let changes: Vec<Narrowing> = links.iter().map(|link| link.1).collect();
    let cells: Vec<usize> = changes.iter().map(|change| change.0).collect();
    let [wide, narrow] = [first.wide, first.narrow].map(|cell| phrases.name(cell));
    let further = if links.len() == 1 { "" } else { ", and so on along the line" };
    let text = format!(
        "The same steps now work for {wide} and {narrow}{further}. So {} too.",
        phrases.are(&cells, left)
    );
    part(phrases, first.technique(), text, &cells, &changes)
}

/// How the two numbers are tied, in as much detail as the changes need. It starts with a space.
fn rule(phrases: Phrases, pair: &Pair, changes: &[Narrowing]) -> String {
    let facts = Facts::behind(pair, phrases.before, changes);
    let [wide, narrow] = [pair.wide, pair.narrow].map(|cell| phrases.name(cell));
    // Cases start from the limit that the number of cells sets.
    let stated = Facts { few_cells: facts.few_cells || facts.needs_cases(), ..facts };
    let comparison = counts_compared::comparison(phrases, pair, stated, changes[0].0);
    let is_known = phrases.before[pair.narrow].is_single();
    match (facts.needs_cases(), pair.extra.len()) {
        (false, _) if !facts.few_cells => format!(" So {comparison}."),
        (true, 0) if pair.is_same_way => format!(
            " So {wide} equals {narrow} if {narrow}'s number appears again further on. If not, {wide} is 1 more."
        ),
        // Each case then gives its whole reason.
        (true, _) if changes.len() == 1 => match changes[0].0 == pair.wide && !is_known {
            true => format!(" {}. Take each case in turn.", phrases.is(pair.narrow)),
            false => String::new(),
        },
        (_, more) => format!(" {}, so {comparison}.", most_added(more)),
    }
}

/// What the narrow arrow's cell and so many `more` add to the wide arrow's count.
fn most_added(more: usize) -> String {
    match more {
        0 => "that cell adds one number at most".into(),
        _ => format!("the extra cells add {} at most", amount_of(more + 1, "number")),
    }
}

/// The `numbers` as a text should give them to rule out those in `excluded`. Often only one end of
/// a range does that, and the other would distract.
fn telling_side(numbers: NumberSet, excluded: NumberSet) -> NumberSet {
    let (low, high) = (numbers.lowest().unwrap_or(0), numbers.highest().unwrap_or(0));
    match numbers.is_single() {
        false if excluded.highest() < Some(low) => NumberSet::between(low.into(), 63),
        false if excluded.lowest() > Some(high) => NumberSet::between(0, high.into()),
        _ => numbers,
    }
}

/// The reason for a change to one of the two arrows.
struct Comparison<'a> {
    phrases: Phrases<'a>,
    pair: &'a Pair,
    change: Narrowing,
    facts: Facts,
}

/// Candidates of the narrow arrow that share a sentence.
struct Group {
    numbers: NumberSet,
    /// The first of them. Its `counts` are those of all.
    case: Case,
}

impl<'a> Comparison<'a> {
    fn new(phrases: Phrases<'a>, pair: &'a Pair, change: Narrowing) -> Self {
        Self { phrases, pair, change, facts: Facts::behind(pair, phrases.before, &[change]) }
    }

    fn part(&self, text: String, changes: &[Narrowing]) -> HintPage {
        let arrows = [self.pair.wide, self.pair.narrow];
        part(self.phrases, self.pair.technique(), text, &arrows, changes)
    }

    fn lost(&self) -> NumberSet {
        self.phrases.before[self.change.0] - self.change.1
    }

    fn parts(&self) -> Vec<HintPage> {
        if !self.facts.needs_cases() {
            return vec![self.part(self.limit(), &[self.change])];
        }
        let groups = self.groups();
        let mut parts: Vec<HintPage> = groups.iter().map(|group| self.case(group)).collect();
        match self.ending(&groups) {
            Some(ending) => parts.push(self.part(ending, &[self.change])),
            None => parts[0].changes.push((self.phrases.name(self.change.0), self.change.1)),
        }
        parts
    }

    /// The text for a change that follows from the other arrow's number, whatever the cells hold.
    fn limit(&self) -> String {
        let Self { phrases, pair, facts, change: (cell, left) } = *self;
        let fits = |wide: Number, narrow: Number| match facts.few_cells {
            true => pair.loose_range(narrow).contains(wide),
            false => wide >= narrow,
        };
        let other = if cell == pair.wide { pair.narrow } else { pair.wide };
        let is_allowed = |&number: &Number| {
            let mut others = phrases.before[other].iter();
            others.any(|it| if cell == pair.wide { fits(number, it) } else { fits(it, number) })
        };
        let mut allowed: NumberSet = NumberSet::ALL.iter().filter(is_allowed).collect();
        if allowed != left {
            allowed = telling_side(allowed, self.lost());
        }
        let known = match (allowed.contains(0), allowed.contains(63)) {
            (_, true) => phrases.is_at_least(other),
            (true, _) if self.lost().lowest() > allowed.highest() => phrases.is_at_most(other),
            _ => phrases.is(other),
        };
        let limit = format!("{known}, so {} is {}.", phrases.name(cell), range(allowed));
        match allowed == left {
            true => limit,
            false => format!("{limit} {}", conclusion::of(phrases, &[self.change])),
        }
    }

    /// Where there are extra cells, each case with a reason needs words of its own.
    fn groups(&self) -> Vec<Group> {
        let mut groups: Vec<Group> = Vec::new();
        for case in cases(self.pair, self.phrases.before, &[self.change]) {
            let reason = |case: Case| (case.facts.repeats, case.facts.is_new);
            let is_alike = |group: &&mut Group| {
                (self.pair.extra.is_empty() || !case.facts.needs_cases())
                    && reason(group.case) == reason(case)
                    && (group.case.counts | case.counts).is_run()
            };
            match groups.iter_mut().find(is_alike) {
                Some(group) => {
                    group.numbers = group.numbers.with(case.number);
                    group.case.counts |= case.counts;
                }
                None => groups.push(Group { numbers: NumberSet::only(case.number), case }),
            }
        }
        groups
    }

    fn case(&self, &Group { numbers, case }: &Group) -> HintPage {
        let Self { phrases, pair, .. } = *self;
        let narrow = phrases.name(pair.narrow);
        let is_refuted = self.change.0 == pair.narrow;
        let excluded = if is_refuted { phrases.before[pair.wide] } else { self.lost() };
        let counts = telling_side(case.counts, excluded);
        let result = format!("{} is {}", phrases.name(pair.wide), range(counts));

        let is_known = phrases.before[pair.narrow].is_single();
        let premise = phrases.is_left((pair.narrow, numbers));
        let lead = if is_known { format!("{premise}, and") } else { format!("If {premise},") };
        let mut text = match (case.facts.repeats, case.facts.is_new) {
            (false, false) if pair.extra.is_empty() && pair.is_same_way => {
                format!("{lead} {result}.")
            }
            (false, false) if !case.facts.few_cells => {
                format!("{lead} {result}, because it cannot be lower than {narrow}.")
            }
            (false, false) => format!("{lead} {result}, because {}.", most_added(pair.extra.len())),
            _ if !pair.extra.is_empty() => {
                let suppose = if is_known { "" } else { "Suppose " };
                let reason = added_numbers::reason(phrases, pair, case);
                format!(
                    "{suppose}{premise}. {reason}. {narrow} counts {}, so {result}.",
                    case.number
                )
            }
            (true, _) => {
                let holders = phrases.any_name(&phrases.holders(pair.narrow, numbers));
                let wide = phrases.name(pair.wide);
                let step = match pair.is_same_way {
                    true => String::new(),
                    false => format!(
                        "{wide} sees no number that {narrow} does not see, and cannot count more: "
                    ),
                };
                let again = if pair.is_same_way { "in" } else { "on its ray, in" };
                format!("{lead} its number appears again {again} {holders}. Then {step}{result}.")
            }
            (false, true) => format!(
                "{lead} its number does not appear again, because {}. Then {result}.",
                added_numbers::why_new(phrases, pair, numbers)
            ),
        };
        if is_refuted && !is_known {
            let wide = phrases.is(pair.wide);
            text += &format!(" But {wide}, so {narrow} is not {}.", one_of(numbers));
        }
        let given = if is_known { Vec::new() } else { vec![(narrow, numbers)] };
        HintPage { given, ..self.part(text, &[]) }
    }

    /// `None` if the only case has said it all.
    fn ending(&self, groups: &[Group]) -> Option<String> {
        let Self { phrases, pair, change: (cell, left), .. } = *self;
        Some(match groups {
            _ if left.is_empty() => conclusion::of(phrases, &[(pair.wide, NumberSet::EMPTY)]),
            _ if cell == pair.narrow => format!("So {}.", phrases.is_left(self.change)),
            [only] if only.case.counts == left && left.is_single() => return None,
            [_] => conclusion::of(phrases, &[self.change]),
            _ => format!(
                "So whatever {} is, {} cannot be {}. That leaves {}.",
                phrases.name(pair.narrow),
                phrases.name(cell),
                one_of(self.lost()),
                one_of(left)
            ),
        })
    }
}
