//! `zeiger audit`, on screen.

use crate::old_proof::{Audit, Report, Stage};
use crate::solve::solve;
use crate::store;
use crate::tui::canvas::Canvas;
use crate::tui::keys::{Command, Key, LEFT, RIGHT, SPACE};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::column::Column;
use crate::tui::widgets::form::cycled;
use crate::tui::widgets::spinner;
use crate::tui::worker::Job;

pub(in crate::tui) struct Auditor {
    without: Option<Stage>,
    state: State,
}

enum State {
    Running(Job<Report>),
    Done(Report),
}

fn start(without: Option<Stage>, context: &mut Context) -> State {
    let seed = context.dice.seed();
    State::Running(Job::start(move |give_up| {
        let puzzle = store::paper().puzzle;
        let solutions = solve(&puzzle, 1);
        Audit {
            runs: 1000,
            without,
            proceed: &|| !give_up(),
            ..Audit::new(&puzzle, &solutions.grids()[0], seed)
        }
        .run()
    }))
}

impl Auditor {
    pub fn new(context: &mut Context) -> Self {
        Self { without: None, state: start(None, context) }
    }
}

impl Screen for Auditor {
    type Action = isize;

    fn commands(&self) -> Vec<Command<isize>> {
        vec![
            Command::new(1, &[RIGHT, SPACE], "Leave out the next shuffle")
                .footer("leave out a shuffle"),
            Command::new(-1, &[LEFT], "Leave out the one before"),
            Command::new(0, &[Key::Enter], "Run it again").footer("again"),
        ]
    }

    fn act(&mut self, by: isize, _: Key, context: &mut Context) -> Go {
        let choices: Vec<_> = [None].into_iter().chain(Stage::OF_A_CELL.map(Some)).collect();
        self.without = cycled(&choices, self.without, by);
        self.state = start(self.without, context);
        Go::Stay
    }
}

impl View for Auditor {
    fn heading(&self, _: &Context) -> Heading {
        let status = match &self.state {
            State::Running(_) => "running",
            State::Done(report) if report.passed => "The audit passed",
            State::Done(_) => "The audit failed",
        };
        Heading::new("Audit", "The paper's puzzle", status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let mut column = Column::new(canvas, context.area.inset(2, 1), context);
        let subject = self.without.map_or("With every shuffle".into(), |stage| {
            format!("Without the {} shuffle", stage.name())
        });
        column.shout(&subject, theme.accent);
        column.gap();
        let State::Done(report) = &self.state else {
            return column
                .say(&format!("{} Running thousands of proofs", spinner(context)), theme.text);
        };
        for (name, passed, finding) in report.findings() {
            column.area.take_top(if column.is_grand { 3 } else { 0 });
            let (verdict, colour) = if passed { ("pass", theme.good) } else { ("FAIL", theme.bad) };
            column.shout(&format!("{verdict}  {name}"), colour);
            column.say(&finding, theme.text);
            column.gap();
        }
    }

    fn tick(&mut self, _: &mut Context) -> Go {
        if let State::Running(job) = &self.state
            && let Some(report) = job.finished()
        {
            self.state = State::Done(report);
        }
        Go::Stay
    }

    fn is_busy(&self) -> bool {
        matches!(self.state, State::Running(_))
    }
}
