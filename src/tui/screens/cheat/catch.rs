//! Catch the cheat: round after round against any trick, for a score.

use super::deal::Round;
use crate::proof::{Outcome, Protocol};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::keys::{Command, Key, ONWARD};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::prove::{Prove, Series};
use crate::tui::widgets::form::cycled;
use crate::tui::widgets::stage::TALL;
use crate::tui::widgets::text_column::TextColumn;

/// After so many right in a row, the grid is larger.
const HARD_STREAK: u32 = 3;

#[derive(Clone, Copy)]
pub(in crate::tui) struct CatchTheCheat {
    protocol: Protocol,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Deal,
    SwitchProtocol,
}

impl CatchTheCheat {
    /// It starts with the protocol that has the easiest case.
    pub fn new() -> Self {
        let easiest = Protocol::all_cases().first().map(|&(protocol, _)| protocol);
        Self { protocol: easiest.unwrap_or_default() }
    }

    /// She is honest two times in five.
    fn round(self, context: &mut Context) -> Prove {
        let side = if context.settings.catch_the_cheat.streak >= HARD_STREAK { 4 } else { 3 };
        let cheats = context.dice.pick(&[true, true, true, false, false]) == Some(true);
        let round = Round { protocol: self.protocol, side, case: None };
        Prove::one_arrow(round.deal(cheats, &mut context.dice), Box::new(self), context)
    }
}

impl Series for CatchTheCheat {
    fn heading(&self, context: &Context) -> Heading {
        View::heading(self, context)
    }

    fn signs(&self) -> Vec<&'static str> {
        self.protocol.about().cases.iter().map(|case| case.sign).collect()
    }

    fn record(&mut self, outcome: Outcome, context: &mut Context) {
        if let Some(is_right) = outcome.is_right() {
            context.change_settings(|settings| settings.catch_the_cheat.add(is_right));
        }
    }

    fn what_next(&self) -> String {
        "Space deals the next round.".into()
    }

    fn next_round(&self, context: &mut Context) -> Go {
        Go::replace(self.round(context))
    }
}

impl Screen for CatchTheCheat {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        vec![
            Command::new(Action::Deal, &ONWARD, "Begin a round").footer("begin"),
            Command::new(Action::SwitchProtocol, &[Key::Tab], "Use another protocol")
                .footer("protocol"),
        ]
    }

    fn act(&mut self, action: Action, _: Key, context: &mut Context) -> Go {
        match action {
            Action::Deal => return Go::open(self.round(context)),
            Action::SwitchProtocol => self.protocol = cycled(Protocol::ALL, self.protocol, 1),
        }
        Go::Stay
    }
}

impl View for CatchTheCheat {
    fn heading(&self, context: &Context) -> Heading {
        let score = context.settings.catch_the_cheat;
        let mut status = format!("score {} of {}", score.right, score.rounds);
        if !context.area.is_narrow() {
            status += &format!(" · streak {}, best {}", score.streak, score.best_streak);
        }
        Heading::with_remark("Catch the cheat", self.protocol.about().id, status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let size = context.text_size();
        let width = (context.area.width - 6).min(size.columns(60) + 24);
        let area = context
            .area
            .centred(width, size.rows(if context.area.height >= TALL { 11 } else { 4 }) + 12);
        let mut column = TextColumn::new(canvas, area, context);
        let opening = "One arrow is checked, and Agnes may cheat. Press n the moment you see it.";
        column.large_paragraph(opening, theme.text);
        column.gap();
        column.heading(&format!("{}: fair play", self.protocol.about().title), theme.accent);
        for sign in self.signs() {
            match context.area.height >= TALL {
                true => column.large_paragraph(&format!("- {sign}"), theme.text),
                false => column.paragraph(&format!("- {sign}"), theme.text),
            }
        }
        column.gap();
        column.paragraph("\"Cases\" teaches these one by one, with pictures.", theme.muted);
        column.gap();
        column.paragraph("Space begins. Tab changes the protocol.", bold(theme.accent));
    }
}
