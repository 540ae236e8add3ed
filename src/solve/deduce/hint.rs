//! What to tell a player who asks for help.

use super::goal::{Distance, Goal};
use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::technique::{Grade, Technique};
use super::wording::{HintPage, SolvingStep, amount};
use crate::puzzle::words::{all_of, one_of};
use crate::puzzle::{ArrowStatus, Cell, Grid, Number, NumberSet, Puzzle};
use crate::solve::{GiveUp, Solutions, solve_until};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hint {
    /// The first page says where to look, and the others give the reason.
    pub pages: Vec<HintPage>,
    /// `None` if the hint is advice and not a deduction.
    pub technique: Option<Technique>,
    /// A supposition's links, which belong to the last page.
    pub chain: Vec<HintPage>,
    /// The move that the hint offers. For each cell, one number is written in, several become
    /// notes, and an empty set erases the cell.
    pub marks: Vec<(Cell, NumberSet)>,
    /// What the move will do, worded to follow "Press i to".
    pub offer: String,
    /// The message to show after the move.
    pub outcome: String,
}

/// The puzzle with the player's numbers as clues.
pub(crate) fn with_entries(puzzle: &Puzzle, numbers: &Grid<Option<Number>>) -> Puzzle {
    let mut position = puzzle.clone();
    numbers.iter().for_each(|(cell, &number)| position.set_clue(cell, number));
    position
}

/// `None` on giving up.
fn is_solvable(position: &Puzzle, give_up: GiveUp) -> Option<bool> {
    let found = solve_until(position, 1, give_up);
    (!found.gave_up()).then_some(!found.grids().is_empty())
}

/// The player's wrong numbers. In reading order, a number is wrong if no solution has it together
/// with the right ones before it. `solutions` are the puzzle's first two. `None` if the caller
/// gives up.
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
    let (mut position, mut wrong) = (puzzle.clone(), Vec::new());
    if !is_solvable(&with_entries(puzzle, numbers), give_up)? {
        for cell in entries {
            position.set_clue(cell, numbers[cell]);
            if !is_solvable(&position, give_up)? {
                position.set_clue(cell, None);
                wrong.push(cell);
            }
        }
    }
    Some(wrong)
}

/// The cells in which none of the noted numbers leads to a solution. `None` if the caller gives up.
pub(crate) fn faulty_notes(
    puzzle: &Puzzle,
    solutions: &Solutions,
    (numbers, notes): (&Grid<Option<Number>>, &Grid<NumberSet>),
    give_up: GiveUp,
) -> Option<Vec<Cell>> {
    let mut faulty = Vec::new();
    for (cell, &noted) in notes.iter().filter(|(_, noted)| !noted.is_empty()) {
        let mut fits = false;
        if let ([only], true) = (solutions.grids(), solutions.is_complete()) {
            fits = noted.contains(only[cell]);
        } else {
            let mut position = with_entries(puzzle, numbers);
            for number in noted.iter() {
                position.set_clue(cell, Some(number));
                fits = fits || is_solvable(&position, give_up)?;
            }
        }
        faulty.extend((!fits).then_some(cell));
    }
    Some(faulty)
}

/// The next deduction from where the player stands. `goal` is carried from one hint to the next.
/// `None` on giving up.
pub(crate) fn hint(
    puzzle: &Puzzle,
    solutions: &Solutions,
    (numbers, notes): (&Grid<Option<Number>>, &Grid<NumberSet>),
    goal: &mut Goal,
    give_up: GiveUp,
) -> Option<Hint> {
    if solutions.grids().is_empty() {
        let reason = puzzle
            .impossible_clue()
            .unwrap_or_else(|| "no way of filling it obeys every arrow".into());
        let pages = vec![HintPage::new(format!("This puzzle has no solution: {reason}."), [])];
        return Some(Hint { pages, ..Hint::default() });
    }
    let wrong = mistakes(puzzle, solutions, numbers, give_up)?;
    if !wrong.is_empty() {
        return Some(mistake(puzzle, numbers, &wrong));
    }
    if let Some(&cell) = faulty_notes(puzzle, solutions, (numbers, notes), give_up)?.first() {
        return Some(restore_notes(puzzle, numbers, cell));
    }
    if let Some(hint) = puzzle.cells().find_map(|cell| last_note(puzzle, (numbers, notes), cell)) {
        return Some(hint);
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
        // Notes count as progress, unless they leave out the right number. A single note that gets
        // here follows from its own arrow, and the hint should still say why.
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
    let mut hint = match goal.next_step(&mut Reasoner::new(puzzle), &from, give_up) {
        Some((step, distance)) => Hint::of(step, distance),
        None if give_up() => return None,
        None => reveal_number(numbers, &ahead)?,
    };
    if solutions.grids().len() > 1 {
        hint.pages[0].text.insert_str(0, "This puzzle has several solutions. ");
    }
    Some(hint)
}

impl Hint {
    /// `distance` is that of the number which the step is on the way to.
    pub(super) fn of(step: SolvingStep, distance: Option<Distance>) -> Self {
        let SolvingStep { technique, page, pages_in_full, chain } = step;
        // Where pages have given each link in full, the chain only sums them up.
        let link_page = if pages_in_full.len() > 1 {
            |link: SolvingStep| link.page
        } else {
            SolvingStep::on_one_page
        };
        let marks = page.changes.clone();
        // The board may still show a number that was only tried, so the offer names the right one.
        let offer = match marks[..] {
            [(cell, left)] if left.is_single() => format!("write {} in {cell}", one_of(left)),
            _ if marks.iter().any(|mark| mark.1.is_single()) => "write it in".into(),
            _ => "note it".into(),
        };
        let way = distance.filter(|distance| distance.steps > 1).map_or(String::new(), |it| {
            let more = amount(it.steps - 1);
            format!(" After this hint and {more} more, {} will have its number.", it.cell)
        });
        let outcome = match &marks[..] {
            [.., _, _, _, _] => format!("{} cells are narrowed", marks.len()),
            _ => all_of(marks.iter().map(|&(cell, left)| format!("{cell} is {}", one_of(left)))),
        };
        let notes = page.candidates.iter().copied().filter(|_| technique >= Technique::AllAlike);
        let text = where_to_look(technique, &page.arrows) + &outlook(technique, &page) + &way;
        let first_page = HintPage {
            highlighted: page.highlighted.clone(),
            candidates: notes.collect(),
            ..HintPage::new(text, page.arrows.clone())
        };
        Self {
            pages: [vec![first_page], pages_in_full].concat(),
            technique: Some(technique),
            chain: chain.into_iter().map(link_page).collect(),
            marks,
            offer,
            outcome: format!("{outcome} ({}).", technique.name()),
        }
    }
}

fn where_to_look(technique: Technique, arrows: &[Cell]) -> String {
    let mut in_order = arrows.to_vec();
    in_order.sort_unstable();
    let names = all_of(in_order);
    match arrows.len() {
        _ if technique.is_supposition() => {
            format!("Try a number in {names}, and see where it leads.")
        }
        1 => format!("Look along the arrow in {names}."),
        _ if technique.is_about_two_arrows() => format!("Compare the arrows in {names}."),
        _ => format!("Look along the arrows in {names}."),
    }
}

/// Which cells the step changes, without giving their numbers away. It starts with a space.
fn outlook(technique: Technique, page: &HintPage) -> String {
    let cells = |is_settled: bool| -> Vec<Cell> {
        let changes = page.changes.iter().filter(|change| change.1.is_single() == is_settled);
        changes.map(|change| change.0).collect()
    };
    let (settled, narrowed) = (cells(true), cells(false));
    if settled == page.arrows && narrowed.is_empty() && technique.grade() == Grade::Easy {
        return String::new();
    }
    let effect = |verb: &str, cells: &[Cell]| match cells.len() {
        0 => None,
        1..=3 => Some(format!("{verb} {}", all_of(cells))),
        many => Some(format!("{verb} {} cells", amount(many))),
    };
    let effects = [effect("settles", &settled), effect("removes notes from", &narrowed)];
    format!(" This hint {}.", Vec::from_iter(effects.into_iter().flatten()).join(", and "))
}

/// For a cell in which the player has ruled out all notes but one, by more than its own arrow.
/// Working that out again would tell them nothing new.
fn last_note(
    puzzle: &Puzzle,
    (numbers, notes): (&Grid<Option<Number>>, &Grid<NumberSet>),
    cell: Cell,
) -> Option<Hint> {
    let number = notes[cell].single().filter(|_| numbers[cell].is_none())?;
    if puzzle.sight(cell, numbers).allows().is_single() {
        return None;
    }
    Some(Hint {
        pages: vec![HintPage::new(
            format!("Your notes in {cell} leave only {number}, and that is right."),
            [cell],
        )],
        marks: vec![(cell, NumberSet::only(number))],
        offer: "write it in".into(),
        outcome: format!("{cell} is {number}, from your notes."),
        ..Hint::default()
    })
}

fn restore_notes(puzzle: &Puzzle, numbers: &Grid<Option<Number>>, cell: Cell) -> Hint {
    let allowed = puzzle.sight(cell, numbers).allows();
    let text = format!("Before going on: your notes in {cell} leave out its number.");
    Hint {
        pages: vec![HintPage::new(text, [cell])],
        marks: vec![(cell, allowed)],
        offer: "put back what its arrow allows".into(),
        outcome: format!("{cell} is {}, going by its arrow alone.", one_of(allowed)),
        ..Hint::default()
    }
}

fn mistake(puzzle: &Puzzle, numbers: &Grid<Option<Number>>, wrong: &[Cell]) -> Hint {
    let is_broken =
        |&arrow: &Cell| puzzle.sight(arrow, numbers).status(numbers[arrow]) == ArrowStatus::Broken;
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
            HintPage {
                highlighted: puzzle.ray(arrow).collect(),
                ..HintPage::new(text, [cell, arrow])
            }
        }
        None => HintPage::new(
            format!(
                "The {number} in {cell} breaks no arrow yet, but the grid cannot be finished with it."
            ),
            [cell],
        ),
    };
    Hint {
        pages: vec![
            HintPage::new(
                format!("Before going on: {how_many} wrong. Look again at {cell}."),
                [cell],
            ),
            why,
        ],
        marks: vec![(cell, NumberSet::EMPTY)],
        offer: "erase it".into(),
        outcome: format!("{cell} is empty again."),
        ..Hint::default()
    }
}

/// The hint for a position in which no technique helps. `ahead` are the first two solutions that
/// fit the position.
fn reveal_number(numbers: &Grid<Option<Number>>, ahead: &Solutions) -> Option<Hint> {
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
        pages: vec![HintPage::new(text, [cell])],
        marks: vec![(cell, NumberSet::only(first[cell]))],
        offer: "reveal it".into(),
        outcome: format!("{cell} is {} (revealed).", first[cell]),
        ..Hint::default()
    })
}
