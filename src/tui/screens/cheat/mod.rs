//! Catch the cheat: one arrow is checked by an Agnes who may be cheating, and the player's call stands.

mod round;
mod view;

use crate::proof::{Challenge, Protocol};
use crate::tui::keys::{Command, Key, LEFT, RIGHT, SPACE};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::widgets::animation::{Animation, Timing};
use crate::tui::widgets::form::cycled;
use round::Outcome;

/// After so many right in a row, a long check is sped up instead of being made shorter.
const HARD_STREAK: u32 = 3;

struct Round {
    challenge: Challenge,
    animation: Animation,
    /// Once the player has called.
    outcome: Option<Outcome>,
}

impl Round {
    fn deal(protocol: Protocol, context: &mut Context) -> Self {
        let is_hard = context.settings.catch_the_cheat.streak >= HARD_STREAK;
        let challenge = round::deal(protocol, is_hard, &mut context.dice);
        let mut frames = challenge.frames.clone();
        // Counting is the player's job.
        frames.iter_mut().for_each(|frame| frame.caption.tally = None);
        let range = 1..=frames.len() - 1;
        let animation =
            Animation::play(frames.into(), range, round::timing, round::LONGEST, context);
        Self { challenge, animation, outcome: None }
    }

    fn is_at_the_last_cards(&self, context: &Context) -> bool {
        self.animation.at(context) + 1 == self.challenge.frames.len()
    }

    fn call(&mut self, accuses: bool, context: &mut Context) {
        let outcome = Outcome::of(&self.challenge, self.animation.at(context), accuses);
        context.change_settings(|settings| settings.catch_the_cheat.add(outcome.is_right()));
        self.outcome = Some(outcome);
        self.show_the_evidence(context);
    }

    /// With the x-ray. If she was honest, it is the last cards.
    fn show_the_evidence(&mut self, context: &Context) {
        let secret = &self.challenge.secret;
        let at = secret.evidence.unwrap_or(secret.frames.len() - 1);
        let slowly = |frame: &_| {
            let timing = Timing::in_full(frame);
            Timing { motion: timing.motion * 2, ..timing }
        };
        self.animation =
            Animation::play(secret.frames.clone().into(), at..=at, slowly, round::LONGEST, context);
    }
}

pub(in crate::tui) struct CatchTheCheat {
    protocol: Protocol,
    /// None during the briefing.
    round: Option<Round>,
    /// The player has tried to pass her before the end.
    is_impatient: bool,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Deal,
    SwitchProtocol,
    Accuse,
    Trust,
    Skip,
    Pause,
    Replay,
}

impl CatchTheCheat {
    pub fn new() -> Self {
        Self { protocol: Protocol::QUICK, round: None, is_impatient: false }
    }
}

impl Screen for CatchTheCheat {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let deal = Command::new(Action::Deal, &[SPACE, Key::Enter, Key::PageDown], "Begin a round");
        let switch = Command::new(Action::SwitchProtocol, &[Key::Tab], "Use another protocol");
        match &self.round {
            None => vec![deal.footer("begin"), switch.footer("protocol")],
            Some(Round { outcome: Some(_), .. }) => vec![
                deal.footer("next round"),
                Command::new(Action::Replay, &[Key::Char('b'), LEFT], "See that step again")
                    .footer("see it again"),
                switch.footer("protocol"),
            ],
            Some(round) => vec![
                Command::letter(Action::Accuse, 'n', "Accuse her, at any moment").footer("cheat!"),
                Command::letter(Action::Trust, 'y', "Accept, once the last cards are shown")
                    .footer("accept"),
                Command::new(
                    Action::Skip,
                    &[SPACE, RIGHT, Key::PageDown],
                    "Go on to the next step",
                )
                .footer("faster"),
                Command::letter(Action::Pause, 'a', "Pause, or play on")
                    .footer(if round.animation.is_paused() { "play" } else { "pause" }),
            ],
        }
    }

    fn act(&mut self, action: Action, _: Key, context: &mut Context) -> Go {
        self.is_impatient = false;
        match (action, &mut self.round) {
            (Action::SwitchProtocol, _) => {
                self.protocol = cycled(Protocol::ALL, self.protocol, 1);
                self.round = None;
            }
            (Action::Deal, _) | (_, None) => self.round = Some(Round::deal(self.protocol, context)),
            (Action::Accuse, Some(round)) => round.call(true, context),
            (Action::Trust, Some(round)) if round.is_at_the_last_cards(context) => {
                round.call(false, context)
            }
            (Action::Trust, _) => self.is_impatient = true,
            (Action::Skip, Some(round)) => round.animation.skip_a_step(context),
            (Action::Pause, Some(round)) => round.animation.pause_or_resume(context),
            (Action::Replay, Some(round)) => round.show_the_evidence(context),
        }
        Go::Stay
    }
}
