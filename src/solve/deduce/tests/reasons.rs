//! A hint gives the easiest reason, and gives it whole.

use super::super::plan::{Plan, PlannedStep};
use super::*;
use crate::puzzle::{Cell, Size};

/// A step or a supposition's link, and the candidates that it starts from.
struct Told {
    ray_map: RayMap,
    before: Vec<NumberSet>,
    step: SolvingStep,
}

impl Told {
    fn before(&self, cell: Cell) -> NumberSet {
        self.before[self.ray_map.size.index_of(cell)]
    }

    fn struck(&self, cell: Cell) -> NumberSet {
        let change = self.step.page.changes.iter().find(|change| change.0 == cell);
        change.map_or(NumberSet::EMPTY, |&(_, left)| self.before(cell) - left)
    }
}

/// Every step and every link in the solves of some puzzles of all grades.
fn all_told() -> Vec<Told> {
    let levels = ["show-12", "cold-15", "deep-02", "deep-08"].map(level);
    let mut told = Vec::new();
    for puzzle in generated().take(120).map(|(puzzle, _)| puzzle).chain(levels) {
        let solutions = solve(&puzzle, 1);
        let (mut reasoner, ray_map) = (Reasoner::new(&puzzle), RayMap::of(&puzzle));
        let mut state = SolvingState::start(&puzzle, &solutions.grids()[0]);
        while !state.is_solved() {
            let plan = Plan::find(&mut reasoner, &mut state, usize::MAX, &|| false).unwrap();
            for PlannedStep { before, step } in plan.steps {
                let mut supposed = before.clone();
                for (index, link) in step.chain.iter().enumerate() {
                    if index > 0 {
                        let (before, step) = (supposed.clone(), link.clone());
                        told.push(Told { ray_map: ray_map.clone(), before, step });
                    }
                    apply(ray_map.size, link, &mut supposed);
                }
                told.push(Told { ray_map: ray_map.clone(), before, step });
            }
        }
    }
    told
}

fn apply(size: Size, step: &SolvingStep, candidates: &mut [NumberSet]) {
    step.page.changes.iter().for_each(|&(cell, left)| candidates[size.index_of(cell)] = left);
}

#[test]
fn no_easier_technique_makes_the_same_strikes() {
    let is_above_counting = |told: &Told| told.step.technique > Technique::Counting;
    for Told { ray_map, before, step } in all_told().into_iter().filter(is_above_counting) {
        let of_arrow = |arrow| Rule::pairs_of(&ray_map, arrow).chain([Rule::Arrow(arrow)]);
        let mut rules: Vec<Rule> = (0..before.len()).flat_map(of_arrow).collect();
        if step.technique.grade() >= Grade::Hard {
            let shapes = Shape::find_all(&ray_map, &before, |cell| before[cell]);
            rules.extend(shapes.into_iter().map(Rule::Shape));
        }
        let arguments = rules.into_iter().flat_map(|rule| rule.arguments(&ray_map, &before));
        for easier in arguments.filter(|argument| argument.technique() < step.technique) {
            let is_struck_too = |&(cell, left): &(Cell, NumberSet)| {
                let cell = ray_map.size.index_of(cell);
                easier.cells.contains(&cell) && (before[cell] & easier.allowed).is_within(left)
            };
            assert!(!step.page.changes.iter().all(is_struck_too), "{}\n{easier:?}", step.text());
        }
    }
}

/// A level with these marks: one digit is a number, several are notes, and a dot is neither.
fn marked(id: &str, marks: &str) -> Board {
    let mut board = Board::new(&level(id));
    for (cell, digits) in board.puzzle.size().cells().zip(marks.split_whitespace()) {
        let digits = digits.chars().filter_map(|digit| digit.to_digit(10));
        board.notes[cell] = digits.map(|digit| digit as Number).collect();
        board.numbers[cell] = board.notes[cell].single().or(board.puzzle.clue(cell));
    }
    board
}

/// The first hint from here on that takes `number` out of the cell.
fn hint_that_strikes(mut board: Board, name: &str, number: Number) -> Hint {
    let strikes = |mark: &(Cell, NumberSet)| mark.0 == cell(name) && !mark.1.contains(number);
    std::iter::repeat_with(|| board.take_hint())
        .find(|hint| hint.marks.iter().any(strikes))
        .unwrap()
}

#[test]
fn all_alike_is_used_where_step_up_would_strike_the_same() {
    let marks = "
        .  2  1  .  2345 .
        .  2  .  .  .    .
        .  .  .  .  .    .
        .  .  .  .  .    .
        12 12 12 12 2    2
        12 12 12 1  .    .";
    for board in [marked("show-12", marks), marked("show-12", "")] {
        let hint = hint_that_strikes(board, "D1", 1);
        assert_eq!(hint.technique, Some(Technique::AllAlike));
        assert_eq!(hint.marks, ["D1", "F1"].map(|name| (cell(name), NumberSet::between(2, 5))));
    }
}

#[test]
fn few_numbers_is_used_where_same_way_would_strike_the_same() {
    let marks = "
        3   1234 2  2    3 234
        234 3    12 1234 2 234
        4   123  12 3    4 23
        2   1234 12 123  3 12
        2   2    2  23   3 23
        3   2    2  23   3 23";
    let hint = hint_that_strikes(marked("cold-15", marks), "F2", 4);
    assert_eq!(hint.technique, Some(Technique::FewNumbers));
}

/// The numbers in a phrase such as "1, 2 or 4" or "2 to 5". An amount, as in "2 numbers", is none.
fn numbers_in(phrase: &str) -> NumberSet {
    let words: Vec<&str> = phrase.split([' ', ',', '.']).filter(|word| !word.is_empty()).collect();
    let number_at = |index: usize| words.get(index)?.parse::<usize>().ok();
    let named = (0..words.len()).filter_map(|index| {
        let low = number_at(index)?;
        match words.get(index + 1).copied() {
            Some("number" | "numbers" | "of") => None,
            Some("to") => Some(NumberSet::between(low, number_at(index + 2)?)),
            _ => Some(NumberSet::between(low, low)),
        }
    });
    named.fold(NumberSet::EMPTY, |all, numbers| all | numbers)
}

/// The numbers that the words at the start of `text` name.
fn leading_numbers(text: &str) -> NumberSet {
    let is_part = |word: &&str| {
        matches!(*word, "to" | "or" | "and") || word.starts_with(|it: char| it.is_ascii_digit())
    };
    let sentence = text.split(". ").next().unwrap();
    numbers_in(&sentence.split(' ').take_while(is_part).collect::<Vec<_>>().join(" "))
}

/// Splits a shape's requirement into its reason, and the numbers that it asks of the second arrow.
fn reason_and_asked(requirement: &str) -> (String, NumberSet) {
    let joints = [". Then ", "note is ", "notes are ", "another number: ", "same number: "];
    let (reason, rest) = joints.iter().find_map(|joint| requirement.split_once(joint)).unwrap();
    let asked = leading_numbers(rest.split_once(" would be ").map_or(rest, |parts| parts.1));
    if reason.contains("cannot be") {
        return (requirement.into(), asked);
    }
    // The first arrow's own number, and the notes of the second, decide nothing.
    let reason = reason.split(". So ").next().unwrap();
    let reason = reason.split_once(" and now ").map_or(reason, |parts| parts.1);
    (
        reason.split_once("can see only").map_or(reason, |parts| parts.1).replace(['(', ')'], ""),
        asked,
    )
}

#[test]
fn a_step_passes_over_no_candidate() {
    let mut checked = BTreeSet::new();
    for told in all_told() {
        let SolvingStep { technique, page: HintPage { text, arrows, changes, .. }, .. } =
            &told.step;
        if let (Some((_, rest)), &[(cell, _)]) = (text.split_once("rules out "), &changes[..]) {
            assert_eq!(leading_numbers(rest), told.struck(cell), "{text}");
            checked.insert("conclusion");
        }
        match technique {
            // The numbers that the first arrow asks for must decide each candidate of the second.
            Technique::Ceiling | Technique::Mirror | Technique::KnockOn => {
                let (_, rest) = text.split_once(" were ").unwrap();
                let (requirement, _) =
                    rest.split_once(". ").unwrap().1.split_once(". But ").unwrap();
                let (answerer, had) = (arrows[1], told.before(arrows[1]));
                assert!(requirement.contains(&answerer.to_string()), "{text}");
                let (reason, asked) = reason_and_asked(requirement);
                assert!(!asked.is_empty() && asked.is_within(had), "{text}");
                let named = numbers_in(&reason);
                let is_decided = [had & named, had - named].contains(&asked);
                assert!(
                    is_decided || asked.is_within(named) && reason.contains("cannot be"),
                    "{text}"
                );
                checked.insert("shape");
            }
            // Each candidate of the narrow arrow that matters must have its case.
            Technique::SameWay if text.contains("If ") => {
                let (wide, narrow) = (arrows[0], arrows[1]);
                let premise = format!("If {narrow} is ");
                let cases = text.split(&premise).skip(1).map(leading_numbers);
                let covered = cases.fold(NumberSet::EMPTY, |all, numbers| all | numbers);
                let matter = match told.struck(wide).is_empty() {
                    true => told.struck(narrow),
                    false => told.before(narrow),
                };
                assert_eq!(covered, matter, "{text}");
                checked.insert("cases");
            }
            _ => {}
        }
    }
    assert_eq!(checked.len(), 3);
}
