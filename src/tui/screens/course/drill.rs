//! Endless drills: positions in which one technique is the next step, for the player to find.

use super::texts::text_of;
use crate::generate;
use crate::puzzle::{Cell, Number};
use crate::solve::{Claim, Drill, Judgement, Technique};
use crate::store::DRILLS_TO_PASS;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key, SPACE};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::board::{self, Board, Look};
use crate::tui::widgets::hint_reader::HintReader;
use crate::tui::widgets::text_column::TextColumn;
use crate::tui::widgets::walkthrough::position_of;
use crate::tui::widgets::{number_pad, spinner};

pub(super) struct Practice {
    technique: Technique,
    progress: Progress,
    cursor: Cell,
    /// The next digit is a number that the cell cannot be.
    is_striking: bool,
    remark: Option<String>,
    /// How many drills of this technique the player has ever found alone.
    found: u32,
    /// This drill has had no hint and no wrong answer.
    is_clean: bool,
}

enum Progress {
    Making(Job<Option<Drill>>),
    /// With the hint's first page, once the player has asked for a hint.
    Searching(Drill, Option<HintReader>),
    Shown(Drill, HintReader),
}

#[derive(Clone, Copy)]
pub(super) enum Action {
    Move,
    Digit,
    StrikeByClick,
    Strike,
    Hint,
    Step,
    Next,
    PlayLevel,
}

fn making(technique: Technique, context: &mut Context) -> Progress {
    let seed = context.dice.seed();
    Progress::Making(context.jobs.start(move |give_up| generate::drill(technique, seed, give_up)))
}

impl Practice {
    pub fn new(technique: Technique, context: &mut Context) -> Self {
        Self {
            technique,
            progress: making(technique, context),
            cursor: Cell::default(),
            is_striking: false,
            remark: None,
            found: context.settings.course.get(&technique).map_or(0, |study| study.drills_found),
            is_clean: true,
        }
    }

    fn answer(&mut self, claim: Claim, context: &mut Context) {
        let Progress::Searching(drill, _) = &self.progress else { return };
        let name = self.technique.name();
        self.remark = Some(match drill.judge(self.cursor, claim) {
            Judgement::Follows(hint) => {
                self.progress = Progress::Shown(drill.clone(), HintReader::at_page(*hint, 1));
                self.count_as_found(context)
            }
            Judgement::TrueOtherwise => {
                format!("True, but \"{name}\" does not show that. Look again.")
            }
            Judgement::Known => "The board shows that already.".into(),
            Judgement::False => {
                self.is_clean = false;
                "✗ That is not so. Look again.".into()
            }
        });
    }

    /// Gives the praise.
    fn count_as_found(&mut self, context: &mut Context) -> String {
        if !self.is_clean {
            return "✓ That is it. The next one counts if you need no second try.".into();
        }
        self.found = self.found.saturating_add(1);
        context.change_settings(|settings| {
            let study = settings.course.entry(self.technique).or_default();
            study.drills_found = study.drills_found.saturating_add(1);
        });
        match self.has_just_passed() {
            true => format!("✓ That makes {DRILLS_TO_PASS}. Next comes a whole level."),
            false => "✓ That is it.".into(),
        }
    }

    fn has_just_passed(&self) -> bool {
        self.found == DRILLS_TO_PASS
            && self.is_clean
            && matches!(self.progress, Progress::Shown(..))
    }

    fn hint(&mut self) {
        self.is_clean = false;
        match &mut self.progress {
            Progress::Searching(drill, nudge @ None) => {
                *nudge = Some(HintReader::new(drill.hint.clone()))
            }
            Progress::Searching(drill, Some(_)) => {
                let reader = HintReader::at_page(drill.hint.clone(), 1);
                self.progress = Progress::Shown(drill.clone(), reader);
            }
            _ => {}
        }
    }

    fn draw_pad(&self, column: &mut TextColumn, drill: &Drill) {
        let theme = column.canvas.theme;
        if column.canvas.has_big_buttons {
            let digits = number_pad::digits_for(&drill.puzzle);
            number_pad::draw(column.canvas, &mut column.area, digits, |_| theme.entry);
        }
        let mut line = column.area.take_bottom(1);
        let title = if self.is_striking { "is not" } else { "is" };
        let title = format!("{} {title:<7}", self.cursor);
        let place = line.take_left(title.len() as i32);
        column.canvas.text(place.corner(), &title, bold(theme.accent));
        if column.canvas.has_big_buttons {
            return;
        }
        column.canvas.button(place, Key::Char('-'));
        for number in drill.puzzle.reach(self.cursor).iter() {
            let place = line.take_left(3);
            column.canvas.text(place.corner(), &number.to_string(), bold(theme.entry));
            column.canvas.button(place, Key::Item(number.into()));
        }
    }

    fn draw_words(&self, column: &mut TextColumn) {
        let theme = column.canvas.theme;
        column.gap();
        if let Some(remark) = &self.remark {
            let is_right = matches!(self.progress, Progress::Shown(..));
            column.paragraph(remark, bold(if is_right { theme.good } else { theme.accent }));
            column.gap();
        }
        if let Progress::Shown(_, reader) | Progress::Searching(_, Some(reader)) = &self.progress {
            return reader.draw(column);
        }
        column.large_paragraph(
            &format!("Where does \"{}\" help?", self.technique.name()),
            theme.text,
        );
        column.gap();
        column.paragraph(&text_of(self.technique).spot, theme.text);
        column.gap();
        column.paragraph(
            "Go to the cell and write its number. Or press - and then a number that it cannot be.",
            theme.muted,
        );
    }
}

impl Screen for Practice {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let next = |word| {
            Command::new(Action::Next, &[Key::Enter, SPACE], "Another position").footer(word)
        };
        match &self.progress {
            Progress::Making(_) => Vec::new(),
            Progress::Shown(_, reader) => {
                let level =
                    |keys| Command::new(Action::PlayLevel, keys, "Play this technique's level");
                let onward = match self.has_just_passed() {
                    true => [
                        level(&[Key::Enter, SPACE]).footer("level"),
                        Command::letter(Action::Next, 'd', "Another position")
                            .footer("more drills"),
                    ],
                    false => [next("next"), level(&[Key::Char('p')]).footer("level")],
                };
                onward.into_iter().chain(reader.step_commands(Action::Step)).collect()
            }
            Progress::Searching(..) => vec![
                Command::cursor(Action::Move, "Move the cursor"),
                Command::digits(Action::Digit, "0-9", "Say that the cell is this number")
                    .footer("it is"),
                Command::items(Action::Digit),
                Command::letter(Action::Strike, '-', "Say that the cell is not the next number")
                    .footer("it is not"),
                Command::group(
                    Action::StrikeByClick,
                    "right click",
                    |key| matches!(key, Key::RightItem(_)),
                    "",
                ),
                Command::letter(Action::Hint, 'i', "Hint: where to look, and then why")
                    .footer("hint"),
                next("skip"),
            ],
        }
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let was_striking = std::mem::take(&mut self.is_striking);
        let number = key.digit().or(key.item().map(|item| item as Number)).unwrap_or(0);
        if !matches!(action, Action::Step) {
            self.remark = None;
        }
        match (action, &mut self.progress) {
            (Action::Move, Progress::Searching(drill, _)) => {
                self.cursor = board::moved(self.cursor, key, drill.puzzle.size())
            }
            (Action::Digit, _) if !was_striking => self.answer(Claim::Is(number), context),
            (Action::Digit | Action::StrikeByClick, _) => {
                self.answer(Claim::IsNot(number), context)
            }
            (Action::Strike, _) => self.is_striking = !was_striking,
            (Action::Hint, _) => self.hint(),
            (Action::Step, Progress::Shown(_, reader)) => reader.step(key),
            (Action::PlayLevel, _) => return Go::PlayCourseLevel(self.technique),
            (Action::Next, _) => {
                self.progress = making(self.technique, context);
                self.is_clean = true;
            }
            _ => {}
        }
        Go::Stay
    }
}

impl View for Practice {
    fn heading(&self, _: &Context) -> Heading {
        let score = match self.found {
            ..=DRILLS_TO_PASS => format!("{} of {DRILLS_TO_PASS} found alone", self.found),
            found => format!("{found} found alone"),
        };
        Heading::new("Drills", self.technique.title(), score)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let (Progress::Searching(drill, _) | Progress::Shown(drill, _)) = &self.progress else {
            let words = format!("{}  Looking for a position", spinner(context));
            return canvas.centred(context.area.centred(context.area.width, 1), &words, theme.text);
        };
        let (board, panel) = Board::with_panel(
            drill.puzzle.size(),
            context.area,
            self.cursor,
            Default::default(),
            context,
        );
        let mut looks = position_of(drill);
        let mut column = TextColumn::beside(canvas, panel, &board, context);
        match &self.progress {
            Progress::Shown(_, reader) => {
                reader.show(&mut looks);
                if let Some(part) = reader.next_part() {
                    column.footnote(&format!("Press → for {part}."), bold(theme.accent));
                }
            }
            Progress::Searching(_, nudge) => {
                nudge.iter().for_each(|nudge| nudge.show(&mut looks));
                Look::light(&mut looks, &drill.puzzle, self.cursor);
                self.draw_pad(&mut column, drill);
            }
            Progress::Making(_) => {}
        }
        column.scrolling(|column| self.draw_words(column));
        board.draw(canvas, &drill.puzzle, &looks);
    }

    fn tick(&mut self, _: &mut Context) -> Go {
        if let Progress::Making(job) = &mut self.progress {
            match job.take_result().flatten() {
                Some(drill) => self.progress = Progress::Searching(drill, None),
                None if job.is_running() => {}
                None => return Go::Back,
            }
        }
        Go::Stay
    }
}
