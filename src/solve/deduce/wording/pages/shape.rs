//! A shape in two halves: what a number would force, and why that cannot be.

use super::super::phrases::Phrases;
use super::super::step::HintPage;
use super::super::{conclusion, shapes};
use super::{led_by, packed, part, parts};
use crate::puzzle::NumberSet;
use crate::solve::candidates::Narrowing;
use crate::solve::deduce::argument::{Argument, Conflict, RayView, Reason};

pub(super) fn pages(phrases: Phrases, conflict: &Conflict) -> Vec<HintPage> {
    let shape = conflict.shape;
    let tried = (shape.cell(), NumberSet::only(shape.number));
    let mut supposed = phrases.before.to_vec();
    supposed[tried.0] = tried.1;
    let forced = forced_changes(Phrases { before: &supposed, ..phrases }, conflict);
    let mut met = supposed.clone();
    forced.iter().for_each(|&(cell, left)| met[cell] = left);

    let cell = phrases.name(shape.cell());
    let opening =
        format!("{} Try {} in {cell}.", shapes::opening(phrases, shape), phrases.some(tried.1));
    let opening = part(phrases, shape.technique(), opening, &[shape.asker()], &[]);
    let requirement = requirement(Phrases { before: &supposed, ..phrases }, conflict, &forced);
    let mut first = packed([[vec![opening], requirement].concat()]);

    let closing = conclusion::refuted(phrases, shape.cell(), shape.number);
    let closing = part(phrases, shape.technique(), closing, &[], &[]);
    let refusal = refusal(Phrases { before: &met, ..phrases }, conflict);
    let mut second = packed([[refusal, vec![closing]].concat()]);

    let named = |&(cell, numbers): &Narrowing| (phrases.name(cell), numbers);
    for page in &mut first {
        page.given = vec![named(&tried)];
    }
    for page in &mut second {
        page.given = [tried].iter().chain(&forced).map(named).collect();
    }
    [first, second].concat()
}

/// What the first arrow forces on the second, and on the cells that the second one's count rests on.
fn forced_changes(supposed: Phrases, conflict: &Conflict) -> Vec<Narrowing> {
    let mut forced = vec![(conflict.shape.answerer(), conflict.asked)];
    let Some((later, _)) = &conflict.count else { return forced };
    for (cell, notes) in RayView::new(supposed.ray_map, later.arrow, supposed.before).open {
        let still_open = later.open.iter().find(|open| open.0 == cell);
        let left = still_open.map_or(notes & conflict.allowed, |open| open.1);
        forced.extend((left != notes).then_some((cell, left)));
    }
    forced
}

fn requirement(supposed: Phrases, conflict: &Conflict, forced: &[Narrowing]) -> Vec<HintPage> {
    let asker = conflict.shape.asker();
    let ray = RayView::new(supposed.ray_map, asker, supposed.before);
    let argument = Argument {
        reason: Reason::Demand(ray, conflict.demand.clone()),
        cells: forced.iter().map(|change| change.0).collect(),
        allowed: conflict.allowed,
    };
    let parts = parts(supposed, &[asker], &argument, forced);
    // The text begins with the first arrow's number, which is news only if that is the one tried.
    if asker == conflict.shape.cell() { led_by("Now", parts) } else { parts }
}

fn refusal(met: Phrases, conflict: &Conflict) -> Vec<HintPage> {
    let shape = conflict.shape;
    let answerer = shape.answerer();
    let nothing_fits = [(answerer, NumberSet::EMPTY)];
    let Some((ray, count)) = &conflict.count else {
        let [front, rear] = [answerer, shape.asker()].map(|cell| met.name(cell));
        let text = format!(
            "{front} sees only a part of what {rear} sees, so it cannot be higher than {rear}'s {}. {}",
            shape.number,
            conclusion::of(met, &nothing_fits)
        );
        return vec![part(met, shape.technique(), text, &[answerer, shape.asker()], &nothing_fits)];
    };
    let argument = Argument {
        reason: Reason::Count(ray.clone(), count.clone()),
        cells: vec![answerer],
        allowed: count.allows(ray),
    };
    led_by("Then", parts(met, &[answerer], &argument, &nothing_fits))
}
