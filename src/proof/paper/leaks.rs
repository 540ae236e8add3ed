//! What Brian reads off the cards when one kind of shuffle is left out.

use super::stages::{COMPARE, COPY, RECYCLE, SET_SIZE, SUM};
use crate::proof::protocol::{Entry, Finding, Omission};
use crate::proof::table::{Pile, Reveal, TableStep};
use crate::puzzle::{NumberSet, Puzzle};

pub(super) const OMISSIONS: [Omission; 5] = [
    Omission {
        id: COPY.id,
        name: COPY.name,
        leaks_in: &COPY,
        what: "the shift in a copy",
        how: "A reversed row has its mark as far before 0 as the number is after it.",
        read: copy,
    },
    Omission {
        id: SET_SIZE.id,
        name: SET_SIZE.name,
        leaks_in: &SET_SIZE,
        what: "the scrambles in set size",
        how: "A copy is turned over as it lies, with its mark at its number.",
        read: set_size,
    },
    Omission {
        id: SUM.id,
        name: SUM.name,
        leaks_in: &SUM,
        what: "the shifts in the sum",
        how: "The lower row's ♥ is at 0 for a plain pile, and at the end for a mark.",
        read: sum,
    },
    Omission {
        id: COMPARE.id,
        name: COMPARE.name,
        leaks_in: &COMPARE,
        what: "the scramble in the comparison",
        how: "The ♣s still lie at the number itself.",
        read: compare,
    },
    Omission {
        id: RECYCLE.id,
        name: RECYCLE.name,
        leaks_in: &RECYCLE,
        what: "the wash of the discards",
        how: "The last discards are a copy's top cards, with a ♥ at its number.",
        read: recycle,
    },
];

/// The row was only reversed, so its mark is at minus the number.
fn copy(_: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let shown = step.reveal()?;
    let position = shown.position()?;
    let b = shown.width();
    let reasoning = format!("The reversed row had its mark at {position}");
    let number = (b - position) % b;
    // Reversing leaves a mark where it is, if it lies at 0 or half way round the ring.
    let shows_every_step = number != position;
    Some(Finding { shows_every_step, ..Finding::exactly(step.phase.subject?, number, reasoning) })
}

/// Each repeat turns over the copy of the ray's next cell. The first cell's copy is never turned.
fn set_size(puzzle: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let position = step.reveal()?.position()?;
    let cell = puzzle.ray(step.phase.cell?).nth(step.phase.repeat.number)?;
    Some(Finding::exactly(cell, position, format!("The copy had its mark at {position}")))
}

/// Each repeat shows one pile's bit, but the first pile's bit stays hidden.
fn sum(_: &Puzzle, step: &TableStep, earlier: &[Reveal]) -> Option<Finding> {
    let last = step.reveal().filter(|_| step.phase.repeat.number == step.phase.repeat.of)?;
    let marks = earlier.iter().chain([last]).filter(|shown| shown.position() > Some(0)).count();
    let entry = Entry { cell: step.phase.cell?, numbers: NumberSet::between(marks, marks + 1) };
    let reasoning = format!("Of the piles after the first, {marks} showed a mark");
    Some(Finding { reasoning, entries: vec![entry], shows_every_step: true })
}

fn compare(_: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let position = step.reveal()?.position()?;
    Some(Finding::exactly(step.phase.cell?, position, format!("The ♣s lay at {position}")))
}

/// The last discards are the top cards of the cell's copy.
fn recycle(puzzle: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let cards = &step.reveal()?.rows[0];
    let b = puzzle.size().longer_side();
    let position = Pile::HEART.lone_in(&cards[cards.len() - b..])?;
    let reasoning = format!("The last {b} discards had their ♥ at {position}");
    Some(Finding::exactly(step.phase.cell?, position, reasoning))
}
