//! What every screen is: a key becomes an action, an action updates state, and drawing reads it.

use std::time::Duration;

use super::canvas::Canvas;
use super::geometry::Area;
use super::keys::{Command, Key};
use super::terminal::Display;
use super::terminal::Ending;
use crate::proof::Dice;
use crate::store::{Settings, Store};

/// The time between the frames of an animation.
pub(crate) const FRAME: Duration = Duration::from_millis(25);

/// What screens share. Time and randomness come from here, so tests can supply both.
pub(crate) struct Context {
    /// Since the game started.
    pub now: Duration,
    /// The room between the header and the footer.
    pub area: Area,
    pub display: Display,
    pub settings: Settings,
    pub store: Store,
    pub today: fn() -> time::Date,
    pub dice: Dice,
    /// Set when the dice were seeded on the command line.
    pub seed: Option<u64>,
    /// True while a key is pressed again because the player has answered yes to `Go::Ask`.
    pub confirmed: bool,
    /// The text typed, while a key is pressed again after `Go::Prompt`.
    pub reply: Option<String>,
    /// The x-ray has shown the solution of the game that is being played.
    pub has_peeked: bool,
}

impl Context {
    pub fn change_settings(&mut self, change: impl Fn(&mut Settings)) {
        change(&mut self.settings);
        self.store.change_settings(change);
    }

    /// How far along an animation is, from 0 to 1.
    pub fn progress(&self, began: Duration, length: Duration) -> f32 {
        let running = self.now.saturating_sub(began);
        if running >= length || self.settings.reduced_motion {
            1.0
        } else {
            running.div_duration_f32(length)
        }
    }
}

/// Where to go after an action.
pub(crate) enum Go {
    Stay,
    Open(Box<dyn AnyScreen>),
    Replace(Box<dyn AnyScreen>),
    Back,
    /// Asks a question, and on yes repeats the key with `Context::confirmed` set.
    Ask(String),
    /// Asks for a line of text, and then repeats the key with it in `Context::reply`.
    Prompt {
        question: String,
        text: String,
    },
    Tell(String),
    ShowCode(String),
    /// Ends the program.
    End(Ending),
    BackSaying(String),
}

impl Go {
    pub fn prompt(question: impl Into<String>, text: &str) -> Self {
        Self::Prompt { question: question.into(), text: text.into() }
    }

    pub fn open(screen: impl Screen + 'static) -> Self {
        Self::Open(Box::new(screen))
    }

    pub fn replace(screen: impl Screen + 'static) -> Self {
        Self::Replace(Box::new(screen))
    }
}

/// The top line of a screen.
#[derive(Default)]
pub(crate) struct Heading {
    pub name: &'static str,
    pub subject: String,
    pub status: String,
}

impl Heading {
    pub fn new(name: &'static str, subject: impl Into<String>, status: impl Into<String>) -> Self {
        Self { name, subject: subject.into(), status: status.into() }
    }
}

/// The part of a screen that does not depend on its actions.
pub(crate) trait View {
    fn heading(&self, context: &Context) -> Heading;

    fn draw(&self, canvas: &mut Canvas, context: &Context);

    /// How soon it will look different with no key pressed. `None` lets the program sleep.
    fn next_change(&self, _context: &Context) -> Option<Duration> {
        None
    }

    /// Time has passed, the window has changed, or the screen has come to the front.
    fn tick(&mut self, _context: &mut Context) -> Go {
        Go::Stay
    }

    /// It is no longer in front: covered, closed, or the program is ending.
    fn leave(&mut self, _context: &mut Context) {}

    /// Whether a worker is running for it.
    fn is_busy(&self) -> bool {
        false
    }

    /// Keys that it has no command for are kept for the screen that follows it.
    fn is_a_wait(&self) -> bool {
        false
    }
}

pub(crate) trait Screen: View {
    type Action: Copy;

    /// The first command that answers a key gets it.
    fn commands(&self) -> Vec<Command<Self::Action>>;

    fn act(&mut self, action: Self::Action, key: Key, context: &mut Context) -> Go;
}

/// A screen with its type of action hidden, so that different ones can be stacked.
pub(crate) trait AnyScreen: View {
    fn listed_commands(&self) -> Vec<Command<()>>;

    /// `None` if it has no command for the key.
    fn press(&mut self, key: Key, context: &mut Context) -> Option<Go>;
}

impl<S: Screen> AnyScreen for S {
    fn listed_commands(&self) -> Vec<Command<()>> {
        self.commands().into_iter().map(|command| command.with_action(())).collect()
    }

    fn press(&mut self, key: Key, context: &mut Context) -> Option<Go> {
        let action = self.commands().into_iter().find(|command| command.answers(key))?.action;
        Some(self.act(action, key, context))
    }
}
