//! After a solve: the time, the techniques that the puzzle needed, and where help was taken.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use super::Play;
use crate::puzzle::words::{all_of, clock, count};
use crate::solve::{Grade, Technique, explain};
use crate::store::HintTaken;
use crate::tui::canvas::bold;
use crate::tui::job::Job;
use crate::tui::screen::Context;
use crate::tui::widgets::text_column::TextColumn;

/// A very large grid may take minutes to explain. After this long, the review lists no techniques.
const LONGEST_WAIT: Duration = Duration::from_secs(3);

#[derive(Default)]
pub(super) enum Review {
    #[default]
    NotAsked,
    Working(Job<BTreeSet<Technique>>),
    /// Empty if the techniques do not finish the puzzle.
    Done(BTreeSet<Technique>),
}

impl Play {
    pub(super) fn has_result(&self) -> bool {
        self.is_solved && self.tutorial.is_none() && !self.save.solves.is_empty()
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
                let explanation = explain(&puzzle, &solution, &|| is_cancelled() || is_late());
                let steps = explanation.steps.iter().filter(|_| explanation.grade.is_some());
                steps.map(|step| step.technique).collect()
            }));
        }
        if let Review::Working(job) = &mut self.review
            && let Some(techniques) = job.take_result()
        {
            self.review = Review::Done(techniques);
        }
    }
}

pub(super) fn draw(column: &mut TextColumn, play: &Play, context: &Context) {
    let theme = column.canvas.theme;
    column.heading("Solved!", theme.good);
    column.gap();
    if let Some(tutorial) = play.tutorial {
        column.large_paragraph(tutorial.praise(), theme.text);
        column.gap();
        return column.paragraph("Press Enter to go on.", bold(theme.accent));
    }
    column.footnote(
        "Press p to prove it without showing a number, or c to share it.",
        bold(theme.accent),
    );

    column.paragraph(&result(play, context), theme.text);
    column.gap();
    if let Review::Done(techniques) = &play.review
        && !techniques.is_empty()
    {
        column.paragraph(&needed(techniques), theme.text);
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
    let best = if play.won.is_some_and(|win| win.is_best) { " That is your best." } else { "" };
    match play.shows_timer(context) {
        true => format!("In {}, {how}.{best}", clock(play.save.time)),
        false => format!("You did it {how}.{best}"),
    }
}

/// The hardest few, hardest first.
fn needed(techniques: &BTreeSet<Technique>) -> String {
    const MOST: usize = 5;
    let is_easy = techniques.iter().all(|technique| technique.grade() == Grade::Easy);
    let notable =
        techniques.iter().rev().filter(|technique| is_easy || technique.grade() > Grade::Easy);
    let mut names: Vec<String> =
        notable.take(MOST).map(|technique| technique.name().into()).collect();
    let others = techniques.len() - names.len();
    names.extend((others > 0).then(|| count(others, "easier technique")));
    format!("Its techniques: {}.", all_of(names))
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
