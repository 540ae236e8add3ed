//! Where in a lesson the player is, and the keys that lead elsewhere.

use crate::lesson::Script;
use crate::store::{LessonProgress, Link};
use crate::tui::keys::{BACKWARD, Command, Key, ONWARD};
use crate::tui::screen::{Context, Go, Heading};

/// The title of the last chapter.
pub(super) const QUESTIONS: &str = "Questions";

/// Shows a place that belongs to another screen.
pub(super) type TurnTo = fn(Bookmark, &mut Context) -> Go;

#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    pub script: &'static Script,
    /// Counted from 0, through the slides, the questions and the score.
    pub screen: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Turn {
    Next,
    Back,
    NextChapter,
    ChapterBefore,
    First,
}

impl Bookmark {
    /// The place that is stored. A lesson may have become shorter since.
    pub fn kept(script: &'static Script, context: &Context) -> Self {
        let screen = context.settings.lessons.get(script.name).map_or(0, |kept| kept.screen);
        Self { script, screen: screen.min(script.screens() - 1) }
    }

    pub fn keep(self, context: &mut Context) {
        self.change_progress(context, |progress| progress.screen = self.screen);
    }

    pub fn progress(self, context: &Context) -> LessonProgress {
        context.settings.lessons.get(self.script.name).cloned().unwrap_or_default()
    }

    pub fn change_progress(self, context: &mut Context, change: impl Fn(&mut LessonProgress)) {
        let name = self.script.name;
        context
            .change_settings(|settings| change(settings.lessons.entry(name.into()).or_default()));
    }

    /// The questions count as one more chapter.
    pub fn start_of(script: &'static Script, chapter: usize) -> Self {
        let before = script.chapters.iter().take(chapter);
        Self { script, screen: before.map(|chapter| chapter.slides.len()).sum() }
    }

    fn chapter(self) -> usize {
        let has_begun =
            |&chapter: &usize| Self::start_of(self.script, chapter).screen <= self.screen;
        (1..=self.script.chapters.len()).take_while(has_begun).count()
    }

    /// The index of its question. The one after the last stands for the score.
    pub fn question(self) -> Option<usize> {
        self.screen.checked_sub(self.script.slides().count())
    }

    pub fn is_last(self) -> bool {
        self.screen + 1 == self.script.screens()
    }

    pub fn turned(self, turn: Turn) -> Self {
        let chapter = |chapter| Self::start_of(self.script, chapter).screen;
        let screen = match turn {
            Turn::Next => (self.screen + 1).min(self.script.screens() - 1),
            Turn::Back => self.screen.saturating_sub(1),
            Turn::NextChapter => chapter(self.chapter() + 1).max(self.screen),
            Turn::ChapterBefore => chapter(self.chapter().saturating_sub(1)),
            Turn::First => 0,
        };
        Self { screen, ..self }
    }

    pub fn heading(self) -> Heading {
        let chapter = self.script.chapters.get(self.chapter());
        let status = format!("{} of {}", self.screen + 1, self.script.screens());
        Heading::new(
            &self.script.title,
            chapter.map_or(QUESTIONS, |chapter| &chapter.title),
            status,
        )
    }

    pub fn link(self) -> Link {
        Link::Lesson { name: self.script.name.into() }
    }
}

/// Going on and back, for the front of a screen's commands.
pub(super) fn steps<Action>(action: fn(Turn) -> Action) -> [Command<Action>; 2] {
    [
        Command::new(action(Turn::Next), &ONWARD, "Go on").footer("next"),
        Command::new(action(Turn::Back), &BACKWARD, "Go back a screen").footer("previous"),
    ]
}

pub(super) fn jumps<Action>(action: fn(Turn) -> Action) -> [Command<Action>; 3] {
    [
        Command::new(action(Turn::NextChapter), &[Key::Tab, Key::Char(']')], "Next chapter")
            .footer("chapter"),
        Command::letter(action(Turn::ChapterBefore), '[', "Chapter before"),
        Command::new(action(Turn::First), &[Key::Home], "Back to the first screen"),
    ]
}
