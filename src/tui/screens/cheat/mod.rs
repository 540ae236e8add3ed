//! Catch the cheat: Agnes is secretly honest or not, and the player judges her cards sheet by sheet.

mod round;
mod view;

use std::time::Duration;

use crate::tui::keys::{Command, Key, LEFT, SPACE};
use crate::tui::screen::{Context, Go, Screen};
use round::{Challenge, Outcome};

#[derive(Clone, Copy, Debug, Default)]
struct Score {
    right: usize,
    rounds: usize,
    streak: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Briefing,
    Judging,
    Debrief(Outcome),
    /// Looking again at the sheet that settled it.
    Evidence(Outcome),
}

pub(in crate::tui) struct CatchTheCheat {
    round: Challenge,
    /// The sheet on show.
    at: usize,
    phase: Phase,
    /// When the cards on show began to turn over.
    turned_at: Duration,
    score: Score,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Call { accepts: bool },
    Evidence,
    Next,
}

impl CatchTheCheat {
    pub fn new(context: &mut Context) -> Self {
        let round = Challenge::deal(3, &mut context.dice);
        Self {
            round,
            at: 0,
            phase: Phase::Briefing,
            turned_at: context.now,
            score: Score::default(),
        }
    }

    fn call(&mut self, accepts: bool) {
        let Some(outcome) = self.round.outcome(self.at, accepts) else { return self.at += 1 };
        let Score { right, rounds, streak } = self.score;
        let point = usize::from(outcome.is_right());
        self.score =
            Score { right: right + point, rounds: rounds + 1, streak: (streak + 1) * point };
        self.phase = Phase::Debrief(outcome);
    }
}

impl Screen for CatchTheCheat {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let next = Command::new(Action::Next, &[SPACE, Key::Enter], "Begin the next round");
        let evidence = Command::new(
            Action::Evidence,
            &[Key::Char('b'), LEFT],
            "Switch between the debrief and the last sheet",
        );
        match self.phase {
            Phase::Briefing => vec![next.footer("begin")],
            Phase::Judging => vec![
                Command::new(
                    Action::Call { accepts: true },
                    &[Key::Char('y'), SPACE],
                    "These cards are in order",
                )
                .footer("in order"),
                Command::letter(Action::Call { accepts: false }, 'n', "Accuse her of cheating")
                    .footer("she is cheating!"),
            ],
            Phase::Debrief(_) => vec![next.footer("next round"), evidence.footer("see the sheet")],
            Phase::Evidence(_) => vec![next.footer("next round"), evidence.footer("debrief")],
        }
    }

    fn act(&mut self, action: Action, _: Key, context: &mut Context) -> Go {
        self.turned_at = context.now;
        match (action, self.phase) {
            (Action::Call { accepts }, _) => self.call(accepts),
            (Action::Evidence, Phase::Debrief(outcome)) => self.phase = Phase::Evidence(outcome),
            (Action::Evidence, Phase::Evidence(outcome)) => self.phase = Phase::Debrief(outcome),
            (_, Phase::Briefing) => self.phase = Phase::Judging,
            _ => {
                // Two right in a row earn the larger grid.
                self.round =
                    Challenge::deal(if self.score.streak >= 2 { 4 } else { 3 }, &mut context.dice);
                self.at = 0;
                self.phase = Phase::Judging;
            }
        }
        Go::Stay
    }
}
