//! Handing a puzzle to the batsat solver.

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, lbool};

use super::Ending;
use super::encode::{Choices, Literal, encode};
use crate::puzzle::{Cell, Grid, Number, NumberSet};
use crate::solve::GiveUp;
use crate::solve::candidates::Network;

struct Stop<'a>(GiveUp<'a>);

impl Callbacks for Stop<'_> {
    fn stop(&self) -> bool {
        self.0()
    }
}

/// Adds to `found` until it holds `limit` solutions or there are no more.
pub(super) fn finish(
    network: &Network,
    candidates: &[NumberSet],
    found: &mut Vec<Grid<Number>>,
    limit: usize,
    give_up: GiveUp,
) -> Ending {
    let mut solver = Solver::new(SolverOpts::default(), Stop(give_up));
    let add = |clause: &[Literal]| add_clause(&mut solver, clause);
    let Some(choices) = encode(network, candidates, give_up, add) else { return Ending::GaveUp };

    let mut ruled_out = 0;
    while found.len() < limit {
        for solution in &found[ruled_out..] {
            add_clause(&mut solver, &anything_but(solution, &choices));
        }
        ruled_out = found.len();
        match solver.solve_limited(&[]) {
            answer if answer == lbool::FALSE => return Ending::Exhausted,
            answer if answer == lbool::TRUE => {}
            _ => return Ending::GaveUp,
        }
        let chosen = |cell: Cell| {
            let mut numbers = choices[network.size.index_of(cell)].iter();
            let number = numbers.find(|&&(_, literal)| {
                let lit = lit(&mut solver, literal);
                solver.value_lit(lit) == lbool::TRUE
            });
            number.expect("a clause makes every cell choose a number").0
        };
        found.push(Grid::from_fn(network.size, chosen));
    }
    Ending::ReachedLimit
}

fn anything_but(solution: &Grid<Number>, choices: &Choices) -> Vec<Literal> {
    let cells = choices.iter().zip(solution.values());
    cells
        .flat_map(|(numbers, &held)| numbers.iter().filter(move |c| c.0 == held))
        .map(|c| -c.1)
        .collect()
}

fn lit(solver: &mut Solver<Stop>, literal: Literal) -> Lit {
    Lit::new(solver.var_of_int(literal.unsigned_abs() - 1), literal > 0)
}

fn add_clause(solver: &mut Solver<Stop>, clause: &[Literal]) {
    let mut lits = clause.iter().map(|&literal| lit(solver, literal)).collect();
    solver.add_clause_reuse(&mut lits);
}
