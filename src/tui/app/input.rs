//! What the app does with each input from its host.

use std::path::Path;

use ratatui::layout::Rect;

use super::{App, SharedAction, theme};
use crate::puzzle::words::excerpt;
use crate::puzzle::{Cell, Direction, Level};
use crate::store::{Link, is_a_progress_file, level_in_file};
use crate::tui::canvas::{READ_ON, Scroller};
use crate::tui::geometry::{Area, Point};
use crate::tui::host::{Ending, Input, Platform};
use crate::tui::keys::Key;
use crate::tui::popup::{Outcome, Popup};
use crate::tui::screen::Go;
use crate::tui::screens::Start;
use crate::tui::screens::settings::offer_to_import;
use crate::tui::window::{Bar, SMALLEST, Window};

/// A host reports a swipe in steps of about a finger's width.
const SWIPE_ROWS: i32 = 2;

impl App {
    pub fn handle(&mut self, input: Input) {
        self.context.now = self.context.clock.now();
        // A terminal may fail to report that the focus is back. Typing proves that it is.
        self.context.has_focus |= matches!(input, Input::Key(_) | Input::Click(_));
        match input {
            Input::Focus(has_focus) => self.context.has_focus = has_focus,
            Input::Key(key) => self.press(key),
            Input::Click(point) => {
                let key = self.begin_drag(point);
                key.into_iter().for_each(|key| self.press(key))
            }
            Input::Grab(point) => {
                let key = self.begin_drag(point);
                self.drag(key, Key::Grab)
            }
            Input::Drag(point) if self.is_dragging_over_cells => {
                self.drag(self.button_at(point), Key::Drag)
            }
            Input::Drag(_) => {}
            Input::RightClick(point) => {
                let key = self.button_at(point).and_then(Key::by_right_click);
                key.into_iter().for_each(|key| self.press(key))
            }
            Input::Swipe(point, direction) => self.swipe(point, direction),
            Input::Paste(text) => self.paste(&text),
            Input::File { name, bytes } if is_a_progress_file(&bytes) => {
                self.go(offer_to_import(&excerpt(&name, 40), bytes))
            }
            Input::File { name, bytes } => self.open_file(&name, &bytes),
            Input::Typed(text) => self.popup.iter_mut().for_each(|popup| popup.set_text(&text)),
            Input::Link(fragment) => self.open_link(&fragment),
            Input::Resize(width, height) => self.lay_out(Rect::new(0, 0, width, height).into()),
            Input::Background { is_light } => {
                self.context.display.has_light_background = is_light;
                self.theme = theme(&self.context);
            }
            Input::Display(display) => {
                self.context.display = display;
                self.theme = theme(&self.context);
                self.lay_out(self.window.whole);
            }
            Input::Trouble(notice) => self.notices.push(notice),
            Input::JobFailed(cause) => self.notices.push(format!(
                "Zeiger could not finish that, because of a bug of its own. Nothing is lost, and you \
                 can play on.\nThe cause: {}",
                excerpt(&cause, 200)
            )),
        }
    }

    fn lay_out(&mut self, whole: Area) {
        self.window = Window::new(whole, self.context.display.is_touch);
        self.context.area = self.window.body;
        self.context.has_big_buttons = self.window.bar != Bar::Footer;
        self.note_whether_covered();
    }

    fn button_at(&self, point: Point) -> Option<Key> {
        self.measure(|canvas| canvas.button_at(point))
    }

    /// Any press may become a drag. Gives the button under it.
    fn begin_drag(&mut self, point: Point) -> Option<Key> {
        let key = self.button_at(point);
        self.is_dragging_over_cells = self.cell_of(key).is_some();
        key
    }

    fn cell_of(&self, button: Option<Key>) -> Option<Cell> {
        button?.cell().filter(|_| self.popup.is_none())
    }

    fn drag(&mut self, button: Option<Key>, meaning: fn(Cell) -> Key) {
        if let Some(cell) = self.cell_of(button) {
            self.press(meaning(cell));
        }
    }

    /// A swipe scrolls the text or list under the finger. Elsewhere it pans the screen's board.
    fn swipe(&mut self, point: Point, direction: Direction) {
        match self.measure(|canvas| canvas.scroller()) {
            Some(scroller) if scroller.area.contains(point) || self.popup.is_some() => {
                self.scroll_by(scroller, direction.step().0 * SWIPE_ROWS)
            }
            _ if self.popup.is_some() => {}
            _ => self.press(Key::Pan(direction)),
        }
    }

    fn scroll_by(&mut self, scroller: Scroller, rows: i32) {
        self.scroll = scroller.limited(scroller.limited(self.scroll) + rows);
    }

    /// Gives whether the key was one that scrolls, and there was something to scroll.
    fn scroll_with(&mut self, key: Key) -> bool {
        let rows = key.direction().map(|direction| direction.step().0);
        let rows = rows.filter(|&rows| {
            rows != 0 && matches!(self.popup, Some(Popup::Help(_) | Popup::Terms(_)))
        });
        if rows.is_none() && key.normalised() != READ_ON {
            return false;
        }
        let Some(scroller) = self.measure(|canvas| canvas.scroller()) else {
            return rows.is_some();
        };
        match rows {
            Some(rows) => self.scroll_by(scroller, rows),
            None => self.scroll = scroller.next_page(self.scroll),
        }
        true
    }

    pub(super) fn press(&mut self, key: Key) {
        let is_shift_used =
            || self.popup.is_none() && self.commands().iter().any(|command| command.matches(key));
        let key = match key {
            Key::ShiftArrow(_) if !is_shift_used() => key.without_shift(),
            _ => key,
        };
        let is_typing = matches!(self.popup, Some(Popup::Prompt { .. }));
        let is_quit = key == Key::Control('c') || key.normalised() == Key::Char('q') && !is_typing;
        if is_quit && self.context.platform == Platform::Terminal {
            return self.ending = Some(Ending::Quit);
        }
        let shows_nothing = !self.window.is_at_least(SMALLEST);
        if shows_nothing || !is_typing && self.scroll_with(key) {
            return;
        }
        if let Some(popup) = self.popup.take() {
            self.press_on_popup(popup, key);
        } else if self.is_too_small() && key != Key::Escape {
            self.press_shared(key.normalised());
        } else {
            self.press_on_screen(key.normalised());
        }
    }

    fn press_on_popup(&mut self, mut popup: Popup, key: Key) {
        let outcome = popup.press(key);
        if let Outcome::Stay = outcome {
            return self.popup = Some(popup);
        }
        self.set_popup(None);
        match outcome {
            Outcome::Stay | Outcome::Close => {}
            Outcome::Pass(key) => self.press(key),
            Outcome::Reply => {
                let go = self.with_front(|screen, context| popup.reply_to(screen, context));
                self.go(go);
            }
        }
    }

    fn press_on_screen(&mut self, key: Key) {
        match self.with_front(|screen, context| screen.press(key, context)) {
            Some(go) => {
                self.scroll = 0;
                self.go(go);
            }
            None => self.press_shared(key),
        }
    }

    fn press_shared(&mut self, key: Key) {
        match self.shared_commands().iter().find(|command| command.matches(key)).map(|c| c.action) {
            Some(SharedAction::Help) => self.set_popup(Some(Popup::Help(self.commands()))),
            Some(SharedAction::Back) => self.go(Go::Back),
            Some(SharedAction::Quit) => self.ending = Some(Ending::Quit),
            None if self.front().keeps_keys_for_next_screen() => self.typed_ahead.push(key),
            None => {}
        }
    }

    /// Pasted text is never treated as key presses.
    fn paste(&mut self, text: &str) {
        if self.is_too_small() || self.popup.as_mut().is_some_and(|popup| popup.take_pasted(text)) {
            return;
        }
        match self.context.store.open_pasted(text, &*self.context.clock) {
            Ok(level) => {
                let question = format!("Play the {} puzzle that you pasted?", level.puzzle.size());
                self.offer(level, question);
            }
            Err(cause) => self.go(Go::Notify(format!(
                "What you pasted is not a puzzle, so nothing has changed.\n{cause}"
            ))),
        }
    }

    fn open_file(&mut self, name: &str, bytes: &[u8]) {
        match level_in_file(Path::new(name), bytes) {
            Ok(level) => self.offer(level, format!("Play the puzzle in {}?", excerpt(name, 40))),
            Err(cause) => self.go(Go::Notify(format!(
                "That file is not a puzzle or an export, so nothing has changed.\n{cause}"
            ))),
        }
    }

    /// Gives the level to the front screen, or else asks whether to play it.
    fn offer(&mut self, level: Level, question: String) {
        self.set_popup(None);
        if !self.with_front(|screen, context| screen.take_pasted(&level, context)) {
            self.go(Go::Ask {
                question,
                on_yes: Box::new(|_, _, _| Start::Play(level).after_going_home()),
            });
        }
    }

    /// An empty link leads home.
    fn open_link(&mut self, fragment: &str) {
        self.set_popup(None);
        let start = match fragment {
            "" => Ok(Start::Home),
            _ => Link::read(fragment).and_then(|link| Start::of_link(link, &self.context)),
        };
        self.go(match start {
            Ok(start) => start.after_going_home(),
            Err(cause) => Go::Notify(format!("This link cannot be opened: {cause}.")),
        });
    }
}
