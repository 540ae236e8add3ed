//! Dealing a round: a fresh puzzle, an arrow, and perhaps a cheat.

use crate::proof::{ArrowCheck, Case, DealtCheck, Dice, Hand, Protocol};
use crate::puzzle::Cell;
use crate::tui::screens::examples::small_puzzle;

pub(super) struct Round {
    pub protocol: Protocol,
    /// The side of the square grid.
    pub side: usize,
    /// Without one, she may use any trick.
    pub case: Option<&'static Case>,
}

impl Round {
    pub fn deal(self, cheats: bool, dice: &mut Dice) -> DealtCheck {
        let [fair, foul] = self.deal_both_ways(dice);
        if cheats { foul } else { fair }
    }

    /// The same check with the same shuffles, played fairly and with a cheat. So the puzzle and the
    /// arrow never tell whether she cheats.
    pub fn deal_both_ways(self, dice: &mut Dice) -> [DealtCheck; 2] {
        let Self { protocol, side, case } = self;
        loop {
            let (puzzle, solution) = small_puzzle(side, dice);
            let suits =
                |&cell: &Cell| puzzle.clue(cell).is_none() && puzzle.ray(cell).len() == side - 1;
            let arrows: Vec<Cell> = puzzle.cells().filter(suits).collect();
            let Some(arrow) = dice.pick(&arrows) else { continue };
            let check = ArrowCheck { protocol, puzzle: &puzzle, solution: &solution, arrow };
            let tricks = check.cheats_of(case);
            let Some(trick) = dice.pick(&Vec::from_iter(&tricks)) else { continue };
            let Some(lie) = dice.pick(&Vec::from_iter(trick)) else { continue };
            let fair = check.deal(Hand::of(&solution), &mut dice.twin());
            return [fair, check.deal(lie.clone(), dice)];
        }
    }
}
