//! A game in progress: its puzzle, a list of moves, and how many are not undone.

mod letters;
mod notes;
mod position;
#[cfg(test)]
mod tests;

pub(crate) use letters::{Letter, Letters, Marking, Relation};
pub(crate) use position::{Mark, Move, Position};

use crate::puzzle::{Cell, Grid, Number, Puzzle};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Game {
    puzzle: Puzzle,
    moves: Vec<Move>,
    /// How many of `moves` are in effect. The later ones were undone, and can be redone.
    played: usize,
    position: Position,
}

impl Game {
    pub fn new(puzzle: Puzzle) -> Self {
        Self { position: Position::start(&puzzle), puzzle, moves: Vec::new(), played: 0 }
    }

    /// `None` if the moves cannot have been made on this puzzle.
    pub fn resume(puzzle: Puzzle, moves: Vec<Move>, played: usize) -> Option<Self> {
        let is_possible = |next: &Move| match next {
            Move::Mark(marks) => marks
                .iter()
                .all(|&(cell, _)| puzzle.size().contains(cell) && puzzle.clue(cell).is_none()),
            Move::Letters(letters) => letters.iter().all(|&(cell, _)| puzzle.size().contains(cell)),
            _ => true,
        };
        let fits = played <= moves.len() && moves.iter().all(is_possible);
        let mut game = fits.then(|| Self { moves, ..Self::new(puzzle) })?;
        game.go_to(played);
        Some(game)
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    /// Every move, and how many moves are in effect (not undone).
    pub fn history(&self) -> (&[Move], usize) {
        (&self.moves, self.played)
    }

    /// Clues and the player's numbers.
    pub fn numbers(&self) -> Grid<Option<Number>> {
        self.position.marks.map(|mark| mark.number())
    }

    /// Judged by the rule, so any solution wins.
    pub fn is_solved(&self) -> bool {
        self.numbers().complete().is_some_and(|numbers| self.puzzle.is_solved_by(&numbers))
    }

    /// Makes a move, unless it would change nothing. Undone moves can then not be redone.
    pub fn play(&mut self, next: Move) -> bool {
        let mut position = self.position.clone();
        position.apply(&next, &self.puzzle);
        if position == self.position {
            return false;
        }
        self.moves.truncate(self.played);
        self.moves.push(next);
        (self.played, self.position) = (self.played + 1, position);
        true
    }

    /// Writes in cells that are not clues, as one move.
    pub fn mark(&mut self, marks: impl IntoIterator<Item = (Cell, Mark)>) -> bool {
        let changes = |&(cell, mark): &(Cell, Mark)| {
            self.puzzle.clue(cell).is_none() && self.position.marks[cell] != mark
        };
        self.play(Move::Mark(marks.into_iter().filter(changes).collect()))
    }

    /// Fills the empty cells whose ray is too short to leave a choice.
    pub fn fill_short_rays(&mut self) -> bool {
        let forced = |(cell, mark): (Cell, &Mark)| {
            let number = self.puzzle.reach(cell).single().filter(|_| mark.number().is_none())?;
            Some((cell, Mark::Number(number)))
        };
        self.mark(self.position.marks.iter().filter_map(forced).collect::<Vec<_>>())
    }

    /// The next empty cell in reading order. After the last cell, the search continues at the
    /// first.
    pub fn next_empty(&self, after: Cell) -> Option<Cell> {
        let size = self.puzzle.size();
        let mut later =
            (1..=size.area()).map(|step| size.cell_at((size.index_of(after) + step) % size.area()));
        later.find(|&cell| self.position.marks[cell].number().is_none())
    }

    /// Makes the numbers and notes that `write` writes one move, so that one undo takes all back.
    pub fn as_one_move(&mut self, write: impl FnOnce(&mut Self)) -> bool {
        let position = self.position.clone();
        let mut draft = Self { position, ..Self::new(self.puzzle.clone()) };
        write(&mut draft);
        self.mark(draft.position.marks.iter().map(|(cell, &mark)| (cell, mark)))
    }

    pub fn undo(&mut self) -> bool {
        self.played.checked_sub(1).map(|played| self.go_to(played)).is_some()
    }

    pub fn redo(&mut self) -> bool {
        (self.played < self.moves.len()).then(|| self.go_to(self.played + 1)).is_some()
    }

    fn go_to(&mut self, played: usize) {
        self.played = played;
        self.position = Position::start(&self.puzzle);
        let since_restart = self.moves[..played].rsplit(|next| *next == Move::Restart).next();
        for next in since_restart.unwrap_or_default() {
            self.position.apply(next, &self.puzzle);
        }
    }

    /// Undoes back to the latest position that `is_right`, and gives the number of moves undone.
    pub fn undo_until(&mut self, is_right: impl Fn(&Position) -> bool) -> usize {
        let (mut position, mut latest) = (Position::start(&self.puzzle), 0);
        for (played, next) in (1..).zip(&self.moves[..self.played]) {
            position.apply(next, &self.puzzle);
            if is_right(&position) {
                latest = played;
            }
        }
        let undone = self.played - latest;
        self.go_to(latest);
        undone
    }
}
