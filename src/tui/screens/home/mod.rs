//! The home screen.

mod banner;

use std::path::PathBuf;
use std::time::Duration;

use crate::puzzle::Level;
use crate::puzzle::words::excerpt;
use crate::store::Calendar;
use crate::tui::canvas::Canvas;
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{BETWEEN_LOOKS_AT_THE_DATE, Context, Go, Heading, Screen, View};
use crate::tui::screens::course::Course;
use crate::tui::screens::daily::DailyScreen;
use crate::tui::screens::editor::Editor;
use crate::tui::screens::lesson;
use crate::tui::screens::levels::LevelBrowser;
use crate::tui::screens::menu::{Choice, MenuScreen};
use crate::tui::screens::new_puzzle::NewPuzzle;
use crate::tui::screens::play::Play;
use crate::tui::screens::proofs;
use crate::tui::screens::reduction;
use crate::tui::screens::rules::RulesPage;
use crate::tui::screens::settings::SettingsScreen;
use crate::tui::screens::statistics;
use crate::tui::widgets::menu::Menu;

const DAILY: &str = "Daily puzzle";

const ENTRIES: &[Choice] = &[
    ("Play", "Levels, saved games and your files", |context| Go::open(LevelBrowser::new(context))),
    ("New puzzle", "Any size and grade", |context| Go::open(NewPuzzle::new(context))),
    (DAILY, "Three a day, the same for everyone", |context| Go::open(DailyScreen::new(context))),
    ("Prove it", "Zero knowledge, with cards", |_| Go::open(proofs::Proofs::default())),
    ("Why it is hard", "From a formula to a grid", |_| Go::open(reduction::formulas())),
    ("Learn", "The rules, a tutorial, a course", |_| Go::open(learn())),
    ("Statistics", "Times, streaks and hints", statistics::open),
    ("Editor", "Set a puzzle, or copy one in", |context| Go::open(Editor::blank(None, context))),
    ("Settings", "Theme, timer, export and import", |_| Go::open(SettingsScreen::default())),
];

fn learn() -> MenuScreen {
    let entries = [
        ("Rules", "One rule, one example"),
        ("Tutorial", "Seven tiny boards, five minutes"),
        ("Course", "22 techniques, with drills and levels"),
        ("The proof", "Two lessons on zero knowledge"),
    ];
    MenuScreen::new(("Learn", ""), entries, |index, _| match index {
        0 => Go::open(RulesPage::new()),
        1 => Go::open(Play::tutorial(0)),
        2 => Go::open(Course::default()),
        _ => Go::open(lesson::menu()),
    })
}

#[derive(Default)]
pub(in crate::tui) struct Home {
    menu: Menu,
    /// The game to continue, and its file.
    unfinished: Option<(PathBuf, Level)>,
    /// Whether `unfinished` has been read again since another screen was in front.
    is_up_to_date: bool,
    /// On the very first start, the menu is only the offer of a tutorial.
    is_welcoming: bool,
    /// The streak needs every save to be read. A job does that, so that the start is not delayed.
    calendar_job: Job<Calendar>,
    calendar: Calendar,
}

impl Home {
    pub fn new(is_welcoming: bool) -> Self {
        Self { is_welcoming, ..Self::default() }
    }

    fn entries(&self, context: &Context) -> Vec<(String, String)> {
        let owned = |(name, remark): (&str, &str)| (name.into(), remark.into());
        if self.is_welcoming {
            return [
                ("Tutorial", "New here? Learn in five minutes"),
                ("Skip it", "It stays under Learn"),
            ]
            .map(owned)
            .into();
        }
        let unfinished = self
            .unfinished
            .as_ref()
            .map(|(_, level)| ("Continue".into(), excerpt(level.name(), 38)));
        let entry = |(name, remark, _): Choice| match name {
            DAILY if !self.calendar.solved_days().is_empty() => {
                (name.into(), self.daily_state(context))
            }
            _ => owned((name, remark)),
        };
        unfinished.into_iter().chain(ENTRIES.iter().copied().map(entry)).collect()
    }

    fn daily_state(&self, context: &Context) -> String {
        let today = context.clock.today();
        let streak = self.calendar.streak(today);
        let state = match self.calendar.solved_on(today) {
            0 => "Today's three are waiting".into(),
            solved => format!("Today: {solved} of 3 solved"),
        };
        if streak > 0 { format!("{state} · streak {streak}") } else { state }
    }
}

impl Screen for Home {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        let skip = self
            .is_welcoming
            .then(|| Command::new((), &[Key::Escape], "Skip the tutorial").footer("skip"));
        Menu::commands((), "open").into_iter().chain(skip).collect()
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        let chosen = self.menu.press(key, self.entries(context).len());
        if self.is_welcoming && (chosen.is_some() || key == Key::Escape) {
            *self = Self::default();
            context.change_settings(|settings| settings.tutorial_offered = true);
            return if chosen == Some(0) { Go::open(Play::tutorial(0)) } else { Go::Stay };
        }
        match (chosen, &self.unfinished) {
            (None, _) => Go::Stay,
            (Some(0), Some((file, level))) => {
                Go::open(Play::new(level.clone(), Some(file), context))
            }
            (Some(index), unfinished) => {
                ENTRIES[index - usize::from(unfinished.is_some())].2(context)
            }
        }
    }
}

impl View for Home {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Zeiger", "", "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let entries = self.entries(context);
        let area = banner::draw(canvas, context.area, context.text_size(), entries.len() as i32);
        self.menu.draw(canvas, area, context.text_size(), &entries);
    }

    fn next_change(&self, _: &Context) -> Option<Duration> {
        (!self.calendar.solved_days().is_empty()).then_some(BETWEEN_LOOKS_AT_THE_DATE)
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if !std::mem::replace(&mut self.is_up_to_date, true) {
            let unfinished =
                context.store.latest_unfinished().map(|(file, save)| (file, save.level()));
            // The pointer stays on its entry when Continue appears or disappears above it.
            let shift = isize::from(unfinished.is_some()) - isize::from(self.unfinished.is_some());
            self.menu.selected = if self.menu.selected == 0 {
                0
            } else {
                self.menu.selected.saturating_add_signed(shift)
            };
            // A player with an unfinished game is not new.
            self.is_welcoming &= unfinished.is_none();
            self.unfinished = unfinished;
            self.calendar_job = context.read_calendar();
        }
        if let Some(calendar) = self.calendar_job.take_result() {
            self.calendar = calendar;
        }
        Go::Stay
    }

    fn leave(&mut self, _: &mut Context) {
        self.is_up_to_date = false;
        self.calendar_job = Job::default();
    }
}
