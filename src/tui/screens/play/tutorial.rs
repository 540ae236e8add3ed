//! The tutorial: tiny boards on the real play screen, from `assets/tutorial.toml`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::Play;
use crate::game::{Game, Mark};
use crate::puzzle::{Cell, Level, Number, NumberSet};
use crate::store::Save;

#[derive(Deserialize)]
struct File {
    board: Vec<Board>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Board {
    title: String,
    grid: String,
    praise: String,
    steps: Vec<Instruction>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Instruction {
    text: String,
    cell: Option<Cell>,
    number: Option<Number>,
    notes: Option<NumberSet>,
    trials: Option<usize>,
}

static BOARDS: LazyLock<Vec<Board>> = LazyLock::new(|| {
    toml::from_str::<File>(include_str!("../../../../assets/tutorial.toml"))
        .expect("a test plays the tutorial")
        .board
});

/// Where in the tutorial the player is.
#[derive(Clone, Copy, Debug)]
pub(super) struct TutorialPlace {
    board: usize,
    step: usize,
}

impl Play {
    /// Tutorial boards are not saved.
    pub fn tutorial(board: usize) -> Self {
        let puzzle = BOARDS[board].grid.parse().expect("a test plays the tutorial");
        let title = format!("Tutorial {} of {}: {}", board + 1, BOARDS.len(), BOARDS[board].title);
        Self {
            tutorial: Some(TutorialPlace { board, step: 0 }),
            ..Self::of(Save::new(Level::titled(puzzle, title)), None)
        }
    }
}

impl TutorialPlace {
    fn step(self) -> &'static Instruction {
        &BOARDS[self.board].steps[self.step]
    }

    pub fn instruction(self) -> &'static str {
        &self.step().text
    }

    pub fn cell(self) -> Option<Cell> {
        self.step().cell
    }

    pub fn praise(self) -> &'static str {
        &BOARDS[self.board].praise
    }

    pub fn next_board(self) -> Option<usize> {
        Some(self.board + 1).filter(|&next| next < BOARDS.len())
    }

    /// Moves past every step that the player has done.
    pub fn follow(&mut self, game: &Game) {
        let position = game.position();
        let is_done = |step: &Instruction| {
            let wanted = step.number.map(Mark::Number).or(step.notes.map(Mark::Notes));
            // Writing a number instead of the notes also completes the step.
            let is_written = |cell| {
                Some(position.marks[cell]) == wanted
                    || step.notes.is_some() && position.marks[cell].number().is_some()
            };
            step.cell.is_some_and(is_written) || step.trials == Some(position.open_trials())
        };
        while self.step + 1 < BOARDS[self.board].steps.len() && is_done(self.step()) {
            self.step += 1;
        }
    }
}
