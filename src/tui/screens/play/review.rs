//! After a solve: the time, a replay of the puzzle's key step, and where help was taken.

use std::sync::Arc;
use std::time::Duration;

use super::Play;
use crate::puzzle::words::{all_of, clock, count};
use crate::solve::Drill;
use crate::store::{HintTaken, Solve, SolveKind};
use crate::tui::canvas::bold;
use crate::tui::job::Job;
use crate::tui::keys::{Key, LEFT};
use crate::tui::screen::Context;
use crate::tui::widgets::text_column::TextColumn;
use crate::tui::widgets::walkthrough::Walkthrough;

/// A very large grid may take minutes to explain. After this long, the review has no key step.
const LONGEST_WAIT: Duration = Duration::from_secs(3);

#[derive(Default)]
pub(super) enum Review {
    #[default]
    NotAsked,
    Working(Job<Option<Drill>>),
    /// The first use of the puzzle's hardest technique. While it is at its start, it is not shown.
    KeyStep(Box<Walkthrough>),
    /// The techniques do not finish the puzzle.
    NoKeyStep,
}

impl Play {
    /// How the latest attempt ended, if it has.
    pub(super) fn ending(&self) -> Option<SolveKind> {
        self.save.solves.last().filter(|_| self.save.is_finished).map(|solve| solve.kind)
    }

    pub(super) fn verdict(&self) -> &'static str {
        match self.ending() {
            Some(SolveKind::Shown) => "Shown",
            Some(SolveKind::Replay) => "Replayed",
            _ => "Solved",
        }
    }

    /// The solve that a shared line tells of.
    pub(super) fn first_solve(&self) -> Option<&Solve> {
        let is_shareable = self.is_solved && self.tutorial.is_none();
        self.save.solves.iter().rfind(|solve| is_shareable && solve.counts())
    }

    /// Starts the review of a solved grid, or takes the result of its job.
    pub(super) fn follow_review(&mut self, context: &Context) {
        if let (Review::NotAsked, Some(solution)) = (
            &self.review,
            self.game().numbers().complete().filter(|_| self.is_solved && self.tutorial.is_none()),
        ) {
            let puzzle = self.game().puzzle().clone();
            let clock = Arc::clone(&context.clock);
            self.review = Review::Working(context.jobs.start(move |is_cancelled| {
                let is_late = clock.deadline(LONGEST_WAIT);
                Drill::key_step_of(&puzzle, &solution, &|| is_cancelled() || is_late())
            }));
        }
        if let Review::Working(job) = &mut self.review
            && let Some(found) = job.take_result()
        {
            let key_step = found.map(|drill| Box::new(Walkthrough::new(drill)));
            self.review = key_step.map_or(Review::NoKeyStep, Review::KeyStep);
        }
    }

    pub(super) fn key_step(&self) -> Option<&Walkthrough> {
        match &self.review {
            Review::KeyStep(key_step) if self.is_solved => Some(key_step),
            _ => None,
        }
    }

    /// The key step, while it is being replayed.
    pub(super) fn replay(&self) -> Option<&Walkthrough> {
        self.key_step().filter(|key_step| !key_step.is_at_start())
    }

    pub(super) fn replay_key_step(&mut self, key: Key) {
        let Review::KeyStep(key_step) = &mut self.review else { return };
        match key {
            LEFT => key_step.go_back(),
            _ if key_step.is_at_end() => key_step.rewind(),
            _ => key_step.go_on(),
        }
        self.save.cursor = key_step.focus();
    }

    pub(super) fn end_replay(&mut self) {
        if let Review::KeyStep(key_step) = &mut self.review {
            key_step.rewind();
        }
    }
}

pub(super) fn draw(column: &mut TextColumn, play: &Play, context: &Context) {
    let theme = column.canvas.theme;
    if let Some(replay) = play.replay() {
        let name = replay.drill.hint.technique.map_or("", |technique| technique.name());
        column.paragraph(&format!("The key step: {name}"), bold(theme.good));
        return replay.draw(column);
    }
    match play.ending() {
        Some(SolveKind::Shown) => column.heading("The solution", theme.accent),
        _ => column.heading(&format!("{}!", play.verdict()), theme.good),
    }
    column.gap();
    if let Some(tutorial) = play.tutorial {
        column.large_paragraph(tutorial.praise(), theme.text);
        column.gap();
        return column.paragraph("Press Enter to go on.", bold(theme.accent));
    }
    let sharing = if play.first_solve().is_some() { ", or c to share it" } else { "" };
    let advice = format!("Press p to prove it without showing a number{sharing}.");
    column.footnote(&advice, bold(theme.accent));

    column.paragraph(&result(play, context), theme.text);
    column.gap();
    if let Some(key_step) = play.key_step()
        && let Some(technique) = key_step.drill.hint.technique
    {
        let (name, cell) = (technique.name(), key_step.focus());
        let words =
            format!("The key step was at {cell}: the technique \"{name}\". Press g to see it.");
        column.paragraph(&words, theme.text);
        column.gap();
    }
    if !play.save.hints.is_empty() {
        column.paragraph(&hints_taken(&play.save.hints), theme.muted);
    }
}

fn result(play: &Play, context: &Context) -> String {
    let how = match (play.save.is_helped, play.save.has_seen_conclusions) {
        (true, _) => "with help",
        (false, true) => "without help",
        (false, false) => "without help, and with the panel's conclusions off",
    };
    let done = match play.shows_timer(context) {
        true => format!("In {}, {how}.", clock(play.save.time)),
        false => format!("You did it {how}."),
    };
    match play.ending() {
        Some(SolveKind::Shown) => "It was shown to you, so it does not count as solved.".into(),
        Some(SolveKind::Replay) => {
            done + " You had seen the answer before, so this sets no record."
        }
        _ => done,
    }
}

/// The hardest few, hardest first.
fn hints_taken(hints: &[HintTaken]) -> String {
    const MOST: usize = 3;
    let mut hardest = hints.to_vec();
    hardest.sort_by_key(|hint| std::cmp::Reverse(hint.technique));
    let place = |hint: &HintTaken| format!("{} ({})", hint.cell, hint.technique.name());
    let mut places: Vec<String> = Vec::new();
    let mut not_named = 0;
    for place in hardest.iter().map(place) {
        match (places.contains(&place), places.len() < MOST) {
            (true, _) => {}
            (false, true) => places.push(place),
            (false, false) => not_named += 1,
        }
    }
    places.extend((not_named > 0).then(|| format!("{not_named} more")));
    format!("You took {}: at {}.", count(hints.len(), "hint"), all_of(places))
}
