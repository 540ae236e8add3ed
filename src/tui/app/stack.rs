//! Going from one screen to another.

use super::App;
use crate::lesson::glossary;
use crate::proof::Protocol;
use crate::puzzle::words::excerpt;
use crate::store::BuiltIn;
use crate::tui::host::{Platform, Request};
use crate::tui::popup::{Popup, TextField};
use crate::tui::screen::{AnyScreen, CopiedText, Go};
use crate::tui::screens::course::Course;
use crate::tui::screens::play::Play;

impl App {
    pub(in crate::tui) fn go(&mut self, go: Go) {
        match go {
            Go::Stay => {}
            Go::End(ending) => self.ending = Some(ending),
            Go::PickFile => self.requests.push(Request::PickFile),
            Go::Copy(copied) => self.copy(copied),
            Go::Notify(notice) => self.set_popup(Some(Popup::Notice(notice))),
            Go::Explain(protocol) => self.explain(protocol),
            Go::Ask { question, on_yes } => self.set_popup(Some(Popup::Ask { question, on_yes })),
            Go::Prompt { question, text, on_reply } => {
                let field = TextField::new(text);
                self.set_popup(Some(Popup::Prompt { question, field, on_reply }));
            }
            Go::FromHome(open) => {
                // If the same puzzle is open further down, that game must unlock its save first.
                self.leave_for_depth(1);
                let go = open(&mut self.context);
                self.go(go);
                self.tick();
            }
            Go::PlayCourseLevel(technique) => {
                self.push(1, Box::new(Course::default()));
                let level = BuiltIn::teaching(technique).level;
                let play = Play::new(level, None, &mut self.context).in_the_course();
                self.go(Go::open(play));
            }
            Go::Open(screen) => self.push(self.depth(), screen),
            Go::Replace(screen) => self.push(self.depth() - 1, screen),
            Go::Back => {
                self.leave_for_depth(self.depth() - 1);
                self.tick();
            }
            Go::BackWithNotice(notice) => {
                self.set_popup(Some(Popup::Notice(notice)));
                self.go(Go::Back);
            }
        }
    }

    /// Keeps the lowest `depth` screens, and the home screen in any case.
    fn leave_for_depth(&mut self, depth: usize) {
        self.leave();
        self.screens.truncate(depth.max(1));
        self.typed_ahead.clear();
        self.scroll = 0;
    }

    fn push(&mut self, depth: usize, screen: Box<dyn AnyScreen>) {
        let typed_ahead = std::mem::take(&mut self.typed_ahead);
        self.leave_for_depth(depth);
        self.screens.push(screen);
        self.tick();
        typed_ahead.into_iter().for_each(|key| self.press(key));
    }

    fn explain(&mut self, protocol: Protocol) {
        let (_, reading) = self.read_frame();
        // A paragraph may be wrapped inside a term, or be partly scrolled away.
        let text = [reading.lines, reading.announcements].concat().join(" ");
        self.set_popup(Some(match glossary::terms_in(&text, protocol) {
            terms if terms.is_empty() => Popup::Notice("This screen has no special words.".into()),
            terms => Popup::Terms(terms),
        }));
    }

    fn copy(&mut self, copied: CopiedText) {
        self.requests.push(Request::Copy(copied.text.clone()));
        self.set_popup(Some(match self.context.platform {
            Platform::Terminal => Popup::Copied(copied),
            Platform::Browser => {
                let CopiedText { text, advice } = copied;
                Popup::Notice(format!("Copied:\n\n{}\n\n{advice}", excerpt(&text, 240)))
            }
        }));
    }
}
