//! What to tell a player who asks for help.

use std::collections::BTreeSet;

use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::technique::Technique;
use super::telling::{Page, tell};
use crate::puzzle::words::{all_of, count, one_of};
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle, Standing};
use crate::solve::{GiveUp, Solutions, solve_until};

/// A number that takes more rounds of suppositions than this is a hundred pages away, and nobody
/// could follow them in one go. The hint then only rules out a candidate.
const ROUNDS: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hint {
    /// Where to look, then the reasoning.
    pub pages: Vec<Page>,
    /// The move: one number is written, several become notes, and none erases the cell.
    pub marks: Vec<(Cell, NumberSet)>,
    /// What the move will do, to follow "Press i to".
    pub offer: &'static str,
    /// What to say once it is made.
    pub outcome: String,
}

/// The puzzle with the player's numbers as clues.
fn with_entries(puzzle: &Puzzle, numbers: &Grid<Option<Number>>) -> Puzzle {
    let mut position = puzzle.clone();
    numbers.iter().for_each(|(cell, &number)| position.set_clue(cell, number));
    position
}

/// The player's numbers that no solution shares, given those before them. `solutions` are the
/// puzzle's first two. `None` on giving up.
pub(crate) fn mistakes(
    puzzle: &Puzzle,
    solutions: &Solutions,
    numbers: &Grid<Option<Number>>,
    give_up: GiveUp,
) -> Option<Vec<Cell>> {
    let entries =
        puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none() && numbers[cell].is_some());
    if let ([only], true) = (solutions.grids(), solutions.is_complete()) {
        return Some(entries.filter(|&cell| numbers[cell] != Some(only[cell])).collect());
    }
    let is_solvable = |position: &Puzzle| {
        let found = solve_until(position, 1, give_up);
        (!found.gave_up()).then_some(!found.grids().is_empty())
    };
    let (mut position, mut wrong) = (puzzle.clone(), Vec::new());
    if !is_solvable(&with_entries(puzzle, numbers))? {
        for cell in entries {
            position.set_clue(cell, numbers[cell]);
            if !is_solvable(&position)? {
                position.set_clue(cell, None);
                wrong.push(cell);
            }
        }
    }
    Some(wrong)
}

/// The next number from where the player stands. `None` on giving up.
pub(crate) fn hint(
    puzzle: &Puzzle,
    solutions: &Solutions,
    (numbers, notes): (&Grid<Option<Number>>, &Grid<NumberSet>),
    give_up: GiveUp,
) -> Option<Hint> {
    if solutions.grids().is_empty() {
        let reason = puzzle
            .impossible_clue()
            .unwrap_or_else(|| "no way of filling it obeys every arrow".into());
        let pages = vec![Page::saying(format!("This puzzle has no solution: {reason}."), [])];
        return Some(Hint { pages, ..Hint::default() });
    }
    let wrong = mistakes(puzzle, solutions, numbers, give_up)?;
    if !wrong.is_empty() {
        return Some(mistake(puzzle, numbers, &wrong));
    }

    let position = with_entries(puzzle, numbers);
    let ahead = if solutions.grids().len() == 1 {
        solutions.clone()
    } else {
        solve_until(&position, 2, give_up)
    };
    let solution = ahead.grids().first()?;
    let candidates = |cell: Cell| match numbers[cell] {
        Some(number) => NumberSet::only(number),
        // Notes count as progress unless they have lost the answer, or are a lone guess.
        None if notes[cell].contains(solution[cell])
            && (notes[cell] & puzzle.reach(cell)).len() > 1 =>
        {
            notes[cell] & puzzle.reach(cell)
        }
        None => puzzle.reach(cell),
    };
    let is_filled = numbers.values().iter().map(Option::is_some).collect();
    let from = SolvingState {
        candidates: puzzle.cells().map(candidates).collect(),
        is_filled,
        solution: solution.values(),
    };
    let mut hint = match next_number(puzzle, from, give_up) {
        Some(hint) => hint,
        None if give_up() => return None,
        None => beyond_reason(numbers, &ahead)?,
    };
    if solutions.grids().len() > 1 {
        hint.pages[0].text.insert_str(0, "This puzzle has several solutions. ");
    }
    Some(hint)
}

fn next_number(puzzle: &Puzzle, mut from: SolvingState, give_up: GiveUp) -> Option<Hint> {
    let mut reasoner = Reasoner::new(puzzle);
    let route = reasoner.route(&mut from, ROUNDS, give_up)?;
    let steps = tell(&mut reasoner, &route, &mut from.candidates);
    let (size, first) = (puzzle.size(), steps.first()?);
    let (cell, number) = (size.cell_at(route.cell), from.candidates[route.cell]);

    let hardest = steps.iter().map(|step| step.technique).max()?;
    let arrows = &first.pages[0].arrows;
    let place = match (first.technique, &arrows[..]) {
        (Technique::ShortSupposition | Technique::LongSupposition, _) => {
            format!("Try a number in {}, and see where it leads.", all_of(arrows))
        }
        (_, [one]) => format!("Look along the arrow in {one}."),
        _ => format!("Compare the arrows in {}.", all_of(arrows)),
    };
    let outlook = match steps.len() {
        _ if !number.is_single() => {
            format!(" No number is near, but you can rule one out of {cell}.")
        }
        1 if arrows.contains(&cell) => String::new(),
        1 => format!(" It settles {cell}."),
        _ if hardest >= Technique::ShortSupposition => {
            format!(" From there, with a supposition, you can settle {cell}.")
        }
        steps => format!(" From there, {} settle {cell}.", count(steps, "step")),
    };
    let mut pages = vec![Page::saying(place + &outlook, arrows.clone())];
    pages.extend(steps.iter().flat_map(|step| step.pages.clone()));
    if let [_, first, second] = &pages[..]
        && first.text.len() + second.text.len() < 240
    {
        pages = vec![pages[0].clone(), first.joined_with(second)];
    }

    // What a long route has won goes into the notes, or the next hint would go over it again.
    let won = steps
        .iter()
        .filter(|_| pages.len() > 2)
        .flat_map(|step| &step.changes)
        .map(|change| change.0);
    let noted: BTreeSet<Cell> = won.filter(|&other| other != cell).collect();
    let marks = noted
        .into_iter()
        .chain([cell])
        .map(|cell| (cell, from.candidates[size.index_of(cell)]))
        .collect();
    let outcome = format!("{cell} is {} ({}).", one_of(number), hardest.name());
    Some(Hint {
        pages,
        marks,
        offer: if number.is_single() { "write it in" } else { "note it" },
        outcome,
    })
}

fn mistake(puzzle: &Puzzle, numbers: &Grid<Option<Number>>, wrong: &[Cell]) -> Hint {
    let is_broken =
        |&arrow: &Cell| puzzle.sight(arrow, numbers).standing(numbers[arrow]) == Standing::Broken;
    let broken_by = |cell: Cell| [cell].into_iter().chain(puzzle.watchers(cell)).find(is_broken);
    let cell = wrong.iter().copied().find(|&cell| broken_by(cell).is_some()).unwrap_or(wrong[0]);
    let number = numbers[cell].unwrap_or(0);
    let how_many = match wrong.len() {
        1 => "one of your numbers is".into(),
        many => format!("{many} of your numbers are"),
    };
    let why = match broken_by(cell) {
        Some(arrow) => {
            let allowed = one_of(puzzle.sight(arrow, numbers).allows());
            let held = numbers[arrow].unwrap_or(0);
            let text = format!(
                "The {number} in {cell} is wrong. As things stand, the arrow in {arrow} can only count {allowed}, not {held}."
            );
            Page { lit: puzzle.ray(arrow).collect(), ..Page::saying(text, [cell, arrow]) }
        }
        None => Page::saying(
            format!(
                "The {number} in {cell} breaks no arrow yet, but the grid cannot be finished with it."
            ),
            [cell],
        ),
    };
    Hint {
        pages: vec![
            Page::saying(
                format!("Before going on: {how_many} wrong. Look again at {cell}."),
                [cell],
            ),
            why,
        ],
        marks: vec![(cell, NumberSet::EMPTY)],
        offer: "erase it",
        outcome: format!("{cell} is empty again."),
    }
}

/// `ahead` are the first two solutions that the position leads to.
fn beyond_reason(numbers: &Grid<Option<Number>>, ahead: &Solutions) -> Option<Hint> {
    let (first, last) = (ahead.grids().first()?, ahead.grids().last()?);
    let mut empty = numbers.iter().filter(|(_, number)| number.is_none()).map(|(cell, _)| cell);
    let cell = empty.find(|&cell| first == last || first[cell] != last[cell])?;
    let text = if first == last {
        format!(
            "The next number is beyond the techniques that hints know, but {cell} can be revealed."
        )
    } else {
        format!("No reasoning can decide {cell}: it can be {} or {}.", first[cell], last[cell])
    };
    Some(Hint {
        pages: vec![Page::saying(text, [cell])],
        marks: vec![(cell, NumberSet::only(first[cell]))],
        offer: "reveal it",
        outcome: format!("{cell} is {} (revealed).", first[cell]),
    })
}
