//! The grid, beside either the cards or the curve.

use std::time::Duration;

use super::curve::percent;
use super::{Phase, SpotCheckGame};
use crate::proof::table::Seat;
use crate::proof::{Hand, Tactic};
use crate::puzzle::Grid;
use crate::puzzle::words::{all_of, count};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::screen::{Context, FRAME, Go, Heading, View};
use crate::tui::widgets::board::{Content, Look, NumberKind};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::stage::{Caption, StageLayout};

struct Words {
    headline: String,
    text: String,
    prompt: &'static str,
}

impl Words {
    fn new(headline: impl Into<String>, text: impl Into<String>, prompt: &'static str) -> Self {
        Self { headline: headline.into(), text: text.into(), prompt }
    }
}

impl SpotCheckGame {
    fn looks(&self) -> Grid<Look> {
        let puzzle = &self.checks.puzzle;
        if let Phase::Debrief { .. } = self.phase {
            return Look::of_hand(puzzle, &Hand::of(&self.laid.numbers));
        }
        let mut looks =
            if self.is_forewarned() { Look::of_clues(puzzle) } else { Look::of_backs(puzzle) };
        for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
            if let Some(number) = puzzle.reach(cell).single() {
                looks[cell].content = Content::Number(number, NumberKind::Entry);
            }
        }
        Look::light(&mut looks, puzzle, self.cursor);
        looks
    }

    fn debrief(&self, was_caught: bool) -> Words {
        let checks = count(self.passed, "check");
        let broken = all_of(self.laid.broken.iter());
        let odds = percent(self.checks.bound(self.passed));
        let again = "Space plays again. Or press w, and tell her your choice beforehand.";
        match (self.tactic, was_caught) {
            (_, true) => Words::new(
                "Caught her!",
                format!(
                    "She passed {checks} first. Each round she laid a fresh lie, and this one broke {broken}."
                ),
                again,
            ),
            (Tactic::Honest, _) => Words::new(
                "She was honest",
                format!(
                    "You could not be sure: a cheat passes {checks} at random up to {odds} of the time."
                ),
                again,
            ),
            (Tactic::Cheating, _) => Words::new(
                "She fooled you",
                format!(
                    "Her last cards broke {broken}. A cheat passes {checks} at random up to {odds} of the time."
                ),
                again,
            ),
            (Tactic::Forewarned, _) => Words::new(
                "This puzzle has no solution",
                "She put her lie wherever you would not look. The cards must be down before you choose.",
                "The simulator of textbook proofs works just so. Space plays again.",
            ),
        }
    }

    fn words(&self, context: &Context) -> Words {
        let choose = "Space checks the lit arrow, and r a random one. y stops, and believes her.";
        match &self.phase {
            Phase::Choosing if self.is_forewarned() => Words::new(
                "This time, you choose first",
                "Agnes hears which arrow you will check, and only then lays her cards.",
                choose,
            ),
            Phase::Choosing if self.passed == 0 => Words::new(
                "Agnes has laid her cards",
                "She is honest, or breaks one arrow. You may check just one, and then she lays afresh.",
                choose,
            ),
            Phase::Choosing => Words::new(
                "She has laid fresh cards",
                "If she is cheating, her lie may now be at an arrow that passed before.",
                choose,
            ),
            Phase::Checking { animation, .. } if !animation.is_over(context) => {
                Words::new("Checking", animation.frame(context).step.phase.part.purpose, "")
            }
            Phase::Checking { has_passed: true, .. } => Words::new(
                format!("{} has passed", self.cursor),
                "The other arrows go unchecked, and all the cards are washed.",
                "Space goes on. r checks a random arrow in the next round.",
            ),
            Phase::Checking { .. } => Words::new(
                format!("{} has failed", self.cursor),
                "The count of ♥s is wrong.",
                "Space shows her cards.",
            ),
            &Phase::Debrief { was_caught } => self.debrief(was_caught),
        }
    }
}

impl View for SpotCheckGame {
    fn heading(&self, context: &Context) -> Heading {
        let is_undecided = matches!(&self.phase, Phase::Checking { animation, has_passed: true } if !animation.is_over(context));
        let passed = count(self.passed - usize::from(is_undecided), "check");
        let subject =
            if self.is_forewarned() { "Agnes is forewarned" } else { "One arrow a round" };
        Heading::with_remark("Spot checks", subject, format!("{passed} passed"))
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let puzzle = &self.checks.puzzle;
        let layout =
            StageLayout::new(context.area, context.text_size(), puzzle.size(), self.cursor);
        if let Phase::Checking { animation, .. } = &self.phase {
            let topic = &animation.frame(context).picture.scene.topic;
            layout.draw_question(canvas, &topic.question, &Seat::Brian.phrase(&topic.test));
            animation.draw(canvas, &layout, puzzle, None, context);
        } else {
            let test = format!(
                "{} take cards to check, and a cheat breaks at least one.",
                count(self.checks.arrows.len(), "arrow")
            );
            layout.draw_question(canvas, "When will you believe her?", &test);
            layout.map.draw(canvas, puzzle, &self.looks());
            self.curve.draw(canvas, layout.steps.joined(layout.felt), &self.checks, self.passed);
        }
        if let Phase::Debrief { .. } = self.phase {
            banner(canvas, layout.banner, "HER LAST CARDS", theme.focus);
        }
        let Words { headline, text, prompt } = self.words(context);
        let caption = Caption { headline: &headline, text: &text, ink: theme.text };
        match &self.refusal {
            Some(refusal) => layout.draw_words(canvas, caption, refusal, bold(theme.bad)),
            None => layout.draw_words(canvas, caption, prompt, bold(theme.accent)),
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        match &self.phase {
            Phase::Checking { animation, .. } => animation.next_change(context),
            _ => (!self.curve.is_full()).then_some(FRAME),
        }
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        // The curve always shows a cheat, so it does not reveal whether Agnes is honest.
        let tactic = if self.is_forewarned() { Tactic::Forewarned } else { Tactic::Cheating };
        if !matches!(self.phase, Phase::Checking { .. }) {
            self.curve.grow(&self.checks, tactic, &mut context.dice);
        }
        Go::Stay
    }
}
