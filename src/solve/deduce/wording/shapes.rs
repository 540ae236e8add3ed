//! The text for a shape: what one arrow would require, and why the other cannot meet that.

use super::one_arrow::{cap, crowded, floor, shared_notes};
use super::phrases::{Detail, Phrases, is_short_enough, range};
use crate::puzzle::NumberSet;
use crate::puzzle::words::{all_of, count, one_of};
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::{
    Conflict, Count, Demand, LowerLimit, RayView, Shape, ShapeKind,
};

/// The detail of the requirement and of the refusal, from the best text to the shortest. The
/// requirement is harder to see on the board, so it is shortened later.
const DETAILS: [(Detail, Detail); 6] = [
    (Detail::Full, Detail::Full),
    (Detail::Full, Detail::Brief),
    (Detail::Brief, Detail::Brief),
    (Detail::Full, Detail::Least),
    (Detail::Brief, Detail::Least),
    (Detail::Least, Detail::Least),
];

/// The sentences of one shape.
struct Sentences<'a> {
    phrases: Phrases<'a>,
    conflict: &'a Conflict,
    /// The candidates, with the supposed number in its cell.
    supposed: Vec<NumberSet>,
}

impl<'a> Sentences<'a> {
    fn new(phrases: Phrases<'a>, conflict: &'a Conflict) -> Self {
        let mut supposed = phrases.before.to_vec();
        supposed[conflict.shape.cell()] = NumberSet::only(conflict.shape.number);
        Self { phrases, conflict, supposed }
    }

    fn supposing(&self, detail: Detail) -> Phrases<'_> {
        Phrases { before: &self.supposed, detail, ..self.phrases }
    }

    /// The board shows what the opening says, so it is added only where there is room.
    fn with_opening(&self, text: String) -> String {
        let shape = self.conflict.shape;
        let whole = format!("{} {text}", opening(self.phrases, shape));
        // A ceiling's refusal says the same.
        if shape.kind != ShapeKind::Ceiling && is_short_enough(&whole) { whole } else { text }
    }

    fn first_half(&self, detail: Detail) -> String {
        let shape = self.conflict.shape;
        let requirement = requirement(self.supposing(detail), self.conflict);
        format!("Suppose {} were {}. {requirement}.", self.phrases.name(shape.cell()), shape.number)
    }

    fn second_half(&self, detail: Detail) -> String {
        self.concluding_from(&refusal(self.supposing(detail), self.conflict))
    }

    fn concluding_from(&self, refusal: &str) -> String {
        let shape = self.conflict.shape;
        let cell = self.phrases.name(shape.cell());
        match self.phrases.before[shape.cell()].without(shape.number).single() {
            Some(left) => format!("But {refusal}. So {cell} is {left}."),
            None => format!("But {refusal}. So {cell} is not {}.", shape.number),
        }
    }

    fn whole(&self, (of_requirement, of_refusal): (Detail, Detail)) -> String {
        format!("{} {}", self.first_half(of_requirement), self.second_half(of_refusal))
    }
}

pub(super) fn text(phrases: Phrases, conflict: &Conflict) -> String {
    let sentences = Sentences::new(phrases, conflict);
    let mut texts = DETAILS.into_iter().map(|details| sentences.whole(details));
    let text = texts.find(|text| is_short_enough(text)).unwrap_or_else(|| {
        // The board shows the second arrow's ray, so the reader can count along it.
        let counts = conflict.count.as_ref().map(|(ray, limits)| range(limits.allows(ray)));
        let counts = counts.unwrap_or_else(|| format!("at most {}", conflict.shape.number));
        let refusal = format!("then {} counts {counts}", phrases.name(conflict.shape.answerer()));
        format!("{} {}", sentences.first_half(Detail::Least), sentences.concluding_from(&refusal))
    });
    sentences.with_opening(text)
}

/// How the two arrows stand to each other.
pub(super) fn opening(phrases: Phrases, shape: Shape) -> String {
    let [asker, answerer, cell] =
        [shape.asker(), shape.answerer(), shape.cell()].map(|cell| phrases.name(cell));
    match shape.kind {
        ShapeKind::Ceiling => format!("{asker} and {answerer} point the same way."),
        ShapeKind::Mirror => format!("{asker} and {answerer} face each other."),
        ShapeKind::KnockOn => format!("{asker} and {answerer} both see {cell}."),
    }
}

/// What the first arrow requires of the second, and the cells and notes that make it so.
fn requirement(phrases: Phrases, conflict: &Conflict) -> String {
    let Conflict { shape, allowed, asked, .. } = *conflict;
    let ray = RayView::new(phrases.ray_map, shape.asker(), phrases.before);
    let seen = phrases.some(ray.summary.seen);
    let new = allowed - ray.summary.seen;
    let needs_more = matches!(conflict.demand, Demand::AllNew | Demand::LastChance(_));
    let subject = match shape.kind {
        ShapeKind::KnockOn if needs_more => phrases.is_at_least(shape.asker()) + " and now",
        ShapeKind::KnockOn => phrases.is_at_most(shape.asker()) + " and now",
        _ => "it".into(),
    };
    let result = result(phrases, conflict);
    let needing = |cells: &[usize]| match cells {
        &[only] => format!(
            "{subject} sees only {seen}. Only {} can add a number, and {}",
            phrases.name(only),
            match asked.single() {
                Some(note) => format!("its only new note is {note}"),
                None => format!("its new notes are {}", phrases.listed(asked)),
            }
        ),
        _ if ray.known() == 0 => format!("its cells must all differ. {result}"),
        _ if phrases.detail == Detail::Least => {
            format!("{subject} sees only {seen}, so {} must be new. {result}", phrases.names(cells))
        }
        _ => format!(
            "{subject} sees only {seen}, so {} must each add a new number. {result}",
            phrases.names(cells)
        ),
    };
    match &conflict.demand {
        Demand::NothingNew => format!(
            "{subject} sees {seen}, so all its cells must be {}. {result}",
            one_of(ray.summary.seen)
        ),
        Demand::AllAlike => {
            format!("all its cells must be equal. {}. {result}", shared_notes(phrases, new))
        }
        Demand::AllNew => needing(&ray.open_cells()),
        Demand::LastChance(crowd) if crowd.numbers.is_empty() => needing(&crowd.outside),
        Demand::LastChance(crowd)
            if phrases.detail == Detail::Least || phrases.is_brief() && crowd.outside.len() > 1 =>
        {
            let asker = match shape.kind {
                ShapeKind::KnockOn => {
                    Phrases { detail: Detail::Full, ..phrases }.with_candidates(&[shape.asker()])
                }
                _ => "it".into(),
            };
            let need = match (phrases.detail, crowd.outside.len()) {
                (Detail::Least, _) => ", which are too few",
                (_, 2) => ", so both cells must be new",
                _ => ", so each must be new",
            };
            format!(
                "without {}, {asker} can see only {}{need}. {result}",
                phrases.names(&crowd.outside),
                phrases.some(NumberSet::ALL - allowed)
            )
        }
        Demand::LastChance(crowd) => {
            let so_far = match ray.known() {
                0 => format!("on its ray, {}", crowded(phrases, crowd)),
                _ => format!("{subject} sees {seen}, and {}", crowded(phrases, crowd)),
            };
            match crowd.outside[..] {
                [only] => format!(
                    "{so_far}. So {} must add another number: {}",
                    phrases.with_candidates(&[only]),
                    one_of(asked)
                ),
                _ => format!(
                    "{so_far}. So {} must each add another number. {result}",
                    phrases.names(&crowd.outside)
                ),
            }
        }
        Demand::OneMore(_) | Demand::NoRoom(_) if phrases.detail == Detail::Least => {
            format!("{subject} has room only for {}. {result}", phrases.some(allowed))
        }
        Demand::OneMore(cells) => {
            let room = if phrases.is_brief() { "" } else { ", and has room for one more number" };
            let alike = format!(
                "{subject} sees {seen}{room}. {} cannot be {}, so {} must be the same number: {}",
                phrases.names(cells),
                one_of(ray.summary.seen),
                if cells.len() == 2 { "both" } else { "all" },
                one_of(new)
            );
            if cells.contains(&shape.answerer()) { alike } else { format!("{alike}. {result}") }
        }
        Demand::NoRoom(cells) => {
            // The notes of these cells are the numbers that there is room for.
            let with_notes = Phrases { detail: Detail::Full, ..phrases };
            let sees = floor(with_notes, &ray, &LowerLimit::Apart(cells.clone()));
            format!("{subject} {sees}. Other cells must repeat. {result}")
        }
    }
}

/// "Then E1 (1 or 2) would be 2, and G1 would be 4".
fn result(phrases: Phrases, conflict: &Conflict) -> String {
    let Conflict { shape, allowed, asked, .. } = *conflict;
    let answerer = shape.answerer();
    let mut name = phrases.name(answerer).to_string();
    if asked != allowed && phrases.detail != Detail::Least {
        name += &format!(" ({})", one_of(phrases.before[answerer]));
    }
    let mut results = vec![(vec![name], asked)];
    for (cell, number) in settled_too(phrases, conflict) {
        let name = phrases.name(cell).to_string();
        match results.iter_mut().find(|result| result.1 == number) {
            Some((names, _)) => names.push(name),
            None => results.push((vec![name], number)),
        }
    }
    let clause = |(names, left)| format!("{} would be {}", all_of::<String>(names), one_of(left));
    format!("Then {}", results.into_iter().map(clause).collect::<Vec<_>>().join(", and "))
}

/// The cells that the requirement settles and that the second arrow's count then rests on, unless
/// the text has given their numbers already.
fn settled_too(phrases: Phrases, conflict: &Conflict) -> Vec<Narrowing> {
    let Some((later, _)) = &conflict.count else { return Vec::new() };
    let earlier = RayView::new(phrases.ray_map, later.arrow, phrases.before);
    let is_told =
        |cell| matches!(&conflict.demand, Demand::OneMore(cells) if cells.contains(&cell));
    let matters = |&(cell, number): &Narrowing| {
        let has_room = match phrases.detail {
            Detail::Full => true,
            Detail::Brief => !number.meets(earlier.summary.seen),
            Detail::Least => false,
        };
        has_room && !later.open_cells().contains(&cell) && !is_told(cell)
    };
    earlier
        .open
        .iter()
        .map(|&(cell, notes)| (cell, notes & conflict.allowed))
        .filter(matters)
        .collect()
}

/// Why the second arrow cannot hold what is required of it.
fn refusal(phrases: Phrases, conflict: &Conflict) -> String {
    let name = phrases.name(conflict.shape.answerer());
    let Some((ray, limits)) = &conflict.count else {
        let asker = phrases.name(conflict.shape.asker());
        return match phrases.detail {
            Detail::Least => format!("{name} sees less than {asker}, so it cannot be higher"),
            _ => format!(
                "{name} points the same way and sees less, so it cannot be higher than {asker}"
            ),
        };
    };
    // The requirement may have narrowed the cells that the arrow sees.
    let mut candidates = phrases.before.to_vec();
    ray.open.iter().for_each(|&(cell, notes)| candidates[cell] = notes);
    let phrases = Phrases { before: &candidates, ..phrases };

    let counts = limits.allows(ray);
    let is_too_low = counts.highest() < conflict.asked.lowest();
    let sight = match (&limits.floor, &limits.cap) {
        _ if ray.open.is_empty() => {
            let only = if is_too_low { "only " } else { "" };
            format!("sees {only}{}", phrases.some(ray.summary.seen))
        }
        (Some(why @ (LowerLimit::Apart(_) | LowerLimit::NoneInCommon(_))), None)
            if !phrases.is_brief() =>
        {
            floor(phrases, ray, why)
        }
        (None, Some(crowd)) if crowd.outside.is_empty() => {
            let sight = format!("can see only {}", phrases.some(ray.summary.possible()));
            let notes = ray.open.iter().fold(NumberSet::EMPTY, |all, cell| all | cell.1);
            let cells = phrases.names(&ray.open_cells());
            match phrases.is_brief() {
                true => sight,
                false => format!("{sight}, because {cells} can then be only {}", one_of(notes)),
            }
        }
        (None, Some(crowd)) if !phrases.is_brief() => cap(phrases, ray, crowd),
        _ => short_sight(phrases, ray, limits),
    };
    let counts = range(counts);
    match phrases.detail {
        Detail::Least => format!("then {name} {sight}, so it counts {counts}"),
        _ => format!(
            "then {name} {sight}, so {name} counts {counts}, not {}",
            one_of(conflict.asked)
        ),
    }
}

/// "sees a 2, plus a new number in C1", "sees a 2, and only C1 can add more".
fn short_sight(phrases: Phrases, ray: &RayView, limits: &Count) -> String {
    let mut sights = Vec::new();
    if ray.known() > 0 {
        sights.push(phrases.some(ray.summary.seen));
    }
    if let Some(why @ (LowerLimit::Apart(cells) | LowerLimit::NoneInCommon(cells))) = &limits.floor
    {
        sights.push(match why.added() {
            1 => format!("a new number in {}", phrases.names(cells)),
            added => format!("{added} new numbers in {}", phrases.names(cells)),
        });
    }
    let sees = match sights.is_empty() {
        true => "sees no number yet".into(),
        false => format!("sees {}", sights.join(", plus ")),
    };
    let Some(crowd) = &limits.cap else { return sees };
    let is_exact = crowd.most_added() == limits.floor.as_ref().map_or(0, LowerLimit::added);
    let most = match (crowd.outside.is_empty(), crowd.numbers.is_empty()) {
        _ if is_exact => "no other number".into(),
        (true, _) => format!("can add only {}", phrases.some(crowd.numbers)),
        (false, true) => format!("only {} can add numbers", phrases.names(&crowd.outside)),
        (false, false) => format!("can add at most {}", count(crowd.most_added(), "number")),
    };
    format!("{sees}, and {most}")
}
