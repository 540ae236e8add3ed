//! Handing a puzzle to the batsat solver.

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, lbool};

use super::Ending;
use super::encode::{Choices, Literal, choice_variables, encode};
use crate::puzzle::{Cell, Grid, Number, NumberSet};
use crate::solve::GiveUp;
use crate::solve::candidates::RayMap;

/// Which variables the SAT solver may guess. This decides the order in which it finds solutions.
#[derive(Clone, Copy, Debug)]
pub(super) enum Guessing {
    /// Only the numbers of cells, from which all other variables follow. This is the faster way.
    CellsOnly,
    AnyVariable,
}

struct Stop<'a>(GiveUp<'a>);

impl Callbacks for Stop<'_> {
    fn stop(&self) -> bool {
        self.0()
    }
}

/// batsat, taking literals as the encoder numbers them.
struct SatSolver<'a> {
    batsat: Solver<Stop<'a>>,
    /// It may guess this many variables, counted from the first.
    guessable: usize,
    /// Used again for each clause, to save an allocation.
    clause: Vec<Lit>,
}

impl SatSolver<'_> {
    /// Creates the variable if it is new.
    fn lit(&mut self, literal: Literal) -> Lit {
        let number = literal.unsigned_abs();
        for new in self.batsat.num_vars()..number {
            self.batsat.new_var(lbool::UNDEF, (new as usize) < self.guessable);
        }
        Lit::new(self.batsat.var_of_int(number - 1), literal > 0)
    }

    fn add_clause(&mut self, literals: &[Literal]) {
        self.clause.clear();
        for &literal in literals {
            let lit = self.lit(literal);
            self.clause.push(lit);
        }
        self.batsat.add_clause_reuse(&mut self.clause);
    }

    /// Its value in the solution that was found last.
    fn is_true(&mut self, literal: Literal) -> bool {
        let lit = self.lit(literal);
        self.batsat.value_lit(lit) == lbool::TRUE
    }
}

/// Adds to `found` until it holds `limit` solutions or there are no more.
pub(super) fn finish(
    ray_map: &RayMap,
    candidates: &[NumberSet],
    found: &mut Vec<Grid<Number>>,
    limit: usize,
    guessing: Guessing,
    give_up: GiveUp,
) -> Ending {
    let guessable = match guessing {
        Guessing::CellsOnly => choice_variables(candidates),
        Guessing::AnyVariable => usize::MAX,
    };
    let batsat = Solver::new(SolverOpts::default(), Stop(give_up));
    let mut solver = SatSolver { batsat, guessable, clause: Vec::new() };
    let add = |clause: &[Literal]| solver.add_clause(clause);
    let Some(choices) = encode(ray_map, candidates, give_up, add) else { return Ending::GaveUp };

    let mut ruled_out = 0;
    while found.len() < limit {
        for solution in &found[ruled_out..] {
            solver.add_clause(&anything_but(solution, &choices));
        }
        ruled_out = found.len();
        match solver.batsat.solve_limited(&[]) {
            answer if answer == lbool::FALSE => return Ending::Exhausted,
            answer if answer == lbool::TRUE => {}
            _ => return Ending::GaveUp,
        }
        let chosen = |cell: Cell| {
            let mut numbers = choices[ray_map.size.index_of(cell)].iter();
            let number = numbers.find(|&(_, &literal)| solver.is_true(literal));
            *number.expect("a clause makes every cell choose a number").0
        };
        found.push(Grid::from_fn(ray_map.size, chosen));
    }
    Ending::ReachedLimit
}

/// The clause that says that some cell differs from this solution.
fn anything_but(solution: &Grid<Number>, choices: &Choices) -> Vec<Literal> {
    let cells = choices.iter().zip(solution.values());
    cells.filter_map(|(literals, number)| literals.get(number)).map(|literal| -literal).collect()
}
