//! What Brian reads off the cards when one precaution is left out.

use super::public_facts::{is_hidden, possible_numbers};
use super::stages::{COMMIT, COUNT, DECOYS, HAND};
use super::verifier::hearts;
use crate::proof::protocol::{Entry, Finding, Omission};
use crate::proof::table::{Event, Pile, Reveal, Suit, TableStep};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, NumberSet, Puzzle};

pub(super) const OMISSIONS: [Omission; 4] = [
    Omission {
        id: COMMIT.id,
        name: COMMIT.name,
        leaks_in: &COMMIT,
        what: "the scramble of the stacks",
        how: "The ♥s start in front, so Brian can follow them through her cut.",
        read: commit,
    },
    Omission {
        id: COUNT.id,
        name: COUNT.name,
        leaks_in: &COUNT,
        what: "the scramble of the columns",
        how: "The envelopes are still in order: numbers on the left, then decoys.",
        read: count,
    },
    Omission {
        id: DECOYS,
        name: DECOYS,
        leaks_in: &COUNT,
        what: "the decoy columns",
        how: "Each different number gives one ♥, so the count is the arrow's number.",
        read: decoys,
    },
    Omission {
        id: HAND,
        name: HAND,
        leaks_in: &COUNT,
        what: "Agnes's hand of cards",
        how: "The number of ♥s is twice the ray's length, minus the arrow's number.",
        read: hand,
    },
];

/// The arrow whose envelopes a step has opened, and what they showed.
fn opened(step: &TableStep) -> Option<(Cell, &[Pile])> {
    Some((step.phase.cell?, &step.reveal()?.rows[0]))
}

/// The ♥s started in front, so the cut says where they are now.
fn commit(_: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let Event::Cut { by, envelopes } = step.event else { return None };
    let reasoning = format!("The ♥s were first, and she moved {by} to the back");
    let finding = Finding::exactly(step.phase.cell?, (envelopes - by) % envelopes + 1, reasoning);
    Some(Finding { shows_every_step: by > 0, ..finding })
}

/// The envelopes are still in the order of their columns: the numbers, and then the decoys.
fn count(puzzle: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let (arrow, shown) = opened(step)?;
    let numbers = possible_numbers(puzzle, arrow);
    let (columns, decoys) = shown.split_at(numbers.len());
    let with_hearts = numbers.into_iter().zip(columns).filter(|(_, pile)| pile.has(Suit::Heart));
    let seen: NumberSet = with_hearts.map(|(number, _)| number).collect();
    let mut finding = match is_hidden(puzzle, arrow) {
        true => {
            let reasoning =
                format!("{} decoys had a ♥, and it sees {}", hearts(decoys), all_of(seen.iter()));
            Finding::exactly(arrow, puzzle.ray(arrow).len() - hearts(decoys), reasoning)
        }
        false => Finding {
            reasoning: format!("{arrow} sees only those"),
            entries: Vec::new(),
            shows_every_step: true,
        },
    };
    let secret_cells = puzzle.ray(arrow).filter(|&cell| is_hidden(puzzle, cell));
    finding.entries.extend(secret_cells.map(|cell| Entry { cell, numbers: seen }));
    Some(finding)
}

fn decoys(_: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let (arrow, shown) = opened(step)?;
    Some(Finding::exactly(arrow, hearts(shown), "That is the count itself".into()))
}

/// The rows hold t ♥s, and the decoys hold t − x. Two ♥s in one envelope show that two cells of the
/// ray are equal.
fn hand(puzzle: &Puzzle, step: &TableStep, _: &[Reveal]) -> Option<Finding> {
    let (arrow, shown) = opened(step).filter(|&(arrow, _)| is_hidden(puzzle, arrow))?;
    let t = puzzle.ray(arrow).len();
    let all_hearts: usize = shown.iter().map(|pile| pile.count(Suit::Heart)).sum();
    let mut reasoning = format!("{} minus the {all_hearts} ♥s", 2 * t);
    for pile in shown.iter().filter(|pile| pile.count(Suit::Heart) > 1) {
        let equal = puzzle.ray(arrow).zip(pile.cards()).filter(|&(_, suit)| suit == Suit::Heart);
        let names: Vec<String> = equal.map(|(cell, _)| cell.to_string()).collect();
        reasoning += &format!(". Also {}", names.join(" = "));
    }
    Some(Finding::exactly(arrow, (2 * t).checked_sub(all_hearts)?, reasoning))
}
