//! The guided lessons: slides whose cards are played by the real engine, and then questions.

mod bookmark;
mod picker;
mod quiz;
mod quiz_view;
mod slides;
mod slides_view;

use crate::lesson::{SCRIPTS, Script};
use crate::puzzle::words::count;
use crate::tui::screen::{Context, Go};
use crate::tui::screens::menu::MenuScreen;
use bookmark::Bookmark;
use quiz::Quiz;
use slides::Slides;

/// Opens a lesson where the player left it.
pub(in crate::tui) fn resume(script: &'static Script, context: &mut Context) -> Go {
    open_at(Bookmark::kept(script, context), context)
}

fn open_at(bookmark: Bookmark, context: &mut Context) -> Go {
    match bookmark.question() {
        None => Go::open(Slides::new(bookmark, turn_to, context)),
        Some(_) => Go::open(Quiz::new(bookmark, turn_to, context)),
    }
}

/// The slides and the questions are two screens, and each takes the other's place.
fn turn_to(bookmark: Bookmark, context: &mut Context) -> Go {
    match open_at(bookmark, context) {
        Go::Open(screen) => Go::Replace(screen),
        other => other,
    }
}

pub(in crate::tui) fn menu() -> MenuScreen {
    let entry = |script: &'static Script| {
        let screens = count(script.screens(), "screen");
        (&*script.title, format!("{screens}, {} minutes read aloud", script.minutes()))
    };
    let names = ("Guided lessons", "Each stands alone. The first is for anyone");
    MenuScreen::new(names, SCRIPTS.iter().map(entry), |index, _| {
        Go::open(if index == 0 { chapters::<0>() } else { chapters::<1>() })
    })
}

fn chapters<const LESSON: usize>() -> MenuScreen {
    let script = &SCRIPTS[LESSON];
    let chapters = script.chapters.iter();
    let chapters = chapters.map(|chapter| (&*chapter.title, count(chapter.slides.len(), "screen")));
    let entries = [("Start, or go on", "From where you left it".into())]
        .into_iter()
        .chain(chapters)
        .chain([(bookmark::QUESTIONS, format!("{} and a score", script.questions.len()))]);
    MenuScreen::new(
        (&script.title, "Start at the top, or at any chapter"),
        entries,
        |index, context| {
            let script = &SCRIPTS[LESSON];
            match index.checked_sub(1) {
                None => resume(script, context),
                Some(chapter) => open_at(Bookmark::start_of(script, chapter), context),
            }
        },
    )
}
