//! The groups' sheets, acted out card by card.

use std::collections::BTreeMap;

use super::*;
use crate::print::groups::{Group, deal, key, sheet};
use crate::proof::is_a_secret;
use crate::proof::script::Source;
use crate::proof::table::TableStep;
use crate::puzzle::Cell;

/// Follows the checklist with 26 cards of each colour, and without the engine. Gives the red cards
/// shown for each arrow, up to the first that fails.
fn act_out(group: &Group) -> Vec<(Cell, usize)> {
    let mut heaps = [26_usize; 2];
    let mut take = |suit: Suit, cards: usize| {
        heaps[suit as usize] = heaps[suit as usize].checked_sub(cards).expect("one deck is enough");
        vec![suit; cards]
    };
    let slip = group.slip();
    let mut stacks = BTreeMap::new();
    for &(cell, height) in &group.script.stacks {
        for place in [1, 2] {
            let suit = if slip[cell] == place { Suit::Heart } else { Suit::Club };
            stacks.insert((cell, place), take(suit, height));
        }
    }
    let mut counts = Vec::new();
    for check in &group.script.checks {
        assert!(check.columns.len() <= 3, "three envelopes are enough");
        let mut card = |&source: &Source| match source {
            Source::Stock(suit) => take(suit, 1)[0],
            Source::Stack(cell, place) => stacks.get_mut(&(cell, place)).unwrap().pop().unwrap(),
        };
        let envelopes =
            check.columns.iter().map(|column| Vec::from_iter(column.cards.iter().map(&mut card)));
        let red = envelopes.filter(|cards| cards.contains(&Suit::Heart)).count();
        counts.push((check.arrow, red));
        if red != check.hearts_due {
            break;
        }
    }
    counts
}

fn on_the_engine(group: &Group) -> Vec<(Cell, usize)> {
    let mut counts = Vec::new();
    let mut proof =
        Proof::new(group.protocol, &group.puzzle, Hand::of(&group.slip()), Dice::seeded(1).split());
    proof.run(&mut |step: &TableStep| {
        let red = step
            .reveal()
            .map(|reveal| reveal.rows[0].iter().filter(|pile| pile.has(Suit::Heart)).count());
        counts.extend(step.phase.cell.zip(red));
    });
    counts
}

#[test]
fn every_sheet_plays_as_the_engine_does_and_ends_as_the_key_says() {
    let groups = deal(MOST_GROUPS, &mut Dice::seeded(1), &|| false);
    assert_eq!(groups.iter().filter(|group| group.lie.is_some()).count(), MOST_GROUPS / 3);
    for (index, group) in groups.iter().enumerate() {
        let puzzle = &group.puzzle;
        assert!(groups[..index].iter().all(|earlier| earlier.puzzle != *puzzle));
        assert!(
            index >= 8 || groups[..index].iter().all(|earlier| earlier.solution != group.solution)
        );
        assert!(puzzle.cells().filter(|&cell| is_a_secret(puzzle, cell)).count() >= 3);
        assert_eq!(puzzle.is_solved_by(&group.slip()), group.lie.is_none());

        let counts = act_out(group);
        assert_eq!(counts, on_the_engine(group));
        let (arrow, red) = counts[counts.len() - 1];
        let ending = match group.lie {
            Some(_) => format!("reject at arrow {arrow}, which shows {red} red"),
            None => "must accept".into(),
        };
        assert!(
            words_on(&key(PaperSize::A4, &groups[index..=index])).contains(&ending),
            "{ending}"
        );
    }
}

#[test]
fn a_sheet_has_two_pages_and_does_not_depend_on_the_slip() {
    for mut group in deal(12, &mut Dice::seeded(2), &|| false) {
        for paper in [PaperSize::A4, PaperSize::LETTER] {
            let pages = sheet(paper, &group);
            assert_eq!(pages.len(), 2);
            group.lie = None;
            group.solution = group.solution.map(|_| 7);
            assert_eq!(pdf::write(sheet(paper, &group), ""), pdf::write(pages, ""));
        }
    }
}
