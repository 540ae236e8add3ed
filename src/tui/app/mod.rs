//! The app: a stack of screens, and what they all share.

mod input;
mod stack;
mod view;

use std::time::Duration;

use super::host::{Ending, Host, Platform, Request};
use super::keys::{Command, Key};
use super::popup::Popup;
use super::screen::{AnyScreen, Context, FRAME};
use super::screens::Start;
use super::screens::home::Home;
use super::theme::Theme;
use super::window::{Bar, ENOUGH, SMALLEST, Window};
use crate::store::{Link, ThemeName};

#[derive(Clone, Copy)]
enum SharedAction {
    Help,
    Back,
    Quit,
}

pub(crate) struct App {
    pub(super) context: Context,
    theme: Theme,
    /// The settings that the theme was made for: its name, and whether it is ASCII.
    themed_for: (ThemeName, bool),
    window: Window,
    /// Never empty: the home screen stays at the bottom.
    screens: Vec<Box<dyn AnyScreen>>,
    popup: Option<Popup>,
    /// By how many rows the player has scrolled a long text or list. Any key sets it back.
    scroll: i32,
    /// Notices wait here until no popup is open, so that they never replace a question.
    notices: Vec<String>,
    /// Keys pressed during a wait, for the screen that follows it.
    typed_ahead: Vec<Key>,
    /// The pointer's button last went down on a cell of a board.
    is_dragging_over_cells: bool,
    requests: Vec<Request>,
    pub ending: Option<Ending>,
}

fn theme(context: &Context) -> Theme {
    Theme::new(context.settings.theme, context.display, context.is_ascii())
}

impl App {
    pub fn new(host: Host, start: Start) -> Self {
        let context = Context::new(host);
        let is_first_start = matches!(start, Start::Home) && !context.settings.tutorial_offered;
        let mut app = Self {
            theme: theme(&context),
            themed_for: (context.settings.theme, context.is_ascii()),
            context,
            window: Window::default(),
            screens: vec![Box::new(Home::new(is_first_start))],
            popup: None,
            scroll: 0,
            notices: Vec::new(),
            typed_ahead: Vec::new(),
            is_dragging_over_cells: false,
            requests: Vec::new(),
            ending: None,
        };
        let first = start.open(&mut app.context);
        app.go(first);
        app
    }

    fn front(&self) -> &dyn AnyScreen {
        self.screens[self.screens.len() - 1].as_ref()
    }

    fn with_front<T>(&mut self, act: impl FnOnce(&mut dyn AnyScreen, &mut Context) -> T) -> T {
        let front = self.screens.len() - 1;
        act(self.screens[front].as_mut(), &mut self.context)
    }

    fn is_too_small(&self) -> bool {
        match self.front().fits_the_smallest_window() {
            true => !self.window.is_at_least(SMALLEST),
            false => !ENOUGH.into_iter().any(|size| self.window.is_at_least(size)),
        }
    }

    fn shared_commands(&self) -> Vec<Command<SharedAction>> {
        let at_home = self.depth() == 1;
        let mut commands = vec![
            Command::letter(SharedAction::Help, '?', "Show these keys")
                .footer("help")
                .button_if(self.window.bar != Bar::Footer, "more"),
            Command::new(SharedAction::Back, &[Key::Escape], "Go back").footer_if(!at_home, "back"),
        ];
        if self.context.platform == Platform::Terminal {
            let keys = [Key::Char('q'), Key::Control('c')];
            commands
                .push(Command::new(SharedAction::Quit, &keys, "Quit").footer_if(at_home, "quit"));
        }
        commands
    }

    /// The front screen's commands, then the shared ones whose keys it does not use.
    pub(super) fn commands(&self) -> Vec<Command<()>> {
        let is_hidden = self.is_too_small();
        let mut commands = if is_hidden { Vec::new() } else { self.front().listed_commands() };
        for shared in self.shared_commands() {
            if !commands.iter().any(|own| shared.main_key().is_some_and(|key| own.matches(key))) {
                commands.push(shared.with_action(()));
            }
        }
        commands
    }

    /// Lets the front screen react to the time and to its finished jobs. Other screens get no tick.
    pub fn tick(&mut self) {
        self.context.now = self.context.clock.now();
        self.note_whether_covered();
        let go = self.with_front(|screen, context| screen.tick(context));
        self.go(go);
        let wanted = (self.context.settings.theme, self.context.is_ascii());
        if std::mem::replace(&mut self.themed_for, wanted) != wanted {
            self.theme = theme(&self.context);
        }
        self.notices.extend_from_slice(self.context.store.take_notices());
        if self.popup.is_none() && !self.notices.is_empty() {
            self.show_notices();
        }
    }

    fn show_notices(&mut self) {
        const MOST: usize = 3;
        let mut lines = std::mem::take(&mut self.notices);
        if lines.len() > MOST {
            let more = lines.split_off(MOST).len();
            lines.push(format!("There are {more} more like these."));
        }
        self.set_popup(Some(Popup::Notice(lines.join("\n"))));
    }

    fn set_popup(&mut self, popup: Option<Popup>) {
        self.popup = popup;
        self.scroll = 0;
        self.note_whether_covered();
    }

    fn note_whether_covered(&mut self) {
        self.context.is_too_small = self.is_too_small();
        let is_covered = self.popup.is_some() || self.context.is_too_small;
        self.context.covered_time.note(is_covered, self.context.now);
    }

    pub fn take_requests(&mut self) -> Vec<Request> {
        std::mem::take(&mut self.requests)
    }

    /// How many screens are open, with the home screen.
    pub fn depth(&self) -> usize {
        self.screens.len()
    }

    /// The link that opens the front screen, if one does.
    pub fn link(&self) -> Option<Link> {
        self.front().link()
    }

    /// False while a popup shows copied text, so that the player can select it with the mouse.
    pub fn wants_mouse(&self) -> bool {
        self.context.settings.mouse && !matches!(self.popup, Some(Popup::Copied(_)))
    }

    /// How long the program may sleep if no key comes. `None` is for ever.
    pub fn next_change(&self) -> Option<Duration> {
        let for_spinner = self.is_busy().then_some(FRAME);
        self.front().next_change(&self.context).into_iter().chain(for_spinner).min()
    }

    /// Whether any job is running.
    pub fn is_busy(&self) -> bool {
        self.context.jobs.are_running()
    }

    /// Lets the front screen save, before the program ends or is suspended.
    pub fn leave(&mut self) {
        self.context.now = self.context.clock.now();
        self.with_front(|screen, context| screen.leave(context));
    }
}
