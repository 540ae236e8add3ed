mod pace;
mod pages;
mod reasons;
mod sentences;

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::argument::Shape;
use super::inference::Inference;
use super::route::SolvingState;
use super::rule::Rule;
use super::trail::Replayable;
use super::wording::{SolvingStep, describe_fully, fits_a_page, is_short_enough};
use super::*;
use crate::generate::{Recipe, generate};
use crate::puzzle::samples::{self, all_solutions, any_puzzle, cell, seeded};
use crate::puzzle::{Grid, Number, NumberSet, Puzzle};
use crate::solve::candidates::{self, Findings, Narrowing, RayMap};
use crate::solve::{Solutions, arrow, solve};
use crate::store::BuiltIn;

fn generated() -> impl Iterator<Item = (Puzzle, Grid<Number>)> {
    (0..400).map(|seed| {
        let size = ["4x4", "5x5", "6x7"][seed as usize % 3].parse().unwrap();
        let recipe = Recipe::new(size, Grade::ALL[seed as usize % 4]).with_diagonals(seed % 5 == 0);
        let puzzle = generate(recipe, seed).unwrap();
        let solution = solve(&puzzle, 1).grids()[0].clone();
        (puzzle, solution)
    })
}

fn hint_for(puzzle: &Puzzle, numbers: &Grid<Option<Number>>) -> Hint {
    let notes = numbers.map(|_| NumberSet::EMPTY);
    hint(puzzle, &solve(puzzle, 2), (numbers, &notes), &mut Goal::default(), &|| false).unwrap()
}

fn level(id: &str) -> Puzzle {
    BuiltIn::named(id).unwrap().level.puzzle
}

/// A puzzle that is being played with hints.
struct Board {
    puzzle: Puzzle,
    solutions: Solutions,
    numbers: Grid<Option<Number>>,
    notes: Grid<NumberSet>,
    goal: Goal,
}

impl Board {
    fn new(puzzle: &Puzzle) -> Self {
        Self {
            puzzle: puzzle.clone(),
            solutions: solve(puzzle, 2),
            numbers: puzzle.clues().clone(),
            notes: puzzle.clues().map(|_| NumberSet::EMPTY),
            goal: Goal::default(),
        }
    }

    fn hint(&mut self) -> Hint {
        let position = (&self.numbers, &self.notes);
        hint(&self.puzzle, &self.solutions, position, &mut self.goal, &|| false).unwrap()
    }

    fn take_hint(&mut self) -> Hint {
        let hint = self.hint();
        let gains = |&(cell, left): &(_, NumberSet)| left != self.notes[cell];
        assert!(
            !hint.marks.is_empty() && hint.marks.iter().all(gains),
            "a hint that gains nothing"
        );
        for &(cell, marks) in &hint.marks {
            (self.numbers[cell], self.notes[cell]) = (marks.single(), marks);
        }
        hint
    }
}

/// Follows one hint after another until the grid is full. Returns the hints and the grid.
fn play_by_hints(puzzle: &Puzzle) -> (Vec<Hint>, Grid<Number>) {
    let (mut board, mut hints) = (Board::new(puzzle), Vec::new());
    loop {
        if let Some(full) = board.numbers.complete() {
            return (hints, full);
        }
        hints.push(board.take_hint());
    }
}

fn first_hint(text: &str) -> Hint {
    let puzzle: Puzzle = text.parse().unwrap();
    hint_for(&puzzle, puzzle.clues())
}

proptest! {
    #![proptest_config(seeded(1500))]

    /// Some candidates are removed at random first, to reach states like those in the middle of a
    /// solve.
    #[test]
    fn no_rule_removes_a_number_that_some_solution_uses(
        puzzle in any_puzzle(4),
        thinning in prop::collection::vec(prop::option::weighted(0.5, 0..4u8), 16),
    ) {
        let mut start = RayMap::of(&puzzle).initial_candidates(&puzzle);
        prop_assume!(start.iter().all(|numbers| !numbers.is_empty()));
        for (numbers, removed) in start.iter_mut().zip(thinning).filter(|(numbers, _)| numbers.len() > 1) {
            *numbers = removed.map_or(*numbers, |number| numbers.without(number));
        }
        let mut solutions = all_solutions(&puzzle);
        solutions.retain(|grid| grid.values().iter().zip(&start).all(|(&number, numbers)| numbers.contains(number)));
        let mut reasoner = Reasoner::new(&puzzle);
        let ray_map = reasoner.ray_map.clone();
        let shapes = Shape::find_all(&ray_map, &start, |cell| start[cell]).into_iter().map(Rule::Shape);
        let of_arrow = |arrow| Rule::pairs_of(&ray_map, arrow).chain([Rule::Count(arrow), Rule::Arrow(arrow)]);
        for rule in (0..start.len()).flat_map(of_arrow).chain(shapes) {
            reasoner.conclude(rule, &start);
            let argued = rule.arguments(&ray_map, &start).into_iter().flat_map(|argument| argument.changes(&start));
            for (cell, allowed) in reasoner.narrowings.iter().copied().chain(argued) {
                prop_assert!(solutions.iter().all(|grid| allowed.contains(grid.values()[cell])), "{:?}", rule);
            }
        }
    }

    /// One long ray, because the arguments about groups of cells are needed mostly there.
    #[test]
    fn one_arrow_concludes_just_what_its_arguments_do_and_never_too_much(
        own in prop::collection::vec(1..7u8, 1..4),
        ray in prop::collection::vec(prop::collection::vec(1..8u8, 1..4), 2..7),
    ) {
        let start: Vec<NumberSet> = [own].into_iter().chain(ray).map(NumberSet::from_iter).collect();
        let ray_map = RayMap::of(&"→ ".repeat(start.len()).parse().unwrap());
        let closure = |step: &dyn Fn(&[NumberSet]) -> Vec<Narrowing>| {
            let mut candidates = start.clone();
            loop {
                match &step(&candidates)[..] {
                    [] => return Some(candidates),
                    found => candidates::apply(found, &mut candidates, |_| {}).ok()?,
                }
            }
        };
        let found_by = |rule: fn(&RayMap, &mut Findings), candidates: &[NumberSet]| {
            let mut found = Vec::new();
            rule(&ray_map, &mut Findings::new(candidates, &mut found));
            found
        };
        let exact = closure(&|now| found_by(|ray_map, found| _ = arrow::narrow(0, ray_map.rays[0], found), now));
        let concluded = closure(&|now| found_by(|ray_map, found| Rule::Arrow(0).conclude(ray_map, found), now));
        let argued = closure(&|now| {
            Rule::Arrow(0).arguments(&ray_map, now).iter().flat_map(|argument| argument.changes(now)).collect()
        });
        prop_assert_eq!(&concluded, &argued);
        if let Some(exact) = exact {
            prop_assert!(argued.is_some_and(|argued| exact.iter().zip(argued).all(|(e, a)| e.is_within(a))));
        }
    }
}

#[test]
fn every_technique_turns_up_and_none_removes_a_number_that_some_solution_uses() {
    let mut used = BTreeSet::new();
    for (mut puzzle, solution) in generated() {
        // Without its first clue, a puzzle usually has several solutions. No step may rule out any
        // of them.
        for _ in 0..2 {
            let solutions = solve(&puzzle, usize::MAX);
            for step in explain(&puzzle, &solution, &|| false).steps {
                used.insert(step.technique);
                for (cell, left) in step.page.changes {
                    let fits = |grid: &Grid<Number>| left.contains(grid[cell]);
                    assert!(solutions.grids().iter().all(fits), "{puzzle}{cell}");
                }
            }
            let clue = puzzle.cells().find(|&cell| puzzle.clue(cell).is_some());
            puzzle.set_clue(clue.unwrap_or_default(), None);
        }
    }
    assert_eq!(used, Technique::ALL.into());
}

#[test]
fn a_route_holds_nothing_that_its_number_does_not_depend_on() {
    for (puzzle, solution) in generated().take(40) {
        let mut reasoner = Reasoner::new(&puzzle);
        let mut from = SolvingState::start(&puzzle, &solution);
        while let Some(route) = reasoner.route(&mut from, usize::MAX, &|| false) {
            for left_out in 0..route.deductions.len() {
                let mut candidates = from.candidates.clone();
                for (_, deduction) in
                    route.deductions.iter().enumerate().filter(|&(index, _)| index != left_out)
                {
                    deduction.replay(&mut reasoner, &mut candidates).unwrap();
                }
                assert!(!candidates[route.cell].is_single(), "{puzzle}");
            }
            from.candidates[route.cell] = NumberSet::only(solution.values()[route.cell]);
            from.is_filled[route.cell] = true;
        }
        assert!(!from.is_filled.contains(&false));
    }
}

#[test]
fn hints_alone_solve_a_puzzle_in_short_clean_sentences_and_never_say_a_thing_twice() {
    let levels = BuiltIn::all().map(|built_in| built_in.level.puzzle);
    for puzzle in levels.chain(generated().take(60).map(|(puzzle, _)| puzzle)) {
        let (hints, numbers) = play_by_hints(&puzzle);
        assert!(puzzle.is_solved_by(&numbers));
        let mut said = BTreeSet::new();
        for hint in &hints {
            let why: Vec<&str> = hint.pages[1..].iter().map(|page| &*page.text).collect();
            assert!(said.insert(why.clone()), "{why:?}");
            assert!(why.iter().all(|text| fits_a_page(text)), "{why:?}");
            assert!(hint.chain.last().is_none_or(|last| last.text.ends_with("contradiction.")));
            for HintPage { text, .. } in hint.pages.iter().chain(&hint.chain) {
                let garbles = [
                    "nothing,",
                    "nothing and",
                    "nothing plus",
                    "sees nothing.",
                    "only nothing",
                    "no nothing",
                    "is nothing",
                    "be nothing",
                    "in nothing",
                    "nothing can add",
                    "nothing cannot",
                    "  ",
                    "..",
                    "; if",
                ];
                // An empty list is written as "nothing". Only after "add" is that word meant.
                let rest = text.replace("adds nothing", "adds").replace("add nothing", "add");
                assert!(
                    text.ends_with('.') && !garbles.iter().any(|bad| rest.contains(bad)),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn each_shape_is_told_by_what_one_arrow_asks_and_the_other_cannot_give() {
    let told = |line: &str, technique| {
        let puzzle: Puzzle = line.parse().unwrap();
        let ray_map = RayMap::of(&puzzle);
        let start = ray_map.initial_candidates(&puzzle);
        let shapes = Shape::find_all(&ray_map, &start, |cell| start[cell]);
        let shape = shapes.into_iter().find(|shape| shape.technique() == technique).unwrap();
        let argument = shape.argument(&ray_map, &start).unwrap();
        let inference = Inference::argued(Rule::Shape(shape), argument, &start);
        describe_fully(&ray_map, &inference, &start).text()
    };
    assert_eq!(
        told("→. →. ←2 ←.", Technique::Ceiling),
        "Suppose A1 were 1. It sees a 2, so all its cells must be 2. Then B1 would be 2. But B1 points the same way and sees less, so it cannot be higher than A1. So A1 is not 1."
    );
    assert_eq!(
        told("↑0 →. ←. ←2", Technique::Mirror),
        "B1 and C1 face each other. Suppose B1 were 2. It sees only a 2. Only C1 can add a number, and its only new note is 1. But then C1 sees 0 and 2, so C1 counts 2, not 1. So B1 is 1."
    );
}

#[test]
fn notes_that_leave_out_the_answer_come_before_any_deduction() {
    let (puzzle, solution) = samples::figure_1();
    let mut notes = solution.map(|_| NumberSet::EMPTY);
    notes[cell("A1")] = puzzle.reach(cell("A1")).without(solution[cell("A1")]);
    let position = (puzzle.clues(), &notes);
    let solutions = solve(&puzzle, 2);
    assert_eq!(faulty_notes(&puzzle, &solutions, position, &|| false), Some(vec![cell("A1")]));
    let hint = hint(&puzzle, &solutions, position, &mut Goal::default(), &|| false).unwrap();
    assert_eq!(hint.marks, [(cell("A1"), puzzle.reach(cell("A1")))]);
}

#[test]
fn every_technique_has_drills_that_take_the_right_answer_and_no_other() {
    for (technique, seed) in Technique::ALL.into_iter().flat_map(|each| [(each, 1), (each, 2)]) {
        let drill = crate::generate::drill(technique, seed, &|| false).unwrap();
        assert_eq!(drill.hint.technique, Some(technique));
        let (cell, left) = drill.hint.marks[0];
        let (right, wrong) = match (drill.candidates[cell] - left).lowest() {
            Some(gone) => (Claim::IsNot(gone), Claim::Is(gone)),
            None => left.single().map(|only| (Claim::Is(only), Claim::IsNot(only))).unwrap(),
        };
        assert!(matches!(drill.judge(cell, right), Judgement::Follows(_)), "{technique:?}");
        assert_eq!(drill.judge(cell, wrong), Judgement::False);
        assert_eq!(drill.judge(cell, Claim::IsNot(9)), Judgement::Known);
    }
}

#[test]
fn the_key_step_of_a_ladder_level_is_the_first_use_of_its_technique() {
    for BuiltIn { id, level, technique, .. } in BuiltIn::all()
        .filter(|level| level.id.starts_with("ladder"))
        .filter(|it| it.technique.is_some())
    {
        let (puzzle, solutions) = (&level.puzzle, solve(&level.puzzle, 1));
        let solution = &solutions.grids()[0];
        let key_step = Drill::key_step_of(puzzle, solution, &|| false).unwrap();
        assert_eq!(key_step.hint.technique, technique, "{id}");
        let uses = Drill::all_in(puzzle, solution, technique.unwrap(), &|| false);
        assert_eq!(key_step.candidates, uses[0].candidates, "{id}");
        assert!(Drill::key_step_of(puzzle, solution, &|| true).is_none());
    }
}

#[test]
fn a_plain_hint_says_where_why_and_what() {
    let hint = first_hint("→. →2 →1 ←2\n↑1 ↑1 ↑1 ↑1");
    let pages: Vec<&str> = hint.pages.iter().map(|page| &*page.text).collect();
    assert_eq!(
        pages,
        [
            "Look along the arrow in A1.",
            "A1 points at 2, 1 and 2. That is two different numbers, so A1 is 2."
        ]
    );
    assert_eq!(hint.pages[1].highlighted, ["B1", "C1", "D1"].map(cell));
    assert_eq!(hint.marks, [(cell("A1"), NumberSet::only(2))]);
}

#[test]
fn a_mistake_comes_first() {
    let (puzzle, _) = samples::figure_1();
    let mut numbers = puzzle.clues().clone();
    numbers[cell("B5")] = Some(2);
    let hint = hint_for(&puzzle, &numbers);
    assert!(hint.pages[0].text.ends_with("Look again at B5."));
    assert_eq!(hint.marks, [(cell("B5"), NumberSet::EMPTY)]);
}

#[test]
fn with_several_solutions_only_what_none_allows_is_a_mistake() {
    let (puzzle, _) = samples::figure_3();
    let (solutions, mut numbers) = (solve(&puzzle, 2), puzzle.clues().clone());
    for number in [2, 3] {
        (numbers[cell("A1")], numbers[cell("A3")]) = (Some(number), Some(2));
        let expected = if number == 2 { vec![] } else { vec![cell("A3")] };
        assert_eq!(mistakes(&puzzle, &solutions, &numbers, &|| false), Some(expected));
    }
}

#[test]
fn several_solutions_or_none_are_told_plainly() {
    let several = first_hint("→. →1 ←.");
    assert_eq!(
        several.pages[0].text,
        "This puzzle has several solutions. No reasoning can decide A1: it can be 1 or 2."
    );
    assert_eq!(several.offer, "reveal it");
    assert!(first_hint("→2 →. ←1").pages[0].text.starts_with("This puzzle has no solution"));
}

#[test]
fn beyond_the_techniques_a_hint_reveals() {
    let grid = "
        ↓. ↓3 →. ←. ↓3 ↓. ↓.
        →. ↓. ↓. →. ↓. ↓. ↓.
        →. →. ↓. ↓. ←. ←. ↓.
        ↑. →. →. ↑. ←. ↓. ↑.
        →. →. →. ↑. ↑2 ←. ←.
        ↑. ↑. →. →. ↑. ←. ↑.
        ↑. →. →. ←. ↑. ↑. ↑.";
    let puzzle: Puzzle = grid.parse().unwrap();
    let (hints, numbers) = play_by_hints(&puzzle);
    assert!(puzzle.is_solved_by(&numbers));
    let revealing = hints.iter().find(|hint| hint.offer == "reveal it").unwrap();
    assert!(revealing.pages[0].text.contains("beyond the techniques"));
}
