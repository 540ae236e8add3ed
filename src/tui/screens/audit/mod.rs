//! `zeiger audit`, on screen.

use crate::proof::{Audit, Omission, Protocol, Report, Standing};
use crate::solve::solve;
use crate::store;
use crate::tui::canvas::Canvas;
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key, LEFT, RIGHT, SPACE};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::form::{cycled, index_in_ring};
use crate::tui::widgets::spinner;
use crate::tui::widgets::text_column::TextColumn;

const RUNS: usize = 1000;

pub(in crate::tui) struct AuditScreen {
    subject: Subject,
    job: Job<Report>,
    report: Option<Report>,
}

/// What is being audited.
#[derive(Clone, Copy, Default)]
struct Subject {
    protocol: Protocol,
    /// Which of the protocol's precautions is left out, counted from 1. With 0, none is.
    left_out: usize,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    LeaveOut(isize),
    SwitchProtocol,
    Again,
}

impl Subject {
    fn omission(self) -> Option<&'static Omission> {
        self.protocol.about().omissions.get(self.left_out.checked_sub(1)?)
    }

    fn audit(self, context: &mut Context) -> AuditScreen {
        let seed = context.dice.seed();
        let job = context.jobs.start(move |give_up| {
            let puzzle = store::paper().puzzle;
            let solutions = solve(&puzzle, 1);
            let usual = Audit::new(self.protocol, &puzzle, &solutions.grids()[0], seed);
            let without = self.omission().map(|omission| omission.id);
            Audit { runs: RUNS, without, proceed: &|| !give_up(), ..usual }.run()
        });
        AuditScreen { subject: self, job, report: None }
    }
}

impl AuditScreen {
    pub fn new(context: &mut Context) -> Self {
        Subject::default().audit(context)
    }

    fn draw_report(&self, column: &mut TextColumn, context: &Context) {
        let theme = column.canvas.theme;
        let subject = match self.subject.omission() {
            Some(omission) => format!("Without {}", omission.what),
            None => "With every shuffle".into(),
        };
        column.heading(&subject, theme.accent);
        column.gap();
        if self.job.is_running() {
            column.paragraph(
                &format!("{} Running thousands of proofs", spinner(context)),
                theme.text,
            );
        }
        let Some(report) = &self.report else { return };
        for check in report.checks() {
            column.skip(2 * column.size.margin());
            let colour = match check.standing {
                Standing::Passed => theme.good,
                Standing::Inconclusive => theme.accent,
                Standing::Failed => theme.bad,
            };
            column.heading(&format!("{}  {}", check.standing.word(), check.name), colour);
            column.paragraph(&check.finding, theme.text);
            column.gap();
        }
    }
}

impl Screen for AuditScreen {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        vec![
            Command::new(Action::LeaveOut(1), &[RIGHT, SPACE], "Leave out the next shuffle")
                .footer("leave out a shuffle")
                .button("leave out"),
            Command::new(Action::LeaveOut(-1), &[LEFT], "Leave out the one before"),
            Command::new(Action::SwitchProtocol, &[Key::Tab], "Audit another protocol")
                .footer("protocol"),
            Command::new(Action::Again, &[Key::Enter], "Run it again").footer("again"),
        ]
    }

    fn act(&mut self, action: Action, _: Key, context: &mut Context) -> Go {
        let Subject { protocol, left_out } = self.subject;
        let subject = match action {
            Action::LeaveOut(by) => Subject {
                protocol,
                left_out: index_in_ring(left_out, by, protocol.about().omissions.len() + 1),
            },
            Action::SwitchProtocol => {
                Subject { protocol: cycled(Protocol::ALL, protocol, 1), left_out: 0 }
            }
            Action::Again => self.subject,
        };
        *self = subject.audit(context);
        Go::Stay
    }
}

impl View for AuditScreen {
    fn heading(&self, _: &Context) -> Heading {
        let status = match &self.report {
            Some(report) => report.standing().of_the_audit(),
            None if self.job.is_running() => "running",
            None => "not finished",
        };
        Heading::with_remark(
            "Audit",
            format!("{}, on Figure 1", self.subject.protocol.about().title),
            status,
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let area = context.area.inset(if context.area.is_narrow() { 1 } else { 2 }, 1);
        TextColumn::new(canvas, area, context)
            .scrolling(|column| self.draw_report(column, context));
    }

    fn tick(&mut self, _: &mut Context) -> Go {
        if let Some(report) = self.job.take_result() {
            self.report = Some(report);
        }
        Go::Stay
    }
}
