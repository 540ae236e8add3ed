//! A run of cases that get harder. Each teaches one thing to watch for.

use super::briefing::Briefing;
use super::deal::Round;
use crate::proof::{Case, Outcome, Protocol};
use crate::tui::canvas::Canvas;
use crate::tui::keys::{Command, Key, ONWARD};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::prove::{Prove, Series};
use crate::tui::widgets::menu::{Entry, Menu};

/// The cases of every protocol, the easiest first.
pub(super) fn in_order() -> Vec<(Protocol, &'static Case)> {
    let of = |&protocol: &Protocol| protocol.about().cases.iter().map(move |case| (protocol, case));
    let mut cases: Vec<_> = Protocol::ALL.iter().flat_map(of).collect();
    cases.sort_by_key(|(_, case)| case.difficulty);
    cases
}

fn is_solved(case: &Case, context: &Context) -> bool {
    context.settings.solved_cases.iter().any(|id| id == case.id)
}

/// The list of the cases.
pub(in crate::tui) struct Cases {
    menu: Menu,
}

impl Cases {
    pub fn new(context: &Context) -> Self {
        let unsolved = in_order().iter().position(|(_, case)| !is_solved(case, context));
        Self { menu: Menu { selected: unsolved.unwrap_or(0) } }
    }
}

impl Screen for Cases {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Menu::commands((), "open")
    }

    fn act(&mut self, (): (), key: Key, _: &mut Context) -> Go {
        let chosen = self.menu.press(key, in_order().len());
        chosen.and_then(Attempt::at).map_or(Go::Stay, Go::open)
    }
}

impl View for Cases {
    fn heading(&self, context: &Context) -> Heading {
        let cases = in_order();
        let solved = cases.iter().filter(|(_, case)| is_solved(case, context)).count();
        let status = format!("{solved} of {} solved", cases.len());
        Heading::new("Cases", "Learn her tricks, one by one", status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let entry = |(number, (protocol, case)): (usize, (Protocol, &Case))| -> Entry {
            let sign = if is_solved(case, context) { "✓ solved" } else { "" };
            (format!("{number}. {}", case.title), format!("{:5}  {sign:8}", protocol.about().id))
        };
        let entries: Vec<Entry> = (1..).zip(in_order()).map(entry).collect();
        self.menu.draw_centred(canvas, context.area, context.text_size(), &entries);
    }
}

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
        let &(protocol, case) = in_order().get(index)?;
        Some(Self { index, protocol, case, run: Vec::new() })
    }

    fn has(&self, outcome: Outcome) -> bool {
        self.run.contains(&outcome)
    }

    fn is_solved(&self) -> bool {
        self.has(Outcome::Caught) && self.has(Outcome::Trusted)
    }

    /// After two rounds of one kind comes the other kind, so that a case is never long.
    fn round(&self, context: &mut Context) -> Prove {
        let cheats = match self.run.len() {
            ..2 => context.dice.pick(&[true, false]) == Some(true),
            _ => !self.has(Outcome::Caught),
        };
        let round = Round { protocol: self.protocol, side: 3, case: Some(self.case), cheats };
        Prove::one_arrow(round.deal(&mut context.dice), Box::new(self.clone()), context)
    }
}

impl Series for Attempt {
    fn heading(&self, context: &Context) -> Heading {
        View::heading(self, context)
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
            (false, _) => "Halfway there. Space deals another round.".into(),
        }
    }

    fn next_round(&self, context: &mut Context) -> Go {
        match self.is_solved() {
            true => Self::at(self.index + 1).map_or(Go::Back, Go::replace),
            false => Go::replace(self.round(context)),
        }
    }
}

impl Screen for Attempt {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        vec![Command::new((), &ONWARD, "Begin a round").footer("begin")]
    }

    fn act(&mut self, (): (), _: Key, context: &mut Context) -> Go {
        Go::replace(self.round(context))
    }
}

impl View for Attempt {
    fn heading(&self, _: &Context) -> Heading {
        let sign = |outcome| if self.has(outcome) { '✓' } else { '-' };
        let status =
            format!("caught {} · trusted {}", sign(Outcome::Caught), sign(Outcome::Trusted));
        Heading::new("Case", format!("{}. {}", self.index + 1, self.case.title), status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let briefing = Briefing {
            opening: self.case.method,
            heading: &format!("{}: fair play", self.protocol.about().title),
            signs: &self.signs(),
            remark: "She cheats in about half the rounds. Press n when you see it, and y at right \
                cards. To solve the case, catch her once and trust her once, with no mistake between.",
            prompt: "Space begins.",
        };
        briefing.draw(canvas, context);
    }
}
