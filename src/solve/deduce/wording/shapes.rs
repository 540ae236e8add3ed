//! The text for a shape: what one arrow would require, and why the other cannot meet that.

use super::phrases::{Phrases, range};
use crate::puzzle::words::count;
use crate::solve::deduce::argument::{Conflict, Count, Demand, LowerLimit, RayView, ShapeKind};

pub(super) fn conflict_reason(phrases: Phrases, conflict: &Conflict) -> String {
    let shape = conflict.shape;
    let asker = phrases.name(shape.asker());
    let answerer = phrases.name(shape.answerer());
    let cell = phrases.name(shape.cell());
    let opening = match shape.kind {
        ShapeKind::Ceiling => {
            format!("{answerer} points the same way as {asker}, so it cannot count more")
        }
        ShapeKind::Mirror => format!("{asker} and {answerer} look at each other"),
        ShapeKind::KnockOn => format!("{asker} sees {answerer}, and both see {cell}"),
    };
    let subject = if shape.kind == ShapeKind::KnockOn { asker.to_string() } else { "it".into() };
    let need = match conflict.demand {
        Demand::NothingNew => "could take nothing new",
        Demand::AllAlike => "would need its ray alike",
        Demand::OneMore(_) | Demand::NoRoom(_) => "would have no room to spare",
        Demand::AllNew | Demand::LastChance(_) => "would need something new",
    };
    let refusal = match &conflict.count {
        Some((ray, limits)) => format!(". But {answerer} would {}", counting(phrases, ray, limits)),
        None => ", which is too high".into(),
    };
    format!(
        "{opening}. If {cell} were {}, {subject} {need}, leaving {} for {answerer}{refusal}",
        shape.number,
        phrases.becoming(conflict.asked)
    )
}

fn counting(phrases: Phrases, ray: &RayView, limits: &Count) -> String {
    let seen = phrases.some(ray.summary.seen);
    let sight = match (&limits.floor, &limits.cap) {
        (Some(LowerLimit::Seen), Some(crowd)) if crowd.most_added() == 0 => format!("just {seen}"),
        (Some(LowerLimit::Seen), None) => seen,
        (Some(floor), None) if floor.added() == 1 => format!("{seen} plus something new"),
        (Some(floor), None) => format!("{seen} plus {}", count(floor.added(), "new number")),
        (_, Some(crowd)) if crowd.outside.is_empty() => {
            format!("only {}", phrases.some(ray.summary.possible()))
        }
        (_, Some(crowd)) => format!("{seen} plus {} more at best", crowd.most_added()),
        (None, None) => seen,
    };
    format!("see {sight}, and count {}", range(limits.allows(ray)))
}
