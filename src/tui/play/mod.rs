//! Playing a puzzle.

mod celebration;
mod coach;
mod keys;
mod panel;
mod view;

use std::time::Duration;

use super::keys::{Command, Key};
use super::prove::ProofPlan;
use super::screen::{Context, Go, Screen};
use super::widgets::board;
use super::widgets::entry::Entry;
use crate::game::{Game, Mark, Move};
use crate::puzzle::{Cell, Level, Number};
use coach::Coach;
use keys::Action;

pub(super) struct Play {
    title: String,
    game: Game,
    coach: Coach,
    cursor: Cell,
    scroll: Cell,
    entry: Entry,
    /// Whether the first digit of a number made a move, which its second must take back.
    last_digit_moved: bool,
    is_noting: bool,
    /// What the last key had to say for itself.
    remark: Option<String>,
    solved_at: Option<Duration>,
}

impl Play {
    pub fn new(level: Level) -> Self {
        let (coach, cursor, scroll, entry) = Default::default();
        let (title, game) = (level.name().into(), Game::new(level.puzzle));
        Self {
            title,
            game,
            coach,
            cursor,
            scroll,
            entry,
            last_digit_moved: false,
            is_noting: false,
            remark: None,
            solved_at: None,
        }
    }

    fn remark_unless(&mut self, done: bool, remark: &str) {
        self.remark = (!done).then(|| remark.into());
    }

    fn is_on_clue(&mut self) -> bool {
        let is_clue = self.game.puzzle().clue(self.cursor).is_some();
        self.remark_unless(!is_clue, &format!("{} is a clue, and stays as it is.", self.cursor));
        is_clue
    }

    fn write(&mut self, number: Number) {
        if self.is_on_clue() {
            return;
        }
        if self.is_noting {
            self.game.toggle_note(self.cursor, number);
        } else {
            self.game.mark([(self.cursor, Mark::Number(number))]);
        }
    }

    /// After anything that may have changed the grid or the cursor.
    fn take_stock(&mut self, context: &mut Context) {
        self.solved_at = self.game.is_solved().then(|| self.solved_at.unwrap_or(context.now));
        self.scroll = self.layout(context.area).0.scroll;
    }

    fn prove(&self, context: &mut Context) -> Go {
        let level = Level::titled(self.game.puzzle().clone(), &self.title);
        let answer = self.game.numbers().complete();
        ProofPlan { spoils: !self.game.is_solved(), answer, ..ProofPlan::new(level) }.open(context)
    }
}

impl Screen for Play {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        keys::commands(self)
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        self.remark = None;
        if action != Action::Digit {
            self.entry.end();
        }
        if !matches!(action, Action::Hint | Action::HintBack | Action::HintMove | Action::Move) {
            self.coach.dismiss();
        }
        match (action, key) {
            (Action::Hint, _) => self.next_of_hint(),
            (Action::HintBack, _) => self.coach.back(),
            (Action::HintMove, _) => self.make_hinted_move(),
            (Action::Dismiss, _) => {}
            (Action::Move, _) => {
                self.cursor = board::moved(self.cursor, key, self.game.puzzle().size())
            }
            (Action::Digit, _) => {
                let digit = key.digit().unwrap_or(0);
                let (number, is_joined) = self.entry.digit(self.game.puzzle(), self.cursor, digit);
                if is_joined && self.last_digit_moved {
                    self.game.undo();
                }
                let played = self.game.history().1;
                self.write(number);
                self.last_digit_moved = self.game.history().1 > played;
            }
            (Action::Pad, Key::Item(number)) => self.write(number as Number),
            (Action::Pad, _) => {}
            (Action::Notes, _) => self.is_noting = !self.is_noting,
            (Action::Erase, _) => {
                if !self.is_on_clue() {
                    self.game.mark([(self.cursor, Mark::EMPTY)]);
                }
            }
            (Action::Undo, _) => {
                let done = self.game.undo();
                self.remark_unless(done, "There is nothing to undo.");
            }
            (Action::Redo, _) => {
                let done = self.game.redo();
                self.remark_unless(done, "There is nothing to redo.");
            }
            (Action::Restart, _) => {
                let done = self.game.play(Move::Restart);
                self.remark_unless(!done, "The grid is clear. Press u to bring it all back.");
            }
            (Action::Prove, _) => return self.prove(context),
        }
        self.take_stock(context);
        Go::Stay
    }
}
