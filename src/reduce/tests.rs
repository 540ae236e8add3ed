use proptest::prelude::*;

use super::*;
use crate::puzzle::samples::{self, seeded};
use crate::solve::solve;

fn figure_2() -> Formula {
    include_str!("../../tests/fixtures/paper/fig2.cnf").parse().unwrap()
}

#[test]
fn figure_2_gives_figure_3_and_its_assignment_gives_figure_4() {
    let (figure_3, figure_4) = samples::figure_3();
    assert_eq!(figure_2().grid(), figure_3);
    assert_eq!(figure_2().numbers_for(|variable| [1, 3, 4].contains(&variable)), figure_4);
    assert_eq!(
        figure_2().assignment_of(&figure_4),
        Some([(1, true), (2, false), (3, true), (4, true), (5, false)].into())
    );
    assert_eq!(figure_2().assignment_of(&figure_2().numbers_for(|_| true)), None);
    assert_eq!(figure_2().assignment_of(&samples::figure_1().1), None);
}

#[test]
fn the_fano_plane_has_no_solution() {
    let fano: Formula = include_str!("../../tests/fixtures/paper/fano.cnf").parse().unwrap();
    assert!(solve(&fano.grid(), 1).grids().is_empty());
}

#[test]
fn the_ways_to_write_a_formula_are_read_alike() {
    for text in [
        "1 2 3\r\n2 3 5\r\n\r\n1 4 5\r\n2 4 5 # the last",
        "x1 ∨ x2 ∨ x3\nX2 v X3 v X5\nx_1 or x_4 or x_5\nx₂∨x₄∨x₅",
        "(x1 ∨ x2 ∨ x3) ∧ (x2 ∨ x3 ∨ x5) ∧\n(x1 | x4 | x5) & NAE(x2, x4, x5)",
        "1 2 3; 2 3 5, 1 4 5; 2 4 5",
        "1;2;3\n2,3,5\n\"1\"\t\"4\"\t\"5\"\n2 4 5 0",
        "c 1 2 9\np cnf 5 4\n1 2\n3 0 2 3 5 0\n1 4 5 0 2 4 5\n%\n0",
        "p cnf 5 4\n1 2 3\n2 3 5\n1 4 5\n2 4 5",
    ] {
        assert_eq!(text.parse(), Ok(figure_2()), "{text}");
    }
}

#[test]
fn a_bad_formula_is_refused_with_its_line_and_cause() {
    let many_clauses = "1 2 3\n".repeat(62);
    let many_variables: String = (0..20)
        .map(|clause| format!("{} {} {}\n", 3 * clause + 1, 3 * clause + 2, 3 * clause + 3))
        .collect();
    for (text, start) in [
        ("1 2 3\n1 -2 4", "line 2: \"-2\" is a negated"),
        ("x1 ∨ ¬x2 ∨ x3", "line 1: \"¬x2\" is a negated"),
        ("1 2 3\n\n4 5 4", "line 3: \"4\" is repeated"),
        ("1 2 3\n1 2", "line 2: this clause has 2 variables"),
        ("p cnf 4 1\n1 2\n3 4 0", "line 2: this clause has 4 variables"),
        ("0 1 2", "line 1: this clause is empty"),
        ("a b c d", "line 1: \"a\" is not a variable"),
        ("1 2 99999999999", "line 1: \"99999999999\" is not a variable"),
        ("c nothing\n", "line 1: the formula is empty"),
        ("p cnf 3 2\n1 2 3 0", "line 1: the header says 2 clauses"),
        ("p cnf 3 1\n1 2 4 0", "line 2: \"4\" is past"),
        ("p cnf 3\n1 2 3 0", "line 1: this is not a DIMACS header"),
        (&many_clauses, "line 62: from here the formula is too big"),
        (&many_variables, "line 20: from here the formula is too big"),
    ] {
        let message = text.parse::<Formula>().unwrap_err().to_string();
        assert!(message.starts_with(start), "{text}: {message}");
    }
}

#[test]
fn unused_variables_are_dropped_with_a_note() {
    let formula: Formula = "p cnf 5 1\n5 1 3 0".parse().unwrap();
    assert_eq!((formula.variables(), formula.grid().size().columns()), (&[1, 3, 5][..], 8));
    assert!(formula.note_on_unused().unwrap().starts_with("x2 and x4 are in no clause"));
    assert!(
        "1 2 4000000000"
            .parse::<Formula>()
            .unwrap()
            .note_on_unused()
            .unwrap()
            .contains("x10 and others")
    );
    assert_eq!(figure_2().note_on_unused(), None);
}

fn any_formula() -> impl Strategy<Value = Formula> {
    let clause = prop::sample::subsequence((1..=7).collect::<Vec<u32>>(), 3)
        .prop_map(|c| format!("{} {} {}\n", c[2], c[0], c[1]));
    prop::collection::vec(clause, 1..12).prop_map(|clauses| clauses.concat().parse().unwrap())
}

proptest! {
    #![proptest_config(seeded(100))]

    /// Lemma 1, by trying every number from 1 to 5 in every open cell of a column.
    #[test]
    fn a_columns_upright_arrows_allow_all_twos_or_all_threes(formula in any_formula(), column: prop::sample::Index) {
        let (puzzle, column) = (formula.grid(), column.index(formula.variables.len()));
        let upright = puzzle.cells().filter(|&cell| cell.column() == column && puzzle.arrow(cell) != Direction::Right);
        let open: Vec<Cell> = upright.clone().filter(|&cell| puzzle.clue(cell).is_none()).collect();
        prop_assume!(open.len() <= 5);
        let (mut numbers, mut allowed) = (formula.numbers_for(|_| true), Vec::new());
        for code in 0..5u32.pow(open.len() as u32) {
            (0..).zip(&open).for_each(|(place, &cell)| numbers[cell] = 1 + (code / 5u32.pow(place) % 5) as Number);
            if upright.clone().all(|cell| puzzle.count(cell, &numbers) == usize::from(numbers[cell])) {
                allowed.push(open.iter().map(|&cell| numbers[cell]).collect::<Vec<_>>());
            }
        }
        prop_assert_eq!(allowed, [vec![2; open.len()], vec![3; open.len()]]);
    }

    /// Lemma 2 and the theorem.
    #[test]
    fn only_a_clause_that_agrees_breaks_an_arrow_and_solutions_are_assignments(formula in any_formula()) {
        let (puzzle, mut assignments) = (formula.grid(), Vec::new());
        for bits in 0..1u32 << formula.variables.len() {
            let assignment: BTreeMap<u32, bool> = (0..).zip(&formula.variables).map(|(bit, &variable)| (variable, bits >> bit & 1 == 1)).collect();
            let agrees = |&row: &usize| formula.clauses[row].iter().all(|variable| assignment[variable] == assignment[&formula.clauses[row][0]]);
            let tests = (0..formula.clauses.len()).filter(agrees).map(|row| Cell::new(row, formula.variables.len() + 1));
            let broken: Vec<Cell> = puzzle.broken_arrows(&formula.numbers_for(|variable| assignment[&variable])).collect();
            prop_assert_eq!(&broken, &tests.collect::<Vec<_>>());
            assignments.extend(broken.is_empty().then_some(assignment));
        }
        let mut read_back: Vec<_> = solve(&puzzle, usize::MAX).grids().iter().map(|grid| formula.assignment_of(grid).unwrap()).collect();
        read_back.sort();
        assignments.sort();
        prop_assert_eq!(read_back, assignments);
    }
}

#[test]
fn any_line_that_starts_with_c_is_a_comment() {
    let read = |text: &str| Formula::from_bytes(text.as_bytes()).unwrap().grid();
    assert_eq!(read("c-----\ncreated by 1 2 3\nC=1\np cnf 3 1\n１ ２ ３ 0\n"), read("1 2 3"));
}

#[test]
fn a_formula_copied_from_a_chat_is_read_without_its_fences() {
    let formula: Formula = "Try this:\n```cnf\n1 2 3\n2 3 5\n```\nIt is easy.".parse().unwrap();
    assert_eq!(formula.clauses(), [[1, 2, 3], [2, 3, 5]]);
    assert_eq!("```\n1 2 3\n2 3\n```".parse::<Formula>().unwrap_err().line(), Some(3));
}
