//! Spot checks: the player checks one arrow a round, and decides when to believe Agnes.

mod curve;
mod view;

use std::time::Duration;

use crate::proof::table::Event;
use crate::proof::{Dice, Excerpt, Filling, SpotChecks, Tactic};
use crate::puzzle::Cell;
use crate::tui::keys::{Command, Key, SPACE};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::screens::examples::{small_puzzle, unsolvable};
use crate::tui::widgets::animation::Animation;
use crate::tui::widgets::board;
use curve::Curve;

/// The first round is shown slowly, and later rounds quickly.
const FIRST_ROUND: Duration = Duration::from_secs(12);
const LATER_ROUND: Duration = Duration::from_millis(2500);

enum Phase {
    Choosing,
    Checking { animation: Animation, has_passed: bool },
    Debrief { was_caught: bool },
}

pub(in crate::tui) struct SpotCheckGame {
    checks: SpotChecks,
    curve: Curve,
    cursor: Cell,
    passed: usize,
    phase: Phase,
    refusal: Option<String>,
    /// Agnes's secrets, shown at the end: how she plays, and what she laid last.
    tactic: Tactic,
    laid: Filling,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Move,
    Check,
    CheckAtRandom,
    Believe,
    Continue,
    NewGame,
    Forewarn,
}

/// A puzzle on which a cheat can do as well as the bound allows, and can lie in different places:
/// she has fillings that break just one arrow, and not always the same arrow.
fn fair_game(dice: &mut Dice) -> SpotChecks {
    loop {
        let checks = SpotChecks::new(small_puzzle(3, dice).0);
        let lies = checks.best_fillings(Tactic::Cheating, Cell::default());
        if lies.iter().any(|lie| lie.broken.len() == 1 && lie.broken != lies[0].broken) {
            return checks;
        }
    }
}

impl SpotCheckGame {
    pub fn new(dice: &mut Dice) -> Self {
        let tactic = dice.pick(&[Tactic::Honest, Tactic::Cheating]).unwrap_or(Tactic::Honest);
        Self::of(fair_game(dice), tactic, dice)
    }

    fn of(checks: SpotChecks, tactic: Tactic, dice: &mut Dice) -> Self {
        let cursor = checks.arrows[0];
        let laid = checks.pick_filling(tactic, cursor, dice).clone();
        let phase = Phase::Choosing;
        Self {
            checks,
            curve: Curve::default(),
            cursor,
            passed: 0,
            phase,
            refusal: None,
            tactic,
            laid,
        }
    }

    /// This is no secret, because it is the player who warns Agnes.
    fn is_forewarned(&self) -> bool {
        self.tactic == Tactic::Forewarned
    }

    fn check(&mut self, context: &mut Context) {
        let arrow = self.cursor;
        if !self.checks.arrows.contains(&arrow) {
            self.refusal = Some(format!("{arrow} needs no cards. Choose another arrow."));
            return;
        }
        self.laid = self.checks.pick_filling(self.tactic, arrow, &mut context.dice).clone();
        let proof = self.checks.proof(&self.laid, &mut context.dice);
        let frames = Excerpt { arrows: &[arrow], ..Excerpt::default() }.record(proof);
        let has_passed = frames.iter().all(|frame| frame.step.verdict().is_none());
        // Unless Agnes is warned, she laid her cards before the choice, so only the check is shown.
        let is_start = |event: &Event| match self.is_forewarned() {
            true => matches!(event, Event::Peek(_)),
            false => *event == Event::AskForCell,
        };
        let first = frames.iter().position(|frame| is_start(&frame.step.event)).unwrap_or(0);
        let last = frames.iter().rposition(|frame| frame.step.reveal().is_some()).unwrap_or(first);
        let limit = if self.passed == 0 { FIRST_ROUND } else { LATER_ROUND };
        let animation = Animation::run_through(frames.into(), first..=last, limit, context);
        self.passed += usize::from(has_passed);
        self.phase = Phase::Checking { animation, has_passed };
    }

    /// A key ends the animation first, so that the cards are seen before the game goes on.
    fn leave_the_cards(&mut self, context: &Context) {
        match &mut self.phase {
            Phase::Checking { animation, .. } if !animation.is_over(context) => animation.finish(),
            Phase::Checking { has_passed: true, .. } => self.phase = Phase::Choosing,
            Phase::Checking { .. } => self.phase = Phase::Debrief { was_caught: true },
            _ => {}
        }
    }
}

impl Screen for SpotCheckGame {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let next = |action, help| Command::new(action, &[SPACE, Key::Enter, Key::PageDown], help);
        let random = Command::letter(Action::CheckAtRandom, 'r', "Check an arrow picked at random");
        let believe = Command::letter(Action::Believe, 'y', "Stop, and believe her");
        let forewarn = Command::letter(
            Action::Forewarn,
            'w',
            "Play against an Agnes who hears your choice first",
        );
        match self.phase {
            Phase::Choosing => vec![
                Command::cursor(Action::Move, "Choose an arrow"),
                next(Action::Check, "Check it").footer("check"),
                random.footer("at random"),
                believe.footer("believe her").button("believe"),
                forewarn,
            ],
            Phase::Checking { .. } => {
                vec![
                    next(Action::Continue, "Go on").footer("next"),
                    random.footer("at random"),
                    believe,
                ]
            }
            Phase::Debrief { .. } => vec![
                next(Action::NewGame, "Play again").footer("new game"),
                forewarn
                    .footer_if(!self.is_forewarned(), "warn her first")
                    .button_if(!self.is_forewarned(), "warn her"),
            ],
        }
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        self.refusal = None;
        self.leave_the_cards(context);
        let dice = &mut context.dice;
        match action {
            Action::NewGame => *self = Self::new(dice),
            Action::Forewarn => {
                *self = Self::of(SpotChecks::new(unsolvable()), Tactic::Forewarned, dice)
            }
            _ if !matches!(self.phase, Phase::Choosing) => {}
            Action::Continue => {}
            Action::Move if key == Key::Cell(self.cursor) => self.check(context),
            Action::Move => self.cursor = board::moved(self.cursor, key, self.checks.puzzle.size()),
            Action::Check => self.check(context),
            Action::CheckAtRandom => {
                self.cursor = dice.pick(&self.checks.arrows).unwrap_or(self.cursor);
                self.check(context);
            }
            Action::Believe => self.phase = Phase::Debrief { was_caught: false },
        }
        Go::Stay
    }
}
