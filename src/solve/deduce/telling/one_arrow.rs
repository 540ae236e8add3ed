//! The reasons that one arrow gives. Each starts with a cell's name, and ends without a stop.

use super::words::{Words, range};
use crate::puzzle::words::{all_of, count};
use crate::puzzle::{Cell, Number, NumberSet};
use crate::solve::candidates::Network;
use crate::solve::deduce::argument::{Count, Crowd, Demand, Floor, RayView};

pub(super) fn short_ray(name: Cell, length: usize) -> String {
    match length {
        0 => format!("{name} points straight off the grid and sees no numbers, so it is 0."),
        _ => format!(
            "{name} points at just one cell. Whatever goes there is one number, so {name} is 1."
        ),
    }
}

/// Why the arrow's own number is limited.
pub(super) fn counted(words: Words, network: &Network, ray: &RayView, limits: &Count) -> String {
    let name = words.name(ray.arrow);
    let allowed = limits.allows(ray);
    let least = allowed.lowest().unwrap_or(0);
    let most = allowed.highest().unwrap_or(0);
    match (&limits.floor, &limits.cap) {
        _ if ray.open.is_empty() => full_ray(words, network, ray),
        _ if ray.open.len() == 1 && allowed.is_single() => {
            let fate = if usize::from(least) > ray.known() {
                "must be something new"
            } else {
                "can only repeat"
            };
            let last = words.with_candidates(&ray.open_cells());
            format!(
                "{name} sees {}. Its last empty cell, {last}, {fate}",
                words.some(ray.tally.seen)
            )
        }
        (Some(Floor::Seen), Some(crowd)) => {
            format!("{name} {}, so it counts {}", both_limits(words, ray, crowd), range(allowed))
        }
        (Some(why), Some(crowd)) => format!(
            "{name} {}, so it counts at least {least}. {}, so it counts at most {most}",
            floor(words, ray, why),
            further_cap(words, ray, crowd),
        ),
        (Some(why), None) => {
            format!("{name} {}, so it counts at least {least}", floor(words, ray, why))
        }
        (None, Some(crowd)) => {
            format!("{name} {}, so it counts at most {most}", cap(words, ray, crowd))
        }
        (None, None) => format!("{name} counts its ray"),
    }
}

fn full_ray(words: Words, network: &Network, ray: &RayView) -> String {
    let cells = network.rays[ray.arrow].cells();
    let numbers: Vec<Number> = cells.filter_map(|cell| words.before[cell].single()).collect();
    let list = match numbers.len() {
        ..=8 => all_of(numbers),
        _ => format!("nothing but {}", words.some(ray.tally.seen)),
    };
    let different = match ray.known() {
        1 => "just one number".into(),
        known => format!("{known} different numbers"),
    };
    format!("{} points at {list}. That is {different}", words.name(ray.arrow))
}

fn floor(words: Words, ray: &RayView, floor: &Floor) -> String {
    let seen = words.some(ray.tally.seen);
    match (floor, ray.known()) {
        (Floor::Seen, _) => format!("already sees {seen}"),
        (Floor::Apart(cells), 0) => {
            format!("sees {}, which must differ", words.with_candidates(cells))
        }
        (Floor::Apart(cells), _) if cells.len() == 1 => {
            format!("sees {seen}, and {} must be something new", words.with_candidates(cells))
        }
        (Floor::Apart(cells), _) => {
            format!("sees {seen}, and {} each bring a new number", words.with_candidates(cells))
        }
        (Floor::NoneInCommon(cells), 0) => {
            format!("sees {}, and no one number fits them all", words.with_candidates(cells))
        }
        (Floor::NoneInCommon(cells), _) => format!(
            "sees {seen}. {} must be new, and no one number fits them all",
            words.with_candidates(cells)
        ),
    }
}

/// "C2 and D2 can add only a 3", for the cells of a crowd.
fn crowded(words: Words, crowd: &Crowd) -> String {
    match crowd.numbers.is_empty() {
        true => format!("{} can only repeat", words.with_candidates(&crowd.inside)),
        false => {
            format!("{} can add only {}", words.names(&crowd.inside), words.some(crowd.numbers))
        }
    }
}

/// "C2 can add one more", for the cells outside a crowd.
fn others(words: Words, crowd: &Crowd) -> String {
    let each = if crowd.outside.len() == 1 { "more" } else { "each" };
    format!("{} can add one {each}", words.names(&crowd.outside))
}

fn cap(words: Words, ray: &RayView, crowd: &Crowd) -> String {
    let seen = words.some(ray.tally.seen);
    let empty = count(ray.open.len(), "empty cell");
    match (crowd.inside.is_empty(), crowd.outside.is_empty(), ray.known()) {
        (true, _, 0) => format!("sees only {empty}"),
        (true, _, _) => format!("sees only {seen}, and {empty}"),
        (false, true, _) => {
            format!("points at cells that can hold only {}", words.some(ray.tally.possible()))
        }
        (false, false, 0) => {
            format!("sees no number yet. {}, and {}", crowded(words, crowd), others(words, crowd))
        }
        (false, false, _) => {
            format!("sees {seen}. {}, and {}", crowded(words, crowd), others(words, crowd))
        }
    }
}

/// A cap, where the floor is just the numbers seen.
fn both_limits(words: Words, ray: &RayView, crowd: &Crowd) -> String {
    let seen = words.some(ray.tally.seen);
    match (crowd.inside.is_empty(), crowd.outside.is_empty()) {
        _ if ray.known() == 0 => cap(words, ray, crowd),
        (true, _) => format!("sees {seen}, and {}", count(ray.open.len(), "empty cell")),
        (false, true) => format!("sees {seen}, and {}", crowded(words, crowd)),
        (false, false) => cap(words, ray, crowd),
    }
}

/// A cap, after a floor that has named the numbers seen.
fn further_cap(words: Words, ray: &RayView, crowd: &Crowd) -> String {
    match (crowd.inside.is_empty(), crowd.outside.is_empty()) {
        (true, _) => format!("It has just {}", count(ray.open.len(), "empty cell")),
        (false, true) => format!("Its ray can hold only {}", words.some(ray.tally.possible())),
        (false, false) => crowded(words, crowd),
    }
}

/// Why cells on the arrow's ray are limited to `allowed`.
pub(super) fn demanded(words: Words, ray: &RayView, demand: &Demand, allowed: NumberSet) -> String {
    let at_most = words.is_at_most(ray.arrow);
    let at_least = words.is_at_least(ray.arrow);
    let seen = words.some(ray.tally.seen);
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
            format!("{at_most}, so {} must be alike", words.with_candidates(&ray.open_cells()))
        }
        Demand::OneMore(cells) => format!(
            "{at_most} and sees {seen}, so it has room for one more number. {} must {} be that number{}",
            words.with_candidates(cells),
            if cells.len() == 2 { "both" } else { "all" },
            match (allowed - ray.tally.seen).single() {
                Some(number) => format!(": {number}"),
                None => String::new(),
            }
        ),
        Demand::NoRoom(cells) => format!(
            "{at_most}. It {}, so there is no room for any other number",
            floor(words, ray, &Floor::Apart(cells.clone()))
        ),
        Demand::LastChance(crowd) => {
            let cells = words.names(&crowd.outside);
            let each = if crowd.outside.len() == 1 { "it" } else { "each" };
            match crowd.numbers.is_empty() {
                true => format!(
                    "{at_least} but sees only {seen}. Only {cells} can bring anything new, so {each} must"
                ),
                false => format!(
                    "{at_least}, but without {cells} its ray can hold only {}. So {} must bring something else",
                    words.some(ray.tally.seen | crowd.numbers),
                    if crowd.outside.len() == 1 { &cells } else { "each of them" },
                ),
            }
        }
    }
}
