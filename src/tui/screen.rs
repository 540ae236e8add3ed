//! The traits of a screen: a key becomes an action, an action updates state, and drawing reads it.

use std::any::Any;
use std::sync::Arc;
use std::time::Duration;

use super::canvas::Canvas;
use super::geometry::{Area, TextSize};
use super::host::{Display, Ending, Host, Platform};
use super::job::{Job, Jobs};
use super::keys::{Command, Key};
use crate::proof::{Dice, Protocol};
use crate::puzzle::{Level, Puzzle};
use crate::solve::Technique;
use crate::store::{
    Calendar, Clock, History, Link, Settings, Solve, Store, address_of, share_line,
};

/// The time between the frames of an animation.
pub(crate) const FRAME: Duration = Duration::from_millis(25);

/// For screens that show what day it is. A timer set for midnight would be late after the machine
/// has slept.
pub(crate) const BETWEEN_LOOKS_AT_THE_DATE: Duration = Duration::from_secs(10);

/// The part of a frame that may go into work that is done bit by bit.
const WORK_IN_A_FRAME: Duration = Duration::from_millis(6);

/// What screens share. Time and randomness come from here, so tests can supply both.
pub(crate) struct Context {
    /// The time since the program started.
    pub now: Duration,
    /// The room between the header and the footer.
    pub area: Area,
    pub display: Display,
    /// Buttons and the lines of lists are large enough for a finger.
    pub has_big_buttons: bool,
    pub platform: Platform,
    /// The web address of the game's page, if it is known.
    pub page: Option<String>,
    pub locale: Option<String>,
    pub settings: Settings,
    pub store: Store,
    pub clock: Arc<dyn Clock>,
    pub jobs: Jobs,
    pub dice: Dice,
    /// Set when the dice were seeded on the command line.
    pub seed: Option<u64>,
    pub covered_time: CoveredTime,
    /// False while the player is in another window or tab, as far as the host can tell.
    pub has_focus: bool,
    /// The window is too small to show the front screen.
    pub is_too_small: bool,
    /// The level browser selects this puzzle when the player returns to it.
    pub last_played: Option<Puzzle>,
}

/// The time for which the screen was covered: by a popup, or in too small a window.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct CoveredTime {
    earlier: Duration,
    since: Option<Duration>,
}

impl CoveredTime {
    pub fn note(&mut self, is_covered: bool, now: Duration) {
        *self = Self { earlier: self.total(now), since: is_covered.then_some(now) };
    }

    fn total(self, now: Duration) -> Duration {
        self.earlier + self.since.map_or(Duration::ZERO, |since| now.saturating_sub(since))
    }
}

impl Context {
    pub fn new(host: Host) -> Self {
        let Host { storage, runner, clock, dice, seed, display, platform, page, locale } = host;
        let mut store = Store::new(storage);
        Self {
            now: clock.now(),
            area: Area::default(),
            display,
            has_big_buttons: false,
            platform,
            page,
            locale,
            settings: store.settings(),
            store,
            clock,
            jobs: Jobs::new(runner),
            dice,
            seed,
            covered_time: CoveredTime::default(),
            has_focus: true,
            is_too_small: false,
            last_played: None,
        }
    }

    pub fn is_ascii(&self) -> bool {
        let by_default = self.display.lacks_unicode && !self.settings.unicode;
        self.display.ascii.unwrap_or(self.settings.ascii || by_default)
    }

    /// Big letters are built from block characters, so ASCII has none.
    pub fn text_size(&self) -> TextSize {
        if self.is_ascii() { TextSize::Plain } else { self.area.text_size() }
    }

    /// For work that is spread over many frames: a test of whether this frame's share is used up.
    pub fn share_of_a_frame(&self) -> impl Fn() -> bool + use<> {
        let clock = Arc::clone(&self.clock);
        let end = clock.now() + WORK_IN_A_FRAME;
        move || clock.now() >= end
    }

    pub fn is_motion_reduced(&self) -> bool {
        self.settings.reduced_motion || self.display.wants_less_motion
    }

    pub fn is_covered(&self) -> bool {
        self.covered_time.since.is_some()
    }

    /// A clock for animations and autoplay. It stops while the screen is covered.
    pub fn time_in_view(&self) -> Duration {
        self.now.saturating_sub(self.covered_time.total(self.now))
    }

    pub fn change_settings(&mut self, change: impl Fn(&mut Settings)) {
        change(&mut self.settings);
        self.store.change_settings(change);
    }

    /// Runs as a job, because it reads every save.
    pub fn read_calendar(&self) -> Job<Calendar> {
        let storage = Arc::clone(&self.store.storage);
        self.jobs.start(move |give_up| {
            let history = History::read(&*storage, give_up);
            if !give_up() {
                history.record_old_solves(&*storage);
            }
            Calendar::of(&history)
        })
    }

    /// How far along an animation is, from 0 to 1.
    pub fn progress(&self, began: Duration, length: Duration) -> f32 {
        let running = self.now.saturating_sub(began);
        if running >= length || self.is_motion_reduced() {
            1.0
        } else {
            running.div_duration_f32(length)
        }
    }
}

/// What to do with the player's reply to a popup, given the screen that asked and any text typed.
pub(crate) type OnReply = Box<dyn FnOnce(&mut dyn AnyScreen, String, &mut Context) -> Go>;

/// Opens a screen, once the screens that were in its way have closed.
pub(crate) type Opening = Box<dyn FnOnce(&mut Context) -> Go>;

/// Where to go after an action.
pub(crate) enum Go {
    Stay,
    Open(Box<dyn AnyScreen>),
    Replace(Box<dyn AnyScreen>),
    Back,
    /// Closes every screen but the home screen, and then opens another.
    FromHome(Opening),
    /// Opens the level for this technique. Going back from it leads to the course.
    PlayCourseLevel(Technique),
    /// Asks a question that takes yes or no. [`Screen::ask`] makes one.
    Ask {
        question: String,
        on_yes: OnReply,
    },
    /// Asks for a line of text, starting from `text`.
    Prompt {
        question: String,
        text: String,
        on_reply: OnReply,
    },
    Notify(String),
    /// Gives the meaning of every term on the screen, as this protocol uses it.
    Explain(Protocol),
    /// Puts text on the clipboard, and shows it.
    Copy(CopiedText),
    /// Has the browser ask for a file, which then opens as a dropped one does.
    PickFile,
    /// Ends the program.
    End(Ending),
    BackWithNotice(String),
}

/// Text for the clipboard.
#[derive(Clone, Debug)]
pub(crate) struct CopiedText {
    pub text: String,
    /// A sentence that tells the player how the text can be used.
    pub advice: &'static str,
}

impl CopiedText {
    /// A link to the puzzle, or its code if the game has no page.
    pub fn puzzle(level: &Level, context: &Context) -> Self {
        match &context.page {
            Some(page) => Self {
                text: address_of(level, page),
                advice: "It opens in any browser, and with `zeiger play`.",
            },
            None => Self {
                text: level.puzzle.code(),
                advice: "To open this code, paste it into Zeiger, or use o under Play.",
            },
        }
    }

    pub fn result(level: &Level, solve: &Solve, context: &Context) -> Self {
        let text = share_line(level, solve, context.page.as_deref());
        Self { text, advice: "It gives nothing of the solution away." }
    }
}

impl Go {
    /// Asks for a line of text that the asking screen has no need to see.
    pub fn prompt(
        question: impl Into<String>,
        text: &str,
        then: fn(String, &mut Context) -> Go,
    ) -> Self {
        let on_reply: OnReply = Box::new(move |_, reply, context| then(reply, context));
        Self::Prompt { question: question.into(), text: text.into(), on_reply }
    }

    pub fn open(screen: impl Screen) -> Self {
        Self::Open(Box::new(screen))
    }

    pub fn replace(screen: impl Screen) -> Self {
        Self::Replace(Box::new(screen))
    }
}

/// The top line of a screen.
#[derive(Default)]
pub(crate) struct Heading {
    pub name: &'static str,
    pub subject: String,
    pub status: String,
    /// The subject says less than the name, so a narrow header leaves it out.
    pub is_a_remark: bool,
}

impl Heading {
    pub fn new(name: &'static str, subject: impl Into<String>, status: impl Into<String>) -> Self {
        Self { name, subject: subject.into(), status: status.into(), is_a_remark: false }
    }

    pub fn with_remark(
        name: &'static str,
        remark: impl Into<String>,
        status: impl Into<String>,
    ) -> Self {
        Self { is_a_remark: true, ..Self::new(name, remark, status) }
    }
}

/// The part of a screen that does not depend on its actions.
pub(crate) trait View {
    fn heading(&self, context: &Context) -> Heading;

    fn draw(&self, canvas: &mut Canvas, context: &Context);

    /// The link that opens this screen again, if one does.
    fn link(&self) -> Option<Link> {
        None
    }

    /// Whether it is laid out for the smallest window that the game takes. See `window.rs`.
    fn fits_the_smallest_window(&self) -> bool {
        false
    }

    /// How soon the screen will look different with no key pressed. `None` lets the program sleep.
    fn next_change(&self, _context: &Context) -> Option<Duration> {
        None
    }

    /// Called on the front screen after each input, when time has passed or a job has ended, and
    /// when the screen comes to the front. Take the results of jobs here.
    fn tick(&mut self, _context: &mut Context) -> Go {
        Go::Stay
    }

    /// Called when another screen covers this one, when it closes, and when the program ends or is
    /// suspended.
    fn leave(&mut self, _context: &mut Context) {}

    /// Lets the screen use a pasted puzzle. If this gives false, the app offers to play the puzzle.
    fn take_pasted(&mut self, _level: &Level, _context: &mut Context) -> bool {
        false
    }

    /// If true, keys that this screen has no command for are passed to the next screen that opens.
    fn keeps_keys_for_next_screen(&self) -> bool {
        false
    }
}

/// A screen lists the commands that it accepts in its current state, and carries out their actions.
pub(crate) trait Screen: View + Sized + 'static {
    type Action;

    /// A key goes to the first command that matches it. These commands come before the app's own
    /// (Esc, `q` and `?`).
    fn commands(&self) -> Vec<Command<Self::Action>>;

    /// `key` is the key or click that chose the action, for commands that match several keys.
    fn act(&mut self, action: Self::Action, key: Key, context: &mut Context) -> Go;

    /// Asks a question, and carries out `action` if the player says yes.
    fn ask(question: impl Into<String>, action: Self::Action) -> Go {
        Go::Ask { question: question.into(), on_yes: acting::<Self>(|_| action) }
    }

    /// Asks for a line of text, and carries out the action that is made from it.
    fn prompt(question: &str, text: &str, action: fn(String) -> Self::Action) -> Go {
        let on_reply = acting::<Self>(action);
        Go::Prompt { question: question.into(), text: text.into(), on_reply }
    }
}

fn acting<S: Screen>(action: impl FnOnce(String) -> S::Action + 'static) -> OnReply {
    Box::new(|screen, reply, context| match (screen as &mut dyn Any).downcast_mut::<S>() {
        Some(screen) => screen.act(action(reply), Key::Enter, context),
        None => Go::Stay,
    })
}

/// A screen with its type of action hidden, so that different ones can be stacked.
pub(crate) trait AnyScreen: View + Any {
    fn listed_commands(&self) -> Vec<Command<()>>;

    /// `None` if it has no command for the key.
    fn press(&mut self, key: Key, context: &mut Context) -> Option<Go>;
}

impl<S: Screen> AnyScreen for S {
    fn listed_commands(&self) -> Vec<Command<()>> {
        self.commands().into_iter().map(|command| command.with_action(())).collect()
    }

    fn press(&mut self, key: Key, context: &mut Context) -> Option<Go> {
        let action = self.commands().into_iter().find(|command| command.matches(key))?.action;
        Some(self.act(action, key, context))
    }
}
