//! The list of techniques, with what the player has mastered and what to work on next.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use super::page::TechniquePage;
use super::texts::text_of;
use crate::puzzle::words::count;
use crate::solve::Technique;
use crate::store::{Advice, BuiltIn, CourseProgress, DRILLS_TO_PASS, History, Mastery};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, TextSize};
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::board::{Board, Look};
use crate::tui::widgets::menu::{Entry, Menu};
use crate::tui::widgets::text_column::TextColumn;

#[derive(Default)]
pub(in crate::tui) struct Course {
    menu: Menu,
    /// Until the player moves the pointer, it follows the advice.
    has_moved: bool,
    job: Job<CourseProgress>,
    progress: CourseProgress,
    is_up_to_date: bool,
}

fn sign(is_done: bool) -> char {
    if is_done { '●' } else { '○' }
}

impl Course {
    fn selected(&self) -> Technique {
        Technique::ALL[self.menu.selected]
    }

    fn entry(&self, technique: Technique, advised: Option<Technique>) -> Entry {
        let mastery = self.progress.mastery(technique);
        let verdict = match (advised == Some(technique), mastery.is_complete()) {
            (true, _) => "next",
            (false, true) => "★",
            (false, false) => "",
        };
        let [example, drills, level] = mastery.parts().map(sign);
        (technique.title(), format!("{example} {drills} {level} {verdict}"))
    }

    fn advice(&self) -> String {
        match self.progress.advice() {
            Some(Advice::TookHints(technique)) => {
                let hints = count(self.progress.mastery(technique).hints, "hint");
                format!("Next: {}. You took {hints} on it.", technique.name())
            }
            Some(Advice::ComesNext(technique)) => format!("Next: {}.", technique.name()),
            None => "You have mastered every technique.".into(),
        }
    }

    fn draw_details(&self, column: &mut TextColumn) {
        let theme = column.canvas.theme;
        let technique = self.selected();
        let mastery @ Mastery { study, .. } = self.progress.mastery(technique);
        column.if_it_fits(&self.advice(), theme.muted);
        column.gap();
        let title = format!("{} · {}", technique.title(), technique.grade());
        column.if_it_fits(&title, bold(theme.accent));
        if column.is_tall {
            column.paragraph(&text_of(technique).spot, theme.text);
            column.gap();
        }
        let found = study.drills_found.min(DRILLS_TO_PASS);
        let level = BuiltIn::teaching(technique).level;
        let parts = [
            "Step through the example".into(),
            format!("Find it in {DRILLS_TO_PASS} drills: {found} so far"),
            format!("Solve {}", level.name()),
        ];
        for (words, is_done) in parts.into_iter().zip(mastery.parts()) {
            let colour = if is_done { theme.good } else { theme.text };
            column.if_it_fits(&format!("{} {words}", sign(is_done)), colour);
        }
        column.gap();
        let puzzle = &level.puzzle;
        if column.area.height > puzzle.size().rows() as i32 {
            let room = Area { width: column.area.width.min(44), ..column.area };
            Board::whole(puzzle.size(), room).draw(column.canvas, puzzle, &Look::of_clues(puzzle));
        }
    }
}

fn list_and_details(area: Area) -> [Area; 2] {
    if area.is_narrow() {
        return area.layout(&Layout::vertical([Fill(1), Length(6)]).spacing(1));
    }
    let techniques = Technique::ALL.len() as i32;
    let area = area.centred(100, 2 * techniques + 1);
    let rows = if area.height < 2 * techniques { techniques } else { area.height };
    area.centred(area.width, rows).layout(&Layout::horizontal([Length(33), Fill(1)]).spacing(3))
}

impl Screen for Course {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Menu::commands((), "open")
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        let chosen = self.menu.press(key, Technique::ALL.len());
        self.has_moved = true;
        chosen.map_or(Go::Stay, |_| Go::open(TechniquePage::new(self.selected(), context)))
    }
}

impl View for Course {
    fn heading(&self, _: &Context) -> Heading {
        let is_mastered = |&technique: &Technique| self.progress.mastery(technique).is_complete();
        let mastered = Technique::ALL.into_iter().filter(is_mastered).count();
        let status = format!("★ {mastered} of {}", Technique::ALL.len());
        Heading::with_remark("Course", "From the first step to expert", status)
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let [list, details] = list_and_details(context.area.inset(1, 0));
        let advised = self.progress.advice().map(Advice::technique);
        let entries = Technique::ALL.map(|technique| self.entry(technique, advised));
        self.menu.draw(canvas, list, TextSize::Plain, &entries);
        self.draw_details(&mut TextColumn::new(canvas, details, context));
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if !std::mem::replace(&mut self.is_up_to_date, true) {
            let storage = Arc::clone(&context.store.storage);
            let studies = context.settings.course.clone();
            self.job = context.jobs.start(move |give_up| {
                CourseProgress::of(&studies, &History::read(&*storage, give_up))
            });
        }
        if let Some(progress) = self.job.take_result() {
            self.progress = progress;
            if let Some(advice) = self.progress.advice().filter(|_| !self.has_moved) {
                self.menu.selected = advice.technique() as usize;
            }
        }
        Go::Stay
    }

    fn leave(&mut self, _: &mut Context) {
        self.is_up_to_date = false;
    }
}
