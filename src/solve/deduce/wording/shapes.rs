//! The text for a shape: what one arrow would require, and why the other cannot meet that.

use super::phrases::{Phrases, is_short_enough, range};
use crate::puzzle::NumberSet;
use crate::puzzle::words::{count, one_of};
use crate::solve::candidates::RayMap;
use crate::solve::deduce::argument::{Conflict, Count, Demand, LowerLimit, RayView, ShapeKind};

pub(super) fn text(phrases: Phrases, ray_map: &RayMap, conflict: &Conflict) -> String {
    let shape = conflict.shape;
    let asker = phrases.name(shape.asker());
    let answerer = phrases.name(shape.answerer());
    let cell = phrases.name(shape.cell());
    let mut supposed = phrases.before.to_vec();
    supposed[shape.cell()] = NumberSet::only(shape.number);
    let ray = RayView::new(ray_map, shape.asker(), &supposed);

    let opening = match shape.kind {
        ShapeKind::Ceiling => String::new(),
        ShapeKind::Mirror => format!("{asker} and {answerer} face each other. "),
        ShapeKind::KnockOn => format!("{asker} and {answerer} both see {cell}. "),
    };
    let subject = match shape.kind {
        ShapeKind::KnockOn => phrases.with_candidates(&[shape.asker()]),
        _ => "it".into(),
    };
    let refusal = match &conflict.count {
        Some((ray, limits)) => format!("then {answerer} would {}", counting(phrases, ray, limits)),
        None if phrases.is_brief => format!("{answerer} sees less, so it cannot be higher"),
        None => format!(
            "{answerer} points the same way and sees less, so it cannot be higher than {asker}"
        ),
    };
    let number = shape.number;
    let conclusion = match phrases.before[shape.cell()].without(number).single() {
        Some(left) => format!("{cell} is {left}, not {number}"),
        None => format!("{cell} is not {number}"),
    };
    let text = format!(
        "If {cell} were {number}, {subject} would {}. So {answerer} would be {}. But {refusal}. So {conclusion}.",
        requiring(phrases, &ray, conflict),
        one_of(conflict.asked)
    );
    // The board shows what the opening says, so it is the first thing to go.
    Some(opening + &text).filter(|whole| is_short_enough(whole)).unwrap_or(text)
}

/// What the first arrow would require of its ray, worded to follow "would". It names the numbers,
/// so that the reader sees why the second arrow's other candidates go.
fn requiring(phrases: Phrases, ray: &RayView, conflict: &Conflict) -> String {
    let seen = phrases.some(ray.summary.seen);
    let new = one_of(conflict.allowed - ray.summary.seen);
    let barred = phrases.all(NumberSet::ALL - conflict.allowed);
    match &conflict.demand {
        Demand::NothingNew => format!("already see {seen}, and allow nothing new"),
        Demand::AllAlike => format!("need all its cells to be equal, and only {new} fits them all"),
        Demand::OneMore(_) | Demand::NoRoom(_) if phrases.is_brief || ray.known() == 0 => {
            format!("have room only for {}", one_of(conflict.allowed))
        }
        Demand::OneMore(cells) | Demand::NoRoom(cells) => {
            format!("have room only for {seen}, plus the {new} in {}", phrases.names(cells))
        }
        Demand::AllNew if ray.open.len() == 1 => format!("see just {seen}, and need a new number"),
        Demand::AllNew if phrases.is_brief => format!("need numbers other than {seen}"),
        Demand::AllNew => format!("see just {seen}, and need a new number in every empty cell"),
        Demand::LastChance(crowd) if phrases.is_brief => {
            format!("need {} to avoid {barred}", phrases.names(&crowd.outside))
        }
        Demand::LastChance(crowd) => format!(
            "need {} to add {} besides {barred}",
            phrases.names(&crowd.outside),
            if crowd.outside.len() == 1 { "a number" } else { "numbers" }
        ),
    }
}

fn counting(phrases: Phrases, ray: &RayView, limits: &Count) -> String {
    let seen = phrases.some(ray.summary.seen);
    let plus = |more: String| if ray.known() == 0 { more } else { format!("{seen} plus {more}") };
    let sight = match (&limits.floor, &limits.cap) {
        (Some(LowerLimit::Seen), Some(crowd)) if crowd.most_added() == 0 => format!("just {seen}"),
        (Some(LowerLimit::Seen), None) | (None, None) => seen.clone(),
        (Some(LowerLimit::Apart(cells)), None) if cells.len() == 1 && !phrases.is_brief => {
            plus(format!("a new number in {}", phrases.name(cells[0])))
        }
        (Some(floor), None) => plus(count(floor.added(), "new number")),
        (_, Some(crowd)) if crowd.outside.is_empty() => {
            format!("only {}", phrases.some(ray.summary.possible()))
        }
        (_, Some(crowd)) => plus(format!("at most {} more", crowd.most_added())),
    };
    format!("see {sight}, and count {}", range(limits.allows(ray)))
}
