//! The text for the arguments from one arrow. Each starts with a cell's name, and has no full stop
//! at its end.

use super::phrases::{Detail, Phrases, amount, amount_of, range};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{Cell, Number, NumberSet};
use crate::solve::candidates::Narrowing;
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
pub(super) fn count_reason(phrases: Phrases, ray: &RayView, limits: &Count) -> String {
    let name = phrases.name(ray.arrow);
    let allowed = limits.allows(ray);
    let least = allowed.lowest().unwrap_or(0);
    let most = allowed.highest().unwrap_or(0);
    match (&limits.floor, &limits.cap) {
        _ if ray.open.is_empty() => full_ray(phrases, ray),
        _ if ray.open.len() == 1 && allowed.is_single() => {
            let fate = if usize::from(least) > ray.known() {
                "must be a new number"
            } else {
                "can only be a repeat"
            };
            let last = phrases.with_candidates(&ray.open_cells());
            format!(
                "{name} sees {}. The last empty cell on its ray, {last}, {fate}",
                phrases.some(ray.summary.seen)
            )
        }
        (None | Some(LowerLimit::Seen), Some(crowd)) if is_told_by_groups(phrases, crowd) => {
            format!(
                "{name} {}. So {name} counts {}",
                by_groups(phrases, ray, crowd),
                range(allowed)
            )
        }
        (Some(LowerLimit::Seen), Some(crowd)) => {
            format!(
                "{name} {}, so {name} counts {}",
                both_limits(phrases, ray, crowd),
                range(allowed)
            )
        }
        (Some(why), Some(crowd)) if is_told_by_groups(phrases, crowd) => format!(
            "{name} {}, so {name} counts at least {least}. For the upper limit, {name} {}. So {name} counts at most {most}",
            floor(phrases, ray, why),
            by_groups(phrases, ray, crowd),
        ),
        (Some(why), Some(crowd)) => format!(
            "{name} {}, so {name} counts at least {least}. {}, so {name} counts at most {most}",
            floor(phrases, ray, why),
            further_cap(phrases, ray, crowd),
        ),
        (Some(why), None) => {
            format!("{name} {}, so {name} counts at least {least}", floor(phrases, ray, why))
        }
        (None, Some(crowd)) => {
            format!("{name} {}, so {name} counts at most {most}", cap(phrases, ray, crowd))
        }
        (None, None) => format!("{name} counts its ray"),
    }
}

fn full_ray(phrases: Phrases, ray: &RayView) -> String {
    let cells = phrases.ray_map.rays[ray.arrow].cells();
    let numbers: Vec<Number> = cells.filter_map(|cell| phrases.before[cell].single()).collect();
    let list = match numbers.len() {
        ..=8 => all_of(numbers),
        _ => format!("nothing but {}", phrases.some(ray.summary.seen)),
    };
    let different = match ray.known() {
        1 => "just one number".into(),
        known => amount_of(known, "different number"),
    };
    format!("{} points at {list}. That is {different}", phrases.name(ray.arrow))
}

pub(super) fn floor(phrases: Phrases, ray: &RayView, floor: &LowerLimit) -> String {
    let seen = phrases.some(ray.summary.seen);
    match (floor, ray.known()) {
        (LowerLimit::Seen, _) => format!("already sees {seen}"),
        (LowerLimit::Apart(cells), 0) => {
            format!("sees {}, which must differ", phrases.with_candidates(cells))
        }
        (LowerLimit::Apart(cells), _) if cells.len() == 1 => {
            format!("sees {seen}, and {} must add a new number", phrases.with_candidates(cells))
        }
        (LowerLimit::Apart(cells), _) => {
            format!(
                "sees {seen}, and {} must each add a different new number",
                phrases.with_candidates(cells)
            )
        }
        (LowerLimit::NoneInCommon(cells), 0) => {
            format!("sees {}, and no number fits them all", phrases.with_candidates(cells))
        }
        (LowerLimit::NoneInCommon(cells), _) => format!(
            "sees {seen}. {} must be new, and no number fits them all",
            phrases.with_candidates(cells)
        ),
    }
}

/// "1 and 2", "four numbers (2 to 5)". The amount is given where it is not the highest number.
fn possible(phrases: Phrases, ray: &RayView) -> String {
    let numbers = ray.summary.possible();
    match numbers.len() {
        many @ 3.. if numbers != NumberSet::between(1, many) && !phrases.is_brief() => {
            format!("{} numbers ({})", amount(many), phrases.all(numbers))
        }
        _ => phrases.some(numbers),
    }
}

/// "C2 and D2 can add only a 3", for the cells of a crowd.
pub(super) fn crowded(phrases: Phrases, crowd: &Crowd) -> String {
    match crowd.numbers.is_empty() {
        true => format!("{} can add nothing new", phrases.with_candidates(&crowd.inside)),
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

pub(super) fn cap(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    let seen = phrases.some(ray.summary.seen);
    let empty = amount_of(ray.open.len(), "empty cell");
    match (crowd.inside.is_empty(), crowd.outside.is_empty(), ray.known()) {
        (true, _, 0) => format!("sees only {empty}"),
        (true, _, known) if !phrases.is_brief() => {
            format!("sees only {} so far ({seen}), and {empty}", amount_of(known, "number"))
        }
        (true, _, _) => format!("sees only {seen}, and {empty}"),
        (false, true, _) => {
            format!("points at cells that can hold only {}", possible(phrases, ray))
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

fn is_told_by_groups(phrases: Phrases, crowd: &Crowd) -> bool {
    !phrases.is_brief() && !crowd.inside.is_empty() && !crowd.outside.is_empty()
}

/// What the cells inside a crowd and those outside it can add, and how much that is together.
fn by_groups(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    let seen = phrases.some(ray.summary.seen);
    let inside = phrases.with_candidates(&crowd.inside);
    let outside = phrases.names(&crowd.outside);
    let each = if crowd.outside.len() == 1 { "" } else { " each" };
    if crowd.numbers.is_empty() {
        let numbers = if crowd.outside.len() == 1 { "a number" } else { "numbers, one each" };
        return format!(
            "sees {seen}. {inside} can add nothing new. Only {outside} can add {numbers}"
        );
    }
    let few =
        format!("{} ({})", amount_of(crowd.numbers.len(), "number"), phrases.some(crowd.numbers));
    let first = match ray.known() {
        0 => format!("sees {inside}. Together they can give only {few}"),
        _ => format!("sees {seen}. Together, {inside} can add only {few}"),
    };
    let total = amount(ray.known() + crowd.most_added());
    format!("{first}. {outside} can add one more{each}. That makes at most {total} in all")
}

/// The upper limit, when the lower limit is just the count of the numbers seen.
fn both_limits(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    let seen = phrases.some(ray.summary.seen);
    match (crowd.inside.is_empty(), crowd.outside.is_empty()) {
        _ if ray.known() == 0 => cap(phrases, ray, crowd),
        (true, _) => format!("sees {seen}, and {}", amount_of(ray.open.len(), "empty cell")),
        (false, true) => format!("sees {seen}, and {}", crowded(phrases, crowd)),
        (false, false) => cap(phrases, ray, crowd),
    }
}

/// The upper limit, worded to follow a lower limit that has already named the numbers seen.
fn further_cap(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    match (crowd.inside.is_empty(), crowd.outside.is_empty()) {
        (true, _) => format!("It has just {}", amount_of(ray.open.len(), "empty cell")),
        (false, true) => format!("Its ray can hold only {}", possible(phrases, ray)),
        (false, false) if crowd.numbers.is_empty() => {
            format!("Only {} can add anything", phrases.names(&crowd.outside))
        }
        (false, false) => format!("{}, and {}", crowded(phrases, crowd), others(phrases, crowd)),
    }
}

/// Why cells on the arrow's ray are limited to `allowed`.
pub(super) fn demand_reason(
    phrases: Phrases,
    ray: &RayView,
    demand: &Demand,
    allowed: NumberSet,
    changes: &[Narrowing],
) -> String {
    let at_most = phrases.is_at_most(ray.arrow);
    let at_least = phrases.is_at_least(ray.arrow);
    let seen = phrases.some(ray.summary.seen);
    match demand {
        Demand::NothingNew => {
            format!("{at_most} and already sees {seen}, so nothing new can appear on its ray")
        }
        Demand::AllNew if ray.open.len() > 1 && !phrases.is_brief() => format!(
            "{at_least} but so far sees only {seen}. It needs {}, and has just {}. So each of them must be a new number",
            amount_of(ray.open.len(), "more number"),
            amount_of(ray.open.len(), "empty cell")
        ),
        Demand::AllNew => {
            let cells = if ray.open.len() == 1 { "the last" } else { "each" };
            format!(
                "{at_least} but so far sees only {seen}, so {cells} empty cell on its ray must add a new number"
            )
        }
        Demand::AllAlike => {
            let cells = match phrases.is_brief() || ray.open.len() > 3 {
                true => "all cells on its ray".into(),
                false => phrases.with_candidates(&ray.open_cells()),
            };
            let shared = match allowed.is_empty() {
                true => "They have no note in common".into(),
                false => shared_notes(phrases, allowed),
            };
            format!("{at_most}, so {cells} must be equal. {shared}")
        }
        Demand::OneMore(cells) => {
            let changes_others = changes.iter().any(|change| !cells.contains(&change.0));
            let ending = match allowed - ray.summary.seen {
                NumberSet::EMPTY => ", but they share no note".into(),
                shared if !phrases.is_brief() => {
                    let others =
                        format!(". So the ray holds {seen}, that one number, and nothing else");
                    format!(
                        ". {}{}",
                        shared_notes(phrases, shared),
                        if changes_others { &others } else { "" }
                    )
                }
                shared if changes_others && phrases.detail != Detail::Least => {
                    format!(": {}. No other number fits", one_of(shared))
                }
                shared => format!(": {}", one_of(shared)),
            };
            let (room, number) = match phrases.detail {
                Detail::Least => ("", "its one new number"),
                _ => (", so it has room for one more number", "that one number"),
            };
            let naming = Phrases { detail: Detail::Brief, ..phrases };
            format!(
                "{at_most} and sees {seen}{room}. {} cannot be {}, so {} must be {number}{ending}",
                if phrases.is_brief() { naming } else { phrases }.with_candidates(cells),
                one_of(ray.summary.seen),
                if cells.len() == 2 { "both" } else { "all" },
            )
        }
        Demand::NoRoom(cells) => {
            let sight = floor(phrases, ray, &LowerLimit::Apart(cells.clone()));
            let total = amount(ray.known() + cells.len());
            let repeat = match (phrases.is_brief(), ray.known()) {
                (true, _) => "its other cells must repeat".into(),
                (false, 0) => {
                    format!("each other cell must be the same as {}", phrases.any_name(cells))
                }
                (false, _) => format!(
                    "each other cell must be {}, or the same as {}",
                    one_of(ray.summary.seen),
                    phrases.any_name(cells)
                ),
            };
            format!(
                "{at_most}. It {sight}. That makes {total} already, so {repeat}. This allows only {}",
                phrases.some(allowed)
            )
        }
        Demand::LastChance(crowd) if !phrases.is_brief() && !crowd.numbers.is_empty() => {
            last_chance(phrases, ray, crowd)
        }
        Demand::LastChance(crowd) => {
            let cells = phrases.names(&crowd.outside);
            let each = if crowd.outside.len() == 1 { "it" } else { "each" };
            match crowd.numbers.is_empty() {
                true => format!(
                    "{at_least} but so far sees only {seen}. Only {cells} can add a new number, so {each} must be new"
                ),
                false => format!(
                    "{at_least}, but without {cells} its ray can hold only {}. So {} must be some other number",
                    phrases.some(ray.summary.seen | crowd.numbers),
                    if crowd.outside.len() == 1 { &cells } else { "each of them" },
                ),
            }
        }
    }
}

/// "The only note that they share is 3".
pub(super) fn shared_notes(phrases: Phrases, notes: NumberSet) -> String {
    match notes.is_single() {
        true => format!("The only note that they share is {}", phrases.listed(notes)),
        false => format!("The only notes that they share are {}", phrases.listed(notes)),
    }
}

/// Why the cells outside the crowd must hold numbers that the rest of the ray cannot.
fn last_chance(phrases: Phrases, ray: &RayView, crowd: &Crowd) -> String {
    let cells = phrases.names(&crowd.outside);
    let elsewhere = ray.summary.seen | crowd.numbers;
    let needed = elsewhere.len() + crowd.outside.len();
    let each = if crowd.outside.len() == 1 { "" } else { "each " };
    format!(
        "{}, so it needs {}. Without {cells}, {}'s ray can hold only {}: {}. So {cells} must {each}add another number",
        phrases.is_at_least(ray.arrow),
        amount_of(needed, "different number"),
        phrases.name(ray.arrow),
        amount_of(elsewhere.len(), "number"),
        phrases.some(elsewhere)
    )
}
