//! One case: the page that introduces it, and its rounds.

use std::time::Duration;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use super::deal::Round;
use super::example::Example;
use crate::proof::{Case, Outcome, Protocol};
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::length;
use crate::tui::keys::{Command, Key, ONWARD};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::prove::{Prove, Series};
use crate::tui::widgets::lettering;

/// The player at work on one case. To solve it, they must catch her once and trust her once, with
/// no wrong verdict between.
#[derive(Clone)]
struct Attempt {
    index: usize,
    protocol: Protocol,
    case: &'static Case,
    /// The right verdicts since the last wrong one.
    run: Vec<Outcome>,
}

impl Attempt {
    fn at(index: usize) -> Option<Self> {
        let &(protocol, case) = Protocol::all_cases().get(index)?;
        Some(Self { index, protocol, case, run: Vec::new() })
    }

    fn has(&self, outcome: Outcome) -> bool {
        self.run.contains(&outcome)
    }

    fn is_solved(&self) -> bool {
        self.has(Outcome::Caught) && self.has(Outcome::Trusted)
    }

    fn kind_of_round(&self) -> Round {
        Round { protocol: self.protocol, side: 3, case: Some(self.case) }
    }

    /// After two rounds of one kind comes the other kind, so that a case is never long.
    fn round(&self, context: &mut Context) -> Prove {
        let cheats = match self.run.len() {
            ..2 => context.dice.pick(&[true, false]) == Some(true),
            _ => !self.has(Outcome::Caught),
        };
        let check = self.kind_of_round().deal(cheats, &mut context.dice);
        Prove::one_arrow(check, Box::new(self.clone()), context)
    }
}

impl Series for Attempt {
    fn heading(&self, context: &Context) -> Heading {
        let status = match (self.has(Outcome::Caught), self.has(Outcome::Trusted)) {
            (false, _) | (_, false) if context.area.is_narrow() => "",
            (false, false) => "to solve: catch a cheat, accept fair play",
            (false, true) => "to solve: catch a cheat",
            (true, false) => "to solve: accept fair play",
            (true, true) => "✓ solved",
        };
        Heading::new("Case", format!("{}. {}", self.index + 1, self.case.title), status)
    }

    fn signs(&self) -> Vec<&'static str> {
        vec![self.case.sign]
    }

    fn record(&mut self, outcome: Outcome, context: &mut Context) {
        match outcome.is_right() {
            Some(true) => self.run.push(outcome),
            Some(false) => self.run.clear(),
            None => {}
        }
        if self.is_solved() {
            context.change_settings(|settings| {
                if !settings.solved_cases.iter().any(|id| id == self.case.id) {
                    settings.solved_cases.push(self.case.id.into());
                }
            });
        }
    }

    fn what_next(&self) -> String {
        match (self.is_solved(), Self::at(self.index + 1)) {
            (true, Some(next)) => {
                format!("✓ Solved! Space opens the next case: {}.", next.case.title)
            }
            (true, None) => "✓ Solved! That was the last case. Space goes back to the list.".into(),
            (false, _) if self.run.is_empty() => "Space tries this case again.".into(),
            (false, _) if self.has(Outcome::Caught) => {
                "Now accept a round in which she plays fair. Space deals another.".into()
            }
            (false, _) => "Now catch her cheating. Space deals another round.".into(),
        }
    }

    fn next_round(&self, context: &mut Context) -> Go {
        match self.is_solved() {
            true => Introduction::to(self.index + 1, context).map_or(Go::Back, Go::replace),
            false => Go::replace(self.round(context)),
        }
    }
}

pub(super) struct Introduction {
    attempt: Attempt,
    example: Example,
}

impl Introduction {
    /// `None` after the last case.
    pub fn to(index: usize, context: &mut Context) -> Option<Self> {
        let attempt = Attempt::at(index)?;
        let example = Example::of(attempt.kind_of_round().deal_both_ways(&mut context.dice))?;
        Some(Self { attempt, example })
    }
}

impl Screen for Introduction {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        vec![Command::new((), &ONWARD, "Begin a round").footer("begin")]
    }

    fn act(&mut self, (): (), _: Key, context: &mut Context) -> Go {
        Go::replace(self.attempt.round(context))
    }
}

impl View for Introduction {
    fn heading(&self, context: &Context) -> Heading {
        self.attempt.heading(context)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        const GOAL: &str = "You check one arrow, and she cheats in about half the rounds. Catch her \
            once, and accept one fair round, with no mistake between.";
        let theme = canvas.theme;
        let Case { method, sign, .. } = self.attempt.case;
        let size = context.text_size();
        let area = context.area.inset(1, 0);
        let lines = |text| wrap(text, area.width).len() as i32;
        let sign_rows = size.rows(wrap(sign, size.letters_in(area.width)).len() as i32);
        if area.is_narrow() || area.height < 20 {
            // The tables need the room, so the words are together, and can be scrolled.
            let least_tables = if area.is_narrow() { 21 } else { 10 };
            let text_rows =
                (sign_rows + lines(method) + lines(GOAL)).min(area.height - least_tables);
            let [top, tables] = area.layout(&Layout::vertical([length(text_rows), Fill(1)]));
            canvas.scrolling(top, |canvas, mut top| {
                canvas.paragraph(&mut top, sign, bold(theme.accent));
                canvas.paragraph(&mut top, &format!("{method}\n{GOAL}"), theme.text);
            });
            return self.example.draw(canvas, tables, context);
        }
        let rows = [length(sign_rows + lines(method)), Fill(1), length(lines(GOAL)), Length(1)];
        let layout = Layout::vertical(rows).spacing(u16::from(area.height >= 26));
        let [mut top, tables, mut goal, prompt] = area.layout(&layout);

        lettering::paragraph(canvas, &mut top, size, sign, theme.accent);
        canvas.paragraph(&mut top, method, theme.text);
        self.example.draw(canvas, tables, context);
        canvas.paragraph(&mut goal, GOAL, theme.text);
        canvas.text(prompt.corner(), "Space begins.", bold(theme.accent));
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        self.example.next_change(context)
    }
}
