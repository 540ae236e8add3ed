//! The reasons that a shape gives: what one arrow would ask, and why the other cannot give it.

use super::words::{Words, range};
use crate::puzzle::words::count;
use crate::solve::deduce::argument::{Clash, Count, Demand, Floor, RayView, ShapeKind};

pub(super) fn clashing(words: Words, clash: &Clash) -> String {
    let shape = clash.shape;
    let asker = words.name(shape.asker());
    let answerer = words.name(shape.answerer());
    let cell = words.name(shape.cell());
    let opening = match shape.kind {
        ShapeKind::Ceiling => {
            format!("{answerer} points the same way as {asker}, so it cannot count more")
        }
        ShapeKind::Mirror => format!("{asker} and {answerer} look at each other"),
        ShapeKind::KnockOn => format!("{asker} sees {answerer}, and both see {cell}"),
    };
    let subject = if shape.kind == ShapeKind::KnockOn { asker.to_string() } else { "it".into() };
    let need = match clash.demand {
        Demand::NothingNew => "could take nothing new",
        Demand::AllAlike => "would need its ray alike",
        Demand::OneMore(_) | Demand::NoRoom(_) => "would have no room to spare",
        Demand::AllNew | Demand::LastChance(_) => "would need something new",
    };
    let refusal = match &clash.count {
        Some((ray, limits)) => format!(". But {answerer} would {}", counting(words, ray, limits)),
        None => ", which is too high".into(),
    };
    format!(
        "{opening}. If {cell} were {}, {subject} {need}, leaving {} for {answerer}{refusal}",
        shape.number,
        words.becoming(clash.asked)
    )
}

fn counting(words: Words, ray: &RayView, limits: &Count) -> String {
    let seen = words.some(ray.tally.seen);
    let sight = match (&limits.floor, &limits.cap) {
        (Some(Floor::Seen), Some(crowd)) if crowd.most_added() == 0 => format!("just {seen}"),
        (Some(Floor::Seen), None) => seen,
        (Some(floor), None) if floor.added() == 1 => format!("{seen} plus something new"),
        (Some(floor), None) => format!("{seen} plus {}", count(floor.added(), "new number")),
        (_, Some(crowd)) if crowd.outside.is_empty() => {
            format!("only {}", words.some(ray.tally.possible()))
        }
        (_, Some(crowd)) => format!("{seen} plus {} more at best", crowd.most_added()),
        (None, None) => seen,
    };
    format!("see {sight}, and count {}", range(limits.allows(ray)))
}
