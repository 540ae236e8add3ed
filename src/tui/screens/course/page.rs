//! One technique's page: how to spot it, its rule, and an example to step through.

use super::drill::Practice;
use super::texts::text_of;
use crate::generate;
use crate::solve::{Drill, GiveUp, Technique};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::job::Job;
use crate::tui::keys::{Command, DOWN, Key, LEFT, RIGHT, SPACE, UP};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::board::Board;
use crate::tui::widgets::text_column::TextColumn;
use crate::tui::widgets::walkthrough::Walkthrough;

/// The example is the simplest of this many drills.
const EXAMPLES_TRIED: u64 = 5;

pub(in crate::tui) struct TechniquePage {
    technique: Technique,
    job: Job<Option<Drill>>,
    example: Option<Walkthrough>,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    StepOn,
    StepBack,
    Practise,
    PlayLevel,
    NextTechnique,
    PreviousTechnique,
}

fn example(technique: Technique, give_up: GiveUp) -> Option<Drill> {
    let length = |drill: &Drill| {
        drill.hint.pages.iter().chain(&drill.hint.chain).map(|page| page.text.len()).sum::<usize>()
    };
    (0..EXAMPLES_TRIED)
        .filter_map(|seed| generate::drill(technique, seed, give_up))
        .min_by_key(length)
}

impl TechniquePage {
    pub fn new(technique: Technique, context: &Context) -> Self {
        Self {
            technique,
            job: context.jobs.start(move |give_up| example(technique, give_up)),
            example: None,
        }
    }

    fn step_on(&mut self, context: &mut Context) {
        let Some(example) = &mut self.example else { return };
        example.go_on();
        if example.is_at_end() {
            context.change_settings(|settings| {
                settings.course.entry(self.technique).or_default().has_seen_example = true
            });
        }
    }

    fn draw_words(&self, column: &mut TextColumn) {
        let theme = column.canvas.theme;
        let text = text_of(self.technique);
        let example = self.example.as_ref().filter(|example| !example.is_at_start());
        if let Some(example) = example {
            example.draw(column);
            column.gap();
        }
        if example.is_none_or(Walkthrough::is_at_end) {
            column.paragraph("How to spot it", bold(theme.accent));
            column.paragraph(&text.spot, theme.text);
            column.gap();
            column.paragraph("The rule", bold(theme.accent));
            column.paragraph(&text.rule, theme.text);
        }
    }
}

impl Screen for TechniquePage {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let onward = [SPACE, Key::Enter, RIGHT];
        let is_at_start = self.example.as_ref().is_none_or(Walkthrough::is_at_start);
        let is_at_end = self.example.as_ref().is_some_and(Walkthrough::is_at_end);
        vec![
            match is_at_end {
                true => {
                    Command::new(Action::Practise, &onward, "Go on to the drills").footer("drills")
                }
                false => Command::new(Action::StepOn, &onward, "Step through the example")
                    .footer(if is_at_start { "example" } else { "go on" }),
            },
            Command::new(Action::StepBack, &[LEFT], "Go back a step")
                .footer_if(!is_at_start, "step back"),
            Command::letter(Action::Practise, 'd', "Drills: find it yourself")
                .footer_if(!is_at_end, "drills"),
            Command::letter(Action::PlayLevel, 'p', "Play this technique's level").footer("level"),
            Command::new(Action::NextTechnique, &[DOWN, Key::Tab], "The next technique")
                .footer("next"),
            Command::new(Action::PreviousTechnique, &[UP], "The technique before"),
        ]
    }

    fn act(&mut self, action: Action, _: Key, context: &mut Context) -> Go {
        let turned =
            |by: usize| Technique::ALL[(self.technique as usize + by) % Technique::ALL.len()];
        match action {
            Action::StepOn => self.step_on(context),
            Action::StepBack => self.example.iter_mut().for_each(Walkthrough::go_back),
            Action::Practise => return Go::open(Practice::new(self.technique, context)),
            Action::PlayLevel => return Go::PlayCourseLevel(self.technique),
            Action::NextTechnique => *self = Self::new(turned(1), context),
            Action::PreviousTechnique => {
                *self = Self::new(turned(Technique::ALL.len() - 1), context)
            }
        }
        Go::Stay
    }
}

impl View for TechniquePage {
    fn heading(&self, _: &Context) -> Heading {
        let place = format!("{} of {}", self.technique as usize + 1, Technique::ALL.len());
        let subject = format!("{} · {}", self.technique.title(), self.technique.grade());
        Heading::new("Course", subject, place)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Some(example) = &self.example else {
            let area = context.area.inset(1, 1).centred(60, context.area.height);
            return self.draw_words(&mut TextColumn::new(canvas, area, context));
        };
        let puzzle = &example.drill.puzzle;
        let view = Default::default();
        let (board, panel) =
            Board::with_panel(puzzle.size(), context.area, example.focus(), view, context);
        board.draw(canvas, puzzle, &example.looks());
        let mut column = TextColumn::beside(canvas, panel, &board, context);
        column.gap();
        column.scrolling(|column| self.draw_words(column));
    }

    fn tick(&mut self, _: &mut Context) -> Go {
        if let Some(found) = self.job.take_result() {
            self.example = found.map(Walkthrough::new);
        }
        Go::Stay
    }
}
