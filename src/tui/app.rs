//! The stack of screens, and what they all share: the header, the footer and the popups.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::widgets::Widget;

use super::canvas::Canvas;
use super::geometry::{Area, Point};
use super::host::{Ending, Host, Input};
use super::keys::{Command, Key};
use super::popup::{Outcome, Popup, TextField};
use super::screen::{AnyScreen, Context, FRAME, Go};
use super::screens::Start;
use super::screens::home::Home;
use super::screens::play::Play;
use super::theme::Theme;
use super::widgets::chrome;
use crate::puzzle::words::excerpt;

/// A smaller window shows only a message that it is too small.
const SMALLEST: Size = Size::new(60, 20);

#[derive(Clone, Copy)]
enum SharedAction {
    Help,
    Back,
    Quit,
}

pub(crate) struct App {
    pub(super) context: Context,
    theme: Theme,
    window: Rect,
    /// Never empty: the home screen stays at the bottom.
    screens: Vec<Box<dyn AnyScreen>>,
    popup: Option<Popup>,
    /// Notices wait here until no popup is open, so that they never replace a question.
    notices: Vec<String>,
    /// Keys pressed during a wait, for the screen that follows it.
    typed_ahead: Vec<Key>,
    /// Text that the host should take, and put on the clipboard.
    pub for_clipboard: Option<String>,
    pub ending: Option<Ending>,
}

fn theme(context: &Context) -> Theme {
    Theme::new(context.settings.theme, context.display, context.is_ascii())
}

fn header_body_and_footer(window: Area) -> [Area; 3] {
    window.layout(&Layout::vertical([Length(1), Fill(1), Length(1)]))
}

impl App {
    pub fn new(host: Host, start: Start) -> Self {
        let context = Context::new(host);
        let is_first_start = matches!(start, Start::Home) && !context.settings.tutorial_offered;
        let mut app = Self {
            theme: theme(&context),
            context,
            window: Rect::default(),
            screens: vec![Box::new(Home::new(is_first_start))],
            popup: None,
            notices: Vec::new(),
            typed_ahead: Vec::new(),
            for_clipboard: None,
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

    fn shared_commands(&self) -> [Command<SharedAction>; 3] {
        let at_home = self.screens.len() == 1;
        [
            Command::letter(SharedAction::Help, '?', "Show these keys").footer("help"),
            Command::new(SharedAction::Back, &[Key::Escape], "Go back").footer_if(!at_home, "back"),
            Command::new(SharedAction::Quit, &[Key::Char('q'), Key::Control('c')], "Quit")
                .footer_if(at_home, "quit"),
        ]
    }

    /// The front screen's commands, then the shared ones whose keys it does not use.
    pub(super) fn commands(&self) -> Vec<Command<()>> {
        let mut commands = self.front().listed_commands();
        for shared in self.shared_commands() {
            if !commands.iter().any(|own| shared.main_key().is_some_and(|key| own.matches(key))) {
                commands.push(shared.with_action(()));
            }
        }
        commands
    }

    pub fn handle(&mut self, input: Input) {
        self.context.now = self.context.clock.now();
        match input {
            Input::Key(key) => self.press(key),
            Input::Click(point) => {
                self.button_at(point).into_iter().for_each(|key| self.press(key))
            }
            Input::RightClick(point) => self
                .button_at(point)
                .and_then(Key::by_right_click)
                .into_iter()
                .for_each(|key| self.press(key)),
            Input::Paste(text) => self.paste(&text),
            Input::Background { is_light } => {
                self.context.display.has_light_background = is_light;
                self.theme = theme(&self.context);
            }
            Input::JobFailed(cause) => self.notices.push(format!(
                "Zeiger could not finish that, because of a bug of its own. Nothing is lost, and you \
                 can play on.\nThe cause: {}",
                excerpt(&cause, 200))),
            Input::Resize(width, height) => {
                self.window = Rect::new(0, 0, width, height);
                [_, self.context.area, _] = header_body_and_footer(self.window.into());
            }
        }
    }

    /// Pasted text is never treated as key presses.
    fn paste(&mut self, text: &str) {
        if self.popup.as_mut().is_some_and(|popup| popup.take_pasted(text)) {
            return;
        }
        self.popup = None;
        self.context.popup_time.note(false, self.context.now);
        let go = match self.context.store.open_pasted(text, &*self.context.clock) {
            Ok(level) if self.with_front(|screen, context| screen.take_pasted(&level, context)) => {
                Go::Stay
            }
            Ok(level) => Go::Ask {
                question: format!("Play the {} puzzle that you pasted?", level.puzzle.size()),
                on_yes: Box::new(|_, _, _| Go::PlayFromHome(level)),
            },
            Err(cause) => Go::Notify(format!(
                "What you pasted is not a puzzle, so nothing has changed.\n{cause}"
            )),
        };
        self.go(go);
    }

    /// Draws a frame off screen, to find out which button is at this point.
    fn button_at(&self, point: Point) -> Option<Key> {
        let mut buffer = Buffer::empty(self.window);
        let mut canvas = Canvas::new(&mut buffer, &self.theme);
        self.paint(&mut canvas);
        canvas.button_at(point)
    }

    fn press(&mut self, key: Key) {
        if key == Key::Control('c') {
            self.ending = Some(Ending::Quit);
        } else if let Some(mut popup) = self.popup.take() {
            let outcome = popup.press(key);
            self.context.popup_time.note(false, self.context.now);
            match outcome {
                Outcome::Stay => self.open_popup(popup),
                Outcome::Close => {}
                Outcome::Quit => self.ending = Some(Ending::Quit),
                Outcome::Pass => self.press(key),
                Outcome::Reply => {
                    let go = self.with_front(|screen, context| popup.reply_to(screen, context));
                    self.go(go);
                }
            }
        } else {
            let key = key.normalised();
            let look = |context: &Context| (context.settings.theme, context.is_ascii());
            let before = look(&self.context);
            match self.with_front(|screen, context| screen.press(key, context)) {
                Some(go) => self.go(go),
                None => self.press_shared(key),
            }
            if before != look(&self.context) {
                self.theme = theme(&self.context);
            }
        }
    }

    fn press_shared(&mut self, key: Key) {
        match self.shared_commands().iter().find(|command| command.matches(key)).map(|c| c.action) {
            Some(SharedAction::Help) => {
                self.open_popup(Popup::Help { commands: self.commands(), scroll: 0 })
            }
            Some(SharedAction::Back) => self.go(Go::Back),
            Some(SharedAction::Quit) => self.ending = Some(Ending::Quit),
            None if self.front().keeps_keys_for_next_screen() => self.typed_ahead.push(key),
            None => {}
        }
    }

    fn open_popup(&mut self, popup: Popup) {
        self.popup = Some(popup);
        self.context.popup_time.note(true, self.context.now);
    }

    pub(super) fn go(&mut self, go: Go) {
        match go {
            Go::Stay => return,
            Go::End(ending) => return self.ending = Some(ending),
            Go::Ask { question, on_yes } => {
                return self.open_popup(Popup::Ask { question, on_yes });
            }
            Go::Prompt { question, text, on_reply } => {
                let field = TextField::new(text);
                return self.open_popup(Popup::Prompt { question, field, on_reply });
            }
            Go::Copy(copied) => {
                self.for_clipboard = Some(copied.text.clone());
                return self.open_popup(Popup::Copied(copied));
            }
            Go::Notify(notice) => return self.open_popup(Popup::Notice(notice)),
            _ => self.with_front(|screen, context| screen.leave(context)),
        }
        let typed_ahead = std::mem::take(&mut self.typed_ahead);
        if !matches!(go, Go::Open(_)) && self.screens.len() > 1 {
            self.screens.pop();
        }
        match go {
            Go::Open(screen) | Go::Replace(screen) => {
                self.screens.push(screen);
                self.tick();
                typed_ahead.into_iter().for_each(|key| self.press(key));
            }
            Go::PlayFromHome(level) => {
                // If this puzzle is open further down, that game must unlock its save first.
                self.screens.truncate(1);
                let play = Play::new(level, None, &mut self.context);
                self.go(Go::open(play));
            }
            Go::BackWithNotice(notice) => {
                self.open_popup(Popup::Notice(notice));
                self.tick();
            }
            _ => self.tick(),
        }
    }

    /// Lets the front screen react to the time and to its finished jobs. Other screens get no tick.
    pub fn tick(&mut self) {
        self.context.now = self.context.clock.now();
        let go = self.with_front(|screen, context| screen.tick(context));
        self.go(go);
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
        self.open_popup(Popup::Notice(lines.join("\n")));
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

    fn paint(&self, canvas: &mut Canvas) {
        let mut window = canvas.area();
        canvas.fill(window, self.theme.background);
        if window.width < SMALLEST.width.into() || window.height < SMALLEST.height.into() {
            let notice = format!(
                "The window is too small: {}×{}. Zeiger needs {}×{}, and is best from 80×24.",
                window.width, window.height, SMALLEST.width, SMALLEST.height
            );
            return canvas.paragraph(&mut window, &notice, self.theme.text);
        }
        let [header, body, footer] = header_body_and_footer(window);
        canvas.within(body, |canvas| self.front().draw(canvas, &self.context));
        let mut heading = self.front().heading(&self.context);
        if let Some(seed) = self.context.seed {
            heading.subject = format!("[seed {seed}] {}", heading.subject);
        }
        chrome::header(canvas, header, &heading);
        chrome::footer(canvas, footer, &self.commands());
        if let Some(popup) = &self.popup {
            popup.draw(canvas, body);
        }
    }
}

impl Widget for &App {
    fn render(self, _whole_window: Rect, buffer: &mut Buffer) {
        let mut canvas = Canvas::new(buffer, &self.theme);
        self.paint(&mut canvas);
        canvas.fit_to_display();
    }
}
