//! The text for the arguments from one arrow. Each starts with a cell's name, and has no full stop
//! at its end.

use super::phrases::{Phrases, range};
use crate::puzzle::words::{all_of, count};
use crate::puzzle::{Cell, Number, NumberSet};
use crate::solve::candidates::RayMap;
use crate::solve::deduce::argument::{Count, Crowd, Demand, LowerLimit, RayView};

pub(super) fn short_ray(name: Cell, length: usize) -> String {
    match length {
        0 => format!("{name} points straight off the grid and sees no numbers, so it is 0."),
        _ => format!(
            "{name} points at just one cell. Whatever goes there is one number, so {name} is 1."
        ),
    }
}

/// Why the arrow's own number is limited.
pub(super) fn count_reason(
    phrases: Phrases,
    ray_map: &RayMap,
    ray: &RayView,
    limits: &Count,
) -> String {
    let name = phrases.name(ray.arrow);
    let allowed = limits.allows(ray);
    let least = allowed.lowest().unwrap_or(0);
    let most = allowed.highest().unwrap_or(0);
    match (&limits.floor, &limits.cap) {
        _ if ray.open.is_empty() => full_ray(phrases, ray_map, ray),
        _ if ray.open.len() == 1 && allowed.is_single() => {
            let fate = if usize::from(least) > ray.known() {
                "must be something new"
            } else {
                "can only repeat"
            };
            let last = phrases.with_candidates(&ray.open_cells());
            format!(
                "{name} sees {}. Its last empty cell, {last}, {fate}",
                phrases.some(ray.summary.seen)
            )
        }
        (Some(LowerLimit::Seen), Some(crowd)) => {
            format!("{name} {}, so it counts {}", both_limits(phrases, ray, crowd), range(allowed))
        }
        (Some(why), Some(crowd)) => format!(
            "{name} {}, so it counts at least {least}. {}, so it counts at most {most}",
            floor(phrases, ray, why),
            further_cap(phrases, ray, crowd),
        ),
        (Some(why), None) => {
            format!("{name} {}, so it counts at least {least}", floor(phrases, ray, why))
        }
        (None, Some(crowd)) => {
            format!("{name} {}, so it counts at most {most}", cap(phrases, ray, crowd))
        }
        (None, None) => format!("{name} counts its ray"),
    }
}

fn full_ray(phrases: Phrases, ray_map: &RayMap, ray: &RayView) -> String {
    let cells = ray_map.rays[ray.arrow].cells();
    let numbers: Vec<Number> = cells.filter_map(|cell| phrases.before[cell].single()).collect();
    let list = match numbers.len() {
        ..=8 => all_of(numbers),
        _ => format!("nothing but {}", phrases.some(ray.summary.seen)),
    };
    let different = match ray.known() {
        1 => "just one number".into(),
        known => format!("{known} different numbers"),
    };
    format!("{} points at {list}. That is {different}", phrases.name(ray.arrow))
}

fn floor(phrases: Phrases, ray: &RayView, floor: &LowerLimit) -> String {
    let seen = phrases.some(ray.summary.seen);
    match (floor, ray.known()) {
        (LowerLimit::Seen, _) => format!("already sees {seen}"),
        (LowerLimit::Apart(cells), 0) => {
            format!("sees {}, which must differ", phrases.with_candidates(cells))
        }
        (LowerLimit::Apart(cells), _) if cells.len() == 1 => {
            format!("sees {seen}, and {} must be something new", phrases.with_candidates(cells))
        }
        (LowerLimit::Apart(cells), _) => {
            format!("sees {seen}, and {} each bring a new number", phrases.with_candidates(cells))
        }
        (LowerLimit::NoneInCommon(cells), 0) => {
            format!("sees {}, and no one number fits them all", phrases.with_candidates(cells))
        }
        (LowerLimit::NoneInCommon(cells), _) => format!(
            "sees {seen}. {} must be new, and no one number fits them all",
            phrases.with_candidates(cells)
        ),
    }
}

/// "C2 and D2 can add only a 3", for the cells of a crowd.
fn crowded(phrases: Phrases, crowd: &Crowd) -> String {
    match crowd.numbers.is_empty() {
        true => format!("{} can only repeat", phrases.with_candidates(&crowd.inside)),
        false => {
            format!("{} can add only {}", phrases.names(&crowd.inside), phrases.some(crowd.numbers))
        }
    }
}

/// "C2 can add one more", for the cells outside a crowd.
fn others(phrases: Phrases, crowd: &Crowd) -> String {
    let each = if crowd.outside.len() == 1 { "more" } else { "each" };
    format!("{} can add one {each}", phrases.names(&crowd.outside))
}

fn cap(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    let seen = phrases.some(ray.summary.seen);
    let empty = count(ray.open.len(), "empty cell");
    match (crowd.inside.is_empty(), crowd.outside.is_empty(), ray.known()) {
        (true, _, 0) => format!("sees only {empty}"),
        (true, _, _) => format!("sees only {seen}, and {empty}"),
        (false, true, _) => {
            format!("points at cells that can hold only {}", phrases.some(ray.summary.possible()))
        }
        (false, false, 0) => {
            format!(
                "sees no number yet. {}, and {}",
                crowded(phrases, crowd),
                others(phrases, crowd)
            )
        }
        (false, false, _) => {
            format!("sees {seen}. {}, and {}", crowded(phrases, crowd), others(phrases, crowd))
        }
    }
}

/// The upper limit, when the lower limit is just the count of the numbers seen.
fn both_limits(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    let seen = phrases.some(ray.summary.seen);
    match (crowd.inside.is_empty(), crowd.outside.is_empty()) {
        _ if ray.known() == 0 => cap(phrases, ray, crowd),
        (true, _) => format!("sees {seen}, and {}", count(ray.open.len(), "empty cell")),
        (false, true) => format!("sees {seen}, and {}", crowded(phrases, crowd)),
        (false, false) => cap(phrases, ray, crowd),
    }
}

/// The upper limit, worded to follow a lower limit that has already named the numbers seen.
fn further_cap(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    match (crowd.inside.is_empty(), crowd.outside.is_empty()) {
        (true, _) => format!("It has just {}", count(ray.open.len(), "empty cell")),
        (false, true) => format!("Its ray can hold only {}", phrases.some(ray.summary.possible())),
        (false, false) => crowded(phrases, crowd),
    }
}

/// Why cells on the arrow's ray are limited to `allowed`.
pub(super) fn demand_reason(
    phrases: Phrases,
    ray: &RayView,
    demand: &Demand,
    allowed: NumberSet,
) -> String {
    let at_most = phrases.is_at_most(ray.arrow);
    let at_least = phrases.is_at_least(ray.arrow);
    let seen = phrases.some(ray.summary.seen);
    match demand {
        Demand::NothingNew => {
            format!("{at_most} and already sees {seen}, so nothing new can appear on its ray")
        }
        Demand::AllNew => {
            let cells = if ray.open.len() == 1 { "its last" } else { "each" };
            format!(
                "{at_least} but sees only {seen}, so {cells} empty cell must bring a new number"
            )
        }
        Demand::AllAlike => {
            format!("{at_most}, so {} must be alike", phrases.with_candidates(&ray.open_cells()))
        }
        Demand::OneMore(cells) => format!(
            "{at_most} and sees {seen}, so it has room for one more number. {} must {} be that number{}",
            phrases.with_candidates(cells),
            if cells.len() == 2 { "both" } else { "all" },
            match (allowed - ray.summary.seen).single() {
                Some(number) => format!(": {number}"),
                None => String::new(),
            }
        ),
        Demand::NoRoom(cells) => format!(
            "{at_most}. It {}, so there is no room for any other number",
            floor(phrases, ray, &LowerLimit::Apart(cells.clone()))
        ),
        Demand::LastChance(crowd) => {
            let cells = phrases.names(&crowd.outside);
            let each = if crowd.outside.len() == 1 { "it" } else { "each" };
            match crowd.numbers.is_empty() {
                true => format!(
                    "{at_least} but sees only {seen}. Only {cells} can bring anything new, so {each} must"
                ),
                false => format!(
                    "{at_least}, but without {cells} its ray can hold only {}. So {} must bring something else",
                    phrases.some(ray.summary.seen | crowd.numbers),
                    if crowd.outside.len() == 1 { &cells } else { "each of them" },
                ),
            }
        }
    }
}
