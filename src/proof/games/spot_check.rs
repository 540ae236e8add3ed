//! A proof like those in textbooks: Agnes commits afresh each round, and Brian checks one arrow.

use crate::proof::protocol::{Hand, Proof, Protocol, lowest_numbers};
use crate::proof::table::{Dice, TableStep};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// Whether Agnes is honest, and what she knows of Brian's choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tactic {
    Honest,
    /// She breaks as few arrows as she can. In each round she picks again which ones.
    Cheating,
    /// She hears which arrow he will check before she lays her cards.
    Forewarned,
}

/// One way to fill the grid, and the arrows that it breaks.
#[derive(Clone, Debug)]
pub(crate) struct Filling {
    pub numbers: Grid<Number>,
    pub broken: Vec<Cell>,
}

pub(crate) struct SpotChecks {
    protocol: Protocol,
    pub puzzle: Puzzle,
    /// The arrows that Brian cannot check without cards.
    pub arrows: Vec<Cell>,
    fillings: Vec<Filling>,
}

/// Every grid that the cards can write. There are very many unless the puzzle is tiny.
fn fillings(puzzle: &Puzzle) -> Vec<Filling> {
    let mut grids = vec![lowest_numbers(puzzle)];
    for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
        let mut longer = Vec::new();
        for grid in &grids {
            for number in puzzle.reach(cell).iter() {
                let mut grid = grid.clone();
                grid[cell] = number;
                longer.push(grid);
            }
        }
        grids = longer;
    }
    let filling = |numbers| Filling { broken: puzzle.broken_arrows(&numbers).collect(), numbers };
    grids.into_iter().map(filling).collect()
}

impl SpotChecks {
    /// Uses the first protocol in the list that suits the game.
    pub fn new(puzzle: Puzzle) -> Self {
        let suitable = Protocol::ALL.iter().find(|protocol| protocol.0.suits_spot_checks());
        let protocol = *suitable.expect("a test plays the game");
        // The first round marks the arrows that Brian can check without cards.
        let mut proof = Proof::simulated(protocol, &puzzle, Box::new(Dice::seeded(0)));
        proof.play_round(&mut |_: &TableStep| {});
        let arrows = proof.checklist().waiting().collect();
        Self { protocol, arrows, fillings: fillings(&puzzle), puzzle }
    }

    /// Of the fillings that suit the tactic, those that break the fewest arrows. Only a forewarned
    /// Agnes makes any use of `arrow`.
    pub fn best_fillings(&self, tactic: Tactic, arrow: Cell) -> Vec<&Filling> {
        let suits = |filling: &&Filling| match tactic {
            Tactic::Honest => filling.broken.is_empty(),
            Tactic::Cheating => !filling.broken.is_empty(),
            Tactic::Forewarned => !filling.broken.contains(&arrow),
        };
        let suitable = self.fillings.iter().filter(suits);
        let fewest = suitable.clone().map(|filling| filling.broken.len()).min();
        suitable.filter(|filling| Some(filling.broken.len()) == fewest).collect()
    }

    /// What Agnes lays in a round in which Brian will check `arrow`.
    pub fn pick_filling(&self, tactic: Tactic, arrow: Cell, dice: &mut Dice) -> &Filling {
        dice.pick(&self.best_fillings(tactic, arrow)).unwrap_or(&self.fillings[0])
    }

    pub fn proof(&self, filling: &Filling, dice: &mut Dice) -> Proof {
        Proof::new(self.protocol, &self.puzzle, Hand::of(&filling.numbers), dice.split())
    }

    /// How many checks of random arrows she passes in a row, with real cards. It stops at `most`.
    pub fn survival(&self, tactic: Tactic, most: usize, dice: &mut Dice) -> usize {
        let passes = |_: &usize| {
            let Some(arrow) = dice.pick(&self.arrows) else { return true };
            self.proof(self.pick_filling(tactic, arrow, dice), dice).passes_at(arrow)
        };
        (0..most).take_while(passes).count()
    }

    /// The highest probability that a cheat passes this many checks of random arrows.
    pub fn bound(&self, checks: usize) -> f64 {
        (1.0 - 1.0 / self.arrows.len() as f64).powf(checks as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::BuiltIn;

    #[test]
    fn a_cheat_who_breaks_one_arrow_survives_as_often_as_the_bound_says() {
        let checks = SpotChecks::new(BuiltIn::named("first-01").unwrap().level.puzzle);
        let mut dice = Dice::seeded(1);
        assert_eq!(checks.arrows.len(), 8);
        let broken =
            checks.pick_filling(Tactic::Cheating, checks.arrows[0], &mut dice).broken.len();
        let survives = |_: &usize| checks.survival(Tactic::Cheating, 4, &mut dice) == 4;
        let measured = (0..1000).filter(survives).count() as f64 / 1000.0;
        let expected = (1.0 - broken as f64 / 8.0).powi(4);
        assert!((measured - expected).abs() < 0.05 && expected <= checks.bound(4) + 1e-9);
        assert_eq!(checks.survival(Tactic::Honest, 50, &mut dice), 50);
    }
}
