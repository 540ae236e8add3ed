//! The daily puzzles: a calendar, and the three puzzles of the chosen day.

mod month;
mod view;

use jiff::civil::Date;
use jiff::{Span, ToSpan};

use crate::puzzle::Level;
use crate::store::{Calendar, Daily};
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key, SPACE};
use crate::tui::screen::{Context, CopiedText, Go, Screen};
use crate::tui::screens::play::Play;

pub(in crate::tui) struct DailyScreen {
    today: Date,
    date: Date,
    /// The day's puzzles, from easy to hard.
    levels: [Level; 3],
    /// The index of the puzzle that Enter plays.
    chosen: usize,
    calendar: Calendar,
    job: Job<Calendar>,
    /// Whether the saves have been read since another screen was in front.
    is_up_to_date: bool,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    MoveByDays,
    MoveByMonths(i8),
    Today,
    ChooseNext,
    Play,
    PlayNumbered,
    ShareResult,
    ShareCode,
}

impl DailyScreen {
    pub fn new(context: &Context) -> Self {
        let date = context.clock.today();
        let levels = Daily::all_on(date).map(Daily::level);
        Self {
            today: date,
            date,
            levels,
            chosen: 0,
            calendar: Calendar::default(),
            job: Job::default(),
            is_up_to_date: false,
        }
    }

    fn daily(&self) -> Daily {
        Daily::all_on(self.date)[self.chosen]
    }

    /// The last day that can be chosen: today, or a later day that is already solved.
    fn last_open_day(&self, today: Date) -> Date {
        self.calendar.solved_days().last().map_or(today, |&last| last.max(today))
    }

    fn go_to(&mut self, date: Date, context: &Context) {
        let today = context.clock.today();
        self.date = date.clamp(Daily::FIRST_DAY.min(today), self.last_open_day(today));
        self.levels = Daily::all_on(self.date).map(Daily::level);
        self.choose_first_unsolved();
    }

    fn choose_first_unsolved(&mut self) {
        let is_open = |daily| !self.calendar.is_over(daily);
        self.chosen = Daily::all_on(self.date).into_iter().position(is_open).unwrap_or(self.chosen);
    }

    fn moved(&self, key: Key) -> Date {
        if let Key::Cell(place) = key {
            return month::date_at(self.date, place);
        }
        let (weeks, days) = key.direction().map_or((0, 0), |direction| direction.step());
        self.date.saturating_add(Span::new().days(7 * weeks + days))
    }

    fn play(&self, context: &mut Context) -> Go {
        Go::open(Play::new(self.levels[self.chosen].clone(), None, context))
    }
}

impl Screen for DailyScreen {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let is_numbered = |key: Key| matches!(key, Key::Char('1'..='3') | Key::Item(0..=2));
        let is_solved = self.calendar.best(self.daily()).is_some();
        vec![
            Command::new(Action::Play, &[Key::Enter, SPACE], "Play the chosen puzzle")
                .footer("play"),
            Command::new(Action::ChooseNext, &[Key::Tab], "Choose easy, medium or hard")
                .footer("grade"),
            Command::group(Action::PlayNumbered, "1-3", is_numbered, "Play easy, medium or hard"),
            Command::cursor(Action::MoveByDays, "Choose a day").footer("day"),
            Command::new(Action::MoveByMonths(-1), &[Key::PageUp, Key::Char('[')], "A month back"),
            Command::new(Action::MoveByMonths(1), &[Key::PageDown, Key::Char(']')], "A month on"),
            Command::new(Action::Today, &[Key::Char('t'), Key::Home], "Go to today")
                .footer("today"),
            Command::letter(Action::ShareResult, 'c', "Copy a line that tells of your solve")
                .footer_if(is_solved, "share"),
            Command::letter(Action::ShareCode, 'e', "Copy the puzzle, to share it"),
        ]
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::MoveByDays => self.go_to(self.moved(key), context),
            Action::MoveByMonths(by) => self.go_to(self.date.saturating_add(by.months()), context),
            Action::Today => self.go_to(context.clock.today(), context),
            Action::ChooseNext => self.chosen = (self.chosen + 1) % self.levels.len(),
            Action::Play => return self.play(context),
            Action::PlayNumbered => {
                let typed = key.digit().map(|digit| usize::from(digit) - 1);
                self.chosen = typed.or(key.item()).unwrap_or(self.chosen);
                return self.play(context);
            }
            Action::ShareResult => {
                return match self.calendar.best(self.daily()) {
                    Some(solve) => {
                        Go::Copy(CopiedText::result(&self.levels[self.chosen], solve, context))
                    }
                    None => {
                        Go::Notify("Only a puzzle that you have solved has a line to share.".into())
                    }
                };
            }
            Action::ShareCode => {
                return Go::Copy(CopiedText::puzzle(&self.levels[self.chosen], context));
            }
        }
        Go::Stay
    }
}
