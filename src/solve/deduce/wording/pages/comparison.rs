//! The parts of a comparison of two arrows: how their numbers are tied, and what follows in each
//! case.

use super::super::cases::{Case, Facts, cases, struck};
use super::super::phrases::{Phrases, amount, range};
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
    let comparison = Comparison::new(phrases, pair, changes);
    let opening = two_arrows::opening(phrases, pair);
    comparison.parts_after(format!("{opening}. {}.", comparison.rule()))
}

/// As [`parts`], for a later pair in a run. The first pair has explained the rule.
pub(in super::super) fn parts_further_on(
    phrases: Phrases,
    pair: &Pair,
    change: Narrowing,
) -> Vec<HintPage> {
    let changes = [change];
    let comparison = Comparison::new(phrases, pair, &changes);
    let rule = counts_compared::comparison(phrases, pair, comparison.facts, change.0);
    match comparison.facts.needs_cases() {
        true => {
            comparison.parts_after(format!("Likewise, {}.", two_arrows::opening(phrases, pair)))
        }
        false => {
            let text = format!("Likewise, {rule}. {}", comparison.limit_of(change));
            vec![comparison.part(text, &changes)]
        }
    }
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

struct Comparison<'a> {
    phrases: Phrases<'a>,
    pair: &'a Pair,
    changes: &'a [Narrowing],
    facts: Facts,
}

/// Candidates of the narrow arrow that share a sentence.
struct Group {
    numbers: NumberSet,
    /// The first of them. Its `counts` are those of all.
    case: Case,
    /// The wide arrow has no candidate that fits them.
    is_refuted: bool,
}

impl<'a> Comparison<'a> {
    fn new(phrases: Phrases<'a>, pair: &'a Pair, changes: &'a [Narrowing]) -> Self {
        Self { phrases, pair, changes, facts: Facts::behind(pair, phrases.before, changes) }
    }

    fn part(&self, text: String, changes: &[Narrowing]) -> HintPage {
        let arrows = [self.pair.wide, self.pair.narrow];
        part(self.phrases, self.pair.technique(), text, &arrows, changes)
    }

    fn parts_after(&self, opening: String) -> Vec<HintPage> {
        let mut parts = vec![self.part(opening, &[])];
        if !self.facts.needs_cases() {
            let limit = |change: &Narrowing| self.part(self.limit_of(*change), &[*change]);
            parts.extend(self.changes.iter().map(limit));
            return parts;
        }
        let groups = self.groups();
        for group in &groups {
            let mut case = self.part(self.case(group), &[]);
            case.given.push((self.phrases.name(self.pair.narrow), group.numbers));
            parts.push(case);
        }
        parts.push(self.part(self.ending(&groups), self.changes));
        parts
    }

    /// How the two numbers are tied, in as much detail as the changes need.
    fn rule(&self) -> String {
        let Self { phrases, pair, facts, changes } = *self;
        let [wide, narrow] = [pair.wide, pair.narrow].map(|cell| phrases.name(cell));
        let comparison = counts_compared::comparison(phrases, pair, facts, changes[0].0);
        match (facts.needs_cases(), pair.is_same_way, pair.extra.len()) {
            (false, _, _) if !facts.few_cells => format!("So {comparison}"),
            (false, _, 0) => format!("That cell adds one number at most, so {comparison}"),
            (false, _, more) => {
                format!("Those cells add {} numbers at most, so {comparison}", amount(more + 1))
            }
            (true, true, 0) => format!(
                "So {wide} equals {narrow} if {narrow}'s number appears again further on. If not, {wide} is 1 more"
            ),
            (true, false, 0) => format!(
                "So {wide} can be 1 more than {narrow}, but only if {narrow}'s number appears nowhere on {narrow}'s ray"
            ),
            (true, is_same_way, _) => format!(
                "So {wide} is {}{narrow}'s number, plus 1 for each new number in those cells. A number is new if {narrow} does not see it",
                if is_same_way { "" } else { "at most " }
            ),
        }
    }

    /// The text for a change that follows from the other arrow's number, whatever the cells hold.
    fn limit_of(&self, (cell, left): Narrowing) -> String {
        let Self { phrases, pair, facts, .. } = *self;
        let fits = |wide: Number, narrow: Number| match facts.few_cells {
            true => pair.loose_range(narrow).contains(wide),
            false => wide >= narrow,
        };
        let other = if cell == pair.wide { pair.narrow } else { pair.wide };
        let is_allowed = |&number: &Number| {
            let mut others = phrases.before[other].iter();
            others.any(|it| if cell == pair.wide { fits(number, it) } else { fits(it, number) })
        };
        let allowed: NumberSet = NumberSet::ALL.iter().filter(is_allowed).collect();
        // Often only one end of the range rules anything out, and the other would distract.
        let lost = phrases.before[cell] - left;
        let (low, high) = (allowed.lowest().unwrap_or(0), allowed.highest().unwrap_or(0));
        let (known, allowed) = match phrases.before[other].is_single() {
            false if lost.highest() < Some(low) => {
                (phrases.is_at_least(other), NumberSet::between(low.into(), 63))
            }
            false if lost.lowest() > Some(high) => {
                (phrases.is_at_most(other), NumberSet::between(0, high.into()))
            }
            _ => (phrases.is(other), allowed),
        };
        let limit = format!("{known}, so {} is {}.", phrases.name(cell), range(allowed));
        match allowed == left {
            true => limit,
            false => format!("{limit} {}", conclusion::of(phrases, &[(cell, left)])),
        }
    }

    /// Where there are cells between the arrows, each case with a reason needs words of its own.
    fn groups(&self) -> Vec<Group> {
        let refuted = struck(self.pair.narrow, self.phrases.before, self.changes);
        let mut groups: Vec<Group> = Vec::new();
        for case in cases(self.pair, self.phrases.before, self.changes) {
            let is_refuted = refuted.contains(case.number);
            let reason = |case: Case| (case.facts.repeats, case.facts.is_new);
            let is_alike = |group: &&mut Group| {
                (self.pair.extra.is_empty() || !case.facts.needs_cases())
                    && reason(group.case) == reason(case)
                    && group.is_refuted == is_refuted
            };
            match groups.iter_mut().find(is_alike) {
                Some(group) => {
                    group.numbers = group.numbers.with(case.number);
                    group.case.counts |= case.counts;
                }
                None => {
                    groups.push(Group { numbers: NumberSet::only(case.number), case, is_refuted })
                }
            }
        }
        groups
    }

    fn case(&self, &Group { numbers, case, is_refuted }: &Group) -> String {
        let Self { phrases, pair, .. } = *self;
        let narrow = phrases.name(pair.narrow);
        let is_known = phrases.before[pair.narrow].is_single();
        let premise = phrases.is_left((pair.narrow, numbers));
        let result = format!("{} is {}", phrases.name(pair.wide), range(case.counts));
        let lead = if is_known { format!("{premise}, and") } else { format!("If {premise},") };
        let text = match (case.facts.repeats, case.facts.is_new) {
            (false, false) if pair.extra.is_empty() => format!("{lead} {result}."),
            (false, false) => {
                let most = amount(pair.extra.len() + 1);
                format!("{lead} {result}, because {most} cells add {most} numbers at most.")
            }
            _ if !pair.extra.is_empty() => format!(
                "{}{premise}. {}, so {result}.",
                if is_known { "" } else { "Suppose " },
                added_numbers::reason(phrases, pair, case)
            ),
            (true, _) => {
                let holders = phrases.holders(pair.narrow, numbers);
                format!(
                    "{lead} its number appears again in {}. Then {result}.",
                    phrases.any_name(&holders)
                )
            }
            (false, true) => format!(
                "{lead} its number does not appear again, because {}. Then {result}.",
                added_numbers::why_new(phrases, pair, numbers)
            ),
        };
        match is_refuted && !is_known {
            true => {
                let wide = phrases.is(pair.wide);
                format!("{text} But {wide}, so {narrow} is not {}.", one_of(numbers))
            }
            false => text,
        }
    }

    fn ending(&self, groups: &[Group]) -> String {
        let Self { phrases, pair, changes, .. } = *self;
        if changes.iter().any(|change| change.1.is_empty()) {
            return conclusion::of(phrases, &[(pair.wide, NumberSet::EMPTY)]);
        }
        let change_to = |cell| changes.iter().copied().find(|change| change.0 == cell);
        let mut sentences = Vec::new();
        if let Some(change) = change_to(pair.narrow) {
            sentences.push(format!("That leaves {}.", phrases.left_for(change)));
        }
        if let Some(change) = change_to(pair.wide) {
            let left: Vec<&Group> = groups.iter().filter(|group| !group.is_refuted).collect();
            let counts = left.iter().fold(NumberSet::EMPTY, |all, group| all | group.case.counts);
            let summary = format!("{} is {}.", phrases.name(pair.wide), range(counts));
            match (groups.len(), left.len()) {
                (1, _) => {}
                (_, 1) => sentences.push(format!("In that case, {summary}")),
                _ => sentences.push(format!("So in any case, {summary}")),
            }
            let lost = phrases.listed(phrases.before[pair.wide] - change.1);
            sentences.push(match counts == change.1 {
                true => format!("That rules out {lost} in {}.", phrases.name(pair.wide)),
                false => conclusion::of(phrases, &[change]),
            });
        }
        sentences.join(" ")
    }
}
